package routing

import (
	"cmp"
	"math"
	"slices"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// Edges count as equally near within placeBand kilometres, and as equally busy within loadBand responses.
	placeBand = 100
	loadBand  = 64
	unbounded = time.Duration(math.MaxInt64 / 4)
)

// Choice is an edge that could serve a request.
type Choice struct {
	Edge *Edge
	// Number is the caller's own.
	Number int
	// Unfit puts the edge behind all others, as its being down does.
	Unfit      bool
	Reputation int
	Holds      bool
	// Affinity decides among equals, the highest first.
	Affinity uint64

	nearness
	load int64
}

// nearness is how an edge lies to a viewer.
type nearness struct {
	// The round trip between them is known to be from least to most.
	least, most time.Duration
	// overruled is set if another edge is certainly nearer, whatever this one declares.
	overruled bool
	// bits is the length of the declared network that holds the viewer, or -1. A broad claim does not count there.
	bits         int
	broadlyHolds bool
	// distance is in kilometres, and infinite if it is unknown. Band counts from the nearest edge's.
	distance, band float64
}

// Best returns the best of at least one choice.
func (r *Router) Best(v Viewer, choices []Choice) Choice {
	r.weigh(v, choices)
	best := 0
	for i := range choices {
		if choices[i].compare(&choices[best]) < 0 {
			best = i
		}
	}
	return choices[best]
}

// Sort puts the best choices first.
func (r *Router) Sort(v Viewer, choices []Choice) {
	r.weigh(v, choices)
	slices.SortFunc(choices, func(a, b Choice) int { return a.compare(&b) })
}

// compare is negative if a is the better.
func (a *Choice) compare(b *Choice) int {
	return cmp.Or(last(a.Unfit, b.Unfit), last(a.overruled, b.overruled), cmp.Compare(b.bits, a.bits), cmp.Compare(a.band, b.band),
		last(!a.broadlyHolds, !b.broadlyHolds), cmp.Compare(min(b.Reputation, 0), min(a.Reputation, 0)), cmp.Compare(a.load, b.load),
		last(!a.Holds, !b.Holds), cmp.Compare(b.Affinity, a.Affinity))
}

// last orders what is true behind what is false.
func last(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}

// weigh works out how each choice lies to the viewer.
func (r *Router) weigh(v Viewer, choices []Choice) {
	now, surest, quickest := r.Market.Now(), unbounded, unbounded
	v.network.mu.Lock()
	for i := range choices {
		c := &choices[i]
		s := c.Edge.standing.Load()
		c.Unfit, c.load = c.Unfit || !s.fit(now), s.responses/loadBand
		c.nearness = s.nearnessTo(v, cmp.Or(v.delays[c.Edge.Wallet], v.network.delayTo(c.Edge.Wallet, now)))
		if !c.Unfit {
			surest, quickest = min(surest, c.most), min(quickest, cmp.Or(s.delay(), unbounded))
		}
	}
	v.network.mu.Unlock()

	nearest := math.Inf(1)
	for i := range choices {
		c := &choices[i]
		// An edge that declares nearly everything has nothing but the provider's own delay to go by.
		if c.broadlyHolds && c.most == unbounded && protocol.Slower(c.Edge.standing.Load().delay(), quickest) {
			c.overruled = true
		}
		if c.overruled = c.overruled || protocol.Slower(c.least, surest); !c.Unfit && !c.overruled {
			nearest = min(nearest, c.distance)
		}
	}
	for i := range choices {
		if c := &choices[i]; !math.IsInf(nearest, 1) {
			c.band = math.Floor((c.distance - nearest) / placeBand)
		}
	}
}

// nearnessTo takes the round trip that terminals have measured, or zero. Without that, the viewer's and
// the edge's round trips to the provider still bound it: it is at most their sum, and at least their
// difference. So an edge that is far from the provider is never held against viewers that are far too.
func (s *standing) nearnessTo(v Viewer, measured time.Duration) nearness {
	n := nearness{most: unbounded, distance: math.Inf(1)}
	if delay := s.delay(); measured > 0 {
		n.least, n.most = measured, measured
	} else if delay > 0 && v.roundTrip > 0 {
		n.least, n.most = max(delay-v.roundTrip, 0), delay+v.roundTrip
	}
	if n.bits, n.broadlyHolds = s.claim.match(v.Address); n.broadlyHolds {
		n.bits = -1
	}
	if v.place != nil && s.place != nil {
		n.distance = kilometres(v.place, s.place)
	}
	return n
}
