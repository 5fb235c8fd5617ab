// Package meter counts what an edge serves under grants and what terminals sign for. It keeps the
// receipts, and refuses service beyond a grant, a terminal's credit or a task's share.
package meter

import (
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

// ErrGrantExpired answers a request under a task that the meter does not have, or has closed.
var ErrGrantExpired = problem.New(http.StatusForbidden, "grant-expired", "the grant has expired, or its task is not this edge's: ask the provider for another")

// Grant is a grant whose signature has been checked against its task.
type Grant struct {
	ID common.Hash
	protocol.Signed[protocol.Grant]
}

// task is a task that still takes receipts.
type task struct {
	id       common.Hash
	pact     protocol.Pact
	terms    protocol.Terms
	accounts map[common.Hash]*account
	// linkGrant is the id of the account that the provider's statements for links go to.
	linkGrant common.Hash
	// worth is the fees for all that was served, signed for or not.
	worth money.Amount
	// writing counts the receipts on their way to disk. The task closes only when there are none.
	writing int
	closing bool
}

// account is one grant's totals. The meter's lock guards them.
type account struct {
	terminal       debtor
	served, signed protocol.Usage
	// paying lets one receipt at a time through, so that an older one never overwrites a newer.
	paying sync.Mutex
}

// Meter is safe for concurrent use. Its lock is never held during I/O.
type Meter struct {
	domain     protocol.SigningDomain
	journal    *journal.Journal
	deliveries journal.Table[Delivery]
	unsettled  *funds.Unsettled

	mu      sync.Mutex
	tasks   map[common.Hash]*task
	byOrder map[common.Hash][]*task
	credit  credit
}

// Open returns a meter without tasks, and with the debts that are in the journal. It keeps the worth
// of its tasks in unsettled.
func Open(domain protocol.SigningDomain, now clock.Clock, j *journal.Journal, unsettled *funds.Unsettled) (*Meter, error) {
	m := &Meter{domain: domain, journal: j, deliveries: journal.NewTable[Delivery](j, "deliveries"), unsettled: unsettled,
		tasks: map[common.Hash]*task{}, byOrder: map[common.Hash][]*task{}}
	return m, m.credit.open(now, j)
}

// Begin starts to meter a task, from the receipts that the journal has for it.
func (m *Meter) Begin(pact protocol.Pact, terms protocol.Terms) error {
	t := &task{id: pact.Hash(), pact: pact, terms: terms, accounts: map[common.Hash]*account{}, linkGrant: protocol.LinkGrant(pact).Hash()}
	stored, err := m.Deliveries(t.id)
	if err != nil {
		return err
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.tasks[t.id], m.byOrder[pact.Order] = t, append(m.byOrder[pact.Order], t)
	for _, d := range stored {
		a := &account{terminal: debtor{pact.Provider, d.Grant.Message.Terminal}}
		t.accounts[d.Receipt.Message.Grant] = a
		m.set(t, a, d.Receipt.Message.Usage, d.Receipt.Message.Usage)
	}
	return nil
}

// fee is the most that an account can earn: its receipt, and full pay for what is not signed for yet.
func (t *task) fee(served, signed protocol.Usage) money.Amount {
	return t.terms.Fee(protocol.Usage{Delivered: served.Delivered, Requests: served.Requests, Late: signed.Late})
}

// payable is the part of the task's worth that its share can pay. Receipts may be for more than that.
func (t *task) payable() money.Amount { return money.Min(t.worth, t.pact.Pay) }

// set changes an account's totals, and the sums that they are part of.
func (m *Meter) set(t *task, a *account, served, signed protocol.Usage) {
	served.Delivered, served.Requests = max(served.Delivered, signed.Delivered), max(served.Requests, signed.Requests)
	m.credit.move(a, served, signed)
	t.worth = t.worth.Plus(t.fee(served, signed)).Minus(t.fee(a.served, a.signed))
	a.served, a.signed = served, signed
	m.unsettled.Set(t.pact.Provider, t.id, t.payable())
}

// account returns a grant's task and account, and opens the account if it is new. It needs the lock.
func (m *Meter) account(g *Grant) (*task, *account, error) {
	t := m.tasks[g.Message.Task]
	if t == nil || t.closing {
		return nil, nil, ErrGrantExpired
	}
	a := t.accounts[g.ID]
	if a == nil {
		if len(t.accounts) >= protocol.MaxGrantsPerTask {
			return nil, nil, problem.New(http.StatusServiceUnavailable, "share-exhausted", "the edge's task has its %d grants", protocol.MaxGrantsPerTask)
		}
		a = &account{terminal: debtor{t.pact.Provider, g.Message.Terminal}}
		t.accounts[g.ID] = a
	}
	return t, a, nil
}

// Charge puts a response on a grant's account before it is sent, if the grant, the terminal's
// credit, the task's share and the edge's cap all allow it.
func (m *Meter) Charge(g *Grant, bytes uint64, requests uint32) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	t, a, err := m.account(g)
	if err != nil {
		return err
	}
	grant := g.Message
	if bytes > grant.MaxBytes-a.served.Delivered || requests > grant.MaxRequests-a.served.Requests {
		return problem.New(http.StatusForbidden, "quota-exceeded", "the grant's quota of %d bytes and %d requests does not cover this", grant.MaxBytes, grant.MaxRequests)
	}
	if err := m.credit.check(a.terminal, bytes, requests); err != nil {
		return err
	}
	served := protocol.Usage{Delivered: a.served.Delivered + bytes, Requests: a.served.Requests + requests}
	more := t.fee(served, a.signed).Minus(t.fee(a.served, a.signed))
	if t.pact.Pay.Less(t.worth.Plus(more)) {
		return problem.New(http.StatusServiceUnavailable, "share-exhausted", "the edge's share of the order's budget is used up for this slot")
	}
	if err := m.unsettled.Check(t.pact.Provider, more); err != nil {
		return err
	}
	m.set(t, a, served, a.signed)
	return nil
}

// Refund takes off a grant's account what was charged and not sent.
func (m *Meter) Refund(g *Grant, bytes uint64, requests uint32) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if t := m.tasks[g.Message.Task]; t != nil {
		a := t.accounts[g.ID]
		m.set(t, a, protocol.Usage{Delivered: a.served.Delivered - min(bytes, a.served.Delivered), Requests: a.served.Requests - min(requests, a.served.Requests)}, a.signed)
	}
}

// Worth returns the fees for all that was served under a task that is not closed, up to its share.
func (m *Meter) Worth(id common.Hash) money.Amount {
	m.mu.Lock()
	defer m.mu.Unlock()
	if t := m.tasks[id]; t != nil {
		return t.payable()
	}
	return money.Amount{}
}

// Signed returns the fees of the receipts under a task that is not closed.
func (m *Meter) Signed(id common.Hash) (fees money.Amount) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if t := m.tasks[id]; t != nil {
		for _, a := range t.accounts {
			fees = fees.Plus(t.terms.Fee(a.signed))
		}
	}
	return fees
}

// Close ends a task's service, and gives seal exactly the receipts on disk. While a receipt is still
// being written, or if seal fails, Close must be called again.
func (m *Meter) Close(id common.Hash, seal func([]Delivery) error) error {
	m.mu.Lock()
	t := m.tasks[id]
	t.closing = true
	busy := t.writing > 0
	m.mu.Unlock()
	if busy {
		return nil
	}
	stored, err := m.Deliveries(id)
	if err == nil {
		err = seal(stored)
	}
	if err != nil {
		return err
	}
	m.mu.Lock()
	var changes []journal.Change
	for _, a := range t.accounts {
		changes = append(changes, m.credit.close(a)...)
	}
	delete(m.tasks, id)
	order := t.pact.Order
	if m.byOrder[order] = slices.DeleteFunc(m.byOrder[order], func(other *task) bool { return other.id == id }); len(m.byOrder[order]) == 0 {
		delete(m.byOrder, order)
	}
	m.mu.Unlock()
	return m.journal.Write(changes...)
}
