package pacts

import (
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// freeEighths is how many eighths of an order's money leases leave free, for edges that have none yet.
const freeEighths = 1

// position is what two sides hold of an order's money, and what they may need.
type position struct {
	// reserve is on chain. Limit is what the provider has signed for beyond what has been paid, and
	// owed the part of it that is earned by the agreed balance.
	reserve, limit, owed protocol.ByKind
	// open is the pay of the outstanding pacts after that balance.
	open protocol.ByKind
}

func (s position) claim() protocol.ByKind { return s.limit.Max(s.reserve).Max(s.owed.Plus(s.open)) }

// room is what further pacts can have without anything more from the free budgets.
func (s position) room() protocol.ByKind { return s.claim().Minus(s.owed).Minus(s.open) }

// secured is what they can have of the reserve that is on chain, and so counted against the agent's cap already.
func (s position) secured() protocol.ByKind { return s.reserve.Minus(s.owed).Minus(s.open) }

// positions returns every edge's position in an order, and what none of them has a claim to.
func (p *Pacts) positions(head *ledger.State, order ledger.Order, records []*Record) (all map[protocol.Sides]position, free protocol.ByKind) {
	all = map[protocol.Sides]position{}
	for _, b := range p.leases.OfOrder(head, order.ID) {
		lease := head.Leases[b.Offered.Lease]
		offered, _ := b.Offered.Line(order.ID)
		agreed, _ := b.Agreed.Line(order.ID)
		all[b.Offered.Sides] = position{reserve: lease.Reserves[order.ID].Amounts,
			limit: lease.Owed(b.Offered.Balance, offered).Plus(offered.Reserves), owed: lease.Owed(b.Agreed.Balance, agreed)}
	}
	for _, r := range records {
		if sides := r.Pact.Sides(); p.outstanding(head, r) {
			s := all[sides]
			s.open[r.Pact.Kind] = s.open[r.Pact.Kind].Plus(r.Pact.Pay)
			all[sides] = s
		}
	}
	free = order.Budgets
	for _, s := range all {
		free = free.Minus(s.claim().Minus(s.reserve))
	}
	return all, free
}

// refill returns the reserves for a lease that has so much left. Each seat's part is an equal share of
// what the order has not paid, and a reserve is raised to that once it is below half of it, so that
// renewals are rare. Rent is not reserved beyond what the whole catalogue would earn.
func (p *Pacts) refill(head *ledger.State, order ledger.Order, sides protocol.Sides, left protocol.ByKind) protocol.ByKind {
	all, free := p.positions(head, order, p.store.ofOrder(order.ID))
	unearned := free
	for _, s := range all {
		unearned = unearned.Plus(s.claim().Minus(s.owed))
	}
	allowance, _ := head.Allowance(sides.Provider, sides.ProviderAgent, p.market.Slot())
	slots := uint64(order.LastSlot + leaseSlots - min(p.market.Slot(), order.LastSlot))
	for kind := range left {
		share := unearned[kind].Over(uint64(order.MaxEdges))
		if protocol.Kind(kind) == protocol.Holding {
			whole, _ := protocol.Round(order.UnroundedRent(order.Size).Times(slots))
			share = money.Min(share, whole.Plus(money.New(1)))
		}
		if left[kind].Times(2).Less(share) {
			// What its own outstanding pacts claim beyond its limit is the lease's to take as well.
			own := all[sides]
			spare := free[kind].Minus(unearned[kind].Times(freeEighths).Over(8)).Plus(own.claim()[kind].Minus(own.limit[kind]))
			more := money.Min(money.Min(share.Minus(left[kind]), spare), allowance)
			left[kind], allowance = left[kind].Plus(more), allowance.Minus(more)
		}
	}
	return left
}
