package reports

import (
	"context"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// anchors is the listings that a member of the committee has collected for the period before its
// own. The members put their anchors on chain, and so agree on which reports there are to sample.
type anchors struct {
	source
	wallet common.Address

	mu     sync.Mutex
	byEdge map[common.Address]*collected
}

type collected struct {
	pace
	// answer has an anchor for the period that is being judged, or is nil. It came at the time at.
	answer *protocol.ListingAnswer
	at     time.Time
}

// schedule asks the edges that the next period's committee examines for their listings of a period.
func (a *anchors) schedule(ctx context.Context, jobs *loops.Jobs[common.Address], period protocol.Period) {
	head, now := a.market.Head(), a.market.Now()
	a.mu.Lock()
	defer a.mu.Unlock()
	maps.DeleteFunc(a.byEdge, func(_ common.Address, c *collected) bool { return c.round+1 < uint64(period) })
	for edge := range verdict.Examined(head, period+1) {
		_, anchored := head.Anchor(edge, period)
		if c := a.byEdge[edge]; edge == a.wallet || head.Edges[edge].Resigned && !anchored || c != nil && !c.due(uint64(period), now) {
			continue
		}
		jobs.Start(ctx, edge, func(ctx context.Context) error { return a.collect(ctx, edge, period) })
	}
}

func (a *anchors) collect(ctx context.Context, edge common.Address, period protocol.Period) error {
	answer, err := a.listing(ctx, edge)
	a.mu.Lock()
	defer a.mu.Unlock()
	c := a.byEdge[edge]
	if c == nil {
		c = &collected{}
		a.byEdge[edge] = c
	}
	if c.answer = nil; err == nil && answer.Anchor != nil && answer.Anchor.Message.Period == period {
		c.answer, c.at = &answer, a.market.Now()
	}
	recordsOnChain := problem.Status(err) == http.StatusNotFound
	c.note(a.market, uint64(period), c.answer != nil || recordsOnChain || err == nil && len(answer.Message.Reports.Of(period)) == 0)
	if recordsOnChain {
		return nil
	}
	return err
}

// calls returns the anchoring of what was collected. One member goes first for each edge, and the others a slot later.
func (a *anchors) calls(head *ledger.State, period protocol.Period, members []common.Address) (calls []chain.Call) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for edge, c := range a.byEdge {
		if _, anchored := head.Anchor(edge, period); anchored || c.answer == nil || c.round != uint64(period) {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(members), func(member common.Address) bool { return member == edge })
		if others[int(edge[0])%len(others)] == a.wallet || a.market.Since(c.at) > a.market.Length() {
			calls = append(calls, a.market.Cooperation().Anchor(c.answer.Agent, *c.answer.Anchor))
		}
	}
	return calls
}

// anchored returns the listed reports of a period whose anchors are on chain.
func (a *anchors) anchored(head *ledger.State, period protocol.Period) (reports protocol.Reports) {
	a.mu.Lock()
	defer a.mu.Unlock()
	for edge, c := range a.byEdge {
		if anchor, found := head.Anchor(edge, period); found && c.answer != nil && anchor == c.answer.Anchor.Message {
			reports = append(reports, unrecorded(head, c.answer.Message.Reports.Of(period))...)
		}
	}
	return reports
}
