package cache

import (
	"cmp"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// wanted is what the edge means to hold. It stands between the planner that decides and the jobs that fetch.
type wanted struct {
	mu   sync.Mutex
	slot protocol.Slot
	// coordinated is whether the plan is the coordinator's.
	coordinated bool
	// takesAll is whether it offers every candidate in a holding.
	takesAll bool
	holdings map[common.Hash][]catalogue.Item
	// awaited has what is still to be fetched, by order: planned items, and misses to keep unpromised.
	awaited map[common.Hash][]catalogue.Item
	// began has when each order was first fetched for under a plan of this slot.
	began map[common.Hash]time.Time
	// admitted has the orders whose provider has let the edge in.
	admitted map[common.Hash]bool
	// unavailable has the items that could not be fetched, and when to try again.
	unavailable map[supplied]time.Time
}

// supplied is an item as one provider has it. Anybody can list another's items, and then fail to send them.
type supplied struct {
	provider common.Address
	item     cid.Cid
}

// byTrust returns the orders whose providers have let the edge in before the others, and the older first. A manifest
// that is made to contradict a rival's comes after that one.
func (w *wanted) byTrust(set *orders.Set) []*orders.Order {
	w.mu.Lock()
	defer w.mu.Unlock()
	outside := func(o *orders.Order) int {
		if w.admitted[o.ID] {
			return 0
		}
		return 1
	}
	return slices.SortedStableFunc(slices.Values(set.Sorted), func(a, b *orders.Order) int { return cmp.Or(outside(a)-outside(b), cmp.Compare(a.Block, b.Block)) })
}

func (w *wanted) holding(order common.Hash, madeIn protocol.Slot) []catalogue.Item {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.slot != madeIn {
		return nil
	}
	return w.holdings[order]
}

// extend lets the last plan stand for another slot.
func (w *wanted) extend(slot protocol.Slot) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.slot = slot
	clear(w.began)
}

// unfinished returns the orders that are still being fetched for, if the plan takes all and no item has failed.
func (w *wanted) unfinished() (ids []common.Hash) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for order, items := range w.awaited {
		if w.takesAll && len(w.unavailable) == 0 && len(items) > 0 {
			ids = append(ids, order)
		}
	}
	return ids
}

func (w *wanted) admit(order common.Hash) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.admitted[order] = true
}

// pending reports whether an order's provider has let the edge in, and whether items of the order are awaited.
func (w *wanted) pending(order common.Hash) (admitted, awaited bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.admitted[order], len(w.awaited[order]) > 0
}

func (w *wanted) await(order common.Hash, item catalogue.Item) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.awaited[order] = append(w.awaited[order], item)
}

// abandon stops awaiting items.
func (w *wanted) abandon(ids []cid.Cid) {
	if len(ids) == 0 {
		return
	}
	w.mu.Lock()
	defer w.mu.Unlock()
	for order, items := range w.awaited {
		w.awaited[order] = slices.DeleteFunc(items, func(item catalogue.Item) bool { return slices.Contains(ids, item.CID) })
	}
}

// toFetch returns the first items that are awaited, enough for one step. On its way it stops awaiting what has arrived or cannot be had.
func (w *wanted) toFetch(o *orders.Order, s *store.Store) (items []catalogue.Item) {
	w.mu.Lock()
	defer w.mu.Unlock()
	awaited, passed := w.awaited[o.ID], 0
	for ; passed < len(awaited) && len(items) < itemsPerStep; passed++ {
		item := awaited[passed]
		if _, failed := w.unavailable[supplied{o.Provider, item.CID}]; !failed && !s.Holds(item, o.Provider) {
			items = append(items, item)
		}
	}
	rest := awaited[passed-len(items):]
	if copy(rest, items); len(rest) == 0 {
		rest = nil
	}
	w.awaited[o.ID] = rest
	return items
}

// awaitAgain has toFetch look for every planned item again.
func (w *wanted) awaitAgain() {
	w.mu.Lock()
	defer w.mu.Unlock()
	for order, items := range w.holdings {
		w.awaited[order] = append(w.awaited[order], items...)
	}
}

func (w *wanted) markUnavailable(id supplied, until time.Time) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.unavailable[id] = until
}

// prune forgets the orders that are no longer followed, and returns the items that are still unavailable.
func (w *wanted) prune(set *orders.Set, now time.Time) map[supplied]time.Time {
	w.mu.Lock()
	defer w.mu.Unlock()
	maps.DeleteFunc(w.unavailable, func(_ supplied, until time.Time) bool { return now.After(until) })
	maps.DeleteFunc(w.admitted, func(order common.Hash, _ bool) bool { return set.ByID[order] == nil })
	return maps.Clone(w.unavailable)
}
