package provider

import (
	"errors"
	"net/http"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

// getBlock serves a miss. By HTTP the block passes through the edge without taking room on its disk.
func (p *provider) getBlock(c *gin.Context, pass protocol.Pass) (any, error) {
	if !p.book.entitles(peers.ID(p.Market.Head(), ledger.Edge, pass.Edge)) {
		return nil, problem.New(http.StatusForbidden, "not-registered", "the edge has no pact with this provider")
	}
	id, err := cid.Decode(c.Param("cid"))
	if err != nil || !dag.Supported(id) {
		return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%.100q is not a supported CID", c.Param("cid"))
	}
	block, err := p.IPFS.Stored(c.Request.Context(), id)
	if errors.Is(err, ipfs.ErrNotStored) {
		return nil, problem.New(http.StatusNotFound, "unknown-content", "the provider does not have %s", id)
	}
	return rawBlock(block), err
}

// postOpening gives an edge what it needs to back a receipt for bytes that it relayed and does not hold.
func (p *provider) postOpening(c *gin.Context, pass protocol.Pass) (any, error) {
	var delivery protocol.Delivery
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &delivery); err != nil {
		return nil, err
	}
	r, found := p.book.get(delivery.Grant.Message.Task)
	if !found || r.Pact.Edge != pass.Edge {
		return nil, unknownPact(delivery.Grant.Message.Task)
	}
	if err := p.checkDelivery(r.Pact, delivery); err != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	_, pub, err := p.contentOf(r.Pact.Order)
	if err != nil {
		return nil, err
	}
	opening, _, err := p.library.Prove(c.Request.Context(), pub.catalogue.Selection, delivery.Position())
	return opening, err
}
