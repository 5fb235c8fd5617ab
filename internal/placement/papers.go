package placement

import (
	"math/rand/v2"

	"github.com/cespare/xxhash/v2"

	"github.com/edgepact/edgepact/internal/placement/knapsack"
	"github.com/edgepact/edgepact/internal/placement/partial"
)

// eligible returns the items that fit the store and that an order pays for.
func (s *draft) eligible() []int32 {
	return s.where(func(d *Decision, l *line) bool { return d.Reason != TooLarge && len(l.orders) > 0 })
}

// takeInTurn promises each item that still fits the store and a budget.
func (s *draft) takeInTurn(lines []int32) {
	room := s.room()
	for _, at := range lines {
		if d := &s.decisions[at]; d.Size > room {
			continue
		} else if payers := s.payers(at); len(payers) == 0 {
			d.Reason = OverBudget
		} else {
			s.promise(at, payers, Chosen)
			room -= d.Size
		}
	}
}

func chooseByDemand(s *draft) {
	lines := s.eligible()
	for _, at := range lines {
		d := &s.decisions[at]
		d.Value = d.Demand.Next * gigabytes(d.Size)
	}
	s.takeInTurn(s.rising(lines, func(d *Decision) float64 { return -d.Demand.Next }))
}

// chooseAtRandom gives each item one lot for good. Drawing anew each slot would hit no more often, and
// would fetch a whole store every time.
func chooseAtRandom(s *draft) {
	s.takeInTurn(s.rising(s.eligible(), func(d *Decision) float64 {
		return float64(rand.NewPCG(s.Seed, xxhash.Sum64String(d.Key)).Uint64())
	}))
}

// chooseByRounding has the paper's utility, every term of which grows with an item's size. So it gets
// no value per request, no deadline and no cost of fetching.
func chooseByRounding(s *draft) {
	site := s.request.Site
	site.Origin.RoundTrip = 0
	lines := s.eligible()
	problem := knapsack.New(s.request.Capacity)
	for _, at := range lines {
		d := &s.decisions[at]
		d.Worth = max(0, site.worth(Earnings, &Order{}, d.Key, d.Size).local+d.Rent-d.Storage)
		d.Value = d.Demand.Next * d.Worth
		problem.AddItem(d.Size)
		problem.AddOption(0, d.Value, 0)
	}
	shares, _ := problem.Relax()
	random := rand.New(rand.NewPCG(s.Seed, uint64(s.request.Slot)))
	var drawn []int32
	for i, at := range lines {
		// The paper has nothing to say of an item with no history, so those take what room is left.
		if random.Float64() < shares[i] || s.decisions[at].Demand.Next == 0 {
			drawn = append(drawn, at)
		}
	}
	// The draw can pass the capacity, and a disk cannot: the least valuable of it is left out.
	s.takeInTurn(s.rising(drawn, func(d *Decision) float64 { return -d.density() }))
}

// chooseByClosedForm maps the edge's prices onto the paper's. A shared gigabyte is worth the backhaul
// that it saves and the best delivery price, and a fetch costs the backhaul of the mean item.
func chooseByClosedForm(s *draft) {
	site := &s.request.Site
	lines := s.eligible()
	market := partial.Market{Sharing: site.BackhaulPerGB, Storage: site.StoragePerGB}
	for _, order := range s.request.Orders {
		if order.PaysDeliveries {
			market.Sharing = max(market.Sharing, site.BackhaulPerGB+order.PricePerGB)
		}
	}
	items := make([]partial.Item, len(lines))
	for i, at := range lines {
		d := &s.decisions[at]
		d.Value = d.Demand.Next * gigabytes(d.Size)
		items[i] = partial.Item{Popularity: d.Demand.Next, Size: gigabytes(d.Size)}
		market.Backhaul += site.TransferCost(d.Size, 0) / float64(len(lines))
	}
	amounts := market.ClosedForm(items, gigabytes(s.request.Capacity))

	var whole []int32
	for i, at := range lines {
		// The formula has nothing to say of an item with no history, so those take what room is left.
		if amounts[i] >= items[i].Size || items[i].Popularity == 0 {
			whole = append(whole, at)
		}
	}
	s.takeInTurn(s.rising(whole, func(d *Decision) float64 { return -d.Demand.Next }))
	if !s.request.Prefixes {
		return
	}
	room := s.room()
	for i, at := range lines {
		if d := &s.decisions[at]; amounts[i] > 0 && amounts[i] < items[i].Size {
			if bytes := min(int64(amounts[i]/items[i].Size*float64(d.Size)), d.Size-1, room); bytes > 0 {
				d.Held, d.Bytes, d.Reason = true, bytes, Chosen
				room -= bytes
			}
		}
	}
}
