package pacts

import (
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// reserved is what the matching records may yet take out of budgets that the chain shows as unlocked.
func (p *Pacts) reserved(head *ledger.State, records []*Record, match func(*Record) bool) (sum money.Amount) {
	for _, r := range records {
		if _, registered := head.Pacts[r.ID]; registered || !match(r) || head.Block.Reached(p.market.RegistrationDeadline(r.Pact.Slot)) {
			continue
		}
		if r.Pact.Kind == protocol.Task && r.State() == Approved {
			sum = sum.Plus(r.Claim.Message.Total)
		} else {
			sum = sum.Plus(r.Pact.Pay)
		}
	}
	return sum
}
