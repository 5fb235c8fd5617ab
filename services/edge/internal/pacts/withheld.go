package pacts

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// unpaid adds up pacts, which come oldest first.
type unpaid struct {
	pay money.Amount
	// slots counts those that they are in, up to last.
	slots int
	last  protocol.Slot
}

func (u *unpaid) add(p Pact) {
	if u.pay = u.pay.Plus(p.Worth); p.Slot > u.last {
		u.slots, u.last = u.slots+1, p.Slot
	}
}

// isWithheld reports whether a pact lacks its provider's approval or balance, and will not be taken to the contracts.
func (r *Risk) isWithheld(p *Pact) bool {
	return (p.disputed() || p.State == Uncovered && r.book.leasing.OwesBalance(p.Provider)) && !p.registered && !p.Worth.IsZero() && !p.wantsChain()
}

// noteWithheld adds such pacts to their providers' histories. An approved one has counted as earned, and is given up
// only in the last slot before its deadline. One that is approved after it was given up counts as both. It needs the lock.
func (r *Risk) noteWithheld(withheld []Pact) {
	for _, h := range r.histories {
		h.awaited = unpaid{}
	}
	lost, soon := make(map[common.Hash]bool, len(withheld)), r.market.Now().Add(r.market.Length())
	for _, p := range withheld {
		h := r.historyOf(p.Provider)
		if p.approved() && !r.lost[p.ID] && soon.Before(r.market.RegistrationDeadline(p.Slot)) {
			h.awaited.add(p)
			continue
		}
		if lost[p.ID] = true; r.lost[p.ID] {
			continue
		}
		if h.lost.add(p); p.approved() {
			h.earned = h.earned.Minus(p.Worth)
		}
	}
	r.lost = lost
}

// withholds reports whether a provider has lately left more unpaid than it has paid, and in more slots than an outage explains.
func (r *Risk) withholds(h *history) bool {
	return h.lost.slots+h.awaited.slots > excusedSlots && h.earned.Minus(h.awaited.pay).Less(h.lost.pay.Plus(h.awaited.pay)) &&
		r.market.Now().Before(r.market.RegistrationDeadline(max(h.lost.last, h.awaited.last)))
}
