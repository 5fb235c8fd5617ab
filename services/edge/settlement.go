package edge

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// hashLifetime is how many blocks every EVM remembers a block's hash for.
	hashLifetime = 256
	// receiptsPerTurn is more than one transaction can take.
	receiptsPerTurn = 128
	// A slot's start brings a new holding, two approvals and a report, a tick or two apart. Waiting
	// gatheringTicks puts them in one transaction, which saves much of their gas.
	gatheringTicks = 5
)

// keepBooks seals the tasks that are over and forgets the pacts that are finished.
func (e *edge) keepBooks(context.Context) error {
	view, now := e.Follower.Snapshot(), e.Market.Now()
	if !e.Market.Online() {
		e.onlineSince.Store(0)
	} else {
		e.onlineSince.CompareAndSwap(0, now.Unix())
	}

	var finished []common.Hash
	for _, en := range e.book.all() {
		_, registered := view.Head.Pacts[en.ID]
		switch {
		case en.Pact.Kind == protocol.Task && !en.sealed():
			if now.After(e.Market.Due(en.Pact)) {
				if err := e.book.seal(en, e.Signer.Sign); err != nil {
					return err
				}
			}
		// The provider has the commitment, and can register it until the deadline even if the edge does not.
		case view.Final.Pacts[en.ID].Closed(), !registered && view.Final.Block.Reached(e.Market.RegistrationDeadline(en.Pact.Slot)):
			finished = append(finished, en.ID)
		}
	}
	e.traffic.forget(e.Market.At(now.Add(-e.Market.Window())) - 2)
	sales, err := e.reviewSales(view)
	err = errors.Join(err, e.book.drop(finished))
	e.book.review(view.Head, sales)
	return err
}

// scheduleSettlements tells providers of commitments, and asks for their approval when the work is done.
func (e *edge) scheduleSettlements(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	now, head := e.Market.Now(), e.Market.Head()
	for _, en := range e.book.all() {
		due := e.Market.Due(en.Pact)
		_, registered := head.Pacts[en.ID]
		switch {
		case en.closed || en.refused || !en.Approval.IsZero():
		case now.Before(due) && !en.told:
			jobs.Start(ctx, en.ID, func(ctx context.Context) error {
				err := e.callProvider(ctx, en.Pact.Provider, protocol.CommitmentsRoute, en.committed(), nil)
				e.book.note(en.ID, func(en *entry) { en.told = err == nil })
				return err
			})
		case now.Before(due), en.Pact.Kind == protocol.Task && !en.sealed():
		case !en.idle() || registered || !e.impatient(en, now):
			jobs.Start(ctx, en.ID, func(ctx context.Context) error { return e.askApproval(ctx, en) })
		}
	}
	return nil
}

func (r record) committed() protocol.Signed[protocol.Pact] {
	return protocol.Signed[protocol.Pact]{Message: r.Pact, Signature: r.Commitment}
}

func (e *edge) askApproval(ctx context.Context, en entry) error {
	var request any = en.committed()
	var approved protocol.Message = protocol.Acceptance{Holding: en.ID}
	route := protocol.AcceptancesRoute
	if en.Pact.Kind == protocol.Task {
		stored, err := e.book.deliveries.List(en.ID[:])
		if err != nil {
			return err
		}
		claim := protocol.ClaimRequest{Task: en.committed(), Claim: en.Claim, Traffic: e.traffic.of(en.Pact.Order, en.Pact.Slot)}
		for _, d := range stored {
			claim.Deliveries = append(claim.Deliveries, d.Delivery)
		}
		request, approved, route = claim, protocol.Statement(en.Claim.Message), protocol.StatementsRoute
	}

	var approval protocol.Signature
	err := e.callProvider(ctx, en.Pact.Provider, route, request, &approval)
	if slices.Contains([]string{"unknown-pact", "unknown-content", "proof-failed", "claim-not-backed"}, problem.Code(err)) {
		if !en.idle() {
			e.Log.Warn("a provider refuses to approve; the contract will decide", "provider", en.Pact.Provider, "pact", en.ID, "reason", err)
		}
		e.book.note(en.ID, func(en *entry) { en.refused = true })
		return nil
	}
	if err == nil {
		err = e.Market.SigningDomain().Verify(en.Pact.ProviderAgent, approved, approval)
	}
	if err != nil {
		return err
	}
	return e.book.approve(en, approval)
}

// impatient reports whether to stop waiting for the provider. After a restart it gets its time
// again, unless the deadline is drawing near.
func (e *edge) impatient(en entry, now time.Time) bool {
	due, patience := e.Market.Due(en.Pact), e.Market.Patience()
	return now.After(due) && (en.refused || now.After(e.Market.RegistrationDeadline(en.Pact.Slot)) ||
		now.After(due.Add(patience)) && now.After(e.Market.Started.Add(patience)))
}

// calls is the edge's part on chain.
func (e *edge) calls(ctx context.Context, view *chain.Snapshot) []chain.Call {
	head, now := view.Head, e.Market.Now()
	if now.Before(e.Market.Start(e.Market.At(now)).Add(gatheringTicks * e.Market.Tick())) {
		return nil
	}
	calls := slices.Concat(e.submissionCalls(view), e.tradeCalls(head), e.committeeCalls(head))
	for _, en := range e.book.all() {
		pact, registered := head.Pacts[en.ID]
		switch {
		case !registered:
			if !en.idle() && now.Before(e.Market.RegistrationDeadline(en.Pact.Slot)) {
				calls = append(calls, e.Market.Calls().Register(en.Pact, en.Registration, en.Commitment))
			}
		case pact.Closed():
		case !en.Approval.IsZero() && en.Pact.Kind == protocol.Holding:
			calls = append(calls, e.Market.Calls().Accept(en.Pact, en.Approval))
		case !en.Approval.IsZero():
			calls = append(calls, e.Market.Calls().Settle(en.Pact, en.Claim, en.Approval))
		case e.Market.Overdue(en.Pact.Slot):
			calls = append(calls, e.Market.Calls().ClosePact(en.Pact))
		case e.impatient(en, now):
			fallBack := e.proveOnChain
			if en.Pact.Kind == protocol.Task {
				fallBack = e.backOnChain
			}
			more, err := fallBack(ctx, en, pact, head)
			if calls = append(calls, more...); err != nil {
				e.Log.Debug("cannot prepare a fallback yet", "pact", en.ID, "error", err)
			}
		}
	}
	return calls
}

func (e *edge) proveOnChain(ctx context.Context, en entry, pact ledger.Pact, head *ledger.State) (calls []chain.Call, _ error) {
	// A challenge is drawn only when it can be answered, and again only if it may have lapsed.
	lapsed := pact.Samples > 0 && !pact.Pinned && head.Block.Number > pact.SeedBlock+hashLifetime
	if (pact.Samples == 0 || lapsed) && len(e.store.Missing(en.items(), en.Pact.Provider)) == 0 {
		calls = append(calls, e.Market.Calls().Challenge(en.Pact))
	}
	if pact.Samples == 0 {
		return calls, nil
	}
	if head.Block.Number < pact.SeedBlock {
		return []chain.Call{chain.NextBlock}, nil
	}
	hash, err := e.Chain.BlockHash(ctx, pact.SeedBlock)
	if err != nil {
		return calls, err
	}
	openings, err := e.prove(ctx, en, protocol.Seed(hash, en.ID), int(pact.Samples))
	if err != nil {
		return calls, err
	}
	return append(calls, e.Market.Calls().Prove(en.Pact, openings)), nil
}

func (e *edge) backOnChain(_ context.Context, en entry, pact ledger.Pact, head *ledger.State) (calls []chain.Call, _ error) {
	if !en.sealed() {
		return nil, nil
	}
	if !pact.HasClaim {
		calls = append(calls, e.Market.Calls().Claim(en.Pact, en.Claim))
	}
	stored, err := e.book.deliveries.List(en.ID[:])
	for _, d := range stored {
		if receipt := d.Receipt.Message; len(calls) < receiptsPerTurn && head.Grants[receipt.Grant].Fee.Less(en.deal.Fee(receipt.Usage)) {
			calls = append(calls, e.Market.Calls().PostReceipt(en.Pact, d.Delivery, d.Opening))
		}
	}
	if len(calls) == 0 && err == nil && e.Market.Now().After(e.Market.RegistrationDeadline(en.Pact.Slot)) {
		calls = append(calls, e.Market.Calls().ClosePact(en.Pact))
	}
	return calls, err
}
