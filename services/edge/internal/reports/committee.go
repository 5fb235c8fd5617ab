package reports

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

const (
	// leastMembers is the smallest committee whose votes count.
	leastMembers = 3
	// renewPeriods is how long before it lapses a bond is renewed.
	renewPeriods = 8
	// examiningGas is about the most that a member spends on one edge in a period: an anchor and two votes.
	examiningGas = 250_000
)

// Committee is the edge's part in the committee that checks reports. It is safe for concurrent use.
type Committee struct {
	market   *market.View
	signer   protocol.Signer
	transact market.Transact
	source   source
	anchors  *anchors
	orders   *orders.Followed
	balance  *funds.Wallet
	book     *pacts.Book
	// stands is whether the operator wants the edge to be a candidate.
	stands bool
	log    *slog.Logger

	mu sync.Mutex
	// verdicts is what the edge has found in this period, by case. The chain has the votes, so none is stored.
	verdicts map[protocol.Verdict]protocol.Signed[protocol.Verdict]
	// postponed has the slot in which a case's tasks were last found unsettled.
	postponed map[protocol.Verdict]protocol.Slot
}

// NewCommittee returns the part of an edge that stands for the committee, or that only takes its bond back.
func NewCommittee(view *market.View, signer protocol.Signer, transact market.Transact, others *peers.Client, s *store.Store,
	followed *orders.Followed, balance *funds.Wallet, book *pacts.Book, stands bool, log *slog.Logger) *Committee {
	from := source{view, others, s}
	return &Committee{market: view, signer: signer, transact: transact, source: from, orders: followed, balance: balance, book: book,
		stands: stands, log: log, verdicts: map[protocol.Verdict]protocol.Signed[protocol.Verdict]{}, postponed: map[protocol.Verdict]protocol.Slot{},
		anchors: &anchors{source: from, wallet: signer.Wallet, byEdge: map[common.Address]*collected{}}}
}

// Obligations lists the bond of an edge that is draining, which has to wait for it.
func (c *Committee) Obligations() []funds.Obligation {
	bond, bonded := c.market.Head().Bonds[c.signer.Wallet]
	if !bonded || !c.orders.Draining() {
		return nil
	}
	return []funds.Obligation{{Kind: "bond", Deposit: bond.Amount, Registered: true, Deadline: c.market.Start(protocol.Slot(bond.LastPeriod+2) * protocol.PeriodSlots).UTC()}}
}

// TendBond keeps the edge a candidate for as long as its operator wants that.
func (c *Committee) TendBond(ctx context.Context) error {
	head, period := c.market.Head(), c.market.Slot().Period()
	bond, bonded := head.Bonds[c.signer.Wallet]
	self, enrolled := head.Edges[c.signer.Wallet]
	switch stands := c.stands && !c.orders.Draining(); {
	case !c.market.Online():
	case !stands && bonded && bond.LastPeriod > period:
		return c.transact(ctx, c.market.Cooperation().Retire(c.signer.Wallet))
	case stands && c.checkGas(head) != nil:
		return c.checkGas(head)
	case stands && enrolled && !self.Resigned && bond.LastPeriod < period+renewPeriods:
		if err := c.balance.Check(c.market.Slot(), c.market.Stake.Minus(bond.Amount)); err != nil {
			return err
		}
		return c.transact(ctx, c.market.Cooperation().PostBond(c.signer.Wallet))
	}
	return nil
}

// checkGas fails unless the key can pay for a period's work and still defend the edge's deposits.
func (c *Committee) checkGas(head *ledger.State) error {
	if needed := examiningGas * uint64(len(verdict.Examined(head, c.market.Slot().Period()))); c.book.GasToSpare() < needed {
		return fmt.Errorf("to stand for the committee and vote, the key %s needs coins for %d gas beyond what its deposits may take", c.signer.Agent, needed)
	}
	return nil
}

// Calls returns the elections, anchors, votes and releases of bonds that are due.
func (c *Committee) Calls(head *ledger.State) (calls []chain.Call) {
	bond, bonded := head.Bonds[c.signer.Wallet]
	if !bonded {
		return nil
	}
	period := c.market.Slot().Period()
	// Candidates take turns to go first, so that they do not all pay for one call.
	candidates := slices.SortedFunc(maps.Keys(head.Bonds), common.Address.Cmp)
	turn := (slices.Index(candidates, c.signer.Wallet) + int(period%protocol.Period(len(candidates)))) % len(candidates)
	myTurn := c.market.Since(c.market.Start(protocol.Slot(period)*protocol.PeriodSlots)) >= time.Duration(min(turn, 4))*c.market.Length()

	for edge, other := range head.Bonds {
		if period > other.LastPeriod+1 && (edge == c.signer.Wallet || myTurn && period > other.LastPeriod+2) {
			calls = append(calls, c.market.Cooperation().ReleaseBond(edge))
		}
	}
	if c.checkGas(head) != nil {
		return calls
	}
	switch election, called := head.Elections[period]; {
	// Once it is called nobody waits, or whoever called it could let a seed that it dislikes lapse.
	case !called && !myTurn || bond.LastPeriod < period || election.Held || len(candidates) < 2:
	case !called:
		calls = append(calls, c.market.Cooperation().CallElection())
	case head.Block.Number < election.SeedBlock:
		calls = append(calls, chain.NextBlock)
	default:
		calls = append(calls, c.market.Cooperation().Elect())
	}

	if c.sits(head, period) {
		calls = append(calls, c.anchors.calls(head, period-1, head.Elections[period].Members)...)
	}

	c.mu.Lock()
	defer c.mu.Unlock()
	maps.DeleteFunc(c.postponed, func(v protocol.Verdict, _ protocol.Slot) bool { return v.Period != period })
	maps.DeleteFunc(c.verdicts, func(v protocol.Verdict, _ protocol.Signed[protocol.Verdict]) bool { return v.Period != period })
	for v, signed := range c.verdicts {
		if c.mayVote(head, v) {
			calls = append(calls, c.market.Cooperation().Vote(c.signer.Wallet, c.signer.Agent, signed))
		}
	}
	return calls
}

func (c *Committee) mayVote(head *ledger.State, v protocol.Verdict) bool {
	votes := head.Case(v.Period, v.Edge, v.Topic)
	return v.Edge != c.signer.Wallet && !votes.Decided && !slices.Contains(votes.Voters, c.signer.Wallet)
}

// sits reports whether the edge is on a committee that can decide.
func (c *Committee) sits(head *ledger.State, period protocol.Period) bool {
	members := head.Elections[period].Members
	return len(members) >= leastMembers && slices.Contains(members, c.signer.Wallet)
}

// ScheduleListings collects the edges' listings of the period before, while the edge is on the committee.
func (c *Committee) ScheduleListings(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	if now := c.market.Slot(); c.market.HasLeases() && c.sits(c.market.Head(), now.Period()) && now >= (now.Period()-1).AnchorSlot() {
		c.anchors.schedule(ctx, jobs, now.Period()-1)
	}
	return nil
}

// Schedule judges the sampled submissions while the edge is on the committee. One that
// cannot be fetched gets no vote: it has misled nobody.
func (c *Committee) Schedule(ctx context.Context, jobs *loops.Jobs[protocol.Verdict]) error {
	head, now := c.market.Head(), c.market.Slot()
	period := now.Period()
	if !c.sits(head, period) {
		return nil
	}
	for _, report := range verdict.Sample(head, period, c.anchors.anchored(head, period-1)...) {
		v := protocol.Verdict{Period: period, Edge: report.Edge, Topic: report.Topic}
		_, recorded := head.Report(report.Edge, report.Topic, report.Slot)
		c.mu.Lock()
		_, judged := c.verdicts[v]
		postponed := c.postponed[v] == now
		c.mu.Unlock()
		if !judged && !postponed && c.mayVote(head, v) {
			jobs.Start(ctx, v, func(ctx context.Context) error { return c.judge(ctx, v, report, !recorded) })
		}
	}
	return nil
}

func (c *Committee) judge(ctx context.Context, v protocol.Verdict, report protocol.Report, listed bool) error {
	// The block may be here already, from reading the history.
	connectErr := c.source.peers.ConnectIPFS(ctx, ledger.Edge, report.Edge)
	block, err := c.source.block(ctx, report)
	if err != nil {
		return errors.Join(err, connectErr)
	}
	falsehood, err := c.source.judge(ctx, report, listed, block, c.orders.CatalogueOf)
	if err != nil {
		return err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if errors.Is(falsehood, verdict.ErrUnsettled) {
		c.postponed[v] = c.market.Slot()
		return nil
	}
	found := v
	if found.Valid = falsehood == nil; !found.Valid {
		c.log.Info("a submission is false", "edge", report.Edge, "slot", report.Slot, "reason", falsehood)
	}
	c.verdicts[v] = protocol.Sign(c.signer, found)
	return nil
}
