package web

import (
	"time"

	"golang.org/x/sys/unix"
)

func measure(socket int) Distance {
	info, err := unix.GetsockoptTCPInfo(socket, unix.IPPROTO_TCP, unix.TCP_INFO)
	if err != nil {
		return Distance{}
	}
	// The least round trip is the path's own, without the time that packets have queued.
	return Distance{RoundTrip: time.Duration(max(min(info.Min_rtt, info.Rtt), 1)) * time.Microsecond, BytesPerSecond: float64(info.Delivery_rate)}
}
