package edge

import (
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// delivery is a grant's latest receipt with the opening that backs it, so that it can go on chain
// without the content or the provider.
type delivery struct {
	protocol.Delivery
	Opening proof.Opening `json:"opening"`
}

// tab is one grant's account. The book's lock guards its totals.
type tab struct {
	id    common.Hash
	grant protocol.Signed[protocol.Grant]
	task  *entry
	// header is the spelling of the grant that the book knows it by.
	header string
	// paying lets one receipt at a time through, so that an older one never overwrites a newer.
	paying sync.Mutex

	served, paid protocol.Usage
}

// taskTabs is the tabs of a task that still takes receipts.
type taskTabs struct {
	byGrant map[common.Hash]*tab
	// writing counts the receipts on their way to disk. The task is sealed only when there are none.
	writing int
	sealing bool
}

// debt is what a terminal has been served and has not signed for, under all its grants.
type debt struct {
	bytes    uint64
	requests uint32
}

// fee is the most that the tab can earn: its receipt, and full pay for what is not signed for yet.
func (t *tab) fee() money.Amount {
	return t.task.deal.Fee(protocol.Usage{Delivered: t.served.Delivered, Requests: t.served.Requests, Late: t.paid.Late})
}

func (b *book) reopenTabs(task *entry) error {
	stored, err := b.deliveries.List(task.ID[:])
	for _, d := range stored {
		t := &tab{id: d.Receipt.Message.Grant, grant: d.Grant, task: task}
		b.tabs[task.ID].byGrant[t.id] = t
		b.set(t, d.Receipt.Message.Usage, d.Receipt.Message.Usage)
	}
	return err
}

// set changes a tab's totals, and the sums that they are part of.
func (b *book) set(t *tab, served, paid protocol.Usage) {
	served.Delivered, served.Requests = max(served.Delivered, paid.Delivered), max(served.Requests, paid.Requests)
	terminal, before := t.grant.Message.Terminal, t.fee()
	owed := b.debts[terminal]
	owed.bytes += (served.Delivered - paid.Delivered) - (t.served.Delivered - t.paid.Delivered)
	owed.requests += (served.Requests - paid.Requests) - (t.served.Requests - t.paid.Requests)
	if b.debts[terminal] = owed; owed == (debt{}) {
		delete(b.debts, terminal)
	}
	t.served, t.paid = served, paid
	if t.task.worth.IsZero() {
		t.task.usedAt = time.Now()
	}
	t.task.worth = t.task.worth.Plus(t.fee()).Minus(before)
	b.unsettled = b.unsettled.Plus(t.fee()).Minus(before)
}

var errGrantExpired = problem.New(http.StatusForbidden, "grant-expired", "the grant has expired, or its task is not this edge's: ask the provider for another")

// tab returns the tab of the grant in a header. Only a header that is new costs a check.
func (b *book) tab(header string, domain protocol.SigningDomain) (*tab, error) {
	b.mu.Lock()
	t := b.tabsByHeader[header]
	b.mu.Unlock()
	if t != nil {
		return t, nil
	}
	grant, err := protocol.DecodeHeader[protocol.Grant](header)
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-grant", "the %s header is malformed: %s", protocol.GrantHeader, err)
	}
	task, found := b.get(grant.Message.Task)
	if !found || task.Pact.Kind != protocol.Task || task.sealed() {
		return nil, errGrantExpired
	}
	if err := domain.CheckGrant(task.Pact, grant); err != nil {
		return nil, problem.New(http.StatusForbidden, "bad-grant", "%s", err)
	}

	id := grant.Message.Hash()
	b.mu.Lock()
	defer b.mu.Unlock()
	tabs := b.tabs[task.ID]
	if tabs == nil || tabs.sealing {
		return nil, errGrantExpired
	}
	if t = tabs.byGrant[id]; t == nil {
		if len(tabs.byGrant) >= protocol.MaxGrantsPerTask {
			return nil, problem.New(http.StatusServiceUnavailable, "share-exhausted", "the edge's task has its %d grants", protocol.MaxGrantsPerTask)
		}
		t = &tab{id: id, grant: grant, task: b.entries[task.ID]}
		tabs.byGrant[id] = t
	}
	if t.header == "" {
		t.header, b.tabsByHeader[header] = header, t
	}
	return t, nil
}

// charge puts a response on a tab before it is sent, if the grant, the terminal's credit, the
// task's share and the edge's cap all allow it.
func (b *book) charge(t *tab, bytes uint64, requests uint32) error {
	b.mu.Lock()
	defer b.mu.Unlock()
	grant, owed := t.grant.Message, b.debts[t.grant.Message.Terminal]
	if tabs := b.tabs[t.task.ID]; tabs == nil || tabs.sealing {
		return errGrantExpired
	}
	if bytes > grant.MaxBytes-t.served.Delivered || requests > grant.MaxRequests-t.served.Requests {
		return problem.New(http.StatusForbidden, "quota-exceeded", "the grant's quota of %d bytes and %d requests does not cover this", grant.MaxBytes, grant.MaxRequests)
	}
	if owed.bytes+bytes > protocol.CreditWindow || owed.requests+requests > protocol.CreditRequests {
		return problem.New(http.StatusPaymentRequired, "receipt-due",
			"the edge serves %d bytes and %d requests beyond a terminal's receipts: send one, and ask for a range", protocol.CreditWindow, protocol.CreditRequests)
	}
	served := protocol.Usage{Delivered: t.served.Delivered + bytes, Requests: t.served.Requests + requests}
	more := (&tab{task: t.task, served: served, paid: t.paid}).fee().Minus(t.fee())
	if t.task.Pact.Pay.Less(t.task.worth.Plus(more)) {
		return problem.New(http.StatusServiceUnavailable, "share-exhausted", "the edge's share of the order's budget is used up for this slot")
	}
	if err := b.checkCap(b.unsettled, more); err != nil {
		return err
	}
	b.set(t, served, t.paid)
	return nil
}

// refund takes off a tab what was charged and not sent.
func (b *book) refund(t *tab, bytes uint64, requests uint32) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.tabs[t.task.ID] != nil {
		b.set(t, protocol.Usage{Delivered: t.served.Delivered - min(bytes, t.served.Delivered), Requests: t.served.Requests - min(requests, t.served.Requests)}, t.paid)
	}
}

func (b *book) paid(t *tab) protocol.Usage {
	b.mu.Lock()
	defer b.mu.Unlock()
	return t.paid
}

// pay returns once a checked receipt is on disk, and so certain to be in the claim. The caller holds t.paying.
func (b *book) pay(t *tab, d delivery) error {
	b.mu.Lock()
	tabs := b.tabs[t.task.ID]
	if tabs == nil || tabs.sealing {
		b.mu.Unlock()
		return errGrantExpired
	}
	tabs.writing++
	b.mu.Unlock()

	err := b.deliveries.Log(append(t.task.ID.Bytes(), t.id[:]...), d)

	b.mu.Lock()
	defer b.mu.Unlock()
	if tabs.writing--; err == nil {
		b.set(t, t.served, d.Receipt.Message.Usage)
	}
	return err
}

// seal ends a task's service and signs its one claim, for exactly the receipts on disk. While any
// is still being written it does nothing, and must be called again.
func (b *book) seal(task entry, sign func(protocol.Message) protocol.Signature) error {
	b.mu.Lock()
	tabs := b.tabs[task.ID]
	tabs.sealing = true
	busy := tabs.writing > 0
	b.mu.Unlock()
	if busy {
		return nil
	}

	stored, err := b.deliveries.List(task.ID[:])
	if err != nil {
		return err
	}
	claim := protocol.Claim{Task: task.ID}
	for _, d := range stored {
		claim.Total = money.Min(claim.Total.Plus(task.deal.Fee(d.Receipt.Message.Usage)), task.Pact.Pay)
	}
	task.Claim = protocol.Signed[protocol.Claim]{Message: claim, Signature: sign(claim)}
	if err := b.journal.Write(b.records.Put(task.ID[:], task.record)); err != nil {
		return err
	}

	b.mu.Lock()
	defer b.mu.Unlock()
	for _, t := range tabs.byGrant {
		b.set(t, t.paid, t.paid)
		delete(b.tabsByHeader, t.header)
	}
	delete(b.tabs, task.ID)
	b.entries[task.ID].Claim, b.entries[task.ID].worth = task.Claim, claim.Total
	return nil
}
