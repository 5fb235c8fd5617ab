// Package store keeps an edge's items in its IPFS node, within its capacity. It checks what it
// fetches, keeps what was promised, and finds what has rotted.
package store

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/ipfs"
)

type state uint8

const (
	absent   state = iota // promised, and not on disk
	fetching              // on its way
	held                  // whole and checked
	leaving               // perhaps on disk, until the next sweep
)

// record is an item on disk. With a daemon, which keeps only what is pinned, it is written before the first
// byte arrives, so that after a crash a pin is never left without one.
type record struct {
	catalogue.Item
	Held bool `json:"held"`
	// Room is what the item takes on disk. Zero means what Room estimates.
	Room uint64 `json:"room,omitempty"`
	// Providers have shown that they have the bytes, and only their orders may use them.
	Providers []common.Address `json:"providers,omitempty"`
}

type entry struct {
	catalogue.Item
	room      uint64
	providers []common.Address
	state     state
	promises  int
	// evicted is set for an item that was evicted on its way.
	evicted bool
	// fetched has the blocks that count for an item that is leaving and is not whole.
	fetched []cid.Cid
}

// Store is safe for concurrent use. Every entry counts against the capacity, whatever its state.
type Store struct {
	*content.Reader
	ipfs         *ipfs.Client
	journal      *journal.Journal
	table        journal.Table[record]
	capacity     uint64
	blockTimeout time.Duration
	clock        clock.Clock

	// sweeping lets one sweep run at a time. Take it before fetches.
	sweeping sync.Mutex
	// fetches is shared by the fetches, and taken alone to go over the whole node.
	fetches sync.RWMutex
	uses    uses

	mu      sync.RWMutex
	entries map[cid.Cid]*entry
	used    uint64
	// leavers and suspects spare every tick a pass over all entries.
	leavers  []*entry
	suspects map[cid.Cid]bool
	// damaged has the items that were found so since the last Scrub.
	damaged []cid.Cid
	// litter has the blocks that were borrowed or discarded.
	litter      map[cid.Cid]bool
	litterSince time.Time

	relayed *lru.Cache[relayed, struct{}]
	// measured has the room of items whose blocks are small, for when they are planned again.
	measured *lru.Cache[catalogue.Item, uint64]
	scrubber scrubber
}

// Open loads a store's list of items. It makes no call to IPFS. A fetch gives up on a block after blockTimeout.
func Open(j *journal.Journal, client *ipfs.Client, capacity uint64, blockTimeout time.Duration, now clock.Clock) (*Store, error) {
	s := &Store{Reader: content.NewReader(client.Stored, j), ipfs: client, journal: j, table: journal.NewTable[record](j, "items"),
		capacity: capacity, blockTimeout: blockTimeout, clock: now, litter: map[cid.Cid]bool{}, entries: map[cid.Cid]*entry{}, suspects: map[cid.Cid]bool{}}
	if client.Embedded() {
		s.ReadInPlace(client.StoredInto)
	}
	s.relayed, _ = lru.New[relayed, struct{}](relayedBlocks) // only a size below one fails
	s.measured, _ = lru.New[catalogue.Item, uint64](1 << 16)
	s.scrubber.next = now.Now()
	records, err := s.table.List(nil)
	for _, r := range records {
		e := s.add(r.Item, max(r.Room, Room(r.Item)))
		if e.providers, e.state = r.Providers, held; !r.Held {
			s.leave(e)
		}
	}
	return s, err
}

func (s *Store) add(item catalogue.Item, room uint64) *entry {
	e := &entry{Item: item, room: room}
	s.entries[item.CID], s.used = e, s.used+room
	return e
}

func (s *Store) leave(e *entry) {
	e.state, s.leavers = leaving, append(s.leavers, e)
	delete(s.suspects, e.CID)
}

// Capacity returns the most bytes that the store keeps.
func (s *Store) Capacity() uint64 { return s.capacity }

// Stored reads a block from the disk and checks it, whatever is in memory.
func (s *Store) Stored(ctx context.Context, id cid.Cid) ([]byte, error) {
	return dag.Source(s.ipfs.Stored).Get(ctx, id)
}

// Used returns the bytes on disk of what is held, promised, arriving or not yet reclaimed.
func (s *Store) Used() uint64 {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.used
}

// Holds reports whether the store has an item, with that size and root, for a provider.
func (s *Store) Holds(item catalogue.Item, provider common.Address) bool {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.holds(item, provider)
}

func (s *Store) holds(item catalogue.Item, provider common.Address) bool {
	e := s.entries[item.CID]
	return item.Size == 0 || e != nil && e.state == held && e.Item == item && slices.Contains(e.providers, provider)
}

// Arriving reports whether an item is being fetched.
func (s *Store) Arriving(item catalogue.Item) bool {
	s.mu.RLock()
	defer s.mu.RUnlock()
	e := s.entries[item.CID]
	return e != nil && e.state == fetching && e.Item == item
}

// Missing returns those of the items that the store does not hold for a provider.
func (s *Store) Missing(items []catalogue.Item, provider common.Address) []catalogue.Item {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.missing(items, provider)
}

func (s *Store) missing(items []catalogue.Item, provider common.Address) (missing []catalogue.Item) {
	for _, item := range items {
		if !s.holds(item, provider) {
			missing = append(missing, item)
		}
	}
	return missing
}

// Promise keeps items from being evicted until as many Releases. Their room stays theirs even if they get damaged.
func (s *Store) Promise(items []catalogue.Item) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.promise(items)
}

func (s *Store) promise(items []catalogue.Item) {
	for _, item := range items {
		e := s.entries[item.CID]
		if e == nil {
			e = s.add(item, s.roomFor(item))
		}
		e.promises++
	}
}

// PromiseHeld is Promise if the store holds all the items for a provider. Otherwise it promises
// none, and returns those that are missing.
func (s *Store) PromiseHeld(items []catalogue.Item, provider common.Address) (missing []catalogue.Item) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if missing = s.missing(items, provider); len(missing) == 0 {
		s.promise(items)
	}
	return missing
}

// Release undoes a Promise.
func (s *Store) Release(items []catalogue.Item) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, item := range items {
		e := s.entries[item.CID]
		e.promises--
		s.forgetIfGone(e)
	}
}

func (s *Store) forgetIfGone(e *entry) {
	if e.state == absent && e.promises == 0 {
		delete(s.entries, e.CID)
		s.used -= e.room
	}
}

// Each visits the items that are held or promised. visit must not call the store.
func (s *Store) Each(visit func(item catalogue.Item, room uint64, promised bool)) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for _, e := range s.entries {
		if e.state == held || e.promises > 0 {
			visit(e.Item, e.room, e.promises > 0)
		}
	}
}

// Standing returns the size of an item that Each would visit, and whether it is promised.
func (s *Store) Standing(id cid.Cid) (size uint64, promised, found bool) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	if e := s.entries[id]; e != nil && (e.state == held || e.promises > 0) {
		return e.Size, e.promises > 0, true
	}
	return 0, false, false
}

// Evict stops holding those of the items that are not promised. Their room is free after the next sweep.
func (s *Store) Evict(ids ...cid.Cid) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, id := range ids {
		switch e := s.entries[id]; {
		case e == nil || e.promises > 0:
		case e.state == held:
			s.leave(e)
		case e.state == fetching:
			e.evicted = true
		}
	}
}
