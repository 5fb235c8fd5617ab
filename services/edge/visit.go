package edge

import (
	"cmp"
	"context"
	"errors"
	"sync"

	ipfsgateway "github.com/ipfs/boxo/gateway"
	blocks "github.com/ipfs/go-block-format"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// visit is one request on the general path. It sees the blocks of one public order and no others,
// whatever the IPFS node has.
type visit struct {
	edge *edge
	// deal is nil if the request may see no block at all.
	deal *deal
	// counts is whether the request is demand for the items whose roots it reads.
	counts bool

	mu      sync.Mutex
	counted map[catalogue.Item]bool
	status  string
	failure error
}

type visitKey struct{}

// outcome returns the Cache-Status so far, and the first reason why a block could not be had.
func (v *visit) outcome() (status string, failure error) {
	v.mu.Lock()
	defer v.mu.Unlock()
	return v.status, v.failure
}

// requests returns how many items the visit has asked for.
func (v *visit) requests() uint32 {
	v.mu.Lock()
	defer v.mu.Unlock()
	return uint32(len(v.counted))
}

func (v *visit) block(ctx context.Context, id cid.Cid) ([]byte, error) {
	e, d := v.edge, v.deal
	if d == nil || !dag.Supported(id) {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	if e.refusesCID(id) {
		return nil, v.fail(errRefused(id))
	}
	if block, isFolder := d.catalogue.Directories[dag.Digest(id)]; isFolder {
		return block, nil
	}
	item, found := e.gateway.index.itemOf(d, id)
	if !found {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	if e.refusesCID(item.CID) {
		return nil, v.fail(errRefused(item.CID))
	}
	block, status, err := e.itemBlock(ctx, d, item, id)
	if err != nil {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, v.fail(originFailed(err))
	}
	e.gateway.index.learn(d, item, id, block)

	v.mu.Lock()
	isDemand := v.counts && item.Size > 0 && dag.Digest(id) == dag.Digest(item.CID) && !v.counted[item]
	if isDemand {
		v.counted[item] = true
	}
	if status != statusHit {
		v.status = status
	}
	v.mu.Unlock()
	if isDemand {
		e.countRequest(d, item, status)
	}
	return block, nil
}

func (v *visit) fail(err error) error {
	v.mu.Lock()
	defer v.mu.Unlock()
	v.failure = cmp.Or(v.failure, err)
	return err
}

// itemBlock returns a checked block that the caller knows to be part of an item, and its Cache-Status.
func (e *edge) itemBlock(ctx context.Context, d *deal, item catalogue.Item, id cid.Cid) (block []byte, status string, err error) {
	if item.Size == 0 {
		block, err = dag.EmptyFile(ctx, id)
		return block, statusHit, err
	}
	if e.store.Holds(item, d.Provider) {
		if block, err = e.store.Block(ctx, id); err == nil || ctx.Err() != nil {
			return block, statusHit, err
		}
		e.store.Suspect(item.CID)
	}
	elsewhere, status := e.missSource(d, item)
	block, err = elsewhere.Get(ctx, id)
	return block, status, err
}

// itemBlocks is itemBlock as a source.
func (e *edge) itemBlocks(d *deal, item catalogue.Item) dag.Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, _, err := e.itemBlock(ctx, d, item, id)
		return block, err
	}
}

// visitedBlocks is boxo's blockstore: the blocks of the visit in a call's context, to be read only.
type visitedBlocks struct{}

func (visitedBlocks) Get(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	v, visiting := ctx.Value(visitKey{}).(*visit)
	if !visiting {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	var data []byte
	if id != ipfsgateway.EmptyIdentityCID {
		var err error
		if data, err = v.block(ctx, id); err != nil {
			return nil, err
		}
	}
	return blocks.NewBlockWithCid(data, id)
}

func (b visitedBlocks) GetSize(ctx context.Context, id cid.Cid) (int, error) {
	block, err := b.Get(ctx, id)
	if err != nil {
		return 0, err
	}
	return len(block.RawData()), nil
}

// Has reports whether a block can be served without asking anybody, for "Cache-Control: only-if-cached".
func (visitedBlocks) Has(ctx context.Context, id cid.Cid) (bool, error) {
	v, visiting := ctx.Value(visitKey{}).(*visit)
	if !visiting || v.deal == nil {
		return id == ipfsgateway.EmptyIdentityCID, nil
	}
	_, held := v.edge.locate(v.deal, id)
	return held, nil
}

func (visitedBlocks) Put(context.Context, blocks.Block) error       { return errors.ErrUnsupported }
func (visitedBlocks) PutMany(context.Context, []blocks.Block) error { return errors.ErrUnsupported }
func (visitedBlocks) DeleteBlock(context.Context, cid.Cid) error    { return errors.ErrUnsupported }
func (visitedBlocks) AllKeysChan(context.Context) (<-chan cid.Cid, error) {
	return nil, errors.ErrUnsupported
}
