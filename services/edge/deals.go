package edge

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// maxManifestBytes bounds the memory that all orders together can take, since anybody can open one.
const maxManifestBytes = 8 * catalogue.MaxManifestSize

// deal is an order whose manifest the edge has read. Of the order, use only what never changes.
type deal struct {
	ledger.Order
	// Fault says why the edge will have nothing more to do with the order.
	Fault string `json:"fault,omitempty"`

	catalogue    *catalogue.Catalogue // nil if the manifest itself is at fault
	manifestSize int
}

// dealSet is immutable, so requests read it without a lock.
type dealSet struct {
	byOrder   map[common.Hash]*deal
	byContent map[cid.Cid][]*deal
}

type deals struct {
	journal   *journal.Journal
	table     journal.Table[deal]
	manifests journal.Bytes

	changing sync.Mutex
	current  atomic.Pointer[dealSet]
	// unread has, by order, why its manifest has not arrived.
	unread sync.Map
}

func openDeals(j *journal.Journal) (*deals, error) {
	d := &deals{journal: j, table: journal.NewTable[deal](j, "deals"), manifests: j.Bytes("manifests")}
	stored, err := d.table.List(nil)
	if err != nil {
		return nil, err
	}
	byOrder := map[common.Hash]*deal{}
	for _, loaded := range stored {
		var parseErr error
		err := d.manifests.View(loaded.ID[:], func(data []byte) {
			if loaded.manifestSize = len(data); data != nil {
				loaded.catalogue, parseErr = catalogue.Parse(data)
			}
		})
		if err = errors.Join(err, parseErr); err != nil {
			return nil, fmt.Errorf("load the manifest of order %s: %w", loaded.ID, err)
		}
		byOrder[loaded.ID] = &loaded
	}
	d.publish(byOrder)
	return d, nil
}

func (d *deals) publish(byOrder map[common.Hash]*deal) {
	set := &dealSet{byOrder: byOrder, byContent: map[cid.Cid][]*deal{}}
	for _, id := range slices.SortedFunc(maps.Keys(byOrder), common.Hash.Cmp) {
		if c := byOrder[id].catalogue; c != nil {
			set.byContent[c.Content] = append(set.byContent[c.Content], byOrder[id])
		}
	}
	d.current.Store(set)
}

func (d *deals) all() map[common.Hash]*deal { return d.current.Load().byOrder }

// set stores a deal, or with nil forgets the order.
func (d *deals) set(id common.Hash, changed *deal, with ...journal.Change) error {
	d.changing.Lock()
	defer d.changing.Unlock()
	byOrder := maps.Clone(d.all())
	if changed == nil {
		delete(byOrder, id)
		with = append(with, d.table.Delete(id[:]), d.manifests.Delete(id[:]))
	} else {
		byOrder[id] = changed
		with = append(with, d.table.Put(id[:], *changed))
	}
	if err := d.journal.Write(with...); err != nil {
		return err
	}
	d.publish(byOrder)
	return nil
}

// open returns a deal's order as it stands, and whether the edge works for it in a slot.
func (e *edge) open(d *deal, slot protocol.Slot) (ledger.Order, bool) {
	order, known := e.Market.Head().Orders[d.ID]
	return order, known && slot <= order.LastSlot && d.Fault == "" && !e.refuses(d)
}

func (e *edge) refuses(d *deal) bool {
	return slices.Contains(e.config.RefuseProviders, d.Provider) || d.catalogue != nil && e.refusesCID(d.catalogue.Content)
}

// refusesCID goes by the hash, so that another spelling of a CID is refused too.
func (e *edge) refusesCID(id cid.Cid) bool {
	return slices.ContainsFunc(e.config.RefuseCIDs, func(refused cid.Cid) bool { return bytes.Equal(refused.Hash(), id.Hash()) })
}

// lacksManifest reports whether the edge would work for an order, and has yet to read what it lists.
func (e *edge) lacksManifest(order ledger.Order) bool {
	return e.deals.all()[order.ID] == nil && order.LastSlot >= e.Market.Slot() && order.Budgets != (ledger.Order{}).Budgets &&
		!slices.Contains(e.config.RefuseProviders, order.Provider) && !e.draining.Load()
}

func (e *edge) scheduleManifests(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	view, now, known := e.Follower.Snapshot(), e.Market.Slot(), e.deals.all()
	bytesUsed := 0
	for id, d := range known {
		bytesUsed += d.manifestSize
		// A pact under way may be one that is not in the book yet, so a deal outlasts its last slot a little.
		if order, listed := view.Head.Orders[id]; (!listed || order.LastSlot+2 < now) && !e.book.hasOrder(id) {
			if err := e.deals.set(id, nil); err != nil {
				return err
			}
		}
	}
	e.deals.unread.Range(func(id, _ any) bool {
		if order, listed := view.Head.Orders[id.(common.Hash)]; !listed || !e.lacksManifest(order) {
			e.deals.unread.Delete(id)
		}
		return true
	})
	room := placement.MaxOrders - len(known)
	for id, order := range view.Head.Orders {
		if !e.lacksManifest(order) {
			continue
		}
		if room--; room < 0 || bytesUsed > maxManifestBytes {
			return fmt.Errorf("the edge follows at most %d orders and %d bytes of manifests", placement.MaxOrders, maxManifestBytes)
		}
		jobs.Start(ctx, id, func(ctx context.Context) error {
			err := e.readManifest(ctx, order)
			if err != nil {
				e.deals.unread.Store(id, err)
			}
			return err
		})
	}
	return nil
}

// readManifest fails if it should be tried again. A manifest that is wrong makes a deal with a fault.
func (e *edge) readManifest(ctx context.Context, order ledger.Order) error {
	if e.deals.all()[order.ID] != nil {
		return nil
	}
	data, err := e.fetchManifest(ctx, order)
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
		return e.fault(&deal{Order: order}, err)
	}
	return e.deals.set(order.ID, &deal{Order: order, catalogue: parsed, manifestSize: len(data)}, e.deals.manifests.Put(order.ID[:], data))
}

func (e *edge) fetchManifest(ctx context.Context, order ledger.Order) ([]byte, error) {
	id, err := cid.Decode(order.Manifest)
	if err != nil || !dag.Supported(id) {
		return nil, fmt.Errorf("%w: the order's manifest is not a supported CID", dag.ErrMalformed)
	}
	if err := e.Peers.ConnectIPFS(ctx, ledger.Provider, order.Provider); err != nil {
		return nil, err
	}
	return e.store.Borrow(ctx, id, catalogue.MaxManifestSize)
}

func (e *edge) fault(d *deal, cause error) error {
	e.Log.Warn("declining an order for good", "order", d.ID, "provider", d.Provider, "reason", cause)
	faulty := *d
	faulty.Fault = cause.Error()
	return e.deals.set(d.ID, &faulty)
}
