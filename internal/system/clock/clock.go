// Package clock is where services read the time, so that a test can run hours of a market in a
// moment. Timeouts on sockets and measurements of speed do not use it: they concern real time.
package clock

import (
	"context"
	"time"
)

// Source tells the time.
type Source interface {
	Now() time.Time
	// After may deliver early, so whoever waits for a moment must read Now again.
	After(time.Duration) <-chan time.Time
}

// Clock reads a Source. The zero value reads the machine's.
type Clock struct{ source Source }

// System is the machine's clock.
var System Clock

// Of returns the clock that reads a source.
func Of(source Source) Clock { return Clock{source} }

type contextKey struct{}

// Into returns a context in which the services that are started keep time by c.
func Into(ctx context.Context, c Clock) context.Context {
	return context.WithValue(ctx, contextKey{}, c)
}

// From returns the clock that Into gave a context, or else the machine's.
func From(ctx context.Context) Clock {
	c, _ := ctx.Value(contextKey{}).(Clock)
	return c
}

// Now returns the present time.
func (c Clock) Now() time.Time {
	if c.source == nil {
		return time.Now()
	}
	return c.source.Now()
}

// Since returns how long ago t was.
func (c Clock) Since(t time.Time) time.Duration { return c.Now().Sub(t) }

// Until returns how long it is until t.
func (c Clock) Until(t time.Time) time.Duration { return t.Sub(c.Now()) }

// Sleep waits for at most d. It fails only if ctx has ended.
func (c Clock) Sleep(ctx context.Context, d time.Duration) error {
	after := time.After
	if c.source != nil {
		after = c.source.After
	}
	select {
	case <-ctx.Done():
	case <-after(d):
	}
	return context.Cause(ctx)
}
