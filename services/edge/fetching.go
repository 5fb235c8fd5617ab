package edge

import (
	"context"
	"errors"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// retrySlots is how long an item that could not be fetched is left out of plans.
const retrySlots = 2

// scheduleFetches brings in what the plan wants, after what was promised and has been lost.
func (e *edge) scheduleFetches(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	lost := map[common.Hash][]catalogue.Item{}
	if wasIntact := e.intact.Swap(true); !wasIntact {
		for _, en := range e.book.all() {
			if en.Pact.Kind == protocol.Holding && en.Approval.IsZero() && !en.closed && len(lost[en.Pact.Order]) == 0 {
				if lost[en.Pact.Order] = e.store.Missing(en.items(), en.Pact.Provider); len(lost[en.Pact.Order]) > 0 {
					e.intact.Store(false)
				}
			}
		}
	}
	for id, d := range e.deals.all() {
		_, _, prefixed := e.prefixes.unfetched(d)
		if items := lost[id]; len(items) > 0 {
			jobs.Start(ctx, id, func(ctx context.Context) error { return e.fetch(ctx, d, items) })
		} else if d.Fault == "" && (e.plans.awaits(id) || prefixed && e.plans.isRegistered(id)) {
			jobs.Start(ctx, id, func(ctx context.Context) error {
				if items := e.plans.toFetch(d, e.store); len(items) > 0 || prefixed {
					return e.fetch(ctx, d, items)
				}
				return nil
			})
		}
	}
	return nil
}

func (e *edge) fetch(ctx context.Context, d *deal, items []catalogue.Item) error {
	// The blocks may be on disk or at a connected peer even if this fails.
	connectErr := e.Peers.ConnectIPFS(ctx, ledger.Provider, d.Provider)
	err := e.store.Fetch(ctx, e.originOf(d), items)
	if err == nil {
		err = e.fetchPrefixes(ctx, d)
	}
	if errors.Is(err, store.ErrFalseRoot) {
		return e.fault(d, err)
	}
	if failed, ok := errors.AsType[*store.ItemError](err); ok && connectErr == nil {
		e.plans.markUnavailable(failed.CID, e.Market.Now().Add(retrySlots*e.Market.Length()))
		e.planner.Forget(keyOf(failed.CID))
	}
	if err != nil {
		return errors.Join(err, connectErr)
	}
	return nil
}

func (e *edge) tendStore(ctx context.Context) error {
	damaged, err := e.store.Scrub(ctx)
	if len(damaged) > 0 {
		e.Log.Warn("items are damaged or gone, and will be fetched again", "count", len(damaged), "first", damaged[0])
		e.intact.Store(false)
		e.plans.awaitAgain()
	}
	for _, id := range damaged {
		e.planner.Forget(keyOf(id))
	}
	if err != nil {
		return err
	}
	return e.store.Reclaim(ctx)
}
