package provider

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

// feedStep bounds the blocks whose events are in memory at once.
const feedStep = 10_000

// noteRecord tells the feed how a pact has moved on off the chain.
func (f *feed) noteRecord(before, r record) {
	e := event{Time: time.Now().UTC().Truncate(time.Second), Amount: r.Pact.Pay}
	isHolding, judged := r.Pact.Kind == protocol.Holding, r.Verdict != before.Verdict
	if isHolding {
		e.Bytes = r.Pact.Size
	}
	var bought figures
	switch {
	case before.ID != r.ID:
		e.Type = "offer"
	case r.Declined != "" && before.Declined == "":
		e.Type, e.Reason = "declined", r.Declined
	case isHolding && r.committed() && !before.committed():
		e.Type = "holding"
	case isHolding && judged && r.Verdict == approved:
		e.Type = "proof"
	case isHolding && judged:
		e.Type = "proof-failed"
	case judged && r.Verdict == rejected:
		e.Type, e.Amount = "claim-refused", r.Claim.Message.Total
	case judged:
		if bought = (figures{Traffic: r.Traffic, Receipted: r.Receipted}); r.Receipted.Bytes > 0 {
			e.Type, e.Bytes, e.Amount = "delivery", r.Receipted.Bytes, r.Claim.Message.Total
		}
	}
	f.enqueue(func(u *feedUpdate) {
		if e.Type != "" {
			u.addToPact(r.ID, r.Pact, e)
		}
		if bought != (figures{}) {
			u.count(r.Pact, bought)
		}
	})
}

// keepFeed writes the feed until ctx ends, and once more then.
func (p *provider) keepFeed(ctx context.Context) error {
	err := p.Loops.Repeat("keep the order feed", p.updateFeed)(ctx)
	return errors.Join(err, p.feed.write(func(*feedUpdate) {}))
}

// updateFeed reads final blocks only, so that a reorganisation takes nothing back. It has a cursor
// of its own, and so misses nothing that happened while the service was down.
func (p *provider) updateFeed(ctx context.Context) error {
	final := p.Follower.Snapshot().Final
	first := final.Block.Number + 1
	for _, order := range final.Orders {
		if order.Provider == p.Signer.Wallet {
			first = min(first, max(order.Block, p.feed.read+1))
		}
	}
	last := min(final.Block.Number, first+feedStep)
	if first > last || !p.Market.Online() {
		return p.feed.write(func(*feedUpdate) {})
	}
	events, readErr := p.Market.Events(ctx, p.Chain, first, last)
	err := p.feed.write(func(u *feedUpdate) {
		for _, e := range events {
			p.noteEvent(u, final, e)
		}
		if len(events) > 0 {
			u.cursor.Put(feedCursorKey, last)
		}
	})
	if err = errors.Join(readErr, err); err == nil {
		p.feed.read = last
	}
	return err
}

func (p *provider) noteEvent(u *feedUpdate, final *ledger.State, on chain.Event) {
	ofOrder := func(order common.Hash, kind string, amount money.Amount) {
		if final.Orders[order].Provider == p.Signer.Wallet {
			u.add(order, event{Time: on.Time, Tx: on.Tx, Type: kind, Amount: amount})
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

	case *bindings.PactBookPactRegistered:
		if pact := ledger.PactOf(e.Pact); pact.Provider == p.Signer.Wallet {
			u.addToPact(e.Id, pact, event{Time: on.Time, Tx: on.Tx, Type: "locked", Amount: pact.Pay})
		}
	case *bindings.PrefetchEscrowChallengeDrawn:
		if t, ours := u.trails.Get(e.Holding[:]); ours {
			u.addToPact(e.Holding, t.Pact, event{Time: on.Time, Tx: on.Tx, Type: "challenge"})
		}
	case *bindings.PactBookPactClosed:
		t, ours := u.trails.Get(e.Id[:])
		if !ours {
			return
		}
		closing := event{Time: on.Time, Tx: on.Tx, Type: "payment", Amount: money.FromBig(e.Paid)}
		if e.Forfeited {
			closing.Type, closing.Forfeited = "rollback", t.Pact.Deposit
		}
		if u.addToPact(e.Id, t.Pact, closing); t.Pact.Kind == protocol.Holding {
			u.count(t.Pact, figures{Rent: closing.Amount})
		} else {
			u.count(t.Pact, figures{Fees: closing.Amount})
		}
	}
}
