package routing

import (
	"net/netip"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	keptNetworks = 1 << 15
	// Viewers count as neighbours within a network of this length.
	networkBits4, networkBits6 = 24, 48
	// delayLifetime is how long terminals' measurements of an edge count, and keptEdges for how many edges a network has them.
	delayLifetime = time.Hour
	keptEdges     = 32
)

// network is what is known of the viewers in one.
type network struct {
	prefix netip.Prefix
	place  *protocol.Place

	mu sync.Mutex
	// own is the part of bytes that the provider served itself.
	requests, bytes, own uint64
	roundTrip            time.Duration
	// edge is where its viewers were last sent.
	edge   *Edge
	delays map[common.Address]measured
}

type measured struct {
	samples
	at time.Time
}

func (r *Router) networkOf(address netip.Addr) *network {
	bits := networkBits4
	if address.Is6() {
		bits = networkBits6
	}
	prefix, _ := address.Prefix(bits) // the length suits the address
	n, known := r.networks.Get(prefix)
	if !known {
		n = &network{prefix: prefix, place: r.Atlas.Locate(address)}
		r.networks.Add(prefix, n)
	}
	return n
}

func (n *network) count(v Viewer, edge *Edge, bytes uint64) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.requests, n.bytes = n.requests+1, n.bytes+bytes; edge == nil {
		n.own += bytes
	} else {
		n.edge = edge
	}
	if v.roundTrip > 0 {
		n.roundTrip = v.roundTrip
	}
}

func (n *network) noteDelay(edge common.Address, delay time.Duration, now time.Time) {
	n.mu.Lock()
	defer n.mu.Unlock()
	if n.delays == nil {
		n.delays = map[common.Address]measured{}
	}
	for other, m := range n.delays {
		if now.Sub(m.at) > delayLifetime {
			delete(n.delays, other)
		}
	}
	if m, known := n.delays[edge]; known || len(n.delays) < keptEdges {
		n.delays[edge] = measured{m.with(delay), now}
	}
}

// delayTo returns the middle one of the last delays that terminals have reported, so that one of them
// cannot mislead the rest, or zero. It needs the lock.
func (n *network) delayTo(edge common.Address, now time.Time) time.Duration {
	m, known := n.delays[edge]
	if !known || now.Sub(m.at) > delayLifetime {
		return 0
	}
	sorted := slices.Sorted(slices.Values(m.taken()))
	return sorted[len(sorted)/2]
}
