package provider

import (
	"cmp"
	"context"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// The routes in this file change nothing. Each returns the transactions that the wallet itself
// must send, each after the one before is mined. Asked again, they leave out a deposit or an
// approval that has been made meanwhile.

type planJSON struct {
	Steps []stepJSON  `json:"steps"`
	Order common.Hash `json:"order,omitzero"`
}

type stepJSON struct {
	Action      string       `json:"action"`
	Transaction unsignedJSON `json:"transaction"`
}

// unsignedJSON is the argument of eth_sendTransaction. Gas, fees and the nonce are the wallet's business.
type unsignedJSON struct {
	From    common.Address `json:"from"`
	To      common.Address `json:"to"`
	Data    hexutil.Bytes  `json:"data"`
	Value   *hexutil.Big   `json:"value"`
	ChainID hexutil.Uint64 `json:"chainId"`
}

func (p *provider) planDeposit(c *gin.Context) (any, error) {
	amount, err := readAmount(c)
	if err != nil {
		return nil, err
	}
	return p.plan(c, common.Hash{}, amount)
}

func (p *provider) planWithdrawal(c *gin.Context) (any, error) {
	amount, err := readAmount(c)
	if err != nil {
		return nil, err
	}
	return p.plan(c, common.Hash{}, money.Amount{}, p.Market.Calls().Withdraw(p.Signer.Wallet, amount))
}

func (p *provider) planAuthorization(c *gin.Context) (any, error) {
	limit, err := readAmount(c)
	if err != nil {
		return nil, err
	}
	return p.plan(c, common.Hash{}, money.Amount{}, p.Market.Calls().Authorize(p.Signer.Agent, limit))
}

func (p *provider) planRevocation(c *gin.Context) (any, error) {
	return p.plan(c, common.Hash{}, money.Amount{}, p.Market.Calls().Revoke(p.Signer.Agent))
}

func (p *provider) planGas(c *gin.Context) (any, error) {
	amount, err := readAmount(c)
	if err != nil {
		return nil, err
	}
	return p.plan(c, common.Hash{}, money.Amount{}, chain.Transfer(p.Signer.Agent, amount))
}

func (p *provider) planOrder(c *gin.Context) (any, error) {
	order, err := p.readOrder(c)
	if err != nil {
		return nil, err
	}
	// Without the service at work, the money would be locked for nothing.
	if status := p.agent().Status; status == "unauthorized" || status == "revoked" {
		return nil, refuse("no-agent", "the service's key %s is %s, so no edge could be hired", p.Signer.Agent, status)
	}
	if !p.Enrolled() {
		return nil, refuse("not-enrolled", "the service has not enrolled the wallet yet; its key %s needs coins for gas to do that", p.Signer.Agent)
	}
	id, call := p.opening(order)
	return p.planLocking(c, id, order.Rent.Plus(order.Delivery), call)
}

func (p *provider) planTopUp(c *gin.Context) (any, error) {
	order, more, err := p.readTopUp(c)
	if err != nil {
		return nil, err
	}
	if order.LastSlot < p.Market.Slot() {
		return nil, refuse("order-ended", "the order has ended")
	}
	return p.planLocking(c, order.ID, more.Rent.Plus(more.Delivery), p.Market.Calls().TopUp(order.ID, more.Rent, more.Delivery))
}

func (p *provider) planClosing(c *gin.Context) (any, error) {
	order, err := p.namedOrder(c)
	if err != nil {
		return nil, err
	}
	return p.plan(c, order.ID, money.Amount{}, p.Market.Calls().CloseOrder(order.ID))
}

// planLocking first deposits what the free balance lacks of the amount that a call locks.
func (p *provider) planLocking(c *gin.Context, order common.Hash, amount money.Amount, call chain.Call) (any, error) {
	balance, err := p.Market.Balance(c.Request.Context(), p.Chain, p.Signer.Wallet, nil)
	if err != nil {
		return nil, chainUnavailable(err)
	}
	return p.plan(c, order, amount.Minus(balance), call)
}

// plan puts a deposit, unless that is zero, before the calls.
func (p *provider) plan(c *gin.Context, order common.Hash, deposit money.Amount, calls ...chain.Call) (any, error) {
	ctx, cancel := context.WithTimeout(c.Request.Context(), 2*readTimeout)
	defer cancel()
	outside, err := p.outside(ctx)
	if err != nil {
		return nil, err
	}
	if outside.Asset.Less(deposit) {
		return nil, tooLittleMoney("the wallet holds %s and would have to deposit %s", outside.Asset, deposit)
	}
	depositing, err := p.depositing(ctx, deposit)
	if err != nil {
		return nil, chainUnavailable(err)
	}
	calls = append(depositing, calls...)
	if !calls[0].Value.Less(outside.Coins) {
		return nil, tooLittleMoney("the wallet would have no coins left for gas")
	}
	// The later calls depend on the first, so only that can be tried.
	if err := p.Chain.Try(ctx, p.Signer.Wallet, calls[0]); err != nil {
		revert, reverted := errors.AsType[*chain.Revert](err)
		switch {
		case !reverted:
			return nil, chainUnavailable(err)
		case revert.Name == "InsufficientBalance":
			return nil, problem.New(http.StatusPaymentRequired, "insufficient-funds", "%s", err)
		}
		return nil, refuse("contract-refused", "%s", err)
	}

	plan := planJSON{Order: order}
	for _, call := range calls {
		plan.Steps = append(plan.Steps, stepJSON{call.Name, unsignedJSON{p.Signer.Wallet, *call.To, call.Data, (*hexutil.Big)(call.Value.Big()), hexutil.Uint64(p.Market.ChainID)}})
	}
	return plan, nil
}

// depositing approves exactly the amount, never an open-ended sum.
func (p *provider) depositing(ctx context.Context, amount money.Amount) (calls []chain.Call, _ error) {
	if amount.IsZero() {
		return nil, nil
	}
	if !p.Market.Native() {
		approved, err := p.Market.Approved(ctx, p.Chain, p.Signer.Wallet)
		if err != nil {
			return nil, err
		}
		// Some tokens refuse to change an approval that is not zero.
		if approved.Less(amount) && !approved.IsZero() {
			reset := p.Market.Calls().Approve(money.Amount{})
			reset.Name = "reset approval"
			calls = append(calls, reset)
		}
		if approved.Less(amount) {
			calls = append(calls, p.Market.Calls().Approve(amount))
		}
	}
	return append(calls, p.Market.Calls().Deposit(p.Signer.Wallet, amount)), nil
}

// getTransaction calls a transaction mined only once the other routes show its effect.
func (p *provider) getTransaction(c *gin.Context) (any, error) {
	var hash common.Hash
	if hash.UnmarshalText([]byte(c.Param("hash"))) != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "%.100q is not a transaction's hash, which is 0x and 64 hex digits", c.Param("hash"))
	}
	ctx, cancel := context.WithTimeout(c.Request.Context(), readTimeout)
	defer cancel()
	progress, err := p.Chain.Progress(ctx, hash)
	if err = cmp.Or(err, p.Follower.SyncTo(ctx, progress.Block)); err != nil {
		return nil, chainUnavailable(err)
	}
	return progress, nil
}

// postQuote says what an order would cost. It needs neither money nor the chain.
func (p *provider) postQuote(c *gin.Context) (any, error) {
	order, err := p.readOrder(c)
	return struct {
		protocol.Terms
		budgets
		Slots       uint64       `json:"slots"`
		RentPerSlot money.Amount `json:"rent_per_slot"`
		Total       money.Amount `json:"total"`
	}{order.terms, order.budgets, order.slots, order.terms.Rent(order.terms.Size), order.Rent.Plus(order.Delivery)}, err
}

func readAmount(c *gin.Context) (money.Amount, error) {
	var request struct {
		Amount money.Amount `json:"amount"`
	}
	err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request)
	if err == nil && (request.Amount.IsZero() || money.MaxTerm.Less(request.Amount)) {
		err = problem.New(http.StatusBadRequest, "malformed-request", `"amount" must be from 1 to %s of the smallest unit`, money.MaxTerm)
	}
	return request.Amount, err
}

func tooLittleMoney(format string, args ...any) error {
	return problem.New(http.StatusPaymentRequired, "insufficient-funds", "too little money: "+format, args...)
}
