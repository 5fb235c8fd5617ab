package store

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// Items are fetched and journaled a batch at a time, several at once. Few bytes are asked
// for at a time, so that on a slow link a block does not time out in the queue.
const (
	batchItems = 1024
	batchBytes = 32 << 20
	// Of the bytes in flight, an item takes its size within these bounds.
	inFlight, leastInFlight, mostInFlight = 8 << 20, 128 << 10, 1 << 20
)

// ErrFalseRoot means that an item's bytes do not have the size or the root that its manifest states.
var ErrFalseRoot = errors.New("false root")

// ItemError is the failure of one item.
type ItemError struct {
	CID cid.Cid
	Err error
}

func (e *ItemError) Error() string { return fmt.Sprintf("item %s: %s", e.CID, e.Err) }
func (e *ItemError) Unwrap() error { return e.Err }

// Origin is the provider that items are fetched for.
type Origin struct {
	Provider common.Address
	// Blocks asks the provider itself, and nobody else.
	Blocks dag.Source
	// Guarded reports whether the IPFS node may have or get blocks that another provider has not made public. Each block must then
	// come from this provider, or be in one of its items already. Otherwise naming a block in a manifest would be enough
	// to have an edge hand it out.
	Guarded func() bool

	// The rest may be nil. Wanted is asked just before an item's turn, and again when it has arrived.
	Wanted func(catalogue.Item) bool
	// Together gets checked blocks in one request. For small ones that costs a fraction of what IPFS does.
	Together func(context.Context, []cid.Cid) ([][]byte, error)
	// Neighbour returns a source of an item's checked blocks that is to be tried before the provider, or nil.
	Neighbour func(catalogue.Item) dag.Source
}

// Fetch gets the items into the IPFS node. It passes over those that do not fit and those that are being
// fetched already, so the caller asks again for what is still missing.
func (s *Store) Fetch(ctx context.Context, origin Origin, items []catalogue.Item) error {
	from := s.newSupply(ctx, origin)
	for len(items) > 0 {
		count, size := 0, uint64(0)
		for ; count < min(len(items), batchItems) && size < batchBytes; count++ {
			size += items[count].Size
		}
		if err := s.fetchBatch(ctx, from, items[:count]); err != nil {
			return err
		}
		items = items[count:]
	}
	return nil
}

// arrival is one item's fetch.
type arrival struct {
	catalogue.Item
	// blocks is those that have been counted for it.
	blocks []cid.Cid
	// tree is set once all is there and checked, and kept once that is in the journal.
	tree proof.Tree
	kept bool
}

func (s *Store) fetchBatch(ctx context.Context, origin *supply, items []catalogue.Item) error {
	if origin.Wanted != nil {
		items = slices.DeleteFunc(slices.Clone(items), func(item catalogue.Item) bool { return !origin.Wanted(item) })
	}
	if s.needsSweep(items) {
		if err := s.sweep(ctx, true); err != nil {
			return err
		}
	}
	s.fetches.RLock()
	defer s.fetches.RUnlock()

	fresh, present := s.begin(items, origin.Provider)
	defer func() {
		s.finish(fresh, origin.Provider)
		// A plan that was made meanwhile has not seen these, and may need their room.
		for _, a := range fresh {
			if origin.Wanted != nil && !origin.Wanted(a.Item) {
				s.Evict(a.CID)
			}
		}
	}()
	var intents []journal.Change
	for _, a := range fresh {
		if s.count(a, a.CID); !s.ipfs.Embedded() {
			intents = append(intents, s.table.Put(a.CID.Bytes(), record{Item: a.Item}))
		}
	}
	if err := s.journal.Write(intents...); err != nil {
		return err
	}
	if err := s.bringSmall(ctx, origin, fresh); err != nil {
		return err
	}

	group, fetching := errgroup.WithContext(ctx)
	room := semaphore.NewWeighted(inFlight)
	start := func(item catalogue.Item, work func() error) {
		if weight := int64(min(max(item.Size, leastInFlight), mostInFlight)); room.Acquire(fetching, weight) == nil {
			group.Go(func() error {
				defer room.Release(weight)
				return s.blame(item, work())
			})
		}
	}
	for _, a := range fresh {
		start(a.Item, func() error { return s.receive(fetching, origin, a) })
	}
	for _, item := range present {
		start(item, func() error { return s.share(fetching, origin, item) })
	}
	// What did arrive is kept, so that one bad item does not cost its batch.
	return errors.Join(cmp.Or(group.Wait(), ctx.Err()), s.keep(ctx, fresh, origin.Provider))
}

func (s *Store) count(a *arrival, block cid.Cid) {
	a.blocks = append(a.blocks, block)
	s.uses.add(a.blocks[len(a.blocks)-1:], 1)
}

// receive brings an item's blocks into the node, and checks them.
func (s *Store) receive(ctx context.Context, origin *supply, a *arrival) error {
	source := s.sourceFor(origin, a.Item)
	file, err := openNoting(ctx, source, a.Item, func(block cid.Cid) { s.count(a, block) })
	if err == nil {
		err = s.resize(a.Item, file)
	}
	if err == nil {
		a.tree, err = s.read(ctx, source, a.Item, file)
	}
	if errors.Is(err, dag.ErrMalformed) {
		return fmt.Errorf("%w: %w", ErrFalseRoot, err)
	}
	return err
}

func (s *Store) keep(ctx context.Context, fresh []*arrival, provider common.Address) error {
	var roots []cid.Cid
	var changes []journal.Change
	for _, a := range fresh {
		if a.tree != nil {
			roots = append(roots, a.CID)
			changes = append(append(changes, s.KeepTree(a.Item, a.tree)...), s.table.Put(a.CID.Bytes(), record{a.Item, true, s.RoomFor(a.Item), []common.Address{provider}}))
		}
	}
	if !s.ipfs.Embedded() {
		if err := s.ipfs.Pin(ctx, roots...); err != nil {
			return err
		}
	}
	if err := s.journal.Write(changes...); err != nil {
		return err
	}
	for _, a := range fresh {
		a.kept = a.tree != nil
	}
	return nil
}

func (s *Store) blame(item catalogue.Item, err error) error {
	if err == nil {
		return nil
	}
	// Peers cannot send a wrong block, so this one is on the daemon's disk, kept by another item's pin.
	if errors.Is(err, dag.ErrCorrupt) && !s.ipfs.Embedded() {
		s.suspectAll()
	}
	return &ItemError{item.CID, err}
}

func (s *Store) needsSweep(items []catalogue.Item) bool {
	s.mu.RLock()
	defer s.mu.RUnlock()
	needed := s.used
	for _, item := range items {
		if e := s.entries[item.CID]; e == nil {
			needed += s.roomFor(item)
		} else if e.state == leaving {
			return true
		}
	}
	return needed > s.capacity && len(s.leavers) > 0
}

// begin takes room for the items to fetch, and picks out those that are held, but not for this provider.
func (s *Store) begin(items []catalogue.Item, provider common.Address) (fresh []*arrival, present []catalogue.Item) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, item := range items {
		e := s.entries[item.CID]
		if e == nil && item.Size > 0 && s.used+s.roomFor(item) <= s.capacity {
			e = s.add(item, s.roomFor(item))
		}
		switch {
		case e == nil || s.holds(item, provider):
		case e.state == held:
			present = append(present, item)
		case e.state == absent && e.Item == item:
			e.state, e.evicted, fresh = fetching, false, append(fresh, &arrival{Item: item})
		}
	}
	return fresh, present
}

func (s *Store) finish(fresh []*arrival, provider common.Address) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, a := range fresh {
		if e := s.entries[a.CID]; a.kept && (!e.evicted || e.promises > 0) {
			e.state, e.providers = held, []common.Address{provider}
		} else {
			e.fetched = a.blocks
			s.leave(e)
		}
	}
}

// share lets another provider's orders use an item that is held, once it has sent all of it too.
func (s *Store) share(ctx context.Context, origin *supply, item catalogue.Item) error {
	file, err := content.OpenItem(ctx, origin.direct, item)
	if err == nil {
		err = file.Copy(ctx, io.Discard, origin.direct, 0, file.Size)
	}
	if err != nil {
		return err
	}
	s.mu.Lock()
	// A sweep does not wait for fetches, so the item may have gone.
	e := s.entries[item.CID]
	if e == nil || e.state != held {
		s.mu.Unlock()
		return nil
	}
	if e.Item != item {
		s.mu.Unlock()
		return ErrFalseRoot
	}
	e.providers = append(slices.Clip(e.providers), origin.Provider)
	change := s.table.Put(item.CID.Bytes(), record{item, true, e.room, e.providers})
	s.mu.Unlock()
	return s.journal.Write(change)
}

// read streams an item from a source that checks its blocks, and returns its tree if it is what the manifest says.
func (s *Store) read(ctx context.Context, checked dag.Source, item catalogue.Item, file *dag.File) (proof.Tree, error) {
	var builder proof.Builder
	err := file.Stream(ctx, &builder, func(ctx context.Context, leaf dag.Leaf) ([]byte, error) {
		block, err := checked(ctx, leaf.CID)
		if err != nil {
			return nil, err
		}
		s.Checked(leaf.CID, block)
		return leaf.Unwrap(block)
	}, 0, file.Size)
	if err != nil {
		return nil, err
	}
	tree := builder.Tree()
	if tree.Root() != item.Root {
		return nil, fmt.Errorf("%w: the bytes have the root %s, not %s", ErrFalseRoot, tree.Root(), item.Root)
	}
	return tree, nil
}
