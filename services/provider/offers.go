package provider

import (
	"crypto/rand"
	"math/big"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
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

func refuse(code, format string, args ...any) error {
	return problem.New(http.StatusConflict, code, format, args...)
}

func unknownPact(id common.Hash) error {
	return problem.New(http.StatusNotFound, "unknown-pact", "the pact %s is not known here, or is finished", id)
}

// postOffer registers an edge, by signing a pact for it.
func (p *provider) postOffer(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.OfferRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	offer := request.Offer.Message
	if err := p.Market.SigningDomain().Verify(pass.Agent, offer, request.Offer.Signature); err != nil || offer.Edge != pass.Edge || offer.Kind > protocol.Task {
		return nil, problem.New(http.StatusBadRequest, "bad-offer", "the offer is malformed, or not signed by the edge that sent it")
	}
	if err := p.checkOffer(offer, request.Items); err != nil {
		return nil, err
	}
	r, err := p.book.change(func() (record, error) { return p.register(offer, pass.Agent) })
	return protocol.Signed[protocol.Pact]{Message: r.Pact, Signature: r.Registration}, err
}

func (p *provider) checkOffer(offer protocol.Offer, items catalogue.Subset) error {
	order, pub, err := p.contentOf(offer.Order)
	if err != nil {
		return err
	}
	selection, now := pub.catalogue.Selection, p.Market.Slot()
	if offer.Kind == protocol.Holding {
		selection = catalogue.Select(pub.catalogue.Pick(items))
	}
	switch {
	case len(p.config.AllowEdges) > 0 && !slices.Contains(p.config.AllowEdges, offer.Edge):
		return problem.New(http.StatusForbidden, "edge-not-allowed", "this provider works with listed edges only")
	case p.Market.Head().Edges[offer.Edge].Resigned:
		return problem.New(http.StatusForbidden, "edge-not-allowed", "the edge is not enrolled")
	case pub.Withdrawn || offer.Slot > order.LastSlot:
		return refuse("order-ended", "the order takes no work for slot %d", offer.Slot)
	case offer.Slot < now || offer.Slot > now+1,
		offer.Kind == protocol.Holding && p.Market.Now().After(p.Market.TransferDeadline(offer.Slot)):
		return refuse("wrong-slot", "it is slot %d here, and too early or too late for slot %d", now, offer.Slot)
	case offer.Root != selection.Root() || offer.Size != selection.Size() || (offer.Kind == protocol.Holding && offer.Size == 0):
		return problem.New(http.StatusBadRequest, "bad-offer", "the offer's root or size does not match the manifest")
	}
	return nil
}

// register decides on an offer, given all pacts so far.
func (p *provider) register(offer protocol.Offer, agent common.Address) (record, error) {
	head := p.Market.Head()
	order, records := head.Orders[offer.Order], p.book.ofOrder(offer.Order)
	for _, r := range records {
		if r.Pact.Offer == offer && r.Pact.EdgeAgent == agent && r.Pact.ProviderAgent == p.Signer.Agent {
			r.Declined = ""
			return r, nil
		}
	}
	seat, err := p.chooseSeat(order, offer, records)
	if err != nil {
		return record{}, err
	}

	budget := order.Budgets[offer.Kind].Minus(p.reserved(head, records, func(r record) bool { return r.Pact.Kind == offer.Kind }))
	allowance, allowed := head.Allowance(p.Signer.Wallet, p.Signer.Agent, offer.Slot)
	available := money.Min(budget, allowance.Minus(p.reserved(head, p.book.all(), func(r record) bool { return r.Pact.ProviderAgent == p.Signer.Agent })))
	pay := order.Rent(offer.Size)
	if offer.Kind == protocol.Task {
		pay = available.Over(tasksInFlight * uint64(order.MaxEdges))
	}
	switch {
	case !allowed:
		return record{}, refuse("agent-revoked", "the provider's key may not sign for slot %d", offer.Slot)
	case available.Less(pay):
		return record{}, refuse("budget-exhausted", "the order's budget and the provider's cap leave %s, and the holding costs %s", available, pay)
	case head.Accounts[offer.Edge].Balance.Less(order.Deposit):
		return record{}, refuse("no-deposit", "the edge's balance is below the deposit of %s", order.Deposit)
	}

	pact := protocol.Pact{Offer: offer, Seat: seat, Provider: p.Signer.Wallet, ProviderAgent: p.Signer.Agent, EdgeAgent: agent, Pay: pay, Deposit: order.Deposit}
	r := record{ID: pact.Hash(), Pact: pact, Registration: p.Signer.Sign(pact)}
	if offer.Kind == protocol.Holding {
		delay, err := rand.Int(rand.Reader, big.NewInt(int64(p.Market.Length())))
		if err != nil {
			return record{}, err
		}
		r.Seed, r.ChallengeAt = randomHash(), p.Market.Start(offer.Slot).Add(time.Duration(delay.Int64())).UTC()
	}
	return r, nil
}

// chooseSeat selects among edges. One that failed a check waits until that pact is over. One that
// worked in the slot before keeps its seat until half a slot ahead, since it has the content
// already. Other seats go to the first who ask, but until that same time not to an edge with a
// bad reputation, which so gets only what nobody else wants.
func (p *provider) chooseSeat(order ledger.Order, offer protocol.Offer, records []record) (uint16, error) {
	holdSeats := p.Market.Now().Before(p.Market.Start(offer.Slot).Add(-p.Market.Length() / 2))
	taken, held := map[uint16]bool{}, map[uint16]bool{}
	var own []record
	var previous *uint16
	for _, r := range records {
		switch mine := r.Pact.Edge == offer.Edge; {
		case mine && r.Verdict == rejected:
			return 0, refuse("edge-failed", "the edge's %s for slot %d failed its check", r.Pact.Kind, r.Pact.Slot)
		case r.Pact.Kind != offer.Kind:
		case r.Pact.Slot == offer.Slot && mine:
			own = append(own, r)
		case r.Pact.Slot == offer.Slot:
			taken[r.Pact.Seat] = true
		case r.Pact.Slot+1 == offer.Slot && r.committed() && mine:
			previous = &r.Pact.Seat
		case r.Pact.Slot+1 == offer.Slot && r.committed() && holdSeats:
			held[r.Pact.Seat] = true
		}
	}
	switch {
	case len(own) >= offersPerSlot || slices.ContainsFunc(own, record.committed):
		return 0, refuse("already-registered", "the edge has its %s for slot %d", offer.Kind, offer.Slot)
	case len(own) > 0:
		// The contract takes one pact for a seat, so the edge cannot use both registrations.
		return own[0].Pact.Seat, nil
	case holdSeats && p.Market.Head().Accounts[offer.Edge].Reputation < 0:
		return 0, refuse("not-selected", "edges with a better reputation choose first")
	case previous != nil && !taken[*previous]:
		return *previous, nil
	}
	for seat := range order.MaxEdges {
		if !taken[seat] && !held[seat] {
			return seat, nil
		}
	}
	return 0, refuse("not-selected", "the order's %d seats for slot %d are taken", order.MaxEdges, offer.Slot)
}

// reserved is what the matching records may yet take out of budgets that the chain shows as unlocked.
func (p *provider) reserved(head *ledger.State, records []record, match func(record) bool) (sum money.Amount) {
	for _, r := range records {
		if _, registered := head.Pacts[r.ID]; registered || !match(r) || head.Block.Reached(p.Market.RegistrationDeadline(r.Pact.Slot)) {
			continue
		}
		if r.Pact.Kind == protocol.Task && r.Verdict == approved {
			sum = sum.Plus(r.Claim.Message.Total)
		} else {
			sum = sum.Plus(r.Pact.Pay)
		}
	}
	return sum
}

func (p *provider) postCommitment(c *gin.Context, pass protocol.Pass) (any, error) {
	var signed protocol.Signed[protocol.Pact]
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &signed); err != nil {
		return nil, err
	}
	_, err := p.commit(signed, pass)
	return struct{}{}, err
}

// commit notes an edge's commitment. Every later request carries it too, in case this one was lost.
func (p *provider) commit(signed protocol.Signed[protocol.Pact], pass protocol.Pass) (record, error) {
	pact := signed.Message
	if err := p.Market.SigningDomain().Verify(pact.EdgeAgent, pact, signed.Signature); err != nil || pact.Edge != pass.Edge {
		return record{}, problem.New(http.StatusBadRequest, "bad-commitment", "the pact is not signed by the edge that sent it")
	}
	return p.book.edit(pact.Hash(), func(r *record) { r.Commitment, r.Declined = signed.Signature, "" })
}

func (p *provider) postDecline(c *gin.Context, pass protocol.Pass) (any, error) {
	var decline protocol.Decline
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &decline); err != nil {
		return nil, err
	}
	if r, found := p.book.get(decline.Pact); !found || r.Pact.Edge != pass.Edge || r.committed() {
		return nil, unknownPact(decline.Pact)
	}
	reason := problem.Clean(decline.Reason)
	p.Log.Info("an edge declined", "edge", pass.Edge, "pact", decline.Pact, "reason", reason)
	_, err := p.book.edit(decline.Pact, func(r *record) { r.Declined = reason })
	return struct{}{}, err
}

func randomHash() (hash common.Hash) {
	_, _ = rand.Read(hash[:]) // it never fails
	return hash
}
