package feed

import (
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// blocksPerRead bounds the blocks whose events are in memory at once.
const blocksPerRead = 10_000

// Update reads final blocks only, so that a reorganisation takes nothing back. It has a cursor
// of its own, and so misses nothing that happened while the service was down.
func (f *Feed) Update(ctx context.Context) error {
	final := f.market.Snapshot().Final
	first := final.Block.Number + 1
	for _, order := range final.Orders {
		if order.Provider == f.wallet {
			first = min(first, max(order.Block, f.read+1))
		}
	}
	last := min(final.Block.Number, first+blocksPerRead)
	if first > last || !f.market.Online() {
		return f.Flush()
	}
	events, readErr := f.market.Events(ctx, first, last)
	err := f.write(func(u *update) {
		for _, e := range events {
			f.noteEvent(u, final, e)
		}
		if readErr == nil {
			u.cursor.Put(cursorKey, last)
		}
	})
	if err = errors.Join(readErr, err); err == nil {
		f.read = last
	}
	return err
}

func (f *Feed) noteEvent(u *update, final *ledger.State, on chain.Event) {
	ofOrder := func(order common.Hash, kind string, amount money.Amount) {
		if final.Orders[order].Provider == f.wallet {
			u.add(order, Event{Time: on.Time, Tx: on.Tx, Type: kind, Amount: amount})
		}
	}
	switch e := on.Value.(type) {
	case *bindings.OrderBookOrderOpened:
		ofOrder(e.Order, "opened", money.Amount{})
	case *bindings.OrderBookOrderFunded:
		ofOrder(e.Order, "funded", money.FromBig(e.Rent).Plus(money.FromBig(e.Delivery)))
	case *bindings.OrderBookOrderClosed:
		ofOrder(e.Order, "closed", money.Amount{})
	case *bindings.OrderBookOrderSwept:
		ofOrder(e.Order, "refunded", money.FromBig(e.Refund))

	// A lease's event comes before those of its reserves, in the same transaction.
	case *bindings.LeasesLeaseChanged:
		u.leaseEdge = e.Sides.Edge
	case *bindings.ReservesReserveChanged:
		for kind, paid := range ledger.Halves(e.Paid) {
			if !paid.IsZero() && final.Orders[e.Order].Provider == f.wallet {
				u.add(e.Order, Event{Time: on.Time, Tx: on.Tx, Type: "payment", Kind: protocol.Kind(kind).String(), Edge: u.leaseEdge, Amount: paid})
			}
		}
	case *bindings.PactBookDepositSpared:
		u.spared = money.FromBig(e.Amount)
	case *bindings.PactBookPactRegistered:
		if pact := ledger.PactOf(e.Pact); pact.Provider == f.wallet {
			u.addToPact(e.Id, pact, Event{Time: on.Time, Tx: on.Tx, Type: "locked", Amount: pact.Pay})
		}
	case *bindings.PrefetchEscrowChallengeDrawn:
		if t, ours := u.trails.Get(e.Holding[:]); ours {
			u.addToPact(e.Holding, t.Pact, Event{Time: on.Time, Tx: on.Tx, Type: "challenge"})
		}
	case *bindings.PactBookPactClosed:
		t, ours := u.trails.Get(e.Id[:])
		lost := t.Pact.Deposit.Minus(u.spared)
		u.spared = money.Amount{}
		if !ours {
			return
		}
		closing := Event{Time: on.Time, Tx: on.Tx, Type: "payment", Amount: money.FromBig(e.Paid)}
		if e.Forfeited {
			closing.Type, closing.Forfeited = "rollback", lost
		}
		if u.addToPact(e.Id, t.Pact, closing); t.Pact.Kind == protocol.Holding {
			u.count(t.Pact, Figures{Rent: closing.Amount})
		} else {
			u.count(t.Pact, Figures{Fees: closing.Amount})
		}
	}
}

// Note queues a step that a pact has taken off the chain, and the figures that came with it. Either may be zero.
func (f *Feed) Note(id common.Hash, pact protocol.Pact, e Event, bought Figures) {
	e.Time = f.market.Now().UTC().Truncate(time.Second)
	f.enqueue(func(u *update) {
		if e.Type != "" {
			u.addToPact(id, pact, e)
		}
		if bought != (Figures{}) {
			u.count(pact, bought)
		}
	})
}

// Flush writes what Note has queued. It must not run beside Update.
func (f *Feed) Flush() error { return f.write(func(*update) {}) }
