package orders

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

func order(id int, provider byte, budget uint64) ledger.Order {
	return ledger.Order{ID: common.BigToHash(big.NewInt(int64(id))), Provider: common.Address{provider}, Budgets: protocol.ByKind{money.New(budget)}}
}

func TestNobodyCanTakeEveryPlace(t *testing.T) {
	// The honest orders have the highest ids, so that no tie goes their way.
	honest := []ledger.Order{order(1001, 1, 500), order(1002, 1, 400)}
	var rich, dust []ledger.Order
	for i := range 100 {
		rich, dust = append(rich, order(100+i, 2, 1e9)), append(dust, order(200+i, byte(100+i), 1))
	}
	require.Subset(t, rank(slices.Concat(rich, honest), nil, 10), honest)
	require.Subset(t, rank(slices.Concat(dust, honest), nil, 10), honest)
	require.Contains(t, rank(slices.Concat(rich, dust, honest), nil, 10), honest[0])

	sizes := map[common.Hash]int{honest[0].ID: 1000}
	for _, o := range rich {
		sizes[o.ID] = catalogue.MaxManifestSize
	}
	chosen := rank(slices.Concat(rich, honest), sizes, 100)
	require.Subset(t, chosen, honest)
	require.Len(t, chosen, 2+7)
}
