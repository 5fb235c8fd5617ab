package store

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// supply is an origin during one Fetch. It knows which blocks its provider has shown that it has.
type supply struct {
	Origin
	timeout time.Duration
	// sent has the blockKey of each block that has come for the provider.
	sent sync.Map
	// owned returns those of the items that are held for it.
	owned func() map[blockKey]bool
}

func (s *Store) newSupply(ctx context.Context, origin Origin) *supply {
	return &supply{Origin: origin, timeout: s.blockTimeout, owned: sync.OnceValue(func() map[blockKey]bool {
		var items []catalogue.Item
		s.mu.RLock()
		for _, e := range s.entries {
			if e.state == held && slices.Contains(e.providers, origin.Provider) {
				items = append(items, e.Item)
			}
		}
		s.mu.RUnlock()
		owned := map[blockKey]bool{}
		for _, item := range items {
			blocks, _ := s.blocksOf(ctx, item) // what cannot be listed is fetched again
			for _, id := range blocks {
				owned[keyOf(id)] = true
			}
		}
		return owned
	})}
}

// has reports whether the provider has shown that it has a block.
func (p *supply) has(id cid.Cid) bool {
	_, sent := p.sent.Load(keyOf(id))
	return sent || p.owned()[keyOf(id)]
}

// direct returns a checked block from the provider itself.
func (p *supply) direct(ctx context.Context, id cid.Cid) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, p.timeout)
	defer cancel()
	block, err := p.Blocks.Get(ctx, id)
	// ErrCorrupt would be taken for a block that has rotted on the disk, and have another provider's good one removed.
	if errors.Is(err, dag.ErrCorrupt) {
		return nil, fmt.Errorf("the provider sent wrong bytes for %s", id)
	}
	return block, err
}
