package pacts_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

// lessee is an edge with one task, which asks for balances and keeps them to itself.
type lessee struct {
	*scripted.Edge
	m     *scripted.Market
	order scripted.Order
	sides protocol.Sides
}

func newLessee(t *testing.T) lessee {
	m := scripted.New(t)
	l := lessee{Edge: m.NewEdge(), m: m, order: m.Publish(files, map[string]any{"slots": 168, "delivery_budget": testmarket.Coin})}
	l.sides = l.Commit(protocol.Task, l.order).Sides()
	return l
}

func (l lessee) balance(slot protocol.Slot) (a protocol.Agreement, err error) {
	err = l.Post(protocol.BalancesRoute, protocol.BalanceRequest{Sides: l.sides, Slot: slot, Orders: []common.Hash{l.order.ID}}, &a)
	a.ByEdge = l.m.SigningDomain().Sign(l.Key, a.Balance)
	return a, err
}

func (l lessee) open(t *testing.T) {
	first, err := l.balance(0)
	require.NoError(t, err)
	l.Send(l.m.Leases().Redeem(first, 0, len(first.Lines)))
}

func TestOldBalancesDoNotKeepALeaseWithoutWorkOpen(t *testing.T) {
	l := newLessee(t)
	l.open(t)
	var saved []protocol.Agreement
	for range 3 {
		a, err := l.balance(0)
		require.NoError(t, err)
		saved = append(saved, a)
	}
	for _, a := range saved {
		l.m.SkipTo(l.m.Clock().Now().Add(l.m.Window() * 2 / 5))
		require.NoError(t, l.Post(protocol.CountersignaturesRoute, a, nil))
	}
	l.m.Await("end of the lease", func() bool { return l.m.State().Leases[l.sides.ID()].Status == ledger.LeaseEnding })
}

func TestBalanceThatOpensNoLeaseIsForgottenForGood(t *testing.T) {
	l := newLessee(t)
	var last protocol.Agreement
	for range 3 {
		a, err := l.balance(0)
		require.NoError(t, err)
		last = a
	}
	// A provider that has forgotten the balances counts from one again.
	l.m.SkipTo(l.m.Clock().Now().Add(l.m.Window() - time.Hour))
	require.NoError(t, l.Post(protocol.CountersignaturesRoute, last, nil))
	l.Commit(protocol.Task, l.order)
	l.m.SkipTo(l.m.Clock().Now().Add(2 * time.Hour))
	l.m.Await("a first balance", func() bool {
		require.NoError(t, l.Post(protocol.CountersignaturesRoute, last, nil))
		a, err := l.balance(0)
		require.NoError(t, err)
		return a.Serial == 1
	})
}

// The contract goes by serials, so the later balance would uncover pacts that the provider has forgotten.
func TestBalanceIsVoidOnceALaterOneCoversFewerSlots(t *testing.T) {
	l := newLessee(t)
	l.open(t)
	slot := l.m.Slot()
	l.m.SkipTo(l.m.Start(slot + 1).Add(time.Minute))
	var more protocol.Agreement
	l.m.Await("a balance", func() bool {
		a, err := l.balance(slot)
		more = a
		return err == nil
	})
	_, err := l.balance(slot - 1)
	require.NoError(t, err, "an honest edge may have lost the answer")
	require.NoError(t, l.Post(protocol.CountersignaturesRoute, more, nil))
	_, err = l.balance(slot - 1)
	require.NoError(t, err, "the provider takes the slot as covered")
}
