package leases

import (
	"cmp"
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Keeper is the provider's part on chain.
type Keeper struct {
	market   *market.View
	wallet   common.Address
	store    *Store
	chain    *chain.Client
	transact market.Transact
}

// NewKeeper returns the keeper of a wallet's leases.
func NewKeeper(view *market.View, wallet common.Address, store *Store, client *chain.Client, transact market.Transact) *Keeper {
	return &Keeper{market: view, wallet: wallet, store: store, chain: client, transact: transact}
}

// Calls redeems for an edge that has gone or that holds money it no longer needs, dismisses the pacts
// that a balance covers, and closes the leases that have expired.
func (k *Keeper) Calls(ctx context.Context, head *ledger.State) (calls []chain.Call) {
	// An edge that is there goes first, so that the two do not both pay.
	before, build := k.market.Now().Add(-k.market.Patience()), k.market.Leases()
	for id, lease := range head.Leases {
		if lease.Provider != k.wallet || lease.Status == ledger.NoLease {
			continue
		}
		b, covers := k.store.Get(head, id), false
		for _, pact := range head.OpenUnder(lease) {
			if pact.Slot <= lease.Covered {
				calls = append(calls, build.Dismiss(pact.Pact))
			} else {
				covers = covers || pact.Slot <= b.Agreed.Slot
			}
		}
		first, pending := lease.Unredeemed(b.Agreed.Balance)
		ending := (lease.Status != ledger.LeaseOpen || b.Agreed.Closing || before.After(k.market.WorkEnd(lease.LastSlot))) && b.At.Before(before)
		switch {
		case pending && b.Agreed.Serial > 0 && (covers || ending || k.frees(head, lease, b.Agreed.Balance)):
			calls = append(calls, build.RedeemFrom(ctx, k.chain, b.Agreed.Agreement, first))
		case lease.Expired(k.market.Schedule, before) && (lease.OpenPacts == 0 || len(lease.Held()) > 0):
			calls = append(calls, build.Close(lease))
		}
	}
	return calls
}

// frees reports whether redeeming a balance would give back a reserve that is needed: for the refund
// of an order that has ended, or by an order that has less than that left.
func (k *Keeper) frees(head *ledger.State, lease ledger.Lease, b protocol.Balance) bool {
	return slices.ContainsFunc(b.Lines, func(line protocol.Line) bool {
		order := head.Orders[line.Order]
		surplus := lease.Reserves[line.Order].Amounts.Minus(lease.Owed(b, line)).Minus(line.Reserves)
		return line.Reserves == protocol.ByKind{} && surplus != protocol.ByKind{} &&
			(k.market.Now().After(k.market.RegistrationDeadline(order.LastSlot)) || order.LastSlot > k.market.Slot() && !order.Budgets.Covers(surplus))
	})
}

// EndAbandoned ends the leases whose edges have signed a balance for no slot of the last settlement window, so that
// their reserves come back.
func (k *Keeper) EndAbandoned(ctx context.Context) error {
	head, before := k.market.Head(), k.market.Now().Add(-k.market.Window())
	if !k.market.Online() || k.market.Since(k.market.Started) < k.market.Patience() {
		return nil
	}
	for id, lease := range head.Leases {
		if lease.Provider != k.wallet || lease.Status != ledger.LeaseOpen || lease.LastSlot <= k.market.Slot()+1 {
			continue
		}
		b := k.store.Get(head, id)
		if cmp.Or(b.Began, k.market.Started).Before(before) && k.market.WorkEnd(max(b.Agreed.Slot, lease.Covered)).Before(before) {
			return k.transact(ctx, k.market.Leases().End(lease.Sides))
		}
	}
	return nil
}
