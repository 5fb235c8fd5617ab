package chain

import (
	"context"
	"math/big"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

var (
	domains     = bindings.NewDomains()
	committee   = bindings.NewCommittee()
	performance = bindings.NewPerformance()
	certifier   = bindings.NewCertifier()
	trades      = bindings.NewTradeEscrow()
)

// CooperationCalls builds the calls that concern admission, domains, trades and the committee.
type CooperationCalls Deployment

// Cooperation returns the builder of this market's calls for cooperation.
func (d Deployment) Cooperation() CooperationCalls { return CooperationCalls(d) }

// Admit puts a wallet on a consortium's admission list, or takes it off.
func (d CooperationCalls) Admit(wallet common.Address, admitted bool) Call {
	return call("admit", d.Contracts.Registry, registry.PackAdmit(wallet, admitted))
}

// Operate lets an edge name the sender as its operator, or ends that.
func (d CooperationCalls) Operate(edge common.Address, operated bool) Call {
	return call("operate", d.Contracts.Registry, registry.PackOperate(edge, operated))
}

// Found founds a coordinator's domain.
func (d CooperationCalls) Found(coordinator common.Address, t ledger.DomainTerms) Call {
	return call("found domain", d.Contracts.Domains, domains.PackFound(coordinator, bindings.DomainTerms{PricePerGB: t.PricePerGB.Big(), CooperativeBps: t.Cooperative, Threshold: t.Threshold}))
}

// Invite lets edges join a domain, or puts them out.
func (d CooperationCalls) Invite(coordinator common.Address, edges []common.Address, invited bool) Call {
	return call("invite", d.Contracts.Domains, domains.PackInvite(coordinator, edges, invited))
}

// Join moves an edge to a coordinator's domain, or with zero out of its own.
func (d CooperationCalls) Join(edge, coordinator common.Address) Call {
	return call("join domain", d.Contracts.Domains, domains.PackJoin(edge, coordinator))
}

// OpenTrade locks a buyer's money.
func (d CooperationCalls) OpenTrade(sale protocol.Sale) Call {
	t := sale.Trade
	data := trades.PackOpen(boundTrade(t.Message), t.Signature[:])
	if sale.Standing != nil {
		data = trades.PackOpenStanding(boundStanding(sale.Standing.Of(t.Message)), t.Signature[:])
	}
	c := call("open trade", d.Contracts.TradeEscrow, data)
	c.Deadline = d.RegistrationDeadline(sale.LastSlot())
	return c
}

// Redeem pays a seller. Batch is the one that the sale was certified in, if it was.
func (d CooperationCalls) Redeem(sale protocol.Sale, agent common.Address, claim protocol.Signature, batch protocol.Batch) Call {
	receipts := make([][32]byte, len(batch))
	for i, hash := range batch.Receipts() {
		receipts[i] = hash
	}
	t, receipt := sale.Trade.Message, sale.Receipt
	data := trades.PackRedeem(boundTrade(t), receipt.Message.Delivered, receipt.Signature[:], agent, claim[:], receipts)
	if sale.Standing != nil {
		data = trades.PackRedeemStanding(boundStanding(sale.Standing.Of(t)), receipt.Message.Delivered, receipt.Signature[:], agent, claim[:])
	}
	c := call("redeem trade", d.Contracts.TradeEscrow, data)
	c.Deadline = d.Deadline(sale.LastSlot())
	return c
}

// Expire frees a trade that is past its deadline.
func (d CooperationCalls) Expire(t ledger.Trade) Call {
	if standing, stands := t.Standing(); stands {
		return call("expire trade", d.Contracts.TradeEscrow, trades.PackExpireStanding(boundStanding(standing)))
	}
	return call("expire trade", d.Contracts.TradeEscrow, trades.PackExpire(boundTrade(t.Trade)))
}

// Certify records a batch on a quorum of replies.
func (d CooperationCalls) Certify(batch protocol.Batch, replies []protocol.Vote) Call {
	endorsements := make([]bindings.Endorsement, len(replies))
	for n, reply := range replies {
		endorsements[n] = bindings.Endorsement{Wallet: reply.Wallet, Agent: reply.Agent, Signature: reply.Signature[:]}
	}
	t, standing := batch[0].Trade.Message, batch[0].Standing
	if standing != nil {
		return call("certify", d.Contracts.Certifier, certifier.PackCertifyStanding(boundStanding(standing.Of(t)), standing.Validators, batch.Digest(), endorsements))
	}
	return call("certify", d.Contracts.Certifier, certifier.PackCertify(t.Order, slotNumber(t.Slot), t.Seller, batch.Digest(), endorsements))
}

// Anchor records the digest of the reports that an edge listed for a period.
func (d CooperationCalls) Anchor(agent common.Address, signed protocol.Signed[protocol.Anchor]) Call {
	a := signed.Message
	return call("anchor reports", d.Contracts.History, history.PackAnchor(a.Edge, agent, new(big.Int).SetUint64(uint64(a.Period)), a.Digest, signed.Signature[:]))
}

// PostBond posts, refills or renews an edge's bond.
func (d CooperationCalls) PostBond(edge common.Address) Call {
	return call("stake", d.Contracts.Committee, committee.PackStake(edge))
}

// Retire ends an edge's candidacy with this period.
func (d CooperationCalls) Retire(edge common.Address) Call {
	return call("retire", d.Contracts.Committee, committee.PackRetire(edge))
}

// ReleaseBond frees a bond that has lapsed.
func (d CooperationCalls) ReleaseBond(edge common.Address) Call {
	return call("release bond", d.Contracts.Committee, committee.PackRelease(edge))
}

// Sponsor gives part of the sender's balance to the pool that rewards come from.
func (d CooperationCalls) Sponsor(amount money.Amount) Call {
	return call("sponsor", d.Contracts.Committee, committee.PackSponsor(amount.Big()))
}

// CallElection fixes the seed of this period's election.
func (d CooperationCalls) CallElection() Call {
	return call("call election", d.Contracts.Committee, committee.PackCallElection())
}

// Elect holds this period's election.
func (d CooperationCalls) Elect() Call {
	return call("elect", d.Contracts.Committee, committee.PackElect())
}

// Vote counts a committee member's verdict. Whichever vote makes the majority also pays for the rewards.
func (d CooperationCalls) Vote(member, agent common.Address, signed protocol.Signed[protocol.Verdict]) Call {
	v := signed.Message
	c := call("vote", d.Contracts.Performance, performance.PackVote(v.Edge, uint8(v.Topic), v.Valid, bindings.Endorsement{Wallet: member, Agent: agent, Signature: signed.Signature[:]}))
	c.Contended = true
	return c
}

// IsTradeOpen reports whether a trade is opened and not closed.
func (d Deployment) IsTradeOpen(ctx context.Context, client *Client, trade common.Hash, block *big.Int) (bool, error) {
	word, err := client.readWord(ctx, d.Contracts.TradeEscrow, trades.PackIsOpen(trade), block)
	return !word.IsZero(), err
}

// Pool returns what the committee has to pay rewards from.
func (d Deployment) Pool(ctx context.Context, client *Client, block *big.Int) (money.Amount, error) {
	return client.readWord(ctx, d.Contracts.Committee, committee.PackPool(), block)
}

func boundTrade(t protocol.Trade) bindings.Trade {
	return bindings.Trade{Order: t.Order, Slot: slotNumber(t.Slot), Buyer: t.Buyer, BuyerAgent: t.BuyerAgent, Seller: t.Seller, PricePerGB: t.PricePerGB.Big(), Limit: t.Limit.Big()}
}

func boundStanding(s protocol.StandingTrade) bindings.Standing {
	return bindings.Standing{Trade: boundTrade(s.Trade), LastSlot: slotNumber(s.LastSlot), Validators: s.Validators}
}
