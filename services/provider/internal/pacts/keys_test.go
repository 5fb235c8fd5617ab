package pacts_test

import (
	"context"
	"crypto/ecdsa"
	"math"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestChangingTheAgentKeyCostsAnEdgeNothing(t *testing.T) {
	var previous *ecdsa.PrivateKey
	m := scripted.New(t, func(c *provider.Config) { c.PreviousKey = previous })
	node := m.Edge(func(c *edge.Config) { c.GasCost = new(money.Amount) })
	order := m.Provider.Publish(files, nil)
	m.Await("a holding", func() bool {
		edges := m.Provider.Order(order.ID).Edges
		return len(edges) == 1 && edges[0].Holds == 80_000 && edges[0].Delivers
	})
	_, err := m.Provider.Fetch(order.CID + "/a")
	require.NoError(t, err)

	m.Provider.Stop()
	key := m.Key()
	previous = m.Provider.Config.Key
	m.Provider.Config.Key = key
	require.NoError(t, m.Send(m.Provider.WalletKey, m.Calls().Authorize(keys.Address(key), testmarket.Coin.Times(1000))))
	runWithoutIt := func(lost bool) error {
		ctx, stop := context.WithCancel(clock.Into(t.Context(), m.Clock()))
		defer stop()
		return provider.Run(ctx, provider.Config{Party: m.Provider.Config, PreviousKeyLost: lost, Ready: func(string) { stop() }})
	}
	require.ErrorContains(t, runWithoutIt(false), "--previous-key")
	require.NoError(t, runWithoutIt(true))

	require.NoError(t, m.Send(m.Provider.WalletKey, m.Calls().Revoke(keys.Address(previous))))
	m.Provider.Start()
	_, _, err = m.Grant(scripted.Order{Content: files.Import(t, nil)}, protocol.GrantRequest{})
	require.NoError(t, err, "the tasks under way still take terminals")
	m.SkipTo(m.Start(m.Slot() + 2))
	m.Await("fees", func() bool { return !m.State().Accounts[node.Wallet].DeliveryFees.IsZero() })
	m.NextSlot(node)
	m.Await("rent", func() bool { return !m.State().Accounts[node.Wallet].Rent.IsZero() })
	for _, pact := range m.State().Pacts {
		require.False(t, pact.Samples > 0 || pact.HasClaim, "the edge had to turn to the contracts")
	}
}

// Each key has a lease of its own, so both pacts would be paid for one seat.
func TestAnEdgeGetsNoSecondPactForItsSeatUnderAnotherKey(t *testing.T) {
	m := scripted.New(t)
	order, e, second := m.Publish(files, nil), m.NewEdge(), m.Key()
	e.Send(m.Calls().Authorize(keys.Address(second), testmarket.Coin))
	_, err := e.Offer(protocol.Holding, order)
	require.NoError(t, err)

	request, api := e.Request(protocol.Holding, order), e.API()
	request.Offer = scripted.Sign(m, second, request.Offer.Message)
	pass := protocol.Pass{Edge: e.Wallet, Agent: keys.Address(second), Audience: m.Provider.Wallet, Expiry: math.MaxUint64}
	api.Header.Set(protocol.PassHeader, protocol.EncodeHeader(scripted.Sign(m, second, pass)))
	require.ErrorContains(t, api.Call(t.Context(), http.MethodPost, protocol.OffersRoute, request, nil), "under another key")
}

func TestAnEdgeGetsNoSecondPactForItsSeatFromTheProvidersNewKey(t *testing.T) {
	var previous *ecdsa.PrivateKey
	m := scripted.New(t, func(c *provider.Config) { c.PreviousKey = previous })
	order, e := m.Publish(files, nil), m.NewEdge()
	_, err := e.Offer(protocol.Holding, order)
	require.NoError(t, err)

	m.Provider.Stop()
	previous, m.Provider.Config.Key = m.Provider.Config.Key, m.Key()
	require.NoError(t, m.Send(m.Provider.WalletKey, m.Calls().Authorize(keys.Address(m.Provider.Config.Key), testmarket.Coin.Times(1000))))
	m.Provider.Start()
	m.CatchUp()
	_, err = e.Offer(protocol.Holding, order, "a")
	require.ErrorContains(t, err, "under another key")
}
