package leases

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// mostStrays is how many stray lines the edge takes from one provider while it runs. An honest provider has a
// few for an edge that has missed a balance, or was restored from a backup.
const mostStrays = 16

func (l *Leases) lineCost() money.Amount { return l.gas.Cost(lineGas + closingLineGas) }

func (s *lease) hasLine(order common.Hash) bool {
	_, agreed := s.agreed.Line(order)
	_, redeemed := s.onChain.Reserves[order]
	return agreed || redeemed
}

// checkLines refuses new lines that are for no order of the provider. Each would cost the edge gas, and the provider nothing.
func checkLines(head *ledger.State, s *lease, b protocol.Balance) error {
	for _, line := range b.Lines {
		if !s.hasLine(line.Order) && head.Orders[line.Order].Provider != s.sides.Provider {
			return fmt.Errorf("it has a line for %s, which is no order of the provider", line.Order)
		}
	}
	return nil
}

// newLines counts the lines that a balance adds, and the strays among them. Those are for orders in
// which the edge has no pact, and pay less than their gas.
func (l *Leases) newLines(head *ledger.State, s *lease, b protocol.Balance) (added, strays int) {
	worked, pay := map[common.Hash]bool{}, l.payer(head, s)
	for _, p := range s.pacts {
		worked[p.Order] = true
	}
	for _, line := range b.Lines {
		if !s.hasLine(line.Order) {
			if added++; !worked[line.Order] && pay(line.Order, line.Totals).Less(l.lineCost()) {
				strays++
			}
		}
	}
	return added, strays
}

func (l *Leases) checkStrays(provider common.Address, more int) error {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.strays[provider]+more > mostStrays {
		return fmt.Errorf("it adds %d orders that the edge does not work for, and that would cost it more gas than they pay", more)
	}
	return nil
}
