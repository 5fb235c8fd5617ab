package edge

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

func newBlockIndex(capacity uint64) *blockIndex {
	links, _ := lru.New[orderBlock, link](int(min(max(capacity/indexedBlockSize, leastIndexed), mostIndexed))) // only a size below one fails
	return &blockIndex{links: links, surveying: make(chan struct{}, 1), surveyed: map[common.Hash][]bool{}}
}

// itemOf takes a supported CID of either version.
func (x *blockIndex) itemOf(d *deal, id cid.Cid) (catalogue.Item, bool) {
	for _, spelling := range []cid.Cid{id, dag.Respell(id)} {
		if item, found := d.catalogue.Find(spelling); found {
			return item, true
		}
	}
	if l, found := x.links.Get(orderBlock{d.ID, dag.Digest(id)}); found {
		return d.catalogue.Find(l.item)
	}
	return catalogue.Item{}, false
}

// learn notes that the blocks which a checked block of an item links to are that item's too.
func (x *blockIndex) learn(d *deal, item catalogue.Item, id cid.Cid, block []byte) {
	// The codec in id is only the client's word. If a raw leaf could pass for a node, a provider
	// could write links to other providers' blocks into a file of its own, and read those.
	isNode := item.CID.Type() == cid.DagProtobuf
	if dag.Digest(id) != dag.Digest(item.CID) {
		l, _ := x.links.Get(orderBlock{d.ID, dag.Digest(id)})
		isNode = l.isNode && l.item == item.CID
	}
	if !isNode {
		return
	}
	if node, err := merkledag.DecodeProtobuf(block); err == nil {
		for _, child := range node.Links() {
			x.links.Add(orderBlock{d.ID, dag.Digest(child.Cid)}, link{item.CID, child.Cid.Type() == cid.DagProtobuf})
		}
	}
}

// locate reports whether a block is known to be part of a deal's content, and whether it is at hand.
func (e *edge) locate(d *deal, id cid.Cid) (known, held bool) {
	if _, isFolder := d.catalogue.Directories[dag.Digest(id)]; isFolder {
		return true, true
	}
	item, known := e.gateway.index.itemOf(d, id)
	return known, known && e.store.Holds(item, d.Provider)
}

func (e *edge) publicDeals() (public []*deal) {
	now := e.Market.Slot()
	for _, d := range e.deals.all() {
		if _, open := e.open(d, now); open && d.Public {
			public = append(public, d)
		}
	}
	return public
}

// publicDealWith returns a public deal whose content has a block, or nil. One that holds it is best.
func (e *edge) publicDealWith(ctx context.Context, id cid.Cid) *deal {
	if !dag.Supported(id) {
		return nil
	}
	public := e.publicDeals()
	find := func() (chosen *deal) {
		for _, d := range public {
			if known, held := e.locate(d, id); held {
				return d
			} else if known {
				chosen = d
			}
		}
		return chosen
	}
	if d := find(); d != nil {
		return d
	}
	e.survey(ctx, public)
	return find()
}

// survey indexes the held items that it has not seen. It rests nine times as long as it worked, so
// that requests for unknown blocks cannot keep the edge busy.
func (e *edge) survey(ctx context.Context, public []*deal) {
	x := e.gateway.index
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

	maps.DeleteFunc(x.surveyed, func(order common.Hash, _ []bool) bool { return e.deals.all()[order] == nil })
	for _, d := range public {
		if x.surveyed[d.ID] == nil {
			x.surveyed[d.ID] = make([]bool, len(d.catalogue.Items))
		}
		surveyed := x.surveyed[d.ID]
		for i, item := range d.catalogue.Items {
			if surveyed[i] || item.CID.Type() == cid.Raw || item.Size == 0 || !e.store.Holds(item, d.Provider) || ctx.Err() != nil {
				continue
			}
			opened := time.Now()
			_, err := content.OpenItem(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
				block, err := dag.Source(e.IPFS.Stored).Get(ctx, id)
				if err == nil {
					x.learn(d, item, id, block)
				}
				return block, err
			}, item)
			if surveyed[i] = err == nil; surveyed[i] {
				reading += time.Since(opened)
			}
		}
	}
}
