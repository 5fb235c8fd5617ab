package party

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
	party *Party
	name  string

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

// NewJobs returns a set of jobs whose failures are logged as "cannot" and the name.
func NewJobs[K comparable](p *Party, name string) *Jobs[K] {
	return &Jobs[K]{party: p, name: name, jobs: map[K]*job{}}
}

// Loop returns a loop that calls schedule every tick, and waits for the jobs when it ends.
func (j *Jobs[K]) Loop(schedule func(context.Context) error) func(context.Context) error {
	repeat := j.party.Repeat(j.name, func(ctx context.Context) error {
		j.forget()
		return schedule(ctx)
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
	if state.busy || time.Now().Before(state.retryAt) {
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
		if level := j.party.troubleLevel(time.Now()); state.failures == 4 || state.failures > 4 && level != state.logged {
			state.logged = level
			j.party.Log.Log(ctx, level, "cannot "+j.name, "for", key, "error", err)
		}
		market := j.party.Market
		state.retryAt = time.Now().Add(min(market.Tick()<<min(state.failures-1, 10), market.Length()/4))
	})
}

func (j *Jobs[K]) forget() {
	j.mu.Lock()
	defer j.mu.Unlock()
	maps.DeleteFunc(j.jobs, func(_ K, state *job) bool { return !state.busy && time.Since(state.retryAt) > j.party.Market.Length() })
}
