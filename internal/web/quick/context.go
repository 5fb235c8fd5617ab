package quick

import (
	"context"
	"errors"
	"os"
	"sync"
	"time"
)

// requestContext ends when the handler returns or the client goes. To notice the latter takes a goroutine and a system call,
// so the connection is watched only once somebody asks about the end. A hit never does.
type requestContext struct {
	conn *conn

	mu    sync.Mutex
	ended bool
	// inner is nil until somebody asks, and watched is nil unless a goroutine then began to read.
	inner   context.Context
	cancel  context.CancelFunc
	watched chan struct{}
}

func (r *requestContext) Deadline() (_ time.Time, set bool) { return time.Time{}, false }

func (r *requestContext) Done() <-chan struct{} { return r.watch().Done() }

func (r *requestContext) Err() error { return r.watch().Err() }

func (r *requestContext) Value(key any) any {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.inner != nil {
		return r.inner.Value(key)
	}
	return r.conn.ctx.Value(key)
}

func (r *requestContext) watch() context.Context {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.inner != nil {
		return r.inner
	}
	c := r.conn
	if r.inner, r.cancel = context.WithCancel(c.ctx); r.ended {
		r.cancel()
	} else {
		// There is room to read into, since the request has left it. As in net/http, any byte that comes ends the watch.
		c.setReadDeadline(time.Time{})
		watched := make(chan struct{})
		r.watched = watched
		go func() {
			defer close(watched)
			if err := c.read(); err != nil && !errors.Is(err, os.ErrDeadlineExceeded) {
				c.cancel()
			}
		}()
	}
	return r.inner
}

// end returns once the connection is no longer being read.
func (r *requestContext) end() {
	r.mu.Lock()
	r.ended = true
	cancel, watched := r.cancel, r.watched
	r.watched = nil
	r.mu.Unlock()
	if cancel != nil {
		cancel()
	}
	if watched != nil {
		r.conn.setReadDeadline(time.Unix(1, 0))
		<-watched
	}
}
