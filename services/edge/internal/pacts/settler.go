package pacts

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"golang.org/x/time/rate"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

// claimTimeout leaves a provider time to check the largest claim.
const claimTimeout = 2 * time.Minute

// finalRefusals are the answers after which asking a provider again is of no use.
var finalRefusals = []string{"unknown-pact", "unknown-content", "proof-failed", "claim-not-backed"}

// Settler gets a book's pacts paid: with the provider's approval if it can, and else by proof on chain.
type Settler struct {
	market  *market.View
	book    *Book
	traffic *meter.Traffic
	peers   *peers.Client
	chain   *chain.Client
	log     *slog.Logger

	challengeLimits *web.Limiter[common.Hash]
	fallbackLog     rate.Sometimes
}

// NewSettler returns the settler of a book's pacts. Claims tell providers of the traffic.
func NewSettler(book *Book, traffic *meter.Traffic, others *peers.Client, client *chain.Client, log *slog.Logger) *Settler {
	return &Settler{market: book.market, book: book, traffic: traffic, peers: others, chain: client, log: log,
		challengeLimits: web.NewLimiter[common.Hash](2), fallbackLog: rate.Sometimes{Interval: time.Minute}}
}

// Schedule tells providers of commitments, and asks for their approval when the work is done.
func (s *Settler) Schedule(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	now, head := s.market.Now(), s.market.Head()
	s.traffic.ForgetBefore(s.market.At(now.Add(-s.market.Window())) - 2)
	for _, p := range s.book.Select(func(p *Pact) bool { return p.State == Committed || p.State == Due || p.State == Unanswered }) {
		switch {
		case p.State == Committed:
			jobs.StartFor(ctx, p.Provider, p.ID, func(ctx context.Context) error { return s.tell(ctx, p) })
		case p.State == Due || p.leasable || !p.idle() || registered(head, &p):
			jobs.StartFor(ctx, p.Provider, p.ID, func(ctx context.Context) error { return s.askApproval(ctx, p) })
		}
	}
	// The claims that go to the contract are signed here, when they are needed.
	for _, p := range s.book.Select(func(p *Pact) bool { return p.disputed() && p.unsignedClaim() && (!p.idle() || registered(head, p)) }) {
		jobs.Start(ctx, crypto.Keccak256Hash(p.ID[:]), func(context.Context) error { return s.book.claimBackable(p, true) })
	}
	return nil
}

func (s *Settler) tell(ctx context.Context, p Pact) error {
	if err := s.peers.Post(ctx, ledger.Provider, p.Provider, protocol.CommitmentsRoute, p.committed(), nil); err != nil {
		return err
	}
	s.book.apply(p.ID, providerTold)
	return nil
}

func (s *Settler) askApproval(ctx context.Context, p Pact) error {
	ask, approved := s.askAcceptance, protocol.Message(protocol.Acceptance{Holding: p.ID})
	if p.Kind == protocol.Task {
		ask, approved = s.askStatement, protocol.Statement(p.Claim.Message)
	}
	approval, err := ask(ctx, p)
	// A provider of the first release, which has no leases, looks at signed claims only.
	if p.unsignedClaim() && !p.leasable && problem.Code(err) == "bad-claim" {
		return errors.Join(err, s.book.claimBackable(p, false))
	}
	if slices.Contains(finalRefusals, problem.Code(err)) {
		if !p.idle() {
			s.log.Warn("a provider refuses to approve; the contract will decide", "provider", p.Provider, "pact", p.ID, "reason", err)
		}
		s.book.apply(p.ID, providerRefused)
		return nil
	}
	if err != nil {
		return err
	}
	if err := s.market.SigningDomain().Verify(p.ProviderAgent, approved, approval); err != nil {
		return fmt.Errorf("the provider's approval: %w", err)
	}
	return s.book.approve(p, approval)
}

func (s *Settler) askAcceptance(ctx context.Context, p Pact) (acceptance protocol.Signature, err error) {
	err = s.peers.Post(ctx, ledger.Provider, p.Provider, protocol.AcceptancesRoute, p.committed(), &acceptance)
	return acceptance, err
}

func (s *Settler) askStatement(ctx context.Context, p Pact) (statement protocol.Signature, _ error) {
	stored, err := s.book.meter.Deliveries(p.ID)
	if err != nil {
		return statement, err
	}
	request := protocol.ClaimRequest{Task: p.committed(), Claim: p.Claim, Traffic: s.traffic.Of(p.Order, p.Slot)}
	for _, d := range stored {
		request.Deliveries = append(request.Deliveries, d.Delivery)
	}
	api, err := s.peers.API(ledger.Provider, p.Provider)
	if err != nil {
		return statement, err
	}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout+claimTimeout*time.Duration(len(stored))/protocol.MaxGrantsPerTask)
	defer cancel()
	err = api.Call(ctx, http.MethodPost, protocol.StatementsRoute, request, &statement)
	return statement, err
}
