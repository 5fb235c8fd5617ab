package wallet_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
	"github.com/edgepact/edgepact/services/provider/internal/wallet"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestTheStepsOpenAnOrderThatTheBalanceDoesNotCover(t *testing.T) {
	m := scripted.New(t)
	content := m.Publish(rig.Files{"film": rig.Noise(1, 1000)}, nil).Content.Content.String()
	ask := func(coins uint64) (plan wallet.StepsJSON, err error) {
		request := map[string]any{"cid": content, "delivery_budget": testmarket.Coin.Times(coins)}
		err = m.Provider.API.Call(t.Context(), http.MethodPost, "/v1/wallet/orders", request, &plan)
		return plan, err
	}
	_, err := ask(1e6)
	require.Equal(t, "insufficient-funds", problem.Code(err))

	plan, err := ask(2000)
	require.NoError(t, err)
	require.Len(t, plan.Steps, 2)
	for _, step := range plan.Steps {
		tx := step.Transaction
		require.NoError(t, m.Send(m.Provider.WalletKey, chain.Call{Name: step.Action, To: &tx.To, Data: tx.Data, Value: money.FromBig(tx.Value.ToInt())}))
	}
	require.Equal(t, testmarket.Coin.Times(2000), m.State().Orders[plan.Order].Budgets[protocol.Task])

	m.CatchUp()
	var shown wallet.JSON
	m.Provider.Call(http.MethodGet, "/v1/wallet", nil, &shown)
	require.Zero(t, shown.Balance, "only what was lacking is deposited")
	require.Equal(t, "active", shown.Agent.Status)

	m.RPC.Cut()
	_, err = ask(1)
	require.Equal(t, "chain-unavailable", problem.Code(err))
}
