package trade_test

import (
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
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

// neighbours is a seller that holds a public film, and a buyer with no room for it.
type neighbours struct {
	*testmarket.Market
	t             *testing.T
	seller, buyer *testmarket.Node
	path          string
	film          []byte
}

// newNeighbours returns a seller that weighs gas at anvil's price, where a trade costs some 10^14.
func newNeighbours(t *testing.T, price money.Amount, adjust ...func(*edge.Config)) neighbours {
	return neighboursIn(t, testmarket.New(t), price, 1, adjust...)
}

// neighboursIn has so many edges hold the film. All but the seller ask more than the buyer pays.
func neighboursIn(t *testing.T, m *testmarket.Market, price money.Amount, holders int, adjust ...func(*edge.Config)) neighbours {
	provider := m.Provider()
	for range holders - 1 {
		m.Edge(func(c *edge.Config) { c.SharePrice = price.Times(2) })
	}
	n := neighbours{Market: m, t: t, film: rig.Noise(1, 100_000)}
	n.seller = m.Edge(append(adjust, func(c *edge.Config) { c.SharePrice = price })...)
	n.buyer = m.Edge(append([]func(*edge.Config){func(c *edge.Config) {
		c.Capacity, c.MaxPeerPrice, c.MaxTrade, c.BackhaulCost = 1000, price, testmarket.Coin, price
	}}, adjust...)...)
	order := provider.Publish(rig.Files{"film": n.film}, map[string]any{"access": "public", "slots": 168, "rent_per_gb": testmarket.Coin.Times(100)})
	n.path = "/ipfs/" + order.CID + "/film"
	provider.AwaitEdges(order.ID, holders+1, 0)
	provider.AwaitEdges(order.ID, holders, order.Size)
	m.NextSlot(n.seller, n.buyer)
	return n
}

// buy has the buyer get the film from the seller once.
func (n neighbours) buy() { n.Await("purchase", n.buys) }

// buys has the buyer read the film, and reports whether it came from the seller.
func (n neighbours) buys() bool {
	response := n.buyer.Request(http.MethodGet, n.path)
	require.Equal(n.t, n.film, response.Body)
	return strings.Contains(response.Header.Get("Cache-Status"), "neighbour")
}

func TestSellerSpendsNoGasOnATradeThatEarnsLess(t *testing.T) {
	n := newNeighbours(t, money.New(1e9))
	n.buy()
	n.Await("receipt", func() bool {
		return slices.ContainsFunc(n.buyer.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "purchase" && !o.Worth.IsZero() })
	})
	for _, node := range []*testmarket.Node{n.seller, n.buyer} {
		node.Call(http.MethodPut, "/v1/drain", nil, nil)
	}
	for range 3 {
		n.NextSlot(n.seller, n.buyer)
	}
	n.SkipTo(n.RegistrationDeadline(n.Slot() - 3))
	state := n.Drain(n.seller, n.buyer)
	require.Empty(t, state.Trades)
	require.Zero(t, state.Accounts[n.seller.Wallet].Sales)
}
