package provider

import (
	"context"
	"errors"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// readTimeout is how long a request waits for the chain to answer a question.
const readTimeout = 5 * time.Second

type walletJSON struct {
	Address common.Address `json:"address"`
	funds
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
}

func (p *provider) getWallet(c *gin.Context) (any, error) {
	wallet := walletJSON{Address: p.Signer.Wallet, funds: p.funds(), Enrolled: p.Enrolled(), Agent: p.agent(), Health: p.Health()}
	if outside, err := p.outside(c.Request.Context()); err == nil {
		wallet.Outside = &outside
	}
	return wallet, nil
}

func (p *provider) agent() agentJSON {
	record, known := p.Market.Head().Agent(p.Signer.Wallet, p.Signer.Agent)
	agent := agentJSON{Address: p.Signer.Agent, Status: "active", Cap: record.Cap, Spent: record.Spent}
	switch {
	case p.Signer.Agent == p.Signer.Wallet:
		agent.Status = "wallet"
	case !known:
		agent.Status = "unauthorized"
	case record.Revoked:
		agent.Status = "revoked"
	}
	return agent
}

func (p *provider) outside(ctx context.Context) (outside outsideJSON, err error) {
	if err := p.Follower.Err(); err != nil {
		return outside, chainUnavailable(err)
	}
	ctx, cancel := context.WithTimeout(ctx, readTimeout)
	defer cancel()
	asset, assetErr := p.Market.Holdings(ctx, p.Chain, p.Signer.Wallet, nil)
	coins, coinsErr := p.Chain.BalanceAt(ctx, p.Signer.Wallet, nil)
	agentCoins, agentErr := p.Chain.BalanceAt(ctx, p.Signer.Agent, nil)
	if err := errors.Join(assetErr, coinsErr, agentErr); err != nil {
		return outside, chainUnavailable(err)
	}
	return outsideJSON{asset, money.FromBig(coins), money.FromBig(agentCoins)}, nil
}

func chainUnavailable(err error) error {
	return problem.New(http.StatusServiceUnavailable, "chain-unavailable", "the service cannot reach the chain: %s", problem.Clean(err.Error()))
}
