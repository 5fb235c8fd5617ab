package orders_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestAnOrderFromOpeningToRefund(t *testing.T) {
	m := scripted.New(t)
	before := m.State().Accounts[m.Provider.Wallet].Balance
	order := m.Publish(rig.Files{"film": rig.Noise(1, 1000)}, map[string]any{"delivery_budget": "1000"})
	route := "/v1/orders/" + order.ID.Hex()
	get := func() (shown orders.OrderJSON) {
		m.Provider.Call(http.MethodGet, route, nil, &shown)
		return shown
	}

	keyed := m.Provider.API
	keyed.Header = keyed.Header.Clone()
	keyed.Header.Set(protocol.IdempotencyHeader, "one")
	topUp := func(amount uint64) error {
		return keyed.Call(t.Context(), http.MethodPost, route+"/top-up", orders.Budgets{Delivery: money.New(amount)}, nil)
	}
	require.NoError(t, topUp(5))
	require.NoError(t, topUp(5))
	require.Equal(t, "idempotency-key-reused", problem.Code(topUp(6)))
	require.Equal(t, money.New(1005), get().DeliveryBudget)

	m.Provider.Call(http.MethodDelete, "/v1/contents/"+get().CID, nil, nil)
	m.Await("the closing of withdrawn content's order", func() bool { return get().Status == "closing" })
	m.Await("the content's removal", func() bool { return get().CID == "" })
	m.SkipTo(get().RefundAt)
	m.Await("the refund", func() bool { return get().Status == "refunded" })
	require.Equal(t, before, m.State().Accounts[m.Provider.Wallet].Balance)
}

func TestAnOrderWarnsBeforeItsDeliveryBudgetRunsOut(t *testing.T) {
	const size = 10_000
	m := scripted.New(t)
	budget, edge := money.New(size), m.NewEdge()
	// A byte costs one unit.
	order := m.Publish(rig.Files{"film": rig.Noise(1, size)}, map[string]any{
		"delivery_budget": budget, "price_per_gb": "1000000000", "price_per_request": "0", "deposit": "1", "max_edges": 1})
	shown := func() (shown orders.OrderJSON) {
		m.CatchUp()
		m.Provider.Call(http.MethodGet, "/v1/orders/"+order.ID.Hex(), nil, &shown)
		return shown
	}
	for left := budget; !left.Less(budget.Over(5)); left = shown().DeliveryBudget {
		require.Empty(t, shown().Warnings)
		task := edge.Commit(protocol.Task, order)
		delivery, _ := edge.Deliver(order, uint32(task.Pay.Count(money.New(1), size)))
		statement, err := edge.Claim(task, task.Pay, delivery)
		require.NoError(t, err)
		claim := scripted.Sign(m, edge.Key, protocol.Claim{Task: task.Hash(), Total: task.Pay})
		require.NoError(t, m.Send(edge.Key, m.Register(task)))
		require.NoError(t, m.Send(edge.Key, m.Calls().Settle(task.Pact, claim, statement)))
		m.Skip(time.Hour)
	}
	require.Len(t, shown().Warnings, 1)
	require.Contains(t, shown().Warnings[0], "the delivery budget has")
}
