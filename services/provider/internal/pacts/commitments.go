package pacts

import (
	"cmp"
	"context"
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// PostCommitment takes an edge's signature on a pact.
func (p *Pacts) PostCommitment(c *gin.Context, pass protocol.Pass) (any, error) {
	var signed protocol.Signed[protocol.Pact]
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &signed); err != nil {
		return nil, err
	}
	_, err := p.commit(c.Request.Context(), signed, pass)
	return struct{}{}, err
}

// commit notes an edge's commitment. Every later request carries it too, in case this one was lost.
func (p *Pacts) commit(ctx context.Context, signed protocol.Signed[protocol.Pact], pass protocol.Pass) (*Record, error) {
	pact := signed.Message
	if err := p.market.SigningDomain().Verify(pact.EdgeAgent, pact, signed.Signature); err != nil || pact.Edge != pass.Edge {
		return nil, problem.New(http.StatusBadRequest, "bad-commitment", "the pact is not signed by the edge that sent it")
	}
	if p.market.Head().IsCancelled(pact.Hash()) {
		return nil, unknownPact(pact.Hash())
	}
	return p.store.edit(ctx, pact.Hash(), pass.Edge, func(r Record) Record {
		if p.slotIsOver(pact) {
			r = r.surfacedLate()
		}
		return r.committedBy(signed.Signature)
	})
}

func (p *Pacts) slotIsOver(pact protocol.Pact) bool {
	return p.market.Slot() > pact.Slot
}

// PostDecline notes that an edge will not commit to a pact.
func (p *Pacts) PostDecline(c *gin.Context, pass protocol.Pass) (any, error) {
	var decline protocol.Decline
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &decline); err != nil {
		return nil, err
	}
	if r, found := p.store.get(decline.Pact); !found || r.Pact.Edge != pass.Edge || r.Committed() {
		return nil, unknownPact(decline.Pact)
	}
	reason := cmp.Or(problem.Clean(decline.Reason), "no reason was given")
	p.log.Info("an edge declined", "edge", pass.Edge, "pact", decline.Pact, "reason", reason)
	_, err := p.store.edit(c.Request.Context(), decline.Pact, pass.Edge, func(r Record) Record { return r.declinedFor(reason) })
	return struct{}{}, err
}
