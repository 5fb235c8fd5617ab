// Package nodeprofiles_test runs whole markets behind the rig's imitations of other nodes.
package nodeprofiles_test

import (
	"encoding/json"
	"net/http"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func health(n *testmarket.Node) (h service.Health) {
	n.Call(http.MethodGet, "/healthz", nil, &h)
	return h
}

// The faults are a node that loses the answers to transactions, an outage, and a restart of both parties.
func TestAPaidCycleWithFaultsBehindEachProfile(t *testing.T) {
	for _, profile := range rig.Profiles {
		t.Run(profile.Name, func(t *testing.T) {
			t.Parallel()
			m := testmarket.New(t)
			m.Behind(profile)
			seller, node := m.Provider(), m.Edge(testmarket.Prefetching)
			film := rig.Noise(1, 300_000)
			order := seller.Publish(rig.Files{"film": film}, nil)
			seller.AwaitEdges(order.ID, 1, order.Size)
			fetch := func() {
				got, err := seller.Fetch(order.CID + "/film")
				require.NoError(t, err)
				require.Equal(t, film, got)
			}
			fetch()

			m.RPC.Cut()
			m.Await("outage", func() bool { return health(node).Chain != "ok" })
			fetch()
			m.RPC.Restore()
			if profile.History > 0 {
				// The market's first blocks are pruned, and the parties' cursors are not.
				for range 2 {
					m.Anvil.Call(nil, "anvil_mine", profile.History/2)
					require.NoError(t, m.Send(seller.WalletKey, m.Calls().Deposit(seller.Wallet, money.New(1))))
					head := m.State().Block.Number
					for _, n := range []*testmarket.Node{seller, node} {
						m.Await("the new blocks", func() bool { return n.Metric("chain_block") >= float64(head) })
					}
				}
			}
			var lost atomic.Int32
			m.RPC.Set(rig.LoseAnswers("eth_sendRawTransaction", func() bool { return lost.Add(1)%2 == 1 }))
			for _, n := range []*testmarket.Node{node, seller} {
				n.Stop()
				n.Start()
			}

			m.SkipTo(m.Start(m.Slot() + 2))
			terms := m.State().Orders[order.ID].Terms
			fees := terms.Fee(protocol.Usage{Delivered: terms.Size, Requests: 1}).Times(2)
			account := m.Drain(node).Accounts[node.Wallet]
			require.Equal(t, fees, account.DeliveryFees)
			require.False(t, account.Rent.Less(terms.Rent(terms.Size)))
			require.Zero(t, account.Forfeited)
			require.Positive(t, lost.Load())
			m.Await("health", func() bool { return health(node).Status == "ok" && health(seller).Status == "ok" })
			report, err := audit.Run(t.Context(), m.Client, m.Deployment)
			require.NoError(t, err)
			require.Empty(t, report.Mismatches)
			require.NotContains(t, node.Log()+seller.Log(), rig.Hosted.Key)
		})
	}
}

func TestANewEdgeStartsOnAPrunedNodeFromAProvidersCheckpoint(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	node := m.Behind(rig.Profile{Pruned: rig.PrunedGeth.Pruned})
	seller := m.Provider()
	order := seller.Publish(rig.Files{"film": rig.Noise(1, 1000)}, nil)
	first := m.Edge(testmarket.Prefetching)
	seller.AwaitEdges(order.ID, 1, order.Size)
	m.Anvil.Call(nil, "anvil_mine", 20)
	require.NoError(t, m.Send(seller.WalletKey, m.Calls().Deposit(seller.Wallet, money.New(1))))
	var checkpoint chain.Checkpoint
	head := m.State().Block.Number
	m.Await("checkpoint", func() bool {
		seller.Call(http.MethodGet, service.CheckpointRoute, nil, &checkpoint)
		return checkpoint.State.Block.Number >= head && first.Metric("chain_block") >= float64(head)
	})
	require.Equal(t, "unauthorized", seller.Request(http.MethodGet, service.CheckpointRoute).Problem)
	file := filepath.Join(t.TempDir(), "checkpoint.json")
	require.NoError(t, atomicfile.WriteJSON(file, checkpoint))

	node.Prune(20)
	m.Edge(testmarket.Prefetching, func(c *edge.Config) { c.Checkpoint = file })
	seller.AwaitEdges(order.ID, 2, order.Size)
}

func TestABlockedKeyShowsInHealthAndMetrics(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	node := m.Edge()
	m.RPC.Set(rig.OnRPC("eth_sendRawTransaction", func([]json.RawMessage) string {
		return `"error":{"code":-32007,"message":"Sender account not authorized"}`
	}))
	node.Call(http.MethodPut, "/v1/drain", nil, nil) // which makes it resign
	m.Await("blocked key", func() bool { return health(node).Status == "degraded" })
	require.Contains(t, health(node).Transactions, "Sender account not authorized")
	require.Equal(t, 1.0, node.Metric("key_blocked"))
	m.RPC.Restore()
	m.Await("free key", func() bool { return health(node).Status == "ok" && m.State().Edges[node.Wallet].Resigned })
	require.Zero(t, node.Metric("key_blocked"))
}

// The provider has an order that no edge takes, so its feed follows the chain too.
func TestAnIdleProviderKeepsWithinTenThousandRequestsADay(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	node := m.Behind(rig.PublicOP)
	seller := m.Provider(func(c *provider.Config) { c.Confirmations = new(uint64(12)) })
	seller.Publish(rig.Files{"film": {1}}, nil)
	idle := func(d time.Duration) {
		for end := m.Clock().Now().Add(d); m.Clock().Now().Before(end); {
			node.Pass(2)
			m.Skip(4 * time.Second)
			_ = m.Clock().Sleep(t.Context(), time.Second) // one turn of the provider's loops
		}
	}
	idle(time.Minute)
	m.Skip(time.Hour)
	idle(time.Minute)
	const measured = 20 * time.Minute
	before := node.Calls.Load()
	idle(measured)
	daily := (node.Calls.Load() - before) * int64(24*time.Hour/measured)
	t.Logf("%d requests a day", daily)
	require.LessOrEqual(t, daily, int64(10_000))
	require.Equal(t, "ok", health(seller).Status)
}

func TestAWalletWithoutCoinsActsWhereGasIsFree(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	m.Behind(rig.OldBesu)
	seller := m.Provider()
	m.Anvil.Call(nil, "anvil_setBalance", seller.Wallet, "0x0")
	withdraw := func() error {
		return seller.API.Call(t.Context(), http.MethodPost, "/v1/wallet/withdraw", map[string]string{"amount": "1"}, nil)
	}
	require.ErrorContains(t, withdraw(), "no coins left for gas")
	m.RPC.Set(rig.OnRPC("eth_gasPrice", func([]json.RawMessage) string { return `"result":"0x0"` }))
	require.NoError(t, withdraw())
}
