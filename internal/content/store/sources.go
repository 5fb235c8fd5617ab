package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// Items of up to smallItem bytes are asked for together, up to togetherBytes of them at a time.
const smallItem, togetherBytes = 32 << 10, 2 << 20

// bringSmall gives the node the root blocks of the small items. What does not come this way comes by IPFS.
func (s *Store) bringSmall(ctx context.Context, origin *supply, fresh []*arrival) error {
	for origin.Together != nil && len(fresh) > 0 {
		var ids []cid.Cid
		for size := uint64(0); len(fresh) > 0 && size < togetherBytes; fresh = fresh[1:] {
			if a := fresh[0]; a.Size <= smallItem && !s.relayed.Contains(relayed{origin.Provider, a.CID}) {
				ids, size = append(ids, a.CID), size+a.Size
			}
		}
		if len(ids) < 2 {
			continue
		}
		blocks, failure := origin.Together(ctx, ids)
		if len(blocks) == 0 {
			return nil
		}
		for _, id := range ids[:len(blocks)] {
			origin.sent.Store(keyOf(id), true)
		}
		if err := s.ipfs.Put(ctx, blocks); err != nil || failure != nil {
			return err
		}
	}
	return nil
}

// sourceFor returns checked blocks of an item, each of which is then in the node.
func (s *Store) sourceFor(origin *supply, item catalogue.Item) dag.Source {
	var neighbour dag.Source
	if origin.Neighbour != nil {
		neighbour = origin.Neighbour(item)
	}
	fetch := dag.Source(func(ctx context.Context, id cid.Cid) ([]byte, error) {
		guarded := origin.Guarded()
		block, found := s.Remembered(id)
		if found = found && s.relayed.Remove(relayed{origin.Provider, id}); !found && (neighbour != nil || guarded) {
			if stored, err := s.ipfs.Stored(ctx, id); err == nil && (!guarded || origin.has(id)) {
				return stored, nil
			}
			if neighbour != nil {
				var err error
				block, err = neighbour(ctx, id)
				found = err == nil
			}
		}
		if !found && guarded {
			var err error
			if block, err = origin.direct(ctx, id); err != nil {
				return nil, err
			}
			found = true
		}
		if found {
			if err := s.ipfs.Put(ctx, [][]byte{block}); err != nil {
				return nil, err
			}
			origin.sent.Store(keyOf(id), true)
		}
		return s.fromPeers(ctx, id)
	})
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := fetch.Get(ctx, id)
		// Peers cannot send a wrong block, so this one has rotted on disk. A new copy mends the other items that have it too.
		if errors.Is(err, dag.ErrCorrupt) && s.ipfs.Embedded() && s.ipfs.Remove(ctx, id) == nil {
			return fetch.Get(ctx, id)
		}
		return block, err
	}
}

func (s *Store) fromPeers(ctx context.Context, id cid.Cid) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, s.blockTimeout)
	defer cancel()
	block, err := s.ipfs.Fetch(ctx, id)
	if errors.Is(err, context.DeadlineExceeded) {
		err = fmt.Errorf("the block %s did not arrive within %s", id, s.blockTimeout)
	}
	return block, err
}
