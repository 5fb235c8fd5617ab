package pacts

import (
	"cmp"
	"context"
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

// What it takes to get a pact paid without its provider, beside a task's receipts.
const (
	holdingDisputeGas = 1_000_000
	taskDisputeGas    = 350_000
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
	// counted has the pacts that are in a history.
	counted map[common.Hash]bool
}

// history is what a provider has paid the edge since it started, and what its disputes have cost in gas.
type history struct {
	earned, spent money.Amount
	lastDispute   time.Time
}

// NewRisk returns the checks for a book's new pacts. No pact may stake more than maxDeposit.
func NewRisk(book *Book, followed *orders.Followed, balance *funds.Wallet, maxDeposit money.Amount) *Risk {
	return &Risk{market: book.market, book: book, orders: followed, balance: balance, maxDeposit: maxDeposit, histories: map[common.Address]*history{}}
}

// Check says why the edge should not start a pact that earns rent, if there is a reason.
func (r *Risk) Check(o *orders.Order, slot protocol.Slot, rent money.Amount) error {
	head := r.market.Head()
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
	return cmp.Or(r.orders.Passed(head.Orders[o.ID]), r.checkHistory(o.Provider), r.checkOpenPacts(head, o, slot), r.book.unsettled.Check(o.Provider, rent))
}

// checkOpenPacts weighs a new pact beside those that the edge has.
func (r *Risk) checkOpenPacts(head *ledger.State, o *orders.Order, slot protocol.Slot) error {
	gas, staked, stranded := uint64(holdingDisputeGas), o.Deposit, r.strandedBefore()
	var failure error
	r.book.each(func(p *Pact) {
		if p.State == Closed || !registered(head, p) && !p.atStake() {
			return
		}
		gas += p.defenceGas()
		if p.Provider == o.Provider {
			staked = staked.Plus(p.Deposit)
			if !registered(head, p) && p.wantsChain() && !p.usedAt.IsZero() && p.usedAt.Before(stranded) {
				failure = fmt.Errorf("the contracts do not take this provider's %s for slot %d", p.Kind, p.Slot)
			}
		}
	})
	var bonded, unlocked money.Amount
	for sides, deposits := range r.book.unlockedDeposits(head) {
		if sides.Provider == o.Provider {
			bonded, unlocked = bonded.Plus(head.Leases[sides.ID()].Bond), unlocked.Plus(deposits)
		}
	}
	// While other providers want the edge too, none gets more of its money than is left for them.
	contested := slices.ContainsFunc(r.orders.Current().Sorted, func(other *orders.Order) bool {
		_, active := r.orders.Active(other, slot)
		return active && other.Provider != o.Provider
	})
	err := r.balance.Check(slot, o.Deposit.Minus(bonded.Minus(unlocked)))
	if err == nil && contested && staked != o.Deposit && bonded.Less(staked) && r.balance.Check(slot, staked) != nil {
		err = fmt.Errorf("this provider's deposits would take %s, and the rest of the balance is kept for other providers", r.market.Format(staked))
	}
	return cmp.Or(failure, err, r.book.gas.CheckInHand(gas))
}

// defenceGas is the most gas that the pact can still take.
func (p *Pact) defenceGas() uint64 {
	switch {
	case p.approved():
		return funds.HoldingGas
	case p.Kind == protocol.Holding:
		return holdingDisputeGas
	}
	return taskDisputeGas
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

// checkHistory keeps a provider whose disputes have cost more than it has paid waiting for a settlement window.
func (r *Risk) checkHistory(provider common.Address) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	if h := r.histories[provider]; h != nil && h.earned.Less(h.spent) && r.market.Since(h.lastDispute) < r.market.Window() {
		return fmt.Errorf("disputes with this provider have cost about %s in gas, and its work has earned %s", r.market.Format(h.spent), r.market.Format(h.earned))
	}
	return nil
}

// Watch notes whether the chain is there, and adds approvals and disputes to their providers' histories.
func (r *Risk) Watch(context.Context) error {
	head, now := r.market.Head(), r.market.Now()
	decided := r.book.Select(func(p *Pact) bool { return p.approved() || p.State == Closed || p.disputed() && registered(head, p) })
	r.mu.Lock()
	defer r.mu.Unlock()
	if !r.market.Online() {
		r.onlineSince = time.Time{}
	} else if r.onlineSince.IsZero() {
		r.onlineSince = now
	}
	counted := map[common.Hash]bool{}
	for _, p := range decided {
		if counted[p.ID] = true; r.counted[p.ID] {
			continue
		}
		h := cmp.Or(r.histories[p.Provider], new(history))
		if h.earned, r.histories[p.Provider] = h.earned.Plus(p.Worth), h; p.disputed() {
			h.spent, h.lastDispute = h.spent.Plus(r.book.gas.Cost(p.defenceGas())), now
		}
	}
	// A provider can register a pact that a balance covers, and so make the edge redeem.
	for id, pact := range head.Pacts {
		if _, inBook := r.book.Get(id); pact.Leased && !pact.Closed() && pact.Edge == r.book.keys.Current.Wallet && !inBook {
			if counted[id] = true; !r.counted[id] {
				h := cmp.Or(r.histories[pact.Provider], new(history))
				h.spent, h.lastDispute, r.histories[pact.Provider] = h.spent.Plus(r.book.gas.Cost(taskDisputeGas)), now, h
			}
		}
	}
	r.counted = counted
	return nil
}
