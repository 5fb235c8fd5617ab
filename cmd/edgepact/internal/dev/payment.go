package dev

import (
	"context"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// showLease follows an order's money through one edge's lease, until that has paid rent and fees anew.
func (m *market) showLease(ctx context.Context, order common.Hash, edge common.Address) error {
	var id common.Hash
	var before ledger.Reserve
	if err := m.await(ctx, func(head *ledger.State) bool {
		for _, id = range head.LeaseIDs {
			lease := head.Leases[id]
			if before = lease.Reserves[order]; lease.Edge == edge && !before.Amounts.Sum().IsZero() {
				m.tell("Locked    a reserve of %s wei and a bond of %s wei in the lease of edge %s in tx %s", before.Amounts.Sum(), lease.Bond, edge, before.Tx)
				return true
			}
		}
		return false
	}); err != nil {
		return err
	}
	lines := map[protocol.Kind]string{
		protocol.Holding: "Paid      rent of %s wei to edge %s, on a possession proof and a signed balance, in tx %s",
		protocol.Task:    "Paid      delivery fees of %s wei to edge %s, on its receipts and a signed balance, in tx %s",
	}
	return m.await(ctx, func(head *ledger.State) bool {
		reserve := head.Leases[id].Reserves[order]
		for kind, paid := range reserve.Counted.Minus(before.Counted) {
			if line, awaited := lines[protocol.Kind(kind)]; awaited && !paid.IsZero() {
				m.tell(line, paid, edge, reserve.Tx)
				delete(lines, protocol.Kind(kind))
			}
		}
		return len(lines) == 0
	})
}

// showPacts follows a holding and a task through the escrows, in a market that has no leases.
func (m *market) showPacts(ctx context.Context, order, task common.Hash) error {
	since := m.deployment.At(time.Now())
	isHolding := func(_ common.Hash, p ledger.Pact) bool {
		return p.Kind == protocol.Holding && p.Order == order && p.Slot >= since
	}
	isTask := func(id common.Hash, _ ledger.Pact) bool { return id == task }
	for _, step := range []struct {
		match  func(common.Hash, ledger.Pact) bool
		closed bool
		line   string
	}{
		{isHolding, false, "Locked    rent of %[1]s wei and a deposit for the holding of edge %[3]s in tx %[4]s"},
		{isTask, false, "Locked    a share of %[1]s wei and a deposit for the task of edge %[3]s in tx %[4]s"},
		{isHolding, true, "Paid      rent of %[2]s wei to edge %[3]s, on a possession proof, in tx %[5]s"},
		{isTask, true, "Paid      delivery fees of %[2]s wei to edge %[3]s, on its receipts, in tx %[5]s"},
	} {
		if err := m.await(ctx, func(head *ledger.State) bool {
			for id, p := range head.Pacts {
				if step.match(id, p) && (p.Closed() || !step.closed) {
					m.tell(step.line, p.Pay, p.Paid, p.Edge, p.Tx, p.ClosingTx)
					return true
				}
			}
			return false
		}); err != nil {
			return err
		}
	}
	return nil
}
