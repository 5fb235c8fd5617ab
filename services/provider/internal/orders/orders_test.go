package orders_test

import (
	"net/http"
	"testing"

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
