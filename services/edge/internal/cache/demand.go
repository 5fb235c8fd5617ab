package cache

import (
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// demandBatch is how many requests are counted at once, while the counts are in the processor's cache.
const demandBatch = 4096

// demand counts the present slot's requests.
type demand struct {
	mu     sync.Mutex
	slot   protocol.Slot
	counts map[cid.Cid]uint64
	// asked has the requests that are not yet in counts.
	asked []cid.Cid
}

func (d *demand) count(id cid.Cid) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.asked = append(d.asked, id); len(d.asked) == demandBatch {
		d.addUp()
	}
}

func (d *demand) addUp() {
	for _, id := range d.asked {
		d.counts[id]++
	}
	d.asked = d.asked[:0]
}

// take returns the counts of a slot that has ended and starts on now, or else returns nil.
func (d *demand) take(now protocol.Slot) (protocol.Slot, map[cid.Cid]uint64) {
	d.mu.Lock()
	defer d.mu.Unlock()
	slot, counts := d.slot, d.counts
	if slot >= now {
		return slot, nil
	}
	d.addUp()
	d.slot, d.counts = now, map[cid.Cid]uint64{}
	return slot, counts
}
