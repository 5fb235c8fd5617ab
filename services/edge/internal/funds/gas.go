package funds

import (
	"context"
	"sync"
	"time"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
)

// Some chains charge for a transaction's bytes apart from its gas. The price of gas includes that
// charge, in the proportion of registering and settling a holding.
const typicalGas, typicalCalldata = 200_000, 1500

// Gas knows what gas costs in the market's asset. It is safe for concurrent use.
type Gas struct {
	market *market.View
	chain  *chain.Client
	// ignored is whether the operator counts gas as free.
	ignored bool

	mu     sync.Mutex
	price  money.Amount
	readAt time.Time
}

// NewGas returns a price of nothing, until Refresh has read one.
func NewGas(view *market.View, client *chain.Client) *Gas { return &Gas{market: view, chain: client} }

// NoGas returns the gas of an operator who counts it as free. It needs no Refresh.
func NoGas() *Gas { return &Gas{ignored: true} }

// Known reports whether Cost rests on a stated or a read price.
func (g *Gas) Known() bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.ignored || !g.readAt.IsZero() || !g.market.Native()
}

// Free reports whether gas is known to cost nothing, or the operator counts it so.
func (g *Gas) Free() bool { return g.ignored || g.market.Native() && g.Known() && g.Cost(1).IsZero() }

// Cost returns what so much gas costs. That is nothing if the asset is a token, whose worth in the
// chain's coin the edge cannot know.
func (g *Gas) Cost(gas uint64) money.Amount {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.price.Times(gas)
}

// Refresh reads the price once a slot. Only one goroutine may call it.
func (g *Gas) Refresh(ctx context.Context) error {
	if !g.market.Native() || g.market.Since(g.readAt) < g.market.Length() || !g.market.Online() {
		return nil
	}
	price, err := g.chain.Cost(ctx, typicalGas, typicalCalldata)
	if err != nil {
		return err
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	g.price, g.readAt = price.Over(typicalGas), g.market.Now()
	return nil
}
