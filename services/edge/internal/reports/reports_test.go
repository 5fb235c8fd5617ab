package reports_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/edge/internal/admin"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestNewEdgeLearnsDemandFromAnothersReport(t *testing.T) {
	m := testmarket.New(t)
	provider, first := m.Provider(), m.Edge(testmarket.Prefetching)
	order := provider.Publish(rig.Files{"cold": rig.Noise(1, 50_000), "hot": rig.Noise(2, 50_000)}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, order.Size)
	for range 3 {
		for range 30 {
			require.Equal(t, http.StatusOK, first.Request(http.MethodGet, "/ipfs/"+order.CID+"/hot").Status)
		}
		m.NextSlot(first)
	}

	second := m.Edge(testmarket.Prefetching)
	provider.AwaitEdges(order.ID, 2, order.Size)
	m.Await("demand", func() bool {
		m.NextSlot(first, second)
		var listed struct{ Files []admin.File }
		second.Call(http.MethodGet, "/v1/orders/"+order.ID.Hex()+"/files", nil, &listed)
		return listed.Files[1].Demand > 2*listed.Files[0].Demand
	})
}

func TestBondIsPostedAndComesBackOnDraining(t *testing.T) {
	m := testmarket.New(t)
	node := m.Edge(func(c *edge.Config) { c.Stake = true })
	m.Await("bond", func() bool { return m.State().Bonds[node.Wallet].Amount == m.Stake })
	node.Call(http.MethodPut, "/v1/drain", nil, nil)
	m.Await("retirement", func() bool { return m.State().Bonds[node.Wallet].LastPeriod == m.Slot().Period() })
	m.SkipTo(m.Start(m.Slot() + 2*protocol.PeriodSlots))
	require.Equal(t, testmarket.Coin.Times(1000), m.Drain(node).Accounts[node.Wallet].Balance)
}

func TestAnEdgeStandsForTheCommitteeOnlyWithGasToVote(t *testing.T) {
	m := testmarket.New(t)
	var stands bool
	node := m.Edge(func(c *edge.Config) { c.Stake = stands })
	node.Stop()
	agent := keys.Address(node.Config.Key)
	m.Anvil.Call(nil, "anvil_setBalance", agent, "0x1")
	stands = true
	node.Start()
	m.Await("warning", func() bool { return strings.Contains(node.Log(), "to stand for the committee and vote") })
	require.Zero(t, m.State().Bonds[node.Wallet].Amount)

	m.Anvil.Call(nil, "anvil_setBalance", agent, (*hexutil.Big)(testmarket.Coin.Big()))
	m.SkipTo(m.Clock().Now().Add(m.Length()))
	m.Await("bond", func() bool { return m.State().Bonds[node.Wallet].Amount == m.Stake })
}
