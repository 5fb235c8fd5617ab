package pacts

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// requestsPerProvider is how many offers wait at one provider at a time.
const requestsPerProvider = 8

// Plan is what the edge means to hold.
type Plan interface {
	// Holding returns the items to offer for an order, by the plan that was made in a slot.
	Holding(order common.Hash, madeIn protocol.Slot) []catalogue.Item
	// Admitted is told when an order's provider has signed a pact, and so will send the content.
	Admitted(order common.Hash)
}

// Seat is the place of one pact.
type Seat struct {
	Order common.Hash
	Kind  protocol.Kind
	Slot  protocol.Slot
}

func (s Seat) String() string {
	return fmt.Sprintf("%s of order %s in slot %d", s.Kind, s.Order, s.Slot)
}

func seatOf(p *Pact) Seat { return Seat{p.Order, p.Kind, p.Slot} }

// Offers asks providers for pacts, and commits to those that they sign.
type Offers struct {
	market *market.View
	signer protocol.Signer
	peers  *peers.Client
	orders *orders.Followed
	store  *store.Store
	book   *Book
	risk   *Risk
	plan   Plan
	log    *slog.Logger

	// requests has, by provider, a channel with room for requestsPerProvider.
	requests sync.Map
}

// NewOffers returns the maker of a book's pacts.
func NewOffers(book *Book, risk *Risk, followed *orders.Followed, plan Plan, others *peers.Client, log *slog.Logger) *Offers {
	return &Offers{market: book.market, signer: book.keys.Current, peers: others, orders: followed, store: book.store, book: book, risk: risk, plan: plan, log: log}
}

// Schedule asks for next slot's holding and task, and for this slot's task if there is none yet.
func (f *Offers) Schedule(ctx context.Context, jobs *loops.Jobs[Seat]) error {
	// A holding's job waits for its transfer, so the limit is on the requests that the jobs make.
	jobs.Limit(loops.Limits{All: 3 * placement.MaxOrders})
	if f.orders.Draining() {
		return nil
	}
	now := f.market.Slot()
	taken := f.book.SeatsFrom(now)
	for _, o := range f.orders.Current().Sorted {
		for _, s := range []Seat{{o.ID, protocol.Task, now}, {o.ID, protocol.Task, now + 1}, {o.ID, protocol.Holding, now + 1}} {
			latest, active := f.orders.Active(o, s.Slot)
			if !active || taken[s] || s.Kind == protocol.Task && latest.Left(protocol.Task).IsZero() && !o.Public ||
				s.Kind == protocol.Holding && len(f.plan.Holding(o.ID, now)) == 0 {
				continue
			}
			jobs.Start(ctx, s, func(ctx context.Context) error { return f.fill(ctx, o, s) })
		}
	}
	return nil
}

func (f *Offers) fill(ctx context.Context, o *orders.Order, s Seat) error {
	if f.book.has(s.Order, func(r *record) bool { return Seat{r.Order, r.Kind, r.Slot} == s }) {
		return nil
	}
	if s.Kind == protocol.Holding {
		return f.placeHolding(ctx, o, s, affordable(f.market.Head().Orders[o.ID], f.plan.Holding(o.ID, s.Slot-1)))
	}
	registered, err := f.offer(ctx, o, s, o.Catalogue.Selection, nil)
	if err != nil {
		return err
	}
	return f.commit(o, registered, nil)
}

// placeHolding offers the items and commits once it has checked them all. If they do not all
// arrive in time it declines, and offers those that did.
func (f *Offers) placeHolding(ctx context.Context, o *orders.Order, s Seat, items []catalogue.Item) error {
	for len(items) > 0 && f.paysItsGas(o, items) {
		subset := o.Catalogue.NewSubset(items...)
		items = o.Catalogue.Pick(subset)
		registered, err := f.offer(ctx, o, s, catalogue.Select(items), subset)
		if err != nil {
			return err
		}
		failure := f.awaitTransfer(ctx, o, s.Slot, items)
		if failure == nil {
			if failure = f.commit(o, registered, subset); failure == nil {
				return nil
			}
			f.store.Release(items)
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
		// A decline is a courtesy. Without a commitment nothing is at stake.
		decline := protocol.Decline{Pact: registered.Message.Hash(), Reason: failure.Error()}
		f.log.Info("declining a holding", "order", o.ID, "slot", s.Slot, "reason", failure)
		if err := f.peers.Post(ctx, ledger.Provider, o.Provider, protocol.DeclinesRoute, decline, nil); err != nil || !errors.Is(failure, errUnfinished) {
			return errors.Join(failure, err)
		}
		items = slices.DeleteFunc(items, func(item catalogue.Item) bool { return !f.store.Holds(item, o.Provider) })
	}
	return nil
}

// paysItsGas reports whether a holding that no balance can pay earns the gas of settling it. The planner also
// values the time that hits save, which pays no gas, and the store keeps the items without a holding too.
func (f *Offers) paysItsGas(o *orders.Order, items []catalogue.Item) bool {
	var size uint64
	for _, item := range items {
		size += item.Size
	}
	return f.book.leasing.MayLease(o.Provider) || !o.Rent(size).Less(f.book.gas.Cost(funds.HoldingGas))
}

var errUnfinished = errors.New("the transfer did not finish in time")

// awaitTransfer returns once the store holds the items and has promised to keep them.
func (f *Offers) awaitTransfer(ctx context.Context, o *orders.Order, slot protocol.Slot, items []catalogue.Item) error {
	// This leaves a quarter of a slot before the transfer deadline for a smaller offer.
	giveUp := f.market.TransferDeadline(slot).Add(-f.market.Length() / 4)
	// Only the first item that was missing is looked for again, and the next once that has arrived.
	var missing []catalogue.Item
	for {
		if current := f.orders.Get(o.ID); current != nil && current.Fault != "" {
			return errors.New(current.Fault)
		}
		for len(missing) > 0 && f.store.Holds(missing[0], o.Provider) {
			missing = missing[1:]
		}
		if len(missing) == 0 {
			if missing = f.store.PromiseHeld(items, o.Provider); len(missing) == 0 {
				return nil
			}
		}
		if f.market.Now().After(giveUp) {
			return fmt.Errorf("%w: %d of %d items are missing", errUnfinished, len(f.store.Missing(missing, o.Provider)), len(items))
		}
		if err := f.market.Sleep(ctx, f.market.Tick()/2); err != nil {
			return err
		}
	}
}

// offer returns the provider's registration, if that is a pact which the contracts would take.
func (f *Offers) offer(ctx context.Context, o *orders.Order, s Seat, selection catalogue.Selection, subset catalogue.Subset) (registered protocol.Signed[protocol.Pact], err error) {
	offer := protocol.Offer{Kind: s.Kind, Order: s.Order, Slot: s.Slot, Edge: f.signer.Wallet, Root: selection.Root(), Size: selection.Size()}
	rent := rentOf(o, offer)
	if err := f.risk.Check(o, offer); err != nil {
		return registered, err
	}
	request := protocol.OfferRequest{Offer: protocol.Sign(f.signer, offer), Items: subset}
	if err := f.post(ctx, o.Provider, request, &registered); err != nil {
		return registered, err
	}
	pact, head := registered.Message, f.market.Head()
	allowance, allowed := head.Allowance(o.Provider, pact.ProviderAgent, s.Slot)
	allowance = allowance.Plus(head.Leases[pact.Sides().ID()].Reserves[o.ID].Amounts[s.Kind])
	switch {
	case pact.Offer != offer || pact.Provider != o.Provider || pact.Provider == f.signer.Wallet || pact.EdgeAgent != f.signer.Agent ||
		pact.Seat >= o.MaxEdges || pact.Deposit != o.Deposit || s.Kind == protocol.Holding && pact.Pay != rent:
		return registered, errors.New("the provider's registration does not match the offer and the order")
	case !allowed || allowance.Less(pact.Pay):
		return registered, fmt.Errorf("the provider's key %s is not its agent, or is at its cap", pact.ProviderAgent)
	case head.Orders[o.ID].Left(s.Kind).Less(pact.Pay):
		return registered, errors.New("the order's budget does not cover the registration")
	}
	if err := f.market.SigningDomain().Verify(pact.ProviderAgent, pact, registered.Signature); err != nil {
		return registered, fmt.Errorf("the provider's registration: %w", err)
	}
	f.plan.Admitted(o.ID)
	return registered, nil
}

// post sends an offer when the provider has few others to answer.
func (f *Offers) post(ctx context.Context, provider common.Address, request protocol.OfferRequest, registered *protocol.Signed[protocol.Pact]) error {
	room, _ := f.requests.LoadOrStore(provider, make(chan struct{}, requestsPerProvider))
	select {
	case room.(chan struct{}) <- struct{}{}:
		defer func() { <-room.(chan struct{}) }()
	case <-ctx.Done():
		return ctx.Err()
	}
	if slot := request.Offer.Message.Slot; slot < f.market.Slot() {
		return fmt.Errorf("slot %d ended while the offer waited its turn", slot)
	}
	return f.peers.Post(ctx, ledger.Provider, provider, protocol.OffersRoute, request, registered)
}

// affordable leaves out the last items if the order's budget cannot pay the rent of all. The planner
// goes by the room that items take, so it knows their rent only roughly.
func affordable(latest ledger.Order, items []catalogue.Item) []catalogue.Item {
	var size uint64
	for i, item := range items {
		if size += item.Size; latest.Left(protocol.Holding).Less(latest.Rent(size)) {
			return items[:i]
		}
	}
	return items
}

// rentOf returns what an offer earns for certain: a holding's rent, and nothing for a task.
func rentOf(o *orders.Order, offer protocol.Offer) money.Amount {
	if offer.Kind == protocol.Holding {
		return o.Rent(offer.Size)
	}
	return money.Amount{}
}

// UnlessNeeded runs forget unless a pact needs the order. No pact is made meanwhile.
func (f *Offers) UnlessNeeded(order common.Hash, forget func() error) error {
	return f.risk.balance.Exclusively(func() error {
		if f.book.HasOrder(order) {
			return nil
		}
		return forget()
	})
}

func (f *Offers) commit(o *orders.Order, registered protocol.Signed[protocol.Pact], items catalogue.Subset) error {
	var commit func() error
	err := f.risk.balance.Exclusively(func() error {
		// An edge whose journal has a pact without its manifest cannot start.
		if f.orders.CatalogueOf(o.ID) == nil {
			return errors.New("the edge no longer follows the order")
		}
		if err := f.risk.Check(o, registered.Message.Offer); err != nil {
			return err
		}
		commit = f.book.stake(registered, items, o)
		return nil
	})
	if err != nil {
		return err
	}
	return commit()
}
