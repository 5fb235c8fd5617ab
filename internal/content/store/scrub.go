package store

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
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
func (s *Store) Scrub(ctx context.Context) (damaged []cid.Cid, _ error) {
	for _, item := range s.due() {
		tree, err := s.read(ctx, s.ipfs.Stored, item, nil)
		isDamaged := errors.Is(err, dag.ErrCorrupt) || errors.Is(err, ipfs.ErrNotStored)
		if err != nil && !isDamaged {
			return damaged, err
		}
		s.mu.Lock()
		e := s.entries[item.CID]
		wasSuspect := s.suspects[item.CID]
		if delete(s.suspects, item.CID); isDamaged && e != nil && e.state == held {
			s.leave(e)
			damaged = append(damaged, item.CID)
		}
		s.mu.Unlock()
		// If the blocks of a suspect are good, its tree may be what was bad.
		if wasSuspect && !isDamaged {
			if err := s.journal.Write(s.KeepTree(item, tree)...); err != nil {
				return damaged, err
			}
		}
	}
	return damaged, nil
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
