package refusals_test

import (
	"math/big"
	"net/http"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

// awaitRefusal returns an order's refusal once that has a reason with the words.
func awaitRefusal(m *testmarket.Market, provider *testmarket.Node, order common.Hash, words string) (refusal publish.Refusal) {
	m.Await("refusal for "+words, func() bool {
		for _, refusal = range provider.Order(order).Refusals {
			if strings.Contains(refusal.Reason, words) {
				return true
			}
		}
		return false
	})
	return refusal
}

func TestTheRentThatAnEdgeNamesGetsTheOrderPrefetched(t *testing.T) {
	for words, adjust := range map[string]func(*edge.Config){
		"gas":     func(*edge.Config) {},
		"adds":    func(c *edge.Config) { c.NoLeases = true },
		"storing": func(c *edge.Config) { c.StorageCost, c.BackhaulCost = money.New(1e16), money.New(1e18) },
	} {
		t.Run(words, func(t *testing.T) {
			m := testmarket.New(t)
			m.SetGasPrice(1e9)
			provider, node := m.Provider(), m.Edge(adjust)
			files := rig.Files{"film": rig.Noise(1, 1<<20), "note": []byte("small")}
			cheap := provider.Publish(files, map[string]any{"term": "7d"})
			refusal := awaitRefusal(m, provider, cheap.ID, words)
			require.True(t, refusal.Serves)
			require.Equal(t, node.Wallet, refusal.Edge)

			// A third of it is too little, so the rent is not merely a high one.
			third := provider.Publish(rig.Files{"film": rig.Noise(2, 1<<20)}, map[string]any{"term": "7d", "rent_per_gb_month": refusal.RentPerGBMonth.Over(3)})
			awaitRefusal(m, provider, third.ID, "would not pay")

			order := provider.Publish(files, map[string]any{"term": "7d", "rent_per_gb_month": m.Unit().Exact(refusal.RentPerGBMonth)})
			provider.AwaitEdges(order.ID, 1, order.Size)
			require.Empty(t, provider.Order(order.ID).Refusals)
		})
	}
}

func TestAProviderLearnsWhyAnEdgeDeclines(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge()
	files := rig.Files{"film": rig.Noise(1, 1<<20)}
	for words, terms := range map[string]map[string]any{
		"is below --min-price, which is 0.000001 ETH":             {"price_per_gb": "1 wei", "price_per_request": "0"},
		"deposit of 0.5 ETH is above --max-deposit, which is 0.1": {"deposit": "0.5ETH"},
	} {
		order := provider.Publish(files, terms)
		require.False(t, awaitRefusal(m, provider, order.ID, words).Serves)
		require.Empty(t, provider.Order(order.ID).Edges)
	}

	// So far the edge has only paid for enrolling, and it remembers that.
	node.Stop()
	node.Start()
	var status struct {
		GasPaid       money.Amount `json:"gas_paid"`
		IncomeLessGas string       `json:"income_less_gas"`
	}
	node.Call(http.MethodGet, "/v1/status", nil, &status)
	require.NotZero(t, status.GasPaid)
	require.Equal(t, node.GasSpent(), status.GasPaid)
	require.Equal(t, new(big.Int).Neg(status.GasPaid.Big()).String(), status.IncomeLessGas)
}
