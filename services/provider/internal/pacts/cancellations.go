package pacts

import (
	"context"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// About what it takes to cancel one holding.
const cancelGas, cancelBytes = 70_000, 700

// pricedGas is what Parts.GasCost is the price of.
const pricedGas = 200_000

// cancelCost is what a cancellation cost in the market's asset, when that was last read.
type cancelCost struct {
	amount money.Amount
	at     time.Time
}

// cancellations returns the calls that keep edges from registering the holdings that they did not commit
// to. Rent that is less than the gas is left: to collect it would cost the edge ten times as much.
func (p *Pacts) cancellations(ctx context.Context, head *ledger.State, unregistered []*Record, now time.Time) (calls []chain.Call) {
	if !p.market.HasLeases() {
		return nil
	}
	for _, r := range unregistered {
		if signer, hasKey := p.Signer(r.Pact); hasKey && p.lapsed(r, now) && p.cancellable(head, r, now) && p.worthCancelling(ctx, r.Pact.Pay) {
			calls = append(calls, p.market.Leases().Cancel(r.Pact, signer.Sign(protocol.Cancellation{Holding: r.ID})))
		}
	}
	return calls
}

// lapsed reports whether a holding's slot has passed without a commitment. An edge that has said nothing
// may have failed to get through, so it has a slot beyond its own patience to register, in which the provider is there to hear it.
func (p *Pacts) lapsed(r *Record, now time.Time) bool {
	if r.Pact.Kind != protocol.Holding || r.Committed() || !p.slotIsOver(r.Pact) || r.State() == Approved {
		return false
	}
	return r.State() != Offered || now.After(p.market.WorkEnd(r.Pact.Slot).Add(p.market.Patience())) && p.market.Since(p.market.Started) > p.market.Patience()
}

// cancellable leaves out the holdings under a lease, which the next balance makes void.
func (p *Pacts) cancellable(head *ledger.State, r *Record, now time.Time) bool {
	return !head.IsCancelled(r.ID) && now.Before(p.market.RegistrationDeadline(r.Pact.Slot)) &&
		head.Leases[r.Pact.Sides().ID()].Status == ledger.NoLease && !p.covered(head, r.Pact)
}

// worthCancelling reads the price of gas once a slot. An edge can leave holdings uncommitted for nothing, so
// none is cancelled while the price is unknown.
func (p *Pacts) worthCancelling(ctx context.Context, rent money.Amount) bool {
	switch {
	case p.gasCost != nil:
		return p.gasCost.Times(cancelGas).Over(pricedGas).Less(rent)
	case !p.market.Native():
		return p.market.Unit().Scale(defaults.LeastCancelled).Less(rent)
	case p.market.Since(p.cancelCost.at) > p.market.Length():
		if amount, err := p.chain.Cost(ctx, cancelGas, cancelBytes); err == nil {
			p.cancelCost = cancelCost{amount, p.market.Now()}
		}
	}
	return !p.cancelCost.at.IsZero() && p.cancelCost.amount.Less(rent)
}
