package cache

import (
	"math"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/system/units"
)

// askingMargin keeps a rent that the edge has named good while the price of gas moves a little.
const askingMargin = 1.25

// unheldReasons words the planner's reasons for a provider.
var unheldReasons = map[placement.Reason]string{
	placement.BelowGas:     "its rent would not pay for the gas that it adds",
	placement.Unprofitable: "its rent would not pay for storing and fetching it",
	placement.Outbid:       "the store is full of content that earns more",
	placement.TooLarge:     "its files are larger than the store",
	placement.OverBudget:   "its rent budget does not pay for a slot",
	placement.Deferred:     "unsettled holdings still take up the room that it needs",
}

// Unheld says why the edge's plan holds nothing of an order, with the rent at which it would if there is one.
// It is safe for concurrent use.
func (p *Planning) Unheld(order common.Hash) (_ protocol.Refusal, unheld bool) {
	slot, coordinated := p.cache.Planned()
	if coordinated {
		return protocol.Refusal{Order: order, Serves: true, Reason: "the coordinator of its domain has not placed it there"}, len(p.cache.Holding(order, slot)) == 0
	}
	refusal, unheld := (*p.unheld.Load())[order]
	return refusal, unheld
}

// explain notes what Unheld is to say of a plan of the edge's own.
func (p *Planning) explain(request placement.Request, plan *placement.Plan) {
	refusals, head := map[common.Hash]protocol.Refusal{}, p.market.Head()
	unheld := p.settings.UnheldOrders(request, plan)
	for _, terms := range request.Orders {
		u, found := unheld[terms.ID]
		order, open := head.Orders[common.HexToHash(terms.ID)]
		// Until gas has a price, the planner takes it to be beyond any rent.
		if !found || !open || p.costsVersion == 0 {
			continue
		}
		refusal := protocol.Refusal{Order: order.ID, Serves: true, Reason: unheldReasons[u.Reason]}
		if refusal.Reason == "" {
			refusal.Reason = "the edge fetches it only when it is asked for"
		}
		if u.Priced {
			refusal.RentPerGB = p.askingRent(order, u)
		}
		refusals[order.ID] = refusal
	}
	p.unheld.Store(&refusals)
}

// askingRent returns the rent for a GB and a slot at which the edge would hold an order's content. Terms
// never change, so the gas is that of a new order with the same end, which shares a transaction with no other.
func (p *Planning) askingRent(order ledger.Order, u placement.Unheld) money.Amount {
	var bytes, room float64
	for _, item := range p.orders.ByID[order.ID].Catalogue.Items {
		bytes, room = bytes+float64(item.Size), room+float64(p.cache.store.RoomFor(item))
	}
	order.ID = common.Hash{}
	gas := p.costs.Costs([]ledger.Order{order})[order.ID].Float()
	// The planner goes by room on disk, and the order pays for bytes of content.
	rent := askingMargin * (u.RentPerGB + gas*float64(units.GB)/float64(u.Bytes)) * room / bytes
	if !(rent > order.RentPerGB.Float() && rent < money.MaxTerm.Float()/2) {
		return money.Amount{}
	}
	return roundUp(rent)
}

// roundUp returns a whole amount with two significant digits.
func roundUp(amount float64) money.Amount {
	zeros := max(0, int(math.Log10(amount))-1)
	scale := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(zeros)), nil)
	return money.FromBig(scale).Times(uint64(math.Ceil(amount / math.Pow10(zeros))))
}
