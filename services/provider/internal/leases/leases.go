// Package leases keeps the balances that a provider has signed, and looks after its leases on chain.
// Edges redeem their own pay, so while all goes well the provider sends nothing.
package leases

import (
	"cmp"
	"maps"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// Balances is what the provider has signed under one lease. One that the store has handed out never changes.
type Balances struct {
	// Offered is the newest that the provider has signed. The edge can redeem it whether or not it says so.
	Offered Signed `json:"offered"`
	// Agreed is the newest that the edge is known to have signed too, and the base of the next.
	Agreed Signed `json:"agreed,omitzero"`
	// LeastSerial is that of the last balance that was for fewer slots than the one before it. The contract would
	// take it over any earlier one, so those do not make a pact covered.
	LeastSerial uint32 `json:"least_serial,omitempty"`
	// Began is when the edge first asked, and At when it last signed. It can sign old balances at any time, so At is no sign of work.
	Began time.Time `json:"began"`
	At    time.Time `json:"at,omitzero"`
}

// Signed is a balance, with the fractions of a unit that rounding has left out of its totals.
type Signed struct {
	protocol.Agreement
	Carried map[common.Hash]protocol.ByKind `json:"carried,omitempty"`
}

// Store is safe for concurrent use.
type Store struct {
	market  *market.View
	journal *journal.Journal
	table   journal.Table[*Balances]

	writing sync.Mutex
	current atomic.Pointer[index]
}

// index is replaced and never changed, so that offers read it without a lock.
type index struct {
	byLease map[common.Hash]*Balances
	// byOrder is worked out when it is first needed.
	byOrder func() map[common.Hash][]*Balances
}

// Open loads the balances from the journal.
func Open(view *market.View, j *journal.Journal) (*Store, error) {
	s := &Store{market: view, journal: j, table: journal.NewTable[*Balances](j, "leases")}
	stored, err := s.table.List(nil)
	byLease := map[common.Hash]*Balances{}
	for _, b := range stored {
		byLease[b.Offered.Lease] = b
	}
	s.publish(byLease)
	return s, err
}

func (s *Store) publish(byLease map[common.Hash]*Balances) {
	s.current.Store(&index{byLease, sync.OnceValue(func() map[common.Hash][]*Balances {
		byOrder := map[common.Hash][]*Balances{}
		for _, b := range byLease {
			for _, line := range b.Offered.Lines {
				byOrder[line.Order] = append(byOrder[line.Order], b)
			}
		}
		return byOrder
	})})
}

// Get returns the balances of the lease that two sides have or are about to open. They are empty if there are none.
func (s *Store) Get(head *ledger.State, lease common.Hash) Balances {
	if b := s.current.Load().byLease[lease]; b != nil && b.Offered.Number == head.Leases[lease].Number {
		return *b
	}
	return Balances{}
}

// OfOrder returns the balances that have a line of an order.
func (s *Store) OfOrder(head *ledger.State, order common.Hash) []*Balances {
	return slices.DeleteFunc(slices.Clone(s.current.Load().byOrder()[order]), func(b *Balances) bool {
		return b.Offered.Number != head.Leases[b.Offered.Lease].Number
	})
}

// Owed returns what edges have earned of an order by agreed balances, and have not redeemed.
func (s *Store) Owed(order common.Hash) (sum protocol.ByKind) {
	head := s.market.Head()
	for _, b := range s.OfOrder(head, order) {
		line, _ := b.Agreed.Line(order)
		sum = sum.Plus(head.Leases[b.Offered.Lease].Owed(b.Agreed.Balance, line))
	}
	return sum
}

// Offer stores a balance before the provider's signature leaves the process.
func (s *Store) Offer(next Signed) error {
	b := s.Get(s.market.Head(), next.Lease)
	if next.Slot < b.Offered.Slot {
		b.LeastSerial = next.Serial
	}
	b.Offered, b.Began = next, cmp.Or(b.Began, s.market.Now().UTC())
	return s.set(next.Lease, &b)
}

// Agree stores a balance that both sides have signed, unless there is a newer one. The signatures must have been checked.
func (s *Store) Agree(a protocol.Agreement) error {
	head := s.market.Head()
	b := s.Get(head, a.Lease)
	lease := head.Leases[a.Lease]
	// A balance that has opened no lease and was forgotten must not take up the budgets again.
	forgotten := lease.Status == ledger.NoLease && a.Serial > b.Offered.Serial
	if a.Number != lease.Number || a.Serial <= b.Agreed.Serial || a.Serial < b.LeastSerial || forgotten {
		return nil
	}
	now := s.market.Now().UTC()
	b.Agreed, b.Began, b.At = Signed{Agreement: a}, cmp.Or(b.Began, now), now
	if a.Serial == b.Offered.Serial {
		b.Agreed.Carried = b.Offered.Carried
	}
	// The journal is behind if it was restored from a backup.
	if a.Serial >= b.Offered.Serial {
		b.Offered = b.Agreed
	}
	return s.set(a.Lease, &b)
}

// set stores a lease's balances, or with nil forgets them.
func (s *Store) set(lease common.Hash, b *Balances) error {
	change := s.table.Delete(lease[:])
	if b != nil {
		change = s.table.Put(lease[:], b)
	}
	if err := s.journal.Write(change); err != nil {
		return err
	}
	s.writing.Lock()
	defer s.writing.Unlock()
	byLease := maps.Clone(s.current.Load().byLease)
	if byLease[lease] = b; b == nil {
		delete(byLease, lease)
	}
	s.publish(byLease)
	return nil
}

// Finished returns the leases whose balances can be forgotten: they are gone for good, or were offered and
// can no longer be opened.
func (s *Store) Finished() (finished []common.Hash) {
	for id := range s.current.Load().byLease {
		if s.finished(id) {
			finished = append(finished, id)
		}
	}
	return finished
}

func (s *Store) finished(id common.Hash) bool {
	snapshot, b := s.market.Snapshot(), s.current.Load().byLease[id]
	final, lease := snapshot.Final, snapshot.Head.Leases[id]
	// An edge opens a lease at once if it means to, so a balance that it sits on reserves nothing for long.
	return b != nil && (final.Leases[id].Number > b.Offered.Number ||
		lease.Status == ledger.NoLease && lease.Number == b.Offered.Number && final.Block.Reached(b.Began.Add(s.market.Window())))
}

// Forget drops a lease's balances if they are finished. No other change of that lease may be under way.
func (s *Store) Forget(id common.Hash) error {
	if !s.finished(id) {
		return nil
	}
	return s.set(id, nil)
}
