package pacts

import (
	"context"
	"errors"
	"time"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Advance applies the events that come from the clock and the chain, and forgets the pacts that are finished.
func (b *Book) Advance(context.Context) error {
	snapshot, now := b.market.Snapshot(), b.market.Now()
	var finished, cancelled []Pact
	var failure error
	for _, p := range b.All() {
		over := now.After(b.market.Due(p.Pact))
		switch {
		case p.Serving():
			if over {
				failure = errors.Join(failure, b.seal(p))
			}
		// The provider has the commitment, and can register it until the deadline even if the edge does not.
		case snapshot.Final.Pacts[p.ID].Closed(), !registered(snapshot.Head, &p) && snapshot.Final.Block.Reached(b.market.RegistrationDeadline(p.Slot)):
			finished = append(finished, p)
		// After a restore from a backup, the chain may have a balance that the journal lacks.
		case !registered(snapshot.Head, &p) && p.Slot <= snapshot.Final.Leases[p.Sides().ID()].Covered:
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
	b.followChain(snapshot.Head)
	return failure
}

// takeCancelled returns the holdings that the edge had committed to and that providers have cancelled, since it was last called.
func (b *Book) takeCancelled() (cancelled []Pact) {
	b.mu.Lock()
	defer b.mu.Unlock()
	cancelled, b.cancelled = b.cancelled, nil
	return cancelled
}

// outOfPatience reports whether to stop waiting for the provider. After a restart it gets its time
// again, unless the deadline is drawing near.
func (b *Book) outOfPatience(slot protocol.Slot, since, now time.Time) bool {
	patience := b.market.Patience()
	return now.After(since.Add(patience)) && now.After(b.market.Started.Add(patience)) || now.After(b.market.RegistrationDeadline(slot).Add(-patience))
}

// followChain closes and reopens pacts as the chain has, and works out again what each is owed.
func (b *Book) followChain(head *ledger.State) {
	now := b.market.Now()
	b.mu.Lock()
	defer b.mu.Unlock()
	b.staked = nil
	for id, p := range b.pacts {
		current := b.copyOf(p)
		owed := current.Worth
		if p.usedAt.IsZero() && current.wantsChain() {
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
	}
}
