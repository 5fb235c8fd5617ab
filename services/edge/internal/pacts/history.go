package pacts

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

const (
	// ventureShare makes a hundredth of its free balance the gas that an edge ventures on a provider that has paid it nothing.
	ventureShare = 100
	// excusedSlots is in how many slots a provider may register pacts that the edge would not, as an honest
	// one does when a lease is slow to open. As many may go unapproved, as they do when it is away.
	excusedSlots = 3
)

// history is what a provider has paid the edge since it started, and what its disputes have cost in gas.
type history struct {
	earned, spent money.Amount
	lastDispute   time.Time
	// registeredIn counts the slots whose pacts went on chain with no dispute and no need, and lastRegistered is the latest.
	registeredIn   int
	lastRegistered protocol.Slot
	// lost is its pacts that the edge has given up, and awaited those that are approved and still lack a balance.
	lost, awaited unpaid
	// cancelled has the last two slots, the later first, in which it has cancelled holdings that the edge had committed to.
	cancelled [2]protocol.Slot
}

// checkHistory keeps a provider waiting for a settlement window if its disputes have cost more than it has paid, if it leaves
// more unpaid than that, or if it cancels work.
func (r *Risk) checkHistory(provider common.Address) error {
	r.mu.Lock()
	defer r.mu.Unlock()
	switch h := r.histories[provider]; {
	case h == nil:
	case r.atALoss(h):
		return fmt.Errorf("disputes with this provider have cost about %s in gas, and its work has earned %s", r.market.Format(h.spent), r.market.Format(h.earned))
	case r.withholds(h):
		return fmt.Errorf("this provider has not signed for work of %s that is too small to dispute, and has paid only %s",
			r.market.Format(h.lost.pay.Plus(h.awaited.pay)), r.market.Format(h.earned.Minus(h.awaited.pay)))
	// One slot is excused, since the edge's commitment may not have got through.
	case r.market.Now().Before(r.market.RegistrationDeadline(h.cancelled[1])):
		return fmt.Errorf("this provider has cancelled the edge's holdings for slots %d and %d", h.cancelled[1], h.cancelled[0])
	}
	return nil
}

func (r *Risk) atALoss(h *history) bool {
	return h.earned.Less(h.spent) && r.market.Since(h.lastDispute) < r.market.Window()
}

// checkExposure bounds the gas that a provider can make the edge lose, by registering pacts whose deposits
// are not worth defending. Beyond one order that is what the provider has paid, and a small venture. While
// disputes have cost the edge more than all its work has earned, there is no venture and every pact counts,
// so that a provider gains little by coming back with new wallets.
func (r *Risk) checkExposure(head *ledger.State, o *orders.Order, next *Pact) error {
	credit, wary := r.creditOf(o.Provider)
	if next.exposure().IsZero() || !wary && next.worthDefending() {
		return nil
	}
	own := r.book.stakes(head).byProvider[o.Provider]
	open := own.all
	if !wary {
		open, credit = own.undefended, credit.Plus(head.Accounts[r.book.keys.Current.Wallet].Balance.Over(ventureShare))
	}
	exposed := open.amount.Plus(next.exposure())
	switch {
	case open.first == common.Hash{} || open.first == o.ID || !credit.Less(exposed):
		return nil
	case wary:
		return fmt.Errorf("disputes have cost the edge more than it has earned, so it takes one order of a provider until that has paid the %s which disputes could cost", r.market.Format(exposed))
	}
	return fmt.Errorf("the deposit of %s is less than the %s in gas that defending it would take, and the edge has as many such pacts of this provider as it will risk",
		r.market.Format(o.Deposit), r.market.Format(r.book.gas.Cost(next.defenceGas())))
}

// creditOf returns what a provider has paid beyond its disputes, and whether the edge is at a loss over all providers.
func (r *Risk) creditOf(provider common.Address) (credit money.Amount, wary bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	var all history
	for wallet, h := range r.histories {
		if all.earned, all.spent = all.earned.Plus(h.earned), all.spent.Plus(h.spent); h.lastDispute.After(all.lastDispute) {
			all.lastDispute = h.lastDispute
		}
		if wallet == provider {
			credit = h.earned.Minus(h.spent)
		}
	}
	return credit, r.atALoss(&all)
}

// Watch notes whether the chain is there, and adds approvals and disputes to their providers' histories.
func (r *Risk) Watch(context.Context) error {
	head, now, cancelled := r.market.Head(), r.market.Now(), r.book.takeCancelled()
	decided := r.book.Select(func(p *Pact) bool {
		return (p.approved() || p.State == Closed || p.disputed() && p.registered) && (p.registered || !p.Worth.IsZero())
	})
	withheld := r.book.Select(r.isWithheld)
	r.mu.Lock()
	defer r.mu.Unlock()
	r.noteWithheld(withheld)
	if !r.market.Online() {
		r.onlineSince = time.Time{}
	} else if r.onlineSince.IsZero() {
		r.onlineSince = now
	}
	credited, charged := map[common.Hash]bool{}, map[common.Hash]bool{}
	charge := func(provider common.Address, gas uint64) {
		h := r.historyOf(provider)
		h.spent, h.lastDispute = h.spent.Plus(r.book.gas.Cost(gas)), now
	}
	for _, p := range decided {
		h := r.historyOf(p.Provider)
		if credited[p.ID] = true; !r.credited[p.ID] {
			h.earned = h.earned.Plus(p.Worth)
		}
		switch charged[p.ID] = p.registered; {
		case !p.registered || r.charged[p.ID]:
		case p.disputed():
			charge(p.Provider, p.defenceGas())
		// After an outage of the edge's own, the provider is not to blame.
		case (p.leasable || p.idle()) && !r.onlineSince.IsZero() && p.Slot > r.market.At(r.onlineSince):
			if p.Slot > h.lastRegistered {
				h.registeredIn, h.lastRegistered = h.registeredIn+1, p.Slot
			}
			if h.registeredIn > excusedSlots {
				charge(p.Provider, settleGas)
			}
		}
	}
	for _, p := range cancelled {
		h := r.historyOf(p.Provider)
		if p.approved() {
			h.earned = h.earned.Minus(p.Worth)
		}
		if p.Slot > h.cancelled[0] {
			h.cancelled = [2]protocol.Slot{p.Slot, h.cancelled[0]}
		}
	}
	// A provider can register a pact that a balance covers, and so make the edge redeem.
	for id, pact := range head.Pacts {
		if _, inBook := r.book.Get(id); pact.Leased && !pact.Closed() && pact.Edge == r.book.keys.Current.Wallet && !inBook {
			if charged[id] = true; !r.charged[id] {
				charge(pact.Provider, claimGas)
			}
		}
	}
	r.credited, r.charged = credited, charged
	return nil
}

func (r *Risk) historyOf(provider common.Address) *history {
	r.histories[provider] = cmp.Or(r.histories[provider], new(history))
	return r.histories[provider]
}
