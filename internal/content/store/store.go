// Package store keeps an edge's items in its IPFS node, within its capacity. It checks what it
// fetches, keeps what was promised, and finds what has rotted.
package store

import (
	"context"
	"errors"
	"slices"
	"sync"
	"sync/atomic"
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

const litterAge = 10 * time.Minute

type state uint8

const (
	absent   state = iota // promised, and not on disk
	fetching              // on its way
	held                  // whole, checked and pinned
	leaving               // perhaps on disk, until the next sweep
)

// record is an item on disk. It is written before the first byte arrives, so that after a crash
// a pin is never left without one.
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

	// unpinned is shared while blocks wait for their pin, and taken alone to collect garbage.
	unpinned sync.RWMutex
	sweptAt  time.Time
	// litter is set when borrowed blocks lie about. They are small, and wait up to litterAge for a sweep.
	litter atomic.Bool

	mu      sync.RWMutex
	entries map[cid.Cid]*entry
	used    uint64
	// leavers and suspects spare every tick a pass over all entries.
	leavers  []*entry
	suspects map[cid.Cid]bool

	relayed *lru.Cache[relayed, struct{}]
	// measured has the room of items whose blocks are small, for when they are planned again.
	measured *lru.Cache[catalogue.Item, uint64]
	scrubber scrubber
}

// Open loads a store's list of items. It makes no call to IPFS. A fetch gives up on a block after blockTimeout.
func Open(j *journal.Journal, client *ipfs.Client, capacity uint64, blockTimeout time.Duration, now clock.Clock) (*Store, error) {
	s := &Store{Reader: content.NewReader(client.Stored, j), ipfs: client, journal: j, table: journal.NewTable[record](j, "items"),
		capacity: capacity, blockTimeout: blockTimeout, clock: now, sweptAt: now.Now(), entries: map[cid.Cid]*entry{}, suspects: map[cid.Cid]bool{}}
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
		if e := s.entries[id]; e != nil && e.state == held && e.promises == 0 {
			s.leave(e)
		}
	}
}

// Reclaim frees the disk of evicted and damaged items, unless a fetch is running.
func (s *Store) Reclaim(ctx context.Context) error {
	if !s.unpinned.TryLock() {
		return nil
	}
	defer s.unpinned.Unlock()
	return s.sweep(ctx)
}

// sweep needs s.unpinned, which also keeps every entry that is leaving as it is.
func (s *Store) sweep(ctx context.Context) error {
	var ids []cid.Cid
	var intents, deletions []journal.Change
	s.mu.RLock()
	gone := slices.Clone(s.leavers)
	s.mu.RUnlock()
	for _, e := range gone {
		ids = append(ids, e.CID)
		intents = append(intents, s.table.Put(e.CID.Bytes(), record{Item: e.Item}))
		deletions = append(deletions, s.table.Delete(e.CID.Bytes()), s.DropTree(e.CID))
	}
	if len(gone) == 0 && (!s.litter.Load() || s.clock.Since(s.sweptAt) < litterAge) {
		return nil
	}
	s.sweptAt = s.clock.Now()
	s.litter.Store(false)

	// On a full disk the first write may fail, and the collection is what would make room.
	noted := s.journal.Write(intents...)
	if err := s.ipfs.Unpin(ctx, ids...); err != nil {
		return errors.Join(noted, err)
	}
	if err := s.ipfs.Collect(ctx); err != nil {
		// Kubo refuses to collect while a pinned graph is broken.
		s.suspectAll()
		return errors.Join(noted, err)
	}
	if err := s.journal.Write(deletions...); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.leavers = slices.Clone(s.leavers[len(gone):])
	for _, e := range gone {
		e.state = absent
		s.forgetIfGone(e)
	}
	return nil
}
