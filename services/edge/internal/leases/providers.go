package leases

import (
	"context"
	"net/http"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// Providers knows which providers settle by lease. It is safe for concurrent use.
type Providers struct {
	market  *market.View
	peers   *peers.Client
	orders  *orders.Followed
	enabled bool

	answers sync.Map // of answer, by provider
	changes atomic.Uint64
	// owing has what OwesBalance reports.
	owing sync.Map
}

type answer struct {
	leases bool
	slot   protocol.Slot
}

// NewProviders returns the providers of the orders that an edge follows. Unless enabled, none settles by lease.
func NewProviders(view *market.View, others *peers.Client, followed *orders.Followed, enabled bool) *Providers {
	return &Providers{market: view, peers: others, orders: followed, enabled: enabled && view.HasLeases()}
}

// MayLease implements pacts.Leasing. A provider that has not answered yet has the benefit of the doubt.
func (p *Providers) MayLease(provider common.Address) bool {
	last, answered := p.answers.Load(provider)
	return p.enabled && (!answered || last.(answer).leases)
}

func (p *Providers) confirmed(provider common.Address) bool {
	last, answered := p.answers.Load(provider)
	return answered && last.(answer).leases
}

// Schedule asks each new provider. One that said no is asked again every slot, since it may be upgraded. A yes
// stands, or a provider could have small work taken on for a lease and then deny that it owes a balance.
func (p *Providers) Schedule(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	now := p.market.Slot()
	for _, o := range p.orders.Current().Sorted {
		if last, answered := p.answers.Load(o.Provider); p.enabled && o.Fault == "" && (!answered || !last.(answer).leases && last.(answer).slot < now) {
			jobs.Start(ctx, o.Provider, func(ctx context.Context) error { return p.ask(ctx, o.Provider) })
		}
	}
	return nil
}

func (p *Providers) ask(ctx context.Context, provider common.Address) error {
	api, err := p.peers.API(ledger.Provider, provider)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
	defer cancel()
	if err = api.Call(ctx, http.MethodGet, protocol.LeasesRoute, nil, nil); err != nil && problem.Status(err) != http.StatusNotFound {
		return err
	}
	p.note(provider, err == nil)
	return nil
}

func (p *Providers) note(provider common.Address, leases bool) {
	was := p.confirmed(provider)
	if p.answers.Store(provider, answer{leases, p.market.Slot()}); was != leases {
		p.changes.Add(1)
	}
}

// OwesBalance reports whether a balance is due from a provider, and the last request for one came to nothing.
func (p *Providers) OwesBalance(provider common.Address) bool {
	owing, _ := p.owing.Load(provider)
	return owing == true
}

func (p *Providers) noteOwing(provider common.Address, owing bool) { p.owing.Store(provider, owing) }

func (p *Providers) forgiveAllBut(asked map[common.Address]bool) {
	for provider := range p.owing.Range {
		if !asked[provider.(common.Address)] {
			p.owing.Delete(provider)
		}
	}
}
