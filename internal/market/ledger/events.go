package ledger

import (
	"encoding/binary"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Apply changes the state by one of the bindings' events. It ignores any other value.
func (s *State) Apply(event any) {
	switch e := event.(type) {
	case *bindings.VaultDeposited:
		s.credit(e.Wallet, money.FromBig(e.Amount))
	case *bindings.VaultWithdrawn:
		s.debit(e.Wallet, money.FromBig(e.Amount))

	case *bindings.RegistryEnrolled:
		if parties := s.parties(Role(e.Role)); parties != nil {
			p := e.Profile
			put(s, parties, e.Wallet, Party{Profile: Profile{p.Operator, p.Url, p.Ipfs, p.EncryptionKey, p.Capacity}, Tx: e.Raw.TxHash})
		}
	case *bindings.RegistryResigned:
		if parties := s.parties(Role(e.Role)); parties != nil {
			edit(s, parties, e.Wallet, func(p *Party) { p.Resigned = true })
		}
	case *bindings.RegistryAgentAuthorized:
		key := pairKey(e.Wallet, e.Agent)
		put(s, &s.Agents, key, Agent{Cap: money.FromBig(e.Cap), Spent: s.Agents[key].Spent, Wallet: e.Wallet, Key: e.Agent})
	case *bindings.RegistryAgentRevoked:
		edit(s, &s.Agents, pairKey(e.Wallet, e.Agent), func(a *Agent) { a.Revoked, a.LastSlot = true, protocol.Slot(e.LastSlot.Uint64()) })

	case *bindings.OrderBookOrderOpened:
		put(s, &s.Orders, e.Order, Order{ID: e.Order, Provider: e.Provider, Manifest: e.Manifest, Terms: terms(e.Terms), Block: e.Raw.BlockNumber, Tx: e.Raw.TxHash})
	case *bindings.OrderBookOrderFunded:
		edit(s, &s.Orders, e.Order, func(o *Order) {
			rent, delivery := money.FromBig(e.Rent), money.FromBig(e.Delivery)
			o.Budgets = protocol.ByKind{o.Budgets[protocol.Holding].Plus(rent), o.Budgets[protocol.Task].Plus(delivery)}
			s.debit(o.Provider, rent.Plus(delivery))
		})
	case *bindings.OrderBookOrderClosed:
		edit(s, &s.Orders, e.Order, func(o *Order) { o.Closed, o.LastSlot = true, protocol.Slot(e.LastSlot.Uint64()) })
	case *bindings.OrderBookOrderSwept:
		edit(s, &s.Orders, e.Order, func(o *Order) {
			o.Swept, o.Budgets = true, protocol.ByKind{}
			s.credit(o.Provider, money.FromBig(e.Refund))
		})
		if provider, ended := s.Unswept[e.Order]; ended {
			s.credit(provider, money.FromBig(e.Refund))
			remove(s, &s.Unswept, e.Order)
		}

	case *bindings.PactBookPactRegistered:
		s.register(e.Id, Pact{Pact: PactOf(e.Pact), Tx: e.Raw.TxHash})
	case *bindings.LeasesLeaseChanged:
		s.changeLease(e)
	case *bindings.LeasesHoldingCancelled:
		put(s, &s.Cancelled, e.Holding, protocol.Slot(e.Slot.Uint64()))
	case *bindings.ReservesReserveChanged:
		s.changeReserve(e)
	case *bindings.PactBookDepositSpared:
		edit(s, &s.Pacts, e.Id, func(p *Pact) { p.Spared = money.FromBig(e.Amount) })
	case *bindings.PactBookPactClosed:
		edit(s, &s.Pacts, e.Id, func(p *Pact) {
			p.ClosingTx, p.Paid, p.Forfeited = e.Raw.TxHash, money.FromBig(e.Paid), e.Forfeited
			s.payOut(*p, e.Restored)
			s.notePayout(*p)
		})

	case *bindings.PrefetchEscrowChallengeDrawn:
		edit(s, &s.Pacts, e.Holding, func(p *Pact) { p.SeedBlock, p.Samples = e.SeedBlock, e.Samples })
	case *bindings.PrefetchEscrowChallengePinned:
		edit(s, &s.Pacts, e.Holding, func(p *Pact) { p.Pinned = true })
	case *bindings.DeliveryEscrowClaimed:
		edit(s, &s.Pacts, e.Task, func(p *Pact) { p.HasClaim, p.Claimed = true, money.FromBig(e.Total) })
	case *bindings.DeliveryEscrowReceipted:
		put(s, &s.Grants, e.Grant, Counted{Task: e.Task, Fee: money.FromBig(e.Fee)})

	case *bindings.HistoryReported:
		report := protocol.Report{Edge: e.Edge, Topic: protocol.Topic(e.Topic), Slot: protocol.Slot(e.Slot.Uint64()), Digest: e.Digest}
		if _, recorded := s.Report(report.Edge, report.Topic, report.Slot); !recorded {
			put(s, &s.Reports, reportKey(report.Edge, report.Topic, report.Slot), report)
		}

	default:
		s.applyCooperation(event)
	}
}

// Report returns the first report that an edge recorded on a topic for a slot.
func (s *State) Report(edge common.Address, topic protocol.Topic, slot protocol.Slot) (protocol.Report, bool) {
	report, recorded := s.Reports[reportKey(edge, topic, slot)]
	return report, recorded
}

func (s *State) register(id common.Hash, p Pact) {
	p.Leased = s.Leases[p.Sides().ID()].Status != NoLease
	put(s, &s.Pacts, id, p)
	s.debit(p.Edge, p.Deposit)
	edit(s, &s.Orders, p.Order, func(o *Order) { o.Budgets[p.Kind] = o.Budgets[p.Kind].Minus(p.Pay) })
	edit(s, &s.Agents, pairKey(p.Provider, p.ProviderAgent), func(a *Agent) { a.Spent = a.Spent.Plus(p.Pay) })
	edit(s, &s.Agents, pairKey(p.Edge, p.EdgeAgent), func(a *Agent) { a.Spent = a.Spent.Plus(p.Deposit) })
}

func (s *State) payOut(p Pact, restored bool) {
	edge := s.Accounts[p.Edge]
	edge.Balance = edge.Balance.Plus(p.Paid)
	if p.Kind == protocol.Holding {
		edge.Rent = edge.Rent.Plus(p.Paid)
	} else {
		edge.DeliveryFees = edge.DeliveryFees.Plus(p.Paid)
	}
	lost, returned := p.Lost(), p.Deposit.Minus(p.Lost())
	edge.Balance, edge.Forfeited = edge.Balance.Plus(returned), edge.Forfeited.Plus(lost)
	put(s, &s.Accounts, p.Edge, edge)
	edit(s, &s.Agents, pairKey(p.Edge, p.EdgeAgent), func(a *Agent) { a.Spent = a.Spent.Minus(returned) })
	if p.Forfeited {
		s.credit(p.Provider, lost)
	}

	unpaid := p.Pay.Minus(p.Paid)
	edit(s, &s.Agents, pairKey(p.Provider, p.ProviderAgent), func(a *Agent) { a.Spent = a.Spent.Minus(unpaid) })
	edit(s, &s.Orders, p.Order, func(o *Order) {
		o.Paid[p.Kind] = o.Paid[p.Kind].Plus(p.Paid)
		if restored {
			o.Budgets[p.Kind] = o.Budgets[p.Kind].Plus(unpaid)
		}
	})
	if !restored {
		s.credit(p.Provider, unpaid)
	}
}

// account changes a wallet's account, which is empty if the state has none.
func (s *State) account(wallet common.Address, change func(*Account)) {
	account := s.Accounts[wallet]
	change(&account)
	put(s, &s.Accounts, wallet, account)
}

func (s *State) credit(wallet common.Address, amount money.Amount) {
	s.account(wallet, func(a *Account) { a.Balance = a.Balance.Plus(amount) })
}

func (s *State) debit(wallet common.Address, amount money.Amount) {
	edit(s, &s.Accounts, wallet, func(a *Account) { a.Balance = a.Balance.Minus(amount) })
}

func pairKey(a, b common.Address) common.Hash {
	return crypto.Keccak256Hash(a[:], b[:])
}

func reportKey(edge common.Address, topic protocol.Topic, slot protocol.Slot) common.Hash {
	return common.BytesToHash(binary.BigEndian.AppendUint64(append(edge[:], byte(topic)), uint64(slot)))
}

func terms(t bindings.Terms) protocol.Terms {
	return protocol.Terms{
		Root: t.Root, Size: t.Size, LastSlot: protocol.Slot(t.LastSlot.Uint64()), MaxEdges: t.MaxEdges,
		DeadlineMs: t.DeadlineMs, Public: t.IsPublic, Deposit: money.FromBig(t.Deposit),
		RentPerGB: money.FromBig(t.RentPerGB), PricePerGB: money.FromBig(t.PricePerGB),
		PricePerRequest: money.FromBig(t.PricePerRequest), Bonus: money.FromBig(t.Bonus), Penalty: money.FromBig(t.Penalty),
	}
}

// PactOf converts the pact in an event.
func PactOf(p bindings.Pact) protocol.Pact {
	return protocol.Pact{
		Offer: protocol.Offer{Kind: protocol.Kind(p.Kind), Order: p.Order, Slot: protocol.Slot(p.Slot.Uint64()), Edge: p.Edge, Root: p.Root, Size: p.Size},
		Seat:  p.Seat, Provider: p.Provider, ProviderAgent: p.ProviderAgent, EdgeAgent: p.EdgeAgent,
		Pay: money.FromBig(p.Pay), Deposit: money.FromBig(p.Deposit),
	}
}
