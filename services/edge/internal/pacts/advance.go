package pacts

import (
	"context"
	"errors"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Advance applies the events that come from the clock and the chain, and forgets the pacts that are finished.
func (b *Book) Advance(context.Context) error {
	snapshot, now := b.market.Snapshot(), b.market.Now()
	var finished, cancelled []Pact
	var failure error
	for _, p := range b.Select(func(p *Pact) bool {
		return p.Serving() || p.State <= Due || p.State == Approved && p.leasable || b.isFinished(snapshot, p) || snapshot.Final.IsCancelled(p.ID)
	}) {
		over := now.After(b.market.Due(p.Pact))
		switch {
		case p.Serving():
			if over {
				failure = errors.Join(failure, b.seal(p))
			}
		case b.isFinished(snapshot, &p):
			finished = append(finished, p)
		case snapshot.Final.IsCancelled(p.ID):
			cancelled = append(cancelled, p)
		case over:
			if b.apply(p.ID, workEnded); b.outOfPatience(p.Slot, b.market.Due(p.Pact), now) {
				b.apply(p.ID, patienceEnded)
			}
			if p.leasable && b.outOfPatience(p.Slot, b.market.WorkEnd(p.Slot), now) {
				b.apply(p.ID, balanceOverdue)
			}
		}
	}
	err := b.drop(append(finished, cancelled...))
	if failure = errors.Join(failure, err); err == nil {
		b.mu.Lock()
		b.cancelled = append(b.cancelled, cancelled...)
		b.mu.Unlock()
	}
	b.followChain(snapshot)
	return failure
}

// takeCancelled returns the holdings that the edge had committed to and that providers have cancelled, since it was last called.
func (b *Book) takeCancelled() (cancelled []Pact) {
	b.mu.Lock()
	defer b.mu.Unlock()
	cancelled, b.cancelled = b.cancelled, nil
	return cancelled
}

// isFinished reports whether a pact that takes no more receipts can be forgotten.
func (b *Book) isFinished(snapshot *chain.Snapshot, p *Pact) bool {
	final := snapshot.Final
	if final.Pacts[p.ID].Closed() {
		return true
	}
	// The provider has the commitment, and can register it until the deadline even if the edge does not.
	// After a restore from a backup, the chain may have a balance that the journal lacks.
	return !registered(snapshot.Head, p) && (final.Block.Reached(b.market.RegistrationDeadline(p.Slot)) || p.Slot <= final.Leases[p.lease].Covered)
}

// outOfPatience reports whether to stop waiting for the provider. After a restart it gets its time
// again, unless the deadline is drawing near.
func (b *Book) outOfPatience(slot protocol.Slot, since, now time.Time) bool {
	patience := b.market.Patience()
	return now.After(since.Add(patience)) && now.After(b.market.Started.Add(patience)) || now.After(b.market.RegistrationDeadline(slot).Add(-patience))
}

// restingAge is how many slots after its own a task is of no more use for reports and trades.
const restingAge = 4

// rests reports whether a pact is a task that earned nothing, and only waits for its deadline in case the provider
// registers it. Without a lease an order has a day of those. Only followChain looks at them, and wakes them.
func (b *Book) rests(snapshot *chain.Snapshot, p *Pact, now time.Time) bool {
	return p.Kind == protocol.Task && p.State > Due && p.State != Closed && p.Worth.IsZero() && !p.leasable && p.EdgeAgent == b.keys.Current.Agent &&
		!p.registered && p.Slot+restingAge <= b.market.At(now) && !p.wantsChain() && !b.isFinished(snapshot, p)
}

// followChain closes and reopens pacts as the chain has, and works out again what each is owed.
func (b *Book) followChain(snapshot *chain.Snapshot) {
	head, now := snapshot.Head, b.market.Now()
	b.mu.Lock()
	defer b.mu.Unlock()
	b.staked = nil
	for p := range b.each(true) {
		id, owed := p.ID, p.Worth
		if p.usedAt.IsZero() && p.wantsChain() {
			p.usedAt = now
		}
		if head.Pacts[id].Closed() {
			p.State, owed = p.after(chainClosed), money.Amount{}
		} else {
			p.State = p.after(chainReopened)
		}
		// The meter keeps the worth of a task that is being served.
		if !p.Serving() {
			b.unsettled.Set(p.Provider, id, owed)
		}
		p.resting = b.rests(snapshot, p, now)
	}
}
