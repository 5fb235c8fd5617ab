package pacts

import (
	"context"
	"fmt"
	"slices"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// hashLifetime is how many blocks every EVM remembers a block's hash for.
	hashLifetime = 256
	// receiptsPerTurn is more than one transaction can take.
	receiptsPerTurn = 128
)

// Calls returns what should happen on chain for the book's pacts.
func (s *Settler) Calls(ctx context.Context, head *ledger.State) (calls []chain.Call) {
	build, now := s.market.Calls(), s.market.Now()
	for _, p := range s.book.Select(func(p *Pact) bool { return registered(head, p) || p.wantsChain() }) {
		onChain, registered := head.Pacts[p.ID]
		switch {
		case !registered:
			if p.wantsChain() && now.Before(s.market.RegistrationDeadline(p.Slot)) {
				calls = append(calls, build.Register(p.Pact, p.Registration, p.Commitment))
			}
		// A pact that a redeemed balance covers is dismissed, not settled.
		case onChain.Closed(), onChain.Leased && p.Slot <= head.Leases[p.Sides().ID()].Covered:
		case p.approved() && p.Kind == protocol.Holding:
			calls = append(calls, build.Accept(p.Pact, p.Approval))
		case p.approved() && !p.unsignedClaim():
			calls = append(calls, build.Settle(p.Pact, p.Claim, p.Approval))
		case (p.Approval.IsZero() || p.unsignedClaim()) && s.market.Overdue(p.Slot):
			calls = append(calls, s.lastCalls(ctx, p, onChain, head)...)
		// A defence that costs more than it saves waits for the provider, or for cheaper gas, while a whole window
		// remains. Then it is made all the same, since a rollback would also cost the edge its seats with others.
		case p.disputed() && !p.unsignedClaim() && (p.worthDefending() || onChain.Samples > 0 || now.After(s.market.RegistrationDeadline(p.Slot))):
			calls = append(calls, s.fallBack(ctx, p, onChain, head)...)
		}
	}
	return calls
}

// lastCalls closes an overdue pact. While the last block is before the deadline it also defends it, since the chain's
// clock may be behind this machine's. The chain may instead just be quiet, and the contracts refuse whichever is untimely.
func (s *Settler) lastCalls(ctx context.Context, p Pact, onChain ledger.Pact, head *ledger.State) (calls []chain.Call) {
	if p.disputed() && !p.unsignedClaim() && !head.Block.Reached(s.market.Deadline(p.Slot)) {
		calls = s.fallBack(ctx, p, onChain, head)
	}
	closing := s.market.Calls().ClosePact(p.Pact)
	return append(slices.DeleteFunc(calls, func(c chain.Call) bool { return c.Name == closing.Name }), closing)
}

// fallBack returns the calls that get a pact paid without its provider.
func (s *Settler) fallBack(ctx context.Context, p Pact, onChain ledger.Pact, head *ledger.State) (calls []chain.Call) {
	var err error
	if p.Kind == protocol.Holding {
		calls, err = s.proveOnChain(ctx, p, onChain, head)
	} else {
		calls, err = s.backOnChain(p, onChain, head)
	}
	if err != nil && ctx.Err() == nil {
		s.fallbackLog.Do(func() {
			s.log.Error("cannot prepare a proof for the contract; the deposit is lost if this lasts until the deadline",
				"pact", p.ID, "deposit", p.Deposit, "deadline", s.market.Deadline(p.Slot).UTC(), "error", err)
		})
	}
	return calls
}

func (s *Settler) proveOnChain(ctx context.Context, p Pact, onChain ledger.Pact, head *ledger.State) (calls []chain.Call, _ error) {
	// A challenge is drawn only when it can be answered, and again only if it may have lapsed.
	missing := len(s.book.store.Missing(p.Held(), p.Provider))
	lapsed := onChain.Samples > 0 && !onChain.Pinned && head.Block.Number > onChain.SeedBlock+hashLifetime
	if (onChain.Samples == 0 || lapsed) && missing == 0 {
		calls = append(calls, s.market.Calls().Challenge(p.Pact))
	}
	switch {
	case onChain.Samples == 0 && missing > 0:
		return nil, fmt.Errorf("the store lacks %d of the holding's items", missing)
	case onChain.Samples == 0:
		return calls, nil
	case head.Block.Number < onChain.SeedBlock:
		return []chain.Call{chain.NextBlock}, nil
	}
	hash, err := s.chain.BlockHash(ctx, onChain.SeedBlock)
	if err != nil {
		return calls, fmt.Errorf("read the challenge's block: %w", err)
	}
	openings, err := s.prove(ctx, p, protocol.Seed(hash, p.ID), int(onChain.Samples))
	if err != nil {
		return calls, err
	}
	return append(calls, s.market.Calls().Prove(p.Pact, openings)), nil
}

func (s *Settler) backOnChain(p Pact, onChain ledger.Pact, head *ledger.State) (calls []chain.Call, _ error) {
	build := s.market.Calls()
	if !onChain.HasClaim {
		calls = append(calls, build.Claim(p.Pact, p.Claim))
	}
	stored, err := s.book.meter.Deliveries(p.ID)
	var backed money.Amount
	for _, d := range stored {
		backed = backed.Plus(head.Grants[d.Receipt.Message.Grant].Fee)
	}
	// The largest receipts go first, and none goes once the claim is backed.
	for _, d := range byFee(p, stored) {
		receipt := d.Receipt.Message
		if more := p.Terms.Fee(receipt.Usage).Minus(head.Grants[receipt.Grant].Fee); !more.IsZero() && backed.Less(p.Claim.Message.Total) && len(calls) < receiptsPerTurn {
			backed, calls = backed.Plus(more), append(calls, build.PostReceipt(p.Pact, d.Delivery, d.Opening))
		}
	}
	if len(calls) == 0 && err == nil && s.market.Now().After(s.market.RegistrationDeadline(p.Slot)) {
		calls = append(calls, build.ClosePact(p.Pact))
	}
	return calls, err
}
