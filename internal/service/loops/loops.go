// Package loops runs a service's background work: loops that repeat every tick, and jobs that they start.
package loops

import (
	"context"
	"log/slog"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
)

// Loop runs until its context ends. An error stops the whole service.
type Loop func(context.Context) error

// Runner makes the loops of one service.
type Runner struct {
	schedule protocol.Schedule
	clock    clock.Clock
	log      *slog.Logger
	started  time.Time
}

// NewRunner returns a runner whose loops keep to the ticks of a market's schedule.
func NewRunner(schedule protocol.Schedule, now clock.Clock, log *slog.Logger) *Runner {
	return &Runner{schedule: schedule, clock: now, log: log, started: now.Now()}
}

// Repeat returns a loop that does work every tick. It logs when the work starts to fail, each
// minute while it fails, and when it recovers.
func (r *Runner) Repeat(name string, work func(context.Context) error) Loop {
	return func(ctx context.Context) error {
		var warned time.Time
		for ctx.Err() == nil {
			next := r.clock.Now().Add(r.schedule.Tick())
			switch err, now := work(ctx), r.clock.Now(); {
			case ctx.Err() != nil:
			case err != nil && (now.Sub(warned) > time.Minute || r.troubleLevel(warned) != r.troubleLevel(now)):
				warned = now
				r.log.Log(ctx, r.troubleLevel(now), "cannot "+name, "error", err)
			case err == nil && !warned.IsZero():
				warned = time.Time{}
				r.log.Info("can " + name + " again")
			}
			_ = r.clock.Sleep(ctx, min(r.clock.Until(next), r.schedule.Tick())) // the loop's condition sees the end
		}
		return nil
	}
}

// troubleLevel is low just after the start, when the other parties may be starting too.
func (r *Runner) troubleLevel(at time.Time) slog.Level {
	if at.Sub(r.started) < 10*time.Second {
		return slog.LevelInfo
	}
	return slog.LevelWarn
}
