package protocol

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/money"
)

// Routes of leases, which a provider serves to edges.
const (
	LeasesRoute            = "/market/v1/leases"            // GET → {}, if the provider settles by lease
	BalancesRoute          = "/market/v1/balances"          // BalanceRequest → Agreement without the edge's signature
	CountersignaturesRoute = "/market/v1/countersignatures" // Agreement
)

const (
	// MaxLines is the most orders in one balance.
	MaxLines = 2048
	// MaxBalanceBody fits two such balances in JSON.
	MaxBalanceBody = 2 << 20
	// LongestTerm is how far ahead an order or a lease can end.
	LongestTerm = 3660 * 24 * time.Hour
)

const lineText = "Line(bytes32 order,uint96 rent,uint96 fees,uint96 rentReserve,uint96 feeReserve)"

var (
	cancellationType = textHash("Cancellation(bytes32 holding)")
	lineType         = textHash(lineText)
	balanceType      = textHash("Balance(bytes32 lease,uint32 number,uint32 serial,uint40 slot,uint40 lastSlot,uint96 bond,bool closing,Line[] lines)" + lineText)
)

// Sides is the two wallets of a lease, and the keys that sign for them. After a change of key they need a new lease.
type Sides struct {
	Provider      common.Address `json:"provider"`
	ProviderAgent common.Address `json:"provider_agent"`
	Edge          common.Address `json:"edge"`
	EdgeAgent     common.Address `json:"edge_agent"`
}

// ID is the id of the sides' lease.
func (s Sides) ID() common.Hash {
	return hashWords(address(s.Provider), address(s.ProviderAgent), address(s.Edge), address(s.EdgeAgent))
}

// Sides returns those whose lease the pact falls under, if they have one.
func (p Pact) Sides() Sides { return Sides{p.Provider, p.ProviderAgent, p.Edge, p.EdgeAgent} }

// ReserveKey names one lease among all that its sides have had.
func ReserveKey(lease common.Hash, count uint32) common.Hash { return hashWords(lease, number(count)) }

// ByKind is an amount for holdings and one for tasks, indexed by Kind.
type ByKind [2]money.Amount

// Sum adds the two.
func (a ByKind) Sum() money.Amount { return a[Holding].Plus(a[Task]) }

// Plus adds kind by kind.
func (a ByKind) Plus(b ByKind) ByKind {
	return ByKind{a[Holding].Plus(b[Holding]), a[Task].Plus(b[Task])}
}

// Minus subtracts kind by kind, and stops at zero.
func (a ByKind) Minus(b ByKind) ByKind {
	return ByKind{a[Holding].Minus(b[Holding]), a[Task].Minus(b[Task])}
}

// Max returns the larger of each kind.
func (a ByKind) Max(b ByKind) ByKind { return a.Plus(b.Minus(a)) }

// Min returns the smaller of each kind.
func (a ByKind) Min(b ByKind) ByKind { return a.Minus(a.Minus(b)) }

// Covers reports whether a is at least b in both kinds.
func (a ByKind) Covers(b ByKind) bool { return b.Minus(a) == ByKind{} }

// Line is one order's part of a balance.
type Line struct {
	Order common.Hash `json:"order"`
	// Totals is all that the edge has earned under the lease.
	Totals ByKind `json:"totals"`
	// Reserves is what should stay in reserve once that is paid.
	Reserves ByKind `json:"reserves"`
}

// Limit returns how much the edge can earn in all before the reserve is used up.
func (l Line) Limit() ByKind { return l.Totals.Plus(l.Reserves) }

// Hash returns the EIP-712 struct hash.
func (l Line) Hash() common.Hash {
	return hashWords(lineType, l.Order, l.Totals[Holding].Word(), l.Totals[Task].Word(), l.Reserves[Holding].Word(), l.Reserves[Task].Word())
}

// Balance is what both sides of a lease agree on after a slot.
type Balance struct {
	Lease common.Hash `json:"lease"`
	// Number is how many leases the sides have had before this one. Serial rises with every balance of it.
	Number uint32 `json:"number"`
	Serial uint32 `json:"serial"`
	// Slot is the last whose pacts the totals include, and LastSlot the last of the lease.
	Slot     Slot         `json:"slot"`
	LastSlot Slot         `json:"last_slot"`
	Bond     money.Amount `json:"bond"`
	// Closing is whether both sides end the lease with this balance.
	Closing bool `json:"closing,omitempty"`
	// Lines is in rising order of Order.
	Lines []Line `json:"lines"`
}

// Hash implements Message.
func (b Balance) Hash() common.Hash {
	lines := make([]byte, 0, common.HashLength*len(b.Lines))
	for _, line := range b.Lines {
		lines = append(lines, line.Hash().Bytes()...)
	}
	return hashWords(balanceType, b.Lease, number(b.Number), number(b.Serial), number(b.Slot), number(b.LastSlot), b.Bond.Word(), truth(b.Closing), crypto.Keccak256Hash(lines))
}

// Line returns an order's line, which is empty if the balance has none, and whether it has one.
func (b Balance) Line(order common.Hash) (Line, bool) {
	if i, found := slices.BinarySearchFunc(b.Lines, order, func(l Line, id common.Hash) int { return l.Order.Cmp(id) }); found {
		return b.Lines[i], true
	}
	return Line{Order: order}, false
}

// Agreement is a balance with its sides and their signatures.
type Agreement struct {
	Sides Sides `json:"sides"`
	Balance
	ByProvider Signature `json:"by_provider"`
	ByEdge     Signature `json:"by_edge,omitzero"`
}

// CheckOffered checks that a balance is well formed, and that its provider has signed it.
func (d SigningDomain) CheckOffered(a Agreement) error {
	if a.Lease != a.Sides.ID() || len(a.Lines) > MaxLines || money.MaxTerm.Less(a.Bond) || max(a.Slot, a.LastSlot) >= 1<<40 {
		return errors.New("the balance is for another lease, or is too large")
	}
	most := ByKind{money.MaxTerm, money.MaxTerm}
	for i, line := range a.Lines {
		if i > 0 && a.Lines[i-1].Order.Cmp(line.Order) >= 0 || !most.Covers(line.Totals) || !most.Covers(line.Reserves) {
			return fmt.Errorf("the line of order %s is out of place, or is too large", line.Order)
		}
	}
	return d.Verify(a.Sides.ProviderAgent, a.Balance, a.ByProvider)
}

// BalanceRequest asks a provider to sign the next balance.
type BalanceRequest struct {
	Sides Sides `json:"sides"`
	// Slot is the last to cover. In the balance that opens a lease it covers nothing new.
	Slot    Slot         `json:"slot"`
	Bond    money.Amount `json:"bond"`
	Closing bool         `json:"closing,omitempty"`
	// Orders lists those that the edge wants a reserve of, beside those that it has one of.
	Orders []common.Hash `json:"orders,omitempty"`
	// Last is the newest balance that both have signed, in case the provider has missed it.
	Last *Agreement `json:"last,omitempty"`
}

// Cancellation takes back a provider's signature on a holding that the edge never committed to.
type Cancellation struct{ Holding common.Hash }

// Hash implements Message.
func (c Cancellation) Hash() common.Hash { return hashWords(cancellationType, c.Holding) }

// Unrounded is money in billionths of the smallest unit. A lease adds up its pacts in these, and rounds once.
type Unrounded = money.Amount

// UnroundedRent is Rent before rounding.
func (t Terms) UnroundedRent(size uint64) Unrounded { return t.RentPerGB.Times(size) }

// UnroundedFee is the fee for all of a task's receipts together, before rounding, up to its share.
func (t Terms) UnroundedFee(bytes, requests, late uint64, share money.Amount) Unrounded {
	whole := t.PricePerRequest.Times(requests).Plus(t.Bonus.Times(requests - late)).Minus(t.Penalty.Times(late))
	return money.Min(t.PricePerGB.Times(bytes).Plus(Unround(whole)), Unround(share))
}

// Unround returns a whole amount in billionths.
func Unround(amount money.Amount) Unrounded { return amount.Times(gigabyte) }

// Round returns the whole units of an unrounded amount, and what is left over.
func Round(amount Unrounded) (whole money.Amount, rest Unrounded) {
	whole = amount.Over(gigabyte)
	return whole, amount.Minus(Unround(whole))
}
