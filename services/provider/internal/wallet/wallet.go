// Package wallet shows a provider's money, and prepares transactions for a wallet in a browser to sign.
package wallet

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

// Condition tells how the service is doing.
type Condition interface {
	Enrolled() bool
	Health() service.Health
}

// API answers the routes under /v1/wallet. It keeps no state and signs nothing.
type API struct {
	market    *market.View
	signer    protocol.Signer
	chain     *chain.Client
	follower  *chain.Follower
	condition Condition
	orders    *orders.Index
	drafts    *orders.API
}

// New returns the API of the signer's wallet.
func New(view *market.View, signer protocol.Signer, client *chain.Client, follower *chain.Follower, condition Condition, index *orders.Index, drafts *orders.API) *API {
	return &API{view, signer, client, follower, condition, index, drafts}
}

// readTimeout is how long a request waits for the chain to answer a question.
const readTimeout = 5 * time.Second

// JSON is a wallet as the API shows it.
type JSON struct {
	Address common.Address `json:"address"`
	orders.Funds
	orders.Earnings
	Enrolled bool      `json:"enrolled"`
	Agent    agentJSON `json:"agent"`
	// Outside is left out while the chain cannot be reached.
	Outside *outsideJSON   `json:"outside,omitempty"`
	Health  service.Health `json:"health"`
}

type agentJSON struct {
	Address common.Address `json:"address"`
	Status  string         `json:"status"`
	Cap     money.Amount   `json:"cap"`
	Spent   money.Amount   `json:"spent"`
}

// outsideJSON is the money that is not in the market: the asset, and coins for gas.
type outsideJSON struct {
	Asset      money.Amount `json:"asset"`
	Coins      money.Amount `json:"coins"`
	AgentCoins money.Amount `json:"agent_coins"`
	FreeGas    bool         `json:"free_gas"`
}

// GetWallet answers with the wallet's money and the state of its agent.
func (a *API) GetWallet(c *gin.Context) (any, error) {
	wallet := JSON{Address: a.signer.Wallet, Funds: a.orders.Funds(), Earnings: a.drafts.Earnings(), Enrolled: a.condition.Enrolled(), Agent: a.agent(), Health: a.condition.Health()}
	if outside, err := a.outside(c.Request.Context()); err == nil {
		wallet.Outside = &outside
	}
	return wallet, nil
}

func (a *API) agent() agentJSON {
	record, known := a.market.Head().Agent(a.signer.Wallet, a.signer.Agent)
	agent := agentJSON{Address: a.signer.Agent, Status: "active", Cap: record.Cap, Spent: record.Spent}
	switch {
	case a.signer.Agent == a.signer.Wallet:
		agent.Status = "wallet"
	case !known:
		agent.Status = "unauthorized"
	case record.Revoked:
		agent.Status = "revoked"
	}
	return agent
}

func (a *API) outside(ctx context.Context) (outside outsideJSON, err error) {
	if err := a.market.Err(); err != nil {
		return outside, chainUnavailable(err)
	}
	ctx, cancel := context.WithTimeout(ctx, readTimeout)
	defer cancel()
	asset, assetErr := a.market.Holdings(ctx, a.chain, a.signer.Wallet, nil)
	coins, coinsErr := a.chain.BalanceAt(ctx, a.signer.Wallet, nil)
	agentCoins, agentErr := a.chain.BalanceAt(ctx, a.signer.Agent, nil)
	price, priceErr := a.chain.SuggestGasPrice(ctx)
	if err := errors.Join(assetErr, coinsErr, agentErr, priceErr); err != nil {
		return outside, chainUnavailable(err)
	}
	return outsideJSON{asset, money.FromBig(coins), money.FromBig(agentCoins), price.Sign() == 0}, nil
}

func chainUnavailable(err error) error {
	return problem.New(http.StatusServiceUnavailable, "chain-unavailable", "the service cannot reach the chain: %s", problem.Clean(err.Error())).Because(err)
}
