package orders

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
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

func TestOneProvidersManifestsLeaveRoomForAllOthers(t *testing.T) {
	// Eight of the largest manifests would take every byte.
	var rich, honest []ledger.Order
	sizes := map[common.Hash]int{}
	for i := range 8 {
		rich = append(rich, order(100+i, 1, 1e9))
		sizes[rich[i].ID] = catalogue.MaxManifestSize
	}
	for i := range 30 {
		// These fill what the large ones leave.
		rich = append(rich, order(200+i, 1, uint64(1e8-i)))
		sizes[rich[8+i].ID] = catalogue.MaxManifestSize >> i
	}
	for i := range 100 {
		honest = append(honest, order(1000+i, byte(100+i), 500))
		sizes[honest[i].ID] = 1000
	}
	chosen, bytes := rank(slices.Concat(rich, honest), sizes, 1000), 0
	require.Subset(t, chosen, honest)
	for _, o := range chosen {
		bytes += sizes[o.ID]
	}
	require.LessOrEqual(t, bytes, maxManifestBytes)
	require.Greater(t, bytes, maxManifestBytes*99/100, "what the others leave is not wasted")
}

func TestPublicContentMustPayTheLeastRent(t *testing.T) {
	f := &Followed{market: market.NewView(chain.Deployment{}, nil, new(rig.Time).Clock()), refusals: Refusals{MinRent: money.New(10)}}
	o := order(1, 1, 1000)
	o.Public, o.RentPerGB = true, money.New(9)
	require.ErrorContains(t, f.TooCheap(o), "--min-rent")
	o.RentPerGB = money.New(10)
	require.NoError(t, f.TooCheap(o))
}
