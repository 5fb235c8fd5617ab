// Package origin gives edges the content of the orders that they work for: blocks by HTTP and by
// IPFS, and the proofs of bytes that they relayed.
package origin

import (
	"log/slog"
	"net/http"
	"slices"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

// Origin is safe for concurrent use.
type Origin struct {
	market  *market.View
	node    *ipfs.Client
	log     *slog.Logger
	library *library.Library
	orders  *orders.Index
	pacts   *pacts.Pacts

	mu sync.Mutex
	// edgesByPeer has the wallets that had enrolled each IPFS identity in the state edgesAt.
	edgesByPeer map[string][]common.Address
	edgesAt     *ledger.State
}

// New returns the origin of a library's content, for the edges that have pacts in signed.
func New(view *market.View, node *ipfs.Client, log *slog.Logger, contents *library.Library, index *orders.Index, signed *pacts.Pacts) *Origin {
	return &Origin{market: view, node: node, log: log, library: contents, orders: index, pacts: signed}
}

// entitled reports whether a block is in a manifest, which every edge may read, or in the content of
// an order for which one of the edges has a pact.
func (o *Origin) entitled(block cid.Cid, edges ...common.Address) (bool, error) {
	if o.library.IsManifestBlock(block) {
		return true, nil
	}
	entries, err := o.library.Containing(block)
	for _, entry := range entries {
		for _, order := range o.orders.Of(entry) {
			// Edges forget an order that is swept, and then no longer guard its blocks from other providers.
			if !order.Swept && slices.ContainsFunc(edges, func(edge common.Address) bool { return o.pacts.Entitles(edge, order.ID) }) {
				return true, nil
			}
		}
	}
	return false, err
}

// MayHave reports whether an IPFS peer may fetch a block.
func (o *Origin) MayHave(id peer.ID, block cid.Cid) bool {
	entitled, err := o.entitled(block, o.edgesOf(id)...)
	if err != nil {
		o.log.Error("cannot look up a block", "block", block, "error", err)
	}
	return entitled
}

// edgesOf returns the edges that have enrolled an IPFS identity. Any edge can name another's, and
// that only shares its own entitlement.
func (o *Origin) edgesOf(id peer.ID) []common.Address {
	o.mu.Lock()
	defer o.mu.Unlock()
	if head := o.market.Head(); o.edgesAt != head {
		o.edgesAt, o.edgesByPeer = head, map[string][]common.Address{}
		for wallet, edge := range head.Edges {
			name := edge.IPFS[strings.LastIndexByte(edge.IPFS, '/')+1:]
			o.edgesByPeer[name] = append(o.edgesByPeer[name], wallet)
		}
	}
	return o.edgesByPeer[id.String()]
}

// PostOpening gives an edge what it needs to back a receipt for bytes that it relayed and does not
// hold. An edge can be its own terminal and so choose the position. The receipt must therefore
// answer for the leaf there, which shows that the opening gives away no leaf.
func (o *Origin) PostOpening(c *gin.Context, pass protocol.Pass) (any, error) {
	var delivery protocol.Delivery
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &delivery); err != nil {
		return nil, err
	}
	r, err := o.pacts.OfEdge(pass.Edge, delivery.Grant.Message.Task)
	if err != nil {
		return nil, err
	}
	if err := o.market.SigningDomain().CheckDelivery(r.Pact, delivery); err != nil {
		return nil, badReceipt(err)
	}
	_, entry, err := o.orders.WithContent(r.Pact.Order)
	if err != nil {
		return nil, err
	}
	opening, leaf, err := o.library.Prove(c.Request.Context(), entry.Catalogue.Selection, delivery.Position())
	if err != nil {
		return nil, err
	}
	if err := delivery.CheckAnswer(leaf); err != nil {
		return nil, badReceipt(err)
	}
	return opening, nil
}

func badReceipt(err error) error { return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err) }
