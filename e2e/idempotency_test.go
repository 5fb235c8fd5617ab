package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
)

func TestRetryNeverPaysTwice(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	p := m.addProvider()
	files := rig.Files{"a": {1}}
	content := p.publish(files, "--rent-budget", "100", "--idempotency-key", "open")
	require.Equal(t, content.Order, p.publish(files, "--rent-budget", "100", "--idempotency-key", "open").Order)
	require.Len(t, m.state().Orders, 1)

	route := fmt.Sprintf("%s/v1/orders/%s/top-up", p.url, content.Order)
	topUp := func(key, amount string) (reply, []byte) {
		return fetch(t, http.MethodPost, route, fmt.Appendf(nil, `{"rent_budget": %q}`, amount), "Authorization", "Bearer "+p.token(), protocol.IdempotencyHeader, key)
	}
	response, body := topUp("open", "5")
	requireProblem(t, response, body, http.StatusUnprocessableEntity, "idempotency-key-reused")
	response, body = topUp(strings.Repeat("k", 256), "5")
	requireProblem(t, response, body, http.StatusBadRequest, "1 to 255")
	// A refusal does not use up the key.
	response, body = topUp("more", "1e25")
	requireProblem(t, response, body, http.StatusPaymentRequired, "insufficient-funds")

	// The provider is killed with the transaction sent and not mined, and the client has no answer.
	m.anvil.Call(nil, "evm_setAutomine", false)
	lost := make(chan error)
	go func() {
		peer := p.api()
		peer.Header.Set(protocol.IdempotencyHeader, "more")
		lost <- peer.Send(t.Context(), http.MethodPost, strings.TrimPrefix(route, p.url), "application/json", strings.NewReader(`{"rent_budget": "5"}`), nil)
	}()
	rig.Eventually(t, func() error {
		pending, err := m.client.PendingTransactionCount(t.Context())
		return rig.Unless(err == nil && pending > 0, "nothing is pending (%v)", err)
	})
	response, body = topUp("more", "5")
	requireProblem(t, response, body, http.StatusConflict, "request-in-progress")
	p.Kill()
	require.Error(t, <-lost)

	m.rpc.Cut()
	p.Start()
	p.awaitHealth("degraded")
	response, body = topUp("more", "5")
	requireProblem(t, response, body, http.StatusGatewayTimeout, "transaction-pending")

	m.anvil.Call(nil, "anvil_dropAllTransactions")
	m.anvil.Call(nil, "evm_setAutomine", true)
	m.rpc.Restore()
	for range 2 {
		var order publish.Order
		response, body = topUp("more", "5")
		require.NoError(t, json.Unmarshal(body, &order))
		require.Equal(t, []any{"true", money.New(105)}, []any{response.Header.Get("Idempotency-Replayed"), order.RentBudget}, "%s", body)
	}

	var order publish.Order
	run(t, &order, "orders", "top-up", content.Order.Hex(), "--rent-budget", "5", "--data", p.dir)
	require.Equal(t, money.New(110), order.RentBudget)
	run(t, &order, "orders", "close", content.Order.Hex(), "--data", p.dir)
	require.Equal(t, "closing", order.Status)
}
