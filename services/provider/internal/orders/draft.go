package orders

import (
	"cmp"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Request opens an order. What it leaves out is the provider's, or else the default.
type Request struct {
	CID    string `json:"cid"`
	Access string `json:"access"`
	// The term is given in Slots, or in Term as a length of time such as "30d".
	Slots           *uint32        `json:"slots"`
	Term            string         `json:"term"`
	MaxEdges        uint16         `json:"max_edges"`
	DeadlineMs      uint32         `json:"deadline_ms"`
	Deposit         *money.Written `json:"deposit"`
	RentPerGB       *money.Written `json:"rent_per_gb"`
	RentPerGBMonth  *money.Written `json:"rent_per_gb_month"`
	PricePerGB      *money.Written `json:"price_per_gb"`
	PricePerRequest *money.Written `json:"price_per_request"`
	Bonus           *money.Written `json:"bonus"`
	Penalty         *money.Written `json:"penalty"`
	RentBudget      *money.Written `json:"rent_budget"`
	DeliveryBudget  *money.Written `json:"delivery_budget"`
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
	request := Request{Access: "subscribers", MaxEdges: a.maxEdges, DeadlineMs: 2000}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return Draft{}, err
	}
	slots, err := a.slotsOf(request)
	switch {
	case request.CID == "":
		return Draft{}, malformedOrder(`"cid" is required`)
	case request.Access != "public" && request.Access != "subscribers":
		return Draft{}, malformedOrder(`"access" must be "public" or "subscribers", not %.40q`, request.Access)
	case err != nil:
		return Draft{}, malformedOrder("%s", err)
	case slots == 0 || request.MaxEdges == 0 || request.MaxEdges > protocol.MaxEdges:
		return Draft{}, malformedOrder(`"slots" must be at least 1, and "max_edges" from 1 to %d`, protocol.MaxEdges)
	}
	entry, err := a.library.Available(request.CID)
	if err != nil {
		return Draft{}, err
	}
	draft := Draft{manifest: entry.Manifest.String(), slots: uint64(slots), terms: protocol.Terms{
		Root: entry.Catalogue.Root(), Size: entry.Catalogue.Size(), LastSlot: a.market.Slot() + protocol.Slot(slots),
		MaxEdges: request.MaxEdges, DeadlineMs: request.DeadlineMs, Public: request.Access == "public"}}
	err = a.price(&draft, request)
	return draft, err
}

func (a *API) slotsOf(request Request) (uint32, error) {
	switch {
	case request.Slots != nil && request.Term != "":
		return 0, errors.New(`give "slots" or "term", not both`)
	case request.Slots != nil:
		return *request.Slots, nil
	case request.Term != "":
		term, err := units.ParseTerm(request.Term)
		return a.market.SlotsIn(term), err
	}
	return max(48, 24*3600/a.market.SlotSeconds), nil
}

// price gives a draft the amounts of its request, or else the provider's, or else the defaults.
func (a *API) price(draft *Draft, request Request) error {
	unit := a.market.Unit()
	if !unit.Known() {
		return problem.New(http.StatusServiceUnavailable, "chain-unavailable", "nothing was sent: %s", money.ErrUnknownUnit)
	}
	amounts := amountReader{unit: unit}
	prices, err := defaults.Prices{
		Deposit: amounts.read("deposit", request.Deposit), DeliveryBudget: amounts.read("delivery_budget", request.DeliveryBudget),
		RentPerGB: amounts.read("rent_per_gb", request.RentPerGB), RentPerGBMonth: amounts.read("rent_per_gb_month", request.RentPerGBMonth),
		PricePerGB: amounts.read("price_per_gb", request.PricePerGB), PricePerRequest: amounts.read("price_per_request", request.PricePerRequest),
	}.PerSlot(a.market.Schedule, unit)
	if err != nil {
		return cmp.Or(amounts.err, malformedOrder("%s", err))
	}
	prices = prices.Or(a.prices).Or(defaults.Standard(unit))
	terms := &draft.terms
	terms.Deposit, terms.RentPerGB, terms.PricePerGB, terms.PricePerRequest = *prices.Deposit, *prices.RentPerGB, *prices.PricePerGB, *prices.PricePerRequest
	terms.Bonus = *cmp.Or(amounts.read("bonus", request.Bonus), new(terms.PricePerRequest.Over(5)))
	terms.Penalty = *cmp.Or(amounts.read("penalty", request.Penalty), new(terms.PricePerRequest.Over(2)))

	// By default the rent budget lets every seat hold everything for the whole term. It is rounded up
	// once, since a small order's rent for one slot can be less than the smallest unit.
	seat, rest := protocol.Round(terms.UnroundedRent(terms.Size).Times(draft.slots))
	if !rest.IsZero() {
		seat = seat.Plus(money.New(1))
	}
	draft.Budgets = Budgets{*cmp.Or(amounts.read("rent_budget", request.RentBudget), new(seat.Times(uint64(terms.MaxEdges)))), *prices.DeliveryBudget}
	if amounts.check("rent_budget", draft.Rent); amounts.err == nil && terms.PricePerRequest.Less(terms.Penalty) {
		return malformedOrder(`"penalty" must not exceed "price_per_request"`)
	}
	return amounts.err
}

// ReadTopUp checks a request to add money to the order that the route names.
func (a *API) ReadTopUp(c *gin.Context) (order ledger.Order, more Budgets, err error) {
	if order, err = a.orders.Named(c); err != nil {
		return order, more, err
	}
	var request struct {
		Rent     money.Written `json:"rent_budget"`
		Delivery money.Written `json:"delivery_budget"`
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return order, more, err
	}
	if request.Rent.IsZero() && request.Delivery.IsZero() {
		return order, more, malformedOrder(`give "rent_budget" or "delivery_budget" to add`)
	}
	amounts := amountReader{unit: a.market.Unit()}
	more = Budgets{*amounts.read("rent_budget", &request.Rent), *amounts.read("delivery_budget", &request.Delivery)}
	return order, more, amounts.err
}

// amountReader reads a request's amounts in the asset's unit, and keeps the first failure.
type amountReader struct {
	unit money.Unit
	err  error
}

// read returns nil for a field that was left out.
func (r *amountReader) read(field string, written *money.Written) *money.Amount {
	if written == nil {
		return nil
	}
	amount, err := written.In(r.unit)
	if err != nil && r.err == nil {
		r.err = malformedOrder("%q: %s", field, err)
	}
	r.check(field, amount)
	return &amount
}

func (r *amountReader) check(field string, amount money.Amount) {
	if money.MaxTerm.Less(amount) && r.err == nil {
		r.err = malformedOrder("%q is more than the contracts can hold, which is %s", field, r.unit.Exact(money.MaxTerm))
	}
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
		Slots          uint64       `json:"slots"`
		RentPerSlot    money.Amount `json:"rent_per_slot"`
		RentPerGBMonth money.Amount `json:"rent_per_gb_month"`
		Total          money.Amount `json:"total"`
	}{order.terms, order.Budgets, order.slots, order.terms.Rent(order.terms.Size), a.market.MonthlyRent(order.terms.RentPerGB), order.Rent.Plus(order.Delivery)}, err
}
