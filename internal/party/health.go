package party

import (
	"context"
	"errors"
	"net/http"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/web"
)

// Health is "ok" in every field, or says what is wrong.
type Health struct {
	Status string `json:"status"`
	Chain  string `json:"chain,omitempty"`
	IPFS   string `json:"ipfs,omitempty"`
}

// Health reports on what the party depends on.
func (p *Party) Health() Health {
	health := Health{Status: "ok", Chain: "ok", IPFS: "ok"}
	if err := p.Follower.Err(); err != nil {
		health.Status, health.Chain = "degraded", err.Error()
	}
	if err := p.ipfsErr.Load(); err != nil && *err != nil {
		health.Status, health.IPFS = "degraded", (*err).Error()
	}
	return health
}

// ServeHealth answers 200 even when degraded, because the service goes on without the chain.
// Only this machine and holders of the token learn the causes.
func (p *Party) ServeHealth(w http.ResponseWriter, r *http.Request) {
	health := p.Health()
	if !web.Origin(r).IsLoopback() && !web.HasToken(r, p.Token) {
		health = Health{Status: health.Status}
	}
	web.WriteJSON(w, http.StatusOK, health)
}

// ServeMetrics answers this machine, and holders of the token.
func (p *Party) ServeMetrics(w http.ResponseWriter, r *http.Request) {
	if !web.Origin(r).IsLoopback() {
		if err := web.CheckToken(w, r, p.Token); err != nil {
			problem.Write(w, err)
			return
		}
	}
	promhttp.HandlerFor(p.Metrics, promhttp.HandlerOpts{}).ServeHTTP(w, r)
}

// Fail answers a request with an error, and logs one that the client is not told the cause of.
func (p *Party) Fail(w http.ResponseWriter, r *http.Request, err error) {
	if problem.Status(err) == 0 && !errors.Is(r.Context().Err(), context.Canceled) {
		p.Log.Error("a request failed", "method", r.Method, "path", problem.Clean(r.URL.Path), "error", err)
	}
	problem.Write(w, err)
}

// Gauge adds a metric that is read when it is scraped.
func (p *Party) Gauge(name, help string, read func() float64) {
	p.Metrics.MustRegister(prometheus.NewGaugeFunc(prometheus.GaugeOpts{Namespace: "edgepact", Name: name, Help: help}, read))
}

// Counter adds a metric with one label.
func (p *Party) Counter(name, help, label string) *prometheus.CounterVec {
	counter := prometheus.NewCounterVec(prometheus.CounterOpts{Namespace: "edgepact", Name: name, Help: help}, []string{label})
	p.Metrics.MustRegister(counter)
	return counter
}

func (p *Party) addMetrics() {
	p.Metrics = prometheus.NewRegistry()
	p.Metrics.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	isOK := func(state string) float64 {
		if state == "ok" {
			return 1
		}
		return 0
	}
	p.Gauge("chain_up", "Whether the last poll of the chain succeeded.", func() float64 { return isOK(p.Health().Chain) })
	p.Gauge("ipfs_up", "Whether the IPFS node answered when last asked.", func() float64 { return isOK(p.Health().IPFS) })
	p.Gauge("chain_block", "The latest block seen.", func() float64 { return float64(p.Head().Block.Number) })
	p.Gauge("balance", "The wallet's free balance in the market, in the smallest unit.", func() float64 { return p.Head().Accounts[p.Wallet].Balance.Float() })
}
