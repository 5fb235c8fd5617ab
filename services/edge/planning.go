package edge

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
)

// holdingGas is about what it takes to register and settle a holding.
const holdingGas = 200_000

// assumedLink stands for the way to the provider until that has been measured.
var assumedLink = placement.Link{BytesPerSecond: 100e6 / 8, RoundTrip: 50 * time.Millisecond}

// plans is what the edge means to hold, between the planner that decides and the jobs that fetch.
type plans struct {
	origin linkMeter

	// These are the planning loop's alone: what it last drew up a request for, what it has asked
	// the coordinator, and the last slot in which that answered.
	drawnFor protocol.Slot
	deals    *dealSet
	question *question
	heard    protocol.Slot

	mu   sync.Mutex
	slot protocol.Slot
	// coordinated is whether the plan is the coordinator's.
	coordinated bool
	holdings    map[common.Hash][]catalogue.Item
	// awaited has what is still to be fetched, by order: planned items, and misses to keep unpromised.
	awaited map[common.Hash][]catalogue.Item
	// registered has the orders whose provider has let the edge in.
	registered map[common.Hash]bool
	// unavailable has the items that could not be fetched, and when to try again.
	unavailable map[cid.Cid]time.Time
	gasPrice    money.Amount
	pricedAt    time.Time
}

// holding returns the items to offer for an order, by the plan that was made in a slot.
func (p *plans) holding(order common.Hash, madeIn protocol.Slot) []catalogue.Item {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.slot != madeIn {
		return nil
	}
	return p.holdings[order]
}

func (p *plans) markRegistered(order common.Hash) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.registered[order] = true
}

func (p *plans) isRegistered(order common.Hash) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.registered[order]
}

// awaits reports whether an order's provider should be asked for something.
func (p *plans) awaits(order common.Hash) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.registered[order] && len(p.awaited[order]) > 0
}

// toFetch stops awaiting what has arrived or cannot be had, and returns the rest.
func (p *plans) toFetch(d *deal, s *store.Store) []catalogue.Item {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.awaited[d.ID] = slices.DeleteFunc(p.awaited[d.ID], func(item catalogue.Item) bool {
		_, failed := p.unavailable[item.CID]
		return failed || s.Holds(item, d.Provider)
	})
	return slices.Clone(p.awaited[d.ID])
}

// awaitAgain has toFetch look for every planned item again.
func (p *plans) awaitAgain() {
	p.mu.Lock()
	defer p.mu.Unlock()
	for order, items := range p.holdings {
		p.awaited[order] = append(p.awaited[order], items...)
	}
}

func (p *plans) markUnavailable(id cid.Cid, until time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.unavailable[id] = until
}

// plan decides what to hold, once a slot and whenever the orders change. In a domain whose
// coordinator has lately answered, the slot's plan is the coordinator's.
func (e *edge) plan(ctx context.Context) error {
	now, deals, p := e.Market.Slot(), e.deals.current.Load(), &e.plans
	if p.drawnFor == now && p.deals == deals {
		return e.hearCoordinator(ctx)
	}
	newSlot, sameDeals := p.drawnFor != now, p.deals == deals
	var failure error
	if newSlot {
		failure = errors.Join(e.closeSlots(now), e.announce(now))
		// The last slot's holdings are about to be accepted, which frees their items for this plan.
		if e.Market.Since(e.Market.Start(now)) < e.Market.Length()/10 && e.book.any(func(en *entry) bool {
			return en.Pact.Kind == protocol.Holding && en.Pact.Slot+1 == now && en.Approval.IsZero()
		}) {
			return failure
		}
	}
	request := e.planRequest(now, deals)
	p.drawnFor, p.deals = now, deals
	if newSlot {
		var err error
		p.question, err = e.ask(request)
		failure = errors.Join(failure, err)
	}
	if p.question != nil {
		p.question.awaited = sameDeals && p.heard+silentSlots >= now
	}
	if p.question == nil || !p.question.awaited {
		plan, err := e.planner.Plan(request)
		if err != nil {
			return errors.Join(failure, err)
		}
		e.apply(plan, false)
	}
	e.planner.Train()
	return errors.Join(failure, e.saveForecast())
}

// hearCoordinator looks for the answer to the slot's forecast. If an awaited one is late or
// unsound, the last plan stands for another slot, which costs less churn than a plan of one's own.
func (e *edge) hearCoordinator(ctx context.Context) error {
	p, q := &e.plans, e.plans.question
	if q == nil {
		return nil
	}
	plan, err := e.answer(ctx, q)
	if plan != nil && q.awaited {
		if err = e.follow(q, plan); err == nil {
			e.apply(plan, true)
		}
	}
	if plan != nil && err == nil {
		p.question, p.heard = nil, q.slot
		return nil
	}
	if q.awaited && (plan != nil || e.Market.Since(e.Market.Start(q.slot)) > e.Market.Length()*3/4) {
		p.mu.Lock()
		p.slot, q.awaited = q.slot, false
		p.mu.Unlock()
	}
	if plan != nil {
		p.question = nil
		return fmt.Errorf("the coordinator's plan is refused: %w", err)
	}
	return err
}

// apply makes a plan the one that offers, fetches and evictions go by.
func (e *edge) apply(plan *placement.Plan, coordinated bool) {
	p, unwanted := &e.plans, map[cid.Cid]bool{}
	e.store.Each(func(item catalogue.Item, _ bool) {
		if _, decided := e.planner.Explain(keyOf(item.CID)); !decided {
			unwanted[item.CID] = true
		}
	})
	named := map[string]*deal{}
	for id, d := range p.deals.byOrder {
		named[id.Hex()] = d
	}
	holdings, partial := map[common.Hash][]catalogue.Item{}, map[catalogue.Item]prefix{}
	for _, decision := range plan.Decisions {
		id := cidOf(decision.Key)
		if !decision.Held || decision.Bytes < decision.Size {
			if _, _, stored := e.store.Standing(id); stored {
				unwanted[id] = true
			}
		}
		for _, order := range decision.Orders {
			d := named[order]
			item, _ := d.catalogue.Find(id)
			if holdings[d.ID] == nil {
				holdings[d.ID] = make([]catalogue.Item, 0, min(len(d.catalogue.Items), len(plan.Decisions)/len(named)))
			}
			holdings[d.ID] = append(holdings[d.ID], item)
		}
		if decision.Held && decision.Bytes < decision.Size {
			for _, d := range p.deals.byOrder {
				if _, open := e.open(d, p.drawnFor); open {
					if item, listed := d.catalogue.Find(id); listed {
						partial[item] = prefix{deal: d, bytes: uint64(decision.Bytes)}
					}
				}
			}
		}
	}
	e.prefixes.replace(partial, unwanted)
	e.store.Evict(slices.Collect(maps.Keys(unwanted))...)
	awaited := map[common.Hash][]catalogue.Item{}
	for order, items := range holdings {
		awaited[order] = e.store.Missing(items, p.deals.byOrder[order].Provider)
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.slot, p.coordinated, p.holdings, p.awaited = p.drawnFor, coordinated, holdings, awaited
}

// site is the edge's costs and links. Where no money hangs on a hit, as with public content and
// free backhaul, the time saved still decides: a second counts as a tenth of the mean rent of a GB.
func (e *edge) site(orders []placement.Order, gasPrice money.Amount) placement.Site {
	site := placement.Site{StoragePerGB: e.config.StorageCost.Float(), BackhaulPerGB: e.config.BackhaulCost.Float(),
		GasPerHolding: gasPrice.Times(holdingGas).Float(), Origin: e.plans.origin.read()}
	site.Origin.RoundTrip, site.Origin.BytesPerSecond = cmp.Or(site.Origin.RoundTrip, assumedLink.RoundTrip), cmp.Or(site.Origin.BytesPerSecond, assumedLink.BytesPerSecond)
	if e.config.GasCost != nil {
		site.GasPerHolding = e.config.GasCost.Float()
	}
	for _, order := range orders {
		site.DelayPerSecond += order.RentPerGB / 10 / float64(len(orders))
	}
	if head := e.Market.Head(); head.DomainOf[e.Signer.Wallet] != (common.Address{}) {
		site.PeerPerGB = head.Domains[head.DomainOf[e.Signer.Wallet]].PricePerGB.Float()
	}
	return site
}

func (e *edge) planRequest(now protocol.Slot, deals *dealSet) placement.Request {
	p := &e.plans
	p.mu.Lock()
	maps.DeleteFunc(p.unavailable, func(_ cid.Cid, until time.Time) bool { return e.Market.Now().After(until) })
	maps.DeleteFunc(p.registered, func(order common.Hash, _ bool) bool { return deals.byOrder[order] == nil })
	unavailable, gasPrice := maps.Clone(p.unavailable), p.gasPrice
	p.mu.Unlock()

	request := placement.Request{Slot: int64(now), Capacity: int64(e.config.Capacity), Prefixes: true}
	sizes := map[cid.Cid]uint64{}
	for _, id := range slices.SortedFunc(maps.Keys(deals.byOrder), common.Hash.Cmp) {
		d := deals.byOrder[id]
		order, open := e.open(d, now)
		if !open || e.draining.Load() || len(request.Orders) == placement.MaxOrders {
			continue
		}
		terms := placement.Order{
			ID: id.Hex(), RentPerGB: d.RentPerGB.Float(), RentBudget: order.Budgets[protocol.Holding].Float(), SlotsLeft: int64(order.LastSlot-now) + 1,
			PaysDeliveries: !d.Public, PricePerGB: d.PricePerGB.Float(), PricePerRequest: d.PricePerRequest.Float(),
			Bonus: d.Bonus.Float(), Penalty: d.Penalty.Float(), Deadline: time.Duration(d.DeadlineMs) * time.Millisecond,
		}
		request.Orders = append(request.Orders, terms)
		request.Candidates = slices.Grow(request.Candidates, len(d.catalogue.Items))
		for _, item := range d.catalogue.Items {
			// Two manifests that differ on an item's size cannot both be right, and the planner takes only one.
			stored, promised, held := e.store.Standing(item.CID)
			if _, failed := unavailable[item.CID]; failed || item.Size == 0 || cmp.Or(sizes[item.CID], stored, item.Size) != item.Size || e.refusesCID(item.CID) {
				continue
			}
			sizes[item.CID] = item.Size
			request.Candidates = append(request.Candidates, placement.Candidate{Key: keyOf(item.CID), Size: int64(item.Size), Order: terms.ID, Held: held, Pinned: promised})
		}
	}
	// What no order lists any more is evicted, unless it is promised.
	e.store.Each(func(item catalogue.Item, promised bool) {
		if _, listed := sizes[item.CID]; promised && !listed {
			request.Candidates = append(request.Candidates, placement.Candidate{Key: keyOf(item.CID), Size: int64(item.Size), Pinned: true})
		}
	})
	request.Site = e.site(request.Orders, gasPrice)
	return request
}

// noteMiss lets the planner keep an item that was asked for and not held, and reports whether it does.
func (e *edge) noteMiss(d *deal, item catalogue.Item) bool {
	admit, evict := e.planner.Miss(placement.Candidate{Key: keyOf(item.CID), Size: int64(item.Size), Order: d.ID.Hex()})
	evicted := make([]cid.Cid, len(evict))
	for i, key := range evict {
		evicted[i] = cidOf(key)
	}
	e.store.Evict(evicted...)

	p := &e.plans
	p.mu.Lock()
	defer p.mu.Unlock()
	if admit {
		p.awaited[d.ID] = append(p.awaited[d.ID], item)
	}
	if len(evicted) == 0 {
		return admit
	}
	for order, items := range p.awaited {
		p.awaited[order] = slices.DeleteFunc(items, func(item catalogue.Item) bool { return slices.Contains(evicted, item.CID) })
	}
	return admit
}

// keyOf is an item's name at the planner: its CID in binary, which costs no allocation on a request.
func keyOf(id cid.Cid) string { return id.KeyString() }

func cidOf(key string) cid.Cid {
	id, _ := cid.Cast([]byte(key)) // the planner returns only keys that it was given
	return id
}

func (e *edge) readGasPrice(ctx context.Context) error {
	p := &e.plans
	if e.config.GasCost != nil || !e.Market.Native() || e.Market.Since(p.pricedAt) < e.Market.Length() || !e.Market.Online() {
		return nil
	}
	price, err := e.Chain.SuggestGasPrice(ctx)
	if err != nil {
		return err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.gasPrice, p.pricedAt = money.FromBig(price), e.Market.Now()
	return nil
}
