package gateway

import (
	"context"
	"crypto/sha256"
	"maps"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// The index has room for a full store of blocks of this size, within these bounds.
const (
	indexedBlockSize          = 128 << 10
	leastIndexed, mostIndexed = 1 << 17, 1 << 20
)

// blockIndex tells which item of a public order a block belongs to, for clients that fetch block by
// block. A manifest names only the items' roots, so the rest is learnt from the nodes that pass
// through, and from the store when a client names a block that is not known.
type blockIndex struct {
	market *market.View
	orders *orders.Followed
	store  *store.Store

	links *lru.Cache[orderBlock, link]

	// surveying is held to use the fields below it.
	surveying chan struct{}
	// surveyed has, for each order, the items whose nodes have been read from the store.
	surveyed  map[common.Hash][]bool
	restUntil time.Time
}

type orderBlock struct {
	order  common.Hash
	digest [sha256.Size]byte
}

// link is how a block is part of an item.
type link struct {
	item   cid.Cid
	isNode bool
}

func newBlockIndex(view *market.View, followed *orders.Followed, s *store.Store) *blockIndex {
	links, _ := lru.New[orderBlock, link](int(min(max(s.Capacity()/indexedBlockSize, leastIndexed), mostIndexed))) // only a size below one fails
	return &blockIndex{market: view, orders: followed, store: s, links: links, surveying: make(chan struct{}, 1), surveyed: map[common.Hash][]bool{}}
}

// itemOf takes a supported CID of either version.
func (x *blockIndex) itemOf(o *orders.Order, id cid.Cid) (catalogue.Item, bool) {
	for _, spelling := range []cid.Cid{id, dag.Respell(id)} {
		if item, found := o.Catalogue.Find(spelling); found {
			return item, true
		}
	}
	if l, found := x.links.Get(orderBlock{o.ID, dag.Digest(id)}); found {
		return o.Catalogue.Find(l.item)
	}
	return catalogue.Item{}, false
}

// learn notes that the blocks which a checked block of an item links to are that item's too.
func (x *blockIndex) learn(o *orders.Order, item catalogue.Item, id cid.Cid, block []byte) {
	// The codec in id is only the client's word. If a raw leaf could pass for a node, a provider
	// could write links to other providers' blocks into a file of its own, and read those.
	isNode := item.CID.Type() == cid.DagProtobuf
	if dag.Digest(id) != dag.Digest(item.CID) {
		l, _ := x.links.Get(orderBlock{o.ID, dag.Digest(id)})
		isNode = l.isNode && l.item == item.CID
	}
	if !isNode {
		return
	}
	if node, err := merkledag.DecodeProtobuf(block); err == nil {
		for _, child := range node.Links() {
			x.links.Add(orderBlock{o.ID, dag.Digest(child.Cid)}, link{item.CID, child.Cid.Type() == cid.DagProtobuf})
		}
	}
}

// locate reports whether a block is known to be part of an order's content, and whether it is at hand.
func (x *blockIndex) locate(o *orders.Order, id cid.Cid) (known, held bool) {
	if _, isFolder := o.Catalogue.Directories[dag.Digest(id)]; isFolder {
		return true, true
	}
	item, known := x.itemOf(o, id)
	return known, known && x.store.Holds(item, o.Provider)
}

func (x *blockIndex) publicOrders() (public []*orders.Order) {
	now := x.market.Slot()
	for _, o := range x.orders.Current().ByID {
		if _, active := x.orders.Active(o, now); active && o.Public {
			public = append(public, o)
		}
	}
	return public
}

// publicOrderWith returns a public order whose content has a block, or nil. One that holds it is best.
func (x *blockIndex) publicOrderWith(ctx context.Context, id cid.Cid) *orders.Order {
	if !dag.Supported(id) {
		return nil
	}
	public := x.publicOrders()
	find := func() (chosen *orders.Order) {
		for _, o := range public {
			if known, held := x.locate(o, id); held {
				return o
			} else if known {
				chosen = o
			}
		}
		return chosen
	}
	if o := find(); o != nil {
		return o
	}
	x.survey(ctx, public)
	return find()
}

// survey indexes the held items that it has not seen. It rests nine times as long as it worked, so
// that requests for unknown blocks cannot keep the edge busy.
func (x *blockIndex) survey(ctx context.Context, public []*orders.Order) {
	select {
	case x.surveying <- struct{}{}:
		defer func() { <-x.surveying }()
	case <-ctx.Done():
		return
	}
	if time.Now().Before(x.restUntil) {
		return
	}
	// Reading an item is done once, so only the search for such items counts as work.
	began, reading := time.Now(), time.Duration(0)
	defer func() { x.restUntil = time.Now().Add(9 * (time.Since(began) - reading)) }()

	maps.DeleteFunc(x.surveyed, func(order common.Hash, _ []bool) bool { return x.orders.Get(order) == nil })
	for _, o := range public {
		if x.surveyed[o.ID] == nil {
			x.surveyed[o.ID] = make([]bool, len(o.Catalogue.Items))
		}
		surveyed := x.surveyed[o.ID]
		for i, item := range o.Catalogue.Items {
			if surveyed[i] || item.CID.Type() == cid.Raw || item.Size == 0 || !x.store.Holds(item, o.Provider) || ctx.Err() != nil {
				continue
			}
			opened := time.Now()
			_, err := content.OpenItem(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
				block, err := x.store.Stored(ctx, id)
				if err == nil {
					x.learn(o, item, id, block)
				}
				return block, err
			}, item)
			if surveyed[i] = err == nil; surveyed[i] {
				reading += time.Since(opened)
			}
		}
	}
}
