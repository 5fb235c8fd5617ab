package placement

import (
	"slices"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// solveAreas has each member fill its local area alone, and then all fill their cooperative areas
// together with what is in no local area. Local room that is left over stays the member's, for its misses.
func (d DomainConfig) solveAreas(config Config, members []Outlook, drafts []*draft) error {
	local := map[string]bool{}
	for m, s := range drafts {
		plans, err := Decide(config, members[m].part(d.localBytes(s.request.Capacity), s, nil))
		if err != nil {
			return err
		}
		for _, decision := range plans[0].Decisions {
			if decision.Held {
				s.adopt(decision)
				local[decision.Key] = true
			}
		}
	}
	rest := make([]Outlook, len(members))
	for m, s := range drafts {
		rest[m] = members[m].part(s.request.Capacity-d.localBytes(s.request.Capacity), s, local)
	}
	plans, err := Decide(config, rest...)
	if err != nil {
		return err
	}
	for m, s := range drafts {
		for _, decision := range plans[m].Decisions {
			if !decision.Held && local[decision.Key] {
				decision.Reason = AtNeighbour
			} else if decision.Reason == TooLarge && decision.Size <= s.request.Capacity {
				decision.Reason = Outbid
			}
			s.adopt(decision)
		}
	}
	return nil
}

// part is the outlook for some of the store, less what is on the draft, and with no demand for the
// items that are served already. Pins are left to the whole.
func (o Outlook) part(capacity int64, s *draft, served map[string]bool) Outlook {
	whole := o
	o.Capacity, o.Candidates, o.Demand, o.Orders = capacity, nil, nil, slices.Clone(o.Orders)
	for i := range o.Orders {
		order := &o.Orders[i]
		order.RentBudget = max(0, order.RentBudget-order.RentPerGB*gigabytes(s.accounts[i].used))
	}
	for i, c := range whole.Candidates {
		if demand := whole.Demand[i]; !s.decisions[s.index[c.Key]].Held {
			if served[c.Key] {
				demand = forecast.Demand{}
			}
			c.Held, c.Pinned = c.Held || c.Pinned, false
			o.Candidates, o.Demand = append(o.Candidates, c), append(o.Demand, demand)
		}
	}
	return o
}

// adopt copies a decision that was made for a part of the store.
func (s *draft) adopt(decision Decision) {
	for _, name := range decision.Orders {
		s.accounts[s.orderAt[name]].used += decision.Size
	}
	s.decisions[s.index[decision.Key]] = decision
}
