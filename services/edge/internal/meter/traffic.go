package meter

import (
	"maps"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/metrics"
)

// Source is where the bytes of a response came from. Its values label the metrics.
type Source string

// The sources.
const (
	FromStore     Source = "store"
	FromOrigin    Source = "origin"
	FromNeighbour Source = "neighbour"
	// FromPrefix is an item whose start is held, and whose rest is fetched.
	FromPrefix Source = "partial"
	// sold is what went from the store to another edge.
	sold Source = "sold"
)

// Response is one answer with content.
type Response struct {
	Source Source
	Bytes  uint64
	// FromStart is whether the request asked for an item's first byte. Waited is how long that took.
	FromStart bool
	Waited    time.Duration
}

type orderSlot struct {
	order common.Hash
	slot  protocol.Slot
}

// Traffic counts what was served, paid or not: for the metrics, and by order, to tell its provider
// along with the claim. Nothing is paid on it, so it is kept in memory only.
type Traffic struct {
	requests, bytes *prometheus.CounterVec
	// Hits are counted without a look-up by label.
	hits, hitBytes prometheus.Counter

	mu     sync.Mutex
	counts map[orderSlot]protocol.Traffic
}

// NewTraffic adds the counters of the request path to a registry.
func NewTraffic(registry *metrics.Registry) *Traffic {
	t := &Traffic{counts: map[orderSlot]protocol.Traffic{},
		requests: registry.Counter("edge_requests_total", "Responses with content, by where it came from.", "source"),
		bytes:    registry.Counter("edge_bytes_total", "Bytes of content sent, by where they came from.", "source")}
	t.hits, t.hitBytes = t.counters(FromStore)
	t.counters(FromOrigin) // so that a hit ratio can be worked out before the first miss
	return t
}

func (t *Traffic) counters(source Source) (requests, bytes prometheus.Counter) {
	return t.requests.WithLabelValues(string(source)), t.bytes.WithLabelValues(string(source))
}

func (t *Traffic) measure(source Source, size uint64) {
	requests, bytes := t.hits, t.hitBytes
	if source != FromStore {
		requests, bytes = t.counters(source)
	}
	requests.Inc()
	bytes.Add(float64(size))
}

// Count adds a response to a request that came in a slot.
func (t *Traffic) Count(order common.Hash, slot protocol.Slot, r Response) {
	t.measure(r.Source, r.Bytes)
	served := protocol.Traffic{Bytes: r.Bytes}
	if r.FromStart && r.Bytes > 0 {
		served.Requests, served.WaitMicros = 1, uint64(r.Waited.Microseconds())
	}
	if r.Source != FromOrigin {
		served.Hits, served.HitBytes = served.Requests, served.Bytes
	}
	key := orderSlot{order, slot}
	t.mu.Lock()
	defer t.mu.Unlock()
	t.counts[key] = t.counts[key].Plus(served)
}

// CountSold adds a block that went to another edge.
func (t *Traffic) CountSold(size uint64) { t.measure(sold, size) }

// Of returns what an order's content was served in a slot.
func (t *Traffic) Of(order common.Hash, slot protocol.Slot) protocol.Traffic {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.counts[orderSlot{order, slot}]
}

// ForgetBefore drops the counts of earlier slots.
func (t *Traffic) ForgetBefore(slot protocol.Slot) {
	t.mu.Lock()
	defer t.mu.Unlock()
	maps.DeleteFunc(t.counts, func(key orderSlot, _ protocol.Traffic) bool { return key.slot < slot })
}
