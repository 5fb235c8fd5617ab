package pacts

import (
	"crypto/rand"
	"math/big"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// offersPerSlot lets an edge offer less after a failed transfer, but not tie up a budget.
	offersPerSlot = 3
	// tasksInFlight is how many slots' tasks of one edge are unsettled at once in normal running.
	// Each task gets that fraction of the edge's part of what is left, so shares shrink before they run out.
	tasksInFlight = 4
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
	if err := p.checkOffer(offer, request.Items); err != nil {
		return nil, err
	}
	r, err := p.store.change(func() (*Record, error) { return p.register(offer, pass.Agent) })
	if err != nil {
		return nil, err
	}
	return protocol.Signed[protocol.Pact]{Message: r.Pact, Signature: r.Registration}, nil
}

func (p *Pacts) checkOffer(offer protocol.Offer, items catalogue.Subset) error {
	order, entry, err := p.orders.WithContent(offer.Order)
	if err != nil {
		return err
	}
	selection, now := entry.Catalogue.Selection, p.market.Slot()
	if offer.Kind == protocol.Holding {
		selection = catalogue.Select(entry.Catalogue.Pick(items))
	}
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
	case offer.Root != selection.Root() || offer.Size != selection.Size() || (offer.Kind == protocol.Holding && offer.Size == 0):
		return problem.New(http.StatusBadRequest, "bad-offer", "the offer's root or size does not match the manifest")
	}
	return nil
}

// register decides on an offer, given all pacts so far.
func (p *Pacts) register(offer protocol.Offer, agent common.Address) (*Record, error) {
	head := p.market.Head()
	order, records := head.Orders[offer.Order], p.store.ofOrder(offer.Order)
	for _, r := range records {
		if r.Pact.Offer == offer && r.Pact.EdgeAgent == agent && r.Pact.ProviderAgent == p.signer.Agent {
			return new(r.offeredAgain()), nil
		}
	}
	seat, err := p.chooseSeat(order, offer, records)
	if err != nil {
		return nil, err
	}

	budget := order.Budgets[offer.Kind].Minus(p.reserved(head, records, func(r *Record) bool { return r.Pact.Kind == offer.Kind }))
	allowance, allowed := head.Allowance(p.signer.Wallet, p.signer.Agent, offer.Slot)
	available := money.Min(budget, allowance.Minus(p.reserved(head, p.store.all(), func(r *Record) bool { return r.Pact.ProviderAgent == p.signer.Agent })))
	pay := order.Rent(offer.Size)
	if offer.Kind == protocol.Task {
		pay = available.Over(tasksInFlight * uint64(order.MaxEdges))
	}
	switch {
	case !allowed:
		return nil, problem.New(http.StatusConflict, "agent-revoked", "the provider's key may not sign for slot %d", offer.Slot)
	case available.Less(pay):
		return nil, problem.New(http.StatusConflict, "budget-exhausted", "the order's budget and the provider's cap leave %s, and the holding costs %s", available, pay)
	case head.Accounts[offer.Edge].Balance.Less(order.Deposit):
		return nil, problem.New(http.StatusConflict, "no-deposit", "the edge's balance is below the deposit of %s", order.Deposit)
	}

	pact := protocol.Pact{Offer: offer, Seat: seat, Provider: p.signer.Wallet, ProviderAgent: p.signer.Agent, EdgeAgent: agent, Pay: pay, Deposit: order.Deposit}
	r := &Record{ID: pact.Hash(), Pact: pact, Registration: p.signer.Sign(pact)}
	if offer.Kind == protocol.Holding {
		delay, err := rand.Int(rand.Reader, big.NewInt(int64(p.market.Length())))
		if err != nil {
			return nil, err
		}
		r.Seed, r.ChallengeAt = protocol.RandomHash(), p.market.Start(offer.Slot).Add(time.Duration(delay.Int64())).UTC()
	}
	return r, nil
}
