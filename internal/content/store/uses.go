package store

import (
	"context"
	"hash/maphash"
	"slices"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// removalBatch is how many blocks are removed before a fetch gets its turn to add some.
const removalBatch = 128

var blockSeed = maphash.MakeSeed()

// blockKey stands for a block in little memory. Should two share a key, one of them would only stay on disk too long.
type blockKey uint64

func keyOf(id cid.Cid) blockKey { return blockKey(maphash.Comparable(blockSeed, dag.Digest(id))) }

// uses counts how often the items have each block, since they may share some. A fetch adds a block before it looks for it.
type uses struct {
	mu sync.Mutex
	// counts is nil until all items have been counted, and again if an item's blocks cannot be told.
	counts map[blockKey]int32
}

func (u *uses) known() bool {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.counts != nil
}

func (u *uses) replace(counts map[blockKey]int32) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.counts = counts
}

func (u *uses) add(blocks []cid.Cid, change int32) {
	u.mu.Lock()
	defer u.mu.Unlock()
	if u.counts == nil {
		return
	}
	for _, id := range blocks {
		key := keyOf(id)
		if u.counts[key] += change; u.counts[key] == 0 {
			delete(u.counts, key)
		}
	}
}

// removeUnused has those of the blocks removed that no item has. The counts must be known.
func (u *uses) removeUnused(blocks []cid.Cid, remove func(unused []cid.Cid) error) error {
	for batch := range slices.Chunk(blocks, removalBatch) {
		u.mu.Lock()
		err := remove(slices.DeleteFunc(slices.Clone(batch), func(id cid.Cid) bool { return u.counts[keyOf(id)] != 0 }))
		u.mu.Unlock()
		if err != nil {
			return err
		}
	}
	return nil
}

// openNoting opens an item, and tells note of each inner node before it is read, and then of the leaves.
func openNoting(ctx context.Context, source dag.Source, item catalogue.Item, note func(cid.Cid)) (*dag.File, error) {
	file, err := content.OpenItem(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
		note(id)
		return source(ctx, id)
	}, item)
	if err != nil {
		return nil, err
	}
	for _, leaf := range file.Leaves {
		note(leaf.CID)
	}
	return file, nil
}

// blocksOf lists a stored item's blocks as its fetch counted them. It reads only the inner nodes.
func (s *Store) blocksOf(ctx context.Context, item catalogue.Item) ([]cid.Cid, error) {
	blocks := []cid.Cid{item.CID}
	_, err := openNoting(ctx, s.ipfs.Stored, item, func(id cid.Cid) { blocks = append(blocks, id) })
	return blocks, err
}
