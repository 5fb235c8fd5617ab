package placement

import (
	"errors"
	"fmt"
	"slices"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// MaxMembers bounds a domain.
const MaxMembers = 64

// Outlook is a request with its forecast: all that a decision needs, in a form that can be sent.
type Outlook struct {
	Request
	// Demand has one entry for each candidate.
	Demand     []forecast.Demand `json:"demand"`
	Experience Experience        `json:"experience"`
}

// Decide returns a plan for each member of a domain, in which a member's miss is served by any other
// that holds the item. Utility solves one program for them all; other policies plan each member alone.
// A single outlook is an edge on its own. Decide keeps no state and is safe for concurrent use.
func Decide(config Config, members ...Outlook) ([]*Plan, error) {
	config, err := config.normalised()
	if err != nil {
		return nil, err
	}
	drafts, err := decide(config, newPolicy(config), members)
	if err != nil {
		return nil, err
	}
	return plansOf(drafts), nil
}

func decide(config Config, p policy, members []Outlook) ([]*draft, error) {
	drafts, err := draftsOf(config, members)
	if err != nil {
		return nil, err
	}
	return drafts, p.choose(drafts)
}

func plansOf(drafts []*draft) []*Plan {
	plans := make([]*Plan, len(drafts))
	for m, s := range drafts {
		plans[m] = s.plan()
	}
	return plans
}

func draftsOf(config Config, members []Outlook) ([]*draft, error) {
	if len(members) == 0 || len(members) > MaxMembers {
		return nil, fmt.Errorf("a domain has from 1 to %d members, not %d", MaxMembers, len(members))
	}
	drafts := make([]*draft, len(members))
	for m := range members {
		var err error
		if drafts[m], err = members[m].draft(config); err != nil {
			if len(members) > 1 {
				err = fmt.Errorf("member %d: %w", m+1, err)
			}
			return nil, err
		}
	}
	return drafts, nil
}

func (o *Outlook) draft(config Config) (*draft, error) {
	if len(o.Demand) != len(o.Candidates) {
		return nil, fmt.Errorf("there are %d candidates and %d forecasts", len(o.Candidates), len(o.Demand))
	}
	s, err := newDraft(config, &o.Request)
	if err != nil {
		return nil, err
	}
	if s.Experience = o.Experience; !(s.Volatility >= 0 && s.Volatility <= 1 && s.Debt >= 0 && s.Debt <= maxDebt) {
		return nil, fmt.Errorf("the experience %+v is out of range", o.Experience)
	}
	for at, l := range s.lines {
		d := &s.decisions[at]
		if d.Demand = o.Demand[l.candidate]; !plausible(d.Demand) {
			return nil, fmt.Errorf("item %q: its forecast %v is negative or too large", d.Key, d.Demand)
		}
		d.Rent, d.Storage = s.rent(d.Size, l.orders), o.Site.StoragePerGB*gigabytes(d.Size)
		if d.Size > o.Capacity {
			d.Reason = TooLarge
		}
	}
	return s, nil
}

func plausible(d forecast.Demand) bool {
	return min(d.Next, d.Later) >= 0 && max(d.Next, d.Later) <= maxPrice
}

// accept copies a plan that was made elsewhere onto the draft, if the edge can keep to it.
func (s *draft) accept(plan *Plan) error {
	if plan.Slot != s.request.Slot {
		return fmt.Errorf("it is for slot %d, not %d", plan.Slot, s.request.Slot)
	}
	if len(plan.Decisions) != len(s.decisions) {
		return fmt.Errorf("it decides on %d items, not %d", len(plan.Decisions), len(s.decisions))
	}
	for at := range plan.Decisions {
		if err := s.charge(int32(at), &plan.Decisions[at]); err != nil {
			return fmt.Errorf("item %q: %w", s.decisions[at].Key, err)
		}
	}
	s.decisions = plan.Decisions
	if used := s.request.Capacity - s.room(); used > max(s.request.Capacity, s.pinnedBytes) {
		return fmt.Errorf("it holds %d bytes in a store of %d", used, s.request.Capacity)
	}
	return nil
}

func (s *draft) charge(at int32, d *Decision) error {
	own, l := &s.decisions[at], &s.lines[at]
	whole := d.Held && d.Bytes == d.Size
	switch {
	case d.Key != own.Key || d.Size != own.Size:
		return errors.New("the plan has another key or size in its place")
	case d.Bytes < 0 || d.Bytes > d.Size || !d.Held && d.Bytes > 0 || d.Held && !whole && !s.request.Prefixes:
		return fmt.Errorf("the edge cannot hold %d of its %d bytes", d.Bytes, d.Size)
	case !plausible(d.Demand) || !(d.Worth >= 0):
		return errors.New("its figures are out of range")
	case l.pinned && !whole:
		return errors.New("it is pinned and would be dropped")
	case len(d.Orders) > 0 && !whole:
		return errors.New("it would be promised and not held")
	case len(d.Orders) == 0 && whole && !l.held:
		return errors.New("it would be fetched under no order")
	}
	for _, name := range d.Orders {
		order, known := s.orderAt[name]
		if !known || !slices.Contains(s.payers(at), order) {
			return fmt.Errorf("order %s does not list it or has no budget left for it", name)
		}
		s.accounts[order].used += d.Size
	}
	return nil
}
