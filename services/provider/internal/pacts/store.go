package pacts

import (
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

// store is the provider's unfinished pacts. A change is on disk before anybody can see it.
type store struct {
	market  *market.View
	journal *journal.Journal
	table   journal.Table[*Record]
	feed    *feed.Feed

	writing sync.Mutex // orders changes, each of which depends on those before it
	mu      sync.RWMutex
	records map[common.Hash]*Record
	byOrder map[common.Hash]map[common.Hash]bool
	// entitled has the time until which each IPFS peer may fetch content.
	entitled map[peer.ID]time.Time
}

func openStore(view *market.View, j *journal.Journal, events *feed.Feed) (*store, error) {
	s := &store{market: view, journal: j, feed: events, table: journal.NewTable[*Record](j, "pacts"), records: map[common.Hash]*Record{},
		byOrder: map[common.Hash]map[common.Hash]bool{}, entitled: map[peer.ID]time.Time{}}
	stored, err := s.table.List(nil)
	for _, r := range stored {
		s.index(r)
	}
	return s, err
}

func (s *store) index(r *Record) {
	id := peers.ID(s.market.Head(), ledger.Edge, r.Pact.Edge)
	s.mu.Lock()
	defer s.mu.Unlock()
	s.records[r.ID] = r
	if s.byOrder[r.Pact.Order] == nil {
		s.byOrder[r.Pact.Order] = map[common.Hash]bool{}
	}
	s.byOrder[r.Pact.Order][r.ID] = true
	// An edge may have to fetch a damaged block again for as long as it has to prove the holding.
	if until := s.market.Deadline(r.Pact.Slot); id != "" && until.After(s.entitled[id]) {
		s.entitled[id] = until
	}
}

// change stores the record that decide returns. No other change comes between the two.
func (s *store) change(decide func() (*Record, error)) (*Record, error) {
	s.writing.Lock()
	defer s.writing.Unlock()
	r, err := decide()
	if err != nil {
		return nil, err
	}
	stored, found := s.get(r.ID)
	if found && *r == *stored {
		return r, nil
	}
	if err := s.journal.Write(s.table.Put(r.ID[:], r)); err != nil {
		return r, err
	}
	s.index(r)
	event, bought := r.news(stored)
	s.feed.Note(r.ID, r.Pact, event, bought)
	return r, nil
}

// edit changes one record.
func (s *store) edit(id common.Hash, transition func(Record) Record) (*Record, error) {
	return s.change(func() (*Record, error) {
		r, found := s.get(id)
		if !found {
			return r, unknownPact(id)
		}
		return new(transition(*r)), nil
	})
}

// drop forgets the records that are finished.
func (s *store) drop(finished func(*Record) bool) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	gone := slices.DeleteFunc(s.all(), func(r *Record) bool { return !finished(r) })
	changes := make([]journal.Change, len(gone))
	for i, r := range gone {
		changes[i] = s.table.Delete(r.ID[:])
	}
	if err := s.journal.Write(changes...); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, r := range gone {
		delete(s.records, r.ID)
		if delete(s.byOrder[r.Pact.Order], r.ID); len(s.byOrder[r.Pact.Order]) == 0 {
			delete(s.byOrder, r.Pact.Order)
		}
	}
	maps.DeleteFunc(s.entitled, func(_ peer.ID, until time.Time) bool { return s.market.Now().After(until) })
	return nil
}

func (s *store) get(id common.Hash) (*Record, bool) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	r, found := s.records[id]
	return r, found
}

func (s *store) all() []*Record {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return slices.Collect(maps.Values(s.records))
}

func (s *store) ofOrder(order common.Hash) (records []*Record) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for id := range s.byOrder[order] {
		records = append(records, s.records[id])
	}
	return records
}

func (s *store) entitles(id peer.ID) bool {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.market.Now().Before(s.entitled[id])
}
