package store

import (
	"fmt"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// page is the unit in which file systems give out space.
const page = 4096

func inPages(size uint64) uint64 { return (size + page - 1) / page * page }

// Room returns about what an item takes on disk, if its blocks have a MiB each. Every block is a file of
// whole pages. The item's pin and record take one page more, and its proof tree 0.4% of its size.
func Room(item catalogue.Item) uint64 {
	if item.Size == 0 {
		return 0
	}
	return overhead(item) + inPages(item.Size)
}

func overhead(item catalogue.Item) uint64 {
	room := page + item.Size/256
	if item.CID.Type() != cid.Raw {
		room += page
	}
	return room
}

// roomOf is Room for an item whose leaves are known. Small blocks can take many times their bytes.
func roomOf(item catalogue.Item, file *dag.File) uint64 {
	// A leaf that is not raw has a few bytes of framing, and every leaf has a link in a node.
	const framing, link = 16, 64
	room := overhead(item) + uint64(len(file.Leaves))*link/page*page
	for _, leaf := range file.Leaves {
		if leaf.CID.Type() != cid.Raw {
			leaf.Size += framing
		}
		room += inPages(leaf.Size)
	}
	return max(room, Room(item))
}

// RoomFor returns what an item takes in this store, which is more than Room if its blocks were found to be small.
func (s *Store) RoomFor(item catalogue.Item) uint64 {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.roomFor(item)
}

func (s *Store) roomFor(item catalogue.Item) uint64 {
	if e := s.entries[item.CID]; e != nil && e.Item == item {
		return e.room
	}
	if room, found := s.measured.Peek(item); found {
		return room
	}
	return Room(item)
}

// resize gives an item that is being fetched the room that its leaves need, if the capacity has it.
func (s *Store) resize(item catalogue.Item, file *dag.File) error {
	room := roomOf(item, file)
	s.mu.Lock()
	defer s.mu.Unlock()
	e := s.entries[item.CID]
	if room <= e.room {
		return nil
	}
	s.measured.Add(item, room)
	if e.promises == 0 && s.used+room-e.room > s.capacity {
		return fmt.Errorf("its blocks take %d bytes on disk, and the store has no room for them", room)
	}
	s.used, e.room = s.used+room-e.room, room
	return nil
}
