package store

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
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

// Items are fetched, pinned and journaled a batch at a time, several at once. Few bytes are asked
// for at a time, so that on a slow link a block does not time out in the queue.
const (
	batchItems = 128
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
	// Contested reports whether the IPFS node could get an item's bytes from somebody who has not made them public.
	Contested func(catalogue.Item) bool
	// Vouch makes the provider show that it has an item's bytes. Without that, naming a CID in a
	// manifest would be enough to have an edge hand out another provider's content.
	Vouch func(context.Context, catalogue.Item) error
}

// Fetch gets the items by IPFS. It passes over those that do not fit and those that are being
// fetched already, so the caller asks again for what is still missing.
func (s *Store) Fetch(ctx context.Context, origin Origin, items []catalogue.Item) error {
	for len(items) > 0 {
		count, size := 0, uint64(0)
		for ; count < min(len(items), batchItems) && size < batchBytes; count++ {
			size += items[count].Size
		}
		if err := s.fetchBatch(ctx, origin, items[:count]); err != nil {
			return err
		}
		items = items[count:]
	}
	return nil
}

func (s *Store) fetchBatch(ctx context.Context, origin Origin, items []catalogue.Item) error {
	if s.needsSweep(items) {
		s.unpinned.Lock()
		err := s.sweep(ctx)
		s.unpinned.Unlock()
		if err != nil {
			return err
		}
	}
	s.unpinned.RLock()
	defer s.unpinned.RUnlock()

	fresh, present := s.begin(items, origin.Provider)
	trees := make([]proof.Tree, len(fresh))
	done := make([]bool, len(fresh))
	defer s.finish(fresh, done, origin.Provider)

	intents := make([]journal.Change, len(fresh))
	for i, item := range fresh {
		intents[i] = s.table.Put(item.CID.Bytes(), record{Item: item})
	}
	if err := s.journal.Write(intents...); err != nil {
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
	for i, item := range fresh {
		start(item, func() (err error) {
			if origin.Contested(item) {
				err = origin.Vouch(fetching, item)
			}
			if err == nil {
				trees[i], err = s.read(fetching, s.fromProvider(origin.Provider), item, s.resize)
			}
			return err
		})
	}
	for _, item := range present {
		start(item, func() error { return s.share(fetching, origin, item) })
	}
	failure := cmp.Or(group.Wait(), ctx.Err())

	// What did arrive is kept, so that one bad item does not cost its batch.
	var arrived []cid.Cid
	var changes []journal.Change
	for i, item := range fresh {
		if trees[i] != nil {
			arrived = append(arrived, item.CID)
			changes = append(append(changes, s.KeepTree(item, trees[i])...), s.table.Put(item.CID.Bytes(), record{item, true, s.RoomFor(item), []common.Address{origin.Provider}}))
		}
	}
	if err := s.ipfs.Pin(ctx, arrived...); err != nil {
		return errors.Join(failure, err)
	}
	if err := s.journal.Write(changes...); err != nil {
		return errors.Join(failure, err)
	}
	for i := range fresh {
		done[i] = trees[i] != nil
	}
	return failure
}

func (s *Store) blame(item catalogue.Item, err error) error {
	if err == nil {
		return nil
	}
	// Peers cannot send a wrong block, so this one is on disk, kept by another item's pin.
	if errors.Is(err, dag.ErrCorrupt) {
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
func (s *Store) begin(items []catalogue.Item, provider common.Address) (fresh, present []catalogue.Item) {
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
			e.state, fresh = fetching, append(fresh, item)
		}
	}
	return fresh, present
}

func (s *Store) finish(items []catalogue.Item, done []bool, provider common.Address) {
	s.mu.Lock()
	defer s.mu.Unlock()
	for i, item := range items {
		e := s.entries[item.CID]
		if done[i] {
			e.state, e.providers = held, []common.Address{provider}
		} else {
			s.leave(e)
		}
	}
}

// share lets another provider's orders use an item that is held.
func (s *Store) share(ctx context.Context, origin Origin, item catalogue.Item) error {
	if err := origin.Vouch(ctx, item); err != nil {
		return err
	}
	s.mu.Lock()
	e := s.entries[item.CID]
	if e.Item != item {
		s.mu.Unlock()
		return ErrFalseRoot
	}
	e.providers = append(slices.Clip(e.providers), origin.Provider)
	change := s.table.Put(item.CID.Bytes(), record{item, true, e.room, e.providers})
	s.mu.Unlock()
	return s.journal.Write(change)
}

func (s *Store) fromPeers(ctx context.Context, id cid.Cid) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, s.blockTimeout)
	defer cancel()
	block, err := s.ipfs.Fetch(ctx, id)
	if errors.Is(err, context.DeadlineExceeded) {
		err = fmt.Errorf("the block %s did not arrive within %s", id, s.blockTimeout)
	}
	return block, err
}

// read streams an item from source and returns its tree, if it is what the manifest says. If opened
// is not nil, it may refuse the item before any leaf is read.
func (s *Store) read(ctx context.Context, source dag.Source, item catalogue.Item, opened func(catalogue.Item, *dag.File) error) (proof.Tree, error) {
	file, err := content.OpenItem(ctx, source, item)
	if err == nil && opened != nil {
		err = opened(item, file)
	}
	var builder proof.Builder
	if err == nil {
		err = file.Stream(ctx, &builder, func(ctx context.Context, leaf dag.Leaf) ([]byte, error) {
			block, err := source.Get(ctx, leaf.CID)
			if err != nil {
				return nil, err
			}
			s.Checked(leaf.CID, block)
			return leaf.Unwrap(block)
		}, 0, file.Size)
	}
	if errors.Is(err, dag.ErrMalformed) {
		return nil, fmt.Errorf("%w: %w", ErrFalseRoot, err)
	}
	if err != nil {
		return nil, err
	}
	tree := builder.Tree()
	if tree.Root() != item.Root {
		return nil, fmt.Errorf("%w: the bytes have the root %s, not %s", ErrFalseRoot, tree.Root(), item.Root)
	}
	return tree, nil
}

// Borrow returns a small file from the peers without holding it.
func (s *Store) Borrow(ctx context.Context, id cid.Cid, limit uint64) ([]byte, error) {
	defer s.litter.Store(true)
	file, err := dag.OpenFile(ctx, s.fromPeers, id)
	if err != nil {
		return nil, err
	}
	if file.Size > limit {
		return nil, fmt.Errorf("%w: %s has more than %d bytes", dag.ErrMalformed, id, limit)
	}
	var data bytes.Buffer
	err = file.Copy(ctx, &data, s.fromPeers, 0, file.Size)
	return data.Bytes(), err
}

// Discard unpins something that is not an item, and leaves it to a later sweep.
func (s *Store) Discard(ctx context.Context, id cid.Cid) error {
	defer s.litter.Store(true)
	return s.ipfs.Unpin(ctx, id)
}
