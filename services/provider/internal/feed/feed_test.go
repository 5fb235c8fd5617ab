package feed

import (
	"math"
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
)

func TestFeedStaysBoundedAndKeepsItsTotals(t *testing.T) {
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	defer j.Close()
	f, err := Open(nil, common.Address{}, j)
	require.NoError(t, err)

	const pacts = keptEvents + 500
	order, stillOpen := common.Hash{1}, common.Hash{2}
	require.NoError(t, f.write(func(u *update) {
		u.addToPact(stillOpen, protocol.Pact{Offer: protocol.Offer{Order: order}}, Event{Type: "locked", Tx: common.Hash{3}})
		for slot := protocol.Slot(1); slot <= pacts; slot++ {
			pact := protocol.Pact{Offer: protocol.Offer{Order: order, Slot: slot}}
			u.addToPact(common.BigToHash(big.NewInt(int64(slot))), pact, Event{Type: "offer"})
			u.count(pact, Figures{Rent: money.New(1)})
		}
		// A payment for a slot that has left the ring counts in the total only.
		u.count(protocol.Pact{Offer: protocol.Offer{Order: order, Slot: pacts - keptSlots}}, Figures{Rent: money.New(5)})
	}))

	events, more, err := f.latest(order, math.MaxInt, 2*keptEvents, func(Event) bool { return true })
	require.NoError(t, err)
	require.False(t, more)
	require.Len(t, events, keptEvents)
	require.Equal(t, protocol.Slot(pacts), events[0].Slot)

	trails, err := f.trails.List(nil)
	require.NoError(t, err)
	require.Len(t, trails, keptEvents+1, "a pact that is open on chain outlives its events")

	total, slots, err := f.recent(order, keptSlots)
	require.NoError(t, err)
	require.Equal(t, money.New(pacts+5), total.Rent)
	require.Len(t, slots, keptSlots)
	require.Equal(t, Figures{Slot: pacts, Rent: money.New(1)}, slots[keptSlots-1])
}

func TestAFailedWriteLosesNoEvent(t *testing.T) {
	dir := t.TempDir()
	j, err := journal.Open(dir)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, j.Close()) })
	f, err := Open(market.NewView(chain.Deployment{}, nil, clock.System), common.Address{}, j)
	require.NoError(t, err)
	pact := protocol.Pact{Offer: protocol.Offer{Order: common.Hash{1}, Slot: 1}}

	restore := rig.FailWrites(t, dir)
	for _, kind := range []string{"offer", "holding"} {
		f.Note(pact.Hash(), pact, Event{Type: kind}, Figures{Rent: money.New(1)})
		require.ErrorContains(t, f.Flush(), "write the journal")
	}
	restore()
	require.NoError(t, f.Flush())
	require.NoError(t, f.Flush())

	events, _, err := f.latest(pact.Order, math.MaxInt, 10, func(Event) bool { return true })
	require.NoError(t, err)
	require.Len(t, events, 2)
	require.Equal(t, "holding", events[0].Type)
	total, _, err := f.recent(pact.Order, 1)
	require.NoError(t, err)
	require.Equal(t, money.New(2), total.Rent)
}
