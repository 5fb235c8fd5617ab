package orders

import (
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// OrderJSON is an order as the API shows it.
type OrderJSON struct {
	ID       common.Hash `json:"id"`
	CID      string      `json:"cid"`
	Name     string      `json:"name,omitempty"`
	Manifest string      `json:"manifest"`
	Access   string      `json:"access"`
	Status   string      `json:"status"`
	protocol.Terms
	EndsAt         time.Time    `json:"ends_at"`
	RefundAt       time.Time    `json:"refund_at"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
	RentPaid       money.Amount `json:"rent_paid"`
	DeliveryPaid   money.Amount `json:"delivery_paid"`
	Earnings
	Tx       common.Hash   `json:"tx"`
	Edges    []EdgeJSON    `json:"edges"`
	Refusals []RefusalJSON `json:"refusals"`
	// Warnings says what is about to run out.
	Warnings []string `json:"warnings"`
}

// Earnings is what edges have of one order or of all.
type Earnings struct {
	// Earned is what they have been paid, and what signed balances owe them.
	Earned money.Amount `json:"earned"`
	// Secured is what leases hold in reserve for them, earned or not.
	Secured money.Amount `json:"secured"`
	// Redeemed is what the contracts have paid them.
	Redeemed money.Amount `json:"redeemed"`
}

func earningsOf(order ledger.Order, owed protocol.ByKind) Earnings {
	return Earnings{order.Paid.Plus(owed).Sum(), order.Reserved.Sum(), order.Paid.Sum()}
}

// Earnings adds up those of all orders.
func (a *API) Earnings() (sum Earnings) {
	for _, order := range a.orders.All() {
		one := earningsOf(order, a.work.Owed(order.ID))
		sum = Earnings{sum.Earned.Plus(one.Earned), sum.Secured.Plus(one.Secured), sum.Redeemed.Plus(one.Redeemed)}
	}
	return sum
}

// EdgeJSON is an edge's work in this slot and the next.
type EdgeJSON struct {
	Address  common.Address `json:"address"`
	URL      string         `json:"url"`
	Holds    uint64         `json:"holds"`
	Fetching bool           `json:"fetching"`
	Delivers bool           `json:"delivers"`
	Declined string         `json:"declined,omitempty"`
}

// ListOrders answers with a page of the orders, oldest first.
func (a *API) ListOrders(c *gin.Context) (any, error) {
	orders, next, err := web.Page(c.Request, a.orders.All(), func(order ledger.Order) string { return order.ID.Hex() })
	described := make([]OrderJSON, len(orders))
	for i, order := range orders {
		described[i] = a.describe(order)
	}
	return struct {
		Orders []OrderJSON `json:"orders"`
		Next   string      `json:"next,omitempty"`
	}{described, next}, err
}

// GetOrder answers with one order.
func (a *API) GetOrder(c *gin.Context) (any, error) {
	order, err := a.orders.Named(c)
	if err != nil {
		return nil, err
	}
	return a.describe(order), nil
}

func (a *API) describe(order ledger.Order) OrderJSON {
	owed := a.work.Owed(order.ID)
	described := OrderJSON{
		ID: order.ID, Manifest: order.Manifest, Access: "subscribers", Status: "open", Terms: order.Terms, Tx: order.Tx,
		EndsAt: a.market.Start(order.LastSlot + 1).UTC(), RefundAt: a.market.Deadline(order.LastSlot).UTC(),
		RentBudget: order.Left(protocol.Holding).Minus(owed[protocol.Holding]), DeliveryBudget: order.Left(protocol.Task).Minus(owed[protocol.Task]),
		Earnings: earningsOf(order, owed),
		RentPaid: order.Paid[protocol.Holding], DeliveryPaid: order.Paid[protocol.Task], Edges: a.work.Edges(order.ID),
	}
	if entry, found := a.library.ByManifest(order.Manifest); found {
		described.CID, described.Name = entry.Catalogue.Content.String(), entry.Name
	}
	if order.Public {
		described.Access = "public"
	}
	switch {
	case order.Swept:
		described.Status = "refunded"
	case order.LastSlot < a.market.Slot():
		described.Status = "ended"
	case order.Closed:
		described.Status = "closing"
	}
	described.Refusals, described.Warnings = a.refusalsOf(order, described.Edges), a.warnings(described, owed)
	return described
}
