package placement

import "slices"

const (
	// TrialSlots is how long an order counts as new.
	TrialSlots = 3
	// provenDemand is the requests in a slot from which an item is no longer a guess.
	provenDemand = 2
)

// limitTrials keeps guesses from filling a store that cannot have everything. A promise holds its room
// until the slot after next, and by then the misses would have shown what is wanted. So a new order's
// items without demand are promised in an eighth of the store, and in twice as much with each slot.
func (s *draft) limitTrials() {
	trial := func(d *Decision) (slots uint8) {
		for i, name := range d.Orders {
			if left := s.request.Orders[s.orderAt[name]].Trial; i == 0 || left < slots {
				slots = left
			}
		}
		return slots
	}
	guesses := s.where(func(d *Decision, _ *line) bool { return d.Demand.Later < provenDemand && trial(d) > 0 })
	var promised int64
	earned := map[string]float64{}
	for _, at := range slices.Backward(s.rising(guesses, (*Decision).density)) {
		d := &s.decisions[at]
		// Every order keeps a holding, and one that pays for its gas.
		sofar, has := earned[d.Orders[0]]
		if !has || sofar < s.gas(s.request.Orders[s.orderAt[d.Orders[0]]]) && s.Objective == Earnings || promised+d.Size <= s.request.Capacity>>trial(d) {
			promised, earned[d.Orders[0]] = promised+d.Size, sofar+max(0, d.Value)
		} else if d.Orders = nil; !s.lines[at].held {
			d.drop(AwaitsMiss)
		}
	}
}
