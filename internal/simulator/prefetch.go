package simulator

import (
	"maps"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/placement"
)

// plan has every edge plan a slot, alone or as a domain, and moves the content.
func (r *replay) plan(slot int64) error {
	catalogue := r.catalogue(slot)
	plans := make([]*placement.Plan, len(r.edges))
	var err error
	if r.Cooperate {
		plans, err = r.planTogether(slot, catalogue)
	} else {
		err = r.eachEdge(func(at int, e *edge) (err error) {
			plans[at], err = e.planner.Plan(r.requestOf(e, slot, catalogue))
			return err
		})
	}
	if err != nil {
		return err
	}
	// Everything is fetched before anything is dropped, so that an item can move between neighbours.
	for at, e := range r.edges {
		r.fetch(e, plans[at])
	}
	return r.eachEdge(func(at int, e *edge) error {
		e.trim(plans[at])
		e.planner.Train()
		return r.checkCapacity(e)
	})
}

func (r *replay) planTogether(slot int64, catalogue []placement.Candidate) ([]*placement.Plan, error) {
	outlooks := make([]placement.Outlook, len(r.edges))
	if err := r.eachEdge(func(at int, e *edge) error {
		outlooks[at] = e.planner.Outlook(r.requestOf(e, slot, catalogue))
		return nil
	}); err != nil {
		return nil, err
	}
	plans, err := r.Domain.Decide(r.Config, outlooks...)
	if err != nil {
		return nil, err
	}
	return plans, r.eachEdge(func(at int, e *edge) error { return e.planner.Follow(outlooks[at].Request, plans[at]) })
}

func (r *replay) eachEdge(do func(at int, e *edge) error) error {
	var group errgroup.Group
	// Each plan under way has its own working memory, so more cores must not mean more of them.
	group.SetLimit(min(runtime.GOMAXPROCS(0), 3))
	for at, e := range r.edges {
		group.Go(func() error { return do(at, e) })
	}
	return group.Wait()
}

// catalogue lists the items that the shared history knows or an edge holds. Items that have not been
// requested yet are left out unless asked for, since that they will be is knowledge of the future.
func (r *replay) catalogue(slot int64) []placement.Candidate {
	var items []uint32
	if r.Catalogue {
		for item := range r.trace.Sizes {
			items = append(items, uint32(item))
		}
	}
	for _, key := range r.edges[0].planner.Known(slot) {
		items = append(items, itemOf(key))
	}
	for _, e := range r.edges {
		items = slices.AppendSeq(items, maps.Keys(e.held))
	}
	slices.Sort(items)
	items = slices.Compact(items)
	catalogue := make([]placement.Candidate, len(items))
	for i, item := range items {
		catalogue[i] = placement.Candidate{Key: r.key(item), Size: r.trace.Sizes[item], Order: r.Order.ID}
	}
	return catalogue
}

func (r *replay) requestOf(e *edge, slot int64, catalogue []placement.Candidate) placement.Request {
	request := r.terms
	request.Slot, request.Candidates = slot, slices.Clone(catalogue)
	for item, bytes := range e.held {
		at, _ := slices.BinarySearchFunc(catalogue, item, func(c placement.Candidate, item uint32) int { return int(itemOf(c.Key)) - int(item) })
		request.Candidates[at].Held = bytes == catalogue[at].Size
	}
	return request
}

func (r *replay) fetch(e *edge, plan *placement.Plan) {
	for i := range plan.Decisions {
		d := &plan.Decisions[i]
		if !d.Held {
			continue
		}
		item := itemOf(d.Key)
		lacking := d.Bytes - e.held[item]
		if lacking <= 0 {
			continue
		}
		if r.holder(item) != nil {
			r.totals.PeerBytes += float64(lacking)
			r.totals.Utility -= r.terms.Site.TransferCost(0, lacking)
		} else {
			r.totals.OriginBytes += float64(lacking)
			r.totals.PrefetchBytes += float64(lacking)
			r.totals.Utility -= r.terms.Site.TransferCost(lacking, 0)
		}
		e.set(item, d.Bytes)
	}
}

// trim leaves the store with exactly what the plan holds.
func (e *edge) trim(plan *placement.Plan) {
	clear(e.held)
	e.used, e.promised = 0, 0
	for i := range plan.Decisions {
		if d := &plan.Decisions[i]; d.Held {
			e.set(itemOf(d.Key), d.Bytes)
			if len(d.Orders) > 0 {
				e.promised += d.Bytes
			}
		}
	}
}
