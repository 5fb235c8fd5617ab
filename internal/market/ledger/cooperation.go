package ledger

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// DomainTerms is what a domain's members agree to. Cooperative is in 1/10,000 of a store, and
// Threshold in requests per 1,000 slots.
type DomainTerms struct {
	PricePerGB  money.Amount `json:"price_per_gb"`
	Cooperative uint16       `json:"cooperative"`
	Threshold   uint32       `json:"threshold"`
}

// Trade is an opened trade.
type Trade struct {
	protocol.Trade
	Closed bool         `json:"closed,omitempty"`
	Paid   money.Amount `json:"paid,omitzero"`
	// LastSlot is not zero for a standing trade, and Validators is then the hash of those that it names.
	LastSlot   protocol.Slot `json:"last_slot,omitzero"`
	Validators common.Hash   `json:"validators,omitzero"`
}

// Standing returns a standing trade as its buyer signed it, and whether the trade is one.
func (t Trade) Standing() (protocol.StandingTrade, bool) {
	return protocol.StandingTrade{Trade: t.Trade, LastSlot: t.LastSlot, Validators: t.Validators}, t.LastSlot != 0
}

// ID is that of the instance in which the trade is certified.
func (t Trade) ID() common.Hash {
	if standing, stands := t.Standing(); stands {
		return standing.Instance().ID()
	}
	return t.Instance.ID()
}

// End returns the slot from which the trade's deadlines count.
func (t Trade) End() protocol.Slot { return max(t.Slot, t.LastSlot) }

// Bond is an edge's stake for the committee.
type Bond struct {
	Amount     money.Amount    `json:"amount"`
	LastPeriod protocol.Period `json:"last_period"`
}

// Election is a period's election. Until it is Held, only SeedBlock is known.
type Election struct {
	SeedBlock uint64           `json:"seed_block"`
	Held      bool             `json:"held,omitempty"`
	Seed      common.Hash      `json:"seed,omitzero"`
	Members   []common.Address `json:"members,omitempty"`
}

// Case is the committee's latest vote on an edge and topic.
type Case struct {
	Period  protocol.Period  `json:"period"`
	Voters  []common.Address `json:"voters"`
	Decided bool             `json:"decided,omitempty"`
}

// Cooperation is the part of the state that is between edges. Domains go by their coordinators.
type Cooperation struct {
	Domains     map[common.Address]DomainTerms    `json:"domains"`
	Invitations map[common.Hash]bool              `json:"invitations"`
	DomainOf    map[common.Address]common.Address `json:"domain_of"`
	Trades      map[common.Hash]Trade             `json:"trades"`
	Certified   map[common.Hash]protocol.Slot     `json:"certified"`
	Bonds       map[common.Address]Bond           `json:"bonds"`
	Pool        money.Amount                      `json:"pool"`
	Elections   map[protocol.Period]Election      `json:"elections"`
	Cases       map[common.Hash]Case              `json:"cases"`
	Anchors     map[common.Hash]protocol.Anchor   `json:"anchors"`
}

// Invited reports whether an edge may join a coordinator's domain.
func (c Cooperation) Invited(coordinator, edge common.Address) bool {
	_, founded := c.Domains[coordinator]
	return founded && c.Invitations[pairKey(coordinator, edge)]
}

// Members returns the edges of a coordinator's domain, in rising order.
func (s *State) Members(coordinator common.Address) (members []common.Address) {
	for edge, domain := range s.DomainOf {
		if domain == coordinator && !s.Edges[edge].Resigned {
			members = append(members, edge)
		}
	}
	slices.SortFunc(members, common.Address.Cmp)
	return members
}

// SharedDomain returns the terms of the domain that two edges are both in, if there is one.
func (c Cooperation) SharedDomain(a, b common.Address) (DomainTerms, bool) {
	domain, joined := c.DomainOf[a]
	return c.Domains[domain], joined && domain == c.DomainOf[b]
}

// Case returns a period's vote on an edge and topic.
func (c Cooperation) Case(period protocol.Period, edge common.Address, topic protocol.Topic) Case {
	if found := c.Cases[reportKey(edge, topic, 0)]; found.Period == period {
		return found
	}
	return Case{Period: period}
}

// Anchor returns the first anchor that was recorded for an edge and period.
func (c Cooperation) Anchor(edge common.Address, period protocol.Period) (protocol.Anchor, bool) {
	anchor, recorded := c.Anchors[anchorKey(edge, period)]
	return anchor, recorded
}

func anchorKey(edge common.Address, period protocol.Period) common.Hash {
	return reportKey(edge, 0, protocol.Slot(period))
}

// Validators returns who may certify the trades of one order and slot, in rising order, as the
// certifier contract works it out.
func (s *State) Validators(order common.Hash, slot protocol.Slot) (validators []common.Address) {
	for _, pact := range s.Pacts {
		if pact.Kind == protocol.Holding && pact.Order == order && pact.Slot == slot {
			validators = append(validators, pact.Edge)
		}
	}
	for _, member := range s.Elections[slot.Period()].Members {
		if len(validators) < pbft.LeastValidators && !slices.Contains(validators, member) {
			validators = append(validators, member)
		}
	}
	slices.SortFunc(validators, common.Address.Cmp)
	return validators
}

func (s *State) pruneCooperation(schedule protocol.Schedule, wallet common.Address, now protocol.Slot) {
	removeIf(s, &s.Trades, func(_ common.Hash, t Trade) bool {
		return t.Closed && (t.Buyer != wallet && t.Seller != wallet || s.Block.Reached(schedule.Deadline(t.End())))
	})
	removeIf(s, &s.Certified, func(_ common.Hash, slot protocol.Slot) bool { return s.Block.Reached(schedule.Deadline(slot)) })
	removeIf(s, &s.Anchors, func(_ common.Hash, a protocol.Anchor) bool {
		return a.Period+HistorySlots/protocol.PeriodSlots < now.Period()
	})
	removeIf(s, &s.Elections, func(period protocol.Period, _ Election) bool {
		return period+evidenceSlots/protocol.PeriodSlots < now.Period()
	})
}

func (s *State) applyCooperation(event any) {
	switch e := event.(type) {
	case *bindings.DomainsFounded:
		put(s, &s.Domains, e.Coordinator, DomainTerms{money.FromBig(e.Terms.PricePerGB), e.Terms.CooperativeBps, e.Terms.Threshold})
	case *bindings.DomainsInvited:
		if e.Invited {
			put(s, &s.Invitations, pairKey(e.Coordinator, e.Edge), true)
		} else {
			remove(s, &s.Invitations, pairKey(e.Coordinator, e.Edge))
		}
	case *bindings.DomainsJoined:
		if e.Coordinator != (common.Address{}) {
			put(s, &s.DomainOf, e.Edge, e.Coordinator)
		} else {
			remove(s, &s.DomainOf, e.Edge)
		}

	case *bindings.TradeEscrowTradeOpened:
		t := protocol.Trade{Instance: protocol.Instance{Order: e.Trade.Order, Slot: protocol.Slot(e.Trade.Slot.Uint64()), Seller: e.Trade.Seller},
			Buyer: e.Trade.Buyer, BuyerAgent: e.Trade.BuyerAgent, PricePerGB: money.FromBig(e.Trade.PricePerGB), Limit: money.FromBig(e.Trade.Limit)}
		put(s, &s.Trades, e.Id, Trade{Trade: t})
		s.debit(t.Buyer, t.Limit)
		edit(s, &s.Agents, pairKey(t.Buyer, t.BuyerAgent), func(a *Agent) { a.Spent = a.Spent.Plus(t.Limit) })
	case *bindings.TradeEscrowTradeStands:
		edit(s, &s.Trades, e.Id, func(t *Trade) { t.LastSlot, t.Validators = protocol.Slot(e.LastSlot.Uint64()), e.Validators })
	case *bindings.TradeEscrowTradeClosed:
		edit(s, &s.Trades, e.Id, func(t *Trade) {
			t.Closed, t.Paid = true, money.FromBig(e.Paid)
			rest := t.Limit.Minus(t.Paid)
			s.account(t.Buyer, func(a *Account) { a.Balance, a.Purchases = a.Balance.Plus(rest), a.Purchases.Plus(t.Paid) })
			s.account(t.Seller, func(a *Account) { a.Balance, a.Sales = a.Balance.Plus(t.Paid), a.Sales.Plus(t.Paid) })
			edit(s, &s.Agents, pairKey(t.Buyer, t.BuyerAgent), func(a *Agent) { a.Spent = a.Spent.Minus(rest) })
		})
	case *bindings.CertifierCertified:
		instance := protocol.Instance{Order: e.Order, Slot: protocol.Slot(e.Slot.Uint64()), Seller: e.Seller}
		put(s, &s.Certified, instance.ID(), instance.Slot)

	case *bindings.CommitteeStaked:
		put(s, &s.Bonds, e.Edge, Bond{s.Bonds[e.Edge].Amount.Plus(money.FromBig(e.Added)), protocol.Period(e.LastPeriod.Uint64())})
		s.debit(e.Edge, money.FromBig(e.Added))
	case *bindings.CommitteeReleased:
		remove(s, &s.Bonds, e.Edge)
		s.credit(e.Edge, money.FromBig(e.Bond))
		s.reward(e.Edge, money.FromBig(e.FromPool))
	case *bindings.CommitteeSponsored:
		s.Pool = s.Pool.Plus(money.FromBig(e.Amount))
		s.debit(e.Wallet, money.FromBig(e.Amount))
	case *bindings.CommitteeSlashed:
		amount := money.FromBig(e.Amount)
		s.Pool = s.Pool.Plus(amount)
		edit(s, &s.Bonds, e.Edge, func(b *Bond) { b.Amount = b.Amount.Minus(amount) })
		s.account(e.Edge, func(a *Account) { a.Penalties = a.Penalties.Plus(amount) })
	case *bindings.CommitteeRewarded:
		s.reward(e.Edge, money.FromBig(e.Amount))
	case *bindings.CommitteeElectionCalled:
		put(s, &s.Elections, protocol.Period(e.Period.Uint64()), Election{SeedBlock: e.SeedBlock})
	case *bindings.CommitteeElected:
		edit(s, &s.Elections, protocol.Period(e.Period.Uint64()), func(held *Election) { held.Held, held.Seed, held.Members = true, e.Seed, e.Members })

	case *bindings.HistoryAnchored:
		anchor := protocol.Anchor{Edge: e.Edge, Period: protocol.Period(e.Period.Uint64()), Digest: e.Digest}
		if _, recorded := s.Anchor(anchor.Edge, anchor.Period); !recorded {
			put(s, &s.Anchors, anchorKey(anchor.Edge, anchor.Period), anchor)
		}

	case *bindings.PerformanceVoted:
		voted := s.Case(protocol.Period(e.Period.Uint64()), e.Edge, protocol.Topic(e.Topic))
		voted.Voters = append(slices.Clip(voted.Voters), e.Member)
		put(s, &s.Cases, reportKey(e.Edge, protocol.Topic(e.Topic), 0), voted)
	case *bindings.PerformanceJudged:
		edit(s, &s.Cases, reportKey(e.Edge, protocol.Topic(e.Topic), 0), func(c *Case) { c.Decided = true })
	case *bindings.PerformanceRated:
		s.account(e.Edge, func(a *Account) { a.Reputation = int(e.Reputation.Int64()) })
	}
}

func (s *State) reward(edge common.Address, amount money.Amount) {
	s.Pool = s.Pool.Minus(amount)
	s.credit(edge, amount)
	edit(s, &s.Accounts, edge, func(a *Account) { a.Rewards = a.Rewards.Plus(amount) })
}
