package pacts

import (
	"cmp"
	"context"
	"iter"
	"maps"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/leases"
)

// leaseSlots is how many slots a lease outlasts its last order, for the closing balance.
const leaseSlots = 4

func badBalance(format string, args ...any) error {
	return problem.New(http.StatusBadRequest, "bad-balance", format, args...)
}

// GetLeases tells an edge that the provider settles by lease.
func (p *Pacts) GetLeases(*gin.Context, protocol.Pass) (any, error) {
	if !p.market.HasLeases() {
		return nil, problem.New(http.StatusNotFound, "no-leases", "this market's contracts have no leases")
	}
	return struct{}{}, nil
}

// PostCountersignature takes a balance that the edge has signed too.
func (p *Pacts) PostCountersignature(c *gin.Context, pass protocol.Pass) (any, error) {
	var agreed protocol.Agreement
	if err := web.ReadJSON(c.Writer, c.Request, protocol.MaxBalanceBody, &agreed); err != nil {
		return nil, err
	}
	leave, err := p.enterLease(c, agreed.Sides, pass)
	if err != nil {
		return nil, err
	}
	defer leave()
	return struct{}{}, p.agree(agreed)
}

// PostBalance signs a lease's next balance: the last one that both have signed, plus the pacts since.
func (p *Pacts) PostBalance(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.BalanceRequest
	if err := web.ReadJSON(c.Writer, c.Request, protocol.MaxBalanceBody, &request); err != nil {
		return nil, err
	}
	leave, err := p.enterLease(c, request.Sides, pass)
	if err != nil {
		return nil, err
	}
	defer leave()
	if request.Last != nil && request.Last.Sides == request.Sides {
		if err := p.agree(*request.Last); err != nil {
			return nil, err
		}
	}

	// Other leases draw on the same budgets. Offers may run beside this, in the part that leases leave free.
	p.funding.Lock()
	next, err := p.nextBalance(request)
	if err == nil {
		next.ByProvider = p.signers[request.Sides.ProviderAgent].Sign(next.Balance)
		err = p.leases.Offer(next)
	}
	p.funding.Unlock()
	return next.Agreement, err
}

// enterLease gives the edge that is one of the sides its turn with their lease.
func (p *Pacts) enterLease(c *gin.Context, sides protocol.Sides, pass protocol.Pass) (leave func(), _ error) {
	if _, err := p.GetLeases(c, pass); err != nil {
		return nil, err
	}
	if _, hasKey := p.signers[sides.ProviderAgent]; !hasKey || sides.Provider != p.signer.Wallet || sides.Edge != pass.Edge {
		return nil, problem.New(http.StatusNotFound, "unknown-lease", "the lease is another edge's, or names a key that the provider does not have")
	}
	return p.leaseTurns.enter(c.Request.Context(), sides.ID(), pass.Edge)
}

func (p *Pacts) agree(a protocol.Agreement) error {
	if a.Serial <= p.leases.Get(p.market.Head(), a.Lease).Agreed.Serial {
		return nil
	}
	domain := p.market.SigningDomain()
	if err := cmp.Or(domain.CheckOffered(a), domain.Verify(a.Sides.EdgeAgent, a.Balance, a.ByEdge)); err != nil {
		return badBalance("%s", err)
	}
	return p.leases.Agree(a)
}

func (p *Pacts) nextBalance(request protocol.BalanceRequest) (next leases.Signed, _ error) {
	snapshot, id := p.market.Snapshot(), request.Sides.ID()
	head, lease := snapshot.Head, snapshot.Head.Leases[id]
	known := p.leases.Get(head, id)
	covered, opening := max(known.Agreed.Slot, lease.Covered), lease.Status == ledger.NoLease
	switch final := snapshot.Final.Leases[id]; {
	case request.Slot < covered || request.Slot >= p.market.Slot() || money.MaxTerm.Less(request.Bond) || len(request.Orders) > protocol.MaxLines:
		return next, badBalance("the balance must cover from slot %d to the last one that is over, and at most %d orders", covered, protocol.MaxLines)
	// Which pacts were registered before the lease, and so are no part of it, is settled only once its opening is final.
	case (opening || final.Status == ledger.NoLease || final.Number != lease.Number) && (request.Slot != covered || request.Closing):
		return next, problem.New(http.StatusConflict, "too-early", "the lease is not open on chain yet")
	case lease.Status == ledger.LeaseClosing || known.Agreed.Closing:
		return next, problem.New(http.StatusConflict, "lease-ended", "the lease has its closing balance")
	}

	work, err := p.workUnder(head, request.Sides, covered, request.Slot)
	if err != nil {
		return next, err
	}
	next.Sides, next.Carried = request.Sides, map[common.Hash]protocol.ByKind{}
	next.Balance = protocol.Balance{Lease: id, Number: lease.Number, Serial: max(known.Offered.Serial, lease.Serial) + 1, Slot: request.Slot,
		LastSlot: max(known.Offered.LastSlot, lease.LastSlot), Bond: request.Bond, Closing: request.Closing}
	for _, order := range ordersOf(known, lease, work, request.Orders) {
		last, _ := known.Agreed.Line(order)
		offered, _ := known.Offered.Line(order)
		reserve, terms := lease.Reserves[order], head.Orders[order]
		line, carried := protocol.Line{Order: order, Totals: last.Totals.Max(reserve.Counted).Plus(reserve.PaidOut(covered, request.Slot))}, protocol.ByKind{}
		for kind, earned := range work[order].earned.Plus(known.Agreed.Carried[order]) {
			whole, rest := protocol.Round(earned)
			line.Totals[kind], carried[kind] = line.Totals[kind].Plus(whole), rest
		}
		if work[order].goesOn && !request.Closing {
			line.Reserves = offered.Limit().Minus(line.Totals)
			// In its last slot an order has all its pacts, and raising a reserve would only have the edge redeem once more.
			if lease.Status <= ledger.LeaseOpen && (p.market.Slot() < terms.LastSlot || offered.Limit() == protocol.ByKind{}) {
				line.Reserves = p.refill(head, terms, request.Sides, line.Reserves)
			}
			next.LastSlot = max(next.LastSlot, terms.LastSlot+leaseSlots)
		}
		// The line of an order that has ended is left out once the chain has nothing more to do for it.
		if terms.LastSlot > covered || !reserve.Counted.Covers(line.Totals) || reserve.Amounts != (protocol.ByKind{}) {
			next.Lines, next.Carried[order] = append(next.Lines, line), carried
		}
	}
	next.LastSlot = min(next.LastSlot, p.market.At(p.market.Now().Add(protocol.LongestTerm)))
	if opening && len(next.Lines) == 0 || len(next.Lines) > protocol.MaxLines {
		return next, badBalance("a lease is for 1 to %d orders in which the edge has pacts", protocol.MaxLines)
	}
	return next, nil
}

// orderWork is what one edge has done for an order since the last balance.
type orderWork struct {
	// earned is unrounded.
	earned protocol.ByKind
	// goesOn is whether the edge has committed to pacts after those.
	goesOn bool
}

// workUnder adds up, by order, the pacts of two sides after one slot and up to another. It fails
// while one of them could still be rolled back, since the balance would excuse it.
func (p *Pacts) workUnder(head *ledger.State, sides protocol.Sides, after, through protocol.Slot) (map[common.Hash]orderWork, error) {
	all := map[common.Hash]orderWork{}
	for _, records := range p.store.eachOrder() {
		for r := range payable(head, records, sides) {
			if r.Pact.Slot <= after {
				continue
			}
			work := all[r.Pact.Order]
			switch _, registered := head.Pacts[r.ID]; {
			case r.Pact.Slot > through:
				work.goesOn = true
			case r.State() == Approved:
				work.earned[r.Pact.Kind] = work.earned[r.Pact.Kind].Plus(r.earned(head.Orders[r.Pact.Order].Terms))
			case registered || r.State() != Committed || r.Pact.Kind == protocol.Holding:
				return nil, problem.New(http.StatusConflict, "pact-open", "the %s of order %s for slot %d is neither approved nor closed", r.Pact.Kind, r.Pact.Order, r.Pact.Slot)
			}
			all[r.Pact.Order] = work
		}
	}
	return all, nil
}

// payable yields those of an order's records that a balance of two sides would have to account for. As
// in the contracts, that is one pact of each kind for a slot, and none that an escrow has dealt with.
func payable(head *ledger.State, records []*Record, sides protocol.Sides) iter.Seq[*Record] {
	type place struct {
		kind protocol.Kind
		slot protocol.Slot
	}
	chosen := map[place]*Record{}
	for _, r := range records {
		if r.Pact.Edge != sides.Edge || head.IsCancelled(r.ID) {
			continue
		}
		at := place{r.Pact.Kind, r.Pact.Slot}
		if _, registered := head.Pacts[r.ID]; registered || r.Committed() && chosen[at] == nil {
			chosen[at] = r
		}
	}
	maps.DeleteFunc(chosen, func(_ place, r *Record) bool {
		onChain, registered := head.Pacts[r.ID]
		return r.Pact.Sides() != sides || registered && (!onChain.Leased || onChain.Closed())
	})
	return maps.Values(chosen)
}

// earned returns what an approved pact is worth.
func (r *Record) earned(terms protocol.Terms) protocol.Unrounded {
	if r.Pact.Kind == protocol.Holding {
		return terms.UnroundedRent(r.Pact.Size)
	}
	return terms.UnroundedFee(r.Receipted.Bytes, r.Receipted.Requests, r.Receipted.Late, r.Pact.Pay)
}

// ordersOf returns, in rising order, the orders that may need a line.
func ordersOf(known leases.Balances, lease ledger.Lease, work map[common.Hash]orderWork, wanted []common.Hash) (ids []common.Hash) {
	ids = slices.Collect(maps.Keys(lease.Reserves))
	for _, line := range known.Offered.Lines {
		ids = append(ids, line.Order)
	}
	for id, w := range work {
		if w.earned != (protocol.ByKind{}) {
			ids = append(ids, id)
		}
	}
	for _, id := range wanted {
		if work[id].goesOn {
			ids = append(ids, id)
		}
	}
	slices.SortFunc(ids, common.Hash.Cmp)
	return slices.Compact(ids)
}

// covered reports whether a balance that both sides have signed, or one that the chain has, includes a pact.
func (p *Pacts) covered(head *ledger.State, pact protocol.Pact) bool {
	if len(head.Leases) == 0 {
		return false
	}
	id := pact.Sides().ID()
	return pact.Slot <= max(head.Leases[id].Covered, p.leases.Get(head, id).Agreed.Slot)
}

// pruneLeases forgets the balances of the leases that are finished.
func (p *Pacts) pruneLeases(ctx context.Context) error {
	for _, id := range p.leases.Finished() {
		leave, err := p.leaseTurns.enter(ctx, id, ourselves)
		if err != nil {
			return err
		}
		err = p.leases.Forget(id)
		if leave(); err != nil {
			return err
		}
	}
	return nil
}
