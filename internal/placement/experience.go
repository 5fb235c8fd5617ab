package placement

import (
	"math"
	"slices"
)

const (
	// watchedSlots is how long a prefetched item is watched, and about how far back stays are remembered.
	watchedSlots = 16
	// maxWatched bounds the items that are watched at once.
	maxWatched = 4096
	// Both are multiples of the store's capacity. Prefetched bytes may exceed the bytes of hits by credit
	// before any debt counts, which lets a new edge fill up, and hits may build a reserve of as much.
	// Debt stops growing at maxDebt, where next to nothing is prefetched.
	credit  = 2
	maxDebt = 16
)

// Experience is what an edge has learned from how its plans turned out. Utility reads it.
type Experience struct {
	// View is how many slots of demand a fetch may count on: no more than the history is long, nor than
	// prefetched items have lately stayed. Otherwise a plan could fetch an item on the strength of a
	// long stay, lose it to a miss within the slot, and fetch it again, slot after slot.
	View int64 `json:"view"`
	// Volatility, from 0 to 1, is the share of the requests that is due to interest which comes and goes
	// within a slot. That much of the store is better left to misses.
	Volatility float64 `json:"volatility"`
	// Debt is how far prefetched bytes have run ahead of the bytes that hits saved, as a multiple of the
	// store's capacity.
	Debt float64 `json:"debt"`
}

// record keeps track of what became of the prefetches.
type record struct {
	watched []prefetch
	slot    int64
	// stayed sums the slots for which watched items were held, and lost counts those that were evicted.
	// Both decay with each slot.
	stayed, lost float64
	// balance is the bytes prefetched less the bytes hit.
	balance, capacity float64
}

type prefetch struct {
	key  string
	slot int64
}

func (r *record) follow(s *draft) {
	slot := s.request.Slot
	// A second plan for a slot may come before the first one's fetches have arrived.
	if slot == r.slot {
		return
	}
	const keep = 1 - 1.0/watchedSlots
	elapsed := float64(max(slot-r.slot, 1))
	r.slot, r.stayed, r.lost = slot, r.stayed*keep, r.lost*keep
	r.watched = slices.DeleteFunc(r.watched, func(p prefetch) bool {
		// An item whose order has ended was not displaced.
		at, listed := s.index[p.key]
		if !listed {
			return true
		}
		if r.stayed += elapsed; !s.lines[at].held || !s.decisions[at].Held {
			r.lost++
			return true
		}
		return slot-p.slot >= watchedSlots
	})
	for at := range s.decisions {
		if d := &s.decisions[at]; d.Reason == Chosen && !s.lines[at].held {
			if r.balance += float64(d.Size); len(r.watched) < maxWatched {
				r.watched = append(r.watched, prefetch{d.Key, slot})
			}
		}
	}
	r.capacity = float64(s.request.Capacity)
	r.balance = min(r.balance, (credit+maxDebt)*r.capacity)
}

func (r *record) repay(bytes int64) { r.balance = max(r.balance-float64(bytes), -credit*r.capacity) }

func (r *record) debt() float64 { return min(max(0, r.balance/max(r.capacity, 1)-credit), maxDebt) }

// stay is the mean number of slots for which a prefetched item is held. One imagined long stay lets it
// recover once the losses have faded.
func (r *record) stay() int64 { return int64(min((r.stayed+watchedSlots)/r.lost, math.MaxInt32)) }
