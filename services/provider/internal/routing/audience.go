package routing

import (
	"net/netip"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// An audience is the last audienceNetworks networks that have asked, within audienceSlots.
	audienceNetworks, audienceSlots = 128, 48
	// leastGain is how much of an audience an edge must bring nearer to be given a seat for that.
	leastGain = 0.02
	// newOrderTicks is how long a new order's seats wait for the edges that suit it.
	newOrderTicks = 10
	// A viewer is close to an edge within closeTrip or closeDistance, and in its region within regionDistance.
	closeTrip                     = 25 * time.Millisecond
	closeDistance, regionDistance = 500, 2500
)

// audience is who has lately asked for an order's content.
type audience struct {
	mu        sync.Mutex
	listeners *simplelru.LRU[netip.Prefix, listener]
	// offered is when an edge first asked for a seat.
	offered time.Time
}

// listener stands for a network's viewers.
type listener struct {
	Viewer
	requests float64
	slot     protocol.Slot
}

func newAudience() *audience {
	listeners, _ := simplelru.NewLRU[netip.Prefix, listener](audienceNetworks, nil) // only a size below one fails
	return &audience{listeners: listeners}
}

func (r *Router) audienceOf(order common.Hash) *audience {
	r.mu.RLock()
	a := r.audiences[order]
	r.mu.RUnlock()
	if a != nil {
		return a
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.audiences[order] == nil {
		r.audiences[order] = newAudience()
	}
	return r.audiences[order]
}

// forgetAudiences drops those of orders that have ended. It needs the lock.
func (r *Router) forgetAudiences() {
	head, now := r.Market.Head(), r.Market.Slot()
	for order := range r.audiences {
		if head.Orders[order].LastSlot < now {
			delete(r.audiences, order)
		}
	}
}

func (a *audience) count(v Viewer, slot protocol.Slot) {
	v.delays = nil
	a.mu.Lock()
	defer a.mu.Unlock()
	before, _ := a.listeners.Peek(v.network.prefix)
	// What was asked for in earlier slots counts for less and less.
	if before.slot < slot {
		before.requests /= 1 + float64(slot-before.slot)/4
	}
	a.listeners.Add(v.network.prefix, listener{v, before.requests + 1, slot})
}

func (a *audience) recent(now protocol.Slot) []listener {
	a.mu.Lock()
	defer a.mu.Unlock()
	return slices.DeleteFunc(a.listeners.Values(), func(l listener) bool { return l.slot+audienceSlots < now })
}

// IsNew reports whether edges have only just begun to ask for an order's seats.
func (r *Router) IsNew(order common.Hash) bool {
	a := r.audienceOf(order)
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.offered.IsZero() {
		a.offered = r.Market.Now()
	}
	return r.Market.Since(a.offered) < newOrderTicks*r.Market.Tick()
}

// Watched returns the edges that have lately worked for the provider, or asked to.
func (r *Router) Watched() (wallets []common.Address) {
	r.mu.RLock()
	defer r.mu.RUnlock()
	for wallet, e := range r.edges {
		if r.wanted(e) {
			wallets = append(wallets, wallet)
		}
	}
	slices.SortFunc(wallets, common.Address.Cmp)
	return wallets
}

// Cover returns at most so many of the edges, which together are nearest to an order's audience. It leaves out
// those that add little, and among equals takes the earlier. An order without viewers has those of the provider's others.
func (r *Router) Cover(order common.Hash, wallets []common.Address, seats int) (chosen []common.Address) {
	listeners := r.audienceOf(order).recent(r.Market.Slot())
	if len(listeners) == 0 {
		listeners = r.everybody.recent(r.Market.Slot())
	}
	var choices []Choice
	r.mu.RLock()
	for _, wallet := range wallets {
		if e := r.edges[wallet]; e != nil {
			choices = append(choices, Choice{Edge: e})
		}
	}
	r.mu.RUnlock()

	// worth has, by listener and edge, how well the one is served by the other, times the listener's weight.
	worth, total := make([][]float64, len(listeners)), 0.0
	for i, l := range listeners {
		r.weigh(l.Viewer, choices)
		for j := range choices {
			worth[i] = append(worth[i], l.requests*choices[j].closeness())
		}
		total += l.requests
	}
	served := make([]float64, len(listeners))
	for len(chosen) < seats {
		best, bestGain := -1, leastGain*total
		for j := range choices {
			gain := 0.0
			for i := range listeners {
				gain += max(worth[i][j]-served[i], 0)
			}
			if gain > bestGain {
				best, bestGain = j, gain
			}
		}
		if best < 0 {
			break
		}
		chosen = append(chosen, choices[best].Edge.Wallet)
		for i := range listeners {
			served[i] = max(served[i], worth[i][best])
		}
	}
	return chosen
}

// closeness is from 0, for an edge that is of no use to a viewer, to 1.
func (c *Choice) closeness() float64 {
	switch {
	case c.Unfit || c.overruled:
		return 0
	case c.bits >= 0:
		return 1
	case c.most <= closeTrip || c.distance <= closeDistance:
		return 0.75
	case c.distance <= regionDistance:
		return 0.5
	}
	return 0.25
}
