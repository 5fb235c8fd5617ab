package publish

import (
	"context"
	"fmt"
	"net/http"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// Market is the market that a provider is in.
type Market struct {
	chain.Deployment
	// Dev says that "edgepact dev" runs it, with coins that are worth nothing.
	Dev bool
}

// ReadMarket asks a provider for its market. It reads what the console does, which every release serves.
func ReadMarket(ctx context.Context, provider web.Peer) (Market, error) {
	var config struct {
		Market chain.Deployment
		Unit   money.Unit
		Dev    bool
	}
	if err := provider.Call(ctx, http.MethodGet, "/console/config.json", nil, &config); err != nil {
		return Market{}, fmt.Errorf("ask the provider for its market: %w", err)
	}
	if !config.Market.Native() {
		config.Market.Token = chain.PlainUnit(config.Unit)
	}
	return Market{config.Market, config.Dev}, nil
}

// Quote is the terms that an order would have, and what it would lock.
type Quote struct {
	protocol.Terms
	Slots          uint64       `json:"slots"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
	Total          money.Amount `json:"total"`
}

// ReadQuote asks what the order of a request to OrdersRoute would cost.
func ReadQuote(ctx context.Context, provider web.Peer, request any) (quote Quote, err error) {
	err = provider.Call(ctx, http.MethodPost, "/v1/quotes", request, &quote)
	return quote, err
}
