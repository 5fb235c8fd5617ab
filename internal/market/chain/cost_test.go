package chain

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
)

func TestCostCountsTheBaseChainsFeeForData(t *testing.T) {
	f := newFixture(t)
	price, err := f.client.SuggestGasPrice(t.Context())
	require.NoError(t, err)
	cost, err := f.client.Cost(t.Context(), 100_000, 950)
	require.NoError(t, err)
	require.Equal(t, money.FromBig(price).Times(100_000), cost)

	// The code answers with 256 times the word that holds the length of getL1Fee's bytes.
	f.anvil.Call(nil, "anvil_setCode", feeOracle, "0x60243560081b5f5260205ff3")
	rollup, err := Dial(f.proxy.URL)
	require.NoError(t, err)
	dearer, err := rollup.Cost(t.Context(), 100_000, 950)
	require.NoError(t, err)
	require.Equal(t, cost.Plus(money.New(256*1000)), dearer)
}

func TestEachChainsCoinHasItsOwnSymbol(t *testing.T) {
	for id, symbol := range map[uint64]string{1: "ETH", 8453: "ETH", 31337: "ETH", 56: "BNB", 100: "XDAI", 137: "POL", 987654321: "COIN"} {
		unit := Deployment{ChainID: id}.Unit()
		require.Equal(t, money.Coin(symbol), unit)
	}
}
