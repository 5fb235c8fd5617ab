package pacts

import (
	"context"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

func TestABusyOrderHoldsUpNoOtherAndItsLineIsBounded(t *testing.T) {
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	defer j.Close()
	events, err := feed.Open(market.NewView(chain.Deployment{}, nil, clock.System), common.Address{}, j)
	require.NoError(t, err)
	s, err := openStore(j, events)
	require.NoError(t, err)
	busy, quiet, flooder, other := common.Hash{1}, common.Hash{2}, common.Address{1}, common.Address{2}
	add := func(ctx context.Context, order common.Hash, edge common.Address) error {
		_, err := s.change(ctx, order, edge, func() (*Record, error) {
			return &Record{ID: protocol.RandomHash(), Pact: protocol.Pact{Offer: protocol.Offer{Order: order, Edge: edge}}}, nil
		})
		return err
	}
	endTurn, err := s.turns.enter(t.Context(), busy, ourselves)
	require.NoError(t, err)

	const flood = 4500
	impatient, giveUp := context.WithCancel(t.Context())
	results, patient := make(chan error, flood), make(chan error, 1)
	for range flood {
		go func() { results <- add(impatient, busy, flooder) }()
	}
	for range flood - maxInLinePerEdge {
		require.Equal(t, "busy", problem.Code(<-results))
	}
	go func() { patient <- add(t.Context(), busy, other) }()
	require.NoError(t, add(t.Context(), quiet, flooder))

	giveUp()
	for range maxInLinePerEdge {
		require.ErrorIs(t, <-results, context.Canceled)
	}
	endTurn()
	require.NoError(t, <-patient)
	require.Len(t, s.ofOrder(busy), 1, "what its caller abandoned is not done")
	require.Empty(t, s.turns.byKey)
}
