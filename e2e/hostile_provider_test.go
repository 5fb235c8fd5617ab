package e2e

import (
	"cmp"
	"context"
	"math/rand/v2"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
)

// hostileProvider is a real provider in the hands of a cheat, who is its terminals too.
type hostileProvider struct {
	*frontedProvider
	grants web.Peer
	// The order of bait pays a rent that is worth a lease, and dust for deliveries. That of
	// unfunded has an enormous price, and no budget for deliveries.
	bait, unfunded *rig.Content
	// The order of petty has the default prices, and a deposit that is less than the gas of saving it.
	petty      *rig.Content
	pettyOrder common.Hash
}

func (m *market) addHostileProvider(extra ...string) *hostileProvider {
	bait, unfunded := rig.Files{"bait": rig.Noise(101, 10_000)}, rig.Files{"unfunded": rig.Noise(102, 10_000)}
	p := &hostileProvider{frontedProvider: m.addFrontedProvider(extra...), bait: bait.Import(m.t, nil), unfunded: unfunded.Import(m.t, nil)}
	p.grants = p.api()
	p.publish(bait, "--slots", faultSlots, "--rent-per-gb", "2e20", "--rent-budget", "1e20")
	p.publish(unfunded, "--slots", faultSlots, "--rent-per-gb", "0", "--rent-budget", "1e15", "--price-per-gb", "1e24", "--delivery-budget", "1")
	petty := rig.Files{"petty": rig.Noise(104, 10_000)}
	p.petty, p.pettyOrder = petty.Import(m.t, nil), p.publish(petty, "--slots", faultSlots, "--deposit", "1e9").Order
	return p
}

func (p *hostileProvider) moves() map[string]move {
	return map[string]move{
		"open dust and junk orders":            p.openJunk,
		"sign for a fortune that no task pays": p.signUnfunded,
		"issue tiny grants and fall silent":    p.grantAndFallSilent,
		"approve pacts and sign no balance":    p.withholdBalances,
		"end a lease alone":                    p.endLease,
	}
}

// openJunk opens orders of one wei, and one that looks rich, all with a manifest that does not exist.
func (p *hostileProvider) openJunk(ctx context.Context, _ *rand.Rand) error {
	terms := protocol.Terms{Root: common.Hash{1}, Size: 1e9, LastSlot: p.m.At(time.Now()) + 100_000, MaxEdges: 8, Deposit: money.New(1), RentPerGB: coin, PricePerGB: coin}
	missing := dag.RawCID(protocol.RandomHash()).String()
	calls := []chain.Call{p.m.Calls().OpenOrder(p.wallet.address, protocol.RandomHash(), missing, terms, coin, coin)}
	for range 8 {
		calls = append(calls, p.m.Calls().OpenOrder(p.wallet.address, protocol.RandomHash(), "x", terms, money.New(1), money.Amount{}))
	}
	return p.m.sendWithin(ctx, p.wallet, calls...)
}

// signUnfunded gives every edge a receipt that is worth far more than its cap on unsettled pay.
func (p *hostileProvider) signUnfunded(ctx context.Context, _ *rand.Rand) error {
	return p.signAtEachEdge(ctx, p.unfunded, 1, 1e12)
}

func (p *hostileProvider) grantAndFallSilent(ctx context.Context, _ *rand.Rand) error {
	err := cmp.Or(p.signAtEachEdge(ctx, p.bait, 15, 1000), p.signAtEachEdge(ctx, p.petty, 1, 1000))
	p.withhold(ctx, approvalRoutes...)
	return err
}

// withhold is silent on some routes until edges turn to the escrows. Between such spells the provider signs, so that they come back.
func (p *hostileProvider) withhold(ctx context.Context, routes ...string) {
	p.cut(p.m.disputeTime(), routes...)
	linger(ctx, p.m.disputeTime())
}

// signAtEachEdge hands in receipts for bytes that were never served. It fails if no edge took one.
func (p *hostileProvider) signAtEachEdge(ctx context.Context, content *rig.Content, grants int, bytes uint64) error {
	taken := 0
	for _, edge := range p.m.edges {
		for range grants {
			v, err := p.m.newViewer(ctx, p.grants, content, protocol.GrantRequest{Edge: edge.wallet.address, MaxBytes: bytes})
			if err != nil || v.hand(ctx, v.account, v.receipt(bytes)) != nil {
				break
			}
			taken++
		}
	}
	return rig.Unless(taken > 0, "no edge took a receipt")
}

func (p *hostileProvider) withholdBalances(ctx context.Context, _ *rand.Rand) error {
	p.withhold(ctx, protocol.BalancesRoute)
	return nil
}

func (p *hostileProvider) endLease(ctx context.Context, random *rand.Rand) (err error) {
	for _, i := range random.Perm(len(p.m.edges)) {
		if err = p.m.sendWithin(ctx, p.wallet, p.m.Leases().End(p.sidesWith(p.m.edges[i]))); err == nil {
			break
		}
	}
	return err
}
