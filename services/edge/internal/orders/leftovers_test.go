package orders

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
)

func TestManifestsOfOrdersWithoutAPlaceAreBounded(t *testing.T) {
	set, newcomer := &Set{ByID: map[common.Hash]*Order{}}, common.Address{99}
	add := func(provider byte) ledger.Order {
		o := order(len(set.ByID), provider, 1)
		set.ByID[o.ID] = &Order{Order: o, manifestSize: catalogue.MaxManifestSize}
		return o
	}
	placed := []ledger.Order{add(1), add(1)}
	largest := func(provider common.Address) int { return int(leftoversOf(set, placed).largestManifest(provider)) }
	add(1)
	require.Equal(t, catalogue.MaxManifestSize, largest(placed[0].Provider))
	add(1)
	require.Equal(t, smallManifest, largest(placed[0].Provider))
	require.Equal(t, catalogue.MaxManifestSize, largest(newcomer))
	for provider := range byte(14) {
		add(2 + provider)
	}
	require.Equal(t, smallManifest, largest(newcomer))
}

func TestASpentOrderIsForgottenOnlyIfItsRoomIsWanted(t *testing.T) {
	var f Followed
	small, large, spent := &Order{manifestSize: smallManifest}, &Order{manifestSize: smallManifest + 1}, ledger.Order{}
	require.True(t, f.isBallast(large, spent, leftovers{}))
	require.False(t, f.isBallast(small, spent, leftovers{}))
	require.True(t, f.isBallast(small, spent, leftovers{all: mostLeftOverInAll}))
}
