package placement

import (
	"fmt"
	"math"
	"time"

	"github.com/edgepact/edgepact/internal/system/units"
)

const (
	// MaxSize bounds an item and a store, so that sums of sizes cannot overflow.
	MaxSize = int64(units.PB)
	// MaxOrders bounds the orders of one request. Each can add a row to the linear program.
	MaxOrders = 1024
	// maxPrice leaves room to multiply prices by sizes and counts.
	maxPrice = 1e100
)

// Request is everything that one plan depends on, apart from history. Prices may be in any one unit.
type Request struct {
	// Slot is the slot to plan. The forecast uses the reports of earlier slots.
	Slot     int64 `json:"slot"`
	Capacity int64 `json:"capacity"`
	// Candidates lists what the edge could hold, and must list everything that it does hold.
	Candidates []Candidate `json:"candidates"`
	Orders     []Order     `json:"orders"`
	Site       Site        `json:"site"`
	// Unlisted tells that requests will also come for items that are not candidates, as in a replay.
	Unlisted bool `json:"unlisted,omitempty"`
	// Prefixes tells that the edge can hold the start of an item. Only Partial makes use of it.
	Prefixes bool `json:"prefixes,omitempty"`
}

// Candidate is an item of an order. An item of two orders is listed twice, is stored once, and may earn
// both rents.
type Candidate struct {
	Key  string `json:"key"`
	Size int64  `json:"size"`
	// Order is empty for an item that is held though no open order lists it.
	Order string `json:"order,omitempty"`
	Held  bool   `json:"held,omitempty"`
	// Pinned items stay in the store whatever they are worth, since an unsettled holding promised them.
	// They count as held.
	Pinned bool `json:"pinned,omitempty"`
}

// Order is what a provider pays this edge.
type Order struct {
	ID string `json:"id"`
	// RentPerGB is for one slot, and RentBudget is the most rent that the edge can get in this slot.
	// Use Unlimited for a budget that does not bind: zero pays for nothing.
	RentPerGB  float64 `json:"rent_per_gb"`
	RentBudget float64 `json:"rent_budget"`
	// SlotsLeft counts this slot. Zero means that no end is known.
	SlotsLeft int64 `json:"slots_left,omitempty"`
	// Trial counts down the first slots of an order, from TrialSlots. Zero means that it is not new.
	Trial uint8 `json:"trial,omitempty"`
	// Gas, if not nil, is what holding anything of this order costs in a slot, in place of the site's GasPerHolding.
	Gas *float64 `json:"gas,omitempty"`
	// PaysDeliveries is false where reads earn only rent. The fields below it then count for nothing.
	PaysDeliveries  bool    `json:"pays_deliveries"`
	PricePerGB      float64 `json:"price_per_gb"`
	PricePerRequest float64 `json:"price_per_request"`
	// A delivery earns Bonus if it is within Deadline, and otherwise costs Penalty. With no deadline
	// every delivery is on time.
	Bonus    float64       `json:"bonus"`
	Penalty  float64       `json:"penalty"`
	Deadline time.Duration `json:"deadline"`
}

// Unlimited is a rent budget that never binds.
const Unlimited = maxPrice

// Site is an edge's costs and its measured links.
type Site struct {
	// StoragePerGB is for one slot. BackhaulPerGB is for bytes from the provider, and PeerPerGB for
	// bytes from a neighbour.
	StoragePerGB  float64 `json:"storage_per_gb"`
	BackhaulPerGB float64 `json:"backhaul_per_gb"`
	PeerPerGB     float64 `json:"peer_per_gb"`
	// GasPerHolding is what it costs to offer and settle one order's holding in one slot.
	GasPerHolding float64 `json:"gas_per_holding"`
	// DelayPerSecond is what the edge would pay to spare a terminal one second of waiting.
	DelayPerSecond float64 `json:"delay_per_second"`
	Origin         Link    `json:"origin"`
	Peer           Link    `json:"peer"`
	// Terminals describes the edge's terminals, one by one or in classes. With none, the last hop is
	// taken to cost no time.
	Terminals []Terminal `json:"terminals,omitempty"`
}

// Link is a measured connection. A rate of zero is unknown, and adds no time.
type Link struct {
	BytesPerSecond float64       `json:"bytes_per_second"`
	RoundTrip      time.Duration `json:"round_trip"`
}

// Terminal is a terminal, or a class of them with similar links.
type Terminal struct {
	Link Link `json:"link"`
	// Deadline, if not zero, replaces the order's.
	Deadline time.Duration `json:"deadline,omitempty"`
	// Preference weighs this terminal against the others as the one that asks for an item. Items that
	// it does not list have Weight. Where all weights are zero, terminals count alike.
	Weight     float64            `json:"weight,omitempty"`
	Preference map[string]float64 `json:"preference,omitempty"`
}

func (r *Request) check() error {
	if r.Capacity < 0 || r.Capacity > MaxSize {
		return fmt.Errorf("the capacity is %d bytes and must be from 0 to %s", r.Capacity, units.Size(MaxSize))
	}
	if len(r.Orders) > MaxOrders {
		return fmt.Errorf("there are %d orders and a plan takes at most %d", len(r.Orders), MaxOrders)
	}
	for _, o := range r.Orders {
		if err := checkFigures(map[string]float64{
			"rent": o.RentPerGB, "rent budget": min(o.RentBudget, Unlimited), "number of slots left": float64(o.SlotsLeft),
			"price per GB": o.PricePerGB, "price per request": o.PricePerRequest,
			"bonus": o.Bonus, "penalty": o.Penalty, "deadline": o.Deadline.Seconds(),
		}); err != nil {
			return fmt.Errorf("order %s: %w", o.ID, err)
		}
	}
	return r.Site.check()
}

func (s *Site) check() error {
	for i, t := range s.Terminals {
		least := t.Weight
		for _, weight := range t.Preference {
			least = min(least, weight)
		}
		if err := checkFigures(map[string]float64{
			"rate": t.Link.BytesPerSecond, "round trip": t.Link.RoundTrip.Seconds(), "deadline": t.Deadline.Seconds(), "least weight": least,
		}); err != nil {
			return fmt.Errorf("terminal %d: %w", i+1, err)
		}
	}
	return checkFigures(map[string]float64{
		"storage cost": s.StoragePerGB, "backhaul cost": s.BackhaulPerGB, "peer cost": s.PeerPerGB,
		"gas cost": s.GasPerHolding, "cost of delay": s.DelayPerSecond,
		"origin rate": s.Origin.BytesPerSecond, "origin round trip": s.Origin.RoundTrip.Seconds(),
		"peer rate": s.Peer.BytesPerSecond, "peer round trip": s.Peer.RoundTrip.Seconds(),
	})
}

func checkFigures(figures map[string]float64) error {
	for name, value := range figures {
		if math.IsNaN(value) || value < 0 || value > maxPrice {
			return fmt.Errorf("the %s is %v and must be from 0 to %v", name, value, maxPrice)
		}
	}
	return nil
}
