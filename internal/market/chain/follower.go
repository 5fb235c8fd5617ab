package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
)

const (
	// stepBlocks bounds the logs in memory, and the work lost to a failure, while catching up.
	stepBlocks = 10_000
	// lagPatience is how long a node may be behind the cursor before its shorter chain is believed.
	lagPatience = 5 * time.Second
)

// Snapshot is the market at the chain's head, and at the confirmation depth below it. Act on Head,
// and forget things only by Final.
type Snapshot struct{ Head, Final *ledger.State }

// FollowerConfig has usable zero values.
type FollowerConfig struct {
	// Confirmations is how many blocks must follow one before it is taken as final.
	Confirmations uint64
	// Wallet is the party whose closed pacts and orders the view keeps.
	Wallet common.Address
	// Journal keeps the cursor across a restart.
	Journal *journal.Journal
	Log     *slog.Logger
	Clock   clock.Clock
}

// Follower keeps a Snapshot up to date by polling. It is safe for concurrent use.
type Follower struct {
	FollowerConfig
	client     *Client
	deployment Deployment
	latest     atomic.Pointer[Snapshot]
	status     atomic.Pointer[error]

	syncing     sync.Mutex // guards what follows
	logs        *logReader
	cursor      cursor
	checked     bool
	store       cursorStore
	behindSince time.Time
}

// NewFollower starts from the stored cursor, if there is one. It makes no request.
func NewFollower(client *Client, d Deployment, cfg FollowerConfig) (*Follower, error) {
	if cfg.Log == nil {
		cfg.Log = slog.New(slog.DiscardHandler)
	}
	f := &Follower{FollowerConfig: cfg, client: client, deployment: d, logs: newLogReader(client, d.Contracts)}
	notYet := errors.New("the chain has not been reached yet")
	f.status.Store(&notYet)
	f.store = cursorStore{journal: cfg.Journal, clock: cfg.Clock}
	start, later, err := f.store.load(f.origin())
	if err != nil {
		return nil, err
	}
	if err := f.rewind(start); err != nil || later == nil {
		return f, err
	}
	return f, f.move(*later)
}

// Snapshot returns the latest snapshot, however old. It never waits.
func (f *Follower) Snapshot() *Snapshot { return f.latest.Load() }

// Err returns why the last attempt to follow the chain failed, or nil.
func (f *Follower) Err() error { return *f.status.Load() }

// Sync brings the view up to the node's head.
func (f *Follower) Sync(ctx context.Context) error {
	f.syncing.Lock()
	defer f.syncing.Unlock()
	var err error
	for done := false; !done && err == nil; {
		done, err = f.step(ctx)
	}
	if ctx.Err() != nil {
		return err
	}
	// Whatever answers after an outage may be another chain.
	f.checked = f.checked && err == nil
	f.status.Store(&err)
	return err
}

// SyncTo returns once the view includes a block.
func (f *Follower) SyncTo(ctx context.Context, block uint64) error {
	for f.Snapshot().Head.Block.Number < block {
		err := f.Sync(ctx)
		if err == nil && f.Snapshot().Head.Block.Number < block {
			err = f.Clock.Sleep(ctx, 50*time.Millisecond)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Save stores the cursor now.
func (f *Follower) Save() error {
	f.syncing.Lock()
	defer f.syncing.Unlock()
	return f.store.saveWhole(f.cursor)
}

func (f *Follower) step(ctx context.Context) (done bool, err error) {
	if !f.checked {
		if err := f.deployment.Check(ctx, f.client); err != nil {
			return false, err
		}
		f.checked = true
	}
	head, err := f.client.head(ctx)
	if err != nil || head.Hash == f.cursor.Head.Hash {
		f.behindSince = time.Time{}
		return true, err
	}
	from, err := f.commonGround(ctx, head)
	if err != nil {
		return false, err
	}
	next, err := f.read(ctx, from, head)
	if err != nil || next == nil {
		return false, err
	}
	if from.Head != f.cursor.Head {
		if err := f.rewind(from); err != nil {
			return false, err
		}
		f.store.invalidate()
	}
	if err := f.move(*next); err != nil {
		return false, err
	}
	return next.Head.Hash == head.Hash, f.store.save(f.cursor, next.Logs)
}

// commonGround returns the latest cursor that is still on the node's chain.
func (f *Follower) commonGround(ctx context.Context, head *header) (cursor, error) {
	if uint64(head.Number) < f.cursor.Head.Number {
		if f.behindSince.IsZero() {
			f.behindSince = f.Clock.Now()
		}
		if f.Clock.Since(f.behindSince) < lagPatience {
			return cursor{}, fmt.Errorf("the node is at block %d, behind block %d, which it has shown before", head.Number, f.cursor.Head.Number)
		}
	}
	f.behindSince = time.Time{}

	final := cursor{Final: f.cursor.Final, Head: f.cursor.Final.Block}
	for i, candidate := range []cursor{f.cursor, final} {
		if candidate.Head.Number > uint64(head.Number) {
			continue
		}
		if stands, err := f.stands(ctx, candidate.Head); err != nil || stands {
			if err == nil && i > 0 {
				f.Log.Info("the chain was reorganised", "back_to_block", candidate.Head.Number)
			}
			return candidate, err
		}
	}
	if err := f.deployment.Check(ctx, f.client); err != nil {
		return cursor{}, err
	}
	f.Log.Warn("the chain was reorganised below the confirmation depth; reading it again from the start", "confirmations", f.Confirmations)
	return f.origin(), nil
}

// read reads on from a cursor. It returns nil if the chain changed meanwhile.
func (f *Follower) read(ctx context.Context, from cursor, head *header) (_ *advance, err error) {
	target := head
	if last := from.Head.Number + stepBlocks; last < uint64(head.Number) {
		if target, err = f.client.headerAt(ctx, last); err != nil {
			return nil, err
		}
	}
	next := &advance{Head: target.block(), Final: from.Final.Block}
	if next.Logs, err = f.logs.read(ctx, from.Head.Number+1, next.Head.Number); err != nil {
		return nil, err
	}
	if depth := min(uint64(head.Number)-min(f.Confirmations, uint64(head.Number)), next.Head.Number); depth > next.Final.Number {
		confirmed := target
		if depth != next.Head.Number {
			if confirmed, err = f.client.headerAt(ctx, depth); err != nil {
				return nil, err
			}
		}
		next.Final = confirmed.block()
	}

	// If both ends still stand, all that was read between them is from one chain.
	for _, end := range []ledger.Block{from.Head, next.Head} {
		if stands, err := f.stands(ctx, end); err != nil || !stands {
			return nil, err
		}
	}
	return next, nil
}

// stands reports whether a block is on the node's chain. The origin is if the deployment is.
func (f *Follower) stands(ctx context.Context, block ledger.Block) (bool, error) {
	if block.Number < f.deployment.Block {
		block = ledger.Block{Number: f.deployment.Block, Hash: f.deployment.BlockHash}
	}
	hash, err := f.client.BlockHash(ctx, block.Number)
	return hash == block.Hash, err
}

// origin is the block before the first contract.
func (f *Follower) origin() cursor {
	state := ledger.New()
	state.Block.Number = f.deployment.Block - 1
	return cursor{Final: state, Head: state.Block}
}

// rewind publishes a cursor that does not follow from the present one.
func (f *Follower) rewind(to cursor) error {
	head, err := after(to.Final, to.Tail, to.Head)
	if err != nil {
		return err
	}
	f.cursor = to
	f.latest.Store(&Snapshot{Head: head, Final: to.Final})
	return nil
}

// move publishes the cursor's next position. It copies only the maps that the events write to,
// and goes through the whole state only to prune it, once a slot.
func (f *Follower) move(by advance) error {
	tail := slices.Concat(f.cursor.Tail, by.Logs)
	split, _ := slices.BinarySearchFunc(tail, by.Final.Number+1, func(l types.Log, block uint64) int { return cmp.Compare(l.BlockNumber, block) })
	final, err := after(f.cursor.Final, tail[:split], by.Final)
	if err != nil {
		return err
	}
	slot := uint64(f.deployment.SlotSeconds)
	prunes := by.Final.Time/slot != f.cursor.Final.Block.Time/slot
	if prunes {
		final = final.With(func(s *ledger.State) { s.Prune(f.deployment.Schedule, f.Wallet) })
	}
	next := cursor{Final: final, Head: by.Head, Tail: slices.Clone(tail[split:])}
	if prunes || len(next.Tail) == 0 {
		return f.rewind(next)
	}
	head, err := after(f.Snapshot().Head, by.Logs, by.Head)
	if err != nil {
		return err
	}
	f.cursor = next
	f.latest.Store(&Snapshot{Head: head, Final: final})
	return nil
}

// after returns the state at a later block, given the logs in between.
func after(state *ledger.State, logs []types.Log, block ledger.Block) (_ *ledger.State, err error) {
	next := state.With(func(s *ledger.State) { s.Block, err = block, apply(s, logs) })
	return next, err
}
