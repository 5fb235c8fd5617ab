package leases

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

func TestBalancePaddedWithForeignLinesIsRefused(t *testing.T) {
	own, foreign, unknown, swept := common.Hash{1}, common.Hash{2}, common.Hash{3}, common.Hash{4}
	s := &lease{sides: protocol.Sides{Provider: common.Address{1}}, onChain: ledger.Lease{Reserves: map[common.Hash]ledger.Reserve{swept: {}}}}
	head := &ledger.State{Orders: map[common.Hash]ledger.Order{own: {Provider: s.sides.Provider}, foreign: {Provider: common.Address{2}}}}
	for order, refused := range map[common.Hash]bool{own: false, swept: false, foreign: true, unknown: true} {
		err := checkLines(head, s, protocol.Balance{Lines: []protocol.Line{{Order: order}}})
		require.Equal(t, refused, err != nil, "%s: %v", order, err)
	}
}
