package ledger

import (
	"maps"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// LeaseStatus is numbered as in the contract.
type LeaseStatus uint8

// The statuses. A lease is Ending when one side has ended it, and Closing when both have.
const (
	NoLease LeaseStatus = iota
	LeaseOpen
	LeaseEnding
	LeaseClosing
)

// Lease is what the chain has of the lease of two sides. Number and Covered outlive it.
type Lease struct {
	protocol.Sides
	Status LeaseStatus `json:"status"`
	Number uint32      `json:"number"`
	// Serial is that of the last balance, and no pact up to Covered can be paid or rolled back any more.
	Serial    uint32        `json:"serial"`
	Covered   protocol.Slot `json:"covered"`
	LastSlot  protocol.Slot `json:"last_slot"`
	Bond      money.Amount  `json:"bond"`
	OpenPacts uint32        `json:"open_pacts"`
	// Reserves is by order. It is replaced, never changed.
	Reserves map[common.Hash]Reserve `json:"reserves,omitempty"`
}

// Reserve is what a lease holds of one order.
type Reserve struct {
	Amounts protocol.ByKind `json:"amounts"`
	// Counted is how much of the balances' totals has been paid.
	Counted protocol.ByKind `json:"counted"`
	// Payouts lists what escrows have paid under the lease, until a redeemed balance has counted it.
	Payouts []Payout `json:"payouts,omitempty"`
	// Serial is the lease's when the reserve last changed, and Tx is what changed it.
	Serial uint32      `json:"serial"`
	Tx     common.Hash `json:"tx"`
}

// Payout is what an escrow paid for a pact.
type Payout struct {
	Slot   protocol.Slot `json:"slot"`
	Kind   protocol.Kind `json:"kind"`
	Amount money.Amount  `json:"amount"`
}

// PaidOut adds up the payouts for the slots after one and up to another.
func (r Reserve) PaidOut(after, through protocol.Slot) (sum protocol.ByKind) {
	for _, p := range r.Payouts {
		if after < p.Slot && p.Slot <= through {
			sum[p.Kind] = sum[p.Kind].Plus(p.Amount)
		}
	}
	return sum
}

// Owed returns what redeeming a line of a balance for this lease would pay, if the money is there.
func (l Lease) Owed(b protocol.Balance, line protocol.Line) protocol.ByKind {
	reserve := l.Reserves[line.Order]
	return line.Totals.Minus(reserve.Counted).Minus(reserve.PaidOut(0, b.Slot))
}

// OwedInAll adds up Owed over a balance's lines.
func (l Lease) OwedInAll(b protocol.Balance) (sum money.Amount) {
	for _, line := range b.Lines {
		sum = sum.Plus(l.Owed(b, line).Sum())
	}
	return sum
}

// Takes reports whether the contract would take a balance: it is for this lease, and not older than the last.
func (l Lease) Takes(b protocol.Balance) bool {
	return b.Number == l.Number && (b.Serial == l.Serial || b.Serial > l.Serial && l.Status != LeaseClosing)
}

// Unredeemed returns the first of a balance's lines that the chain has not seen, and whether anything
// of the balance is still to be sent. A closing balance is sent for as long as that frees a reserve or deletes the lease.
func (l Lease) Unredeemed(b protocol.Balance) (first int, pending bool) {
	if !l.Takes(b) || b.Serial > l.Serial {
		return 0, l.Takes(b)
	}
	if first = slices.IndexFunc(b.Lines, func(line protocol.Line) bool { return l.Reserves[line.Order].Serial != b.Serial }); first >= 0 {
		return first, true
	}
	if !b.Closing || l.OpenPacts > 0 {
		return 0, false
	}
	if first = slices.IndexFunc(b.Lines, func(line protocol.Line) bool { return l.Reserves[line.Order].Amounts != protocol.ByKind{} }); first >= 0 {
		return first, true
	}
	// Only the part with the last line deletes the lease. A reserve that has no line waits for its expiry.
	return max(len(b.Lines)-1, 0), len(l.Held()) == 0
}

// Expired reports whether a lease has passed the moment from which anyone can close it.
func (l Lease) Expired(schedule protocol.Schedule, now time.Time) bool {
	return l.Status != NoLease && now.After(schedule.RegistrationDeadline(l.LastSlot))
}

// Held returns the orders that the lease still has a reserve of.
func (l Lease) Held() (orders []common.Hash) {
	for order, reserve := range l.Reserves {
		if reserve.Amounts != (protocol.ByKind{}) {
			orders = append(orders, order)
		}
	}
	slices.SortFunc(orders, common.Hash.Cmp)
	return orders
}

// OpenUnder returns the pacts that were registered under a lease and are not closed.
func (s *State) OpenUnder(lease Lease) (open []Pact) {
	if lease.OpenPacts == 0 {
		return nil
	}
	for _, p := range s.Pacts {
		if p.Leased && !p.Closed() && p.Sides() == lease.Sides {
			open = append(open, p)
		}
	}
	return open
}

func (s *State) changeLease(e *bindings.LeasesLeaseChanged) {
	before := s.Leases[e.Id]
	l := Lease{Sides: protocol.Sides(e.Sides), Status: LeaseStatus(e.Lease.Status), Number: e.Lease.Number, Serial: e.Lease.Serial,
		Covered: protocol.Slot(e.Lease.Covered.Uint64()), LastSlot: protocol.Slot(e.Lease.LastSlot.Uint64()),
		Bond: money.FromBig(e.Lease.Bond), OpenPacts: e.Lease.OpenPacts}
	switch key := protocol.ReserveKey(e.Id, before.Number); {
	case l.Status == NoLease:
		remove(s, &s.LeaseIDs, key)
	case before.Status == NoLease:
		put(s, &s.LeaseIDs, key, e.Id)
	default:
		l.Reserves = before.Reserves
	}
	put(s, &s.Leases, e.Id, l)
	if l.Bond != before.Bond {
		s.account(l.Edge, func(a *Account) { a.Balance = a.Balance.Plus(before.Bond).Minus(l.Bond) })
		edit(s, &s.Agents, pairKey(l.Edge, l.EdgeAgent), func(a *Agent) { a.Spent = a.Spent.Plus(l.Bond).Minus(before.Bond) })
	}
}

func (s *State) changeReserve(e *bindings.ReservesReserveChanged) {
	id := s.LeaseIDs[e.Key]
	l, paid := s.Leases[id], Halves(e.Paid)
	before := l.Reserves[e.Order]
	after := Reserve{Amounts: Halves(e.Reserve), Counted: Halves(e.Counted), Payouts: before.Payouts, Serial: l.Serial, Tx: e.Raw.TxHash}
	if after.Counted != before.Counted.Plus(paid) {
		after.Payouts = slices.DeleteFunc(slices.Clone(after.Payouts), func(p Payout) bool { return p.Slot <= l.Covered })
	}
	s.setReserve(id, e.Order, after)

	used := after.Amounts.Plus(paid)
	edit(s, &s.Orders, e.Order, func(o *Order) {
		if o.Reserved, o.Paid = o.Reserved.Plus(after.Amounts).Minus(before.Amounts), o.Paid.Plus(paid); e.Exchanged {
			o.Budgets = o.Budgets.Plus(before.Amounts).Minus(used)
		}
	})
	if !e.Exchanged {
		s.credit(l.Provider, before.Amounts.Minus(used).Sum())
	}
	edit(s, &s.Agents, pairKey(l.Provider, l.ProviderAgent), func(a *Agent) { a.Spent = a.Spent.Plus(used.Sum()).Minus(before.Amounts.Sum()) })
	if paid != (protocol.ByKind{}) {
		s.account(l.Edge, func(a *Account) {
			a.Balance, a.Rent, a.DeliveryFees = a.Balance.Plus(paid.Sum()), a.Rent.Plus(paid[protocol.Holding]), a.DeliveryFees.Plus(paid[protocol.Task])
		})
	}
}

// notePayout keeps what an escrow has paid for a pact under a lease, as the contract does.
func (s *State) notePayout(p Pact) {
	if id := p.Sides().ID(); p.Leased && !p.Paid.IsZero() {
		reserve := s.Leases[id].Reserves[p.Order]
		reserve.Payouts = append(slices.Clip(reserve.Payouts), Payout{p.Slot, p.Kind, p.Paid})
		s.setReserve(id, p.Order, reserve)
	}
}

func (s *State) setReserve(id, order common.Hash, reserve Reserve) {
	edit(s, &s.Leases, id, func(l *Lease) {
		reserves := make(map[common.Hash]Reserve, len(l.Reserves)+1)
		maps.Copy(reserves, l.Reserves)
		reserves[order], l.Reserves = reserve, reserves
	})
}

// Halves splits a word in which the contracts have packed an amount for holdings and one for tasks.
func Halves(pair *big.Int) protocol.ByKind {
	word := common.BigToHash(pair)
	return protocol.ByKind{money.FromBig(new(big.Int).SetBytes(word[:16])), money.FromBig(new(big.Int).SetBytes(word[16:]))}
}

// IsCancelled reports whether a holding's provider has taken back its signature, before anybody registered it.
func (s *State) IsCancelled(holding common.Hash) bool {
	_, cancelled := s.Cancelled[holding]
	_, registered := s.Pacts[holding]
	return cancelled && !registered
}
