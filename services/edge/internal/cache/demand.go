package cache

import (
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// demand counts the present slot's requests.
type demand struct {
	mu     sync.Mutex
	slot   protocol.Slot
	counts map[cid.Cid]uint64
}

func (d *demand) count(id cid.Cid) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.counts[id]++
}

// take returns the counts of a slot that has ended and starts on now, or else returns nil.
func (d *demand) take(now protocol.Slot) (protocol.Slot, map[cid.Cid]uint64) {
	d.mu.Lock()
	defer d.mu.Unlock()
	slot, counts := d.slot, d.counts
	if slot >= now {
		return slot, nil
	}
	d.slot, d.counts = now, map[cid.Cid]uint64{}
	return slot, counts
}
