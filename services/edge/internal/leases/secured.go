package leases

import (
	"math"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// Secured returns how much of what the edge has earned and not redeemed is locked for it, in a reserve or in an escrow.
func (l *Leases) Secured() (sum money.Amount) {
	head := l.market.Head()
	for _, s := range l.all(head) {
		// The closing balance of a lease that was ended frees the reserve under any later work.
		if s.onChain.Status == ledger.LeaseEnding {
			s.pacts = slices.DeleteFunc(s.pacts, func(p pacts.Pact) bool { return p.Slot > s.onChain.LastSlot })
		}
		shares := s.taskShares(head)
		for order, earned := range s.earned(head, math.MaxUint64) {
			// Registering a task locks all of its pay, however little it has earned. So unless the reserve has
			// room for that of all tasks, the provider can keep one of them from the escrow.
			line, _ := s.agreed.Line(order)
			reserve, owed := s.firmReserve(order), s.onChain.Owed(s.agreed.Balance, line)[protocol.Task]
			if reserve[protocol.Task].Less(owed.Plus(shares[order])) {
				earned[protocol.Task] = owed
			}
			sum = sum.Plus(earned.Min(reserve).Sum())
		}
	}
	for _, p := range l.book.Select(func(p *pacts.Pact) bool { return p.State != pacts.Closed && !p.Worth.IsZero() }) {
		if _, registered := head.Pacts[p.ID]; registered {
			sum = sum.Plus(p.Worth)
		}
	}
	return sum
}

// taskShares adds up, by order, the pay of the tasks that are not registered.
func (s *lease) taskShares(head *ledger.State) map[common.Hash]money.Amount {
	shares := map[common.Hash]money.Amount{}
	for _, p := range s.pacts {
		if _, registered := head.Pacts[p.ID]; !registered && p.Kind == protocol.Task {
			shares[p.Order] = shares[p.Order].Plus(p.Pay)
		}
	}
	return shares
}

// exposed reports whether the provider has a balance that the chain would take, and that frees some of an
// order's reserve although a later one keeps it. Only redeeming the later one ends that.
func (s *lease) exposed(order common.Hash) bool {
	line, _ := s.agreed.Line(order)
	serial, lowered := s.lowered[order]
	return lowered && s.onChain.Serial <= serial && serial < s.agreed.Serial && line.Reserves != protocol.ByKind{}
}

// firmReserve returns an order's reserve, unless it is exposed.
func (s *lease) firmReserve(order common.Hash) protocol.ByKind {
	if s.exposed(order) {
		return protocol.ByKind{}
	}
	return s.onChain.Reserves[order].Amounts
}

// owed returns what redeeming the newest balance would pay.
func (s *lease) owed() money.Amount {
	if !s.onChain.Takes(s.agreed.Balance) {
		return money.Amount{}
	}
	return s.onChain.OwedInAll(s.agreed.Balance)
}

// earned returns, by order, what the newest balance owes and what the unregistered pacts since are worth.
// It counts holdings up to a slot, and tasks as far as they have served.
func (s *lease) earned(head *ledger.State, through protocol.Slot) map[common.Hash]protocol.ByKind {
	byOrder := map[common.Hash]protocol.ByKind{}
	for _, line := range s.agreed.Lines {
		byOrder[line.Order] = s.onChain.Owed(s.agreed.Balance, line)
	}
	for _, p := range s.pacts {
		if _, registered := head.Pacts[p.ID]; !registered && (p.Kind == protocol.Task || p.Slot <= through) {
			earned := byOrder[p.Order]
			earned[p.Kind] = earned[p.Kind].Plus(p.Worth)
			byOrder[p.Order] = earned
		}
	}
	return byOrder
}
