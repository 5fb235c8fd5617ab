package pacts

import (
	"context"
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// PostChallenge answers the holding's own provider only, since an answer shows content.
func (s *Settler) PostChallenge(w http.ResponseWriter, r *http.Request) error {
	var challenge protocol.Signed[protocol.Challenge]
	if err := web.ReadJSON(w, r, 4<<10, &challenge); err != nil {
		return err
	}
	p, found := s.book.Get(challenge.Message.Holding)
	if !found || p.Kind != protocol.Holding {
		return problem.New(http.StatusNotFound, "unknown-pact", "the edge has no such holding")
	}
	if err := s.market.SigningDomain().Verify(p.ProviderAgent, challenge.Message, challenge.Signature); err != nil {
		return problem.New(http.StatusForbidden, "bad-challenge", "%s", err)
	}
	if err := s.challengeLimits.Check(p.ID); err != nil {
		return err
	}
	openings, err := s.prove(r.Context(), p, challenge.Message.Seed, proof.Samples)
	if err != nil {
		return problem.New(http.StatusServiceUnavailable, "store-unavailable", "the edge cannot read its store now").Because(err)
	}
	web.WriteJSON(w, http.StatusOK, protocol.Possession{Openings: openings})
	return nil
}

func (s *Settler) prove(ctx context.Context, p Pact, seed common.Hash, samples int) (openings []proof.Opening, _ error) {
	holding := catalogue.Select(p.Held())
	for i := range samples {
		position := proof.Draw(seed, uint64(i), holding.Size())
		opening, _, err := s.book.store.Prove(ctx, holding, position)
		if err != nil {
			number, _ := holding.Locate(position)
			s.book.store.Suspect(holding.Items[number].CID)
			return nil, fmt.Errorf("prove the item %s: %w", holding.Items[number].CID, err)
		}
		openings = append(openings, opening)
	}
	return openings, nil
}
