package orders

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// manifestJobs bounds memory too, since a manifest may have 64 MiB.
var manifestJobs = loops.Limits{All: 8, PerParty: 2}

// choice is the orders that have a place, as ranked for one state of the market. It is immutable.
type choice struct {
	ranked []ledger.Order
	// displaced has the orders that would be followed if there were room.
	displaced map[common.Hash]bool
	leftovers leftovers

	// head is the state itself, since a node that lags can add events to a block that was seen before.
	head *ledger.State
	slot protocol.Slot
	set  *Set
}

// LacksManifest reports whether the edge would work for an order, and has yet to read what it lists.
func (f *Followed) LacksManifest(order ledger.Order) bool {
	return f.Get(order.ID) == nil && order.LastSlot >= f.market.Slot() && !order.Funded().IsZero() && f.TooCheap(order) == nil &&
		!slices.Contains(f.refusals.Providers, order.Provider) && !f.Draining() && !f.choice.Load().displaced[order.ID]
}

// Passed returns why the edge takes no work from an open order, though it has not rejected it, or nil.
func (f *Followed) Passed(order ledger.Order) error {
	if f.choice.Load().displaced[order.ID] {
		return fmt.Errorf("the edge follows at most %d orders and %d bytes of manifests, and others are worth more", placement.MaxOrders, maxManifestBytes)
	}
	if cause, failed := f.unread.Load(order.ID); failed && f.Get(order.ID) == nil {
		return fmt.Errorf("its manifest cannot be fetched: %w", cause.(error))
	}
	return f.TooCheap(order)
}

// ForgetEnded stops following the orders that are over or have lost their place. Of a rejected order it keeps only
// the fault. It leaves each step to unlessNeeded, which knows whether a pact needs the order.
func (f *Followed) ForgetEnded(unlessNeeded func(order common.Hash, forget func() error) error) error {
	head, now, chosen := f.market.Head(), f.market.Slot(), f.choice.Load()
	for id, o := range f.Current().ByID {
		var err error
		// A pact under way may be one that is not signed yet, so an order outlasts its last slot a little.
		if order, listed := head.Orders[id]; !listed || order.LastSlot+2 < now || chosen.displaced[id] || f.isBallast(o, order, chosen.leftovers) {
			err = unlessNeeded(id, func() error { return f.set(id, nil) })
		} else if o.Fault != "" && o.Catalogue != nil && o.rejectedIn+2 < now {
			err = unlessNeeded(id, func() error { return f.set(id, &Order{Order: o.Order, Fault: o.Fault}, f.manifests.Delete(id[:])) })
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// isBallast reports whether an order's money is spent and its manifest's room is wanted. Such an order may stay open for years.
func (f *Followed) isBallast(o *Order, latest ledger.Order, kept leftovers) bool {
	takesRoom := o.manifestSize > smallManifest || kept.areTooMany(o.Provider)
	return takesRoom && o.Fault == "" && (latest.Funded().IsZero() || f.TooCheap(latest) != nil)
}

// choose ranks the orders again if anything has changed. Only ScheduleManifests calls it.
func (f *Followed) choose() *choice {
	head, set, last := f.market.Head(), f.Current(), f.choice.Load()
	next := &choice{displaced: map[common.Hash]bool{}, head: head, slot: f.market.Slot(), set: set}
	if last.head == head && last.slot == next.slot && last.set == set {
		return last
	}
	// A size is remembered when its order loses its place, or the manifest would be read again and again.
	maps.DeleteFunc(f.sizes, func(id common.Hash, _ int) bool { return head.Orders[id].LastSlot < next.slot })
	for id, o := range set.ByID {
		f.sizes[id] = o.manifestSize
	}
	open := f.candidates(head)
	for _, order := range open {
		next.displaced[order.ID] = true
	}
	next.ranked = rank(open, f.sizes, placement.MaxOrders)
	for _, order := range next.ranked {
		delete(next.displaced, order.ID)
	}
	next.leftovers = leftoversOf(set, next.ranked)
	f.choice.Store(next)
	return next
}

// ScheduleManifests chooses the orders to follow, and starts to read the manifests of new ones.
func (f *Followed) ScheduleManifests(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	jobs.Limit(manifestJobs)
	chosen, head := f.choose(), f.market.Head()
	for id := range f.unread.Range {
		if order, listed := head.Orders[id.(common.Hash)]; !listed || !f.LacksManifest(order) {
			f.unread.Delete(id)
		}
	}
	for _, order := range chosen.ranked {
		if f.Get(order.ID) != nil || f.Draining() {
			continue
		}
		jobs.StartFor(ctx, order.Provider, order.ID, func(ctx context.Context) error {
			err := f.readManifest(ctx, order, chosen.leftovers.largestManifest(order.Provider))
			if err != nil {
				f.unread.Store(order.ID, err)
			}
			return err
		})
	}
	return nil
}

// readManifest fails if it should be tried again. A manifest that is wrong gets its order rejected.
func (f *Followed) readManifest(ctx context.Context, order ledger.Order, largest uint64) error {
	if f.Get(order.ID) != nil {
		return nil
	}
	data, err := f.fetchManifest(ctx, order, largest)
	if err != nil && !errors.Is(err, dag.ErrMalformed) {
		return err
	}
	if err != nil && largest < catalogue.MaxManifestSize {
		return fmt.Errorf("the edge reads only small ones while it keeps many of ended orders: %w", err)
	}
	var parsed *catalogue.Catalogue
	if err == nil {
		parsed, err = catalogue.Parse(data)
	}
	if err == nil && (parsed.Root() != order.Root || parsed.Size() != order.Size) {
		err = errors.New("false root: the order's root or size is not its manifest's")
	}
	if err != nil {
		return f.Reject(&Order{Order: order}, err)
	}
	return f.set(order.ID, &Order{Order: order, Catalogue: parsed, manifestSize: len(data)}, f.manifests.Put(order.ID[:], data))
}

func (f *Followed) fetchManifest(ctx context.Context, order ledger.Order, largest uint64) ([]byte, error) {
	id, err := cid.Decode(order.Manifest)
	if err != nil || !dag.Supported(id) {
		return nil, fmt.Errorf("%w: the order's manifest is not a supported CID", dag.ErrMalformed)
	}
	if err := f.peers.ConnectIPFS(ctx, ledger.Provider, order.Provider); err != nil {
		return nil, err
	}
	return f.store.Borrow(ctx, id, largest)
}
