// Package defaults has the prices and limits that hold unless somebody sets others. Each is given for
// an asset of 18 decimals, and money.Unit.Scale makes it the same part of a whole token in any other.
package defaults

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// An order's terms.
var (
	Deposit         = money.New(1e15)
	RentPerGB       = money.New(1e14)
	PricePerGB      = money.New(1e15)
	PricePerRequest = money.New(1e9)
	DeliveryBudget  = money.New(1e18)
)

// An edge's limits.
var (
	MaxUnsettled = money.New(1e18)
	MaxDeposit   = money.New(1e17)
	MinPrice     = money.New(1e12)
	MinRent      = money.New(1e9)
)

// LeastCancelled is the rent above which a provider cancels a lapsed holding, if it does not know what gas costs in its token.
var LeastCancelled = money.New(1e16)

// Cooperation between edges.
var (
	Stake        = money.New(1e16)
	SharePrice   = money.New(2e14)
	MaxPeerPrice = money.New(5e14)
	MaxTrade     = money.New(1e16)
	DomainPrice  = money.New(1e14)
)

// leastRequestDecimals is the fewest decimals at which a token's smallest unit is a fair price for a
// request. In a coarser one, requests are free by default and only bytes are paid.
const leastRequestDecimals = 6

// Prices is some of an order's terms. Nil leaves one to its default.
type Prices struct {
	Deposit *money.Amount `json:"deposit,omitempty"`
	// RentPerGB is for a slot, and RentPerGBMonth for 30 days. At most one may be set.
	RentPerGB       *money.Amount `json:"rent_per_gb,omitempty"`
	RentPerGBMonth  *money.Amount `json:"rent_per_gb_month,omitempty"`
	PricePerGB      *money.Amount `json:"price_per_gb,omitempty"`
	PricePerRequest *money.Amount `json:"price_per_request,omitempty"`
	// DeliveryBudget is what an order locks for deliveries.
	DeliveryBudget *money.Amount `json:"delivery_budget,omitempty"`
}

// Standard returns the prices of an order that sets none, at a provider that sets none.
func Standard(unit money.Unit) Prices {
	request := unit.Scale(PricePerRequest)
	if unit.Decimals < leastRequestDecimals && unit != money.SmallestUnit {
		request = money.Amount{}
	}
	return Prices{Deposit: new(unit.Scale(Deposit)), RentPerGB: new(unit.Scale(RentPerGB)), PricePerGB: new(unit.Scale(PricePerGB)),
		PricePerRequest: &request, DeliveryBudget: new(unit.Scale(DeliveryBudget))}
}

// PerSlot checks the prices, and returns them with a monthly rent turned into a slot's.
func (p Prices) PerSlot(schedule protocol.Schedule, unit money.Unit) (Prices, error) {
	for _, amount := range []*money.Amount{p.Deposit, p.RentPerGB, p.RentPerGBMonth, p.PricePerGB, p.PricePerRequest, p.DeliveryBudget} {
		if amount != nil && money.MaxTerm.Less(*amount) {
			return p, fmt.Errorf("%s is more than the contracts can hold, which is %s", unit.Format(*amount), unit.Format(money.MaxTerm))
		}
	}
	switch monthly := p.RentPerGBMonth; {
	case monthly == nil:
		return p, nil
	case p.RentPerGB != nil:
		return p, errors.New("give the rent for a GB either by the slot or by the month, not both")
	case !monthly.IsZero() && schedule.SlotRent(*monthly).IsZero():
		return p, fmt.Errorf("a month's rent of %s comes to nothing in a slot of %s: the least is %s",
			unit.Exact(*monthly), schedule.Length(), unit.Exact(schedule.MonthlyRent(money.New(1))))
	}
	p.RentPerGB, p.RentPerGBMonth = new(schedule.SlotRent(*p.RentPerGBMonth)), nil
	return p, nil
}

// Or takes from other what p leaves unset. Both must have their rent by the slot.
func (p Prices) Or(other Prices) Prices {
	return Prices{Deposit: cmp.Or(p.Deposit, other.Deposit), RentPerGB: cmp.Or(p.RentPerGB, other.RentPerGB), PricePerGB: cmp.Or(p.PricePerGB, other.PricePerGB),
		PricePerRequest: cmp.Or(p.PricePerRequest, other.PricePerRequest), DeliveryBudget: cmp.Or(p.DeliveryBudget, other.DeliveryBudget)}
}
