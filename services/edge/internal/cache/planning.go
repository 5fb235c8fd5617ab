package cache

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
	"github.com/edgepact/edgepact/services/edge/internal/reports"
)

var forecastKey = []byte("forecast")

// Settings is what the operator has said about planning.
type Settings struct {
	placement.Config
	// Capacity is the store's, in bytes.
	Capacity uint64
	// StorageCost is what a GB costs for a slot, and BackhaulCost what it costs to fetch one.
	StorageCost, BackhaulCost money.Amount
}

// Costs tells what gas the holdings of each order would take.
type Costs interface {
	// Costs returns an amount for each slot.
	Costs([]ledger.Order) map[common.Hash]money.Amount
	// CostsVersion changes when they are worth a new plan. It is zero until gas has a price.
	CostsVersion() uint64
}

// Planning makes a cache's plans. Only one goroutine may call Plan.
type Planning struct {
	cache    *Cache
	market   *market.View
	wallet   common.Address
	journal  *journal.Journal
	reports  *reports.Own
	costs    Costs
	settings Settings

	// madeFor is the slot that has a plan, and orders are those of the last request to the planner.
	madeFor      protocol.Slot
	orders       *orders.Set
	costsVersion uint64
	// decidedIn is the slot of that request.
	decidedIn protocol.Slot
	// filled is what the store used when the slot began.
	filled uint64
	// question is what the edge has asked its coordinator, and heard the last slot in which that answered.
	question *question
	heard    protocol.Slot
	// firstPlanned has the slot in which each order was first in a request, or zero if the edge had worked on it before.
	firstPlanned map[common.Hash]protocol.Slot
	// unheld has the orders of which the edge's last own plan holds nothing.
	unheld atomic.Pointer[map[common.Hash]protocol.Refusal]
}

// OpenPlanning gives the cache's planner the forecast that is in the journal.
func OpenPlanning(c *Cache, wallet common.Address, j *journal.Journal, own *reports.Own, costs Costs, settings Settings) (*Planning, error) {
	var loadErr error
	err := j.Bytes("planner").View(forecastKey, func(saved []byte) {
		if saved != nil {
			loadErr = c.planner.Load(saved)
		}
	})
	p := &Planning{cache: c, market: c.market, wallet: wallet, journal: j, reports: own, costs: costs, settings: settings, firstPlanned: map[common.Hash]protocol.Slot{}}
	for _, pact := range c.book.All() {
		p.firstPlanned[pact.Order] = 0
	}
	p.unheld.Store(&map[common.Hash]protocol.Refusal{})
	return p, errors.Join(err, loadErr)
}

// Plan decides what to hold, once a slot and whenever the orders change. In a domain whose
// coordinator has lately answered, the slot's plan is the coordinator's.
func (p *Planning) Plan(ctx context.Context) error {
	now, set, costsVersion := p.market.Slot(), p.cache.orders.Current(), p.costs.CostsVersion()
	newSlot, sameOrders := p.madeFor != now, p.orders == set && p.costsVersion == costsVersion
	if !newSlot && sameOrders {
		return p.hearCoordinator(ctx)
	}
	var failure error
	if newSlot {
		failure = errors.Join(p.closeSlot(now), p.reports.AnnounceHoldings(now))
		if p.awaitsAcceptances(now) {
			return failure
		}
		if p.stillFilling(now) && sameOrders {
			p.cache.log.Debug("the last plan stands, since its items are still arriving", "slot", now)
			p.madeFor, p.question = now, nil
			p.cache.wanted.extend(now)
			return errors.Join(failure, p.saveForecast())
		}
	}
	request := p.request(now, set)
	p.madeFor, p.decidedIn, p.orders, p.costsVersion = now, now, set, costsVersion
	if newSlot {
		var err error
		p.question, err = p.ask(request)
		failure = errors.Join(failure, err)
	}
	if p.question != nil {
		p.question.awaited = sameOrders && p.heard+silentSlots >= now
	}
	if p.question == nil || !p.question.awaited {
		plan, err := p.cache.planner.Plan(request)
		if err != nil {
			return errors.Join(failure, err)
		}
		p.cache.apply(plan, now, set, false)
		p.explain(request, plan)
	}
	p.cache.planner.Train()
	return errors.Join(failure, p.saveForecast())
}

// standingSlots bounds how long a provider that sends its items slowly can keep an edge from planning.
const standingSlots = 4

// stillFilling reports whether the last plan takes every item on offer, and the last slot has brought in some of them
// but not all. A new plan would cost time for each item, in each slot of a long fetch, and has nothing to choose.
func (p *Planning) stillFilling(now protocol.Slot) bool {
	c, before := p.cache, p.filled
	p.filled = c.store.Used()
	ended := func(order common.Hash) bool {
		o := c.orders.Get(order)
		if o == nil {
			return true
		}
		_, active := c.orders.Active(o, now+1)
		return !active
	}
	unfinished := c.wanted.unfinished()
	return now <= p.decidedIn+standingSlots && p.filled > before && len(unfinished) > 0 && !slices.ContainsFunc(unfinished, ended) && !c.orders.Draining()
}

// awaitsAcceptances reports whether the last slot's holdings are about to be accepted, which would
// free their items for this slot's plan.
func (p *Planning) awaitsAcceptances(now protocol.Slot) bool {
	return p.market.Since(p.market.Start(now)) < p.market.Length()/10 &&
		len(p.cache.book.Select(func(pact *pacts.Pact) bool { return pact.Promised() && pact.Slot+1 == now })) > 0
}

// closeSlot gives the planner the counts of the slot that has ended, and reports them.
func (p *Planning) closeSlot(now protocol.Slot) error {
	slot, counts := p.cache.demand.take(now)
	if counts == nil {
		return nil
	}
	p.cache.Viewers.EndSlot()
	byKey := make(map[string]uint64, len(counts))
	for id, count := range counts {
		byKey[id.KeyString()] = count
	}
	p.cache.planner.Observe(int64(slot), placement.Own, byKey)
	return p.reports.SubmitDemand(slot, counts)
}

func (p *Planning) saveForecast() error {
	saved, err := p.cache.planner.Save()
	if err != nil {
		return err
	}
	return p.journal.Write(p.journal.Bytes("planner").Put(forecastKey, saved))
}

// request describes the orders, the store and the site to the planner.
func (p *Planning) request(now protocol.Slot, set *orders.Set) placement.Request {
	c := p.cache
	unavailable := c.wanted.prune(set, p.market.Now())
	request := placement.Request{Slot: int64(now), Capacity: int64(p.settings.Capacity), Prefixes: true}
	sizes := map[cid.Cid]uint64{}
	var planned []ledger.Order
	for _, o := range c.wanted.byTrust(set) {
		latest, active := c.orders.Active(o, now)
		if !active || c.orders.Draining() || len(request.Orders) == placement.MaxOrders {
			continue
		}
		terms := placement.Order{
			ID: o.ID.Hex(), RentPerGB: o.RentPerGB.Float(), RentBudget: latest.Left(protocol.Holding).Float(), SlotsLeft: int64(latest.LastSlot-now) + 1,
			PaysDeliveries: !o.Public || c.Viewers.ComeByLink(o.ID), PricePerGB: o.PricePerGB.Float(), PricePerRequest: o.PricePerRequest.Float(),
			Bonus: o.Bonus.Float(), Penalty: o.Penalty.Float(), Deadline: time.Duration(o.DeadlineMs) * time.Millisecond,
		}
		terms.Trial = p.trial(o.ID, now)
		var bytes, room float64
		request.Candidates = slices.Grow(request.Candidates, len(o.Catalogue.Items))
		for _, item := range o.Catalogue.Items {
			// Two manifests that differ on an item's size cannot both be right, and the planner takes the first.
			stored, promised, held := c.store.Standing(item.CID)
			if _, failed := unavailable[supplied{o.Provider, item.CID}]; failed || item.Size == 0 || cmp.Or(sizes[item.CID], stored, item.Size) != item.Size || c.orders.RefusesCID(item.CID) {
				continue
			}
			sizes[item.CID] = item.Size
			request.Candidates = append(request.Candidates, placement.Candidate{Key: item.CID.KeyString(), Size: int64(c.store.RoomFor(item)), Order: terms.ID, Held: held, Pinned: promised})
			bytes, room = bytes+float64(item.Size), room+float64(request.Candidates[len(request.Candidates)-1].Size)
		}
		// The planner goes by room on disk, and the order pays for bytes of content.
		if room > 0 {
			terms.RentPerGB, terms.PricePerGB = terms.RentPerGB*bytes/room, terms.PricePerGB*bytes/room
		}
		request.Orders, planned = append(request.Orders, terms), append(planned, latest)
	}
	costs := p.costs.Costs(planned)
	for i, order := range planned {
		request.Orders[i].Gas = new(costs[order.ID].Float())
	}
	// What no order lists any more is evicted, unless it is promised.
	c.store.Each(func(item catalogue.Item, room uint64, promised bool) {
		if _, listed := sizes[item.CID]; promised && !listed {
			request.Candidates = append(request.Candidates, placement.Candidate{Key: item.CID.KeyString(), Size: int64(room), Pinned: true})
		}
	})
	request.Site = p.site(request.Orders)
	maps.DeleteFunc(p.firstPlanned, func(order common.Hash, _ protocol.Slot) bool { return set.ByID[order] == nil })
	return request
}

// trial returns for how many more slots an order is new to the edge.
func (p *Planning) trial(order common.Hash, now protocol.Slot) uint8 {
	if _, known := p.firstPlanned[order]; !known {
		p.firstPlanned[order] = now
	}
	return uint8(max(0, min(placement.TrialSlots, int64(p.firstPlanned[order])+placement.TrialSlots-int64(now))))
}

// site is the edge's costs and links. Where no money hangs on a hit, as with public content and
// free backhaul, the time saved still decides: a second counts as a tenth of the mean rent of a GB.
func (p *Planning) site(offered []placement.Order) placement.Site {
	site := placement.Site{StoragePerGB: p.settings.StorageCost.Float(), BackhaulPerGB: p.settings.BackhaulCost.Float(),
		Origin: p.cache.origin.Link(), Peer: p.cache.neighbours.Link(), Terminals: p.cache.Viewers.Terminals()}
	for _, order := range offered {
		site.DelayPerSecond += order.RentPerGB / 10 / float64(len(offered))
	}
	head := p.market.Head()
	if coordinator, joined := head.DomainOf[p.wallet]; joined {
		site.PeerPerGB = head.Domains[coordinator].PricePerGB.Float()
	}
	return site
}
