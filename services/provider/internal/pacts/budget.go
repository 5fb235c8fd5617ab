package pacts

import (
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// tasksInFlight is how many slots' tasks of one edge are unsettled at once while they are in use.
const tasksInFlight = 4

// outstanding reports whether a pact can still take its pay out of a budget that the chain shows as
// free. That is so of every signed pact until its registration deadline, even one that was declined
// or served nothing: the edge needs nobody's leave to register it, and the contracts lock all its pay.
// A balance ends that, since the provider can redeem it and dismiss the pact.
func (p *Pacts) outstanding(head *ledger.State, r *Record) bool {
	_, registered := head.Pacts[r.ID]
	return !registered && !head.Block.Reached(p.market.RegistrationDeadline(r.Pact.Slot)) && !p.covered(head, r.Pact)
}

// fund sets a new pact's pay, and reserves that under the agent's cap. Records are the order's.
func (p *Pacts) fund(head *ledger.State, order ledger.Order, pact *protocol.Pact, records []*Record) error {
	allowance, allowed := head.Allowance(pact.Provider, pact.ProviderAgent, pact.Slot)
	if !allowed {
		return problem.New(http.StatusConflict, "agent-revoked", "the provider's key may not sign for slot %d", pact.Slot)
	}
	all, free := p.positions(head, order, records)
	own, kind := all[pact.Sides()], pact.Kind
	budget, waiting, inUse := free[kind].Plus(own.room()[kind]), uint64(0), false
	for _, r := range records {
		if r.Pact.Kind == pact.Kind && p.outstanding(head, r) {
			waiting++
		}
		inUse = inUse || r.Granted && r.Pact.Edge == pact.Edge && r.Pact.Slot+tasksInFlight > pact.Slot
	}
	// A task gets a fraction of what is left, so shares shrink before they run out. An idle task stays
	// reserved for a whole window, so once many have piled up, an edge without terminals gets less.
	shares, orderCount := tasksInFlight*uint64(order.MaxEdges), uint64(max(p.store.orderCount(), 1))
	if waiting >= shares && !inUse {
		shares = uint64(order.MaxEdges) * (tasksInFlight + uint64(p.market.Window()/p.market.Length()))
	}
	// Under a lease a task gets a fraction of the reserve, so that its pay is secured. But a reserve
	// that waits for its renewal must not turn viewers away while the order has money.
	if pact.Pay = order.Rent(pact.Size); kind == protocol.Task {
		pact.Pay = money.Min(own.limit.Minus(own.owed)[kind].Over(tasksInFlight), own.room()[kind])
	}

	p.reserved.mu.Lock()
	defer p.reserved.mu.Unlock()
	allowance = allowance.Minus(p.reserved.total)
	share := money.Min(budget, allowance.Over(orderCount)).Over(shares)
	starved := kind == protocol.Task && (pact.Pay.IsZero() || pact.Pay.Times(2).Less(share))
	if !starved && !pact.Pay.IsZero() && !own.secured()[kind].Less(pact.Pay) {
		return nil
	}
	if starved || kind == protocol.Task && allowance.Less(pact.Pay) {
		pact.Pay = share
	}
	if available := money.Min(budget, allowance); available.Less(pact.Pay) {
		return problem.New(http.StatusConflict, "budget-exhausted", "the order's budget and the provider's cap leave %s, and the holding costs %s", p.market.Format(available), p.market.Format(pact.Pay))
	}
	p.reserved.setLocked(pact.Hash(), pact.Pay)
	return nil
}

// reviewReserved brings the reservations up to date with a state of the chain.
func (p *Pacts) reviewReserved(head *ledger.State) {
	for _, records := range p.store.eachOrder() {
		p.reserved.mu.Lock()
		for _, r := range records {
			var amount money.Amount
			// A reserve on chain counts against the cap already.
			if r.Pact.ProviderAgent == p.signer.Agent && p.outstanding(head, r) && !reserveHolds(head, r.Pact) {
				amount = r.Pact.Pay
			}
			p.reserved.setLocked(r.ID, amount)
		}
		p.reserved.mu.Unlock()
	}
}

func reserveHolds(head *ledger.State, pact protocol.Pact) bool {
	return len(head.Leases) > 0 && !head.Leases[pact.Sides().ID()].Reserves[pact.Order].Amounts[pact.Kind].Less(pact.Pay)
}

// reservations is the pay of the outstanding pacts that the present agent key has signed, in all
// orders. It counts against the key's cap. A pact that has reached the chain is counted twice until
// the next review, which errs on the safe side.
type reservations struct {
	mu     sync.Mutex
	byPact map[common.Hash]money.Amount
	total  money.Amount
}

func (rs *reservations) setLocked(id common.Hash, amount money.Amount) {
	before := rs.byPact[id]
	if before == amount {
		return
	}
	if rs.total, rs.byPact[id] = rs.total.Minus(before).Plus(amount), amount; amount.IsZero() {
		delete(rs.byPact, id)
	}
}

func (rs *reservations) release(id common.Hash) {
	rs.mu.Lock()
	defer rs.mu.Unlock()
	rs.setLocked(id, money.Amount{})
}
