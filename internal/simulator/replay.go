package simulator

import (
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"strconv"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/simulator/trace"
	"github.com/edgepact/edgepact/internal/system/units"
)

const (
	// milestones is how many points a result's course has.
	milestones = 100
	// progressRequests is how often a long slot reports, and looks whether it should stop.
	progressRequests = 1 << 16
	keyLength        = 4
)

// replay is one policy's pass over a trace. The planners see only requests that are over.
type replay struct {
	Options
	trace *trace.Trace
	// keys has every item's key, one after the other, which costs no memory for each.
	keys  string
	terms placement.Request
	edges []*edge

	served, hits, neighbourHits int
	requested, seconds          float64
	totals                      Result
}

// edge is a store that does what its planner says.
type edge struct {
	planner *placement.Planner
	// held has the bytes held of each item.
	held           map[uint32]int64
	used, promised int64
}

func newReplay(t *trace.Trace, options Options, policy placement.Policy) (*replay, error) {
	options.Config.Policy = policy
	keys := make([]byte, 0, keyLength*len(t.Sizes))
	for item := range t.Sizes {
		keys = binary.BigEndian.AppendUint32(keys, uint32(item))
	}
	r := &replay{Options: options, trace: t, keys: string(keys), terms: options.request(), totals: Result{Policy: policy}}
	for range t.Edges {
		planner, err := placement.NewPlanner(options.Config)
		if err != nil {
			return nil, err
		}
		r.edges = append(r.edges, &edge{planner: planner, held: map[uint32]int64{}})
	}
	return r, nil
}

func (r *replay) key(item uint32) string { return r.keys[keyLength*int(item):][:keyLength] }

func itemOf(key string) uint32 { return binary.BigEndian.Uint32([]byte(key)) }

// slotOf counts slots from 1970, so a day's slot starts at midnight UTC.
func (r *replay) slotOf(request trace.Request) int64 {
	length := r.Slot.Microseconds()
	if request.Time < 0 {
		return (request.Time+1)/length - 1
	}
	return request.Time / length
}

// run plans at the end of every slot that had requests. A slot without any brings no news, so the plan
// stands; to plan only for slots that will have requests would be a look at the future.
func (r *replay) run(ctx context.Context) error {
	rest := r.trace.Requests
	if err := r.plan(r.slotOf(rest[0])); err != nil {
		return err
	}
	for {
		slot, n := r.slotOf(rest[0]), 0
		for ; n < len(rest) && r.slotOf(rest[n]) == slot; n++ {
			if n%progressRequests == 0 {
				if err := r.pause(ctx); err != nil {
					return err
				}
			}
			if err := r.serve(rest[n]); err != nil {
				return err
			}
		}
		r.accrue(1)
		if n == len(rest) {
			return nil
		}
		if !r.Config.Policy.Reactive() {
			r.share(slot, rest[:n])
			if err := r.plan(slot + 1); err != nil {
				return err
			}
		}
		rest = rest[n:]
		r.accrue(r.slotOf(rest[0]) - slot - 1)
	}
}

func (r *replay) pause(ctx context.Context) error {
	if r.Progress != nil {
		r.Progress(r.Config.Policy, r.served)
	}
	return ctx.Err()
}

// share gives every edge's counts to every edge, as the shared history does.
func (r *replay) share(slot int64, requests []trace.Request) {
	counts := map[string]uint64{}
	for source := range r.edges {
		clear(counts)
		for _, request := range requests {
			if int(request.Edge) == source {
				counts[r.key(request.Item)]++
			}
		}
		for at, e := range r.edges {
			name := strconv.Itoa(source)
			if at == source {
				name = placement.Own
			}
			e.planner.Observe(slot, name, counts)
		}
	}
}

// accrue books rent, storage and gas for some slots.
func (r *replay) accrue(slots int64) {
	for _, e := range r.edges {
		rent := r.terms.Orders[0].RentPerGB * float64(e.promised) / float64(units.GB)
		cost := r.terms.Site.StoragePerGB * float64(e.used) / float64(units.GB)
		if e.promised > 0 {
			cost += r.terms.Site.GasPerHolding
		}
		r.totals.Rent += float64(slots) * rent
		r.totals.Utility += float64(slots) * (rent - cost)
	}
}

// holder returns a cooperating edge that has the whole of an item, or nil.
func (r *replay) holder(item uint32) *edge {
	whole := func(e *edge) bool { return e.held[item] == r.trace.Sizes[item] }
	if !r.Cooperate {
		return nil
	}
	if at := slices.IndexFunc(r.edges, whole); at >= 0 {
		return r.edges[at]
	}
	return nil
}

func (r *replay) serve(request trace.Request) error {
	e, item := r.edges[request.Edge], request.Item
	delivery := placement.Delivery{Size: r.trace.Sizes[item]}
	if lacking := delivery.Size - e.held[item]; lacking == 0 {
		r.hits++
		e.planner.Hit(r.key(item))
	} else if neighbour := r.holder(item); neighbour != nil {
		// The edge keeps no copy: one in the domain is enough to make the request a hit.
		r.hits++
		r.neighbourHits++
		delivery.FromPeer = lacking
		neighbour.planner.Hit(r.key(item))
	} else {
		delivery.FromOrigin = lacking
		admit, evict := e.planner.Miss(placement.Candidate{Key: r.key(item), Size: delivery.Size, Order: r.Order.ID})
		for _, key := range evict {
			e.set(itemOf(key), 0)
		}
		if admit {
			e.set(item, delivery.Size)
		}
	}
	r.book(delivery)
	return r.checkCapacity(e)
}

// checkCapacity holds the planner to the store that it was given, so no figure can rest on overflow.
func (r *replay) checkCapacity(e *edge) error {
	if e.used > r.terms.Capacity {
		return fmt.Errorf("an edge holds %d bytes in a store of %d", e.used, r.terms.Capacity)
	}
	return nil
}

func (e *edge) set(item uint32, bytes int64) {
	if e.used += bytes - e.held[item]; bytes == 0 {
		delete(e.held, item)
	} else {
		e.held[item] = bytes
	}
}

func (r *replay) book(delivery placement.Delivery) {
	site := &r.terms.Site
	seconds, earned := site.Serve(&r.terms.Orders[0], &site.Terminals[0], delivery)
	r.served++
	r.seconds += seconds
	r.requested += float64(delivery.Size)
	r.totals.Utility += earned
	r.totals.OriginBytes += float64(delivery.FromOrigin)
	r.totals.PeerBytes += float64(delivery.FromPeer)
	if r.served*milestones >= (len(r.totals.course)+1)*len(r.trace.Requests) {
		served := float64(r.served)
		r.totals.course = append(r.totals.course, milestone{served, float64(r.hits) / served, r.totals.OriginBytes / r.requested})
	}
}

func (r *replay) result() Result {
	result, served := r.totals, float64(r.served)
	result.HitRatio, result.NeighbourHitRatio = float64(r.hits)/served, float64(r.neighbourHits)/served
	result.OriginByteRatio, result.MeanDelay = result.OriginBytes/r.requested, r.seconds/served
	if !r.Config.Policy.Reactive() {
		for _, e := range r.edges {
			result.Forecasts = append(result.Forecasts, e.planner.Forecast())
		}
	}
	return result
}
