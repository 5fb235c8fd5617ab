package provider

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// transactTimeout is how long a request waits for its transaction.
const transactTimeout = 2 * time.Minute

// orderRequest opens an order. The default prices suit an asset with 18 decimals.
type orderRequest struct {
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

// budgets is money for an order.
type budgets struct {
	Rent     money.Amount `json:"rent_budget"`
	Delivery money.Amount `json:"delivery_budget"`
}

// draft is an order that has been checked and not opened.
type draft struct {
	budgets
	terms    protocol.Terms
	manifest string
	slots    uint64
}

func (p *provider) postOrder(c *gin.Context, intent *chain.Intent) (any, error) {
	order, err := p.readOrder(c)
	if err != nil {
		return nil, err
	}
	id, call := p.opening(order)
	return p.transactOn(c, intent, id, call)
}

func (p *provider) opening(order draft) (id common.Hash, _ chain.Call) {
	salt := randomHash()
	return protocol.OrderID(p.Signer.Wallet, salt, order.manifest, order.terms), p.Market.Calls().OpenOrder(p.Signer.Wallet, salt, order.manifest, order.terms, order.Rent, order.Delivery)
}

func (p *provider) readOrder(c *gin.Context) (draft, error) {
	request := orderRequest{
		Access: "subscribers", Slots: max(48, 24*3600/p.Market.SlotSeconds), MaxEdges: p.config.MaxEdges, DeadlineMs: 2000,
		Deposit: money.New(1e15), RentPerGB: money.New(1e14), PricePerGB: money.New(1e15), PricePerRequest: money.New(1e9), DeliveryBudget: money.New(1e18),
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return draft{}, err
	}
	switch {
	case request.CID == "":
		return draft{}, malformedOrder(`"cid" is required`)
	case request.Access != "public" && request.Access != "subscribers":
		return draft{}, malformedOrder(`"access" must be "public" or "subscribers", not %.40q`, request.Access)
	case request.Slots == 0 || request.MaxEdges == 0 || request.MaxEdges > protocol.MaxEdges:
		return draft{}, malformedOrder(`"slots" must be at least 1, and "max_edges" from 1 to %d`, protocol.MaxEdges)
	}
	pub, err := p.available(request.CID)
	if err != nil {
		return draft{}, err
	}
	terms := protocol.Terms{
		Root: pub.catalogue.Root(), Size: pub.catalogue.Size(), LastSlot: p.Market.Slot() + protocol.Slot(request.Slots),
		MaxEdges: request.MaxEdges, DeadlineMs: request.DeadlineMs, Public: request.Access == "public", Deposit: request.Deposit,
		RentPerGB: request.RentPerGB, PricePerGB: request.PricePerGB, PricePerRequest: request.PricePerRequest,
		Bonus: *cmp.Or(request.Bonus, new(request.PricePerRequest.Over(5))), Penalty: *cmp.Or(request.Penalty, new(request.PricePerRequest.Over(2))),
	}
	// By default the rent budget lets every seat hold everything for the whole term.
	rent := *cmp.Or(request.RentBudget, new(terms.Rent(terms.Size).Times(uint64(terms.MaxEdges)*uint64(request.Slots))))
	if err := checkAmounts(map[string]money.Amount{"deposit": terms.Deposit, "rent_per_gb": terms.RentPerGB, "price_per_gb": terms.PricePerGB,
		"price_per_request": terms.PricePerRequest, "bonus": terms.Bonus, "rent_budget": rent, "delivery_budget": request.DeliveryBudget}); err != nil {
		return draft{}, err
	}
	if terms.PricePerRequest.Less(terms.Penalty) {
		return draft{}, malformedOrder(`"penalty" must not exceed "price_per_request"`)
	}
	return draft{budgets{rent, request.DeliveryBudget}, terms, pub.Manifest.String(), uint64(request.Slots)}, nil
}

func (p *provider) topUpOrder(c *gin.Context, intent *chain.Intent) (any, error) {
	order, more, err := p.readTopUp(c)
	if err != nil {
		return nil, err
	}
	return p.transactOn(c, intent, order.ID, p.Market.Calls().TopUp(order.ID, more.Rent, more.Delivery))
}

func (p *provider) readTopUp(c *gin.Context) (order ledger.Order, more budgets, err error) {
	if order, err = p.namedOrder(c); err != nil {
		return order, more, err
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &more); err != nil {
		return order, more, err
	}
	if more == (budgets{}) {
		return order, more, malformedOrder(`give "rent_budget" or "delivery_budget" to add`)
	}
	return order, more, checkAmounts(map[string]money.Amount{"rent_budget": more.Rent, "delivery_budget": more.Delivery})
}

func (p *provider) closeOrder(c *gin.Context, intent *chain.Intent) (any, error) {
	order, err := p.namedOrder(c)
	if err != nil {
		return nil, err
	}
	if order.LastSlot <= p.Market.Slot()+1 {
		return p.describe(order), nil
	}
	return p.transactOn(c, intent, order.ID, p.Market.Calls().CloseOrder(order.ID))
}

// transactOn makes a call and returns the order as it then stands.
func (p *provider) transactOn(c *gin.Context, intent *chain.Intent, id common.Hash, call chain.Call) (any, error) {
	ctx, cancel := context.WithTimeout(c.Request.Context(), transactTimeout)
	defer cancel()
	if call.Intent = intent; intent != nil {
		intent.Order = id
	}
	err := p.Transact(ctx, call)
	if err == nil {
		return p.changedOrder(c, id)
	}
	revert, reverted := errors.AsType[*chain.Revert](err)
	switch {
	case errors.Is(err, chain.ErrPending):
		return nil, transactionPending(id)
	case errors.Is(err, chain.ErrNoGas), reverted && (revert.Name == "InsufficientBalance" || revert.Name == "CapExceeded"):
		return nil, problem.New(http.StatusPaymentRequired, "insufficient-funds", "%s", err)
	case reverted && revert.Name == "BadTerms":
		return nil, malformedOrder("%s", err)
	case reverted:
		return nil, refuse("contract-refused", "%s", err)
	}
	return nil, problem.New(http.StatusServiceUnavailable, "chain-unavailable", "nothing was sent: %s", err)
}

func (p *provider) changedOrder(c *gin.Context, id common.Hash) (any, error) {
	order, found := p.Market.Head().Orders[id]
	if !found {
		return nil, transactionPending(id) // a reorganisation has undone it, and it is being sent again
	}
	c.Header("Location", "/v1/orders/"+id.Hex())
	return p.describe(order), nil
}

func transactionPending(order common.Hash) error {
	return problem.New(http.StatusGatewayTimeout, "transaction-pending", "%s: watch the order %s, and repeat the request only under the same %s",
		chain.ErrPending, order, protocol.IdempotencyHeader)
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

// orders returns the provider's orders, oldest first.
func (p *provider) orders() (orders []ledger.Order) {
	for _, order := range p.Market.Head().Orders {
		if order.Provider == p.Signer.Wallet {
			orders = append(orders, order)
		}
	}
	slices.SortFunc(orders, func(a, b ledger.Order) int { return cmp.Or(cmp.Compare(a.Block, b.Block), a.ID.Cmp(b.ID)) })
	return orders
}

func (p *provider) namedOrder(c *gin.Context) (ledger.Order, error) {
	var id common.Hash
	if id.UnmarshalText([]byte(c.Param("id"))) != nil {
		return ledger.Order{}, problem.New(http.StatusNotFound, "unknown-order", "%.100q is not an order's id, which is 0x and 64 hex digits", c.Param("id"))
	}
	return p.order(id)
}

func (p *provider) order(id common.Hash) (ledger.Order, error) {
	order, found := p.Market.Head().Orders[id]
	if !found || order.Provider != p.Signer.Wallet {
		return order, problem.New(http.StatusNotFound, "unknown-order", "this provider has no order %s", id)
	}
	return order, nil
}

// contentOf returns an order with its content. A wallet can open an order without the service, so
// the service may not have it.
func (p *provider) contentOf(id common.Hash) (ledger.Order, publication, error) {
	order, err := p.order(id)
	if err != nil {
		return order, publication{}, err
	}
	pub, found := p.library.describedBy(order.Manifest)
	if !found || pub.catalogue.Root() != order.Root {
		return order, pub, problem.New(http.StatusNotFound, "unknown-content", "the provider does not have the content of order %s", id)
	}
	return order, pub, nil
}
