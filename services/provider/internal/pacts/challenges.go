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

// ScheduleChallenges starts the challenges whose secret moment has come.
func (p *Pacts) ScheduleChallenges(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	head := p.market.Head()
	for _, r := range p.store.all() {
		// Once the contract has drawn its own challenge, that one decides.
		onChain := head.Pacts[r.ID]
		if r.Pact.Kind == protocol.Holding && r.State() == Committed && p.market.Now().After(r.ChallengeAt) &&
			onChain.Samples == 0 && !onChain.Closed() {
			jobs.Start(ctx, r.ID, func(ctx context.Context) error { return p.challenge(ctx, r) })
		}
	}
	return nil
}

// challenge returns an error if the edge could not be asked, and records a verdict if it answered.
func (p *Pacts) challenge(ctx context.Context, r *Record) error {
	edge, err := p.peers.API(ledger.Edge, r.Pact.Edge)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, challengeTimeout)
	defer cancel()
	challenge := protocol.Challenge{Holding: r.ID, Seed: r.Seed}
	var answer protocol.Possession
	err = edge.Call(ctx, http.MethodPost, protocol.ChallengesRoute, protocol.Signed[protocol.Challenge]{Message: challenge, Signature: p.signer.Sign(challenge)}, &answer)
	if err != nil {
		return err
	}
	outcome := Approved
	if err := proof.CheckPossession(r.Pact.Root, r.Pact.Size, r.Seed, answer.Openings); err != nil {
		outcome = Rejected
		p.log.Warn("an edge failed its challenge", "edge", r.Pact.Edge, "holding", r.ID, "error", err)
	}
	_, err = p.store.edit(r.ID, func(r Record) Record { return r.challenged(outcome) })
	return err
}

// PostAcceptance signs for a holding that was proved, once its slot is over.
func (p *Pacts) PostAcceptance(c *gin.Context, pass protocol.Pass) (any, error) {
	var signed protocol.Signed[protocol.Pact]
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &signed); err != nil {
		return nil, err
	}
	r, err := p.commit(signed, pass)
	switch {
	case err != nil:
		return nil, err
	case r.Pact.Kind != protocol.Holding:
		return nil, problem.New(http.StatusBadRequest, "not-a-holding", "only a holding is accepted")
	case r.State() == Rejected:
		return nil, problem.New(http.StatusConflict, "proof-failed", "the holding failed its challenge")
	case !r.Judged() || p.market.Now().Before(p.market.Due(r.Pact)):
		return nil, problem.New(http.StatusConflict, "too-early", "the holding's slot is not over, or its challenge is not answered")
	}
	return p.signer.Sign(protocol.Acceptance{Holding: r.ID}), nil
}
