package edge

import (
	"context"
	"maps"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
)

// prefix is the start of an item, held without the rest. Each of its blocks is an item of the store.
type prefix struct {
	deal  *deal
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
func (p *prefixes) replace(wanted map[catalogue.Item]prefix, evicted map[cid.Cid]bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for item, next := range wanted {
		if known := p.byItem[item]; known.bytes == next.bytes {
			next.blocks = known.blocks
			wanted[item] = next
			maps.DeleteFunc(evicted, func(id cid.Cid, _ bool) bool { return next.blocks[id].CID == id })
		}
	}
	p.byItem = wanted
}

// unfetched returns a prefix of a deal that is still to be fetched.
func (p *prefixes) unfetched(d *deal) (catalogue.Item, uint64, bool) {
	p.mu.RLock()
	defer p.mu.RUnlock()
	for item, wanted := range p.byItem {
		if wanted.deal.ID == d.ID && wanted.blocks == nil {
			return item, wanted.bytes, true
		}
	}
	return catalogue.Item{}, 0, false
}

// fetchPrefixes holds the whole blocks within the first bytes of each item that the plan cuts short.
func (e *edge) fetchPrefixes(ctx context.Context, d *deal) error {
	for {
		item, bytes, found := e.prefixes.unfetched(d)
		if !found {
			return nil
		}
		blocks, err := e.fetchPrefix(ctx, d, item, bytes)
		if err != nil {
			return err
		}
		e.prefixes.mu.Lock()
		if wanted := e.prefixes.byItem[item]; wanted.bytes == bytes {
			wanted.blocks = blocks
			e.prefixes.byItem[item] = wanted
		}
		e.prefixes.mu.Unlock()
	}
}

func (e *edge) fetchPrefix(ctx context.Context, d *deal, item catalogue.Item, bytes uint64) (map[cid.Cid]catalogue.Item, error) {
	origin, blocks := e.originOf(d), map[cid.Cid]catalogue.Item{}
	file, err := content.OpenItem(ctx, e.originBlocks(d.Provider), item)
	if err == nil && origin.Contested(item) {
		err = origin.Vouch(ctx, item)
	}
	if err != nil {
		return nil, err
	}
	for _, leaf := range file.Leaves {
		if leaf.Offset+leaf.Size > bytes || leaf.CID.Type() != cid.Raw {
			break
		}
		data, err := e.store.Borrow(ctx, leaf.CID, dag.MaxBlockSize)
		if err != nil {
			return nil, err
		}
		var tree proof.Builder
		_, _ = tree.Write(data) // it never fails
		blocks[leaf.CID] = catalogue.Item{CID: leaf.CID, Size: leaf.Size, Root: tree.Tree().Root()}
		if err := e.store.Fetch(ctx, origin, []catalogue.Item{blocks[leaf.CID]}); err != nil {
			return nil, err
		}
	}
	return blocks, nil
}
