package wallet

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
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// The routes in this file change nothing. Each returns the transactions that the wallet itself
// must send, each after the one before is mined. Asked again, they leave out a deposit or an
// approval that has been made meanwhile.

// StepsJSON lists the transactions that a wallet must send.
type StepsJSON struct {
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

// PostDeposit moves money into the market.
func (a *API) PostDeposit(c *gin.Context) (any, error) {
	amount, err := readAmount(c, a.market.Unit())
	if err != nil {
		return nil, err
	}
	return a.steps(c, common.Hash{}, amount)
}

// PostWithdraw takes money out of the free balance.
func (a *API) PostWithdraw(c *gin.Context) (any, error) {
	amount, err := readAmount(c, a.market.Unit())
	if err != nil {
		return nil, err
	}
	return a.steps(c, common.Hash{}, money.Amount{}, a.market.Calls().Withdraw(a.signer.Wallet, amount))
}

// PostAuthorize makes the service's key the wallet's agent, or raises its cap.
func (a *API) PostAuthorize(c *gin.Context) (any, error) {
	limit, err := readAmount(c, a.market.Unit())
	if err != nil {
		return nil, err
	}
	return a.steps(c, common.Hash{}, money.Amount{}, a.market.Calls().Authorize(a.signer.Agent, limit))
}

// PostRevoke ends the service's key as an agent.
func (a *API) PostRevoke(c *gin.Context) (any, error) {
	return a.steps(c, common.Hash{}, money.Amount{}, a.market.Calls().Revoke(a.signer.Agent))
}

// PostFundAgent sends the service's key coins for gas.
func (a *API) PostFundAgent(c *gin.Context) (any, error) {
	amount, err := readAmount(c, chain.Coin(a.market.ChainID))
	if err != nil {
		return nil, err
	}
	return a.steps(c, common.Hash{}, money.Amount{}, chain.Transfer(a.signer.Agent, amount))
}

// PostOrder opens an order.
func (a *API) PostOrder(c *gin.Context) (any, error) {
	order, err := a.drafts.ReadDraft(c)
	if err != nil {
		return nil, err
	}
	// Without the service at work, the money would be locked for nothing.
	if status := a.agent().Status; status == "unauthorized" || status == "revoked" {
		return nil, problem.New(http.StatusConflict, "no-agent", "the service's key %s is %s, so no edge could be hired", a.signer.Agent, status)
	}
	if !a.condition.Enrolled() {
		return nil, problem.New(http.StatusConflict, "not-enrolled", "the service has not enrolled the wallet yet; its key %s needs coins for gas to do that", a.signer.Agent)
	}
	id, call := a.drafts.OpeningCall(order)
	return a.stepsToLock(c, id, order.Rent.Plus(order.Delivery), call)
}

// PostTopUp adds to an order's budgets.
func (a *API) PostTopUp(c *gin.Context) (any, error) {
	order, more, err := a.drafts.ReadTopUp(c)
	if err != nil {
		return nil, err
	}
	if order.LastSlot < a.market.Slot() {
		return nil, problem.New(http.StatusConflict, "order-ended", "the order has ended")
	}
	return a.stepsToLock(c, order.ID, more.Rent.Plus(more.Delivery), a.market.Calls().TopUp(order.ID, more.Rent, more.Delivery))
}

// PostClose ends an order with the next slot.
func (a *API) PostClose(c *gin.Context) (any, error) {
	order, err := a.orders.Named(c)
	if err != nil {
		return nil, err
	}
	return a.steps(c, order.ID, money.Amount{}, a.market.Calls().CloseOrder(order.ID))
}

// stepsToLock first deposits what the free balance lacks of the amount that a call locks.
func (a *API) stepsToLock(c *gin.Context, order common.Hash, amount money.Amount, call chain.Call) (any, error) {
	balance, err := a.market.Balance(c.Request.Context(), a.chain, a.signer.Wallet, nil)
	if err != nil {
		return nil, chainUnavailable(err)
	}
	return a.steps(c, order, amount.Minus(balance), call)
}

// steps puts a deposit, unless that is zero, before the calls.
func (a *API) steps(c *gin.Context, order common.Hash, deposit money.Amount, calls ...chain.Call) (any, error) {
	ctx, cancel := context.WithTimeout(c.Request.Context(), 2*readTimeout)
	defer cancel()
	outside, err := a.outside(ctx)
	if err != nil {
		return nil, err
	}
	if outside.Asset.Less(deposit) {
		return nil, tooLittleMoney("the wallet holds %s and would have to deposit %s", a.market.Format(outside.Asset), a.market.Format(deposit))
	}
	if !deposit.IsZero() {
		depositing, err := a.market.Depositing(ctx, a.chain, a.signer.Wallet, deposit)
		if err != nil {
			return nil, chainUnavailable(err)
		}
		calls = append(depositing, calls...)
	}
	if value := calls[0].Value; outside.Coins.Less(value) || outside.Coins == value && !outside.FreeGas {
		return nil, tooLittleMoney("the wallet would have no coins left for gas")
	}
	// The later calls depend on the first, so only that can be tried.
	if err := a.chain.Try(ctx, a.signer.Wallet, calls[0]); err != nil {
		revert, reverted := errors.AsType[*chain.Revert](err)
		switch {
		case !reverted:
			return nil, chainUnavailable(err)
		case revert.Name == "InsufficientBalance":
			return nil, problem.New(http.StatusPaymentRequired, "insufficient-funds", "%s", chain.Describe(err, a.market.Unit()))
		}
		return nil, problem.New(http.StatusConflict, "contract-refused", "%s", chain.Describe(err, a.market.Unit()))
	}

	answer := StepsJSON{Order: order}
	for _, call := range calls {
		answer.Steps = append(answer.Steps, stepJSON{call.Name, unsignedJSON{a.signer.Wallet, *call.To, call.Data, (*hexutil.Big)(call.Value.Big()), hexutil.Uint64(a.market.ChainID)}})
	}
	return answer, nil
}

// GetTransaction calls a transaction mined only once the other routes show its effect.
func (a *API) GetTransaction(c *gin.Context) (any, error) {
	var hash common.Hash
	if hash.UnmarshalText([]byte(c.Param("hash"))) != nil {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "%.100q is not a transaction's hash, which is 0x and 64 hex digits", c.Param("hash"))
	}
	ctx, cancel := context.WithTimeout(c.Request.Context(), readTimeout)
	defer cancel()
	progress, err := a.chain.Progress(ctx, hash)
	if err = cmp.Or(err, a.follower.SyncTo(ctx, progress.Block)); err != nil {
		return nil, chainUnavailable(err)
	}
	return progress, nil
}

func readAmount(c *gin.Context, unit money.Unit) (money.Amount, error) {
	var request struct {
		Amount money.Written `json:"amount"`
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return money.Amount{}, err
	}
	amount, err := request.Amount.In(unit)
	switch {
	case err != nil:
		return amount, problem.New(http.StatusBadRequest, "malformed-request", `"amount": %s`, err)
	case amount.IsZero() || money.MaxTerm.Less(amount):
		return amount, problem.New(http.StatusBadRequest, "malformed-request", `"amount" must be from 1 to %s of the smallest unit`, money.MaxTerm)
	}
	return amount, nil
}

func tooLittleMoney(format string, args ...any) error {
	return problem.New(http.StatusPaymentRequired, "insufficient-funds", "too little money: "+format, args...)
}
