// Package ledger rebuilds the market's state from its contracts' events alone. It does no I/O.
package ledger

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// HistorySlots is how many slots of reports a state remembers.
	HistorySlots = 48
	// evidenceSlots is how long it remembers others' closed pacts, for the committee and the validators.
	evidenceSlots = 3 * protocol.PeriodSlots
)

// Role is numbered as in the registry.
type Role uint8

// The roles that services look each other up by.
const (
	Provider Role = iota
	Edge
	Coordinator
)

func (r Role) String() string { return [...]string{"provider", "edge", "coordinator"}[r] }

// Block names a block. Time is in Unix seconds.
type Block struct {
	Number uint64      `json:"number"`
	Hash   common.Hash `json:"hash"`
	Time   uint64      `json:"time"`
}

// Reached reports whether the block was made at or after t.
func (b Block) Reached(t time.Time) bool { return int64(b.Time) >= t.Unix() }

// Account is a wallet's free balance, and all that it has earned and lost as an edge.
type Account struct {
	Balance      money.Amount `json:"balance"`
	Rent         money.Amount `json:"rent"`
	DeliveryFees money.Amount `json:"delivery_fees"`
	Forfeited    money.Amount `json:"forfeited"`
	// Sales and Purchases are of content from edge to edge. Rewards and Penalties are the committee's.
	Sales      money.Amount `json:"sales"`
	Purchases  money.Amount `json:"purchases"`
	Rewards    money.Amount `json:"rewards"`
	Penalties  money.Amount `json:"penalties"`
	Reputation int          `json:"reputation"`
}

// Profile says how to reach a party. Its text is untrusted.
type Profile struct {
	Operator      common.Address `json:"operator"`
	URL           string         `json:"url"`
	IPFS          string         `json:"ipfs"`
	EncryptionKey common.Hash    `json:"encryption_key"`
	Capacity      uint64         `json:"capacity"`
}

// Party is a wallet in a role. One that resigned stays known, because its pacts may still be open.
type Party struct {
	Profile
	Resigned bool        `json:"resigned"`
	Tx       common.Hash `json:"tx"`
}

// Agent is a key that acts for a wallet. LastSlot matters once it is Revoked.
type Agent struct {
	Cap      money.Amount  `json:"cap"`
	Spent    money.Amount  `json:"spent"`
	Revoked  bool          `json:"revoked"`
	LastSlot protocol.Slot `json:"last_slot"`
	// Wallet and Key say whose agent it is. They are zero in a record that the first release stored.
	Wallet common.Address `json:"wallet,omitzero"`
	Key    common.Address `json:"key,omitzero"`
}

// ID returns the key under which a state keeps the record, if that has its addresses.
func (a Agent) ID() common.Hash { return pairKey(a.Wallet, a.Key) }

// Order is an order as it stands. Its arrays are indexed by protocol.Kind.
type Order struct {
	ID       common.Hash    `json:"id"`
	Provider common.Address `json:"provider"`
	Manifest string         `json:"manifest"`
	protocol.Terms
	// Budgets is what neither pacts nor leases have locked, Reserved is what leases have, and Paid is what edges have been paid.
	Budgets  protocol.ByKind `json:"budgets"`
	Reserved protocol.ByKind `json:"reserved"`
	Paid     protocol.ByKind `json:"paid"`
	Closed   bool            `json:"closed"`
	Swept    bool            `json:"swept"`
	Block    uint64          `json:"block"`
	Tx       common.Hash     `json:"tx"`
}

// Left returns what the order can still pay for one kind of pact.
func (o Order) Left(kind protocol.Kind) money.Amount { return o.Budgets[kind].Plus(o.Reserved[kind]) }

// Funded returns the money that the order still has for edges.
func (o Order) Funded() money.Amount { return o.Left(protocol.Holding).Plus(o.Left(protocol.Task)) }

// Pact is a registered pact. Tx registered it and ClosingTx closed it.
type Pact struct {
	protocol.Pact
	Tx        common.Hash  `json:"tx"`
	ClosingTx common.Hash  `json:"closing_tx,omitzero"`
	Paid      money.Amount `json:"paid,omitzero"`
	Forfeited bool         `json:"forfeited,omitempty"`
	// Spared is the part of a forfeited deposit that went back to the edge.
	Spared money.Amount `json:"spared,omitzero"`
	// Leased is whether the pact was registered while its sides had a lease.
	Leased bool `json:"leased,omitempty"`

	// A holding's challenge, if Samples is not zero.
	Samples   uint8  `json:"samples,omitempty"`
	SeedBlock uint64 `json:"seed_block,omitempty"`
	Pinned    bool   `json:"pinned,omitempty"`

	// A task's tally.
	HasClaim bool         `json:"has_claim,omitempty"`
	Claimed  money.Amount `json:"claimed,omitzero"`
}

// Closed reports whether the pact was settled or rolled back.
func (p Pact) Closed() bool { return p.ClosingTx != common.Hash{} }

// Lost returns how much of the deposit went to the provider.
func (p Pact) Lost() money.Amount {
	if p.Forfeited {
		return p.Deposit.Minus(p.Spared)
	}
	return money.Amount{}
}

// Counted is what the delivery escrow has counted for a grant.
type Counted struct {
	Task common.Hash  `json:"task"`
	Fee  money.Amount `json:"fee"`
}

// State is the market as of Block. One that has been shared must not be changed: use With.
type State struct {
	Block        Block                           `json:"block"`
	Accounts     map[common.Address]Account      `json:"accounts"`
	Providers    map[common.Address]Party        `json:"providers"`
	Edges        map[common.Address]Party        `json:"edges"`
	Coordinators map[common.Address]Party        `json:"coordinators"`
	Agents       map[common.Hash]Agent           `json:"agents"`
	Orders       map[common.Hash]Order           `json:"orders"`
	Pacts        map[common.Hash]Pact            `json:"pacts"`
	Grants       map[common.Hash]Counted         `json:"grants"`
	Reports      map[common.Hash]protocol.Report `json:"reports"`
	// Unswept has the providers of the orders that Prune took out of Orders with their budgets still locked.
	Unswept map[common.Hash]common.Address `json:"unswept"`
	Leases  map[common.Hash]Lease          `json:"leases"`
	// LeaseIDs has the ids of the leases that exist, by protocol.ReserveKey.
	LeaseIDs map[common.Hash]common.Hash `json:"lease_ids"`
	// Cancelled has the slots of the holdings that their providers have cancelled, while that matters.
	Cancelled map[common.Hash]protocol.Slot `json:"cancelled"`
	Cooperation

	// copied has the maps that are no longer shared, while With runs.
	copied map[any]bool
}

// Parties returns the wallets in a role, or nil for a role that the state does not follow.
func (s *State) Parties(role Role) map[common.Address]Party {
	if parties := s.parties(role); parties != nil {
		return *parties
	}
	return nil
}

func (s *State) parties(role Role) *map[common.Address]Party {
	switch role {
	case Provider:
		return &s.Providers
	case Edge:
		return &s.Edges
	case Coordinator:
		return &s.Coordinators
	}
	return nil
}

// Agent returns what the registry says of a wallet's agent, and whether it was ever authorised.
func (s *State) Agent(wallet, agent common.Address) (Agent, bool) {
	record, known := s.Agents[pairKey(wallet, agent)]
	return record, known
}

// NameAgent gives an agent's record, if there is one, its addresses.
func (s *State) NameAgent(wallet, agent common.Address) {
	edit(s, &s.Agents, pairKey(wallet, agent), func(a *Agent) { a.Wallet, a.Key = wallet, agent })
}

// Allowance returns what agent may still lock for wallet, and whether it may sign for slot at all.
func (s *State) Allowance(wallet, agent common.Address, slot protocol.Slot) (left money.Amount, allowed bool) {
	if wallet == agent {
		return money.MaxTerm, true
	}
	record, known := s.Agent(wallet, agent)
	return record.Cap.Minus(record.Spent), known && (!record.Revoked || slot <= record.LastSlot)
}

// Prune forgets what wallet has no more use for. It keeps what it takes to get every balance right.
// With no wallet it also keeps every order that holds money, as an audit must.
func (s *State) Prune(schedule protocol.Schedule, wallet common.Address) {
	now := schedule.At(time.Unix(int64(s.Block.Time), 0))
	removeIf(s, &s.Pacts, func(_ common.Hash, p Pact) bool {
		// A pact of one's own is kept while it could otherwise be taken for one yet to register.
		return p.Closed() && p.Slot+evidenceSlots < now && (p.Edge != wallet && p.Provider != wallet || s.Block.Reached(schedule.Deadline(p.Slot)))
	})
	removeIf(s, &s.Grants, func(_ common.Hash, g Counted) bool {
		task, known := s.Pacts[g.Task]
		return !known || task.Closed()
	})
	removeIf(s, &s.Cancelled, func(_ common.Hash, slot protocol.Slot) bool {
		return s.Block.Reached(schedule.RegistrationDeadline(slot))
	})
	s.pruneOrders(schedule, wallet)
	removeIf(s, &s.Accounts, func(owner common.Address, a Account) bool { return a == Account{} && owner != wallet })
	removeIf(s, &s.Reports, func(_ common.Hash, r protocol.Report) bool { return r.Slot+HistorySlots < now })
	s.pruneCooperation(schedule, wallet, now)
}

// pruneOrders forgets the orders of others that are swept, or that are past their last deadline
// with nothing left that refers to them. The wallet's own orders are its records, and stay.
func (s *State) pruneOrders(schedule protocol.Schedule, wallet common.Address) {
	inUse := map[common.Hash]bool{}
	for _, p := range s.Pacts {
		inUse[p.Order] = true
	}
	for _, t := range s.Trades {
		inUse[t.Order] = true
	}
	for _, id := range s.LeaseIDs {
		for order := range s.Leases[id].Reserves {
			inUse[order] = true
		}
	}
	for id, o := range s.Orders {
		switch {
		case o.Provider == wallet:
		case o.Swept:
			remove(s, &s.Orders, id)
		case wallet != common.Address{} && !inUse[id] && s.Block.Reached(schedule.Deadline(o.LastSlot)):
			remove(s, &s.Orders, id)
			put(s, &s.Unswept, id, o.Provider)
		}
	}
}
