package edge

import (
	"context"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// missSource returns where to get the blocks of an item that the store does not hold whole, and
// the Cache-Status of an answer made from them. Each block comes from the held prefix, else from a
// seller, else from the provider. A seller serves only its own store, so no request can loop.
func (e *edge) missSource(d *deal, item catalogue.Item) (source dag.Source, cacheStatus string) {
	origin, prefix := e.originBlocks(d.Provider), e.prefixes.blocksOf(item)
	seller, found := e.route(d, item)
	switch cacheStatus = statusMiss; {
	case len(prefix) > 0:
		cacheStatus = statusPartial
	case found:
		cacheStatus = statusNeighbour
	}
	fetch := func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if found && e.routes.usable(seller.wallet) {
			block, err := e.buy(ctx, d, seller, item, id)
			if err == nil {
				return block, nil
			}
			e.Log.Debug("cannot buy a block", "seller", seller.wallet, "error", err)
		}
		return origin(ctx, id)
	}
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if leaf, inPrefix := prefix[id]; inPrefix && e.store.Holds(leaf, d.Provider) {
			if block, err := dag.Source(e.IPFS.Stored).Get(ctx, id); err == nil {
				return block, nil
			}
			e.store.Suspect(id)
		}
		// Concurrent misses share one fetch, which goes on if the request that began it gives up.
		select {
		case result := <-e.fetches.DoChan(string(d.ID[:])+id.KeyString(), func() (any, error) { return fetch(context.WithoutCancel(ctx), id) }):
			return result.Val.([]byte), result.Err
		case <-ctx.Done():
			return nil, ctx.Err()
		}
	}, cacheStatus
}
