package chain

import (
	"reflect"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
)

func TestFollowerCopiesAndStoresOnlyWhatChanged(t *testing.T) {
	f := newFixture(t)
	f.SlotSeconds = 1 << 30 // so that no slot ends, and nothing is pruned
	s, follower := f.sender(money.Amount{}), f.follower(2)
	require.NoError(t, f.deposit(s, 1))
	f.anvil.Call(nil, "anvil_mine", 2)
	require.NoError(t, follower.Sync(t.Context()))
	whole := func() cursor {
		stored, _, err := follower.store.cursors().Get(cursorKey)
		require.NoError(t, err)
		return stored
	}
	same := func(a, b any) bool { return reflect.ValueOf(a).UnsafePointer() == reflect.ValueOf(b).UnsafePointer() }
	stored := whole()

	for range 3 {
		before := follower.Snapshot()
		require.NoError(t, f.deposit(s, 10))
		require.NoError(t, follower.Sync(t.Context()))
		require.True(t, same(before.Head.Orders, follower.Snapshot().Head.Orders))
		require.NotEqual(t, balanceIn(before.Head), balanceIn(follower.Snapshot().Head))
		require.Equal(t, follower.Snapshot(), f.follower(2).Snapshot(), "after a crash")

		before = follower.Snapshot()
		f.anvil.Call(nil, "evm_mine")
		require.NoError(t, follower.Sync(t.Context()))
		require.True(t, same(before.Head.Accounts, follower.Snapshot().Head.Accounts))
	}
	require.Equal(t, stored, whole())

	require.NoError(t, follower.Save())
	require.Equal(t, follower.Snapshot().Head.Block, whole().Head)
	require.Equal(t, follower.Snapshot(), f.follower(2).Snapshot())
}
