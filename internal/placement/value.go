package placement

import "math"

const (
	// churnHits is what the Hits objective gives up to spare the provider one request's worth of bytes,
	// and debtHits what it adds for each store of debt. Without a price on churn, prefetching can take
	// more from the provider than no cache at all.
	churnHits = 0.01
	debtHits  = 0.5
	// peerShare is the cost of a move between neighbours as a share of a fetch, where the objective has
	// no price for it. It keeps items from wandering.
	peerShare = 0.02
	// admissionGain is about what admitting misses adds to the value of space when demand is steady.
	admissionGain = 0.05
)

// stream is what holding an item brings in, in the objective's unit.
type stream struct {
	// next is from the coming slot's requests, and later from those of each slot after it.
	next, later float64
	// steady is rent less storage for each slot, and once the cost of bringing the item in.
	steady, once float64
}

// span is how many slots ahead the forecast is trusted, and how many rent can be counted on.
type span struct{ view, horizon float64 }

func (s *draft) span(orders []int32) span {
	horizon := s.Horizon
	if len(orders) > 0 {
		var longest int64
		for _, order := range orders {
			if left := s.request.Orders[order].SlotsLeft; left == 0 {
				longest = horizon
			} else {
				longest = max(longest, left)
			}
		}
		horizon = min(horizon, longest)
	}
	return span{float64(max(1, min(horizon, s.View))), float64(horizon)}
}

// perSlot is the best mean that the stream reaches over one slot, the view or the horizon. An item can
// be dropped at any time, so it competes for space at its best: a passing craze is not thinned out over
// slots in which it would no longer be held, and a lasting item can spread the cost of its fetch.
func (f stream) perSlot(over span) float64 {
	total := f.next + (over.view-1)*f.later - f.once
	return f.steady + max(f.next-f.once, total/over.view, total/over.horizon)
}

// beatsWaiting tells whether to fetch now an item that could be admitted on its first miss instead.
// All that waiting loses is that one hit, if it comes, and the rent.
func (f stream) beatsWaiting(over span, requests float64) bool {
	var firstHit float64
	if requests > 0 {
		firstHit = -math.Expm1(-requests) * (f.next + (over.view-1)*f.later) / requests
	}
	return firstHit+max(0, f.steady)*over.horizon > f.once
}

// tariff is what it costs to bring in one byte, in the objective's unit.
type tariff struct{ origin, peer float64 }

func (s *draft) tariff() tariff {
	perByte := gigabytes(1)
	switch s.Objective {
	case Earnings:
		return tariff{s.request.Site.TransferCost(1, 0), s.request.Site.TransferCost(0, 1)}
	case Hits:
		var requests, bytes float64
		for at := range s.decisions {
			if d := &s.decisions[at]; d.Reason != TooLarge {
				requests += d.Demand.Later
				bytes += d.Demand.Later * float64(d.Size)
			}
		}
		if perByte = 0; bytes > 0 {
			perByte = (churnHits + debtHits*s.Debt) * requests / bytes
		}
	}
	return tariff{perByte, peerShare * perByte}
}

// rentCoversCost tells whether an item pays its way with no request at all.
func (s *draft) rentCoversCost(at int32, orders []int32) bool {
	d := &s.decisions[at]
	var fetch float64
	if !s.lines[at].held {
		fetch = s.request.Site.TransferCost(d.Size, 0)
	}
	return len(orders) > 0 && (s.rent(d.Size, orders)-d.Storage)*s.span(orders).horizon >= fetch
}

// reserveBytes grows faster than the volatility, since passing interest also blurs which of the held
// items are the lasting ones.
func (s *draft) reserveBytes() int64 {
	return int64(max(s.Reserve, s.Volatility*(2-s.Volatility)) * float64(s.request.Capacity))
}

// canSpareRent tells whether an item's space is worth more open to misses than promised.
func (s *draft) canSpareRent(d *Decision) bool {
	return s.Objective != Earnings || d.Rent <= max(admissionGain, s.Volatility)*d.Demand.Later*d.Worth
}
