package provider

import (
	"context"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// pinAfter is how many blocks an edge gets to answer a drawn challenge before the provider pays to pin it.
const pinAfter = 16

// calls is the provider's part on chain. Edges settle their own pay, so while all goes well it is empty.
func (p *provider) calls(_ context.Context, view *chain.Snapshot) (calls []chain.Call) {
	head, now := view.Head, p.Market.Now()
	for _, r := range p.book.all() {
		if _, registered := head.Pacts[r.ID]; !registered && p.mustRegister(r, now) {
			calls = append(calls, p.Market.Calls().Register(r.Pact, r.Registration, r.Commitment))
		}
	}
	for id, pact := range head.Pacts {
		if pact.Provider == p.Signer.Wallet && !pact.Closed() {
			r, _ := p.book.get(id)
			calls = append(calls, p.conclude(pact, r, head, now)...)
		}
	}
	for _, order := range p.orders() {
		if !order.Swept && now.After(p.Market.Deadline(order.LastSlot)) {
			calls = append(calls, p.Market.Calls().Sweep(order.ID))
		}
	}
	return calls
}

// mustRegister reports whether to lock the deposit of an edge that has not done so itself.
func (p *provider) mustRegister(r record, now time.Time) bool {
	switch {
	case !r.committed() || r.Verdict == approved || now.After(p.Market.RegistrationDeadline(r.Pact.Slot)):
		return false
	case r.Verdict == rejected:
		return true
	case r.Pact.Kind == protocol.Holding:
		return now.After(p.Market.TransferDeadline(r.Pact.Slot))
	}
	return r.Granted && now.After(p.Market.Due(r.Pact).Add(p.Market.Patience()))
}

func (p *provider) conclude(pact ledger.Pact, r record, head *ledger.State, now time.Time) []chain.Call {
	// An edge that did its work and then went away is paid, not rolled back.
	abandoned := r.Verdict == approved && r.Pact.ProviderAgent == p.Signer.Agent && now.After(p.Market.RegistrationDeadline(pact.Slot))
	switch {
	case abandoned && pact.Kind == protocol.Holding:
		return []chain.Call{p.Market.Calls().Accept(pact.Pact, p.Signer.Sign(protocol.Acceptance{Holding: r.ID}))}
	case abandoned && !r.Claim.Message.Total.Less(pact.Claimed):
		return []chain.Call{p.Market.Calls().Settle(pact.Pact, r.Claim, p.Signer.Sign(protocol.Statement(r.Claim.Message)))}
	case p.Market.Overdue(pact.Slot):
		return []chain.Call{p.Market.Calls().ClosePact(pact.Pact)}
	case pact.Samples > 0 && !pact.Pinned && head.Block.Number > pact.SeedBlock+pinAfter:
		return []chain.Call{p.Market.Calls().Pin(pact.Pact)}
	case pact.Kind == protocol.Task && r.Verdict == rejected && pact.Claimed.Less(r.Claim.Message.Total):
		return []chain.Call{p.Market.Calls().Claim(pact.Pact, r.Claim)}
	}
	return nil
}

// prune forgets the pacts that are closed for good, or can no longer cost or earn anything.
func (p *provider) prune(context.Context) error {
	view, now := p.Follower.Snapshot(), p.Market.Now()
	if now.Sub(p.intentsPruned) > time.Hour {
		if err := p.Sender.ForgetIntents(); err != nil {
			return err
		}
		p.intentsPruned = now
	}
	return p.book.drop(func(r record) bool {
		if _, registered := view.Head.Pacts[r.ID]; registered {
			return view.Final.Pacts[r.ID].Closed()
		}
		// A task without grants, or with an empty claim, has no receipts.
		idle := r.Pact.Kind == protocol.Task && (!r.Granted || r.Verdict == approved && r.Claim.Message.Total.IsZero()) && r.Verdict != rejected
		return idle && now.After(p.Market.Due(r.Pact).Add(p.Market.Patience())) ||
			view.Final.Block.Reached(p.Market.RegistrationDeadline(r.Pact.Slot))
	})
}
