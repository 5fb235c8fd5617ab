package cache

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
)

// fetched is a block that a miss has bought from a neighbour, or else got from the provider.
type fetched struct {
	block  []byte
	bought bool
}

// missSource chooses where to get an item that the store does not hold whole. Its blocks come from
// the held prefix, and the rest from the chosen seller. The provider stands in if there is none, or
// it fails. A seller serves only its own store, so no request can loop.
func (l *Location) missSource() (dag.Source, meter.Source) {
	c, o, item := l.cache, l.order, l.item
	provider, prefix := c.origin.Blocks(o.Provider), c.prefixes.blocksOf(item)
	seller, found := c.buyer.Choose(o, item)
	source := meter.FromOrigin
	switch {
	case len(prefix) > 0:
		source = meter.FromPrefix
	case found:
		source = meter.FromNeighbour
	}
	fetch := func(ctx context.Context, id cid.Cid) (fetched, error) {
		if found {
			asked := time.Now()
			block, err := seller(ctx, id)
			if err == nil {
				c.neighbours.ObserveWhole(len(block), time.Since(asked))
				return fetched{block: block, bought: true}, nil
			}
			c.log.Debug("cannot buy a block", "item", item.CID, "error", err)
		}
		if run, found := c.runs.Load(runKey{o.ID, item.CID}); found {
			if block, taken := run.(*origin.Run).Take(id); taken {
				return fetched{block: block}, nil
			}
		}
		block, err := provider(ctx, id)
		return fetched{block: block}, err
	}
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if leaf, inPrefix := prefix[id]; inPrefix && c.Holds(o, leaf) {
			if block, err := c.store.Stored(ctx, id); err == nil {
				return block, nil
			}
			c.store.Suspect(id)
		}
		// Concurrent misses share one fetch, which goes on if the request that began it gives up.
		select {
		case result := <-c.misses.DoChan(string(o.ID[:])+id.KeyString(), func() (any, error) { return fetch(context.WithoutCancel(ctx), id) }):
			got := result.Val.(fetched)
			if !got.bought {
				l.leaveNeighbour()
			}
			return got.block, result.Err
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}, source
}

// leastRun is the fewest blocks that are asked of a provider in one request. Fewer are all asked for at once.
const leastRun = 5

type runKey struct {
	order common.Hash
	item  cid.Cid
}

// startRun has the provider send a range's leaves one after the other, until stop is called. An item has one
// run at a time, from which all its misses take what they can.
func (l *Location) startRun(ctx context.Context, file *dag.File, start, end uint64) (stop func()) {
	var ids []cid.Cid
	listed := map[cid.Cid]bool{}
	for _, leaf := range file.From(start) {
		if leaf.Offset >= end {
			break
		}
		if _, atHand := l.peeked.Load(leaf.CID); !atHand && !listed[leaf.CID] {
			ids, listed[leaf.CID] = append(ids, leaf.CID), true
		}
	}
	if len(ids) < leastRun {
		return func() {}
	}
	c, key := l.cache, runKey{l.order.ID, l.item.CID}
	run := c.origin.Run(ctx, l.order.Provider, ids)
	c.runs.LoadOrStore(key, run)
	return func() {
		c.runs.CompareAndDelete(key, run)
		run.Close()
	}
}

// admit lets the planner keep an item that was asked for and not held, and reports whether it does.
func (c *Cache) admit(o *orders.Order, item catalogue.Item) bool {
	admitted, evict := c.planner.Miss(placement.Candidate{Key: item.CID.KeyString(), Size: int64(c.store.RoomFor(item)), Order: o.ID.Hex()})
	evicted := make([]cid.Cid, len(evict))
	for i, key := range evict {
		evicted[i] = cidOf(key)
	}
	c.store.Evict(evicted...)
	c.wanted.abandon(evicted)
	if admitted {
		c.wanted.await(o.ID, item)
	}
	return admitted
}

// cidOf undoes KeyString, which is an item's name at the planner because it costs no allocation on a request.
func cidOf(key string) cid.Cid {
	id, _ := cid.Cast([]byte(key)) // the planner returns only keys that it was given
	return id
}
