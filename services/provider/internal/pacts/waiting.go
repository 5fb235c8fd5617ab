package pacts

import (
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// waitingLists has the edges that found no seat, for each order and kind, first come first. They are
// kept in memory only, since an edge asks again in every slot.
type waitingLists struct {
	mu    sync.Mutex
	lists map[listKey][]waiter
}

type listKey struct {
	order common.Hash
	kind  protocol.Kind
}

type waiter struct {
	edge common.Address
	// slot is the latest that the edge has asked for.
	slot protocol.Slot
}

func (w *waitingLists) locate(offer protocol.Offer) (key listKey, position int) {
	key = listKey{offer.Order, offer.Kind}
	return key, slices.IndexFunc(w.lists[key], func(other waiter) bool { return other.edge == offer.Edge })
}

// ahead returns how many edges have a seat held for them before the offer's edge. If last is set, all have.
func (w *waitingLists) ahead(offer protocol.Offer, last bool) (count int) {
	w.mu.Lock()
	defer w.mu.Unlock()
	key, position := w.locate(offer)
	for i, other := range w.lists[key] {
		if i != position && other.slot+1 >= offer.Slot && (last || position < 0 || i < position) {
			count++
		}
	}
	return count
}

// edges returns those that are waiting for a seat like the offer's.
func (w *waitingLists) edges(offer protocol.Offer) (edges []common.Address) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for _, other := range w.lists[listKey{offer.Order, offer.Kind}] {
		if other.slot+1 >= offer.Slot {
			edges = append(edges, other.edge)
		}
	}
	return edges
}

// add notes that an edge was turned away. One that did not ask in time, while seats were held, goes to the back.
func (w *waitingLists) add(offer protocol.Offer, inTime bool) {
	w.mu.Lock()
	defer w.mu.Unlock()
	key, position := w.locate(offer)
	list := w.lists[key]
	if position >= 0 {
		if inTime || list[position].slot >= offer.Slot {
			list[position].slot = max(list[position].slot, offer.Slot)
			return
		}
		list = slices.Delete(list, position, position+1)
	}
	if len(list) < protocol.MaxEdges {
		w.lists[key] = append(list, waiter{offer.Edge, offer.Slot})
	}
}

func (w *waitingLists) remove(offer protocol.Offer) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if key, position := w.locate(offer); position >= 0 {
		w.lists[key] = slices.Delete(w.lists[key], position, position+1)
	}
}

// prune forgets the edges that have stopped asking.
func (w *waitingLists) prune(now protocol.Slot) {
	w.mu.Lock()
	defer w.mu.Unlock()
	for key, list := range w.lists {
		if w.lists[key] = slices.DeleteFunc(list, func(other waiter) bool { return other.slot < now }); len(w.lists[key]) == 0 {
			delete(w.lists, key)
		}
	}
}
