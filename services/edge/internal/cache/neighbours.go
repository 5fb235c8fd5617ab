package cache

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/trade"
)

const (
	// leastShared is the smallest item that is worth asking the neighbours about before a prefetch.
	leastShared = 256 << 10
	// A step of a fetch asks about askedAtOnce items at a time, and at most mostAsked. It stops when a
	// whole round of them is left to neighbours, so that waiting costs few requests.
	askedAtOnce, mostAsked = 8, 128
	// headStartTicks is how long a member that does not lead waits for the others to have made their plans too.
	headStartTicks = 2
)

var errLate = errors.New("it is too late in the slot to buy from a neighbour")

// shareOut returns the items to fetch now, and the neighbours that sell some of them. It leaves out those that a
// neighbour is about to have, so that one copy leaves the provider for the whole domain. Neighbours must not cost
// the edge its holding: it waits for them for a quarter of a slot, and buys from them for three quarters.
func (c *Cache) shareOut(ctx context.Context, o *orders.Order, items []catalogue.Item) (now []catalogue.Item, sellers map[catalogue.Item]dag.Source) {
	neighbours, leads := c.buyer.Neighbours(o)
	if len(neighbours) == 0 {
		return items, nil
	}
	began := c.wanted.fetchingSince(o.ID, c.market.Now())
	late := func() bool { return c.market.Since(began) > c.market.Length()*3/4 }
	if late() {
		return items, nil
	}
	var large []catalogue.Item
	for _, item := range items {
		if item.Size < leastShared {
			now = append(now, item)
		} else if len(large) < mostAsked {
			large = append(large, item)
		}
	}
	if !leads && c.market.Since(began) < headStartTicks*c.market.Tick() {
		return now, nil
	}
	sellers = map[catalogue.Item]dag.Source{}
	for round := range slices.Chunk(large, askedAtOnce) {
		prospects, before := make([]trade.Prospect, len(round)), len(now)
		var asking sync.WaitGroup
		for i, item := range round {
			asking.Go(func() { prospects[i] = c.buyer.Prospect(ctx, o, item, neighbours) })
		}
		asking.Wait()
		for i, item := range round {
			if seller := prospects[i].Seller; seller != nil {
				sellers[item] = func(ctx context.Context, id cid.Cid) ([]byte, error) {
					if late() {
						return nil, errLate
					}
					return seller(ctx, id)
				}
			}
			if !prospects[i].Soon || c.market.Since(began) > c.market.Length()/4 {
				now = append(now, item)
			}
		}
		if len(now) == before {
			break
		}
	}
	return now, sellers
}

// fetchingSince returns when the slot's first fetch for an order began, which may be now.
func (w *wanted) fetchingSince(order common.Hash, now time.Time) time.Time {
	w.mu.Lock()
	defer w.mu.Unlock()
	if _, begun := w.began[order]; !begun {
		w.began[order] = now
	}
	return w.began[order]
}
