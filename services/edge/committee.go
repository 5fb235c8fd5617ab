package edge

import (
	"context"
	"errors"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/service/loops"
)

const (
	// leastMembers is the smallest committee whose votes count.
	leastMembers = 3
	// renewPeriods is how long before it lapses a bond is renewed.
	renewPeriods = 8
)

// verdicts is what the edge has found in this period, by case. The chain has the votes, so none is stored.
type verdicts struct {
	mu     sync.Mutex
	byCase map[protocol.Verdict]protocol.Signed[protocol.Verdict]
}

// tendBond keeps the edge a candidate for as long as its operator wants that.
func (e *edge) tendBond(ctx context.Context) error {
	head, period := e.Market.Head(), e.Market.Slot().Period()
	bond, bonded := head.Bonds[e.Signer.Wallet]
	self, enrolled := head.Edges[e.Signer.Wallet]
	switch stands := e.config.Stake && !e.draining.Load(); {
	case !e.Market.Online():
	case !stands && bonded && bond.LastPeriod > period:
		return e.Transact(ctx, e.Market.Cooperation().Retire(e.Signer.Wallet))
	case stands && enrolled && !self.Resigned && bond.LastPeriod < period+renewPeriods:
		if err := e.canLock(e.Market.Slot(), e.Market.Stake.Minus(bond.Amount)); err != nil {
			return err
		}
		return e.Transact(ctx, e.Market.Cooperation().PostBond(e.Signer.Wallet))
	}
	return nil
}

func (e *edge) committeeCalls(head *ledger.State) (calls []chain.Call) {
	bond, bonded := head.Bonds[e.Signer.Wallet]
	if !bonded {
		return nil
	}
	period := e.Market.Slot().Period()
	// Candidates take turns to go first, so that they do not all pay for one call.
	candidates := slices.SortedFunc(maps.Keys(head.Bonds), common.Address.Cmp)
	turn := (slices.Index(candidates, e.Signer.Wallet) + int(period%protocol.Period(len(candidates)))) % len(candidates)
	myTurn := e.Market.Since(e.Market.Start(protocol.Slot(period)*protocol.PeriodSlots)) >= time.Duration(min(turn, 4))*e.Market.Length()

	for edge, other := range head.Bonds {
		if period > other.LastPeriod+1 && (edge == e.Signer.Wallet || myTurn && period > other.LastPeriod+2) {
			calls = append(calls, e.Market.Cooperation().ReleaseBond(edge))
		}
	}
	switch election, called := head.Elections[period]; {
	// Once it is called nobody waits, or whoever called it could let a seed that it dislikes lapse.
	case !called && !myTurn || bond.LastPeriod < period || election.Held || len(candidates) < 2:
	case !called:
		calls = append(calls, e.Market.Cooperation().CallElection())
	case head.Block.Number < election.SeedBlock:
		calls = append(calls, chain.NextBlock)
	default:
		calls = append(calls, e.Market.Cooperation().Elect())
	}

	e.verdicts.mu.Lock()
	defer e.verdicts.mu.Unlock()
	maps.DeleteFunc(e.verdicts.byCase, func(v protocol.Verdict, _ protocol.Signed[protocol.Verdict]) bool { return v.Period != period })
	for v, signed := range e.verdicts.byCase {
		if e.mayVote(head, v) {
			calls = append(calls, e.Market.Cooperation().Vote(e.Signer.Wallet, e.Signer.Agent, signed))
		}
	}
	return calls
}

func (e *edge) mayVote(head *ledger.State, v protocol.Verdict) bool {
	votes := head.Case(v.Period, v.Edge, v.Topic)
	return v.Edge != e.Signer.Wallet && !votes.Decided && !slices.Contains(votes.Voters, e.Signer.Wallet)
}

// scheduleVerdicts judges the sampled submissions while the edge is on the committee. One that
// cannot be fetched gets no vote: it has misled nobody.
func (e *edge) scheduleVerdicts(ctx context.Context, jobs *loops.Jobs[protocol.Verdict]) error {
	head, period := e.Market.Head(), e.Market.Slot().Period()
	if members := head.Elections[period].Members; len(members) < leastMembers || !slices.Contains(members, e.Signer.Wallet) {
		return nil
	}
	for _, report := range verdict.Sample(head, period) {
		v := protocol.Verdict{Period: period, Edge: report.Edge, Topic: report.Topic}
		e.verdicts.mu.Lock()
		_, judged := e.verdicts.byCase[v]
		e.verdicts.mu.Unlock()
		if !judged && e.mayVote(head, v) {
			jobs.Start(ctx, v, func(ctx context.Context) error { return e.judge(ctx, v, report) })
		}
	}
	return nil
}

func (e *edge) judge(ctx context.Context, v protocol.Verdict, report protocol.Report) error {
	// The block may be here already, from reading the history.
	connectErr := e.Peers.ConnectIPFS(ctx, ledger.Edge, report.Edge)
	block, err := e.store.Borrow(ctx, dag.RawCID(report.Digest), dag.MaxBlockSize)
	if err != nil {
		return errors.Join(err, connectErr)
	}
	falsehood, found := verdict.Judge(e.Market.Head(), report, block, e.catalogueOf), v
	if found.Valid = falsehood == nil; !found.Valid {
		e.Log.Info("a submission is false", "edge", report.Edge, "slot", report.Slot, "reason", falsehood)
	}
	e.verdicts.mu.Lock()
	defer e.verdicts.mu.Unlock()
	e.verdicts.byCase[v] = protocol.Signed[protocol.Verdict]{Message: found, Signature: e.Signer.Sign(found)}
	return nil
}
