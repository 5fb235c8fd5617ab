package pacts

import (
	"context"
	"crypto/rand"
	"math/big"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func unknownPact(id common.Hash) error {
	return problem.New(http.StatusNotFound, "unknown-pact", "the pact %s is not known here, or is finished", id)
}

// PostOffer registers an edge, by signing a pact for it.
func (p *Pacts) PostOffer(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.OfferRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	offer := request.Offer.Message
	if err := p.market.SigningDomain().Verify(pass.Agent, offer, request.Offer.Signature); err != nil || offer.Edge != pass.Edge || offer.Kind > protocol.Task {
		return nil, problem.New(http.StatusBadRequest, "bad-offer", "the offer is malformed, or not signed by the edge that sent it")
	}
	ctx := c.Request.Context()
	if err := p.checkOffer(ctx, offer, request.Items); err != nil {
		return nil, err
	}
	var added *Record
	r, err := p.store.change(ctx, offer.Order, offer.Edge, func() (_ *Record, err error) {
		if known := p.signedFor(offer, pass.Agent); known != nil {
			return new(known.offeredAgain()), nil
		}
		if added, err = p.register(offer, pass.Agent); err == nil && offer.Size < p.market.Head().Orders[offer.Order].Size {
			added.items = string(request.Items)
		}
		return added, err
	})
	if err != nil {
		if added != nil {
			p.reserved.release(added.ID)
		}
		return nil, err
	}
	return protocol.Signed[protocol.Pact]{Message: r.Pact, Signature: r.Registration}, nil
}

func (p *Pacts) checkOffer(ctx context.Context, offer protocol.Offer, items catalogue.Subset) error {
	order, entry, err := p.orders.WithContent(offer.Order)
	if err != nil {
		return err
	}
	now := p.market.Slot()
	switch {
	case len(p.allowEdges) > 0 && !slices.Contains(p.allowEdges, offer.Edge):
		return problem.New(http.StatusForbidden, "edge-not-allowed", "this provider works with listed edges only")
	case p.market.Head().Edges[offer.Edge].Resigned:
		return problem.New(http.StatusForbidden, "edge-not-allowed", "the edge is not enrolled")
	case entry.Withdrawn || offer.Slot > order.LastSlot:
		return problem.New(http.StatusConflict, "order-ended", "the order takes no work for slot %d", offer.Slot)
	case offer.Slot < now || offer.Slot > now+1,
		offer.Kind == protocol.Holding && p.market.Now().After(p.market.TransferDeadline(offer.Slot)):
		return problem.New(http.StatusConflict, "wrong-slot", "it is slot %d here, and too early or too late for slot %d", now, offer.Slot)
	}
	if err := p.router.Dropped(p.router.Edge(offer.Edge)); err != nil {
		return problem.New(http.StatusConflict, "edge-failed", "%s", err)
	}
	selection := entry.Catalogue.Selection
	if offer.Kind == protocol.Holding {
		// This hashes every item, so one order gets one core for it at most.
		leave, err := p.offerChecks.enter(ctx, offer.Order, offer.Edge)
		if err != nil {
			return err
		}
		defer leave()
		selection = catalogue.Select(entry.Catalogue.Pick(items))
	}
	if offer.Root != selection.Root() || offer.Size != selection.Size() || offer.Kind == protocol.Holding && offer.Size == 0 {
		return problem.New(http.StatusBadRequest, "bad-offer", "the offer's root or size does not match the manifest")
	}
	return nil
}

// signedFor returns the pact that the same offer has led to before, or nil.
func (p *Pacts) signedFor(offer protocol.Offer, agent common.Address) *Record {
	for _, r := range p.store.ofOrder(offer.Order) {
		if r.Pact.Offer != offer || r.Pact.EdgeAgent != agent {
			continue
		}
		if _, hasKey := p.Signer(r.Pact); hasKey {
			return r
		}
	}
	return nil
}

// register decides on a new offer, and reserves its pay. The caller has the order's turn.
func (p *Pacts) register(offer protocol.Offer, agent common.Address) (*Record, error) {
	head := p.market.Head()
	order, records := head.Orders[offer.Order], p.store.ofOrder(offer.Order)
	sides := protocol.Sides{Provider: p.signer.Wallet, ProviderAgent: p.signer.Agent, Edge: offer.Edge, EdgeAgent: agent}
	if head.Accounts[offer.Edge].Balance.Plus(head.Leases[sides.ID()].Bond).Less(order.Deposit) {
		return nil, problem.New(http.StatusConflict, "no-deposit", "the edge's balance is below the deposit of %s", p.market.Format(order.Deposit))
	}
	seat, err := p.chooseSeat(head, order, offer, agent, records)
	if err != nil {
		return nil, err
	}
	r := &Record{Pact: protocol.Pact{Offer: offer, Seat: seat, Provider: p.signer.Wallet, ProviderAgent: p.signer.Agent, EdgeAgent: agent, Deposit: order.Deposit}}
	if offer.Kind == protocol.Holding {
		delay, err := rand.Int(rand.Reader, big.NewInt(int64(p.market.Length())))
		if err != nil {
			return nil, err
		}
		r.Seed, r.ChallengeAt = protocol.RandomHash(), p.market.Start(offer.Slot).Add(time.Duration(delay.Int64())).UTC()
	}
	if err := p.fund(head, order, &r.Pact, records); err != nil {
		return nil, err
	}
	r.ID, r.Registration = r.Pact.Hash(), p.signer.Sign(r.Pact)
	return r, nil
}
