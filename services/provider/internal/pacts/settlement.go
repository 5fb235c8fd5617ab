package pacts

import (
	"context"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// pinAfter is how many blocks an edge gets to answer a drawn challenge before the provider pays to pin it.
const pinAfter = 16

// Calls is the provider's part on chain. Edges settle their own pay, so while all goes well it is empty.
func (p *Pacts) Calls(_ context.Context, view *chain.Snapshot) (calls []chain.Call) {
	head, now := view.Head, p.market.Now()
	for _, r := range p.store.all() {
		if _, registered := head.Pacts[r.ID]; !registered && p.mustRegister(r, now) {
			calls = append(calls, p.market.Calls().Register(r.Pact, r.Registration, r.Commitment))
		}
	}
	for id, pact := range head.Pacts {
		if pact.Provider == p.signer.Wallet && !pact.Closed() {
			r, known := p.store.get(id)
			if !known {
				r = new(Record) // the journal is older than the pact
			}
			calls = append(calls, p.conclude(pact, r, head, now)...)
		}
	}
	for _, order := range p.orders.All() {
		if !order.Swept && now.After(p.market.Deadline(order.LastSlot)) {
			calls = append(calls, p.market.Calls().Sweep(order.ID))
		}
	}
	return calls
}

// mustRegister reports whether to lock the deposit of an edge that has not done so itself.
func (p *Pacts) mustRegister(r *Record, now time.Time) bool {
	switch {
	case !r.Committed() || r.State() == Approved || now.After(p.market.RegistrationDeadline(r.Pact.Slot)):
		return false
	case r.State() == Rejected:
		return true
	case r.Pact.Kind == protocol.Holding:
		return now.After(p.market.TransferDeadline(r.Pact.Slot))
	}
	return r.Granted && now.After(p.market.Due(r.Pact).Add(p.market.Patience()))
}

func (p *Pacts) conclude(pact ledger.Pact, r *Record, head *ledger.State, now time.Time) []chain.Call {
	// An edge that did its work and then went away is paid, not rolled back.
	abandoned := r.State() == Approved && r.Pact.ProviderAgent == p.signer.Agent && now.After(p.market.RegistrationDeadline(pact.Slot))
	switch {
	case abandoned && pact.Kind == protocol.Holding:
		return []chain.Call{p.market.Calls().Accept(pact.Pact, p.signer.Sign(protocol.Acceptance{Holding: r.ID}))}
	case abandoned && !r.Claim.Message.Total.Less(pact.Claimed):
		return []chain.Call{p.market.Calls().Settle(pact.Pact, r.Claim, p.signer.Sign(protocol.Statement(r.Claim.Message)))}
	case p.market.Overdue(pact.Slot):
		return []chain.Call{p.market.Calls().ClosePact(pact.Pact)}
	case pact.Samples > 0 && !pact.Pinned && head.Block.Number > pact.SeedBlock+pinAfter:
		return []chain.Call{p.market.Calls().Pin(pact.Pact)}
	case pact.Kind == protocol.Task && r.State() == Rejected && pact.Claimed.Less(r.Claim.Message.Total):
		return []chain.Call{p.market.Calls().Claim(pact.Pact, r.Claim)}
	}
	return nil
}

// Prune forgets the pacts that are closed for good, or can no longer cost or earn anything.
func (p *Pacts) Prune(context.Context) error {
	view, now := p.market.Snapshot(), p.market.Now()
	return p.store.drop(func(r *Record) bool {
		if _, registered := view.Head.Pacts[r.ID]; registered {
			return view.Final.Pacts[r.ID].Closed()
		}
		// A task without grants, or with an empty claim, has no receipts.
		idle := r.Pact.Kind == protocol.Task && (!r.Granted || r.State() == Approved && r.Claim.Message.Total.IsZero()) && r.State() != Rejected
		return idle && now.After(p.market.Due(r.Pact).Add(p.market.Patience())) ||
			view.Final.Block.Reached(p.market.RegistrationDeadline(r.Pact.Slot))
	})
}
