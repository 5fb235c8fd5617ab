package rig

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/edgepact/edgepact/internal/system/clock"
)

// longestWait is the most real time that a wait on a test's clock takes.
const longestWait = 40 * time.Millisecond

// Time runs as the machine's does, and can also skip ahead. Every wait on it is short, so loops
// notice a skip at once, however long the market's ticks are.
type Time struct {
	skipped   atomic.Int64
	unhurried atomic.Bool
	paused    sync.RWMutex
}

// Clock returns the clock to give to what is tested.
func (t *Time) Clock() clock.Clock { return clock.Of(t) }

// Now implements clock.Source.
func (t *Time) Now() time.Time { return time.Now().Round(0).Add(time.Duration(t.skipped.Load())) }

// After implements clock.Source.
func (t *Time) After(d time.Duration) <-chan time.Time {
	if !t.unhurried.Load() {
		return time.After(min(d, longestWait))
	}
	over := make(chan time.Time, 1)
	time.AfterFunc(d, func() {
		t.paused.RLock()
		defer t.paused.RUnlock()
		over <- time.Now()
	})
	return over
}

// Pause keeps unhurried waits from ending, until resume is called.
func (t *Time) Pause() (resume func()) {
	t.paused.Lock()
	return t.paused.Unlock
}

// Unhurry gives later waits their whole length, so that loops cost a benchmark what they cost in use.
func (t *Time) Unhurry() { t.unhurried.Store(true) }

// Skip moves the time ahead.
func (t *Time) Skip(d time.Duration) { t.skipped.Add(int64(d)) }
