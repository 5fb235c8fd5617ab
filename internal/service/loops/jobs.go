package loops

import (
	"context"
	"log/slog"
	"maps"
	"sync"
	"time"
)

// Jobs runs at most one job for each key, so that one slow peer holds up nothing but its own
// work. A job that failed is not started again for a while.
type Jobs[K comparable] struct {
	runner *Runner
	name   string

	running sync.WaitGroup
	mu      sync.Mutex
	jobs    map[K]*job
}

type job struct {
	busy     bool
	failures int
	logged   slog.Level
	retryAt  time.Time
}

// Schedule returns a loop that calls schedule every tick to start jobs, and waits for them when it
// ends. Failures are logged as "cannot" and the name.
func Schedule[K comparable](r *Runner, name string, schedule func(context.Context, *Jobs[K]) error) Loop {
	j := &Jobs[K]{runner: r, name: name, jobs: map[K]*job{}}
	repeat := r.Repeat(name, func(ctx context.Context) error {
		j.forget()
		return schedule(ctx, j)
	})
	return func(ctx context.Context) error {
		defer j.running.Wait()
		return repeat(ctx)
	}
}

// Start runs work unless the key's job is running or has just failed. Only the loop's schedule may call it.
func (j *Jobs[K]) Start(ctx context.Context, key K, work func(context.Context) error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	state := j.jobs[key]
	if state == nil {
		state = &job{}
		j.jobs[key] = state
	}
	if state.busy || j.runner.clock.Now().Before(state.retryAt) {
		return
	}
	state.busy = true
	j.running.Go(func() {
		err := work(ctx)
		j.mu.Lock()
		defer j.mu.Unlock()
		if state.busy = false; err == nil || ctx.Err() != nil {
			delete(j.jobs, key)
			return
		}
		// One failure is routine, as when the other side has not seen a block yet.
		state.failures++
		if level := j.runner.troubleLevel(j.runner.clock.Now()); state.failures == 4 || state.failures > 4 && level != state.logged {
			state.logged = level
			j.runner.log.Log(ctx, level, "cannot "+j.name, "for", key, "error", err)
		}
		schedule := j.runner.schedule
		state.retryAt = j.runner.clock.Now().Add(min(schedule.Tick()<<min(state.failures-1, 10), schedule.Length()/4))
	})
}

func (j *Jobs[K]) forget() {
	j.mu.Lock()
	defer j.mu.Unlock()
	maps.DeleteFunc(j.jobs, func(_ K, state *job) bool {
		return !state.busy && j.runner.clock.Since(state.retryAt) > j.runner.schedule.Length()
	})
}
