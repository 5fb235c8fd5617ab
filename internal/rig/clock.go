package rig

import (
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
}

// Clock returns the clock to give to what is tested.
func (t *Time) Clock() clock.Clock { return clock.Of(t) }

// Now implements clock.Source.
func (t *Time) Now() time.Time { return time.Now().Round(0).Add(time.Duration(t.skipped.Load())) }

// After implements clock.Source.
func (t *Time) After(d time.Duration) <-chan time.Time {
	if !t.unhurried.Load() {
		d = min(d, longestWait)
	}
	return time.After(d)
}

// Unhurry gives later waits their whole length, so that loops cost a benchmark what they cost in use.
func (t *Time) Unhurry() { t.unhurried.Store(true) }

// Skip moves the time ahead.
func (t *Time) Skip(d time.Duration) { t.skipped.Add(int64(d)) }
