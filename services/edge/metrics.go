package edge

import (
	"time"

	"github.com/prometheus/client_golang/prometheus"
)

// metrics has the counters of the request path, by Cache-Status.
type metrics struct {
	requests, bytes map[string]prometheus.Counter
}

func (e *edge) addMetrics() {
	requests := e.Counter("edge_requests_total", "Responses with content, by where it came from.", "source")
	bytes := e.Counter("edge_bytes_total", "Bytes of content sent, by where they came from.", "source")
	e.metrics = metrics{map[string]prometheus.Counter{}, map[string]prometheus.Counter{}}
	for status, source := range map[string]string{statusHit: "store", statusMiss: "origin"} {
		e.metrics.requests[status], e.metrics.bytes[status] = requests.WithLabelValues(source), bytes.WithLabelValues(source)
	}
	e.Gauge("edge_stored_bytes", "Bytes that count against the capacity.", func() float64 { return float64(e.store.Used()) })
	e.Gauge("edge_capacity_bytes", "The configured capacity.", func() float64 { return float64(e.config.Capacity) })
	e.Gauge("edge_unsettled", "Value earned and not yet paid, in the smallest unit.", func() float64 { return e.book.unsettledValue().Float() })
	e.Gauge("edge_unsettled_cap", "The cap on unsettled value.", func() float64 { return e.config.MaxUnsettled.Float() })
	e.Gauge("edge_deadline_seconds", "Time to the nearest deadline of an unsettled pact, or two settlement windows if there is none.", func() float64 {
		nearest := 2 * e.Market.Window()
		for _, o := range e.obligations() {
			nearest = min(nearest, time.Until(o.Deadline))
		}
		return nearest.Seconds()
	})
}

func (m metrics) served(status string, bytes uint64) {
	m.requests[status].Inc()
	m.bytes[status].Add(float64(bytes))
}
