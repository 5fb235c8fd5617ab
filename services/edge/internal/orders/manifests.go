package orders

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// maxManifestBytes bounds the memory that all orders together can take, since anybody can open one.
const maxManifestBytes = 8 * catalogue.MaxManifestSize

// LacksManifest reports whether the edge would work for an order, and has yet to read what it lists.
func (f *Followed) LacksManifest(order ledger.Order) bool {
	return f.Get(order.ID) == nil && order.LastSlot >= f.market.Slot() && order.Budgets != (ledger.Order{}).Budgets &&
		!slices.Contains(f.refusals.Providers, order.Provider) && !f.Draining()
}

// Unread returns why an order's manifest has not arrived, or nil if no attempt has failed.
func (f *Followed) Unread(id common.Hash) error {
	if cause, failed := f.unread.Load(id); failed && f.Get(id) == nil {
		return cause.(error)
	}
	return nil
}

// ForgetEnded stops following the orders that are over, unless a pact still needs them.
func (f *Followed) ForgetEnded(needed func(order common.Hash) bool) error {
	head, now := f.market.Head(), f.market.Slot()
	for id := range f.Current().ByID {
		// A pact under way may be one that is not signed yet, so an order outlasts its last slot a little.
		if order, listed := head.Orders[id]; (!listed || order.LastSlot+2 < now) && !needed(id) {
			if err := f.set(id, nil); err != nil {
				return err
			}
		}
	}
	return nil
}

// ScheduleManifests starts to read the manifests of new orders.
func (f *Followed) ScheduleManifests(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	head, known := f.market.Head(), f.Current().ByID
	bytesUsed := 0
	for _, o := range known {
		bytesUsed += o.manifestSize
	}
	for id := range f.unread.Range {
		if order, listed := head.Orders[id.(common.Hash)]; !listed || !f.LacksManifest(order) {
			f.unread.Delete(id)
		}
	}
	room := placement.MaxOrders - len(known)
	for id, order := range head.Orders {
		if !f.LacksManifest(order) {
			continue
		}
		if room--; room < 0 || bytesUsed > maxManifestBytes {
			return fmt.Errorf("the edge follows at most %d orders and %d bytes of manifests", placement.MaxOrders, maxManifestBytes)
		}
		jobs.Start(ctx, id, func(ctx context.Context) error {
			err := f.readManifest(ctx, order)
			if err != nil {
				f.unread.Store(id, err)
			}
			return err
		})
	}
	return nil
}

// readManifest fails if it should be tried again. A manifest that is wrong gets its order rejected.
func (f *Followed) readManifest(ctx context.Context, order ledger.Order) error {
	if f.Get(order.ID) != nil {
		return nil
	}
	data, err := f.fetchManifest(ctx, order)
	if err != nil && !errors.Is(err, dag.ErrMalformed) {
		return err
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

func (f *Followed) fetchManifest(ctx context.Context, order ledger.Order) ([]byte, error) {
	id, err := cid.Decode(order.Manifest)
	if err != nil || !dag.Supported(id) {
		return nil, fmt.Errorf("%w: the order's manifest is not a supported CID", dag.ErrMalformed)
	}
	if err := f.peers.ConnectIPFS(ctx, ledger.Provider, order.Provider); err != nil {
		return nil, err
	}
	return f.store.Borrow(ctx, id, catalogue.MaxManifestSize)
}
