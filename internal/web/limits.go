package web

import (
	"net"
	"net/netip"
	"sync"
	"time"
)

// limits keeps slow and greedy clients from holding a listener's connections.
type limits struct {
	// A body must move by progress bytes for each patience that the server waits for the client, in
	// either direction. There is no limit on its total time.
	patience time.Duration
	progress int

	connections, perAddress int
	// The last quarter of the connections is kept for addresses that have fewer than few.
	few int
}

var defaultLimits = limits{patience: 30 * time.Second, progress: 16 << 10, connections: 16384, perAddress: 1024, few: 16}

// limitedListener closes a connection at once if it is over the limits.
type limitedListener struct {
	*net.TCPListener
	limits
	behindProxy bool

	mu        sync.Mutex
	open      int
	byAddress map[netip.Addr]int
}

func (l *limitedListener) Accept() (net.Conn, error) {
	for {
		tcp, err := l.AcceptTCP()
		if err != nil {
			return nil, err
		}
		from := OriginOf(tcp.RemoteAddr().(*net.TCPAddr).AddrPort().Addr())
		if l.admit(from) {
			return &gatheringConn{pacedConn: pacedConn{Conn: tcp, limits: &l.limits, release: sync.OnceFunc(func() { l.release(from) })}}, nil
		}
		_ = tcp.Close() // the client learns of it by the close
	}
}

func (l *limitedListener) admit(from netip.Addr) bool {
	// A proxy speaks for many clients, and has to limit them itself.
	isProxy := from == netip.AddrFrom4([4]byte{127, 0, 0, 1}) || from == netip.IPv6Loopback() || l.behindProxy && from.IsPrivate()
	l.mu.Lock()
	defer l.mu.Unlock()
	has := l.byAddress[from]
	if l.open >= l.connections || has >= l.perAddress && !isProxy || has >= l.few && 4*l.open >= 3*l.connections {
		return false
	}
	l.open++
	l.byAddress[from]++
	return true
}

func (l *limitedListener) release(from netip.Addr) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.open--
	if l.byAddress[from]--; l.byAddress[from] == 0 {
		delete(l.byAddress, from)
	}
}
