package leases

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// bondedPacts is how many of one order's deposits the bond is for: a holding and a task in each of three slots.
const bondedPacts = 6

// Schedule asks providers for the balances that are due.
func (l *Leases) Schedule(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	snapshot, asked := l.market.Snapshot(), map[common.Address]bool{}
	for _, s := range l.all(snapshot.Head) {
		if _, due := l.next(snapshot, s); due {
			asked[s.sides.Provider] = true
			jobs.StartFor(ctx, s.sides.Provider, s.id, func(ctx context.Context) error {
				err := l.negotiate(ctx, s.id)
				l.providers.noteOwing(s.sides.Provider, err != nil)
				return err
			})
		}
	}
	l.providers.forgiveAllBut(asked)
	return nil
}

// next returns the request for a lease's next balance, and whether one is due.
func (l *Leases) next(snapshot *chain.Snapshot, s *lease) (request protocol.BalanceRequest, due bool) {
	head, final, covered := snapshot.Head, snapshot.Final.Leases[s.id], max(s.agreed.Slot, s.onChain.Covered)
	request = protocol.BalanceRequest{Sides: s.sides, Slot: covered}
	if s.agreed.Serial > 0 {
		request.Last = &s.agreed
	}
	switch _, canSign := l.keys.Of(s.sides.EdgeAgent); {
	case !canSign || s.agreed.Closing || s.onChain.Status == ledger.LeaseClosing:
		return request, false
	case s.onChain.Status == ledger.NoLease:
		request.Orders = l.unreserved(head, s)
		due = s.sides.EdgeAgent == l.keys.Current.Agent && len(request.Orders) > 0 && l.market.Online() && l.worthReserving(head, s, request.Orders, openingGas+closingGas)
	// Once a lease has expired, a balance could be too late as soon as it is signed.
	case final.Status == ledger.NoLease || final.Number != s.onChain.Number || s.onChain.Expired(l.market.Schedule, l.market.Now().Add(l.market.Window()/2)):
		return request, false
	default:
		if request.Slot, request.Closing = l.coverable(s, covered), l.finished(s); s.onChain.Status == ledger.LeaseOpen {
			request.Orders = l.unreserved(head, s)
		} else if !slices.ContainsFunc(s.pacts, func(p pacts.Pact) bool { return request.Slot < p.Slot && p.Slot <= s.onChain.LastSlot }) {
			// A closing balance frees the reserves, so a lease that was ended gets one only when it covers all that they secure.
			request.Closing = true
		}
		due = request.Slot > covered || request.Closing || len(request.Orders) > 0 && l.worthReserving(head, s, request.Orders, redeemGas)
	}
	if !request.Closing {
		request.Bond = l.bond(head, s, request.Orders)
	}
	return request, due
}

// coverable returns the last slot up to which none of a lease's pacts is still pending, or else covered.
func (l *Leases) coverable(s *lease, covered protocol.Slot) protocol.Slot {
	last, before := covered, l.market.Slot()-1
	if l.finished(s) {
		before++
	}
	for _, p := range s.pacts {
		if p.Pending() {
			before = min(before, p.Slot)
		}
	}
	for _, p := range s.pacts {
		if p.Slot < before {
			last = max(last, p.Slot)
		}
	}
	return last
}

// unreserved returns the orders that the edge works for with no reserve, and has not asked one for in this slot.
func (l *Leases) unreserved(head *ledger.State, s *lease) (ids []common.Hash) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for _, p := range s.pacts {
		line, _ := s.agreed.Line(p.Order)
		_, registered := head.Pacts[p.ID]
		_, asked := l.asked[[2]common.Hash{s.id, p.Order}]
		// A task that has served nothing is not worth a line's gas.
		if earns := p.Kind == protocol.Holding || !p.Worth.IsZero() || l.gas.Free(); earns && !registered && !asked && line.Reserves == (protocol.ByKind{}) {
			ids = append(ids, p.Order)
		}
	}
	slices.SortFunc(ids, common.Hash.Cmp)
	return slices.Compact(ids)
}

// bond returns what the edge offers to lock. It leaves half of the free balance for other leases.
func (l *Leases) bond(head *ledger.State, s *lease, more []common.Hash) money.Amount {
	var wanted money.Amount
	seen := map[common.Hash]bool{}
	for _, p := range s.pacts {
		if _, lined := s.agreed.Line(p.Order); !seen[p.Order] && (lined || slices.Contains(more, p.Order)) {
			seen[p.Order], wanted = true, wanted.Plus(p.Deposit.Times(bondedPacts))
		}
	}
	return money.Min(money.Min(wanted, s.onChain.Bond.Plus(head.Accounts[l.keys.Current.Wallet].Balance.Over(2))), money.MaxTerm)
}

// negotiate has the provider sign the next balance, and signs it too if it leaves nothing out.
func (l *Leases) negotiate(ctx context.Context, id common.Hash) error {
	snapshot := l.market.Snapshot()
	all := l.all(snapshot.Head)
	i := slices.IndexFunc(all, func(s *lease) bool { return s.id == id })
	if i < 0 {
		return nil
	}
	s := all[i]
	request, due := l.next(snapshot, s)
	if !due {
		return nil
	}
	var a protocol.Agreement
	if err := l.peers.Post(ctx, ledger.Provider, s.sides.Provider, protocol.BalancesRoute, request, &a); err != nil {
		return err
	}
	if err := l.check(snapshot.Head, s, request, a); err != nil {
		return fmt.Errorf("the provider's balance is refused: %w", err)
	}
	added, strays := l.newLines(snapshot.Head, s, a.Balance)
	if err := l.checkStrays(s.sides.Provider, strays); err != nil {
		return fmt.Errorf("the provider's balance is refused: %w", err)
	}
	signer, _ := l.keys.Of(s.sides.EdgeAgent)
	a.ByEdge = signer.Sign(a.Balance)
	if err := l.keep(s, a); err != nil {
		return err
	}
	l.noteAgreed(s, request, added, strays)
	// The next request carries the balance too, so nothing depends on this.
	return l.peers.Post(ctx, ledger.Provider, s.sides.Provider, protocol.CountersignaturesRoute, a, nil)
}

// noteAgreed remembers what a new balance was asked for, and what it costs and earns.
func (l *Leases) noteAgreed(s *lease, request protocol.BalanceRequest, added, strays int) {
	var earned money.Amount
	cost := l.lineCost().Times(uint64(added))
	if s.agreed.Serial == 0 {
		cost = cost.Plus(l.gas.Cost(openingGas + closingGas))
	}
	for _, p := range s.pacts {
		if s.agreed.Slot < p.Slot && p.Slot <= request.Slot && !p.Approval.IsZero() {
			earned = earned.Plus(p.Worth)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.unearnedGas[s.sides.Provider] = l.unearnedGas[s.sides.Provider].Plus(cost).Minus(earned)
	l.strays[s.sides.Provider] += strays
	for _, order := range request.Orders {
		l.asked[[2]common.Hash{s.id, order}] = l.market.Slot()
	}
}

// check accepts a balance that the contract would take, that pays for every pact it covers, and that
// takes away no reserve that is in use.
func (l *Leases) check(head *ledger.State, s *lease, request protocol.BalanceRequest, a protocol.Agreement) error {
	if err := cmp.Or(l.market.SigningDomain().CheckOffered(a), checkLines(head, s, a.Balance)); err != nil {
		return err
	}
	_, providerSigns := head.Allowance(s.sides.Provider, s.sides.ProviderAgent, a.Slot)
	_, edgeSigns := head.Allowance(s.sides.Edge, s.sides.EdgeAgent, a.Slot)
	switch {
	case a.Sides != s.sides || a.Slot != request.Slot || a.Bond != request.Bond || a.Closing != request.Closing:
		return errors.New("it is not the one that was asked for")
	case a.Number != s.onChain.Number || a.Serial <= max(s.agreed.Serial, s.onChain.Serial):
		return errors.New("it is not newer than the last")
	case a.LastSlot < max(s.agreed.LastSlot, s.onChain.LastSlot) || a.LastSlot > l.market.At(l.market.Now().Add(protocol.LongestTerm+time.Hour)) ||
		!a.Closing && a.LastSlot < l.market.Slot():
		return fmt.Errorf("its last slot, %d, is too early or too late", a.LastSlot)
	case !providerSigns || !edgeSigns:
		return errors.New("one of its keys may no longer sign")
	}

	covered := max(s.agreed.Slot, s.onChain.Covered)
	due, inUse := map[common.Hash]protocol.ByKind{}, map[common.Hash]bool{}
	for _, line := range s.agreed.Lines {
		due[line.Order] = line.Totals
	}
	for order, reserve := range s.onChain.Reserves {
		due[order] = due[order].Max(reserve.Counted).Plus(reserve.PaidOut(covered, a.Slot))
	}
	for _, p := range s.pacts {
		// What an escrow has paid is among the payouts.
		if total := due[p.Order]; covered < p.Slot && p.Slot <= a.Slot && !p.Approval.IsZero() && !head.Pacts[p.ID].Closed() {
			total[p.Kind] = total[p.Kind].Plus(p.Worth)
			due[p.Order] = total
		}
		inUse[p.Order] = inUse[p.Order] || p.Slot > a.Slot && p.State != pacts.Committed && p.State != pacts.Closed && !a.Closing
	}
	for order, least := range due {
		reserve := s.onChain.Reserves[order]
		line, listed := a.Line(order)
		last, _ := s.agreed.Line(order)
		if !listed && reserve.Amounts == (protocol.ByKind{}) {
			line.Totals = reserve.Counted
		} else if !listed {
			return fmt.Errorf("it leaves out order %s", order)
		}
		if !line.Totals.Covers(least) {
			return fmt.Errorf("it has %s for order %s, and the edge has earned %s", l.market.Unit().Exact(line.Totals.Sum()), order, l.market.Unit().Exact(least.Sum()))
		}
		if inUse[order] && !line.Limit().Covers(last.Limit()) {
			return fmt.Errorf("it takes away from the reserve of order %s", order)
		}
	}
	return nil
}
