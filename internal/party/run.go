package party

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/ledger"
	"github.com/edgepact/edgepact/internal/protocol"
)

// Duties is what a role gives its party to run.
type Duties struct {
	// Profile returns what the registry should say of the party besides its addresses, and
	// whether it should be listed at all.
	Profile func() (profile ledger.Profile, listed bool)
	// Calls returns what should happen on chain, given the view. It is asked again and again
	// until the view shows it done, so the role keeps no queue and nothing is done twice.
	Calls func(ctx context.Context, view *chain.View) []chain.Call
	// Loops run until their context ends. If one fails, all stop.
	Loops []func(ctx context.Context) error
}

// Run follows the chain, keeps the party enrolled and does its duties until ctx ends.
func (p *Party) Run(ctx context.Context, duties Duties) error {
	group, ctx := errgroup.WithContext(ctx)
	for _, loop := range append(duties.Loops,
		p.Repeat("follow the chain", p.Follower.Sync),
		p.Repeat("reach IPFS", p.watchIPFS),
		p.Repeat("read the key's coins", p.whileOnline(p.watchGas())),
		p.Repeat("enrol", p.whileOnline(func(ctx context.Context) error { return p.enroll(ctx, duties) })),
		p.Repeat("settle", p.whileOnline(func(ctx context.Context) error { return p.settle(ctx, duties) })),
	) {
		group.Go(func() error { return loop(ctx) })
	}
	return errors.Join(group.Wait(), p.Follower.Save())
}

// Repeat returns a loop that does work every tick. It logs when the work starts to fail, each
// minute while it fails, and when it recovers.
func (p *Party) Repeat(name string, work func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		ticker := time.NewTicker(p.Market.Tick())
		defer ticker.Stop()
		var warned time.Time
		for {
			switch err := work(ctx); {
			case ctx.Err() != nil:
			case err != nil && (time.Since(warned) > time.Minute || p.troubleLevel(warned) != p.troubleLevel(time.Now())):
				warned = time.Now()
				p.Log.Log(ctx, p.troubleLevel(warned), "cannot "+name, "error", err)
			case err == nil && !warned.IsZero():
				warned = time.Time{}
				p.Log.Info("can " + name + " again")
			}
			select {
			case <-ctx.Done():
				return nil
			case <-ticker.C:
			}
		}
	}
}

// troubleLevel is low just after the start, when the others may be starting too.
func (p *Party) troubleLevel(at time.Time) slog.Level {
	if at.Sub(p.Started) < 10*time.Second {
		return slog.LevelInfo
	}
	return slog.LevelWarn
}

// Overdue reports whether to roll back a slot's unproved pacts. An approval is good at any time,
// so a party that was itself away leaves a while for one first.
func (p *Party) Overdue(slot protocol.Slot) bool {
	return time.Now().After(p.Market.Deadline(slot)) && time.Since(p.Started) > 2*p.Market.Patience()
}

// Online reports whether the last poll of the chain succeeded.
func (p *Party) Online() bool { return p.Follower.Err() == nil }

// whileOnline skips work while the chain is away, and gives up on it after a while so that a
// change of chain is noticed.
func (p *Party) whileOnline(work func(context.Context) error) func(context.Context) error {
	return func(ctx context.Context) error {
		if !p.Online() {
			return nil
		}
		ctx, cancel := context.WithTimeout(ctx, 10*p.Sender.StuckAfter)
		defer cancel()
		return work(ctx)
	}
}

// Transact sends one call and returns once the view shows its effect.
func (p *Party) Transact(ctx context.Context, call chain.Call) error {
	if err := p.Follower.Err(); err != nil {
		return err
	}
	receipts, err := p.Sender.Send(ctx, call)
	if err != nil {
		return err
	}
	if err := p.Follower.SyncTo(ctx, receipts[0].BlockNumber.Uint64()); err != nil {
		return fmt.Errorf("%w: %w", chain.ErrPending, err)
	}
	return nil
}

func (p *Party) enroll(ctx context.Context, duties Duties) error {
	profile, listed := duties.Profile()
	known, enrolled := p.Head().Parties(p.role)[p.Wallet]
	enrolled = enrolled && !known.Resigned
	if !listed && enrolled {
		return p.Transact(ctx, p.Market.Resign(p.Wallet, p.role))
	}
	address := p.address.Load()
	if !listed || address == nil {
		return nil
	}
	profile.URL, profile.IPFS = p.URL, *address
	if enrolled && known.Profile == profile {
		return nil
	}
	return p.Transact(ctx, p.Market.Enroll(p.Wallet, p.role, profile))
}

func (p *Party) settle(ctx context.Context, duties Duties) error {
	view := p.Follower.View()
	receipt, err := p.Sender.Batch(ctx, p.Market.Contracts.Batcher, duties.Calls(ctx, view))
	if err != nil || receipt == nil {
		return err
	}
	return p.Follower.SyncTo(ctx, receipt.BlockNumber.Uint64())
}
