package leases

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

// Costs returns, for each of the orders, the gas that holding anything of it adds for each slot that it
// has left, in the asset. An order that is already in a lease adds none. A new one adds its line, and its
// part of the transaction that opens or extends the lease. Without a lease each holding has its own.
func (l *Leases) Costs(planned []ledger.Order) map[common.Hash]money.Amount {
	lined, open, newcomers := map[common.Hash]bool{}, map[common.Address]bool{}, map[common.Address]uint64{}
	head := l.market.Head()
	l.mu.Lock()
	for id, a := range l.agreed {
		if onChain := head.Leases[id]; a.Number == onChain.Number && a.Serial > 0 && !a.Closing && onChain.Status <= ledger.LeaseOpen && a.Sides.EdgeAgent == l.keys.Current.Agent {
			open[a.Sides.Provider] = true
			for _, line := range a.Lines {
				lined[line.Order] = true
			}
		}
	}
	l.mu.Unlock()
	for _, order := range planned {
		if !lined[order.ID] {
			newcomers[order.Provider]++
		}
	}
	now, costs := l.market.Slot(), map[common.Hash]money.Amount{}
	for _, order := range planned {
		shared := uint64(openingGas + closingGas)
		if open[order.Provider] {
			shared = redeemGas
		}
		switch leased := l.providers.MayLease(order.Provider) && l.providers.confirmed(order.Provider); {
		case leased && lined[order.ID]:
			costs[order.ID] = money.Amount{}
		case !l.gas.Known():
			costs[order.ID] = money.MaxTerm
		case leased:
			costs[order.ID] = l.gas.Cost(shared/newcomers[order.Provider] + lineGas + closingLineGas).Over(uint64(max(order.LastSlot, now+1) - now))
		default:
			costs[order.ID] = l.gas.Cost(funds.HoldingGas)
		}
	}
	return costs
}

// CostsVersion changes when Costs has learnt something that is worth a new plan.
func (l *Leases) CostsVersion() uint64 {
	switch {
	case !l.gas.Known():
		return 0
	case l.gas.Free():
		return 1
	}
	return 2 + l.providers.changes.Load()
}
