package orders_test

import (
	"context"
	"math/big"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func sparing(needed common.Hash) func(common.Hash, func() error) error {
	return func(order common.Hash, forget func() error) error {
		if order == needed {
			return nil
		}
		return forget()
	}
}

func TestOrdersAreFollowedFromTheirManifestToTheirEnd(t *testing.T) {
	m := testmarket.New(t)
	provider, s := m.Provider(), m.NewNode(ledger.Edge).Open()
	items, err := store.Open(s.Journal, s.IPFS, 1e6, 5*time.Second, m.Clock())
	require.NoError(t, err)
	open := func(refusals orders.Refusals) *orders.Followed {
		followed, err := orders.Open(s.Market, s.Journal, items, s.Peers, refusals, s.Log)
		require.NoError(t, err)
		return followed
	}
	followed := open(orders.Refusals{})
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { _ = loops.Schedule(s.Loops, "read a manifest", followed.ScheduleManifests)(ctx) })

	good := provider.Publish(rig.Files{"a": []byte("alpha")}, map[string]any{"slots": 3})
	lie := m.State().Orders[good.ID]
	lie.Size++
	require.NoError(t, m.Send(provider.WalletKey, m.Calls().OpenOrder(provider.Wallet, common.Hash{}, lie.Manifest, lie.Terms, testmarket.Coin, testmarket.Coin)))
	m.Await("both orders", func() bool { return len(followed.Current().Sorted) == 2 })
	stop()
	running.Wait()
	require.Contains(t, followed.Get(protocol.OrderID(provider.Wallet, common.Hash{}, lie.Manifest, lie.Terms)).Fault, "false root")
	require.NoError(t, followed.SetDraining(true))

	followed = open(orders.Refusals{})
	require.True(t, followed.Draining())
	o := followed.Get(good.ID)
	require.Equal(t, good.CID, o.Catalogue.Content.String())
	_, active := followed.Active(o, o.LastSlot)
	require.True(t, active)
	_, active = followed.Active(o, o.LastSlot+1)
	require.False(t, active)
	require.True(t, open(orders.Refusals{CIDs: []cid.Cid{dag.Respell(o.Catalogue.Content)}}).Refuses(o))

	m.SkipTo(m.Start(o.LastSlot + 3))
	require.NoError(t, followed.ForgetEnded(sparing(good.ID)))
	require.Equal(t, []*orders.Order{o}, followed.Current().Sorted)
}

func TestRejectedOrderKeepsItsManifestOnlyWhileAPactNeedsIt(t *testing.T) {
	m := testmarket.New(t)
	provider, s := m.Provider(), m.NewNode(ledger.Edge).Open()
	items, err := store.Open(s.Journal, s.IPFS, 1e6, 5*time.Second, m.Clock())
	require.NoError(t, err)
	followed, err := orders.Open(s.Market, s.Journal, items, s.Peers, orders.Refusals{}, s.Log)
	require.NoError(t, err)
	ctx, stop := context.WithCancel(t.Context())
	var running sync.WaitGroup
	running.Go(func() { _ = loops.Schedule(s.Loops, "read a manifest", followed.ScheduleManifests)(ctx) })
	id := provider.Publish(rig.Files{"a": []byte("alpha")}, nil).ID
	m.Await("the order", func() bool { return followed.Get(id) != nil })
	stop()
	running.Wait()

	require.NoError(t, followed.Reject(followed.Get(id), store.ErrFalseRoot))
	m.SkipTo(m.Start(m.Slot() + 3))
	for _, needed := range []common.Hash{id, {}} {
		require.NoError(t, followed.ForgetEnded(sparing(needed)))
		followed, err = orders.Open(s.Market, s.Journal, items, s.Peers, orders.Refusals{}, s.Log)
		require.NoError(t, err)
		require.Equal(t, needed == id, followed.CatalogueOf(id) != nil)
		require.Equal(t, "false root", followed.Get(id).Fault)
	}
}

func TestThousandsOfDustOrdersKeepNobodyOut(t *testing.T) {
	m := testmarket.New(t)
	provider := m.Provider()
	terms := protocol.Terms{Size: 1, LastSlot: m.Slot() + 80_000, MaxEdges: 1, PricePerGB: testmarket.Coin}
	hostile := m.NewNode(ledger.Provider)
	hostile.Open()
	var calls []chain.Call
	for i := range int64(placement.MaxOrders + 10) {
		calls = append(calls, m.Calls().OpenOrder(hostile.Wallet, common.BigToHash(big.NewInt(i)), "x", terms, money.Amount{}, money.New(1)))
	}
	m.SendMany(hostile.WalletKey, calls)
	node := m.Edge()
	m.Await("rejections", func() bool { return len(node.Status().Orders) >= placement.MaxOrders })

	order := provider.Publish(rig.Files{"a": []byte("alpha")}, nil)
	cheap := provider.Publish(rig.Files{"b": rig.Noise(1, 1e6)}, map[string]any{"price_per_gb": "1", "price_per_request": "0"})
	provider.AwaitEdges(order.ID, 1, 0)
	m.Await("reason", func() bool { return strings.Contains(node.Status().Declined(cheap.ID), "--min-price") })
	require.Empty(t, provider.Order(cheap.ID).Edges)
}
