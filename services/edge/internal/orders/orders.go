// Package orders knows which orders an edge follows, and has their manifests. It also knows what
// the operator has ruled out: refused providers, refused content, and all new work while draining.
package orders

import (
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// Order is an order whose manifest the edge has read. It is immutable, so of the ledger's order use
// only what never changes.
type Order struct {
	ledger.Order
	// Fault says why the edge will have nothing more to do with the order.
	Fault string `json:"fault,omitempty"`
	// Catalogue is nil if the manifest itself is at fault, or the order is and no pact needs it.
	Catalogue *catalogue.Catalogue `json:"-"`

	manifestSize int
	// rejectedIn is the slot in which it got its fault, or zero if that was before the edge started.
	rejectedIn protocol.Slot
}

// Set is the followed orders at one moment. It is immutable, so requests read it without a lock.
type Set struct {
	ByID      map[common.Hash]*Order
	ByContent map[cid.Cid][]*Order
	// Sorted has the orders by rising id.
	Sorted []*Order
}

// Followed is the orders that the edge follows. It is safe for concurrent use.
type Followed struct {
	market   *market.View
	journal  *journal.Journal
	store    *store.Store
	peers    *peers.Client
	refusals Refusals
	log      *slog.Logger

	table     journal.Table[Order]
	manifests journal.Bytes
	changing  sync.Mutex
	current   atomic.Pointer[Set]
	choice    atomic.Pointer[choice]
	// sizes has the sizes of the manifests that have been read.
	sizes map[common.Hash]int
	// unread has, by order, why its manifest has not arrived.
	unread   sync.Map
	draining atomic.Bool
}

// Open loads the orders that are in the journal. Manifests come through the store.
func Open(view *market.View, j *journal.Journal, s *store.Store, others *peers.Client, refusals Refusals, log *slog.Logger) (*Followed, error) {
	f := &Followed{market: view, journal: j, store: s, peers: others, refusals: refusals, log: log,
		table: journal.NewTable[Order](j, "deals"), manifests: j.Bytes("manifests"), sizes: map[common.Hash]int{}}
	f.choice.Store(&choice{})
	stored, err := f.table.List(nil)
	if err != nil {
		return nil, err
	}
	byID := map[common.Hash]*Order{}
	for _, loaded := range stored {
		var parseErr error
		err := f.manifests.View(loaded.ID[:], func(data []byte) {
			if loaded.manifestSize = len(data); data != nil {
				loaded.Catalogue, parseErr = catalogue.Parse(data)
			}
		})
		if err = errors.Join(err, parseErr); err != nil {
			return nil, fmt.Errorf("load the manifest of order %s: %w", loaded.ID, err)
		}
		byID[loaded.ID] = &loaded
	}
	f.publish(byID)
	return f, f.loadDraining()
}

func (f *Followed) publish(byID map[common.Hash]*Order) {
	set := &Set{ByID: byID, ByContent: map[cid.Cid][]*Order{}}
	set.Sorted = slices.SortedFunc(maps.Values(byID), func(a, b *Order) int { return a.ID.Cmp(b.ID) })
	for _, o := range set.Sorted {
		if o.Catalogue != nil {
			set.ByContent[o.Catalogue.Content] = append(set.ByContent[o.Catalogue.Content], o)
		}
	}
	f.current.Store(set)
}

// Current returns the orders as they are now. A change makes a new Set.
func (f *Followed) Current() *Set { return f.current.Load() }

// Get returns an order, or nil if the edge does not follow it.
func (f *Followed) Get(id common.Hash) *Order { return f.Current().ByID[id] }

// CatalogueOf returns an order's catalogue, or nil if the edge does not have it.
func (f *Followed) CatalogueOf(id common.Hash) *catalogue.Catalogue {
	if o := f.Get(id); o != nil {
		return o.Catalogue
	}
	return nil
}

// Active returns an order as the chain has it now, and whether the edge works for it in a slot.
func (f *Followed) Active(o *Order, slot protocol.Slot) (ledger.Order, bool) {
	latest, known := f.market.Head().Orders[o.ID]
	return latest, known && slot <= latest.LastSlot && o.Fault == "" && !f.Refuses(o) && !f.choice.Load().displaced[o.ID]
}

// Reject ends the edge's work for an order for good.
func (f *Followed) Reject(o *Order, cause error) error {
	f.log.Warn("declining an order for good", "order", o.ID, "provider", o.Provider, "reason", cause)
	faulty := *o
	faulty.Fault, faulty.rejectedIn = cause.Error(), f.market.Slot()
	return f.set(o.ID, &faulty)
}

// set stores an order, or with nil forgets it.
func (f *Followed) set(id common.Hash, changed *Order, with ...journal.Change) error {
	f.changing.Lock()
	defer f.changing.Unlock()
	byID := maps.Clone(f.Current().ByID)
	if changed == nil {
		delete(byID, id)
		with = append(with, f.table.Delete(id[:]), f.manifests.Delete(id[:]))
	} else {
		byID[id] = changed
		with = append(with, f.table.Put(id[:], *changed))
	}
	if err := f.journal.Write(with...); err != nil {
		return err
	}
	f.publish(byID)
	return nil
}
