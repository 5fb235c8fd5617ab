package placement

import (
	"cmp"

	"github.com/edgepact/edgepact/internal/system/units"
)

func gigabytes(size int64) float64 { return float64(size) / float64(units.GB) }

// Delivery is one request, and where its bytes came from if not from the edge's own store.
type Delivery struct {
	Size, FromOrigin, FromPeer int64
}

func (l Link) seconds(size int64) float64 {
	if size == 0 {
		return 0
	}
	if l.BytesPerSecond == 0 {
		return l.RoundTrip.Seconds()
	}
	return l.RoundTrip.Seconds() + float64(size)/l.BytesPerSecond
}

// TransferCost is what the edge pays to bring in bytes, for a request or ahead of one.
func (s *Site) TransferCost(fromOrigin, fromPeer int64) float64 {
	return s.BackhaulPerGB*gigabytes(fromOrigin) + s.PeerPerGB*gigabytes(fromPeer)
}

// Serve returns how long a terminal waits for a delivery and what the edge nets from it. The order's
// prices count only for a delivery that did not need the provider.
func (s *Site) Serve(order *Order, terminal *Terminal, d Delivery) (seconds, earned float64) {
	seconds = terminal.Link.seconds(d.Size) + s.Peer.seconds(d.FromPeer) + s.Origin.seconds(d.FromOrigin)
	earned = -s.TransferCost(d.FromOrigin, d.FromPeer) - s.DelayPerSecond*seconds
	if !order.PaysDeliveries {
		return seconds, earned
	}
	if d.FromOrigin == 0 {
		earned += order.PricePerGB*gigabytes(d.Size) + order.PricePerRequest
	}
	if deadline := cmp.Or(terminal.Deadline, order.Deadline); deadline > 0 && seconds > deadline.Seconds() {
		return seconds, earned - order.Penalty
	}
	return seconds, earned + order.Bonus
}

// worth is what one request gains over a miss, when the item is in the edge's own store and when it is
// in a neighbour's.
type worth struct{ local, peer float64 }

var anyTerminal = []Terminal{{}}

// worth averages over the terminals by their preference for the item.
func (s *Site) worth(objective Objective, order *Order, key string, size int64) worth {
	// A neighbour's hit is a hit. The small discount only breaks ties towards the edge that is asked.
	const nearly = 0.999
	switch objective {
	case Hits:
		return worth{1, nearly}
	case Bytes:
		return worth{gigabytes(size), nearly * gigabytes(size)}
	}
	terminals := s.Terminals
	if len(terminals) == 0 {
		terminals = anyTerminal
	}
	var sum worth
	var total float64
	for i := range terminals {
		terminal := &terminals[i]
		weight, listed := terminal.Preference[key]
		if !listed {
			weight = terminal.Weight
		}
		// The floor makes terminals count alike where no weight is given.
		weight += 1e-30
		_, miss := s.Serve(order, terminal, Delivery{Size: size, FromOrigin: size})
		_, local := s.Serve(order, terminal, Delivery{Size: size})
		_, peer := s.Serve(order, terminal, Delivery{Size: size, FromPeer: size})
		// An edge does not ask a neighbour that serves it worse than the provider does.
		sum = worth{sum.local + weight*(local-miss), sum.peer + weight*max(0, peer-miss)}
		total += weight
	}
	return worth{sum.local / total, sum.peer / total}
}
