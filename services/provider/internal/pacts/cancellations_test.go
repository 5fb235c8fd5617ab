package pacts_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestAHoldingWithoutACommitmentCannotBeRegisteredLate(t *testing.T) {
	m := scripted.New(t)
	order := m.Publish(files, map[string]any{"rent_per_gb": testmarket.Coin.Times(100)})
	petty := m.Publish(files, nil)
	decliner, silent, delayed := m.NewEdge(), m.NewEdge(), m.NewEdge()
	offer := func(edge *scripted.Edge, order scripted.Order) scripted.Pact {
		pact, err := edge.Offer(protocol.Holding, order)
		require.NoError(t, err)
		return pact
	}
	declined, unsigned, held, cheap := offer(decliner, order), offer(silent, order), offer(delayed, order), offer(decliner, petty)
	decliner.Decline(declined)
	decliner.Decline(cheap)

	m.SkipTo(m.Due(declined.Pact))
	m.Await("cancellation", func() bool { return m.State().IsCancelled(declined.Hash()) })
	require.ErrorContains(t, m.Send(decliner.Key, m.Register(declined)), "PactCancelled")
	require.False(t, m.State().IsCancelled(unsigned.Hash()), "a commitment may still be on its way")

	// The provider is away for most of a window, and one edge's commitment gets through only then.
	m.Provider.Stop()
	m.SkipTo(m.Due(held.Pact).Add(m.Window() * 3 / 4))
	m.Provider.Start()
	require.NoError(t, delayed.Post(protocol.CommitmentsRoute, held.Commitment, nil))
	m.SkipTo(m.Clock().Now().Add(m.Patience()))
	m.Await("cancellation", func() bool { return m.State().IsCancelled(unsigned.Hash()) })
	require.ErrorContains(t, m.Send(silent.Key, m.Register(unsigned)), "PactCancelled")
	require.NotContains(t, m.State().Cancelled, held.Hash())
	require.NotContains(t, m.State().Cancelled, cheap.Hash(), "the rent is less than the gas")
}
