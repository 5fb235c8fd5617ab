package leases_test

import (
	"fmt"
	"net/http"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

// BenchmarkLeases reports all parties' gas from when the orders are open and the edge is enrolled until the edge has drained, with
// every default but the price of gas. Each order has the rent of 200 MB and the default budgets, and a delivery in every slot.
func BenchmarkLeases(b *testing.B) {
	for chain, start := range map[string]func(testing.TB) *testmarket.Market{"anvil": testmarket.New, "geth": testmarket.NewOnGeth} {
		for _, work := range []struct{ orders, slots int }{{1, 168}, {1, 336}, {20, 30}, {20, 60}, {100, 6}, {100, 168}, {100, 336}} {
			b.Run(fmt.Sprintf("%s/orders=%d/slots=%d", chain, work.orders, work.slots), func(b *testing.B) {
				b.ReportMetric(float64(gasOf(b, start(b), work.orders, work.slots)), "gas")
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}

func gasOf(b *testing.B, m *testmarket.Market, count, slots int) uint64 {
	const size = 10_000
	provider := m.Provider()
	var orders []publish.Order
	for i := range count {
		orders = append(orders, provider.Publish(rig.Files{"file": rig.Noise(byte(i), size)}, map[string]any{"slots": slots, "rent_per_gb": money.New(1e14 * 200e6 / size)}))
	}
	last := slices.MaxFunc(orders, func(a, b publish.Order) int { return a.ID.Cmp(b.ID) }).ID
	// On geth gas costs a few wei, at which an edge would redeem in every slot. Both chains count it as a gwei.
	node := m.Edge(func(c *edge.Config) { c.GasCost = new(money.New(1e9).Times(funds.HoldingGas)) })
	opened := m.State().Block.Number
	for _, order := range orders {
		provider.AwaitEdges(order.ID, 1, size)
	}
	for slot := range slots {
		var group errgroup.Group
		group.SetLimit(4)
		for _, order := range orders {
			group.Go(func() error { _, err := provider.Fetch(order.CID + "/file"); return err })
		}
		require.NoError(b, group.Wait())
		if slot < slots-1 {
			m.WorkSlot(node, count)
			// The provider has half a slot to see the lease, and the clock here would skip that.
			m.Await("lease", func() bool { return !provider.Order(last).Secured.IsZero() })
		}
	}
	state := drainSlotBySlot(m, node)
	terms, account := state.Orders[orders[0].ID].Terms, state.Accounts[node.Wallet]
	require.Empty(b, state.Pacts, "pacts went to the escrows")
	require.Equal(b, terms.Rent(size).Times(uint64(count*slots)), account.Rent)
	require.Equal(b, terms.Fee(protocol.Usage{Delivered: size, Requests: 1}).Times(uint64(count*slots)), account.DeliveryFees)
	m.Await("resignation", func() bool { return m.State().Edges[node.Wallet].Resigned })
	return m.GasSince(opened)
}

// drainSlotBySlot moves the clock on only when a slot's pacts are covered. Market.Drain goes on while the services
// are busy, and on a loaded machine they would then take each other for silent and go to the escrows.
func drainSlotBySlot(m *testmarket.Market, node *testmarket.Node) *ledger.State {
	node.Call(http.MethodPut, "/v1/drain", nil, nil)
	for range 3 {
		m.SkipTo(m.Start(m.Slot() + 1).Add(time.Minute))
		m.Await("balance", func() bool { return caughtUp(m, node) })
	}
	m.Await("end of the lease", func() bool { return len(node.Status().Obligations) == 0 })
	return m.State()
}
