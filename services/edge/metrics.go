package edge

import (
	"strings"

	"github.com/prometheus/client_golang/prometheus"
)

// metrics has the counters of the request path.
type metrics struct {
	requests, bytes *prometheus.CounterVec
	// Hits are counted without a look-up by label.
	hits, hitBytes prometheus.Counter
}

func (e *edge) addMetrics() {
	requests := e.Metrics.Counter("edge_requests_total", "Responses with content, by where it came from.", "source")
	bytes := e.Metrics.Counter("edge_bytes_total", "Bytes of content sent, by where they came from.", "source")
	e.metrics = metrics{requests, bytes, requests.WithLabelValues("store"), bytes.WithLabelValues("store")}
	requests.WithLabelValues(sourceOf(statusMiss))
	bytes.WithLabelValues(sourceOf(statusMiss))
	e.Metrics.Gauge("edge_stored_bytes", "Bytes that count against the store's capacity.", func() float64 { return float64(e.store.Used()) })
	e.Metrics.Gauge("edge_memory_cache_bytes", "Bytes in the memory cache.", func() float64 { return float64(e.store.InMemory()) })
	e.Metrics.Gauge("edge_capacity_bytes", "The configured capacity, less the memory cache's part.", func() float64 { return float64(e.config.Capacity) })
	e.Metrics.Gauge("edge_unsettled", "Value earned and not yet paid, in the smallest unit.", func() float64 { return e.book.unsettledValue().Float() })
	e.Metrics.Gauge("edge_unsettled_cap", "The cap on unsettled value.", func() float64 { return e.config.MaxUnsettled.Float() })
	e.Metrics.Gauge("edge_deadline_seconds", "Time to the nearest deadline of an unsettled pact, or two settlement windows if there is none.", func() float64 {
		nearest := 2 * e.Market.Window()
		for _, o := range e.obligations() {
			nearest = min(nearest, e.Market.Until(o.Deadline))
		}
		return nearest.Seconds()
	})
}

func (m metrics) served(status string, size uint64) {
	requests, bytes := m.hits, m.hitBytes
	if status != statusHit {
		requests, bytes = m.requests.WithLabelValues(sourceOf(status)), m.bytes.WithLabelValues(sourceOf(status))
	}
	requests.Inc()
	bytes.Add(float64(size))
}

// sourceOf labels an answer that was not a hit by the detail in its Cache-Status, if it has one.
func sourceOf(status string) string {
	if _, detail, found := strings.Cut(status, "; detail="); found {
		source, _, _ := strings.Cut(detail, ";")
		return source
	}
	return "origin"
}
