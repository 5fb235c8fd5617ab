package chain

import (
	"cmp"
	"context"
	"errors"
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

// Snapshot is the market at the chain's head, and at a block that has at least the confirmation
// depth. Act on Head, and forget things only by Final.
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
	recent     atomic.Pointer[recentLogs]
	pace       *pace

	syncing sync.Mutex // guards what follows
	tracker *tracker
	cursor  cursor
	store   cursorStore
}

// NewFollower starts from the stored cursor, if there is one. It makes no request.
func NewFollower(client *Client, d Deployment, cfg FollowerConfig) (*Follower, error) {
	if cfg.Log == nil {
		cfg.Log = slog.New(slog.DiscardHandler)
	}
	client.transport.chainID.Store(d.ChainID)
	f := &Follower{FollowerConfig: cfg, client: client, deployment: d, pace: newPace(d.Schedule, cfg.Clock),
		tracker: &tracker{FollowerConfig: cfg, client: client, deployment: d, logs: newLogReader(client, d, cfg.Wallet)},
		store:   cursorStore{journal: cfg.Journal, clock: cfg.Clock}}
	notYet := errors.New("the chain has not been reached yet")
	f.status.Store(&notYet)
	start, later, err := f.store.load(origin(d))
	if err != nil {
		return nil, err
	}
	err = f.move(start, *cmp.Or(later, &advance{Final: start.Final.Block, Head: start.Head}))
	f.tracker.reviewed = f.cursor.Head.Number
	return f, err
}

// ReadMarket returns a follower that has synced once, for a command that needs the market as it is now.
func ReadMarket(ctx context.Context, client *Client, d Deployment, cfg FollowerConfig) (*Follower, error) {
	f, err := NewFollower(client, d, cfg)
	if err != nil {
		return nil, err
	}
	return f, f.Sync(ctx)
}

// Snapshot returns the latest snapshot, however old. It never waits.
func (f *Follower) Snapshot() *Snapshot { return f.latest.Load() }

// Err returns why the last attempt to follow the chain failed, or nil.
func (f *Follower) Err() error { return *f.status.Load() }

// Poll syncs if that is due. A service calls it every tick.
func (f *Follower) Poll(ctx context.Context) error {
	if !f.pace.due(f.client.transport.limited()) {
		return f.Err()
	}
	var requests int
	err := f.Sync(tally(ctx, &requests))
	f.pace.polled(requests, err)
	return err
}

// Sync brings the view up to the node's head.
func (f *Follower) Sync(ctx context.Context) error {
	_, err := f.sync(ctx, 0)
	return err
}

// SyncTo returns once the view includes the events of a block, in which the party has a transaction.
func (f *Follower) SyncTo(ctx context.Context, block uint64) error {
	if block > 0 {
		f.pace.acted()
	}
	for wait := 50 * time.Millisecond; f.Snapshot().Final.Block.Number < block; wait = min(2*wait, time.Second) {
		if reached, err := f.sync(ctx, block); err != nil || reached {
			return err
		}
		if err := f.Clock.Sleep(ctx, wait); err != nil {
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

// sync reports whether the view has every event of the block wanted, unless that is zero.
func (f *Follower) sync(ctx context.Context, wanted uint64) (reached bool, err error) {
	f.syncing.Lock()
	defer f.syncing.Unlock()
	if wanted > 0 && wanted < firstSilent(f.cursor.Tail, f.cursor.Final.Block.Number+1) {
		return true, nil
	}
	for done := false; !done && err == nil; {
		var next *step
		if next, done, err = f.tracker.next(ctx, f.cursor, wanted); next != nil {
			reached, err = next.head.Number >= wanted, f.take(next)
		}
	}
	if ctx.Err() != nil {
		return reached, err
	}
	if err != nil && !errors.Is(err, ErrRateLimited) {
		// Whatever answers after an outage may be another chain.
		f.tracker.checked = false
	}
	if refused(err) || errors.Is(err, ErrPruned) || errors.Is(err, errNoBlock) || errors.Is(err, ErrOtherChain) {
		f.client.transport.failOver()
	}
	f.status.Store(&err)
	return reached, err
}

// take publishes and stores a step.
func (f *Follower) take(s *step) error {
	from, by := f.cursor, advance{Final: s.final, Head: s.head, Logs: s.logs}
	if known := len(from.Tail); s.from == from.Final && known <= len(s.logs) && slices.EqualFunc(from.Tail, s.logs[:known], sameLog) {
		by.Logs = s.logs[known:]
	} else {
		f.Log.Info("the chain was reorganised, or the node had left events out", "back_to_block", s.from.Block.Number)
		from = cursor{Final: s.from, Head: s.from.Block}
		f.store.invalidate()
	}
	if err := f.move(from, by); err != nil {
		return err
	}
	if len(by.Logs) > 0 {
		f.pace.sawEvents()
	}
	return f.store.save(f.cursor, by.Logs)
}

// move publishes the position after a cursor. It copies only the maps that the events write to,
// and goes through the whole state only to prune it, once a slot.
func (f *Follower) move(from cursor, by advance) error {
	tail := slices.Concat(from.Tail, by.Logs)
	split := indexOfBlock(tail, by.Final.Number+1)
	final, err := after(from.Final, tail[:split], by.Final)
	if err != nil {
		return err
	}
	slot := uint64(f.deployment.SlotSeconds)
	prunes := by.Final.Time/slot != from.Final.Block.Time/slot
	if prunes {
		final = final.With(func(s *ledger.State) { s.Prune(f.deployment.Schedule, f.Wallet) })
	}

	base, logs := final, tail[split:]
	if follows := from.Final == f.cursor.Final && len(from.Tail) == len(f.cursor.Tail); follows && !prunes && len(logs) > 0 {
		base, logs = f.Snapshot().Head, by.Logs
	}
	head, err := after(base, logs, by.Head)
	if err != nil {
		return err
	}
	f.cursor = cursor{Final: final, Head: by.Head, Tail: slices.Clone(tail[split:])}
	f.recent.Store(f.recent.Load().with(from.Final.Block.Number+1, by.Final.Number, tail[:split]))
	f.latest.Store(&Snapshot{Head: head, Final: final})
	return nil
}

// after returns the state at a later block, given the logs in between.
func after(state *ledger.State, logs []types.Log, block ledger.Block) (_ *ledger.State, err error) {
	next := state.With(func(s *ledger.State) { s.Block, err = block, apply(s, logs) })
	return next, err
}

// indexOfBlock returns how many of the logs are before a block.
func indexOfBlock(logs []types.Log, block uint64) int {
	index, _ := slices.BinarySearchFunc(logs, block, func(l types.Log, block uint64) int { return cmp.Compare(l.BlockNumber, block) })
	return index
}

func sameLog(a, b types.Log) bool { return a.BlockHash == b.BlockHash && a.Index == b.Index }
