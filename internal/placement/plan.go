package placement

import "github.com/edgepact/edgepact/internal/placement/forecast"

// Plan is what an edge should hold in a slot. Treat it as read-only: the planner shares it.
//
// The edge drops every item that the plan does not mark as Held, offers Holdings, and
// fetches what they promise and it lacks. The Bytes add up to at most the capacity, unless the pinned
// items alone are more.
type Plan struct {
	Slot int64 `json:"slot"`
	// Decisions has one entry for each distinct key, in the order of the candidates.
	Decisions []Decision `json:"decisions"`
	// Value is what the chosen items add to the objective in a slot, and Bound what the relaxed program
	// could reach. In a domain both are for all members. Only Utility sets them, and only where one
	// program plans the whole of each store.
	Value float64 `json:"value"`
	Bound float64 `json:"bound"`
}

// Holdings returns the keys to promise, by order.
func (p *Plan) Holdings() map[string][]string {
	holdings := map[string][]string{}
	for i := range p.Decisions {
		for _, order := range p.Decisions[i].Orders {
			holdings[order] = append(holdings[order], p.Decisions[i].Key)
		}
	}
	return holdings
}

// Decision says whether an item is held, and why.
type Decision struct {
	Key  string `json:"key"`
	Size int64  `json:"size"`
	// Held tells whether the store should have the item, and Bytes how much of it: Size, or less for a
	// prefix.
	Held  bool  `json:"held"`
	Bytes int64 `json:"bytes"`
	// Orders are those whose holdings promise the item. An item that must be fetched always has one.
	// A held item with none may be evicted for a miss, unless it is pinned.
	Orders []string `json:"orders,omitempty"`
	Reason Reason   `json:"reason"`

	// Demand is the requests that the item would serve. In a domain it includes the neighbours'.
	Demand forecast.Demand `json:"demand"`
	// Rent and Storage are for one slot, in the unit of the prices.
	Rent    float64 `json:"rent"`
	Storage float64 `json:"storage"`
	// The rest is in the objective's unit: the Worth of one hit, the cost to Fetch the item if it is not
	// held yet, and its net Value for each slot.
	Worth float64 `json:"worth"`
	Fetch float64 `json:"fetch"`
	Value float64 `json:"value"`
}

// Reason is a stable name for why an item is or is not held.
type Reason string

// The reasons. Describe says what each means.
const (
	Chosen       Reason = "chosen"
	PaysRent     Reason = "pays_rent"
	Unpromised   Reason = "unpromised"
	Pinned       Reason = "pinned"
	Admitted     Reason = "admitted"
	Outbid       Reason = "outbid"
	Unprofitable Reason = "unprofitable"
	AwaitsMiss   Reason = "awaits_miss"
	TooLarge     Reason = "too_large"
	OverBudget   Reason = "over_budget"
	BelowGas     Reason = "below_gas"
	Deferred     Reason = "deferred"
	AtNeighbour  Reason = "at_neighbour"
	Evicted      Reason = "evicted"
)

var descriptions = map[Reason]string{
	Chosen:       "held: the policy ranks it among the best uses of the space",
	PaysRent:     "held: there is room, and its rent covers its cost",
	Unpromised:   "held but not promised, so a better item can take its place on a miss",
	Pinned:       "held only until the holding that promised it is settled",
	Admitted:     "held since a miss in this slot, in space that no holding promised",
	Outbid:       "not held: the policy ranks other items higher",
	Unprofitable: "not held: it would not repay its storage and its fetch",
	AwaitsMiss:   "not held: it costs less to fetch when it is first requested",
	TooLarge:     "not held: it is larger than the store",
	OverBudget:   "not held: its order's rent budget does not reach it",
	BelowGas:     "not held: its order's holding would earn less than the gas it costs",
	Deferred:     "not held yet: unsettled holdings still take up its space",
	AtNeighbour:  "not held: a neighbour in the domain holds it",
	Evicted:      "not held: it gave way to a miss in this slot, or its fetch failed",
}

// Describe returns the reason in words.
func (r Reason) Describe() string { return descriptions[r] }

func (d *Decision) hold(reason Reason, orders []string) {
	d.Held, d.Bytes, d.Reason, d.Orders = true, d.Size, reason, orders
}

func (d *Decision) drop(reason Reason) { d.Held, d.Bytes, d.Reason, d.Orders = false, 0, reason, nil }

func (d *Decision) density() float64 { return d.Value / float64(max(d.Size, 1)) }
