package orders

import (
	"context"
	"errors"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
)

// Work tells what edges do for an order.
type Work interface {
	// Edges returns the edges that have pacts for the present slot or the next.
	Edges(order common.Hash) []EdgeJSON
	// Owed returns what edges have earned by signed balances, and have not redeemed.
	Owed(order common.Hash) protocol.ByKind
	// Unfinished reports whether any of the order's pacts may still have to be checked.
	Unfinished(order common.Hash) bool
}

// Chain is how the API changes orders.
type Chain struct {
	Transact market.Transact
	// Sender remembers the transactions of idempotency keys, and Follower waits for their blocks.
	Sender   *chain.Sender
	Follower *chain.Follower
}

// API opens, changes and shows orders, with the service's own key.
type API struct {
	market   *market.View
	orders   *Index
	library  *library.Library
	work     Work
	transact market.Transact
	sender   *chain.Sender
	follower *chain.Follower
	maxEdges uint16
	prices   defaults.Prices
	refusals heardRefusals

	// keysInUse has the idempotency keys of the requests under way.
	keysInUse sync.Map
	// keysForgottenAt belongs to the loop that calls ForgetKeys.
	keysForgottenAt time.Time
}

// NewAPI returns an API whose orders have maxEdges seats and these prices, with rent by the slot, unless a request says otherwise.
func NewAPI(index *Index, work Work, on Chain, maxEdges uint16, prices defaults.Prices) *API {
	return &API{market: index.market, orders: index, library: index.library, work: work,
		transact: on.Transact, sender: on.Sender, follower: on.Follower, maxEdges: maxEdges, prices: prices,
		refusals: heardRefusals{byOrder: map[common.Hash]map[common.Address]heardRefusal{}}}
}

// transactTimeout is how long a request waits for its transaction.
const transactTimeout = 2 * time.Minute

// PostOrder opens an order.
func (a *API) PostOrder(c *gin.Context, intent *chain.Intent) (any, error) {
	order, err := a.ReadDraft(c)
	if err != nil {
		return nil, err
	}
	id, call := a.OpeningCall(order)
	return a.transactOn(c, intent, id, call)
}

// PostTopUp adds to an order's budgets.
func (a *API) PostTopUp(c *gin.Context, intent *chain.Intent) (any, error) {
	order, more, err := a.ReadTopUp(c)
	if err != nil {
		return nil, err
	}
	return a.transactOn(c, intent, order.ID, a.market.Calls().TopUp(order.ID, more.Rent, more.Delivery))
}

// PostClose ends an order with the next slot.
func (a *API) PostClose(c *gin.Context, intent *chain.Intent) (any, error) {
	order, err := a.orders.Named(c)
	if err != nil {
		return nil, err
	}
	if order.LastSlot <= a.market.Slot()+1 {
		return a.describe(order), nil
	}
	return a.transactOn(c, intent, order.ID, a.market.Calls().CloseOrder(order.ID))
}

// transactOn makes a call and returns the order as it then stands.
func (a *API) transactOn(c *gin.Context, intent *chain.Intent, id common.Hash, call chain.Call) (any, error) {
	ctx, cancel := context.WithTimeout(c.Request.Context(), transactTimeout)
	defer cancel()
	if call.Intent = intent; intent != nil {
		intent.Order = id
	}
	err := a.transact(ctx, call)
	if err == nil {
		return a.changedOrder(c, id)
	}
	revert, reverted := errors.AsType[*chain.Revert](err)
	switch {
	case errors.Is(err, chain.ErrPending):
		return nil, transactionPending(id)
	case errors.Is(err, chain.ErrNoGas), reverted && (revert.Name == "InsufficientBalance" || revert.Name == "CapExceeded"):
		return nil, problem.New(http.StatusPaymentRequired, "insufficient-funds", "%s", chain.Describe(err, a.market.Unit()))
	case reverted && revert.Name == "BadTerms":
		return nil, malformedOrder("%s", err)
	case reverted:
		return nil, problem.New(http.StatusConflict, "contract-refused", "%s", chain.Describe(err, a.market.Unit()))
	}
	return nil, problem.New(http.StatusServiceUnavailable, "chain-unavailable", "nothing was sent: %s", err).Because(err)
}

func (a *API) changedOrder(c *gin.Context, id common.Hash) (any, error) {
	order, found := a.market.Head().Orders[id]
	if !found {
		return nil, transactionPending(id) // a reorganisation has undone it, and it is being sent again
	}
	c.Header("Location", "/v1/orders/"+id.Hex())
	return a.describe(order), nil
}

func transactionPending(order common.Hash) error {
	return problem.New(http.StatusGatewayTimeout, "transaction-pending", "%s: watch the order %s, and repeat the request only under the same %s",
		chain.ErrPending, order, protocol.IdempotencyHeader)
}

// RemoveWithdrawn closes the orders of withdrawn content, and deletes it once no claim is left to check against it.
func (a *API) RemoveWithdrawn(ctx context.Context) error {
	for _, entry := range a.library.All() {
		if !entry.Withdrawn {
			continue
		}
		needed := false
		for _, order := range a.orders.Of(entry) {
			if order.LastSlot > a.market.Slot()+1 {
				if err := a.transact(ctx, a.market.Calls().CloseOrder(order.ID)); err != nil {
					return err
				}
			}
			needed = needed || a.work.Unfinished(order.ID)
		}
		if !needed {
			if err := a.library.Remove(ctx, entry); err != nil {
				return err
			}
		}
	}
	return nil
}
