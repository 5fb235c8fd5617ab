package edge_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestOnePaidCycle(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) { c.GasCost = new(money.Amount) })
	film := rig.Noise(1, 3<<20)
	order := provider.Publish(rig.Files{"film": film}, nil)
	m.Await("holding", func() bool {
		edges := provider.Order(order.ID).Edges
		return len(edges) == 1 && edges[0].Holds == uint64(len(film)) && edges[0].Delivers
	})

	got, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	require.Equal(t, film, got)

	m.SkipTo(m.Start(m.Slot() + 2))
	terms := m.State().Orders[order.ID].Terms
	m.Await("rent and fees", func() bool {
		account := m.State().Accounts[node.Wallet]
		return account.Rent == terms.Rent(terms.Size) && account.DeliveryFees == terms.Fee(protocol.Usage{Delivered: terms.Size, Requests: 1})
	})
	require.Zero(t, m.State().Accounts[node.Wallet].Forfeited)
}
