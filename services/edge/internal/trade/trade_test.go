package trade_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestMissIsBoughtFromANeighbourAndPaidFor(t *testing.T) {
	m := testmarket.New(t)
	price := testmarket.Coin
	provider := m.Provider()
	seller := m.Edge(testmarket.Prefetching, func(c *edge.Config) { c.SharePrice = price })
	buyer := m.Edge(func(c *edge.Config) {
		c.Capacity, c.MaxPeerPrice, c.MaxTrade, c.BackhaulCost = 1000, price, price, price
	})
	film := rig.Noise(1, 3<<20)
	order := provider.Publish(rig.Files{"film": film}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 2, 0)
	provider.AwaitEdges(order.ID, 1, order.Size)
	m.NextSlot(seller, buyer)

	m.Await("purchase", func() bool {
		response := buyer.Request(http.MethodGet, "/ipfs/"+order.CID+"/film")
		require.Equal(t, film, response.Body)
		return strings.Contains(response.Header.Get("Cache-Status"), "neighbour")
	})
	sold := uint64(seller.Metric(`edge_bytes_total{source="sold"}`))
	require.GreaterOrEqual(t, sold, order.Size)
	m.Await("receipt", func() bool {
		return slices.ContainsFunc(seller.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "sale" && o.Worth == price.Times(sold).Over(1e9) })
	})
	state := m.Drain(seller, buyer)
	require.Equal(t, price.Times(sold).Over(1e9), state.Accounts[seller.Wallet].Sales)
	require.Equal(t, state.Accounts[seller.Wallet].Sales, state.Accounts[buyer.Wallet].Purchases)
}
