package pacts

import (
	"net/http"
	"slices"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// chooseSeat selects among edges. One that failed a check waits until that pact is over. One that
// worked in the slot before keeps its seat until half a slot ahead, since it has the content
// already. Other seats go to the first who ask, but until that same time not to an edge with a
// bad reputation, which so gets only what nobody else wants.
func (p *Pacts) chooseSeat(order ledger.Order, offer protocol.Offer, records []*Record) (uint16, error) {
	holdSeats := p.market.Now().Before(p.market.Start(offer.Slot).Add(-p.market.Length() / 2))
	taken, held := map[uint16]bool{}, map[uint16]bool{}
	var own []*Record
	var previous *uint16
	for _, r := range records {
		switch mine := r.Pact.Edge == offer.Edge; {
		case mine && r.State() == Rejected:
			return 0, problem.New(http.StatusConflict, "edge-failed", "the edge's %s for slot %d failed its check", r.Pact.Kind, r.Pact.Slot)
		case r.Pact.Kind != offer.Kind:
		case r.Pact.Slot == offer.Slot && mine:
			own = append(own, r)
		case r.Pact.Slot == offer.Slot:
			taken[r.Pact.Seat] = true
		case r.Pact.Slot+1 == offer.Slot && r.Committed() && mine:
			previous = &r.Pact.Seat
		case r.Pact.Slot+1 == offer.Slot && r.Committed() && holdSeats:
			held[r.Pact.Seat] = true
		}
	}
	switch {
	case len(own) >= offersPerSlot || slices.ContainsFunc(own, (*Record).Committed):
		return 0, problem.New(http.StatusConflict, "already-registered", "the edge has its %s for slot %d", offer.Kind, offer.Slot)
	case len(own) > 0:
		// The contract takes one pact for a seat, so the edge cannot use both registrations.
		return own[0].Pact.Seat, nil
	case holdSeats && p.market.Head().Accounts[offer.Edge].Reputation < 0:
		return 0, problem.New(http.StatusConflict, "not-selected", "edges with a better reputation choose first")
	case previous != nil && !taken[*previous]:
		return *previous, nil
	}
	for seat := range order.MaxEdges {
		if !taken[seat] && !held[seat] {
			return seat, nil
		}
	}
	return 0, problem.New(http.StatusConflict, "not-selected", "the order's %d seats for slot %d are taken", order.MaxEdges, offer.Slot)
}
