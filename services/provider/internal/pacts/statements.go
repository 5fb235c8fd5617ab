package pacts

import (
	"context"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

// maxClaimBody fits protocol.MaxGrantsPerTask deliveries.
const maxClaimBody = 16 << 20

var errNotBacked = problem.New(http.StatusConflict, "claim-not-backed", "the receipts do not back the claim, or the task has another")

// PostStatement agrees to a claim that its receipts back. It keeps one that they do not, to hold
// the edge to it on chain. An edge leaves a claim unsigned if backing it there would cost more than it earns.
func (p *Pacts) PostStatement(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.ClaimRequest
	if err := web.ReadJSON(c.Writer, c.Request, maxClaimBody, &request); err != nil {
		return nil, err
	}
	ctx := c.Request.Context()
	r, err := p.commit(ctx, request.Task, pass)
	if err != nil {
		return nil, err
	}
	claim, signed := request.Claim.Message, !request.Claim.Signature.IsZero()
	if r.Pact.Kind != protocol.Task || claim.Task != r.ID || money.MaxTerm.Less(claim.Total) || len(request.Deliveries) > protocol.MaxGrantsPerTask ||
		signed && p.market.SigningDomain().Verify(r.Pact.EdgeAgent, claim, request.Claim.Signature) != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-claim", "the claim is malformed, or not signed by the edge for this task")
	}

	if !r.Judged() {
		backed, counts, err := p.backed(ctx, r.Pact, request.Deliveries)
		if err != nil {
			return nil, err
		}
		outcome := Approved
		if money.Min(backed, r.Pact.Pay).Less(claim.Total) {
			if !signed {
				return nil, errNotBacked
			}
			outcome = Rejected
			p.log.Warn("an edge claims more than its receipts back", "edge", r.Pact.Edge, "task", r.ID, "claimed", claim.Total, "backed", backed)
		}
		if r, err = p.store.edit(ctx, r.ID, pass.Edge, func(r Record) Record { return r.claimed(outcome, request, counts) }); err != nil {
			return nil, err
		}
	}
	if r.State() == Rejected || r.Claim.Message != claim && (!r.Claim.Signature.IsZero() || r.Claim.Message.Total.Less(claim.Total)) {
		return nil, errNotBacked
	}
	return p.sign(r.Pact, protocol.Statement(claim))
}

// backed adds up the deliveries that the delivery escrow would count.
func (p *Pacts) backed(ctx context.Context, task protocol.Pact, deliveries []protocol.Delivery) (total money.Amount, counts feed.Receipted, err error) {
	if len(deliveries) == 0 {
		return total, counts, nil
	}
	// A claim can take a long time to check, so one edge gets one core for that at most.
	leave, err := p.claimChecks.enter(ctx, task.Edge, ourselves)
	if err != nil {
		return total, counts, err
	}
	defer leave()
	order, entry, err := p.orders.WithContent(task.Order)
	if err != nil {
		return total, counts, err
	}
	counted := map[common.Hash]bool{}
	for _, delivery := range deliveries {
		if ctx.Err() != nil {
			return total, counts, context.Cause(ctx)
		}
		if counted[delivery.Receipt.Message.Grant] || p.market.SigningDomain().CheckDelivery(task, delivery) != nil {
			continue
		}
		_, leaf, err := p.library.Prove(ctx, entry.Catalogue.Selection, delivery.Position())
		if err != nil {
			return total, counts, err
		}
		if delivery.CheckAnswer(leaf) == nil {
			counted[delivery.Receipt.Message.Grant] = true
			usage := delivery.Receipt.Message.Usage
			total, counts = total.Plus(order.Fee(usage)), counts.Plus(feed.Receipted{Requests: uint64(usage.Requests), Late: uint64(usage.Late), Bytes: usage.Delivered})
		}
	}
	return total, counts, nil
}
