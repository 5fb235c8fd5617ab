package meter

import (
	"cmp"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Share is a task that still takes receipts.
type Share struct {
	Task protocol.Pact
	// Left is what it can still pay, within the edge's cap on what its provider owes.
	Left money.Amount
	// Linked is what the provider has stated for links.
	Linked protocol.Usage
}

// Shares returns those of an order, oldest first.
func (m *Meter) Shares(order common.Hash) (shares []Share) {
	m.mu.Lock()
	defer m.mu.Unlock()
	for _, t := range m.byOrder[order] {
		if t.closing {
			continue
		}
		s := Share{Task: t.pact, Left: money.Min(t.pact.Pay.Minus(t.worth), m.unsettled.Limit().Minus(m.unsettled.Of(t.pact.Provider)))}
		if a := t.accounts[t.linkGrant]; a != nil {
			s.Linked = a.signed
		}
		shares = append(shares, s)
	}
	slices.SortFunc(shares, func(a, b Share) int { return cmp.Compare(a.Task.Slot, b.Task.Slot) })
	return shares
}
