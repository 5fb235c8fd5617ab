package pacts_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var film = rig.Noise(1, 300_000)

func TestADayOfHourlySlotsWithAnOutageAndARestart(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	order := provider.Publish(rig.Files{"film": film}, nil)
	provider.AwaitEdges(order.ID, 1, order.Size)
	for hour := range 24 {
		switch hour {
		case 4:
			m.RPC.Cut()
		case 9:
			node.Stop()
			node.Start()
		case 16:
			m.RPC.Restore()
		}
		_, err := provider.Fetch(order.CID + "/film")
		require.NoError(t, err)
		if hour < 23 {
			m.NextSlot(node)
			m.Await("next slot's holding", func() bool {
				return slices.ContainsFunc(node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "holding" && o.Slot == m.Slot()+1 })
			})
		}
	}
	state := m.Drain(node)
	terms, account := state.Orders[order.ID].Terms, state.Accounts[node.Wallet]
	require.Equal(t, terms.Rent(order.Size).Times(24), account.Rent)
	require.Equal(t, terms.Fee(protocol.Usage{Delivered: order.Size, Requests: 1}).Times(24), account.DeliveryFees)
	require.Zero(t, account.Forfeited)
}

func TestContractsPayWhenTheProviderIsGone(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	order := provider.Publish(rig.Files{"film": film}, nil)
	provider.AwaitEdges(order.ID, 1, order.Size)
	_, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	provider.Stop()

	state := m.Drain(node)
	terms, account := state.Orders[order.ID].Terms, state.Accounts[node.Wallet]
	require.Equal(t, terms.Rent(order.Size), account.Rent)
	require.Equal(t, terms.Fee(protocol.Usage{Delivered: order.Size, Requests: 1}), account.DeliveryFees)
	require.Zero(t, account.Forfeited)
}

func TestProofThatCannotBeMadeIsLoggedAsAnError(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	order := provider.Publish(rig.Files{"film": film}, nil)
	provider.AwaitEdges(order.ID, 1, order.Size)
	provider.Stop()
	node.Stop()
	require.NoError(t, os.RemoveAll(filepath.Join(node.Config.Dir, "ipfs")))
	node.Start()

	m.SkipTo(m.Start(m.Slot() + 5))
	m.Await("error in the log", func() bool { return strings.Contains(node.Log(), `level=ERROR msg="cannot prepare a proof`) })
}
