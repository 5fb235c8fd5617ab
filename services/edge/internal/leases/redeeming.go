package leases

import (
	"context"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// About what a lease's transactions take on anvil.
const (
	openingGas = 260_000
	redeemGas  = 170_000
	closingGas = 150_000
	// lineGas is for each order in a transaction that opens or renews a lease, and closingLineGas in the one that closes it.
	lineGas        = 38_000
	closingLineGas = 18_000
)

// gasShare is how many times its gas a balance must pay to be redeemed for that reason alone.
// Anybody can send the first part of a balance, so the rest must pay begunGasShare times.
const (
	gasShare      = 100
	begunGasShare = 10
)

// lowQuarters is how many quarters of a reserve are earned when it is low. The one for fees is renewed
// sooner, since beyond half a provider gives tasks more pay than it can secure.
var lowQuarters = [...]uint64{protocol.Holding: 3, protocol.Task: 2}

// Calls redeems the balances that are worth it or cannot wait, dismisses the pacts that they cover,
// and closes the leases that have expired.
func (l *Leases) Calls(ctx context.Context, head *ledger.State) (calls []chain.Call) {
	build := l.market.Leases()
	for _, s := range l.all(head) {
		covers := false
		for _, pact := range head.OpenUnder(s.onChain) {
			if pact.Slot <= s.onChain.Covered {
				calls = append(calls, build.Dismiss(pact.Pact))
			} else if _, inBook := l.book.Get(pact.Hash()); !inBook && pact.Slot <= s.agreed.Slot {
				// The provider has registered a pact that the edge can no longer prove.
				covers = true
			}
		}
		first, pending := s.onChain.Unredeemed(s.agreed.Balance)
		pending = pending && s.agreed.Serial > 0 && (covers || l.due(head, s))
		if from, worthIt := l.short(head, s); worthIt && (!pending || from < first) {
			first, pending = from, true
		}
		switch {
		case pending:
			calls = append(calls, build.RedeemFrom(ctx, l.chain, s.agreed, first))
		case s.onChain.Expired(l.market.Schedule, l.market.Now()) && (s.onChain.OpenPacts == 0 || !s.onChain.Bond.IsZero()):
			calls = append(calls, build.Close(s.onChain))
		}
	}
	return calls
}

// short returns the first line that was redeemed and not paid in full, if the reserves now have enough to make another try pay.
func (l *Leases) short(head *ledger.State, s *lease) (first int, worthIt bool) {
	if s.agreed.Serial != s.onChain.Serial || s.onChain.Status == ledger.NoLease {
		return 0, false
	}
	var sum money.Amount
	pay := l.payer(head, s)
	for i, line := range s.agreed.Lines {
		if s.onChain.Reserves[line.Order].Serial != s.agreed.Serial {
			continue
		}
		if sum.IsZero() {
			first = i
		}
		sum = sum.Plus(pay(line.Order, s.onChain.Owed(s.agreed.Balance, line)))
	}
	return first, l.cost(s).Less(sum)
}

// payer returns a function that tells, order by order, how much of what is owed the contracts would pay
// now. A provider can sign for any total, so only this is worth gas.
func (l *Leases) payer(head *ledger.State, s *lease) func(order common.Hash, owed protocol.ByKind) money.Amount {
	allowance, _ := head.Allowance(s.sides.Provider, s.sides.ProviderAgent, l.market.Slot())
	if l.revokedForGood(head, s) {
		allowance = money.Amount{}
	}
	return func(order common.Hash, owed protocol.ByKind) money.Amount {
		reserved := owed.Min(s.onChain.Reserves[order].Amounts)
		if head.Orders[order].Provider != s.sides.Provider {
			return reserved.Sum()
		}
		taken := money.Min(owed.Minus(reserved).Min(head.Orders[order].Budgets).Sum(), allowance)
		allowance = allowance.Minus(taken)
		return reserved.Sum().Plus(taken)
	}
}

// payable returns what redeeming the newest balance would pay now.
func (l *Leases) payable(head *ledger.State, s *lease) (sum money.Amount) {
	pay := l.payer(head, s)
	for _, line := range s.agreed.Lines {
		sum = sum.Plus(pay(line.Order, s.onChain.Owed(s.agreed.Balance, line)))
	}
	return sum
}

// revokedForGood reports whether the provider's key can no longer take anything from budgets.
func (l *Leases) revokedForGood(head *ledger.State, s *lease) bool {
	agent, _ := head.Agent(s.sides.Provider, s.sides.ProviderAgent)
	return agent.Revoked && l.market.Now().After(l.market.RegistrationDeadline(agent.LastSlot))
}

func (l *Leases) cost(s *lease) money.Amount {
	return l.gas.Cost(redeemGas + lineGas*uint64(len(s.agreed.Lines)))
}

// due reports whether to redeem a balance that the chain has not seen, or not all of.
func (l *Leases) due(head *ledger.State, s *lease) bool {
	payable, cost, now, share := l.payable(head, s), l.cost(s), l.market.Now(), uint64(gasShare)
	if s.agreed.Serial == s.onChain.Serial {
		share = begunGasShare
	}
	switch {
	case s.onChain.Status == ledger.NoLease:
		return !l.orders.Draining() || len(s.pacts) > 0
	case s.agreed.Closing:
		return true
	// After a lease's last slot, the window for showing a balance is running. One that was ended waits a little for its closing balance.
	case s.onChain.Status == ledger.LeaseEnding && now.After(l.market.WorkEnd(s.onChain.LastSlot).Add(l.market.Length()/2)),
		s.onChain.Status != ledger.LeaseEnding && s.onChain.LastSlot <= l.market.Slot():
		return !s.owed().IsZero() || s.agreed.LastSlot > s.onChain.LastSlot && s.onChain.Status == ledger.LeaseOpen
	case !payable.IsZero() && (l.gas.Free() || !cost.IsZero() && !payable.Less(cost.Times(share))),
		!payable.IsZero() && l.unsettled.Limit().Less(l.unsettled.Of(s.sides.Provider).Plus(payable).Minus(s.owed()).Times(2)):
		return true
	}

	var unreserved []common.Hash
	var atStake money.Amount
	low, pay := false, l.payer(head, s)
	for order, earned := range s.earned(head, l.market.Slot()) {
		reserve := s.onChain.Reserves[order]
		line, _ := s.agreed.Line(order)
		raised := line.Limit().Minus(reserve.Counted.Plus(reserve.Amounts))
		atStake = atStake.Plus(pay(order, earned))
		if reserve.Amounts == (protocol.ByKind{}) && line.Reserves != (protocol.ByKind{}) && !head.Orders[order].Budgets.Sum().IsZero() && reserve.Serial == 0 || s.exposed(order) {
			unreserved = append(unreserved, order)
		}
		for kind := range raised {
			low = low || !raised[kind].IsZero() && !head.Orders[order].Budgets[kind].IsZero() && reserve.Amounts[kind].Times(lowQuarters[kind]).Less(earned[kind].Times(4))
		}
		// What no reserve holds is lost when its order is swept.
		low = low || !reserve.Amounts.Covers(s.onChain.Owed(s.agreed.Balance, line)) && now.After(l.market.WorkEnd(head.Orders[order].LastSlot))
	}
	return low && !payable.IsZero() && cost.Times(2).Less(atStake) || len(unreserved) > 0 && l.worthReserving(head, s, unreserved, redeemGas)
}

// worthReserving reports whether the work for some orders is worth a transaction that secures it, of so
// much gas beside their lines'. A holding counts for the rest of its order, but only once its slot has
// begun, so that the orders of one slot share one transaction. A provider that keeps ending its leases
// before they have paid for their gas gets the next one only for work that is done.
func (l *Leases) worthReserving(head *ledger.State, s *lease, ids []common.Hash, gas uint64) bool {
	if l.gas.Free() {
		return true
	}
	now, counted := l.market.Slot(), map[common.Hash]bool{}
	l.mu.Lock()
	ahead := s.onChain.Status != ledger.NoLease || l.unearnedGas[s.sides.Provider].Less(l.gas.Cost(openingGas+closingGas).Plus(l.lineCost().Times(uint64(len(ids)))).Times(2))
	l.mu.Unlock()
	var worth money.Amount
	for _, p := range s.pacts {
		if _, registered := head.Pacts[p.ID]; registered || p.Kind == protocol.Holding && p.Slot > now || !slices.Contains(ids, p.Order) {
			continue
		}
		if worth = worth.Plus(p.Worth); ahead && p.Kind == protocol.Holding && !counted[p.Order] && !l.orders.Draining() {
			rent, _ := protocol.Round(p.Terms.UnroundedRent(p.Size).Times(uint64(max(head.Orders[p.Order].LastSlot, now) - now)))
			counted[p.Order], worth = true, worth.Plus(rent)
		}
	}
	pay := l.payer(head, s)
	for _, id := range ids {
		line, _ := s.agreed.Line(id)
		worth = worth.Plus(pay(id, s.onChain.Owed(s.agreed.Balance, line)))
	}
	return l.gas.Known() && l.gas.Cost(gas+(lineGas+closingLineGas)*uint64(len(ids))).Less(worth)
}
