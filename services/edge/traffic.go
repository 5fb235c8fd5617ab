package edge

import (
	"maps"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

type orderSlot struct {
	order common.Hash
	slot  protocol.Slot
}

// traffic counts what each order's content was served, to tell its provider along with the claim.
// Nothing is paid on it, so it is kept in memory only.
type traffic struct {
	mu     sync.Mutex
	counts map[orderSlot]protocol.Traffic
}

func (e *edge) noteTraffic(d *deal, r *reply, requests uint32) {
	served := protocol.Traffic{Bytes: r.sent}
	if requests > 0 && r.sent > 0 {
		served.Requests, served.WaitMicros = 1, uint64(r.waited.Microseconds())
	}
	if r.status != statusMiss {
		served.Hits, served.HitBytes = served.Requests, served.Bytes
	}
	t, key := &e.traffic, orderSlot{d.ID, e.Market.At(r.asked)}
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.counts == nil {
		t.counts = map[orderSlot]protocol.Traffic{}
	}
	t.counts[key] = t.counts[key].Plus(served)
}

func (t *traffic) of(order common.Hash, slot protocol.Slot) protocol.Traffic {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.counts[orderSlot{order, slot}]
}

func (t *traffic) forget(before protocol.Slot) {
	t.mu.Lock()
	defer t.mu.Unlock()
	maps.DeleteFunc(t.counts, func(key orderSlot, _ protocol.Traffic) bool { return key.slot < before })
}
