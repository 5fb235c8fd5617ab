package pacts

import (
	"context"
	"iter"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

// store is the provider's unfinished pacts. A change is on disk before anybody can see it. The changes
// of one order take turns, and those of different orders share their writes to the disk.
type store struct {
	journal *journal.Journal
	table   journal.Table[*Record]
	feed    *feed.Feed
	turns   lines[common.Hash]

	mu      sync.RWMutex // never held during I/O
	records map[common.Hash]*Record
	// byOrder has slices that are replaced and never changed, so readers need no lock.
	byOrder map[common.Hash][]*Record
}

func openStore(j *journal.Journal, events *feed.Feed) (*store, error) {
	s := &store{journal: j, feed: events, table: journal.NewTable[*Record](j, "pacts"),
		records: map[common.Hash]*Record{}, byOrder: map[common.Hash][]*Record{}}
	stored, err := s.table.List(nil)
	if err != nil {
		return nil, err
	}
	for _, r := range stored {
		s.records[r.ID], s.byOrder[r.Pact.Order] = r, append(s.byOrder[r.Pact.Order], r)
	}
	return s, nil
}

// change stores the record that decide returns. No other change of the order comes between the two.
// Edge is who asks for it.
func (s *store) change(ctx context.Context, order common.Hash, edge common.Address, decide func() (*Record, error)) (*Record, error) {
	leave, err := s.turns.enter(ctx, order, edge)
	if err != nil {
		return nil, err
	}
	defer leave()
	r, err := decide()
	if err != nil {
		return nil, err
	}
	before, found := s.get(r.ID)
	if found && *r == *before {
		return before, nil
	}
	if err := s.table.Log(r.ID[:], r); err != nil {
		return nil, err
	}
	s.put(r)
	event, bought := r.news(before)
	s.feed.Note(r.ID, r.Pact, event, bought)
	return r, nil
}

func (s *store) put(r *Record) {
	s.mu.Lock()
	defer s.mu.Unlock()
	records := slices.Clone(s.byOrder[r.Pact.Order])
	if i := slices.Index(records, s.records[r.ID]); i >= 0 {
		records[i] = r
	} else {
		records = append(records, r)
	}
	s.records[r.ID], s.byOrder[r.Pact.Order] = r, records
}

// edit takes one record through a transition. One that changes nothing does not wait for a turn.
func (s *store) edit(ctx context.Context, id common.Hash, edge common.Address, transition func(Record) Record) (*Record, error) {
	r, found := s.get(id)
	if !found {
		return nil, unknownPact(id)
	}
	if transition(*r) == *r {
		return r, nil
	}
	return s.change(ctx, r.Pact.Order, edge, func() (*Record, error) {
		if r, found := s.get(id); found {
			return new(transition(*r)), nil
		}
		return nil, unknownPact(id)
	})
}

// drop forgets records that are finished. One that has changed meanwhile stays, to be looked at again.
func (s *store) drop(finished []*Record) error {
	changes := make([]journal.Change, len(finished))
	for i, r := range finished {
		changes[i] = s.table.Delete(r.ID[:])
	}
	if err := s.journal.Write(changes...); err != nil {
		return err
	}
	for _, r := range finished {
		s.forget(r)
	}
	return nil
}

func (s *store) forget(r *Record) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.records[r.ID] != r {
		return
	}
	delete(s.records, r.ID)
	order := r.Pact.Order
	if s.byOrder[order] = slices.DeleteFunc(slices.Clone(s.byOrder[order]), func(other *Record) bool { return other == r }); len(s.byOrder[order]) == 0 {
		delete(s.byOrder, order)
	}
}

func (s *store) get(id common.Hash) (*Record, bool) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	r, found := s.records[id]
	return r, found
}

func (s *store) ofOrder(order common.Hash) []*Record {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.byOrder[order]
}

// orderCount returns how many orders have pacts.
func (s *store) orderCount() int {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return len(s.byOrder)
}

// eachOrder returns the records of every order. It is for background work, never for a request.
func (s *store) eachOrder() [][]*Record {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return slices.Collect(maps.Values(s.byOrder))
}

// all yields every record. It is for background work, never for a request.
func (s *store) all() iter.Seq[*Record] {
	return func(yield func(*Record) bool) {
		for _, records := range s.eachOrder() {
			for _, r := range records {
				if !yield(r) {
					return
				}
			}
		}
	}
}
