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
		tree, err := s.read(ctx, s.ipfs.Stored, item)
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

func (s *Store) due() (items []catalogue.Item) {
	s.mu.RLock()
	defer s.mu.RUnlock()
	for id := range s.suspects {
		items = append(items, s.entries[id].Item)
	}
	if s.clock.Now().Before(s.scrubber.next) {
		return items
	}
	if len(s.scrubber.round) == 0 {
		s.scrubber.round = slices.Collect(maps.Keys(s.entries))
	}
	if last := len(s.scrubber.round) - 1; last >= 0 {
		if e := s.entries[s.scrubber.round[last]]; e != nil && e.state == held {
			items = append(items, e.Item)
			s.scrubber.next = s.clock.Now().Add(time.Duration(float64(scrubRound) * float64(e.Size) / float64(s.used)))
		}
		s.scrubber.round = s.scrubber.round[:last]
	}
	return items
}
