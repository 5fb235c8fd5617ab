package edge

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// record is a pact that the edge has committed to. It is on disk before the commitment leaves the
// process, and so is the claim.
type record struct {
	ID           common.Hash        `json:"id"`
	Pact         protocol.Pact      `json:"pact"`
	Registration protocol.Signature `json:"registration"`
	Commitment   protocol.Signature `json:"commitment"`
	// Items is a holding's part of the catalogue.
	Items catalogue.Subset `json:"items,omitempty"`
	// Claim is signed once, when a task is sealed.
	Claim protocol.Signed[protocol.Claim] `json:"claim,omitzero"`
	// Approval is the provider's acceptance or statement.
	Approval protocol.Signature `json:"approval,omitzero"`
}

func (r record) sealed() bool { return !r.Claim.Signature.IsZero() }

// entry is a record with what is known of it since the edge started.
type entry struct {
	record
	deal *deal
	// told and refused are whether the provider has the commitment, and has said no for good.
	told, refused bool
	// closed is whether the chain has paid or rolled back the pact.
	closed bool
	// worth is the rent, or the fees for all that was served.
	worth money.Amount
	// usedAt is when the pact first became worth registering.
	usedAt time.Time
}

// idle reports whether a task has nothing to be paid for, so that it need never reach the chain.
func (en entry) idle() bool { return en.Pact.Kind == protocol.Task && en.worth.IsZero() }

// book is the edge's unfinished pacts, and what terminals owe under them. Its lock is never held during I/O.
type book struct {
	journal    *journal.Journal
	records    journal.Table[record]
	deliveries journal.Table[delivery]
	store      *store.Store
	cap        money.Amount

	mu      sync.Mutex
	entries map[common.Hash]*entry
	tabs    map[common.Hash]*taskTabs // of the tasks that are not sealed
	// tabsByHeader has those of their tabs that a request has named.
	tabsByHeader map[string]*tab
	debts        map[common.Address]debt
	unsettled    money.Amount
}

func openBook(j *journal.Journal, known *deals, s *store.Store, limit money.Amount) (*book, error) {
	b := &book{journal: j, records: journal.NewTable[record](j, "pacts"), deliveries: journal.NewTable[delivery](j, "deliveries"), store: s, cap: limit,
		entries: map[common.Hash]*entry{}, tabs: map[common.Hash]*taskTabs{}, tabsByHeader: map[string]*tab{}, debts: map[common.Address]debt{}}
	stored, err := b.records.List(nil)
	if err != nil {
		return nil, err
	}
	for _, r := range stored {
		d := known.all()[r.Pact.Order]
		if d == nil || d.catalogue == nil {
			return nil, fmt.Errorf("the journal has the pact %s and not its order's manifest", r.ID)
		}
		en := b.index(r, d)
		if r.Pact.Kind == protocol.Holding && r.Approval.IsZero() {
			s.Promise(en.items())
		}
		if b.tabs[r.ID] != nil {
			if err := b.reopenTabs(en); err != nil {
				return nil, err
			}
		}
	}
	return b, nil
}

func (en entry) items() []catalogue.Item { return en.deal.catalogue.Pick(en.Items) }

func (b *book) index(r record, d *deal) *entry {
	en := &entry{record: r, deal: d, worth: r.Claim.Message.Total, usedAt: time.Now()}
	if r.Pact.Kind == protocol.Holding {
		en.worth = r.Pact.Pay
	} else if !r.sealed() {
		b.tabs[r.ID] = &taskTabs{byGrant: map[common.Hash]*tab{}}
	}
	b.entries[r.ID], b.unsettled = en, b.unsettled.Plus(en.worth)
	return en
}

// add takes on a pact. A holding's items must be promised already.
func (b *book) add(r record, d *deal) error {
	if err := b.journal.Write(b.records.Put(r.ID[:], r)); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.index(r, d)
	return nil
}

// approve stores the provider's signature, after which a holding's items are free to go.
func (b *book) approve(en entry, approval protocol.Signature) error {
	en.Approval = approval
	if err := b.journal.Write(b.records.Put(en.ID[:], en.record)); err != nil {
		return err
	}
	release := false
	if found := b.note(en.ID, func(current *entry) {
		release, current.Approval = current.Pact.Kind == protocol.Holding && current.Approval.IsZero(), approval
	}); !found {
		return b.journal.Write(b.records.Delete(en.ID[:]))
	}
	if release {
		b.store.Release(en.items())
	}
	return nil
}

// note changes an entry in memory, if it is still there.
func (b *book) note(id common.Hash, change func(*entry)) (found bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	en, found := b.entries[id]
	if found {
		change(en)
	}
	return found
}

// drop forgets finished pacts with their deliveries.
func (b *book) drop(ids []common.Hash) error {
	var changes []journal.Change
	var released []entry
	b.mu.Lock()
	for _, id := range ids {
		changes = append(changes, b.records.Delete(id[:]), b.deliveries.Delete(id[:]))
		if en := b.entries[id]; en.Pact.Kind == protocol.Holding && en.Approval.IsZero() {
			released = append(released, *en)
		}
		delete(b.entries, id)
	}
	b.mu.Unlock()
	for _, en := range released {
		b.store.Release(en.items())
	}
	return b.journal.Write(changes...)
}

// review works out again what is unsettled, now that the chain has moved.
func (b *book) review(head *ledger.State, sales money.Amount) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.unsettled = sales
	for id, en := range b.entries {
		if en.closed = head.Pacts[id].Closed(); !en.closed {
			b.unsettled = b.unsettled.Plus(en.worth)
		}
	}
}

// acknowledged returns the fees of a task's receipts so far.
func (b *book) acknowledged(task common.Hash) (fees money.Amount) {
	b.mu.Lock()
	defer b.mu.Unlock()
	en, tabs := b.entries[task], b.tabs[task]
	if en == nil {
		return fees
	}
	if tabs == nil {
		return en.Claim.Message.Total
	}
	for _, t := range tabs.byGrant {
		fees = fees.Plus(en.deal.Fee(t.paid))
	}
	return fees
}

func (b *book) unsettledValue() money.Amount {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.unsettled
}

// checkCap refuses work that would take the unsettled value past the cap.
func (b *book) checkCap(unsettled, more money.Amount) error {
	if b.cap.Less(unsettled.Plus(more)) {
		return problem.New(http.StatusServiceUnavailable, "unsettled-cap",
			"the edge takes no paid work until the chain catches up: %s is unsettled, and its cap is %s", unsettled, b.cap)
	}
	return nil
}

func (b *book) get(id common.Hash) (en entry, found bool) {
	found = b.note(id, func(current *entry) { en = *current })
	return en, found
}

// all returns a copy of the entries, oldest slot first.
func (b *book) all() []entry {
	b.mu.Lock()
	entries := make([]entry, 0, len(b.entries))
	for _, en := range b.entries {
		entries = append(entries, *en)
	}
	b.mu.Unlock()
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(cmp.Compare(a.Pact.Slot, b.Pact.Slot), a.ID.Cmp(b.ID)) })
	return entries
}

func (b *book) any(match func(*entry) bool) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, en := range b.entries {
		if match(en) {
			return true
		}
	}
	return false
}

func (b *book) hasOrder(order common.Hash) bool {
	return b.any(func(en *entry) bool { return en.Pact.Order == order })
}
