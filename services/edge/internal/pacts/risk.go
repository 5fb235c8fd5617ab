package pacts

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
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
	balance    *funds.Wallet
	maxDeposit money.Amount

	mu sync.Mutex
	// onlineSince is when the chain last came back, or zero while it is away.
	onlineSince time.Time
	histories   map[common.Address]*history
	// credited, charged and lost have the pacts whose pay, whose gas, and whose loss is in a history.
	credited, charged, lost map[common.Hash]bool
}

// NewRisk returns the checks for a book's new pacts. No pact may stake more than maxDeposit.
func NewRisk(book *Book, followed *orders.Followed, balance *funds.Wallet, maxDeposit money.Amount) *Risk {
	return &Risk{market: book.market, book: book, orders: followed, balance: balance, maxDeposit: maxDeposit, histories: map[common.Address]*history{}}
}

// Check says why the edge should not start the pact that an offer is for, if there is a reason.
func (r *Risk) Check(o *orders.Order, offer protocol.Offer) error {
	head, rent := r.market.Head(), rentOf(o, offer)
	next := Pact{record: record{Pact: protocol.Pact{Offer: offer, Deposit: o.Deposit}}, Worth: rent, gas: r.book.gas}
	switch ahead := r.market.Until(time.Unix(int64(head.Block.Time), 0)); {
	case r.orders.Draining():
		return errors.New("the edge is draining")
	case errors.Is(r.market.Err(), chain.ErrOtherChain):
		return r.market.Err()
	case ahead > r.market.Window()/2:
		return fmt.Errorf("the chain's clock is %s ahead of this machine's", ahead.Round(time.Second))
	case r.maxDeposit.Less(o.Deposit):
		return fmt.Errorf("the order's deposit of %s is above --max-deposit, which is %s", r.market.Format(o.Deposit), r.market.Format(r.maxDeposit))
	}
	return cmp.Or(r.orders.Passed(head.Orders[o.ID]), r.checkHistory(o.Provider), r.checkOpenPacts(head, o, &next), r.checkExposure(head, o, &next), r.book.unsettled.Check(o.Provider, rent))
}

// checkOpenPacts weighs a new pact beside those that the edge has.
func (r *Risk) checkOpenPacts(head *ledger.State, o *orders.Order, next *Pact) error {
	all := r.book.stakes(head)
	own := all.byProvider[o.Provider]
	if !own.since.IsZero() && own.since.Before(r.strandedBefore()) {
		return fmt.Errorf("the contracts do not take this provider's %s for slot %d", own.waiting.Kind, own.waiting.Slot)
	}
	slot, staked := next.Slot, own.deposits.Plus(o.Deposit)
	var bonded, unlocked money.Amount
	for sides, deposits := range all.unlocked {
		if sides.Provider == o.Provider {
			bonded, unlocked = bonded.Plus(head.Leases[sides.ID()].Bond), unlocked.Plus(deposits)
		}
	}
	// While other providers want the edge too, none gets more of its money than is left for them.
	contested := slices.ContainsFunc(r.orders.Current().Sorted, func(other *orders.Order) bool {
		if other.Provider == o.Provider {
			return false
		}
		_, active := r.orders.Active(other, slot)
		return active
	})
	err := r.balance.Check(slot, o.Deposit.Minus(bonded.Minus(unlocked)))
	if err == nil && contested && staked != o.Deposit && bonded.Less(staked) && r.balance.Check(slot, staked) != nil {
		err = fmt.Errorf("this provider's deposits would take %s, and the rest of the balance is kept for other providers", r.market.Format(staked))
	}
	return cmp.Or(err, r.book.gas.CheckInHand(all.gas+registerGas+next.defenceGas()))
}

// strandedBefore returns a time such that a pact which has wanted the chain since then should be on it
// by now. If it is not, more work for its provider would only add to the loss.
func (r *Risk) strandedBefore() time.Time {
	r.mu.Lock()
	defer r.mu.Unlock()
	limit := r.market.Now().Add(-max(2*r.market.Patience(), 10*r.market.StuckAfter()))
	if r.onlineSince.IsZero() || r.onlineSince.After(limit) {
		return time.Time{}
	}
	return limit
}
