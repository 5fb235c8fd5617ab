package edge

import (
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/money"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/protocol"
)

// holdingGas is about what it takes to register and settle a holding.
const holdingGas = 200_000

// plans is what the edge means to hold, between the planner that decides and the jobs that fetch.
type plans struct {
	origin linkMeter

	mu       sync.Mutex
	slot     protocol.Slot
	deals    *dealSet // that the plan was made for
	holdings map[common.Hash][]catalogue.Item
	// admissions are misses to keep, unpromised, by order.
	admissions map[common.Hash][]catalogue.Item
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

// toFetch returns all that should be in the store for an order, once its provider will send it.
func (p *plans) toFetch(order common.Hash) []catalogue.Item {
	p.mu.Lock()
	defer p.mu.Unlock()
	if !p.registered[order] {
		return nil
	}
	return slices.DeleteFunc(slices.Concat(p.holdings[order], p.admissions[order]), func(item catalogue.Item) bool {
		_, failed := p.unavailable[item.CID]
		return failed
	})
}

func (p *plans) markUnavailable(id cid.Cid, until time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.unavailable[id] = until
}

// plan decides what to hold, once a slot and whenever the orders change.
func (e *edge) plan(context.Context) error {
	now, deals, p := e.Slot(), e.deals.current.Load(), &e.plans
	p.mu.Lock()
	current := p.slot == now && p.deals == deals
	maps.DeleteFunc(p.unavailable, func(_ cid.Cid, until time.Time) bool { return !current && time.Now().After(until) })
	maps.DeleteFunc(p.registered, func(order common.Hash, _ bool) bool { return deals.byOrder[order] == nil })
	unavailable, gasPrice := maps.Clone(p.unavailable), p.gasPrice
	p.mu.Unlock()
	if current {
		return nil
	}

	if err := e.closeSlots(now); err != nil {
		e.Log.Warn("cannot store the slot's demand", "error", err)
	}
	request, stored := e.planRequest(now, deals, unavailable)
	request.Site = placement.Site{StoragePerGB: e.config.StorageCost.Float(), BackhaulPerGB: e.config.BackhaulCost.Float(),
		GasPerHolding: gasPrice.Times(holdingGas).Float(), Origin: p.origin.read()}
	if e.config.GasCost != nil {
		request.Site.GasPerHolding = e.config.GasCost.Float()
	}
	plan, err := e.planner.Plan(request)
	if err != nil {
		return err
	}

	holdings := map[common.Hash][]catalogue.Item{}
	for _, decision := range plan.Decisions {
		id := cidOf(decision.Key)
		if decision.Held {
			delete(stored, id)
		}
		for _, order := range decision.Orders {
			d := deals.byOrder[common.HexToHash(order)]
			item, _ := d.catalogue.Find(id)
			holdings[d.ID] = append(holdings[d.ID], item)
		}
	}
	e.store.Evict(slices.Collect(maps.Keys(stored))...)
	p.mu.Lock()
	p.slot, p.deals, p.holdings, p.admissions = now, deals, holdings, map[common.Hash][]catalogue.Item{}
	p.mu.Unlock()

	e.planner.Train()
	return e.saveForecast()
}

// planRequest also returns what is in the store, and for each item whether it is promised.
func (e *edge) planRequest(now protocol.Slot, deals *dealSet, unavailable map[cid.Cid]time.Time) (placement.Request, map[cid.Cid]bool) {
	request := placement.Request{Slot: int64(now), Capacity: int64(e.config.Capacity)}
	stored, sizes := map[cid.Cid]bool{}, map[cid.Cid]uint64{}
	e.store.Each(func(item catalogue.Item, promised bool) { stored[item.CID], sizes[item.CID] = promised, item.Size })

	listed := map[cid.Cid]bool{}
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
		for _, item := range d.catalogue.Items {
			// Two manifests that differ on an item's size cannot both be right, and the planner takes only one.
			size, seen := sizes[item.CID]
			if _, failed := unavailable[item.CID]; failed || item.Size == 0 || seen && size != item.Size || e.refusesCID(item.CID) {
				continue
			}
			promised, held := stored[item.CID]
			sizes[item.CID], listed[item.CID] = item.Size, true
			request.Candidates = append(request.Candidates, placement.Candidate{Key: keyOf(item.CID), Size: int64(item.Size), Order: terms.ID, Held: held, Pinned: promised})
		}
	}
	// What no order lists any more is evicted, unless it is promised.
	for id, promised := range stored {
		if promised && !listed[id] {
			request.Candidates = append(request.Candidates, placement.Candidate{Key: keyOf(id), Size: int64(sizes[id]), Pinned: true})
		}
	}
	return request, stored
}

// noteMiss lets the planner keep an item that was asked for and not held.
func (e *edge) noteMiss(d *deal, item catalogue.Item) {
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
		p.admissions[d.ID] = append(p.admissions[d.ID], item)
	}
	if len(evicted) == 0 {
		return
	}
	for order, items := range p.admissions {
		p.admissions[order] = slices.DeleteFunc(items, func(item catalogue.Item) bool { return slices.Contains(evicted, item.CID) })
	}
}

// keyOf is an item's name at the planner: its CID in binary, which costs no allocation on a request.
func keyOf(id cid.Cid) string { return id.KeyString() }

func cidOf(key string) cid.Cid {
	id, _ := cid.Cast([]byte(key)) // the planner returns only keys that it was given
	return id
}

func (e *edge) readGasPrice(ctx context.Context) error {
	p := &e.plans
	if e.config.GasCost != nil || !e.Market.Native() || time.Since(p.pricedAt) < e.Market.Length() || !e.Online() {
		return nil
	}
	price, err := e.Chain.SuggestGasPrice(ctx)
	if err != nil {
		return err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	p.gasPrice, p.pricedAt = money.FromBig(price), time.Now()
	return nil
}
