package pacts

import (
	"context"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const challengeTimeout = 10 * time.Second

// ScheduleChallenges starts the challenges whose secret moment has come. A holding that the edge
// has not committed to is challenged too, when its slot ends, since the edge could still register it.
func (p *Pacts) ScheduleChallenges(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	head, now := p.market.Head(), p.market.Now()
	for r := range p.store.all() {
		if r.Pact.Kind != protocol.Holding || r.Judged() {
			continue
		}
		onChain, registered := head.Pacts[r.ID]
		signer, hasKey := p.Signer(r.Pact)
		switch state := r.State(); {
		case state == Declined && registered:
			transition := Record.offeredAgain
			if p.slotIsOver(r.Pact) {
				transition = Record.surfacedLate
			}
			jobs.StartFor(ctx, r.Pact.Edge, r.ID, func(ctx context.Context) error {
				_, err := p.store.edit(ctx, r.ID, ourselves, transition)
				return err
			})
		// Once the contract has drawn its own challenge, that one decides.
		case state == Declined, !hasKey, onChain.Samples > 0, onChain.Closed():
		case (state == Committed || registered) && now.After(r.ChallengeAt), p.slotIsOver(r.Pact):
			jobs.StartFor(ctx, r.Pact.Edge, r.ID, func(ctx context.Context) error { return p.challenge(ctx, r, signer) })
		}
	}
	return nil
}

// challenge returns an error if the edge could not be asked, and records a verdict if it answered.
func (p *Pacts) challenge(ctx context.Context, r *Record, signer protocol.Signer) error {
	edge, err := p.peers.API(ledger.Edge, r.Pact.Edge)
	if err != nil {
		return err
	}
	asking, cancel := context.WithTimeout(ctx, challengeTimeout)
	defer cancel()
	var answer protocol.Possession
	err = edge.Call(asking, http.MethodPost, protocol.ChallengesRoute, protocol.Sign(signer, protocol.Challenge{Holding: r.ID, Seed: r.Seed}), &answer)
	if problem.Code(err) == "unknown-pact" && r.State() == Offered && p.slotIsOver(r.Pact) {
		_, err = p.store.edit(ctx, r.ID, ourselves, func(r Record) Record { return r.declinedFor("the edge never committed") })
		return err
	}
	if err != nil {
		return err
	}
	outcome := Approved
	if err := proof.CheckPossession(r.Pact.Root, r.Pact.Size, r.Seed, answer.Openings); err != nil {
		outcome = Rejected
		p.log.Warn("an edge failed its challenge", "edge", r.Pact.Edge, "holding", r.ID, "error", err)
	}
	_, err = p.store.edit(ctx, r.ID, ourselves, func(r Record) Record { return r.challenged(outcome) })
	return err
}

// PostAcceptance signs for a holding that was proved, once its slot is over.
func (p *Pacts) PostAcceptance(c *gin.Context, pass protocol.Pass) (any, error) {
	var signed protocol.Signed[protocol.Pact]
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &signed); err != nil {
		return nil, err
	}
	r, err := p.commit(c.Request.Context(), signed, pass)
	switch {
	case err != nil:
		return nil, err
	case r.Pact.Kind != protocol.Holding:
		return nil, problem.New(http.StatusBadRequest, "not-a-holding", "only a holding is accepted")
	case r.State() == Rejected:
		return nil, problem.New(http.StatusConflict, "proof-failed", "the holding failed its challenge, or was disowned during its slot")
	case !r.Judged() || p.market.Now().Before(p.market.Due(r.Pact)):
		return nil, problem.New(http.StatusConflict, "too-early", "the holding's slot is not over, or its challenge is not answered")
	}
	return p.sign(r.Pact, protocol.Acceptance{Holding: r.ID})
}
