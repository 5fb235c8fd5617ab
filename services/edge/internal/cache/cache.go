// Package cache decides what an edge holds and where a request's bytes come from. Planning makes a
// plan each slot, and the Cache fetches what the plan wants and finds items for requests.
package cache

import (
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/singleflight"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
	"github.com/edgepact/edgepact/services/edge/internal/trade"
	"github.com/edgepact/edgepact/services/edge/internal/viewers"
)

// Cache is safe for concurrent use.
type Cache struct {
	// Viewers is told of the clients that were served, for the next plan.
	Viewers *viewers.Viewers

	market  *market.View
	orders  *orders.Followed
	book    *pacts.Book
	store   *store.Store
	planner *placement.Planner
	peers   *peers.Client
	origin  *origin.Client
	buyer   *trade.Buyer
	log     *slog.Logger
	moved   time.Time

	wanted   wanted
	prefixes prefixes
	demand   demand
	secrets  secrets
	misses   singleflight.Group
	// runs has an *origin.Run for each runKey that has one.
	runs sync.Map
	// relayed has admitted misses whose blocks are all in memory.
	relayed chan relayedItem
	// neighbours measures the way to the edges that misses are bought from.
	neighbours origin.Gauge
	// intact is false until every promised item has been found in the store.
	intact atomic.Bool
}

// New returns a cache without a plan. It keeps what the book has promised. moved is when the edge came from another market.
func New(view *market.View, followed *orders.Followed, book *pacts.Book, s *store.Store, planner *placement.Planner,
	others *peers.Client, buyer *trade.Buyer, moved time.Time, log *slog.Logger) *Cache {
	return &Cache{market: view, orders: followed, book: book, store: s, planner: planner, peers: others, origin: origin.New(others), buyer: buyer, moved: moved, log: log,
		Viewers: viewers.New(), relayed: make(chan relayedItem, mostRelayed),
		wanted: wanted{began: map[common.Hash]time.Time{}, awaited: map[common.Hash][]catalogue.Item{}, admitted: map[common.Hash]bool{}, unavailable: map[supplied]time.Time{}},
		demand: demand{slot: view.Slot(), counts: map[cid.Cid]uint64{}}}
}

// Holding implements pacts.Plan.
func (c *Cache) Holding(order common.Hash, madeIn protocol.Slot) []catalogue.Item {
	return c.wanted.holding(order, madeIn)
}

// Admitted implements pacts.Plan.
func (c *Cache) Admitted(order common.Hash) { c.wanted.admit(order) }

// Planned returns the last slot that has a plan, and whether that is a coordinator's.
func (c *Cache) Planned() (slot protocol.Slot, coordinated bool) {
	c.wanted.mu.Lock()
	defer c.wanted.mu.Unlock()
	return c.wanted.slot, c.wanted.coordinated
}

// apply makes a plan the one that offers, fetches and evictions go by.
func (c *Cache) apply(plan *placement.Plan, slot protocol.Slot, set *orders.Set, coordinated bool) {
	unwanted := map[cid.Cid]bool{}
	c.store.Each(func(item catalogue.Item, _ uint64, _ bool) {
		if _, decided := c.planner.Explain(item.CID.KeyString()); !decided {
			unwanted[item.CID] = true
		}
	})
	named := map[string]*orders.Order{}
	for id, o := range set.ByID {
		named[id.Hex()] = o
	}
	holdings, partial := map[common.Hash][]catalogue.Item{}, map[catalogue.Item]prefix{}
	takesAll := true
	for _, decision := range plan.Decisions {
		id := cidOf(decision.Key)
		takesAll = takesAll && len(decision.Orders) > 0
		if !decision.Held || decision.Bytes < decision.Size {
			if _, _, stored := c.store.Standing(id); stored {
				unwanted[id] = true
			}
		}
		for _, name := range decision.Orders {
			o := named[name]
			item, _ := o.Catalogue.Find(id)
			if holdings[o.ID] == nil {
				holdings[o.ID] = make([]catalogue.Item, 0, min(len(o.Catalogue.Items), len(plan.Decisions)/len(named)))
			}
			holdings[o.ID] = append(holdings[o.ID], item)
		}
		if decision.Held && decision.Bytes < decision.Size {
			for _, o := range set.Sorted {
				if _, active := c.orders.Active(o, slot); active {
					if item, listed := o.Catalogue.Find(id); listed {
						partial[item] = prefix{order: o.ID, bytes: uint64(float64(decision.Bytes) * float64(item.Size) / float64(decision.Size))}
					}
				}
			}
		}
	}
	if c.changingMarkets() {
		c.spare(unwanted, plan)
	}
	c.prefixes.replace(partial, unwanted)
	c.store.Evict(slices.Collect(maps.Keys(unwanted))...)
	awaited := map[common.Hash][]catalogue.Item{}
	for order, items := range holdings {
		awaited[order] = c.store.Missing(items, set.ByID[order].Provider)
	}
	w := &c.wanted
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.slot != slot {
		clear(w.began)
	}
	w.slot, w.coordinated, w.takesAll, w.holdings, w.awaited = slot, coordinated, takesAll, holdings, awaited
}
