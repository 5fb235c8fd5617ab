package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/ipfs"
)

// scrubRound is how long it takes to read a full store once.
const scrubRound = 24 * time.Hour

// scrubBatch bounds the room of the items that one Scrub reads beside the suspects, unless one item has more.
const scrubBatch = 256 << 20

// scrubber is the state of Scrub, which only one goroutine may call.
type scrubber struct {
	round []cid.Cid
	next  time.Time
}

// Suspect has the next Scrub check an item that could not be read.
func (s *Store) Suspect(id cid.Cid) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if e := s.entries[id]; e != nil && e.state == held {
		s.suspects[id] = true
	}
}

func (s *Store) suspectAll() {
	s.mu.Lock()
	defer s.mu.Unlock()
	for id, e := range s.entries {
		if e.state == held {
			s.suspects[id] = true
		}
	}
}

// Scrub reads the suspect items, and as many others as keeps up one round a day. It returns those
// that are damaged. They are no longer held, so they get fetched again if they are still wanted.
func (s *Store) Scrub(ctx context.Context) (damaged []cid.Cid, err error) {
	for _, item := range s.due() {
		if err = s.scrub(ctx, item); err != nil {
			break
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	damaged, s.damaged = s.damaged, nil
	return damaged, err
}

func isDamage(err error) bool {
	return errors.Is(err, dag.ErrCorrupt) || errors.Is(err, ipfs.ErrNotStored)
}

func (s *Store) leaveDamaged(e *entry) {
	s.leave(e)
	s.damaged = append(s.damaged, e.CID)
}

func (s *Store) scrub(ctx context.Context, item catalogue.Item) error {
	var tree proof.Tree
	file, err := content.OpenItem(ctx, s.ipfs.Stored, item)
	if err == nil {
		tree, err = s.read(ctx, s.Stored, item, file)
	}
	if err != nil && !isDamage(err) {
		return err
	}
	s.mu.Lock()
	e, wasSuspect := s.entries[item.CID], s.suspects[item.CID]
	if delete(s.suspects, item.CID); err != nil && e != nil && e.state == held {
		s.leaveDamaged(e)
	}
	s.mu.Unlock()
	// If the blocks of a suspect are good, its tree may be what was bad.
	if wasSuspect && err == nil {
		return s.journal.Write(s.KeepTree(item, tree)...)
	}
	return nil
}

// due returns the suspects, and the items whose turn has come. Each item's turn lasts its part of the round.
func (s *Store) due() (items []catalogue.Item) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for id := range s.suspects {
		items = append(items, s.entries[id].Item)
	}
	now, c := s.clock.Now(), &s.scrubber
	if len(c.round) == 0 && !now.Before(c.next) {
		c.round, c.next = slices.Collect(maps.Keys(s.entries)), now
	}
	for room := uint64(0); len(c.round) > 0 && !now.Before(c.next) && room < scrubBatch; c.round = c.round[1:] {
		if e := s.entries[c.round[0]]; e != nil && e.state == held {
			items, room = append(items, e.Item), room+e.room
			c.next = c.next.Add(time.Duration(float64(scrubRound) * float64(e.room) / float64(s.used)))
		}
	}
	return items
}
