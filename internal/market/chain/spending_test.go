package chain

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/journal"
)

func TestSpentIsWhatTheKeyHasPaidAlsoAfterARestart(t *testing.T) {
	f := newFixture(t)
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	defer j.Close()
	coins := func() money.Amount {
		balance, err := f.client.BalanceAt(t.Context(), f.from, nil)
		require.NoError(t, err)
		return money.FromBig(balance)
	}
	before := coins()
	for sent := range uint64(2) {
		sender, err := NewSender(f.client, f.key, f.ChainID, SenderConfig{Journal: j})
		require.NoError(t, err)
		receipts, err := sender.Send(t.Context(), Transfer(common.Address{0xaa}, money.Amount{}))
		require.NoError(t, err)
		want := Spent{Gas: 21_000 * (sent + 1), Fees: before.Minus(coins())}
		require.Equal(t, want, sender.Spent())

		require.NoError(t, sender.countFee(t.Context(), sender.outbox.nextNonce()-1, receipts[0]))
		require.Equal(t, want, sender.Spent(), "a nonce counts once")
	}
}
