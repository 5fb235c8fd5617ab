package web

import (
	"time"

	"golang.org/x/sys/unix"
)

func measure(socket int) Distance {
	info, err := unix.GetsockoptTCPConnectionInfo(socket, unix.IPPROTO_TCP, unix.TCP_CONNECTION_INFO)
	if err != nil {
		return Distance{}
	}
	// A connection sends a congestion window in each round trip.
	trip := time.Duration(max(info.Srtt, 1)) * time.Millisecond
	return Distance{RoundTrip: trip, BytesPerSecond: float64(info.Snd_cwnd) / trip.Seconds()}
}
