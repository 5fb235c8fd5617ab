package edge

import (
	"context"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// postChallenge answers the holding's own provider only, since an answer shows content.
func (e *edge) postChallenge(w http.ResponseWriter, r *http.Request) error {
	var challenge protocol.Signed[protocol.Challenge]
	if err := web.ReadJSON(w, r, 4<<10, &challenge); err != nil {
		return err
	}
	en, found := e.book.get(challenge.Message.Holding)
	if !found || en.Pact.Kind != protocol.Holding {
		return problem.New(http.StatusNotFound, "unknown-pact", "the edge has no such holding")
	}
	if err := e.Market.SigningDomain().Verify(en.Pact.ProviderAgent, challenge.Message, challenge.Signature); err != nil {
		return problem.New(http.StatusForbidden, "bad-challenge", "%s", err)
	}
	if err := e.challengeLimits.Check(en.ID); err != nil {
		return err
	}
	openings, err := e.prove(r.Context(), en, challenge.Message.Seed, proof.Samples)
	if err != nil {
		return problem.New(http.StatusServiceUnavailable, "store-unavailable", "the edge cannot read its store now")
	}
	web.WriteJSON(w, http.StatusOK, protocol.Possession{Openings: openings})
	return nil
}

func (e *edge) prove(ctx context.Context, en entry, seed common.Hash, samples int) (openings []proof.Opening, _ error) {
	holding := catalogue.Select(en.items())
	for i := range samples {
		position := proof.Draw(seed, uint64(i), holding.Size())
		opening, _, err := e.store.Prove(ctx, holding, position)
		if err != nil {
			number, _ := holding.Locate(position)
			e.store.Suspect(holding.Items[number].CID)
			return nil, err
		}
		openings = append(openings, opening)
	}
	return openings, nil
}
