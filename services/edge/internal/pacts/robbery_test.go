package pacts_test

import (
	"crypto/ecdsa"
	"encoding/json"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
)

// working returns a market in which one edge, with every default, has a task of one order.
func working(t *testing.T, adjust ...func(*edge.Config)) (m *testmarket.Market, provider, node *testmarket.Node, order publish.Order) {
	t.Parallel()
	m = testmarket.New(t)
	provider, node = m.Provider(), m.Edge(adjust...)
	order = provider.Publish(rig.Files{"film": film, "tiny": []byte("x")}, map[string]any{"rent_per_gb": "0", "price_per_gb": testmarket.Coin.Times(100)})
	provider.AwaitEdges(order.ID, 1, 0)
	return m, provider, node, order
}

func TestSilentProviderWithManyTinyGrantsCostsLessThanTheyEarn(t *testing.T) {
	m, provider, node, order := working(t)
	_, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	for range 200 {
		_, err := provider.Fetch(order.CID + "/tiny")
		require.NoError(t, err)
	}
	provider.Stop()
	// Gas gets so dear that the film pays for few of the tiny receipts.
	m.SetGasPrice(20e9)
	before := node.GasSpent()

	account := drainAfterDispute(m, node).Accounts[node.Wallet]
	require.Zero(t, account.Forfeited)
	require.False(t, account.DeliveryFees.Less(testmarket.Coin.Times(100).Times(uint64(len(film))).Over(1e9)))
	require.True(t, node.GasSpent().Minus(before).Less(account.DeliveryFees), "spent %s to earn %s", node.GasSpent().Minus(before), account.DeliveryFees)
}

func TestTinyGrantsArePaidInFullByAProviderThatCooperates(t *testing.T) {
	m, provider, node, order := working(t)
	_, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	for range 30 {
		_, err := provider.Fetch(order.CID + "/tiny")
		require.NoError(t, err)
	}
	m.SetGasPrice(20e9)
	state := m.Drain(node)
	require.Equal(t, state.Orders[order.ID].Fee(protocol.Usage{Delivered: uint64(len(film)) + 30, Requests: 31}), state.Accounts[node.Wallet].DeliveryFees)
}

func TestEdgeWithoutGasForItsDepositsTakesNoMoreWork(t *testing.T) {
	m, provider, node, _ := working(t)
	m.Anvil.Call(nil, "anvil_setBalance", keys.Address(node.Config.Key), "0x1000000")
	m.NextSlot(node)
	m.NextSlot(node)
	other := provider.Publish(rig.Files{"other": film}, nil)
	m.Await("refusal", func() bool { return strings.Contains(node.Status().Declined(other.ID), "ETH in hand") })
}

func TestChangeOfKeyLosesNothingOrIsRefused(t *testing.T) {
	var previous *ecdsa.PrivateKey
	m, provider, node, order := working(t, func(c *edge.Config) { c.PreviousKey = previous })
	_, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	node.Stop()
	old, fresh := node.Config.Key, m.Key()
	require.NoError(t, m.Send(node.WalletKey, m.Calls().Authorize(keys.Address(fresh), testmarket.Coin), m.Calls().Revoke(keys.Address(old))))

	node.Config.Key = fresh
	require.ErrorContains(t, edge.Run(t.Context(), edge.Config{Party: node.Config, Capacity: 1e8}), "--previous-key")
	previous = old
	state := m.Drain(node.Start())
	require.Equal(t, state.Orders[order.ID].Fee(protocol.Usage{Delivered: uint64(len(film)), Requests: 1}), state.Accounts[node.Wallet].DeliveryFees)
	require.Zero(t, state.Accounts[node.Wallet].Forfeited)
}

func TestEdgeStartsAgainAfterItsJournalFailedToForgetAPact(t *testing.T) {
	m, provider, node, order := working(t)
	provider.Call(http.MethodPost, "/v1/orders/"+order.ID.Hex()+"/close", nil, nil)
	m.Drain(node)
	restore := rig.FailWrites(t, node.Config.Dir)
	m.SkipTo(m.Deadline(m.Slot()))
	m.Await("failure", func() bool { return strings.Contains(node.Log(), "write the journal") })
	restore()
	m.Await("end of the order", func() bool { return len(node.Status().Orders) == 0 })
	node.Stop()
	require.Empty(t, node.Start().Status().Obligations)
}

func TestEdgeStopsWorkingForAProviderThatCancelsItsHoldings(t *testing.T) {
	m, holdings := testmarket.New(t), make(chan protocol.Pact, 16)
	// The provider says that it leases, signs no balance, and keeps the commitments to itself.
	p := m.Provider(func(c *provider.Config) {
		front := rig.NewProxy(t, "http://"+c.Listen)
		front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
			var commitment protocol.Signed[protocol.Pact]
			switch r.URL.Path {
			case protocol.BalancesRoute, protocol.AcceptancesRoute:
				panic(http.ErrAbortHandler)
			case protocol.CommitmentsRoute:
				if json.NewDecoder(r.Body).Decode(&commitment) == nil && commitment.Message.Kind == protocol.Holding {
					holdings <- commitment.Message
				}
			default:
				next.ServeHTTP(w, r)
			}
		})
		c.URL, c.GasCost = front.URL, &testmarket.Coin
	})
	node := m.Edge(testmarket.Prefetching)
	order := p.Publish(rig.Files{"film": film}, nil)
	var held []protocol.Pact
	for range 2 {
		m.Await("a holding", func() bool { return len(holdings) > 0 })
		held = append(held, <-holdings)
		// By then the edge has stopped waiting for the last acceptance, and plans.
		m.SkipTo(m.Start(m.Slot() + 1).Add(m.Length() / 10))
	}
	for _, pact := range held {
		require.Empty(t, node.Status().Declined(order.ID), "one cancellation may be nobody's fault")
		m.SkipTo(m.Due(pact))
		require.NoError(t, m.Send(p.WalletKey, m.Leases().Cancel(pact, m.SigningDomain().Sign(p.Config.Key, protocol.Cancellation{Holding: pact.Hash()}))))
		m.Await("the holding's end", func() bool {
			return !slices.ContainsFunc(node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "holding" && o.Slot == pact.Slot })
		})
	}
	m.Await("refusal", func() bool { return strings.Contains(node.Status().Declined(order.ID), "has cancelled") })
}

// cutOff returns an edge with a registered holding, whose provider has gone and which has not reached the chain since. It
// also returns how long it is until a minute after that holding's deadline.
func cutOff(t *testing.T) (*testmarket.Market, *testmarket.Node, time.Duration) {
	m := testmarket.New(t)
	p, node := m.Provider(), m.Edge(testmarket.Prefetching, testmarket.PactByPact)
	order := p.Publish(rig.Files{"film": film}, nil)
	p.AwaitEdges(order.ID, 1, order.Size)
	m.Await("registration", func() bool { return len(m.State().Pacts) > 0 })
	p.Stop()
	node.Call(http.MethodPut, "/v1/drain", nil, nil)
	m.RPC.Cut()
	slot := m.Slot() + 1
	m.SkipTo(m.WorkEnd(slot))
	return m, node, m.Clock().Until(m.Deadline(slot)).Truncate(time.Second) + time.Minute
}

func TestEdgeDefendsItsDepositUntilTheChainsDeadline(t *testing.T) {
	m, node, wait := cutOff(t)
	m.SkipAlone(wait)
	m.RPC.Restore()
	m.Await("rent", func() bool { return !m.State().Accounts[node.Wallet].Rent.IsZero() })
	require.Zero(t, m.State().Accounts[node.Wallet].Forfeited)
}

func TestEdgeClosesAnOverduePactOnAChainThatMakesNoBlocks(t *testing.T) {
	m, node, wait := cutOff(t)
	m.Skip(wait)
	m.RPC.Restore()
	m.Await("rollback", func() bool { return !m.State().Accounts[node.Wallet].Forfeited.IsZero() })
	require.Zero(t, m.State().Accounts[node.Wallet].Rent)
}
