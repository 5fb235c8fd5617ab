package links

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

const (
	// maxReportBody fits protocol.MaxLinkUses uses.
	maxReportBody = 2 << 20
	keptUses      = 1 << 18
	// keptBatches is how many of an edge's reports may overtake a copy of one that was held up.
	keptBatches = 32
)

// server is an edge in its work for one order.
type server struct {
	Order common.Hash    `json:"order"`
	Edge  common.Address `json:"edge"`
}

func (s server) key() []byte { return slices.Concat(s.Order[:], s.Edge[:]) }

// account is what a server has been paid under links, and may still be. The lock of the Issuer guards it.
type account struct {
	server
	// Bytes and Requests are those of the links that were issued, less those that were stated. However the
	// edge reports, it is paid no more.
	Bytes    uint64 `json:"bytes"`
	Requests uint64 `json:"requests"`
	// Batches has those of the last reports, and Totals the running totals by task.
	Batches []common.Hash             `json:"batches,omitempty"`
	Totals  map[common.Hash]taskTotal `json:"totals,omitempty"`

	changed bool
}

type taskTotal struct {
	Slot  protocol.Slot  `json:"slot"`
	Usage protocol.Usage `json:"usage"`
}

func (a *account) copy() account {
	copied := *a
	copied.Batches, copied.Totals = slices.Clone(a.Batches), maps.Clone(a.Totals)
	return copied
}

func (l *Issuer) accountOf(at server) *account {
	if l.accounts[at] == nil {
		l.accounts[at] = &account{server: at}
	}
	return l.accounts[at]
}

// allow lets a server claim one more link. It needs the lock.
func (l *Issuer) allow(at server, bytes uint64) {
	a := l.accountOf(at)
	a.Bytes, a.Requests, a.changed = a.Bytes+bytes, a.Requests+1, true
}

// use is a checked protocol.LinkUse.
type use struct {
	protocol.LinkUse
	link protocol.Link
	id   common.Hash
}

// PostUses adds what an edge reports to the running statement of one of its tasks, and signs that.
func (l *Issuer) PostUses(c *gin.Context, pass protocol.Pass) (any, error) {
	var report protocol.LinkReport
	if err := web.ReadJSON(c.Writer, c.Request, maxReportBody, &report); err != nil {
		return nil, err
	}
	ctx, edge := c.Request.Context(), l.Router.Edge(pass.Edge)
	if err := l.Router.Dropped(edge); err != nil {
		return nil, problem.New(http.StatusForbidden, "edge-dropped", "%s", err)
	}
	task, err := l.Pacts.OfEdge(pass.Edge, report.Task)
	if err != nil {
		return nil, err
	}
	signer, hasKey := l.Pacts.Signer(task.Pact)
	switch {
	case task.Pact.Kind != protocol.Task || len(report.Uses) > protocol.MaxLinkUses:
		return nil, problem.New(http.StatusBadRequest, "bad-report", "a report is for a task, and has at most %d uses", protocol.MaxLinkUses)
	case !hasKey || task.Judged() || l.Market.Now().After(l.Market.WorkEnd(task.Pact.Slot)):
		return nil, problem.New(http.StatusConflict, "task-over", "the task takes no more receipts")
	case !task.Committed():
		return nil, problem.New(http.StatusConflict, "too-early", "the provider does not have the edge's commitment yet")
	}
	first, err := l.opening(ctx, task.Pact.Order)
	if err == nil {
		err = l.Pacts.NoteGrant(ctx, task)
	}
	if err != nil {
		return nil, err
	}

	total, spent, lie, err := l.state(ctx, task, report)
	if lie != "" {
		return nil, problem.New(http.StatusForbidden, "edge-dropped", "%s", lie).Because(l.drop(ctx, edge, task, lie))
	}
	if err != nil {
		return nil, err
	}
	// A receipt answers for a leaf of the span that it names. This one names the first byte alone.
	grant := protocol.LinkGrant(task.Pact)
	receipt := protocol.Receipt{Grant: grant.Hash(), Usage: total, Length: 1, Answer: proof.Answer(grant.Nonce, first.leaf)}
	return protocol.LinkStatement{Delivery: protocol.Delivery{Grant: protocol.Sign(signer, grant), Receipt: protocol.Sign(signer, receipt)},
		Opening: first.opening, Spent: spent}, nil
}

// state counts a report once, and returns the task's total when that is on disk. Lie is set instead if the report cannot be true.
func (l *Issuer) state(ctx context.Context, task *pacts.Record, report protocol.LinkReport) (total protocol.Usage, spent []int, lie string, _ error) {
	at, uses := server{task.Pact.Order, task.Pact.Edge}, make([]use, len(report.Uses))
	for i, reported := range report.Uses {
		link, err := l.Market.SigningDomain().ReadLink(reported.Link)
		_, isAgent := l.Market.Head().Agent(l.Signer.Wallet, link.Agent)
		switch {
		case ctx.Err() != nil:
			return total, nil, "", context.Cause(ctx)
		case err != nil || !isAgent && link.Agent != l.Signer.Wallet || (server{link.Order, link.Edge}) != at:
			return total, nil, "it reported a link that the provider has not given it", nil
		case reported.Bytes > link.Bytes:
			return total, nil, fmt.Sprintf("it claimed %d bytes under a link for %d", reported.Bytes, link.Bytes), nil
		}
		uses[i] = use{reported, link, link.Hash()}
	}

	l.saving.Lock()
	defer l.saving.Unlock()
	l.mu.Lock()
	a := l.accountOf(at)
	if !slices.Contains(a.Batches, report.Batch) {
		a.Batches, a.changed = append(a.Batches[max(len(a.Batches)+1-keptBatches, 0):], report.Batch), true
		if lie = l.prober.checkClaims(uses); lie == "" {
			spent = l.count(a, task, uses)
		}
	}
	stored := a.copy()
	l.mu.Unlock()
	return stored.Totals[task.ID].Usage, spent, lie, l.Journal.Write(l.accountTable.Put(at.key(), stored))
}

// count adds uses to a task's total, as far as their links and the account allow. It needs the lock.
func (l *Issuer) count(a *account, task *pacts.Record, uses []use) (spent []int) {
	now, total := l.Market.Now(), a.Totals[task.ID].Usage
	for i, u := range uses {
		paid, seen := l.used.Get(u.id)
		bytes := min(u.Bytes, u.link.Bytes-paid, a.Bytes)
		// A download may go on after its link has expired, but not for ever.
		if now.Add(-l.Market.Window()).Unix() > int64(u.link.Expiry) {
			bytes = 0
		}
		if bytes < u.Bytes {
			spent = append(spent, i)
		}
		if u.First && !seen && bytes > 0 && a.Requests > 0 {
			total.Requests, a.Requests = total.Requests+1, a.Requests-1
		}
		total.Delivered, a.Bytes = total.Delivered+bytes, a.Bytes-bytes
		l.used.Add(u.id, paid+bytes)
	}
	l.Router.Edge(a.Edge).CountLinked(total.Delivered - a.Totals[task.ID].Usage.Delivered)
	maps.DeleteFunc(a.Totals, func(_ common.Hash, old taskTotal) bool { return now.After(l.Market.WorkEnd(old.Slot + 1)) })
	if a.Totals == nil {
		a.Totals = map[common.Hash]taskTotal{}
	}
	a.Totals[task.ID], l.activeAt[a.Order] = taskTotal{task.Pact.Slot, total}, now
	return spent
}

// opened is the first leaf of an order's catalogue.
type opened struct {
	opening proof.Opening
	leaf    []byte
}

func (l *Issuer) opening(ctx context.Context, order common.Hash) (o opened, _ error) {
	if cached, found := l.openings.Load(order); found {
		return cached.(opened), nil
	}
	_, entry, err := l.Orders.WithContent(order)
	if err != nil {
		return o, err
	}
	if entry.Catalogue.Size() == 0 {
		return o, problem.New(http.StatusBadRequest, "bad-report", "the order's content is empty")
	}
	if o.opening, o.leaf, err = l.Library.Prove(ctx, entry.Catalogue.Selection, 0); err == nil {
		l.openings.Store(order, o)
	}
	return o, err
}
