package placement

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/forecast"
)

// Rule names a way to plan for a domain.
type Rule string

// The rules.
const (
	// Joint solves one program over all the members' cooperative areas.
	Joint Rule = "joint"
	// Threshold is the patent's: each member lists the items that are popular enough, and what does not
	// fit its local area goes to a cooperative area with room.
	Threshold Rule = "threshold"
)

// Domain is how a domain plans.
type Domain struct {
	Rule Rule
	// Local is the part of each store, from 0 to 1, that a member fills for its own terminals. The rest
	// is its cooperative area, which is planned for the whole domain.
	Local float64
	// Popularity is the fewest requests in a slot that put an item on a member's list under Threshold.
	Popularity float64
}

// DefaultDomain leaves it to the joint program how much each member keeps for itself.
func DefaultDomain() Domain { return Domain{Rule: Joint, Popularity: 0.001} }

// Check returns what is wrong with the settings, or with a member's outlook.
func (d Domain) Check(members ...Outlook) error {
	if rule := Rule(strings.ToLower(string(d.Rule))); rule != Joint && rule != Threshold {
		return fmt.Errorf("the rule must be %s or %s, not %q", Joint, Threshold, d.Rule)
	}
	if !(d.Local >= 0 && d.Local <= 1 && d.Popularity >= 0) {
		return fmt.Errorf("the local part must be from 0 to 1 and the threshold at least 0, not %v and %v", d.Local, d.Popularity)
	}
	_, err := sheetsOf(DefaultConfig(), members)
	return err
}

// Decide is the package's Decide, with each store split into its two areas.
func (d Domain) Decide(config Config, members ...Outlook) ([]*Plan, error) {
	config, err := config.normalised()
	if err == nil {
		err = d.Check()
	}
	if err != nil {
		return nil, err
	}
	joint := strings.EqualFold(string(d.Rule), string(Joint))
	if config.Policy != Utility || joint && d.Local == 0 {
		return Decide(config, members...)
	}
	sheets, err := sheetsOf(config, members)
	if err != nil {
		return nil, err
	}
	if !joint {
		d.spill(sheets)
	} else if err := d.solveAreas(config, members, sheets); err != nil {
		return nil, err
	}
	plans := make([]*Plan, len(sheets))
	for m, s := range sheets {
		s.honourPins()
		plans[m] = s.plan()
	}
	return plans, nil
}

func sheetsOf(config Config, members []Outlook) (sheets []*sheet, _ error) {
	for m := range members {
		s, err := members[m].sheet(config)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, s)
	}
	return sheets, nil
}

func (d Domain) localBytes(capacity int64) int64 {
	return int64(d.Local * float64(capacity))
}

// spill is the Threshold rule. Room that no list needs goes to items whose rent covers their cost.
func (d Domain) spill(sheets []*sheet) {
	type overflow struct {
		from int
		*Decision
	}
	var overflows []overflow
	placed, room := map[string]bool{}, make([]int64, len(sheets))
	place := func(s *sheet, key string, room *int64) bool {
		at, listed := s.index[key]
		if !listed || s.decisions[at].Size > *room || len(s.payers(at)) == 0 {
			return false
		}
		s.promise(at, s.payers(at), Chosen)
		*room, placed[key] = *room-s.decisions[at].Size, true
		return true
	}
	for m, s := range sheets {
		local := d.localBytes(s.request.Capacity)
		room[m] = s.request.Capacity - local
		list := s.where(func(item *Decision, _ *line) bool { return item.Demand.Next > 0 && item.Demand.Next >= d.Popularity })
		for _, at := range s.rising(list, func(item *Decision) float64 { return -item.Demand.Next }) {
			item := &s.decisions[at]
			if item.Value = item.Demand.Next * gigabytes(item.Size); !place(s, item.Key, &local) {
				overflows = append(overflows, overflow{m, item})
			}
		}
	}
	slices.SortStableFunc(overflows, func(a, b overflow) int { return cmp.Compare(b.Demand.Next, a.Demand.Next) })
	for _, o := range overflows {
		// A member that has the item already comes first, and the one that asked comes last.
		for _, mustHold := range []bool{true, false} {
			for step := 1; step <= len(sheets) && !placed[o.Key]; step++ {
				m := (o.from + step) % len(sheets)
				if at, listed := sheets[m].index[o.Key]; listed && (sheets[m].lines[at].held || !mustHold) {
					place(sheets[m], o.Key, &room[m])
				}
			}
		}
		if placed[o.Key] && !o.Held {
			o.Reason = AtNeighbour
		}
	}
	for _, s := range sheets {
		s.fillSpareRoom()
	}
}

// solveAreas has each member fill its local area alone, and then all fill the rest together with
// what is in no local area.
func (d Domain) solveAreas(config Config, members []Outlook, sheets []*sheet) error {
	local := map[string]bool{}
	for m, s := range sheets {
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
	for m, s := range sheets {
		rest[m] = members[m].part(s.room(), s, local)
	}
	plans, err := Decide(config, rest...)
	if err != nil {
		return err
	}
	for m, s := range sheets {
		for _, decision := range plans[m].Decisions {
			if !decision.Held && local[decision.Key] {
				decision.Reason = AtNeighbour
			}
			s.adopt(decision)
		}
	}
	return nil
}

// part is the outlook for some of the store, less what is on the sheet, and with no demand for the
// items that are served already. Pins are left to the whole.
func (o Outlook) part(capacity int64, s *sheet, served map[string]bool) Outlook {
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
func (s *sheet) adopt(decision Decision) {
	for _, name := range decision.Orders {
		s.accounts[s.orderAt[name]].used += decision.Size
	}
	s.decisions[s.index[decision.Key]] = decision
}
