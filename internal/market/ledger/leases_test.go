package ledger

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

func TestClosingBalanceIsSentAgainOnlyToSomeEffect(t *testing.T) {
	closing := protocol.Balance{Serial: 2, Closing: true, Lines: []protocol.Line{{Order: common.Hash{1}}, {Order: common.Hash{2}}, {Order: common.Hash{3}}}}
	withReserveOf := func(orders ...common.Hash) Lease {
		l := Lease{Status: LeaseClosing, Serial: 2, Reserves: map[common.Hash]Reserve{{1}: {Serial: 2}, {2}: {Serial: 2}, {3}: {Serial: 2}}}
		for _, order := range orders {
			l.Reserves[order] = Reserve{Amounts: protocol.ByKind{money.New(1)}, Serial: 2}
		}
		return l
	}

	first, pending := withReserveOf(common.Hash{2}).Unredeemed(closing)
	require.True(t, pending)
	require.Equal(t, 1, first, "the line that has a reserve")

	first, pending = withReserveOf().Unredeemed(closing)
	require.True(t, pending)
	require.Equal(t, 2, first, "the part that deletes the lease")

	_, pending = withReserveOf(common.Hash{4}).Unredeemed(closing)
	require.False(t, pending, "no line frees that reserve")
}
