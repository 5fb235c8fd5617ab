// Package origin gives edges the content that they are entitled to: blocks by HTTP and by IPFS, and
// the proofs of bytes that they relayed.
package origin

import (
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"
	"github.com/gin-gonic/gin/render"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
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
	library *library.Library
	orders  *orders.Index
	pacts   *pacts.Pacts
}

// New returns the origin of a library's content, for the edges that have pacts in signed.
func New(view *market.View, node *ipfs.Client, contents *library.Library, index *orders.Index, signed *pacts.Pacts) *Origin {
	return &Origin{view, node, contents, index, signed}
}

// MayHave reports whether an IPFS peer may fetch a block.
func (o *Origin) MayHave(id peer.ID, block cid.Cid) bool {
	return o.pacts.Entitles(id) || o.library.IsManifestBlock(block)
}

// GetBlock serves a miss. By HTTP the block passes through the edge without taking room on its disk.
func (o *Origin) GetBlock(c *gin.Context, pass protocol.Pass) (any, error) {
	if !o.pacts.Entitles(peers.ID(o.market.Head(), ledger.Edge, pass.Edge)) {
		return nil, problem.New(http.StatusForbidden, "not-registered", "the edge has no pact with this provider")
	}
	id, err := cid.Decode(c.Param("cid"))
	if err != nil || !dag.Supported(id) {
		return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%.100q is not a supported CID", c.Param("cid"))
	}
	block, err := o.node.Stored(c.Request.Context(), id)
	if errors.Is(err, ipfs.ErrNotStored) {
		return nil, problem.New(http.StatusNotFound, "unknown-content", "the provider does not have %s", id)
	}
	return render.Data{ContentType: "application/vnd.ipld.raw", Data: block}, err
}

// PostOpening gives an edge what it needs to back a receipt for bytes that it relayed and does not hold.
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
		return nil, problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	_, entry, err := o.orders.WithContent(r.Pact.Order)
	if err != nil {
		return nil, err
	}
	opening, _, err := o.library.Prove(c.Request.Context(), entry.Catalogue.Selection, delivery.Position())
	return opening, err
}
