package cache

import (
	"context"
	"sync/atomic"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// mostRelayed is how many items wait for KeepMisses. Any more are left to the order's next fetch.
const mostRelayed = 1024

type relayedItem struct {
	order *orders.Order
	item  catalogue.Item
}

// relaying returns source for a miss that was admitted. Once all of the item has passed, KeepMisses is told.
func (c *Cache) relaying(o *orders.Order, item catalogue.Item, source dag.Source) dag.Source {
	var passed atomic.Uint64
	relay := c.store.Relaying(o.Provider, source)
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := relay(ctx, id)
		if size := uint64(len(block)); err == nil {
			if total := passed.Add(size); total >= item.Size && total-size < item.Size {
				select {
				case c.relayed <- relayedItem{o, item}:
				default:
				}
			}
		}
		return block, err
	}
}

// KeepMisses stores admitted misses as soon as they have been served, until ctx ends. A popular item would
// otherwise miss again and again until the next tick. What fails here is still awaited, so a fetch deals with it.
func (c *Cache) KeepMisses(ctx context.Context) error {
	for {
		byOrder := map[*orders.Order][]catalogue.Item{}
		select {
		case <-ctx.Done():
			return nil
		case first := <-c.relayed:
			byOrder[first.order] = append(byOrder[first.order], first.item)
		}
		for range len(c.relayed) {
			next := <-c.relayed
			byOrder[next.order] = append(byOrder[next.order], next.item)
		}
		for o, items := range byOrder {
			storing, cancel := context.WithTimeout(ctx, peers.Timeout)
			if err := c.store.Fetch(storing, c.plannedOriginOf(o), items); err != nil {
				c.log.Debug("cannot keep a miss yet", "order", o.ID, "error", err)
			}
			cancel()
		}
	}
}
