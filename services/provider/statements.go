package provider

import (
	"context"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// maxClaimBody fits protocol.MaxGrantsPerTask deliveries.
const maxClaimBody = 16 << 20

// postStatement agrees to a claim that its receipts back. It keeps one that they do not, to hold
// the edge to it on chain.
func (p *provider) postStatement(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.ClaimRequest
	if err := web.ReadJSON(c.Writer, c.Request, maxClaimBody, &request); err != nil {
		return nil, err
	}
	r, err := p.commit(request.Task, pass)
	if err != nil {
		return nil, err
	}
	claim := request.Claim.Message
	if r.Pact.Kind != protocol.Task || claim.Task != r.ID || money.MaxTerm.Less(claim.Total) || len(request.Deliveries) > protocol.MaxGrantsPerTask ||
		p.Market.SigningDomain().Verify(r.Pact.EdgeAgent, claim, request.Claim.Signature) != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-claim", "the claim is malformed, or not signed by the edge for this task")
	}

	if r.Verdict == unchecked {
		backed, counts, err := p.backed(c.Request.Context(), r.Pact, request.Deliveries)
		if err != nil {
			return nil, err
		}
		outcome := approved
		if money.Min(backed, r.Pact.Pay).Less(claim.Total) {
			outcome = rejected
			p.Log.Warn("an edge claims more than its receipts back", "edge", r.Pact.Edge, "task", r.ID, "claimed", claim.Total, "backed", backed)
		}
		if r, err = p.book.edit(r.ID, func(r *record) {
			if r.Verdict == unchecked {
				r.Verdict, r.Claim, r.Receipted, r.Traffic = outcome, request.Claim, counts, request.Traffic
			}
		}); err != nil {
			return nil, err
		}
	}
	if r.Verdict == rejected || r.Claim.Message != claim {
		return nil, refuse("claim-not-backed", "the receipts do not back the claim, or the task has another")
	}
	return p.Signer.Sign(protocol.Statement(claim)), nil
}

// backed adds up the deliveries that the delivery escrow would count.
func (p *provider) backed(ctx context.Context, task protocol.Pact, deliveries []protocol.Delivery) (total money.Amount, counts receipted, err error) {
	order, pub, err := p.contentOf(task.Order)
	if err != nil {
		return total, counts, err
	}
	counted := map[common.Hash]bool{}
	for _, delivery := range deliveries {
		if counted[delivery.Receipt.Message.Grant] || p.checkDelivery(task, delivery) != nil {
			continue
		}
		_, leaf, err := p.library.Prove(ctx, pub.catalogue.Selection, delivery.Position())
		if err != nil {
			return total, counts, err
		}
		if delivery.CheckAnswer(leaf) == nil {
			counted[delivery.Receipt.Message.Grant] = true
			usage := delivery.Receipt.Message.Usage
			total, counts = total.Plus(order.Fee(usage)), counts.plus(receipted{uint64(usage.Requests), uint64(usage.Late), usage.Delivered})
		}
	}
	return total, counts, nil
}

func (p *provider) checkDelivery(task protocol.Pact, delivery protocol.Delivery) error {
	if err := p.Market.SigningDomain().CheckGrant(task, delivery.Grant); err != nil {
		return err
	}
	return p.Market.SigningDomain().CheckReceipt(task, delivery.Grant.Message, delivery.Receipt)
}
