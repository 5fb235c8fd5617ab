package cache

import (
	"context"
	"errors"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// A job fetches itemsPerStep items at a time. After turnLength it lets other orders have their turn.
const itemsPerStep, turnLength = 2048, 10 * time.Second

// retrySlots is how long an item that could not be fetched is left out of plans.
const retrySlots = 2

// fetchJobs bounds the orders that are fetched at once. Each has up to 8 MiB in flight. A provider can make its
// fetches last for days, so a few of them must not be able to take every place.
var fetchJobs = loops.Limits{All: 16, PerParty: 8, Firsts: 64}

// ScheduleFetches brings in what the plan wants, after what was promised and has been lost.
func (c *Cache) ScheduleFetches(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	jobs.Limit(fetchJobs)
	lost := c.lostItems()
	for _, o := range c.orders.Current().Sorted {
		_, _, prefixed := c.prefixes.unfetched(o.ID)
		admitted, awaited := c.wanted.pending(o.ID)
		if items := lost[o.ID]; len(items) > 0 {
			jobs.StartFor(ctx, o.Provider, o.ID, func(ctx context.Context) error { return c.fetch(ctx, o, c.originOf(o), items) })
		} else if o.Fault == "" && admitted && (awaited || prefixed) {
			jobs.StartFor(ctx, o.Provider, o.ID, func(ctx context.Context) error { return c.fetchPlanned(ctx, o, prefixed) })
		}
	}
	return nil
}

// fetchPlanned is one turn of an order at fetching what is awaited.
func (c *Cache) fetchPlanned(ctx context.Context, o *orders.Order, prefixed bool) error {
	items := c.wanted.toFetch(o, c.store)
	for began := time.Now(); (len(items) > 0 || prefixed) && time.Since(began) < turnLength; prefixed = false {
		from := c.plannedOriginOf(o)
		step, sellers := c.shareOut(ctx, o, items)
		from.Neighbour = func(item catalogue.Item) dag.Source { return sellers[item] }
		if err := c.fetch(ctx, o, from, step); err != nil {
			return err
		}
		// What has no room yet, or is left to a neighbour, waits for the next tick.
		if len(c.store.Missing(step, o.Provider)) == len(step) {
			break
		}
		items = c.wanted.toFetch(o, c.store)
	}
	return nil
}

// lostItems returns, by order, promised items that the store does not have.
func (c *Cache) lostItems() map[common.Hash][]catalogue.Item {
	if wasIntact := c.intact.Swap(true); wasIntact {
		return nil
	}
	lost := map[common.Hash][]catalogue.Item{}
	for _, p := range c.book.Select(func(p *pacts.Pact) bool { return p.Promised() && p.State != pacts.Closed }) {
		if len(lost[p.Order]) > 0 {
			continue
		}
		if lost[p.Order] = c.store.Missing(p.Held(), p.Provider); len(lost[p.Order]) > 0 {
			c.intact.Store(false)
		}
	}
	return lost
}

func (c *Cache) fetch(ctx context.Context, o *orders.Order, from store.Origin, items []catalogue.Item) error {
	// The blocks may be on disk or at a connected peer even if this fails.
	connectErr := c.peers.ConnectIPFS(ctx, ledger.Provider, o.Provider)
	err := c.store.Fetch(ctx, from, items[:min(len(items), itemsPerStep)])
	if err == nil {
		err = c.fetchPrefixes(ctx, o)
	}
	if errors.Is(err, store.ErrFalseRoot) {
		return c.orders.Reject(o, err)
	}
	if failed, ok := errors.AsType[*store.ItemError](err); ok && connectErr == nil {
		c.wanted.markUnavailable(supplied{o.Provider, failed.CID}, c.market.Now().Add(retrySlots*c.market.Length()))
		c.planner.Forget(failed.CID.KeyString())
	}
	if err != nil {
		return errors.Join(err, connectErr)
	}
	return nil
}

// originOf says what the store must make sure of before it keeps an item for an order.
func (c *Cache) originOf(o *orders.Order) store.Origin {
	return store.Origin{
		Provider: o.Provider,
		Blocks:   c.origin.BlocksUntimed(o.Provider),
		Guarded:  func() bool { return c.secrets.beside(o.Provider, c.market.Head()) },
		Together: func(ctx context.Context, ids []cid.Cid) ([][]byte, error) {
			return c.origin.Together(ctx, o.Provider, ids)
		},
	}
}

// plannedOriginOf is originOf for items that the planner may drop again while they wait for their turn.
func (c *Cache) plannedOriginOf(o *orders.Order) store.Origin {
	from := c.originOf(o)
	from.Wanted = func(item catalogue.Item) bool {
		decision, _ := c.planner.Explain(item.CID.KeyString())
		return decision.Held
	}
	return from
}

// TendStore looks for damaged items, has them fetched again, and frees the disk of evicted ones.
func (c *Cache) TendStore(ctx context.Context) error {
	damaged, err := c.store.Scrub(ctx)
	if len(damaged) > 0 {
		c.log.Warn("items are damaged or gone, and will be fetched again", "count", len(damaged), "first", damaged[0])
		c.intact.Store(false)
		c.wanted.awaitAgain()
	}
	for _, id := range damaged {
		c.planner.Forget(id.KeyString())
	}
	if err != nil {
		return err
	}
	return c.store.Reclaim(ctx)
}
