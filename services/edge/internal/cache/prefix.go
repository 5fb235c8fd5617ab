package cache

import (
	"context"
	"maps"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// prefix is the start of an item, held without the rest. Each of its blocks is an item of the store.
type prefix struct {
	order common.Hash
	bytes uint64
	// blocks is replaced, never changed, and is nil until the prefix has been fetched.
	blocks map[cid.Cid]catalogue.Item
}

type prefixes struct {
	mu     sync.RWMutex
	byItem map[catalogue.Item]prefix
}

func (p *prefixes) blocksOf(item catalogue.Item) map[cid.Cid]catalogue.Item {
	p.mu.RLock()
	defer p.mu.RUnlock()
	return p.byItem[item].blocks
}

// replace takes a plan's prefixes, and removes from evicted the blocks that they still need.
func (p *prefixes) replace(planned map[catalogue.Item]prefix, evicted map[cid.Cid]bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for item, next := range planned {
		if known := p.byItem[item]; known.bytes == next.bytes {
			next.blocks = known.blocks
			planned[item] = next
			maps.DeleteFunc(evicted, func(id cid.Cid, _ bool) bool { return next.blocks[id].CID == id })
		}
	}
	p.byItem = planned
}

// unfetched returns a prefix of an order that is still to be fetched.
func (p *prefixes) unfetched(order common.Hash) (catalogue.Item, uint64, bool) {
	p.mu.RLock()
	defer p.mu.RUnlock()
	for item, planned := range p.byItem {
		if planned.order == order && planned.blocks == nil {
			return item, planned.bytes, true
		}
	}
	return catalogue.Item{}, 0, false
}

// fetchPrefixes holds the whole blocks within the first bytes of each item that the plan cuts short.
func (c *Cache) fetchPrefixes(ctx context.Context, o *orders.Order) error {
	for {
		item, bytes, found := c.prefixes.unfetched(o.ID)
		if !found {
			return nil
		}
		blocks, err := c.fetchPrefix(ctx, o, item, bytes)
		if err != nil {
			return err
		}
		c.prefixes.mu.Lock()
		if planned := c.prefixes.byItem[item]; planned.bytes == bytes {
			planned.blocks = blocks
			c.prefixes.byItem[item] = planned
		}
		c.prefixes.mu.Unlock()
	}
}

func (c *Cache) fetchPrefix(ctx context.Context, o *orders.Order, item catalogue.Item, bytes uint64) (map[cid.Cid]catalogue.Item, error) {
	from, blocks := c.originOf(o), map[cid.Cid]catalogue.Item{}
	file, err := content.OpenItem(ctx, c.origin.Blocks(o.Provider), item)
	if err != nil {
		return nil, err
	}
	for _, leaf := range file.Leaves {
		if leaf.Offset+leaf.Size > bytes || leaf.CID.Type() != cid.Raw {
			break
		}
		var data []byte
		if from.Guarded() {
			data, err = c.store.Relaying(o.Provider, c.origin.Blocks(o.Provider))(ctx, leaf.CID)
		} else {
			data, err = c.store.Borrow(ctx, leaf.CID, dag.MaxBlockSize)
		}
		if err != nil {
			return nil, err
		}
		var tree proof.Builder
		_, _ = tree.Write(data) // it never fails
		blocks[leaf.CID] = catalogue.Item{CID: leaf.CID, Size: leaf.Size, Root: tree.Tree().Root()}
		if err := c.store.Fetch(ctx, from, []catalogue.Item{blocks[leaf.CID]}); err != nil {
			return nil, err
		}
	}
	return blocks, nil
}
