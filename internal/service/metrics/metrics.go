// Package metrics collects one service's Prometheus metrics. Every name gets the prefix "edgepact_".
package metrics

import (
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"
)

const namespace = "edgepact"

// Registry is safe for concurrent use. As a handler, it answers a scrape.
type Registry struct {
	http.Handler
	registry *prometheus.Registry
}

// NewRegistry returns a registry that has the metrics of the Go runtime and the process.
func NewRegistry() *Registry {
	registry := prometheus.NewRegistry()
	registry.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return &Registry{promhttp.HandlerFor(registry, promhttp.HandlerOpts{}), registry}
}

// Gauge adds a metric that is read when it is scraped.
func (r *Registry) Gauge(name, help string, read func() float64) {
	r.registry.MustRegister(prometheus.NewGaugeFunc(prometheus.GaugeOpts{Namespace: namespace, Name: name, Help: help}, read))
}

// OptionalGauge adds a metric that is absent until it is first set.
func (r *Registry) OptionalGauge(name, help string) (set func(float64)) {
	gauge := prometheus.NewGaugeVec(prometheus.GaugeOpts{Namespace: namespace, Name: name, Help: help}, nil)
	r.registry.MustRegister(gauge)
	return func(value float64) { gauge.WithLabelValues().Set(value) }
}

// Counter adds a metric with one label.
func (r *Registry) Counter(name, help, label string) *prometheus.CounterVec {
	counter := prometheus.NewCounterVec(prometheus.CounterOpts{Namespace: namespace, Name: name, Help: help}, []string{label})
	r.registry.MustRegister(counter)
	return counter
}
