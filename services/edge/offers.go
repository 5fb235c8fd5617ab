package edge

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// seat is the place of one pact.
type seat struct {
	Order common.Hash
	Kind  protocol.Kind
	Slot  protocol.Slot
}

func (s seat) String() string {
	return fmt.Sprintf("%s of order %s in slot %d", s.Kind, s.Order, s.Slot)
}

func seatOf(p protocol.Pact) seat { return seat{p.Order, p.Kind, p.Slot} }

// scheduleOffers asks for next slot's holding and task, and for this slot's task if there is none yet.
func (e *edge) scheduleOffers(ctx context.Context, jobs *loops.Jobs[seat]) error {
	if e.draining.Load() {
		return nil
	}
	now, taken := e.Market.Slot(), map[seat]bool{}
	for _, en := range e.book.all() {
		taken[seatOf(en.Pact)] = true
	}
	for _, d := range e.deals.all() {
		for _, s := range []seat{{d.ID, protocol.Task, now}, {d.ID, protocol.Task, now + 1}, {d.ID, protocol.Holding, now + 1}} {
			order, open := e.open(d, s.Slot)
			if !open || taken[s] || s.Kind == protocol.Task && order.Budgets[protocol.Task].IsZero() && !d.Public ||
				s.Kind == protocol.Holding && len(e.plans.holding(d.ID, now)) == 0 {
				continue
			}
			jobs.Start(ctx, s, func(ctx context.Context) error {
				if e.book.any(func(en *entry) bool { return seatOf(en.Pact) == s }) {
					return nil
				}
				if s.Kind == protocol.Holding {
					return e.placeHolding(ctx, d, s, e.plans.holding(d.ID, now))
				}
				registered, err := e.offer(ctx, d, s, d.catalogue.Selection, nil)
				if err != nil {
					return err
				}
				return e.commit(d, registered, nil)
			})
		}
	}
	return nil
}

// placeHolding offers the items and commits once it has checked them all. If they do not all
// arrive in time it declines, and offers those that did.
func (e *edge) placeHolding(ctx context.Context, d *deal, s seat, items []catalogue.Item) error {
	for len(items) > 0 {
		subset := d.catalogue.NewSubset(items...)
		items = d.catalogue.Pick(subset)
		registered, err := e.offer(ctx, d, s, catalogue.Select(items), subset)
		if err != nil {
			return err
		}
		failure := e.awaitTransfer(ctx, d, s.Slot, items)
		if failure == nil {
			if failure = e.commit(d, registered, subset); failure == nil {
				return nil
			}
			e.store.Release(items)
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		// A decline is a courtesy. Without a commitment nothing is at stake.
		decline := protocol.Decline{Pact: registered.Message.Hash(), Reason: failure.Error()}
		e.Log.Info("declining a holding", "order", d.ID, "slot", s.Slot, "reason", failure)
		if err := e.callProvider(ctx, d.Provider, protocol.DeclinesRoute, decline, nil); err != nil || !errors.Is(failure, errUnfinished) {
			return errors.Join(failure, err)
		}
		items = slices.DeleteFunc(items, func(item catalogue.Item) bool { return !e.store.Holds(item, d.Provider) })
	}
	return nil
}

var errUnfinished = errors.New("the transfer did not finish in time")

// awaitTransfer returns once the store holds the items and has promised to keep them.
func (e *edge) awaitTransfer(ctx context.Context, d *deal, slot protocol.Slot, items []catalogue.Item) error {
	// This leaves a quarter of a slot before the transfer deadline for a smaller offer.
	giveUp := e.Market.TransferDeadline(slot).Add(-e.Market.Length() / 4)
	// Only what was missing is looked for again, until that has all arrived.
	var missing []catalogue.Item
	for {
		if current := e.deals.all()[d.ID]; current != nil && current.Fault != "" {
			return errors.New(current.Fault)
		}
		if missing = e.store.Missing(missing, d.Provider); len(missing) == 0 {
			if missing = e.store.PromiseHeld(items, d.Provider); len(missing) == 0 {
				return nil
			}
		}
		if e.Market.Now().After(giveUp) {
			return fmt.Errorf("%w: %d of %d items are missing", errUnfinished, len(missing), len(items))
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(e.Market.Tick() / 2):
		}
	}
}

// offer returns the provider's registration, if that is a pact which the contracts would take.
func (e *edge) offer(ctx context.Context, d *deal, s seat, selection catalogue.Selection, subset catalogue.Subset) (registered protocol.Signed[protocol.Pact], err error) {
	offer := protocol.Offer{Kind: s.Kind, Order: s.Order, Slot: s.Slot, Edge: e.Signer.Wallet, Root: selection.Root(), Size: selection.Size()}
	pay := money.Amount{}
	if s.Kind == protocol.Holding {
		pay = d.Rent(offer.Size)
	}
	if err := e.canTakeOn(d, s.Slot, pay); err != nil {
		return registered, err
	}
	request := protocol.OfferRequest{Offer: protocol.Signed[protocol.Offer]{Message: offer, Signature: e.Signer.Sign(offer)}, Items: subset}
	if err := e.callProvider(ctx, d.Provider, protocol.OffersRoute, request, &registered); err != nil {
		return registered, err
	}

	pact, head := registered.Message, e.Market.Head()
	allowance, allowed := head.Allowance(d.Provider, pact.ProviderAgent, s.Slot)
	switch {
	case pact.Offer != offer || pact.Provider != d.Provider || pact.Provider == e.Signer.Wallet || pact.EdgeAgent != e.Signer.Agent ||
		pact.Seat >= d.MaxEdges || pact.Deposit != d.Deposit || s.Kind == protocol.Holding && pact.Pay != pay:
		return registered, errors.New("the provider's registration does not match the offer and the order")
	case !allowed || allowance.Less(pact.Pay):
		return registered, fmt.Errorf("the provider's key %s is not its agent, or is at its cap", pact.ProviderAgent)
	case head.Orders[d.ID].Budgets[s.Kind].Less(pact.Pay):
		return registered, errors.New("the order's budget does not cover the registration")
	}
	if err := e.Market.SigningDomain().Verify(pact.ProviderAgent, pact, registered.Signature); err != nil {
		return registered, err
	}
	e.plans.markRegistered(d.ID)
	return registered, nil
}

// canTakeOn says why the edge should not start a pact, if there is a reason.
func (e *edge) canTakeOn(d *deal, slot protocol.Slot, pay money.Amount) error {
	head := e.Market.Head()
	for _, en := range e.book.all() {
		if _, registered := head.Pacts[en.ID]; !registered && en.Pact.Provider == d.Provider && e.dishonoured(en) {
			return fmt.Errorf("the contracts do not take this provider's %s for slot %d", en.Pact.Kind, en.Pact.Slot)
		}
	}
	switch ahead := e.Market.Until(time.Unix(int64(head.Block.Time), 0)); {
	case e.draining.Load():
		return errors.New("the edge is draining")
	case errors.Is(e.Follower.Err(), chain.ErrOtherChain):
		return e.Follower.Err()
	case ahead > e.Market.Window()/2:
		return fmt.Errorf("the chain's clock is %s ahead of this machine's", ahead.Round(time.Second))
	case e.config.MaxDeposit.Less(d.Deposit):
		return fmt.Errorf("the order's deposit of %s is above --max-deposit", d.Deposit)
	}
	if err := e.canLock(slot, d.Deposit); err != nil {
		return err
	}
	return e.book.checkCap(e.book.unsettledValue(), pay)
}

// canLock checks that the balance and the agent's cap cover an amount, beside all that the edge
// has signed for and the chain has not locked yet.
func (e *edge) canLock(slot protocol.Slot, amount money.Amount) error {
	head := e.Market.Head()
	amount = amount.Plus(e.purchases.unlocked(head))
	for _, en := range e.book.all() {
		if _, registered := head.Pacts[en.ID]; !registered && (!en.idle() || !en.sealed()) {
			amount = amount.Plus(en.Pact.Deposit)
		}
	}
	if allowance, allowed := head.Allowance(e.Signer.Wallet, e.Signer.Agent, slot); !allowed || allowance.Less(amount) {
		return fmt.Errorf("the key %s is not the wallet's agent, or its cap does not cover the %s that would be locked", e.Signer.Agent, amount)
	}
	if balance := head.Accounts[e.Signer.Wallet].Balance; balance.Less(amount) {
		return fmt.Errorf("the wallet's balance of %s does not cover the %s that would be locked", balance, amount)
	}
	return nil
}

// dishonoured reports whether a pact has stayed off the chain for long although the chain was there.
// More work for its provider would only add to the loss.
func (e *edge) dishonoured(en entry) bool {
	online, long := e.onlineSince.Load(), max(2*e.Market.Patience(), 10*e.Sender.StuckAfter)
	return !en.idle() && online != 0 && e.Market.Since(time.Unix(online, 0)) > long && e.Market.Since(en.usedAt) > long
}

func (e *edge) commit(d *deal, registered protocol.Signed[protocol.Pact], items catalogue.Subset) error {
	pact := registered.Message
	// Pacts are checked against the balance and the cap one at a time.
	e.committing.Lock()
	defer e.committing.Unlock()
	pay := money.Amount{}
	if pact.Kind == protocol.Holding {
		pay = pact.Pay
	}
	if err := e.canTakeOn(d, pact.Slot, pay); err != nil {
		return err
	}
	return e.book.add(record{ID: pact.Hash(), Pact: pact, Registration: registered.Signature, Commitment: e.Signer.Sign(pact), Items: items}, d)
}
