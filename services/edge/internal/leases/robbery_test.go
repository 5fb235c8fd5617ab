package leases_test

import (
	"slices"
	"testing"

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

// replaceBalance replaces the edge's newest balance with a changed one that both have signed.
func (l *leased) replaceBalance(change func(*protocol.Balance)) {
	l.node.Stop()
	opened := l.node.Open()
	table := journal.NewTable[protocol.Agreement](opened.Journal, "leases")
	stored, err := table.List(nil)
	require.NoError(l.t, err)
	b := stored[0].Balance
	b.Serial += 100
	change(&b)
	require.NoError(l.t, opened.Journal.Write(table.Put(b.Lease[:], l.signed(b))))
	l.node.Stop()
	l.node.Start()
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
