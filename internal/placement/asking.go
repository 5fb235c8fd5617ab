package placement

import (
	"cmp"
	"slices"
)

// Unheld says why a plan promises nothing under an order.
type Unheld struct {
	// Reason is that of the order's largest item.
	Reason Reason
	// Bytes is as much of the order as the store could take.
	Bytes int64
	// RentPerGB is the rent for a slot at which those bytes would pay for their storage and their fetch,
	// and beat what they would push out. Gas comes on top. It counts only if Priced.
	RentPerGB float64
	// Priced is false where more rent would not change the plan.
	Priced bool
}

// UnheldOrders explains the orders that have candidates in a request, and no holding in its plan.
func (c Config) UnheldOrders(request Request, plan *Plan) map[string]Unheld {
	promised := plan.Holdings()
	if len(promised) == len(request.Orders) {
		return nil
	}
	decided := make(map[string]*Decision, len(plan.Decisions))
	var held []*Decision
	free := request.Capacity
	for i := range plan.Decisions {
		d := &plan.Decisions[i]
		if decided[d.Key] = d; len(d.Orders) > 0 {
			held, free = append(held, d), free-d.Bytes
		}
	}
	slices.SortFunc(held, func(a, b *Decision) int { return cmp.Compare(a.density(), b.density()) })

	unheld, largest := map[string]Unheld{}, map[string]int64{}
	for _, candidate := range request.Candidates {
		d := decided[candidate.Key]
		if d == nil || candidate.Order == "" || promised[candidate.Order] != nil {
			continue
		}
		u := unheld[candidate.Order]
		if u.Reason == "" || u.Reason == TooLarge || d.Reason != TooLarge && d.Size > largest[candidate.Order] {
			u.Reason, largest[candidate.Order] = d.Reason, d.Size
		}
		if u.Bytes+d.Size <= request.Capacity {
			u.Bytes += d.Size
		}
		unheld[candidate.Order] = u
	}
	for _, order := range request.Orders {
		u, found := unheld[order.ID]
		if !found || c.Policy != Utility || c.Objective != Earnings || u.Bytes == 0 || u.Reason == OverBudget || u.Reason == Deferred {
			continue
		}
		horizon := min(c.Horizon, cmp.Or(order.SlotsLeft, c.Horizon))
		u.RentPerGB = request.Site.StoragePerGB + request.Site.BackhaulPerGB/float64(horizon) + displacedDensity(held, u.Bytes-free)/gigabytes(1)
		u.Priced = true
		unheld[order.ID] = u
	}
	return unheld
}

// displacedDensity returns the value of a byte of the best item that must go to free so many bytes.
// Held is sorted by rising density.
func displacedDensity(held []*Decision, bytes int64) (density float64) {
	for _, d := range held {
		if bytes <= 0 {
			break
		}
		density, bytes = max(density, d.density()), bytes-d.Bytes
	}
	return density
}
