package party

import (
	"context"
	"net/http"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/edgepact/edgepact/internal/money"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/web"
)

// serveMetrics answers this machine, and holders of the token.
func (p *Party) serveMetrics(w http.ResponseWriter, r *http.Request) {
	if !web.IsLocal(r) {
		if err := web.CheckToken(w, r, p.Token); err != nil {
			problem.Write(w, err)
			return
		}
	}
	promhttp.HandlerFor(p.metrics, promhttp.HandlerOpts{}).ServeHTTP(w, r)
}

// Gauge adds a metric that is read when it is scraped.
func (p *Party) Gauge(name, help string, read func() float64) {
	p.metrics.MustRegister(prometheus.NewGaugeFunc(prometheus.GaugeOpts{Namespace: "edgepact", Name: name, Help: help}, read))
}

// Counter adds a metric with one label.
func (p *Party) Counter(name, help, label string) *prometheus.CounterVec {
	counter := prometheus.NewCounterVec(prometheus.CounterOpts{Namespace: "edgepact", Name: name, Help: help}, []string{label})
	p.metrics.MustRegister(counter)
	return counter
}

func (p *Party) addMetrics() {
	p.metrics = prometheus.NewRegistry()
	p.metrics.MustRegister(collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	truth := func(ok bool) float64 {
		if ok {
			return 1
		}
		return 0
	}
	p.Gauge("chain_up", "Whether the last poll of the chain succeeded.", func() float64 { return truth(p.Health().Chain == "ok") })
	p.Gauge("ipfs_up", "Whether the IPFS node answered when last asked.", func() float64 { return truth(p.Health().IPFS == "ok") })
	p.Gauge("enrolled", "Whether the registry lists the service.", func() float64 { return truth(p.Enrolled()) })
	p.Gauge("chain_block", "The latest block seen.", func() float64 { return float64(p.Head().Block.Number) })
	p.Gauge("settlement_window_seconds", "The market's settlement window.", p.Market.Window().Seconds)
	p.Gauge("balance", "The wallet's free balance in the market, in the smallest unit.", func() float64 { return p.Head().Accounts[p.Wallet].Balance.Float() })
}

// watchGas returns the work that keeps a metric of the key's coins, which is absent until they are known.
func (p *Party) watchGas() func(context.Context) error {
	coins := prometheus.NewGaugeVec(prometheus.GaugeOpts{Namespace: "edgepact", Name: "gas_coins_wei", Help: "What the service's key has to pay for gas."}, nil)
	p.metrics.MustRegister(coins)
	var readAt time.Time
	return func(ctx context.Context) error {
		if time.Since(readAt) < time.Minute {
			return nil
		}
		balance, err := p.Chain.BalanceAt(ctx, p.Agent, nil)
		if err == nil {
			readAt = time.Now()
			coins.WithLabelValues().Set(money.FromBig(balance).Float())
		}
		return err
	}
}
