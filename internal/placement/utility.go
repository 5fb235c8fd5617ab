package placement

import (
	"cmp"
	"slices"
)

// choose is the Utility policy's plan.
func (*utilityCache) choose(drafts []*draft) error {
	p := newProgram(drafts)
	for again := true; again; {
		p.solve()
		again = false
		for _, s := range drafts {
			s.fillSpareRoom()
			again = s.closeLosingOrders() || again
		}
	}
	var capacity int64
	for _, s := range drafts {
		capacity += s.request.Capacity
	}
	for _, s := range drafts {
		s.blameBudgets()
		if s.listedBytes > capacity {
			s.limitTrials()
		}
		s.honourPins()
		s.releaseReserve()
	}
	if len(drafts) > 1 {
		p.pool()
	}
	return nil
}

// fillSpareRoom uses the room that the objective has no use for. Items whose rent covers their cost get
// it, which is how content with no history is placed under any objective. Those already held go first,
// so that spare room causes no churn.
func (s *draft) fillSpareRoom() {
	room := s.room()
	for _, held := range []bool{true, false} {
		spare := s.where(func(d *Decision, l *line) bool {
			return !d.Held && l.held == held && d.Size <= room && (held || d.Rent >= d.Storage)
		})
		spare = slices.DeleteFunc(spare, func(at int32) bool { return !held && !s.rentCoversCost(at, s.payers(at)) })
		for _, at := range s.rising(spare, func(d *Decision) float64 { return -d.Rent / float64(max(d.Size, 1)) }) {
			d := &s.decisions[at]
			if d.Size > room {
				continue
			}
			if payers := s.payers(at); s.rentCoversCost(at, payers) {
				s.promise(at, payers, PaysRent)
			} else if held && s.Objective != Earnings && d.Reason != AtNeighbour {
				d.hold(Unpromised, nil)
			}
			room -= d.Bytes
		}
	}
}

// gas is what holding anything of an order costs in a slot.
func (s *draft) gas(order Order) float64 { return *cmp.Or(order.Gas, &s.request.Site.GasPerHolding) }

// closeLosingOrders gives up on orders whose holdings earn less than their gas, and tells whether there
// were any. It closes only the worse half, since the room they free may save the others.
func (s *draft) closeLosingOrders() bool {
	if s.Objective != Earnings || !slices.ContainsFunc(s.request.Orders, func(order Order) bool { return s.gas(order) > 0 }) {
		return false
	}
	earned := map[int32]float64{}
	for at := range s.decisions {
		d := &s.decisions[at]
		// An item's value goes to its orders by their rents, so that a poor order does not drag down a good one.
		var rents float64
		for _, name := range d.Orders {
			rents += s.request.Orders[s.orderAt[name]].RentPerGB
		}
		for _, name := range d.Orders {
			share := 1 / float64(len(d.Orders))
			if rents > 0 {
				share = s.request.Orders[s.orderAt[name]].RentPerGB / rents
			}
			earned[s.orderAt[name]] += max(0, d.Value) * share
		}
	}
	var losing []int32
	for order, value := range earned {
		if value < s.gas(s.request.Orders[order]) {
			losing = append(losing, order)
		}
	}
	slices.SortFunc(losing, func(a, b int32) int { return cmp.Or(cmp.Compare(earned[a], earned[b]), cmp.Compare(a, b)) })
	for _, order := range losing[:(len(losing)+1)/2] {
		s.accounts[order].closed = true
	}
	return len(losing) > 0
}

// blameBudgets corrects the reason of items that lost to their budget and not to other items' space.
func (s *draft) blameBudgets() {
	for at := range s.decisions {
		if d, l := &s.decisions[at], &s.lines[at]; d.Reason == Outbid && !l.held && len(s.payers(int32(at))) == 0 {
			d.Reason = OverBudget
		}
	}
}

// releaseReserve takes the least valuable items out of the holdings, so that misses can compete for
// their space. They stay in the store. An item yet to be fetched moves only under a holding, so it keeps
// its promise unless demand is so volatile that it is better not fetched.
func (s *draft) releaseReserve() {
	if s.request.Unlisted || s.listedBytes > s.request.Capacity {
		open := s.release(true, s.room(), s.reserveBytes())
		s.release(false, open, int64(s.Volatility*float64(s.request.Capacity)))
	}
	for at := range s.decisions {
		if d := &s.decisions[at]; d.Held && len(d.Orders) == 0 && d.Reason != Pinned {
			d.Reason = Unpromised
		}
	}
}

// release goes up from the least valuable item until the wanted bytes are open, and returns how many are.
// Items that stay for their rent count too, or it would go on to ones that no miss could displace.
func (s *draft) release(held bool, open, wanted int64) int64 {
	if open >= wanted {
		return open
	}
	chosen := s.where(func(d *Decision, l *line) bool { return d.Bytes > 0 && d.Size <= wanted && l.held == held })
	for _, at := range s.rising(chosen, (*Decision).density) {
		if open >= wanted {
			break
		}
		d := &s.decisions[at]
		if open += d.Size; !s.canSpareRent(d) {
			continue
		}
		if d.Orders = nil; !held {
			d.drop(AwaitsMiss)
		}
	}
	return open
}
