package pacts

import (
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// offersPerSlot lets an edge offer less after a failed transfer, but not tie up a budget.
	offersPerSlot = 3
	// freeLapses is in how many slots an edge may leave a holding uncommitted before it has to pause.
	freeLapses = 2
	// maxPauseShift makes the longest such pause 32 slots.
	maxPauseShift = 5
)

// chooseSeat selects among edges, given the order's records.
//
// A seat is signed for one edge in each slot, and stays that edge's even if it declines. The
// registration is good on chain for a whole window and the contract takes one pact for a seat, so a
// second holder could be left with work that nobody can pay for. An edge that wastes a seat pays in
// later slots instead:
//
//   - Until half a slot ahead, seats are held for the reliable edges that the order's audience needs, then
//     for those that have them in the slot before, and then for those that were turned away, in the order in which they came.
//   - Until then an edge with a bad reputation gets none.
//   - Unreliable edges together get at most half of the seats.
func (p *Pacts) chooseSeat(head *ledger.State, order ledger.Order, offer protocol.Offer, agent common.Address, records []*Record) (uint16, error) {
	if err := checkConduct(offer, records); err != nil {
		return 0, err
	}
	unreliable := p.unreliableEdges(head, offer, records)
	holdSeats := p.market.Now().Before(p.market.Start(offer.Slot).Add(-p.market.Length() / 2))
	taken, risked, held := map[uint16]bool{}, map[uint16]bool{}, map[uint16]bool{}
	var own []*Record
	var previous *uint16
	for _, r := range records {
		incumbent := r.Pact.Slot+1 == offer.Slot && r.Committed() && !unreliable[r.Pact.Edge]
		switch mine := r.Pact.Edge == offer.Edge; {
		case r.Pact.Kind != offer.Kind:
		case r.Pact.Slot == offer.Slot && mine:
			own = append(own, r)
		case r.Pact.Slot == offer.Slot:
			if taken[r.Pact.Seat] = true; unreliable[r.Pact.Edge] {
				risked[r.Pact.Seat] = true
			}
		case incumbent && mine:
			previous = &r.Pact.Seat
		case incumbent && holdSeats:
			held[r.Pact.Seat] = true
		}
	}
	switch {
	case len(own) >= offersPerSlot || slices.ContainsFunc(own, (*Record).Committed):
		return 0, problem.New(http.StatusConflict, "already-registered", "the edge has its %s for slot %d", offer.Kind, offer.Slot)
	// Each pair of keys has a lease of its own, and a balance pays a pact without taking its seat on chain.
	case slices.ContainsFunc(own, func(r *Record) bool { return r.Pact.EdgeAgent != agent || r.Pact.ProviderAgent != p.signer.Agent }):
		return 0, problem.New(http.StatusConflict, "already-registered", "the edge has offered its %s for slot %d under another key", offer.Kind, offer.Slot)
	case len(own) > 0:
		// The contract takes one pact for a seat, so the edge cannot use both registrations.
		return own[0].Pact.Seat, nil
	case holdSeats && head.Accounts[offer.Edge].Reputation < 0:
		return 0, notSelected("edges with a better reputation choose first")
	case unreliable[offer.Edge] && 2*len(risked) >= int(order.MaxEdges):
		return 0, notSelected("the edge left its last seat unused, and such edges have half of the seats for slot %d", offer.Slot)
	}

	favoured := p.favoured(order, offer, records, unreliable, holdSeats)
	switch free, found := freeSeat(order, taken, held); {
	case found && !slices.Contains(favoured, offer.Edge) && len(taken)+len(favoured) >= int(order.MaxEdges):
		p.waiting.add(offer, holdSeats)
		return 0, notSelected("the seats for slot %d are kept for edges that are nearer to the order's audience", offer.Slot)
	case previous != nil && !taken[*previous]:
		p.waiting.remove(offer)
		return *previous, nil
	case found && slices.Contains(favoured, offer.Edge):
		p.waiting.remove(offer)
		return free, nil
	}

	ahead := 0
	if holdSeats {
		ahead = p.waiting.ahead(offer, unreliable[offer.Edge])
	}
	for seat := range order.MaxEdges {
		if taken[seat] || held[seat] {
			continue
		}
		if ahead--; ahead < 0 {
			p.waiting.remove(offer)
			return seat, nil
		}
	}
	if !unreliable[offer.Edge] {
		p.waiting.add(offer, holdSeats)
	}
	return 0, notSelected("the order's %d seats for slot %d are taken", order.MaxEdges, offer.Slot)
}

func notSelected(format string, args ...any) error {
	return problem.New(http.StatusConflict, "not-selected", format, args...)
}

// checkConduct refuses an edge that failed a check, until that pact is over. It also makes an edge
// that keeps leaving holdings uncommitted wait twice as long each time. Where such a holding cannot be
// cancelled, the contracts would pay its rent for a proof made a day later, so an edge must not collect many.
func checkConduct(offer protocol.Offer, records []*Record) error {
	committed := map[protocol.Slot]bool{}
	for _, r := range records {
		switch {
		case r.Pact.Edge != offer.Edge:
		case r.State() == Rejected:
			return problem.New(http.StatusConflict, "edge-failed", "the edge's %s for slot %d failed its check", r.Pact.Kind, r.Pact.Slot)
		case offer.Kind == protocol.Holding && r.Pact.Kind == protocol.Holding && r.Pact.Slot < offer.Slot:
			committed[r.Pact.Slot] = committed[r.Pact.Slot] || r.Committed() || r.State() == Approved
		}
	}
	lapses, last := 0, protocol.Slot(0)
	for slot, did := range committed {
		if !did {
			lapses, last = lapses+1, max(last, slot)
		}
	}
	if lapses <= freeLapses {
		return nil
	}
	if until := last + 1<<min(lapses-freeLapses-1, maxPauseShift); offer.Slot <= until {
		return notSelected("the edge left %d holdings uncommitted, and may offer again for slot %d", lapses, until+1)
	}
	return nil
}

// unreliableEdges returns those that did not use the last seat of the offer's kind that they had, or
// that terminals cannot use.
func (p *Pacts) unreliableEdges(head *ledger.State, offer protocol.Offer, records []*Record) map[common.Address]bool {
	type outcome struct {
		slot protocol.Slot
		used bool
	}
	now, latest, unreliable := p.market.Now(), map[common.Address]outcome{}, map[common.Address]bool{}
	for _, r := range records {
		if r.Pact.Kind != offer.Kind {
			continue
		}
		// A task that is claimed before its time takes no more grants.
		if r.Unserved && r.Pact.Slot+tasksInFlight > offer.Slot || r.Pact.Kind == protocol.Task && r.Judged() && now.Before(p.market.GrantExpiry(r.Pact.Slot)) {
			unreliable[r.Pact.Edge] = true
		}
		if r.Pact.Slot >= offer.Slot || r.State() == Offered && now.Before(p.market.TransferDeadline(r.Pact.Slot)) {
			continue
		}
		if last := latest[r.Pact.Edge]; r.Pact.Slot > last.slot || r.Pact.Slot == last.slot && r.Committed() {
			latest[r.Pact.Edge] = outcome{r.Pact.Slot, r.Committed()}
		}
	}
	for edge, last := range latest {
		if _, err := netguard.BaseURL(head.Edges[edge].URL); err != nil || !last.used {
			unreliable[edge] = true
		}
	}
	return unreliable
}
