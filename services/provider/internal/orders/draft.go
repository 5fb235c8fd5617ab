package orders

import (
	"cmp"
	"maps"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Request opens an order. The default prices suit an asset with 18 decimals.
type Request struct {
	CID             string        `json:"cid"`
	Access          string        `json:"access"`
	Slots           uint32        `json:"slots"`
	MaxEdges        uint16        `json:"max_edges"`
	DeadlineMs      uint32        `json:"deadline_ms"`
	Deposit         money.Amount  `json:"deposit"`
	RentPerGB       money.Amount  `json:"rent_per_gb"`
	PricePerGB      money.Amount  `json:"price_per_gb"`
	PricePerRequest money.Amount  `json:"price_per_request"`
	Bonus           *money.Amount `json:"bonus"`
	Penalty         *money.Amount `json:"penalty"`
	RentBudget      *money.Amount `json:"rent_budget"`
	DeliveryBudget  money.Amount  `json:"delivery_budget"`
}

// Budgets is money for an order.
type Budgets struct {
	Rent     money.Amount `json:"rent_budget"`
	Delivery money.Amount `json:"delivery_budget"`
}

// Draft is an order that has been checked and not opened.
type Draft struct {
	Budgets
	terms    protocol.Terms
	manifest string
	slots    uint64
}

// OpeningCall returns the call that opens a draft, and the id that the order will have.
func (a *API) OpeningCall(order Draft) (id common.Hash, _ chain.Call) {
	salt := protocol.RandomHash()
	return protocol.OrderID(a.orders.wallet, salt, order.manifest, order.terms), a.market.Calls().OpenOrder(a.orders.wallet, salt, order.manifest, order.terms, order.Rent, order.Delivery)
}

// ReadDraft checks a request for a new order, and fills in its defaults.
func (a *API) ReadDraft(c *gin.Context) (Draft, error) {
	request := Request{
		Access: "subscribers", Slots: max(48, 24*3600/a.market.SlotSeconds), MaxEdges: a.maxEdges, DeadlineMs: 2000,
		Deposit: money.New(1e15), RentPerGB: money.New(1e14), PricePerGB: money.New(1e15), PricePerRequest: money.New(1e9), DeliveryBudget: money.New(1e18),
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return Draft{}, err
	}
	switch {
	case request.CID == "":
		return Draft{}, malformedOrder(`"cid" is required`)
	case request.Access != "public" && request.Access != "subscribers":
		return Draft{}, malformedOrder(`"access" must be "public" or "subscribers", not %.40q`, request.Access)
	case request.Slots == 0 || request.MaxEdges == 0 || request.MaxEdges > protocol.MaxEdges:
		return Draft{}, malformedOrder(`"slots" must be at least 1, and "max_edges" from 1 to %d`, protocol.MaxEdges)
	}
	entry, err := a.library.Available(request.CID)
	if err != nil {
		return Draft{}, err
	}
	terms := protocol.Terms{
		Root: entry.Catalogue.Root(), Size: entry.Catalogue.Size(), LastSlot: a.market.Slot() + protocol.Slot(request.Slots),
		MaxEdges: request.MaxEdges, DeadlineMs: request.DeadlineMs, Public: request.Access == "public", Deposit: request.Deposit,
		RentPerGB: request.RentPerGB, PricePerGB: request.PricePerGB, PricePerRequest: request.PricePerRequest,
		Bonus: *cmp.Or(request.Bonus, new(request.PricePerRequest.Over(5))), Penalty: *cmp.Or(request.Penalty, new(request.PricePerRequest.Over(2))),
	}
	// By default the rent budget lets every seat hold everything for the whole term.
	rent := *cmp.Or(request.RentBudget, new(terms.Rent(terms.Size).Times(uint64(terms.MaxEdges)*uint64(request.Slots))))
	if err := checkAmounts(map[string]money.Amount{"deposit": terms.Deposit, "rent_per_gb": terms.RentPerGB, "price_per_gb": terms.PricePerGB,
		"price_per_request": terms.PricePerRequest, "bonus": terms.Bonus, "rent_budget": rent, "delivery_budget": request.DeliveryBudget}); err != nil {
		return Draft{}, err
	}
	if terms.PricePerRequest.Less(terms.Penalty) {
		return Draft{}, malformedOrder(`"penalty" must not exceed "price_per_request"`)
	}
	return Draft{Budgets{rent, request.DeliveryBudget}, terms, entry.Manifest.String(), uint64(request.Slots)}, nil
}

// ReadTopUp checks a request to add money to the order that the route names.
func (a *API) ReadTopUp(c *gin.Context) (order ledger.Order, more Budgets, err error) {
	if order, err = a.orders.Named(c); err != nil {
		return order, more, err
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &more); err != nil {
		return order, more, err
	}
	if more == (Budgets{}) {
		return order, more, malformedOrder(`give "rent_budget" or "delivery_budget" to add`)
	}
	return order, more, checkAmounts(map[string]money.Amount{"rent_budget": more.Rent, "delivery_budget": more.Delivery})
}

func checkAmounts(amounts map[string]money.Amount) error {
	for _, name := range slices.Sorted(maps.Keys(amounts)) {
		if money.MaxTerm.Less(amounts[name]) {
			return malformedOrder("%q is more than the contracts can hold, which is %s", name, money.MaxTerm)
		}
	}
	return nil
}

func malformedOrder(format string, args ...any) error {
	return problem.New(http.StatusBadRequest, "malformed-order", format, args...)
}

// PostQuote says what an order would cost. It needs neither money nor the chain.
func (a *API) PostQuote(c *gin.Context) (any, error) {
	order, err := a.ReadDraft(c)
	return struct {
		protocol.Terms
		Budgets
		Slots       uint64       `json:"slots"`
		RentPerSlot money.Amount `json:"rent_per_slot"`
		Total       money.Amount `json:"total"`
	}{order.terms, order.Budgets, order.slots, order.terms.Rent(order.terms.Size), order.Rent.Plus(order.Delivery)}, err
}
