package leases_test

import (
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func (l *leased) signed(b protocol.Balance) protocol.Agreement {
	domain := l.SigningDomain()
	return protocol.Agreement{Sides: l.sides(), Balance: b, ByProvider: domain.Sign(l.provider.Config.Key, b), ByEdge: domain.Sign(l.node.Config.Key, b)}
}

// storedBalance is the edge's record of a lease.
type storedBalance struct {
	protocol.Agreement
	Lowered map[common.Hash]uint32 `json:"lowered,omitempty"`
}

func (l *leased) changeStored(change func(*storedBalance)) {
	l.node.Stop()
	opened := l.node.Open()
	table := journal.NewTable[storedBalance](opened.Journal, "leases")
	stored, err := table.List(nil)
	require.NoError(l.t, err)
	change(&stored[0])
	require.NoError(l.t, opened.Journal.Write(table.Put(stored[0].Lease[:], stored[0])))
	l.node.Stop()
	l.node.Start()
}

// replaceBalance replaces the edge's newest balance with a changed one that both have signed.
func (l *leased) replaceBalance(change func(*protocol.Balance)) {
	l.changeStored(func(stored *storedBalance) {
		b := stored.Balance
		b.Serial += 100
		change(&b)
		stored.Agreement = l.signed(b)
	})
}

func TestTotalsThatNoBudgetPaysAreNotWorthGas(t *testing.T) {
	l := newLeased(t, dear)
	l.node.Stop()
	other := l.Provider()
	foreign := other.Publish(rig.Files{"other": []byte("x")}, map[string]any{"slots": 168, "rent_budget": testmarket.Coin})
	other.Stop()
	l.replaceBalance(func(b *protocol.Balance) {
		b.Lines = append(b.Lines, protocol.Line{Order: foreign.ID, Totals: protocol.ByKind{testmarket.Coin.Over(10)}})
		slices.SortFunc(b.Lines, func(a, b protocol.Line) int { return a.Order.Cmp(b.Order) })
	})
	l.work(3)
	require.Zero(t, l.lease().Reserves[foreign.ID].Serial, "the edge has redeemed")
}

func TestProviderThatSendsEmptyPartsDoesNotMakeTheEdgeRedeem(t *testing.T) {
	l := newLeased(t, dear)
	l.work(3)
	l.replaceBalance(func(b *protocol.Balance) {
		require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().Redeem(l.signed(*b), 0, 0)))
	})
	l.work(2)
	require.Zero(t, l.node.Status().Redeemed)
	l.requirePaid()
}

func TestProviderThatKeepsEndingItsLeasesGetsNoMore(t *testing.T) {
	l := newLeased(t, dear)
	for range 10 {
		if before := l.lease(); before.Status == ledger.LeaseOpen {
			require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().End(l.sides())))
			l.Await("end of the lease", func() bool { return l.lease().Number > before.Number })
		}
		l.NextSlot(l.node)
	}
	require.Contains(t, []uint32{2, 3}, l.lease().Number)
	require.Equal(t, ledger.NoLease, l.lease().Status)
}

func TestEdgeRedeemsOverABalanceThatWouldFreeItsReserve(t *testing.T) {
	l := newLeased(t, dear)
	l.work(2)
	// A pause in the work has led to a balance without a reserve, which the provider keeps.
	var lowering protocol.Agreement
	l.changeStored(func(stored *storedBalance) {
		b := stored.Balance
		b.Serial, b.Lines = b.Serial+100, []protocol.Line{{Order: l.order.ID, Totals: b.Lines[0].Totals}}
		lowering = l.signed(b)
		stored.Agreement, stored.Lowered = lowering, map[common.Hash]uint32{l.order.ID: b.Serial}
	})
	l.work(2)
	l.Await("redemption", func() bool { return l.lease().Serial > lowering.Serial })
	require.ErrorContains(t, l.Send(l.provider.WalletKey, l.Leases().Redeem(lowering, 0, 1)), "OldBalance")
	require.NotZero(t, l.lease().Reserves[l.order.ID].Amounts)
}
