package pacts

import (
	"errors"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// Risk decides whether the edge can afford another pact. It is safe for concurrent use.
type Risk struct {
	market     *market.View
	book       *Book
	orders     *orders.Followed
	balance    *funds.Balance
	maxDeposit money.Amount

	// onlineSince is when the chain last came back, in Unix seconds, or zero while it is away.
	onlineSince atomic.Int64
}

// NewRisk returns the checks for a book's new pacts. No pact may stake more than maxDeposit.
func NewRisk(book *Book, followed *orders.Followed, balance *funds.Balance, maxDeposit money.Amount) *Risk {
	return &Risk{market: book.market, book: book, orders: followed, balance: balance, maxDeposit: maxDeposit}
}

// Check says why the edge should not start a pact that earns rent, if there is a reason.
func (r *Risk) Check(o *orders.Order, slot protocol.Slot, rent money.Amount) error {
	head := r.market.Head()
	dishonoured := r.book.Select(func(p *Pact) bool { return p.Provider == o.Provider && !registered(head, p) && r.stranded(p) })
	switch ahead := r.market.Until(time.Unix(int64(head.Block.Time), 0)); {
	case len(dishonoured) > 0:
		return fmt.Errorf("the contracts do not take this provider's %s for slot %d", dishonoured[0].Kind, dishonoured[0].Slot)
	case r.orders.Draining():
		return errors.New("the edge is draining")
	case errors.Is(r.market.Err(), chain.ErrOtherChain):
		return r.market.Err()
	case ahead > r.market.Window()/2:
		return fmt.Errorf("the chain's clock is %s ahead of this machine's", ahead.Round(time.Second))
	case r.maxDeposit.Less(o.Deposit):
		return fmt.Errorf("the order's deposit of %s is above --max-deposit", o.Deposit)
	}
	if err := r.balance.Check(slot, o.Deposit); err != nil {
		return err
	}
	return r.book.unsettled.Check(rent)
}

// stranded reports whether an unregistered pact has stayed so for long although the chain was there.
// More work for its provider would only add to the loss.
func (r *Risk) stranded(p *Pact) bool {
	online, long := r.onlineSince.Load(), max(2*r.market.Patience(), 10*r.market.StuckAfter())
	return !p.idle() && !p.usedAt.IsZero() && online != 0 && r.market.Since(time.Unix(online, 0)) > long && r.market.Since(p.usedAt) > long
}

func (r *Risk) watchChain() {
	if r.market.Online() {
		r.onlineSince.CompareAndSwap(0, r.market.Now().Unix())
	} else {
		r.onlineSince.Store(0)
	}
}
