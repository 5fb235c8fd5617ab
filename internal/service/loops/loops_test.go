package loops

import (
	"context"
	"errors"
	"log/slog"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var hourly = protocol.Schedule{SlotSeconds: 3600, WindowSeconds: 86400}

func newRunner() (*Runner, *rig.Time, *strings.Builder) {
	now, log := new(rig.Time), new(strings.Builder)
	return NewRunner(hourly, now.Clock(), slog.New(slog.NewTextHandler(log, nil))), now, log
}

func TestAFailingLoopLogsEachMinuteAndItsRecovery(t *testing.T) {
	runner, now, log := newRunner()
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	// The failures come at 0 s, 15 s, 40 s, 65 s and 90 s.
	steps, round := []time.Duration{0, 15, 25, 25, 25}, 0
	require.NoError(t, runner.Repeat("settle", func(context.Context) error {
		defer func() { round++ }()
		if round < len(steps) {
			now.Skip(steps[round] * time.Second)
			return errors.New("no chain")
		}
		if round == len(steps)+2 {
			stop()
		}
		return ctx.Err()
	})(ctx))
	require.Equal(t, 1, strings.Count(log.String(), `level=INFO msg="cannot settle" error="no chain"`), log)
	require.Equal(t, 2, strings.Count(log.String(), `level=WARN msg="cannot settle" error="no chain"`), log)
	require.Equal(t, 1, strings.Count(log.String(), "can settle again"), log)
	require.Equal(t, 4, strings.Count(log.String(), "\n"), log)
}

func TestASlowJobHoldsUpOnlyItselfAndIsAwaited(t *testing.T) {
	runner, _, _ := newRunner()
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	var started, ended, quick atomic.Int32
	require.NoError(t, Schedule(runner, "offer", func(ctx context.Context, jobs *Jobs[string]) error {
		jobs.Start(ctx, "slow", func(ctx context.Context) error {
			started.Add(1)
			<-ctx.Done()
			ended.Add(1)
			return nil
		})
		jobs.Start(ctx, "quick", func(context.Context) error { quick.Add(1); return nil })
		if quick.Load() >= 3 {
			stop()
		}
		return nil
	})(ctx))
	require.EqualValues(t, 1, started.Load())
	require.EqualValues(t, 1, ended.Load())
}

func TestAFailedJobWaitsTwiceAsLongEachTimeUpToAQuarterSlot(t *testing.T) {
	runner, now, log := newRunner()
	jobs := newJobs[string](runner, "offer")
	runs := func() (ran bool) {
		jobs.Start(t.Context(), "peer", func(context.Context) error { ran = true; return errors.New("refused") })
		jobs.endTick()
		jobs.running.Wait()
		return ran
	}
	for wait, failures := hourly.Tick(), 1; failures < 14; wait, failures = min(2*wait, hourly.Length()/4), failures+1 {
		require.True(t, runs(), "failure %d", failures)
		require.Equal(t, failures >= 4, strings.Contains(log.String(), "refused"), "only a repeated failure is logged")
		now.Skip(wait / 2)
		require.False(t, runs(), "failure %d", failures)
		now.Skip(wait / 2)
	}
	now.Skip(2 * hourly.Length())
	jobs.endTick()
	require.Empty(t, jobs.jobs)
}

func TestJobsAreBoundedPartiesTakeTurnsAndUnwantedJobsAreDropped(t *testing.T) {
	runner, _, _ := newRunner()
	jobs, started, release := newJobs[int](runner, "fetch"), make(chan int, 2000), make(chan struct{})
	jobs.Limit(Limits{All: 3, PerParty: 2})
	ask := func(party byte, key int) {
		jobs.StartFor(t.Context(), common.Address{party}, key, func(context.Context) error { started <- key; <-release; return nil })
	}
	for key := range 1024 {
		ask(1, key)
	}
	ask(2, 2000)
	ask(2, 2001)
	jobs.endTick()
	require.ElementsMatch(t, []int{0, 1, 2000}, []int{<-started, <-started, <-started})

	ask(1, 7)
	jobs.endTick()
	close(release)
	jobs.running.Wait()
	require.Equal(t, 7, <-started)
	require.Empty(t, started)
}

func TestAPartyWithNoJobStartsOneThoughOthersHaveEveryPlace(t *testing.T) {
	runner, _, _ := newRunner()
	jobs, started, release := newJobs[int](runner, "fetch"), make(chan byte, 100), make(chan struct{})
	jobs.Limit(Limits{All: 2, PerParty: 2, Firsts: 3})
	for party := byte(1); party <= 3; party++ {
		for key := range 2 {
			jobs.StartFor(t.Context(), common.Address{party}, 10*int(party)+key, func(context.Context) error { started <- party; <-release; return nil })
		}
		jobs.endTick()
	}
	require.ElementsMatch(t, []byte{1, 1, 2}, []byte{<-started, <-started, <-started})
	require.Equal(t, 3, jobs.total)
	close(release)
	jobs.running.Wait()
}
