package gateway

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
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
)

// scope is what one request on the general path can see: the blocks of one public order and no
// others, whatever the IPFS node has.
type scope struct {
	gateway *Gateway
	// order is nil if the request may see no block at all.
	order *orders.Order
	// counts is whether the request is demand for the items whose roots it reads.
	counts bool
	// onlyHeld keeps the request to the items in the store.
	onlyHeld bool

	mu sync.Mutex
	// locations has the choice of a source for each item that the request has touched.
	locations map[catalogue.Item]func() *cache.Location
	counted   map[catalogue.Item]bool
	source    meter.Source
	failure   error
}

// locate chooses an item's source the first time that it is needed.
func (s *scope) locate(item catalogue.Item) *cache.Location {
	s.mu.Lock()
	find := s.locations[item]
	if find == nil {
		find = sync.OnceValue(func() *cache.Location { return s.gateway.cache.Find(s.order, item) })
		s.locations[item] = find
	}
	s.mu.Unlock()
	return find()
}

// isDemand reports whether the request has read the root of any item.
func (s *scope) isDemand() bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return len(s.counted) > 0
}

type scopeKey struct{}

// outcome returns where the blocks have come from so far, and the first reason why a block could not be had.
func (s *scope) outcome() (source meter.Source, failure error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.source, s.failure
}

func (s *scope) block(ctx context.Context, id cid.Cid) ([]byte, error) {
	g, o := s.gateway, s.order
	if o == nil || !dag.Supported(id) {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	if g.orders.RefusesCID(id) {
		return nil, s.fail(orders.Refused(id))
	}
	if block, isFolder := o.Catalogue.Directories[dag.Digest(id)]; isFolder {
		return block, nil
	}
	item, found := g.index.itemOf(o, id)
	if !found {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	if g.orders.RefusesCID(item.CID) {
		return nil, s.fail(orders.Refused(item.CID))
	}
	if s.onlyHeld && !g.cache.Holds(o, item) {
		return nil, s.fail(errNotHeld)
	}
	location := s.locate(item)
	block, err := location.Block(ctx, id)
	if err != nil {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		return nil, s.fail(origin.Failed(err))
	}
	g.index.learn(o, item, id, block)

	s.mu.Lock()
	isDemand := s.counts && item.Size > 0 && dag.Digest(id) == dag.Digest(item.CID) && !s.counted[item]
	if isDemand {
		s.counted[item] = true
	}
	if source := location.Source(); source != meter.FromStore {
		s.source = source
	}
	s.mu.Unlock()
	if isDemand {
		location.CountRequest()
	}
	return block, nil
}

func (s *scope) fail(err error) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failure = cmp.Or(s.failure, err)
	return err
}

// scopedBlocks is boxo's blockstore: the blocks of the scope in a call's context, to be read only.
type scopedBlocks struct{}

func (scopedBlocks) Get(ctx context.Context, id cid.Cid) (blocks.Block, error) {
	s, scoped := ctx.Value(scopeKey{}).(*scope)
	if !scoped {
		return nil, ipld.ErrNotFound{Cid: id}
	}
	var data []byte
	if id != ipfsgateway.EmptyIdentityCID {
		var err error
		if data, err = s.block(ctx, id); err != nil {
			return nil, err
		}
	}
	return blocks.NewBlockWithCid(data, id)
}

func (b scopedBlocks) GetSize(ctx context.Context, id cid.Cid) (int, error) {
	block, err := b.Get(ctx, id)
	if err != nil {
		return 0, err
	}
	return len(block.RawData()), nil
}

// Has reports whether a block can be served without asking anybody.
func (scopedBlocks) Has(ctx context.Context, id cid.Cid) (bool, error) {
	s, scoped := ctx.Value(scopeKey{}).(*scope)
	if !scoped || s.order == nil {
		return id == ipfsgateway.EmptyIdentityCID, nil
	}
	_, held := s.gateway.index.locate(s.order, id)
	return held, nil
}

func (scopedBlocks) Put(context.Context, blocks.Block) error       { return errors.ErrUnsupported }
func (scopedBlocks) PutMany(context.Context, []blocks.Block) error { return errors.ErrUnsupported }
func (scopedBlocks) DeleteBlock(context.Context, cid.Cid) error    { return errors.ErrUnsupported }
func (scopedBlocks) AllKeysChan(context.Context) (<-chan cid.Cid, error) {
	return nil, errors.ErrUnsupported
}
