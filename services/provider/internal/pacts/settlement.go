package pacts

import (
	"context"
	"slices"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

// pinAfter is how many blocks an edge gets to answer a drawn challenge before the provider pays to pin it.
const pinAfter = 16

// Calls is the provider's part on chain. Edges settle their own pay, so while all goes well it is empty.
func (p *Pacts) Calls(ctx context.Context, view *chain.Snapshot) (calls []chain.Call) {
	head, now := view.Head, p.market.Now()
	unproved := map[protocol.Sides]money.Amount{}
	// Most records are tasks without a grant, which only a false claim takes to the chain.
	var unregistered []*Record
	for r := range p.store.all() {
		if r.Pact.Kind == protocol.Task && !r.Granted && r.State() != Rejected {
			continue
		}
		if _, registered := head.Pacts[r.ID]; !registered {
			if unregistered = append(unregistered, r); r.Pact.Kind == protocol.Holding && r.State() == Committed {
				unproved[r.Pact.Sides()] = unproved[r.Pact.Sides()].Plus(r.Pact.Deposit)
			}
		}
	}
	for _, r := range unregistered {
		if p.mustRegister(r, now) && !head.IsCancelled(r.ID) && !p.leftToLease(head, r, unproved[r.Pact.Sides()], now) {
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
	return append(calls, p.cancellations(ctx, head, unregistered, now)...)
}

// mustRegister reports whether to lock the deposit of an edge that has not done so itself.
func (p *Pacts) mustRegister(r *Record, now time.Time) bool {
	switch {
	case !r.Committed() || now.After(p.market.RegistrationDeadline(r.Pact.Slot)):
		return false
	case r.State() == Approved:
		// Taking the seat on chain voids a registration for more rent that the edge also has.
		return r.Pact.Kind == protocol.Holding && slices.ContainsFunc(p.store.ofOrder(r.Pact.Order), func(other *Record) bool {
			return seatOf(other) == seatOf(r) && r.Pact.Pay.Less(other.Pact.Pay)
		})
	case r.State() == Rejected:
		return true
	case r.Pact.Kind == protocol.Holding:
		return now.After(p.market.TransferDeadline(r.Pact.Slot))
	}
	return r.Granted && now.After(p.market.Due(r.Pact).Add(p.market.Patience()))
}

// leftToLease reports whether a pact that would be registered can wait for a balance instead. That
// needs a bond of at least the deposits of the edge's unproved holdings, and ends if the edge fails or falls silent.
func (p *Pacts) leftToLease(head *ledger.State, r *Record, unproved money.Amount, now time.Time) bool {
	lease, patience := head.Leases[r.Pact.Sides().ID()], p.market.Patience()
	silent := now.After(p.market.Due(r.Pact).Add(patience)) && now.After(p.market.Started.Add(patience))
	// A lease that was ended keeps its bond until its closing balance, or until it expires.
	bonded := lease.Status == ledger.LeaseOpen || lease.Status == ledger.LeaseEnding && !lease.Expired(p.market.Schedule, now.Add(p.market.Window()/2))
	return p.covered(head, r.Pact) || bonded && !lease.Bond.Less(unproved) && r.State() != Rejected && (!silent || r.State() == Approved)
}

func (p *Pacts) conclude(pact ledger.Pact, r *Record, head *ledger.State, now time.Time) []chain.Call {
	// An edge that did its work and then went away is paid, not rolled back.
	signer, hasKey := p.Signer(pact.Pact)
	abandoned := r.State() == Approved && hasKey && now.After(p.market.RegistrationDeadline(pact.Slot))
	switch {
	case abandoned && pact.Kind == protocol.Holding:
		return []chain.Call{p.market.Calls().Accept(pact.Pact, signer.Sign(protocol.Acceptance{Holding: r.ID}))}
	case abandoned && !r.Claim.Signature.IsZero() && !r.Claim.Message.Total.Less(pact.Claimed):
		return []chain.Call{p.market.Calls().Settle(pact.Pact, r.Claim, signer.Sign(protocol.Statement(r.Claim.Message)))}
	case p.market.Overdue(pact.Slot):
		return []chain.Call{p.market.Calls().ClosePact(pact.Pact)}
	case pact.Samples > 0 && !pact.Pinned && head.Block.Number > pact.SeedBlock+pinAfter:
		return []chain.Call{p.market.Calls().Pin(pact.Pact)}
	case pact.Kind == protocol.Task && r.State() == Rejected && pact.Claimed.Less(r.Claim.Message.Total):
		return []chain.Call{p.market.Calls().Claim(pact.Pact, r.Claim)}
	}
	return nil
}

// seat is a place that the contract gives to one pact.
type seat struct {
	kind   protocol.Kind
	slot   protocol.Slot
	number uint16
}

func seatOf(r *Record) seat { return seat{r.Pact.Kind, r.Pact.Slot, r.Pact.Seat} }

// idle reports whether a task is over and has no receipts. Only its reservation is left of it.
func (p *Pacts) idle(r *Record, now time.Time) bool {
	unused := !r.Granted || r.State() == Approved && r.Claim.Message.Total.IsZero()
	return r.Pact.Kind == protocol.Task && unused && r.State() != Rejected && now.After(p.market.Due(r.Pact).Add(p.market.Patience()))
}

// Prune forgets the pacts that are closed for good, are covered by a balance, or can no longer cost or earn anything. It
// must not run beside itself.
func (p *Pacts) Prune(ctx context.Context) error {
	view := p.market.Snapshot()
	if view.Head != p.reviewedAt {
		p.reviewedAt = view.Head
		p.reviewReserved(view.Head)
	}
	p.waiting.prune(p.market.Slot())

	var finished, paid []*Record
	for _, records := range p.store.eachOrder() {
		finished = append(finished, p.finished(view, records)...)
		for _, r := range records {
			if _, registered := view.Head.Pacts[r.ID]; !registered && p.covered(view.Head, r.Pact) {
				paid = append(paid, r)
			}
		}
	}
	finished = append(finished, paid...)
	if err := p.store.drop(finished); err != nil {
		return err
	}
	for _, r := range finished {
		p.reserved.release(r.ID)
	}
	for _, r := range paid {
		if r.State() == Approved && r.Pact.Kind == protocol.Holding {
			p.store.feed.Note(r.ID, r.Pact, feed.Event{}, feed.Figures{Rent: r.Pact.Pay})
		} else if r.State() == Approved {
			p.store.feed.Note(r.ID, r.Pact, feed.Event{}, feed.Figures{Fees: r.Claim.Message.Total})
		}
	}
	return p.pruneLeases(ctx)
}

// finished returns those of an order's records that can be forgotten.
func (p *Pacts) finished(view *chain.Snapshot, records []*Record) (finished []*Record) {
	// A closed pact stays until its slot is over, or its seat would look free. Then the other
	// registrations for that seat, which are void, go with it.
	now, settled := p.market.Slot(), map[seat]bool{}
	for _, r := range records {
		if r.Pact.Slot < now && (r.Committed() || r.State() == Approved) && view.Final.Pacts[r.ID].Closed() {
			settled[seatOf(r)] = true
		}
	}
	for _, r := range records {
		onChain, registered := view.Head.Pacts[r.ID]
		// A pact that the edge put on chain without ever committing counts against it until the deadline.
		if settled[seatOf(r)] || !registered && view.Final.Block.Reached(p.market.RegistrationDeadline(r.Pact.Slot)) ||
			onChain.Closed() && view.Final.Block.Reached(p.market.Deadline(r.Pact.Slot)) {
			finished = append(finished, r)
		}
	}
	return finished
}
