package loops

import (
	"cmp"
	"context"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// Limits bounds how many jobs run at once.
type Limits struct {
	All int
	// PerParty is for the jobs that were started for one party.
	PerParty int
	// Firsts, if it is above All, is up to how many jobs in all a party that has none may still start one.
	Firsts int
}

var defaultLimits = Limits{All: 256, PerParty: 16}

// Jobs runs at most one job for each key, so that one slow peer holds up nothing but its own
// work. A job that failed is not started again for a while. Jobs beyond the limits wait, and parties
// take turns. One that is not asked for again at the next tick stops waiting.
type Jobs[K comparable] struct {
	runner *Runner
	name   string

	running sync.WaitGroup
	mu      sync.Mutex
	limits  Limits
	jobs    map[K]*job
	// waiting has each party's keys in the order in which they came, and busy counts its running jobs.
	waiting map[common.Address][]K
	busy    map[common.Address]int
	total   int
	// tick numbers the calls of the schedule, and arrivals the jobs that began to wait.
	tick, arrivals uint64
}

type job struct {
	// run is set while the job waits. It was last asked for at tick.
	run           func() (abandoned bool, err error)
	tick, arrival uint64

	busy     bool
	failures int
	logged   slog.Level
	retryAt  time.Time
}

func newJobs[K comparable](r *Runner, name string) *Jobs[K] {
	return &Jobs[K]{runner: r, name: name, limits: defaultLimits, jobs: map[K]*job{}, waiting: map[common.Address][]K{}, busy: map[common.Address]int{}}
}

// Schedule returns a loop that calls schedule every tick to start jobs, and waits for them when it
// ends. Failures are logged as "cannot" and the name.
func Schedule[K comparable](r *Runner, name string, schedule func(context.Context, *Jobs[K]) error) Loop {
	j := newJobs[K](r, name)
	repeat := r.Repeat(name, func(ctx context.Context) error {
		defer j.endTick()
		return schedule(ctx, j)
	})
	return func(ctx context.Context) error {
		defer j.running.Wait()
		defer j.Limit(Limits{})
		return repeat(ctx)
	}
}

// Limit replaces the limits, which at first are 256 jobs in all and 16 for a party.
func (j *Jobs[K]) Limit(limits Limits) {
	j.mu.Lock()
	defer j.mu.Unlock()
	j.limits = limits
}

// Start is StartFor with no party, so that only the limit on all jobs applies.
func (j *Jobs[K]) Start(ctx context.Context, key K, work func(context.Context) error) {
	j.StartFor(ctx, common.Address{}, key, work)
}

// StartFor runs work in a party's turn, unless the key's job is running or has just failed. Only the
// loop's schedule may call it.
func (j *Jobs[K]) StartFor(ctx context.Context, party common.Address, key K, work func(context.Context) error) {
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
	if state.run == nil {
		j.arrivals++
		state.arrival, j.waiting[party] = j.arrivals, append(j.waiting[party], key)
	}
	state.tick, state.run = j.tick, func() (bool, error) {
		err := work(ctx)
		return ctx.Err() != nil, err
	}
}

// endTick drops the jobs that nobody wants any more, and starts as many as the limits allow.
func (j *Jobs[K]) endTick() {
	j.mu.Lock()
	defer j.mu.Unlock()
	for party, keys := range j.waiting {
		if j.waiting[party] = slices.DeleteFunc(keys, func(key K) bool {
			if state := j.jobs[key]; state.tick != j.tick {
				state.run = nil
			}
			return j.jobs[key].run == nil
		}); len(j.waiting[party]) == 0 {
			delete(j.waiting, party)
		}
	}
	maps.DeleteFunc(j.jobs, func(_ K, state *job) bool {
		return !state.busy && state.run == nil && j.runner.clock.Since(state.retryAt) > j.runner.schedule.Length()
	})
	j.tick++
	j.dispatch()
}

// dispatch needs the lock.
func (j *Jobs[K]) dispatch() {
	for j.total < max(j.limits.All, j.limits.Firsts) {
		party, found := j.nextParty()
		if !found || j.total >= j.limits.All && j.busy[party] > 0 {
			return
		}
		key := j.waiting[party][0]
		if j.waiting[party] = j.waiting[party][1:]; len(j.waiting[party]) == 0 {
			delete(j.waiting, party)
		}
		state := j.jobs[key]
		run := state.run
		state.run, state.busy = nil, true
		j.busy[party]++
		j.total++
		j.running.Go(func() {
			abandoned, err := run()
			j.finish(party, key, abandoned, err)
		})
	}
}

// nextParty returns the party that has the fewest jobs running, and of those the one that has waited longest.
func (j *Jobs[K]) nextParty() (next common.Address, found bool) {
	for party, keys := range j.waiting {
		if party != (common.Address{}) && j.busy[party] >= j.limits.PerParty {
			continue
		}
		if !found || cmp.Or(cmp.Compare(j.busy[party], j.busy[next]), cmp.Compare(j.jobs[keys[0]].arrival, j.jobs[j.waiting[next][0]].arrival)) < 0 {
			next, found = party, true
		}
	}
	return next, found
}

func (j *Jobs[K]) finish(party common.Address, key K, abandoned bool, err error) {
	j.mu.Lock()
	defer j.mu.Unlock()
	if j.busy[party]--; j.busy[party] == 0 {
		delete(j.busy, party)
	}
	j.total--
	state := j.jobs[key]
	if state.busy = false; err == nil || abandoned {
		delete(j.jobs, key)
	} else {
		j.backOff(key, state, err)
	}
	if !abandoned {
		j.dispatch()
	}
}

func (j *Jobs[K]) backOff(key K, state *job, err error) {
	// One failure is routine, as when the other side has not seen a block yet.
	state.failures++
	now, schedule := j.runner.clock.Now(), j.runner.schedule
	if level := j.runner.troubleLevel(now); state.failures == 4 || state.failures > 4 && level != state.logged {
		state.logged = level
		j.runner.log.Log(context.Background(), level, "cannot "+j.name, "for", key, "error", err)
	}
	state.retryAt = now.Add(min(schedule.Tick()<<min(state.failures-1, 10), schedule.Length()/4))
}
