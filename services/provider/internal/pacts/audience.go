package pacts

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// favoured returns the edges that an offer's slot keeps seats for, because they bring the order nearer to
// its audience. It leaves out those that have theirs, and returns none while there are seats for all who ask.
func (p *Pacts) favoured(order ledger.Order, offer protocol.Offer, records []*Record, unreliable map[common.Address]bool, holdSeats bool) []common.Address {
	isNew := p.router.IsNew(order.ID)
	if !holdSeats && !isNew {
		return nil
	}
	// Among equals an edge that has a seat comes before one that had one, and that before one that wants one.
	var seated, applicants []common.Address
	for _, r := range records {
		if r.Pact.Kind == offer.Kind && r.Pact.Slot == offer.Slot {
			seated = append(seated, r.Pact.Edge)
		} else if r.Pact.Kind == offer.Kind && r.Pact.Slot+1 == offer.Slot && r.Committed() {
			applicants = append(applicants, r.Pact.Edge)
		}
	}
	applicants = slices.Concat(seated, applicants, p.waiting.edges(offer), []common.Address{offer.Edge})
	// Nobody is waiting for a new order yet, so the edges of the provider's other orders are expected.
	if isNew {
		applicants = append(applicants, p.router.Watched()...)
	}
	listed := map[common.Address]bool{}
	applicants = slices.DeleteFunc(applicants, func(edge common.Address) bool {
		repeated := listed[edge]
		listed[edge] = true
		return repeated || unreliable[edge]
	})
	if len(applicants) <= int(order.MaxEdges) {
		return nil
	}
	return slices.DeleteFunc(p.router.Cover(order.ID, applicants, int(order.MaxEdges)), func(edge common.Address) bool { return slices.Contains(seated, edge) })
}

// freeSeat returns a seat that is not taken, if it can one that is not held either.
func freeSeat(order ledger.Order, taken, held map[uint16]bool) (free uint16, found bool) {
	for seat := range order.MaxEdges {
		if !taken[seat] && (!found || held[free]) {
			free, found = seat, true
		}
	}
	return free, found
}
