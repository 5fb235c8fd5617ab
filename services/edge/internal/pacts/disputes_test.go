package pacts_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

const gwei = 1e9

// Anvil suggests a tip of one gwei, so gas costs ten in all.
func dearMarket(t *testing.T) *testmarket.Market {
	t.Parallel()
	m := testmarket.New(t)
	m.SetGasPrice(9 * gwei)
	return m
}

func TestEdgeStartsOnlyTheDisputesThatPayForTheirGas(t *testing.T) {
	m := dearMarket(t)
	provider, node := m.Provider(), m.Edge()
	// Each order has one receipt, which is worth so much gas.
	var orders []publish.Order
	for i, gas := range []uint64{400_000, 800_000} {
		orders = append(orders, provider.Publish(rig.Files{"film": rig.Noise(byte(i), 1000)},
			map[string]any{"rent_per_gb": "0", "price_per_request": money.New(10 * gwei).Times(gas), "delivery_budget": testmarket.Coin.Times(10)}))
		provider.AwaitEdges(orders[i].ID, 1, 0)
	}
	// With no chain the edge asks for no lease.
	m.RPC.Cut()
	m.Await("outage", func() bool {
		var status service.Status
		node.Call(http.MethodGet, "/v1/status", nil, &status)
		return status.Health.Chain != "ok"
	})
	for _, order := range orders {
		_, err := provider.Fetch(order.CID + "/film")
		require.NoError(t, err)
	}
	provider.Stop()
	before := node.GasSpent()
	m.RPC.Restore()

	m.SkipTo(m.Start(m.Slot() + 6))
	m.Await("receipt", func() bool { return len(m.State().Grants) > 0 })
	m.SkipTo(m.RegistrationDeadline(m.Slot()))
	state := m.Drain(node)
	require.Zero(t, state.Orders[orders[0].ID].Paid)
	earned, spent := state.Orders[orders[1].ID].Paid.Sum(), node.GasSpent().Minus(before)
	t.Logf("gas %d", node.Transactions())
	require.True(t, spent.Less(earned), "spent %s to earn %s", spent, earned)
}

func TestEdgeRisksFewDepositsThatAreNotWorthDefending(t *testing.T) {
	m := dearMarket(t)
	provider, node := m.Provider(), m.Edge()
	// A hundredth of what is left pays for the defence of no more than three tasks.
	require.NoError(t, m.Send(node.WalletKey, m.Calls().Withdraw(node.Wallet, testmarket.Coin.Times(999))))
	var petty []publish.Order
	for i := range byte(3) {
		petty = append(petty, provider.Publish(rig.Files{"film": rig.Noise(i, 1000)}, nil))
	}
	sound := provider.Publish(rig.Files{"film": film}, map[string]any{"deposit": money.New(10 * gwei).Times(1e6)})
	provider.AwaitEdges(sound.ID, 1, 0)
	m.NextSlot(node)
	m.Await("refusal", func() bool {
		status := node.Status()
		refused := slices.DeleteFunc(slices.Clone(petty), func(o publish.Order) bool { return !strings.Contains(status.Declined(o.ID), "defending it") })
		return len(refused) == 2 && status.Declined(sound.ID) == ""
	})
}

func TestNewWalletDoesNotStartAfreshWithAnEdgeThatHasLostGas(t *testing.T) {
	m := dearMarket(t)
	cheat, node := m.Provider(), m.Edge(testmarket.PactByPact)
	// The rent pays for registering and settling a holding, and not for proving it. The deposit does neither.
	order := cheat.Publish(rig.Files{"film": film}, map[string]any{"rent_per_gb": money.New(10 * gwei).Times(300_000).Times(1e9).Over(300_000)})
	cheat.AwaitEdges(order.ID, 1, order.Size)
	var holding ledger.Pact
	m.Await("registration", func() bool {
		for _, holding = range m.State().Pacts {
			return true
		}
		return false
	})
	cheat.Stop()
	m.SkipTo(m.Due(holding.Pact).Add(m.Window() / 2))
	m.Await("refusal", func() bool { return strings.Contains(node.Status().Declined(order.ID), "disputes with this provider") })
	require.Zero(t, m.State().Pacts[holding.Hash()].Samples, "the proof waits for the provider, or for cheaper gas")

	again := m.Provider()
	orders := []publish.Order{again.Publish(rig.Files{"a": film}, nil), again.Publish(rig.Files{"b": film}, nil)}
	m.Await("refusal of one order", func() bool {
		status := node.Status()
		return strings.Contains(status.Declined(orders[0].ID)+status.Declined(orders[1].ID), "more than it has earned")
	})

	m.SkipTo(m.RegistrationDeadline(holding.Slot))
	m.Await("proof", func() bool { return m.State().Pacts[holding.Hash()].Closed() })
	require.Equal(t, holding.Pay, m.State().Orders[order.ID].Paid[protocol.Holding])
}

func TestEdgeWithoutLeasesStopsWorkingForAProviderThatRegistersIdleTasks(t *testing.T) {
	m, tasks := dearMarket(t), make(chan protocol.Signed[protocol.Pact], 64)
	provider, front := m.ProviderBehindProxy()
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var task protocol.Signed[protocol.Pact]
		if next.ServeHTTP(w, r); r.URL.Path == protocol.CommitmentsRoute && json.Unmarshal(body, &task) == nil {
			tasks <- task
		}
	})
	node := m.Edge(testmarket.PactByPact)
	order := provider.Publish(rig.Files{"film": film}, map[string]any{"rent_per_gb": "0"})
	refused := func() bool { return strings.Contains(node.Status().Declined(order.ID), "disputes with this provider") }
	for first := m.Slot(); !refused(); m.NextSlot(node) {
		require.Less(t, m.Slot(), first+12)
		for next := false; !next && !refused(); {
			if m.Await("a task or a refusal", func() bool { return len(tasks) > 0 || refused() }); len(tasks) == 0 {
				break
			}
			task := <-tasks
			if _, registered := m.State().Pacts[task.Message.Hash()]; !registered {
				require.NoError(t, m.Send(provider.WalletKey, m.Calls().Register(task.Message, m.SigningDomain().Sign(provider.Config.Key, task.Message), task.Signature)))
			}
			next = task.Message.Slot > m.Slot()
		}
	}
}
