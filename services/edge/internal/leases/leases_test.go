package leases_test

import (
	"crypto/ecdsa"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var film = rig.Noise(1, 300_000)

// dear gives the film the rent that 200 MB have by default, for a week.
var dear = map[string]any{"slots": 168, "rent_per_gb": money.New(1e14).Times(200e6).Over(300_000)}

// leased is an edge with every default, at work under a lease.
type leased struct {
	*testmarket.Market
	t              *testing.T
	provider, node *testmarket.Node
	front          *rig.Proxy
	order          publish.Order
	terms          protocol.Terms
	holdings       uint64
	fetches        uint64
	// published is the last block before the order had any work.
	published uint64
}

func newLeased(t *testing.T, terms map[string]any, adjust ...func(*edge.Config)) *leased {
	return newLeasedOf(t, rig.Files{"film": film}, terms, adjust...)
}

func newLeasedOf(t *testing.T, files rig.Files, terms map[string]any, adjust ...func(*edge.Config)) *leased {
	t.Parallel()
	m := testmarket.New(t)
	l := &leased{Market: m, t: t, holdings: 1}
	l.provider, l.front = m.ProviderBehindProxy()
	l.node = m.Edge(adjust...)
	l.order = l.provider.Publish(files, terms)
	l.terms, l.published = m.State().Orders[l.order.ID].Terms, m.State().Block.Number
	l.provider.AwaitEdges(l.order.ID, 1, l.order.Size)
	l.NextSlot(l.node)
	// A provider that has not seen the lease by the middle of the slot registers the holding.
	l.Await("lease", func() bool {
		var order struct{ Secured money.Amount }
		l.provider.Call(http.MethodGet, publish.OrdersRoute+"/"+l.order.ID.Hex(), nil, &order)
		return !order.Secured.IsZero() && l.lease().Status == ledger.LeaseOpen
	})
	l.Await("next holding", l.holdsNextSlot)
	l.holdings++
	return l
}

func (l *leased) holdsNextSlot() bool {
	return slices.ContainsFunc(l.node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "holding" && o.Slot > l.Slot() })
}

func (l *leased) sides() protocol.Sides {
	return protocol.Sides{Provider: l.provider.Wallet, ProviderAgent: keys.Address(l.provider.Config.Key), Edge: l.node.Wallet, EdgeAgent: keys.Address(l.node.Config.Key)}
}

func (l *leased) lease() ledger.Lease { return l.State().Leases[l.sides().ID()] }

func (l *leased) fetch() {
	_, err := l.provider.Fetch(l.order.CID + "/film")
	require.NoError(l.t, err)
	l.fetches++
}

func (l *leased) work(slots int) {
	for range slots {
		l.fetch()
		l.WorkSlot(l.node, 1)
		l.holdings++
	}
}

// caughtUp reports whether an edge has no pact left whose work has ended.
func caughtUp(m *testmarket.Market, node *testmarket.Node) bool {
	return !slices.ContainsFunc(node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind != "lease" && o.Slot+2 <= m.Slot() })
}

// requirePaid drains the edge, and holds it to exactly what it has earned, with nothing left locked.
func (l *leased) requirePaid() *ledger.State {
	state := l.Drain(l.node)
	account := state.Accounts[l.node.Wallet]
	require.InDelta(l.t, l.terms.Rent(l.holdings*l.order.Size).Float(), account.Rent.Float(), float64(l.holdings))
	require.Equal(l.t, l.terms.Fee(protocol.Usage{Delivered: l.fetches * l.order.Size, Requests: uint32(l.fetches)}), account.DeliveryFees)
	require.Equal(l.t, testmarket.Coin.Times(1000).Plus(account.Rent).Plus(account.DeliveryFees), account.Balance)
	require.Zero(l.t, state.Orders[l.order.ID].Reserved)
	report, err := audit.Run(l.t.Context(), l.Client, l.Deployment)
	require.NoError(l.t, err)
	require.Empty(l.t, report.Mismatches)
	require.Zero(l.t, report.OpenLeases+report.OpenPacts)
	return state
}

func TestSlotsCostNoGasAndThePayIsSecured(t *testing.T) {
	l := newLeased(t, dear)
	opened := l.State().Block.Number
	l.work(8)
	require.Zero(t, l.GasSince(opened))
	status := l.node.Status()
	require.Zero(t, status.Redeemed)
	require.NotZero(t, status.Earned)
	require.Equal(t, status.Earned, status.Secured)
	require.Zero(t, l.node.Metric("edge_redeemed"))
	for _, metric := range []string{"edge_earned", "edge_secured"} {
		require.InEpsilon(t, status.Earned.Float(), l.node.Metric(metric), 0.2, metric)
	}

	require.Empty(t, l.requirePaid().Pacts)
	require.EqualValues(t, 2, l.provider.Transactions(), "the provider enrols and opens its order")
	l.Await("resignation", func() bool { return l.State().Edges[l.node.Wallet].Resigned })
	require.EqualValues(t, 4, l.node.Transactions(), "the edge enrols, opens the lease, closes it and resigns")
	require.Less(t, l.GasSince(l.published), uint64(600_000))
}

func TestWithEveryDefaultAWeekOf200MBIsPrefetchedAndADayOf1MBIsNot(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, _ := m.Provider(), m.Edge(func(c *edge.Config) { c.Capacity = 1e9 })
	small := provider.Publish(rig.Files{"small": rig.Noise(2, 1e6)}, nil)
	order := provider.Publish(rig.Files{"large": make([]byte, 200e6)}, map[string]any{"slots": 168})
	provider.AwaitEdges(order.ID, 1, order.Size)
	provider.AwaitEdges(small.ID, 1, 0)
	require.Zero(t, provider.Order(small.ID).Edges[0].Holds)
}

func TestBalanceIsRedeemedWhenGasIsAHundredthOfIt(t *testing.T) {
	// A slot's rent is 40 times the gas of redeeming, at a gwei.
	l := newLeased(t, map[string]any{"slots": 168, "rent_per_gb": money.New(40 * 206_000 * 1e9).Times(1e9).Over(300_000)})
	l.work(3)
	require.Zero(t, l.node.Status().Redeemed)
	l.work(3)
	l.Await("redemption", func() bool { return !l.node.Status().Redeemed.IsZero() })
	require.EqualValues(t, 3, l.node.Transactions())
	l.requirePaid()
}

func TestReserveThatRunsLowIsRenewed(t *testing.T) {
	// A fetch takes a twelfth of the first reserve.
	l := newLeased(t, map[string]any{"slots": 168, "rent_per_gb": dear["rent_per_gb"], "price_per_gb": "0", "price_per_request": money.New(1e15),
		"bonus": "0", "delivery_budget": money.New(8 * 12e15)})
	first := l.lease().Reserves[l.order.ID].Amounts[protocol.Task]
	l.work(9)
	l.Await("renewal", func() bool {
		reserve := l.lease().Reserves[l.order.ID]
		return first.Less(reserve.Counted[protocol.Task].Plus(reserve.Amounts[protocol.Task]))
	})
	l.requirePaid()
}

func TestRentBelowOneUnitASlotAddsUp(t *testing.T) {
	l := newLeased(t, map[string]any{"slots": 168, "rent_per_gb": "2000", "rent_budget": "1000"}, testmarket.Prefetching)
	require.Zero(t, l.terms.Rent(l.order.Size))
	l.work(8)
	require.Equal(t, money.New(6), l.Drain(l.node).Accounts[l.node.Wallet].Rent, "ten slots at 0.6")
}

func TestProviderThatStopsSigningPaysThroughTheEscrows(t *testing.T) {
	l := newLeased(t, dear, testmarket.Prefetching)
	l.work(3)
	l.fetch()
	l.provider.Stop()
	// Whatever it does with its budgets, the reserve is out of its reach.
	require.NoError(t, l.Send(l.provider.WalletKey, l.Calls().CloseOrder(l.order.ID)))
	l.SkipTo(l.WorkEnd(l.Slot() + 1).Add(l.Patience()))
	l.Await("receipt", func() bool { return len(l.State().Grants) > 0 })
	l.SkipTo(l.RegistrationDeadline(l.Slot() - 6))
	require.NotEmpty(t, l.requirePaid().Pacts)
}

func TestProviderEndsTheLeaseInMidSlot(t *testing.T) {
	l := newLeased(t, dear)
	l.work(3)
	l.fetch()
	require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().End(l.sides())))
	l.work(4)
	l.Await("next lease", func() bool { return l.lease().Number == 1 && l.lease().Status == ledger.LeaseOpen })
	l.work(2)
	l.requirePaid()
}

func TestEdgeEndsTheLeaseInMidSlot(t *testing.T) {
	l := newLeased(t, dear)
	l.work(2)
	l.fetch()
	require.NoError(t, l.Send(l.node.WalletKey, l.Leases().End(l.sides())))
	l.work(4)
	l.Await("next lease", func() bool { return l.lease().Number == 1 && l.lease().Status == ledger.LeaseOpen })
	l.requirePaid()
}

func TestEdgeThatVanishesIsPaidItsBalanceAndLosesOnlyUnprovedDeposits(t *testing.T) {
	l := newLeased(t, dear)
	l.work(4)
	var owed money.Amount
	l.Await("countersignature", func() bool {
		var order struct{ Earned money.Amount }
		l.provider.Call(http.MethodGet, publish.OrdersRoute+"/"+l.order.ID.Hex(), nil, &order)
		owed = order.Earned
		return slices.ContainsFunc(l.node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "lease" && o.Worth == owed })
	})
	l.node.Stop()
	l.Await("end of the lease", func() bool {
		l.SkipTo(l.Clock().Now().Add(l.Length() / 2))
		return l.lease().Number == 1
	})
	state := l.State()
	account := state.Accounts[l.node.Wallet]
	require.False(t, account.Rent.Plus(account.DeliveryFees).Less(owed))
	require.NotZero(t, account.Forfeited)
	require.True(t, account.Forfeited.Less(l.terms.Deposit.Times(5)))
	require.Zero(t, state.Orders[l.order.ID].Reserved)
}

func TestEdgeThatDropsItsContentIsRolledBackAgainstItsBond(t *testing.T) {
	l := newLeased(t, dear)
	l.work(1)
	l.node.Stop()
	l.provider.Stop()
	for _, dir := range []string{l.node.Config.Dir, l.provider.Config.Dir} {
		require.NoError(t, os.RemoveAll(filepath.Join(dir, "ipfs")))
	}
	// The edge takes all its free money out, so that only the bond is left.
	require.NoError(t, l.Send(l.node.WalletKey, l.Calls().Withdraw(l.node.Wallet, l.State().Accounts[l.node.Wallet].Balance)))
	l.provider.Start()
	l.node.Start()
	l.Await("rollback", func() bool {
		l.SkipTo(l.Clock().Now().Add(l.Length() / 2))
		return !l.State().Accounts[l.node.Wallet].Forfeited.IsZero()
	})
}

func TestEdgeRestoredFromAnOldBackupIsPaidOnce(t *testing.T) {
	l := newLeased(t, dear, testmarket.Prefetching)
	l.work(2)
	l.node.Stop()
	backup := t.TempDir()
	require.NoError(t, os.CopyFS(backup, os.DirFS(l.node.Config.Dir)))
	l.node.Start()
	l.work(3)
	before := l.Drain(l.node).Accounts[l.node.Wallet]
	l.node.Stop()

	l.node.Config.Dir = backup
	l.node.Start()
	after := l.Drain(l.node).Accounts[l.node.Wallet]
	require.Equal(t, before.DeliveryFees, after.DeliveryFees)
	require.Zero(t, after.Forfeited)
}

// withChangedKey is a lease whose edge has just changed its key, with fees that are too small for an escrow and in no balance yet.
func withChangedKey(t *testing.T) *leased {
	var previous *ecdsa.PrivateKey
	l := newLeased(t, dear, func(c *edge.Config) { c.PreviousKey = previous })
	l.work(3)
	l.fetch()
	l.node.Stop()
	fresh := l.Key()
	previous, l.node.Config.Key = l.node.Config.Key, fresh
	require.NoError(t, l.Send(l.node.WalletKey, l.Calls().Authorize(keys.Address(fresh), testmarket.Coin), l.Calls().Revoke(keys.Address(previous))))
	l.node.Start()
	return l
}

func TestPreviousKeyFinishesItsLeaseWithoutAnEscrow(t *testing.T) {
	require.Empty(t, withChangedKey(t).requirePaid().Pacts)
}

func TestWorkGoesOnUnderANewKey(t *testing.T) {
	l := withChangedKey(t)
	l.WorkSlot(l.node, 1)
	l.holdings++
	l.work(1)
	// The new key's first holding has begun, and a provider that has not seen its lease by the middle of the slot registers it.
	l.Await("the new lease at the provider", func() bool {
		state := l.State()
		return state.Leases[l.sides().ID()].Status == ledger.LeaseOpen && l.provider.Metric("chain_block") >= float64(state.Block.Number)
	})
	l.work(3)
	require.Equal(t, ledger.LeaseOpen, l.lease().Status)
	l.requirePaid()
}

func TestEdgeThatTurnsLeasesOffIsPaidForAllThatItsLeaseSecured(t *testing.T) {
	noLeases := false
	l := newLeased(t, dear, func(c *edge.Config) { c.NoLeases = noLeases })
	l.work(2)
	l.fetch()
	l.node.Stop()
	noLeases = true
	l.node.Start()
	l.Await("end of the lease", func() bool {
		if caughtUp(l.Market, l.node) {
			l.SkipTo(l.Clock().Now().Add(l.Length() / 4))
		}
		return l.lease().Number == 1
	})
	require.Empty(t, l.requirePaid().Pacts)
}
