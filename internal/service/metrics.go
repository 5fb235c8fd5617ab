package service

import (
	"context"
	"net/http"
	"time"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// serveMetrics answers this machine, and holders of the token.
func (s *Service) serveMetrics(w http.ResponseWriter, r *http.Request) {
	if !web.IsLocal(r) {
		if err := web.CheckToken(w, r, s.Token); err != nil {
			problem.Write(w, err)
			return
		}
	}
	s.Metrics.ServeHTTP(w, r)
}

func (s *Service) addMetrics() {
	truth := func(ok bool) float64 {
		if ok {
			return 1
		}
		return 0
	}
	s.Metrics.Gauge("chain_up", "Whether the last poll of the chain succeeded.", func() float64 { return truth(s.Health().Chain == "ok") })
	s.Metrics.Gauge("key_blocked", "Whether the key's transactions do not reach the chain.", func() float64 { return truth(s.Sender.Err() != nil) })
	s.Metrics.Gauge("ipfs_up", "Whether the IPFS node answered when last asked.", func() float64 { return truth(s.Health().IPFS == "ok") })
	s.Metrics.Gauge("enrolled", "Whether the registry lists the service.", func() float64 { return truth(s.Enrolled()) })
	s.Metrics.Gauge("chain_block", "The latest block seen.", func() float64 { return float64(s.Market.Head().Block.Number) })
	s.Metrics.Gauge("settlement_window_seconds", "The market's settlement window.", s.Market.Window().Seconds)
	s.Metrics.Gauge("gas_paid_wei", "What the service's transactions have cost.", func() float64 { return s.Sender.Spent().Fees.Float() })
	s.Metrics.Gauge("balance", "The wallet's free balance in the market, in the smallest unit.", func() float64 { return s.Market.Head().Accounts[s.Signer.Wallet].Balance.Float() })
}

// watchGas returns the work that keeps a metric of the key's coins, which is absent until they are known.
func (s *Service) watchGas() func(context.Context) error {
	coins := s.Metrics.OptionalGauge("gas_coins_wei", "What the service's key has to pay for gas.")
	var readAt time.Time
	return func(ctx context.Context) error {
		if s.Market.Since(readAt) < min(max(s.Market.Length()/6, time.Minute), 10*time.Minute) {
			return nil
		}
		balance, err := s.Chain.BalanceAt(ctx, s.Signer.Agent, nil)
		if err == nil {
			readAt = s.Market.Now()
			coins(money.FromBig(balance).Float())
		}
		return err
	}
}
