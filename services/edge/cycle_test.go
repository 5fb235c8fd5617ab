package edge_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestOnePaidCycle(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	film := rig.Noise(1, 3<<20)
	order := provider.Publish(rig.Files{"film": film}, nil)
	provider.AwaitEdges(order.ID, 1, order.Size)

	got, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	require.Equal(t, film, got)

	// The holding is for the next slot, and a balance covers that once its work has ended, two slots on.
	m.SkipTo(m.Start(m.Slot() + 3))
	terms := m.State().Orders[order.ID].Terms
	m.Await("rent and fees", func() bool {
		account := m.State().Accounts[node.Wallet]
		return account.Rent == terms.Rent(terms.Size) && account.DeliveryFees == terms.Fee(protocol.Usage{Delivered: terms.Size, Requests: 1})
	})
	require.Zero(t, m.State().Accounts[node.Wallet].Forfeited)
}
