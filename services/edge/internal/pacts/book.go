// Package pacts takes an edge's pacts through their life: Offers makes them, the Book keeps them and
// their states, and the Settler gets them paid.
package pacts

import (
	"cmp"
	"fmt"
	"iter"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// record is a pact that the edge has committed to. It is on disk before the commitment leaves the
// process, and so is the claim.
type record struct {
	ID            common.Hash `json:"id"`
	protocol.Pact `json:"pact"`
	Registration  protocol.Signature `json:"registration"`
	Commitment    protocol.Signature `json:"commitment"`
	// Items is a holding's part of the catalogue.
	Items catalogue.Subset `json:"items,omitempty"`
	// Claim is the total of a task's receipts, from when its work ends. It is signed once, and only when
	// the provider has approved it or it is worth backing on chain.
	Claim protocol.Signed[protocol.Claim] `json:"claim,omitzero"`
	// Receipts is how many it takes to back the claim, or the part of it that is worth backing.
	Receipts int `json:"receipts,omitempty"`
	// Lowered is set if the claim leaves out receipts.
	Lowered bool `json:"lowered,omitempty"`
	// Approval is the provider's acceptance or statement.
	Approval protocol.Signature `json:"approval,omitzero"`
}

// sealed reports whether a task has stopped taking receipts.
func (r record) sealed() bool { return r.Claim.Message.Task != common.Hash{} }

func (r record) unsignedClaim() bool { return r.sealed() && r.Claim.Signature.IsZero() }

func (r record) committed() protocol.Signed[protocol.Pact] {
	return protocol.Signed[protocol.Pact]{Message: r.Pact, Signature: r.Commitment}
}

// Serving reports whether the pact is a task that still takes receipts.
func (r record) Serving() bool { return r.Kind == protocol.Task && !r.sealed() }

// Promised reports whether the pact is a holding whose items the store must keep.
func (r record) Promised() bool { return r.Kind == protocol.Holding && r.Approval.IsZero() }

// Pact is a copy of a pact as it stood when it was read.
type Pact struct {
	record
	State     State
	Terms     protocol.Terms
	Catalogue *catalogue.Catalogue
	// Worth is the rent, the claim, or the fees for all that was served so far.
	Worth money.Amount

	gas                  *funds.Gas
	leasable, registered bool
	// usedAt is when the pact was first seen to be worth registering.
	usedAt time.Time
	// lease is the id of the lease between its sides.
	lease common.Hash
	// givenUp is set once an unsigned claim has been found not worth a dispute.
	givenUp bool
	// resting is set while nothing is to be done for the pact, as of the last tick. See rests.
	resting bool
}

// Held returns a holding's items.
func (p *Pact) Held() []catalogue.Item { return p.Catalogue.Pick(p.Items) }

// Leasing tells which providers settle by lease, and which of them have not signed a balance that was asked for.
type Leasing interface {
	MayLease(provider common.Address) bool
	OwesBalance(provider common.Address) bool
}

// Book is the edge's unfinished pacts. It is safe for concurrent use.
type Book struct {
	market    *market.View
	keys      Keys
	journal   *journal.Journal
	store     *store.Store
	meter     *meter.Meter
	unsettled *funds.Unsettled
	gas       *funds.Gas
	leasing   Leasing
	records   journal.Table[record]

	// writing is held from the reading of a record until its change is on disk and in memory.
	writing sync.Mutex
	// mu is never held during I/O.
	mu        sync.Mutex
	pacts     map[common.Hash]*Pact
	cancelled []Pact
	// byOrder has the same pacts, by rising slot.
	byOrder map[common.Hash][]*Pact
	// unwritten has the pacts that are on their way to the disk. They count as stakes, and nothing else sees them.
	unwritten map[common.Hash]*Pact
	// staked is nil when it has to be added up again.
	staked *stakes
}

// OpenBook loads the pacts in the journal. It has the store keep what they promised, and the meter go on with their tasks.
func OpenBook(view *market.View, keys Keys, j *journal.Journal, followed *orders.Followed, s *store.Store, m *meter.Meter,
	unsettled *funds.Unsettled, gas *funds.Gas, leasing Leasing) (*Book, error) {
	b := &Book{market: view, keys: keys, gas: gas, leasing: leasing, journal: j, store: s, meter: m, unsettled: unsettled,
		records: journal.NewTable[record](j, "pacts"), pacts: map[common.Hash]*Pact{}, byOrder: map[common.Hash][]*Pact{}, unwritten: map[common.Hash]*Pact{}}
	stored, err := b.records.List(nil)
	if err != nil {
		return nil, err
	}
	for _, r := range stored {
		o := followed.Get(r.Order)
		if o == nil || o.Catalogue == nil {
			return nil, fmt.Errorf("the journal has the pact %s and not its order's manifest", r.ID)
		}
		if err := keys.check(r); err != nil {
			return nil, err
		}
		if r.Promised() {
			s.Promise(o.Catalogue.Pick(r.Items))
		}
		if err := b.index(r, o); err != nil {
			return nil, err
		}
	}
	b.followChain(view.Snapshot())
	return b, nil
}

func (b *Book) index(r record, o *orders.Order) error {
	p := &Pact{record: r, State: r.storedState(), gas: b.gas, lease: r.Sides().ID(), Terms: o.Terms, Catalogue: o.Catalogue, Worth: r.Claim.Message.Total}
	if r.Kind == protocol.Holding {
		p.Worth = r.Pay
	}
	b.unsettled.Set(r.Provider, r.ID, p.Worth)
	if r.Serving() {
		if err := b.meter.Begin(r.Pact, o.Terms); err != nil {
			return err
		}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	b.remove(r.ID)
	at, _ := slices.BinarySearchFunc(b.byOrder[r.Order], r.Slot, func(other *Pact, slot protocol.Slot) int { return cmp.Compare(other.Slot, slot) })
	b.pacts[r.ID], b.byOrder[r.Order] = p, slices.Insert(b.byOrder[r.Order], at, p)
	delete(b.unwritten, r.ID)
	return nil
}

// remove needs the lock.
func (b *Book) remove(id common.Hash) {
	p := b.pacts[id]
	if p == nil {
		return
	}
	delete(b.pacts, id)
	if b.staked, b.byOrder[p.Order] = nil, slices.DeleteFunc(b.byOrder[p.Order], func(other *Pact) bool { return other == p }); len(b.byOrder[p.Order]) == 0 {
		delete(b.byOrder, p.Order)
	}
}

// stake counts a pact that the provider has signed among the edge's risks, and returns the function that
// commits to it. That waits for the disk, so the caller runs it outside its lock, and many pacts share one
// write. A holding's items must be promised already.
func (b *Book) stake(registered protocol.Signed[protocol.Pact], items catalogue.Subset, o *orders.Order) (commit func() error) {
	pact := registered.Message
	r := record{ID: pact.Hash(), Pact: pact, Registration: registered.Signature, Items: items}
	p := &Pact{record: r, gas: b.gas, Worth: rentOf(o, pact.Offer)}
	b.unsettled.Set(r.Provider, r.ID, p.Worth)
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.unwritten[r.ID] = p; b.staked != nil {
		b.staked = b.staked.with(p)
	}
	return func() error {
		r.Commitment = b.keys.Current.Sign(pact)
		err := b.journal.Write(b.records.Put(r.ID[:], r))
		if err == nil {
			err = b.index(r, o)
		}
		if err != nil {
			b.unsettled.Set(r.Provider, r.ID, money.Amount{})
			b.mu.Lock()
			defer b.mu.Unlock()
			delete(b.unwritten, r.ID)
			b.staked = nil
		}
		return err
	}
}

// apply moves a pact on, if it is still in the book.
func (b *Book) apply(id common.Hash, e event) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if p := b.pacts[id]; p != nil {
		p.State = p.after(e)
	}
}

// amend changes a pact's record on disk and then in memory, and applies the event that the change stands for.
// Change returns false if the record is no longer one that it is for.
func (b *Book) amend(id common.Hash, e event, change func(*record) bool) error {
	b.writing.Lock()
	defer b.writing.Unlock()
	before, found := b.Get(id)
	r := before.record
	if !found || !change(&r) {
		return nil
	}
	if err := b.journal.Write(b.records.Put(id[:], r)); err != nil {
		return err
	}
	if before.Promised() && !r.Promised() {
		b.store.Release(before.Held())
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	p := b.pacts[id]
	if b.staked != nil && r.Receipts > p.Receipts {
		b.staked = b.staked.withGas(receiptGas * uint64(r.Receipts-p.Receipts))
	}
	if p.record, p.State = r, p.after(e); r.sealed() {
		p.Worth = r.Claim.Message.Total
	}
	return nil
}

// Cover forgets the pacts of two sides up to a slot, in one write with the balance that takes their place.
// One that is open on chain stays until it is closed.
func (b *Book) Cover(sides protocol.Sides, through protocol.Slot, balance journal.Change) error {
	return b.drop(b.Select(func(p *Pact) bool { return p.Sides() == sides && p.Slot <= through && !p.registered && !p.Serving() }), balance)
}

// drop forgets finished pacts with their receipts.
func (b *Book) drop(finished []Pact, changes ...journal.Change) error {
	b.writing.Lock()
	defer b.writing.Unlock()
	for _, p := range finished {
		changes = append(changes, b.records.Delete(p.ID[:]), b.meter.Forget(p.ID))
	}
	// Memory must not forget first: the order would go too, and the journal would have a pact without one.
	if err := b.journal.Write(changes...); err != nil {
		return err
	}
	for _, p := range finished {
		// A balance and the clock can finish one pact at the same time.
		if current, found := b.Get(p.ID); found && current.Promised() {
			b.store.Release(current.Held())
		}
		b.mu.Lock()
		b.remove(p.ID)
		b.mu.Unlock()
		b.unsettled.Set(p.Provider, p.ID, money.Amount{})
	}
	return nil
}

// refresh brings up to date what a pact takes from elsewhere. It needs the lock.
func (b *Book) refresh(p *Pact, head *ledger.State, mayLease bool) {
	p.leasable, p.registered = mayLease, registered(head, p)
	// A lease that is on chain is seen to its end, also by the key before a change and by an edge that opens no more.
	if !mayLease || p.EdgeAgent != b.keys.Current.Agent {
		_, have := b.keys.Of(p.EdgeAgent)
		status := head.Leases[p.lease].Status
		p.leasable = have && (status == ledger.LeaseOpen || status == ledger.LeaseEnding)
	}
	if p.Serving() {
		p.Worth = b.meter.Worth(p.ID)
	}
}

func (b *Book) copyOf(p *Pact) Pact {
	b.refresh(p, b.market.Head(), b.leasing.MayLease(p.Provider))
	return *p
}

// each yields the book's own pacts, up to date. It needs the lock. A day's pacts are gone over many times a tick, so it copies none.
func (b *Book) each(withResting bool) iter.Seq[*Pact] {
	return func(yield func(*Pact) bool) {
		head := b.market.Head()
		for _, pacts := range b.byOrder {
			mayLease := b.leasing.MayLease(pacts[0].Provider)
			for _, p := range pacts {
				if p.resting && !withResting {
					continue
				}
				if b.refresh(p, head, mayLease); !yield(p) {
					return
				}
			}
		}
	}
}

// Get returns one pact, and whether the book has it.
func (b *Book) Get(id common.Hash) (Pact, bool) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if p := b.pacts[id]; p != nil {
		return b.copyOf(p), true
	}
	return Pact{}, false
}

// Select returns the pacts that match, oldest slot first, of those that are not resting.
// match must neither call the book nor change or keep the pact.
func (b *Book) Select(match func(*Pact) bool) []Pact {
	var found []*Pact
	b.mu.Lock()
	for p := range b.each(false) {
		if match(p) {
			found = append(found, new(*p))
		}
	}
	b.mu.Unlock()
	slices.SortFunc(found, func(a, b *Pact) int {
		if a.Slot != b.Slot {
			return cmp.Compare(a.Slot, b.Slot)
		}
		return a.ID.Cmp(b.ID)
	})
	selected := make([]Pact, len(found))
	for i, p := range found {
		selected[i] = *p
	}
	return selected
}

// has reports whether any pact of an order matches.
func (b *Book) has(order common.Hash, match func(*record) bool) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.ContainsFunc(b.byOrder[order], func(p *Pact) bool { return match(&p.record) })
}

// SeatsFrom returns the seats that have a pact, from a slot on.
func (b *Book) SeatsFrom(slot protocol.Slot) map[Seat]bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	seats := map[Seat]bool{}
	for _, pacts := range b.byOrder {
		for _, p := range slices.Backward(pacts) {
			if p.Slot < slot {
				break
			}
			seats[seatOf(p)] = true
		}
	}
	return seats
}

// All returns every pact that is not resting, oldest slot first.
func (b *Book) All() []Pact { return b.Select(func(*Pact) bool { return true }) }

// HasOrder reports whether any pact is for an order, be it one that is still on its way to the disk.
func (b *Book) HasOrder(order common.Hash) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, p := range b.unwritten {
		if p.Order == order {
			return true
		}
	}
	return len(b.byOrder[order]) > 0
}

// SignedFees returns the fees of a task's receipts so far.
func (b *Book) SignedFees(p Pact) money.Amount {
	if fees := b.meter.Signed(p.ID); !fees.IsZero() {
		return fees
	}
	// The task may have got its claim since p was read.
	p, _ = b.Get(p.ID)
	return p.Claim.Message.Total
}

// PendingDeposits returns what the pacts that are not on chain may yet lock out of the edge's balance,
// beyond the bonds of their leases.
func (b *Book) PendingDeposits(head *ledger.State) (sum money.Amount) {
	for sides, deposits := range b.stakes(head).unlocked {
		sum = sum.Plus(deposits.Minus(head.Leases[sides.ID()].Bond))
	}
	return sum
}

// Obligations lists the pacts that could still earn or lose money.
func (b *Book) Obligations() (obligations []funds.Obligation) {
	head, now := b.market.Head(), b.market.Now()
	for _, p := range b.Select(func(p *Pact) bool { return registered(head, p) || p.atStake() }) {
		onChain, deadline := registered(head, &p), b.market.RegistrationDeadline(p.Slot)
		if onChain {
			deadline = b.market.Deadline(p.Slot)
		}
		if onChain && !head.Pacts[p.ID].Closed() || !onChain && p.atStake() && now.Before(deadline) {
			obligations = append(obligations, funds.Obligation{ID: p.ID, Kind: p.Kind.String(), Order: p.Order, Slot: p.Slot,
				Worth: p.Worth, Deposit: p.Deposit, Registered: onChain, Deadline: deadline.UTC()})
		}
	}
	return obligations
}

func registered(state *ledger.State, p *Pact) bool {
	_, found := state.Pacts[p.ID]
	return found
}
