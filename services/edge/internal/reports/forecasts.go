package reports

import (
	"context"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// forecasts is what became of the last forecast that the edge sent to its coordinator.
type forecasts struct {
	mu   sync.Mutex
	slot protocol.Slot
	// onChain is whether the coordinator runs the first release, which reads forecasts from the chain alone.
	onChain bool
}

// outcome reports whether the coordinator has taken a slot's forecast, or wants it on chain.
func (f *forecasts) outcome(slot protocol.Slot) (taken, onChain bool) {
	f.mu.Lock()
	defer f.mu.Unlock()
	return f.slot == slot && !f.onChain, f.slot == slot && f.onChain
}

// ForecastArrived reports whether the coordinator can know of the edge's forecast for a slot.
func (own *Own) ForecastArrived(slot protocol.Slot) bool {
	_, recorded := own.market.Head().Report(own.signer.Wallet, protocol.Forecast, slot)
	taken, _ := own.forecasts.outcome(slot)
	return recorded || taken
}

// ScheduleForecast sends the slot's forecast to the coordinator, once it is in IPFS.
func (own *Own) ScheduleForecast(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	now := own.market.Slot()
	coordinator, joined := own.market.Head().DomainOf[own.signer.Wallet]
	s, submitted := own.get(protocol.Forecast, now)
	if taken, onChain := own.forecasts.outcome(now); !own.lists || !joined || !submitted || s.Block != nil || taken || onChain {
		return nil
	}
	jobs.Start(ctx, coordinator, func(ctx context.Context) error {
		err := own.peers.Post(ctx, ledger.Coordinator, coordinator, protocol.ForecastsRoute, protocol.Sign(own.signer, s.Message), nil)
		if err != nil && problem.Status(err) != http.StatusNotFound {
			return err
		}
		own.forecasts.mu.Lock()
		defer own.forecasts.mu.Unlock()
		own.forecasts.slot, own.forecasts.onChain = now, err != nil
		return nil
	})
	return nil
}
