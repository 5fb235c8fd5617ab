package funds

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
)

// HoldingGas is about what it takes to register and settle one pact.
const HoldingGas = 200_000

// Some chains charge for a transaction's bytes apart from its gas. The price of gas includes that
// charge, in the proportion of a holding's bytes to its gas.
const holdingCalldata = 1500

// Gas knows what gas costs, and how much of it the edge's key can pay for. It is safe for concurrent use.
type Gas struct {
	market *market.View
	chain  *chain.Client
	agent  common.Address
	// stated is what the operator says that HoldingGas costs in the asset, or nil.
	stated *money.Amount

	latest atomic.Pointer[reading]
	// short is set when the coins were too few, so that a top-up is seen soon.
	short atomic.Bool
}

// reading is in wei.
type reading struct {
	price, coins money.Amount
	at           time.Time
}

// NewGas takes gas to be free until Refresh has read its price. If holdingCost is not nil, it is what
// HoldingGas costs in the market's asset.
func NewGas(view *market.View, client *chain.Client, agent common.Address, holdingCost *money.Amount) *Gas {
	g := &Gas{market: view, chain: client, agent: agent, stated: holdingCost}
	g.latest.Store(&reading{})
	return g
}

// Known reports whether Cost rests on a stated or a read price.
func (g *Gas) Known() bool { return g.stated != nil || g.IsRead() }

// IsRead reports whether the chain has been asked for the price and the key's coins. Until then InHand has no limit.
func (g *Gas) IsRead() bool { return !g.latest.Load().at.IsZero() }

// Cost returns what so much gas costs in the market's asset. Unless the operator has stated a cost,
// that is nothing in a token market: the edge cannot know what the chain's coin is worth there.
func (g *Gas) Cost(gas uint64) money.Amount {
	switch {
	case g.stated != nil:
		return g.stated.Times(gas).Over(HoldingGas)
	case g.market.Native():
		return g.latest.Load().price.Times(gas)
	}
	return money.Amount{}
}

// InAsset returns what gas that was really paid for is worth in the market's asset. In a token market
// that is known only if the operator has stated a cost.
func (g *Gas) InAsset(spent chain.Spent) (_ money.Amount, known bool) {
	if g.market.Native() {
		return spent.Fees, true
	}
	return g.Cost(spent.Gas), g.stated != nil
}

// Free reports whether gas is known to cost nothing, or the operator counts it so.
func (g *Gas) Free() bool {
	if g.stated != nil {
		return g.stated.IsZero()
	}
	return g.Known() && g.latest.Load().price.IsZero()
}

// InHand returns how much gas the key's coins pay for.
func (g *Gas) InHand() uint64 {
	if r := g.latest.Load(); !r.price.IsZero() {
		return r.coins.Count(r.price, math.MaxUint64)
	}
	return math.MaxUint64
}

// CheckInHand fails unless the key's coins pay for so much gas.
func (g *Gas) CheckInHand(gas uint64) error {
	if g.InHand() < gas {
		g.short.Store(true)
		return fmt.Errorf("the key %s needs %s in hand, for the gas that defending its deposits could take", g.agent,
			chain.Coin(g.market.ChainID).Format(g.latest.Load().price.Times(gas)))
	}
	return nil
}

// Refresh reads the price and the coins once a slot, and every 15 ticks while the coins are too few.
func (g *Gas) Refresh(ctx context.Context) error {
	every := g.market.Length()
	if g.short.Load() {
		every = 15 * g.market.Tick()
	}
	if g.market.Since(g.latest.Load().at) < every || !g.market.Online() {
		return nil
	}
	price, err := g.chain.Cost(ctx, HoldingGas, holdingCalldata)
	if err != nil {
		return err
	}
	coins, err := g.chain.BalanceAt(ctx, g.agent, nil)
	if err != nil {
		return err
	}
	g.short.Store(false)
	g.latest.Store(&reading{price: price.Over(HoldingGas), coins: money.FromBig(coins), at: g.market.Now()})
	return nil
}
