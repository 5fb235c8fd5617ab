package store

import (
	"context"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// relayedBlocks is how many relayed blocks the store keeps track of.
const relayedBlocks = 4096

// relayed is a block that came for a provider's order. Memory may have other providers' blocks
// too, and naming one of those in a manifest must not be enough to get it.
type relayed struct {
	provider common.Address
	block    cid.Cid
}

// Relaying returns source for a miss that will be fetched. Its blocks wait in memory, so that they
// need not travel twice.
func (s *Store) Relaying(provider common.Address, source dag.Source) dag.Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := source.Get(ctx, id)
		if err == nil {
			s.Remember(id, block)
			s.relayed.Add(relayed{provider, id}, struct{}{})
		}
		return block, err
	}
}
