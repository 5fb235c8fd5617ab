package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/system/journal"
)

// litterAge is how long blocks that belong to no item may lie about. They are small.
const litterAge = 10 * time.Minute

// Reclaim frees the disk of evicted and damaged items. With a daemon it leaves that for later while a fetch is running.
func (s *Store) Reclaim(ctx context.Context) error { return s.sweep(ctx, s.ipfs.Embedded()) }

// sweep removes from an embedded node just the blocks that are no longer needed, while fetches go on. It goes over
// the whole node only when it has no count of those: after a start, after a failure, and always with a daemon.
// That needs all fetches to have ended, and wait says whether to wait for them.
func (s *Store) sweep(ctx context.Context, wait bool) error {
	s.sweeping.Lock()
	defer s.sweeping.Unlock()
	s.mu.RLock()
	idle := len(s.leavers) == 0 && !s.litterIsDue()
	s.mu.RUnlock()
	switch counted := s.uses.known(); {
	case idle && (counted || !s.ipfs.Embedded()):
		return nil
	case counted:
		err := s.drop(ctx, s.currentLeavers(), s.removeBlocks)
		if err == nil {
			return nil
		}
		if s.uses.replace(nil); !isDamage(err) {
			return err
		}
	}
	if wait {
		s.fetches.Lock()
	} else if !s.fetches.TryLock() {
		return nil
	}
	defer s.fetches.Unlock()
	if s.ipfs.Embedded() {
		return s.countAnew(ctx)
	}
	return s.drop(ctx, s.currentLeavers(), s.collectGarbage)
}

func (s *Store) litterIsDue() bool {
	return len(s.litter) > 0 && s.clock.Since(s.litterSince) >= litterAge
}

// addLitter notes a block that is in the node for no item.
func (s *Store) addLitter(id cid.Cid) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.litter) == 0 {
		s.litterSince = s.clock.Now()
	}
	s.litter[id] = true
}

// takeLitter returns the litter if it is due.
func (s *Store) takeLitter() (litter []cid.Cid) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.litterIsDue() {
		litter, s.litter = slices.Collect(maps.Keys(s.litter)), map[cid.Cid]bool{}
	}
	return litter
}

func (s *Store) currentLeavers() []*entry {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return slices.Clone(s.leavers)
}

// drop forgets the first of the leavers once free has taken them off the disk. It needs s.sweeping, which keeps them as they are.
func (s *Store) drop(ctx context.Context, gone []*entry, free func(context.Context, []*entry) error) error {
	var ids []cid.Cid
	var intents, deletions []journal.Change
	for _, e := range gone {
		ids = append(ids, e.CID)
		intents = append(intents, s.table.Put(e.CID.Bytes(), record{Item: e.Item}))
		deletions = append(deletions, s.table.Delete(e.CID.Bytes()), s.DropTree(e.CID))
	}
	// On a full disk the first write may fail, and the removal is what would make room.
	noted := s.journal.Write(intents...)
	// An embedded node has pins for the items that the first release fetched.
	if err := s.ipfs.Unpin(ctx, ids...); err != nil {
		return errors.Join(noted, err)
	}
	if err := free(ctx, gone); err != nil {
		return errors.Join(noted, err)
	}
	if err := s.journal.Write(deletions...); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.leavers = slices.Clone(s.leavers[len(gone):])
	for _, e := range gone {
		e.state, e.fetched = absent, nil
		s.forgetIfGone(e)
	}
	return nil
}

// removeBlocks removes the litter, and the blocks that only these items had.
func (s *Store) removeBlocks(ctx context.Context, gone []*entry) (err error) {
	freed := s.takeLitter()
	for _, e := range gone {
		blocks := e.fetched
		if blocks == nil {
			if blocks, err = s.blocksOf(ctx, e.Item); err != nil {
				return err
			}
		}
		s.uses.add(blocks, -1)
		freed = append(freed, blocks...)
	}
	return s.uses.removeUnused(freed, func(unused []cid.Cid) error { return s.ipfs.Remove(ctx, unused...) })
}

func (s *Store) collectGarbage(ctx context.Context, _ []*entry) error {
	s.takeLitter()
	err := s.ipfs.Collect(ctx)
	if err != nil {
		// Kubo refuses to collect while a pinned graph is broken.
		s.suspectAll()
	}
	return err
}

// countAnew counts the blocks of the items that are held, and removes all others. It needs s.fetches.
func (s *Store) countAnew(ctx context.Context) error {
	var kept []*entry
	s.mu.RLock()
	gone := slices.Clone(s.leavers)
	for _, e := range s.entries {
		if e.state == held {
			kept = append(kept, e)
		}
	}
	s.mu.RUnlock()
	counts := map[blockKey]int32{}
	for _, e := range kept {
		blocks, err := s.blocksOf(ctx, e.Item)
		if isDamage(err) {
			// What was counted of it is all that its removal will take off again.
			s.mu.Lock()
			if e.fetched = blocks; e.state == held {
				s.leaveDamaged(e)
			}
			s.mu.Unlock()
		} else if err != nil {
			return err
		}
		for _, id := range blocks {
			counts[keyOf(id)]++
		}
	}
	err := s.drop(ctx, gone, func(ctx context.Context, _ []*entry) error {
		return s.ipfs.RemoveAllBut(ctx, func(id cid.Cid) bool { return counts[keyOf(id)] > 0 })
	})
	if err == nil {
		s.uses.replace(counts)
	}
	return err
}
