package cache

import (
	"bytes"
	"context"
	"errors"
	"io"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// Location is where one request gets an item's bytes. It is chosen once, and changes only if the store
// turns out to be damaged or a neighbour fails. Block and Source are safe for concurrent use.
type Location struct {
	cache *Cache
	order *orders.Order
	item  catalogue.Item

	mu     sync.Mutex
	source meter.Source
	// elsewhere is nil while the bytes come from the store.
	elsewhere dag.Source
	// peeked has the blocks of a miss that Peek has read and nobody has taken since.
	peeked sync.Map
}

// Find chooses where to get an item: the store, or else a held prefix, a neighbour or the provider.
func (c *Cache) Find(o *orders.Order, item catalogue.Item) *Location {
	l := &Location{cache: c, order: o, item: item, source: meter.FromStore}
	if !c.Holds(o, item) {
		l.elsewhere, l.source = l.missSource()
	}
	return l
}

// Holds reports whether the store has an item of an order.
func (c *Cache) Holds(o *orders.Order, item catalogue.Item) bool {
	return c.store.Holds(item, o.Provider)
}

// Source returns where the bytes come from.
func (l *Location) Source() meter.Source {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.source
}

func (l *Location) outside() dag.Source {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.elsewhere
}

// leaveNeighbour notes that the provider has had to stand in.
func (l *Location) leaveNeighbour() {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.source == meter.FromNeighbour {
		l.source = meter.FromOrigin
	}
}

// leaveStore has the item checked, and returns the source to go on from.
func (l *Location) leaveStore(cause error) dag.Source {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.elsewhere == nil {
		l.cache.log.Debug("cannot read an item from the store", "item", l.item.CID, "error", cause)
		l.cache.store.Suspect(l.item.CID)
		l.elsewhere, l.source = l.missSource()
	}
	return l.elsewhere
}

// Block returns a checked block that the caller knows to be part of the item.
func (l *Location) Block(ctx context.Context, id cid.Cid) ([]byte, error) {
	if l.item.Size == 0 {
		if block, listed := l.order.Catalogue.Directories[dag.Digest(id)]; listed {
			return block, nil
		}
		return dag.EmptyFile(ctx, id)
	}
	elsewhere := l.outside()
	if elsewhere == nil {
		block, err := l.cache.store.Block(ctx, id)
		if err == nil || ctx.Err() != nil {
			return block, err
		}
		elsewhere = l.leaveStore(err)
	}
	return elsewhere.Get(ctx, id)
}

// File returns the item's list of leaves.
func (l *Location) File(ctx context.Context) (*dag.File, error) {
	return l.cache.store.File(ctx, l.Block, l.item)
}

// Peek returns up to size of the item's first bytes. A miss keeps the blocks at hand, so that it fetches none twice.
func (l *Location) Peek(ctx context.Context, size uint64) ([]byte, error) {
	var head bytes.Buffer
	err := l.cache.store.CopyFrom(ctx, &head, func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := l.Block(ctx, id)
		if err == nil {
			l.peeked.Store(id, block)
		}
		return block, err
	}, l.item, 0, min(l.item.Size, size))

	l.mu.Lock()
	defer l.mu.Unlock()
	if rest := l.elsewhere; rest != nil {
		l.elsewhere = func(ctx context.Context, id cid.Cid) ([]byte, error) {
			if block, found := l.peeked.LoadAndDelete(id); found {
				return block.([]byte), nil
			}
			return rest(ctx, id)
		}
	}
	return head.Bytes(), err
}

// CountRequest notes the demand for the item, and lets the planner admit a miss. It does not offer
// the planner what a neighbour has: one copy is enough to spare the provider.
func (l *Location) CountRequest() {
	c := l.cache
	switch c.demand.count(l.item.CID); l.Source() {
	case meter.FromStore:
		c.planner.Hit(l.item.CID.KeyString())
	case meter.FromOrigin, meter.FromPrefix:
		if c.admit(l.order, l.item) {
			l.mu.Lock()
			defer l.mu.Unlock()
			l.elsewhere = c.relaying(l.order, l.item, l.elsewhere)
		}
	}
}

// Copy writes a range of the item. If the store fails midway, another source carries on from there.
func (l *Location) Copy(ctx context.Context, w io.Writer, start, length uint64) error {
	out, elsewhere := &progressWriter{to: w}, l.outside()
	if elsewhere == nil {
		err := l.cache.store.Copy(ctx, out, l.item, start, length)
		if err == nil || out.failed || ctx.Err() != nil {
			return err
		}
		elsewhere = l.leaveStore(err)
	}
	start, length = start+out.written, length-out.written
	if length == 0 {
		return nil
	}
	file, err := l.cache.store.File(ctx, elsewhere, l.item)
	if err != nil {
		return err
	}
	if l.Source() == meter.FromOrigin {
		defer l.startRun(ctx, file, start, start+length)()
	}
	return file.Copy(ctx, w, elsewhere, start, length)
}

// progressWriter tells how far a copy got, and whether the writer was what failed.
type progressWriter struct {
	to      io.Writer
	written uint64
	failed  bool
}

func (p *progressWriter) Write(data []byte) (int, error) {
	n, err := p.to.Write(data)
	p.written, p.failed = p.written+uint64(n), err != nil
	return n, err
}

// Prove opens the leaf that a receipt answers for: from the store, or else through the provider.
func (c *Cache) Prove(ctx context.Context, o *orders.Order, delivered protocol.Delivery) (proof.Opening, []byte, error) {
	position := delivered.Position()
	number, _ := o.Catalogue.Locate(position)
	var storeErr error
	if item := o.Catalogue.Items[number]; c.Holds(o, item) {
		opening, leaf, err := c.store.Prove(ctx, o.Catalogue.Selection, position)
		if err == nil {
			return opening, leaf, nil
		}
		storeErr = err
		c.store.Suspect(item.CID)
	}
	opening, leaf, err := c.origin.Prove(ctx, o.Provider, o.Root, delivered)
	if err != nil {
		return nil, nil, errors.Join(storeErr, err)
	}
	return opening, leaf, nil
}
