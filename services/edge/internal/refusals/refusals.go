// Package refusals tells providers which of their orders an edge declines or will not prefetch, and
// why. It is a courtesy: no payment depends on it.
package refusals

import (
	"context"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// reviewTicks is how often the refusals are worked out anew.
const reviewTicks = 3

// Parts is what the refusals are read from, and how they are sent.
type Parts struct {
	Market   *market.View
	Peers    *peers.Client
	Orders   *orders.Followed
	Book     *pacts.Book
	Risk     *pacts.Risk
	Planning *cache.Planning
}

// Teller sends a provider the whole list when that changes, and once a slot while it is not empty.
type Teller struct {
	parts Parts
	// current and reviewedAt belong to the loop that calls Schedule.
	current    map[common.Address][]protocol.Refusal
	reviewedAt time.Time

	mu   sync.Mutex
	told map[common.Address]telling
}

// telling is the last list that a provider was sent, unless that was empty.
type telling struct {
	refusals []protocol.Refusal
	slot     protocol.Slot
}

// New returns a teller that has told nothing yet.
func New(parts Parts) *Teller { return &Teller{parts: parts, told: map[common.Address]telling{}} }

// Schedule tells each provider whose list is out of date.
func (t *Teller) Schedule(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	view := t.parts.Market
	if view.Since(t.reviewedAt) >= reviewTicks*view.Tick() {
		t.current, t.reviewedAt = t.review(), view.Now()
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	due := map[common.Address]bool{}
	for provider := range t.told {
		due[provider] = true
	}
	for provider, refusals := range t.current {
		due[provider] = t.told[provider].slot != view.Slot() || !slices.Equal(t.told[provider].refusals, refusals)
	}
	for provider, outdated := range due {
		if refusals := t.current[provider]; outdated {
			jobs.Start(ctx, provider, func(ctx context.Context) error { return t.tell(ctx, provider, refusals) })
		}
	}
	return nil
}

func (t *Teller) tell(ctx context.Context, provider common.Address, refusals []protocol.Refusal) error {
	slot := t.parts.Market.Slot()
	err := t.parts.Peers.Post(ctx, ledger.Provider, provider, protocol.RefusalsRoute, protocol.Refusals{Refusals: refusals}, nil)
	t.mu.Lock()
	defer t.mu.Unlock()
	switch {
	case len(refusals) == 0:
		// The provider forgets an old list by itself, so one try to take it back is enough.
		delete(t.told, provider)
	// A provider of the first release has no such route.
	case err == nil || problem.Status(err) == http.StatusNotFound:
		t.told[provider] = telling{refusals, slot}
	default:
		return err
	}
	return nil
}

// review returns the refusals by provider, each list by rising order id.
func (t *Teller) review() map[common.Address][]protocol.Refusal {
	byProvider, now := map[common.Address][]protocol.Refusal{}, t.parts.Market.Slot()
	if t.parts.Orders.Draining() {
		return byProvider
	}
	serves, holds := map[common.Hash]bool{}, map[common.Hash]bool{}
	for p := range t.parts.Book.SeatsFrom(now) {
		serves[p.Order], holds[p.Order] = serves[p.Order] || p.Kind == protocol.Task, holds[p.Order] || p.Kind == protocol.Holding
	}
	for id, order := range t.parts.Market.Head().Orders {
		// An order in its last slot can get no further holding.
		if order.LastSlot <= now || order.Funded().IsZero() || holds[id] || t.parts.Orders.RefusesProvider(order.Provider) {
			continue
		}
		if refusal, refused := t.refusal(order, serves[id]); refused {
			refusal.Order, refusal.Serves, refusal.Reason = id, serves[id], problem.Clean(refusal.Reason)
			byProvider[order.Provider] = append(byProvider[order.Provider], refusal)
		}
	}
	for provider, refusals := range byProvider {
		slices.SortFunc(refusals, func(a, b protocol.Refusal) int { return a.Order.Cmp(b.Order) })
		byProvider[provider] = refusals[:min(len(refusals), protocol.MaxRefusals)]
	}
	return byProvider
}

// refusal says why the edge has no holding of an order. What the operator has ruled out is not told.
func (t *Teller) refusal(order ledger.Order, serves bool) (_ protocol.Refusal, refused bool) {
	followed := t.parts.Orders.Get(order.ID)
	var cause error
	switch {
	case followed == nil:
		cause = t.parts.Orders.TooCheap(order)
	case followed.Fault != "":
		return protocol.Refusal{Reason: followed.Fault}, true
	case t.parts.Orders.Refuses(followed):
		return protocol.Refusal{}, false
	default:
		cause = t.parts.Risk.Check(followed, protocol.Offer{Kind: protocol.Task, Slot: t.parts.Market.Slot()})
	}
	if cause != nil {
		return protocol.Refusal{Reason: cause.Error()}, true
	}
	refusal, unheld := t.parts.Planning.Unheld(order.ID)
	return refusal, unheld && serves
}
