package web

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"os"
	"sync/atomic"
	"time"
)

// pacedConn fails a write that its client does not take. It hides the TCP connection's ReadFrom,
// which would write without a deadline.
type pacedConn struct {
	net.Conn
	limits  *limits
	release func()
	// ownDeadline is set while the connection's user has a write deadline of its own, which then applies instead.
	ownDeadline atomic.Bool
	// pacedUntil is the deadline that send has set, as the time since started, or zero.
	pacedUntil atomic.Int64
}

var started = time.Now()

// send writes first and then second, in one system call if they fit.
func (c *pacedConn) send(first, second []byte) (written int, err error) {
	for waited := false; ; waited = true {
		paced := !c.ownDeadline.Load()
		// A deadline that is nearly right stays, since setting one moves a timer.
		if now := time.Since(started); paced && time.Duration(c.pacedUntil.Load()) < now+c.limits.patience-c.limits.patience/64 {
			c.pacedUntil.Store(int64(now + c.limits.patience))
			_ = c.Conn.SetWriteDeadline(started.Add(now + c.limits.patience)) // the write fails too
		}
		var n int
		if len(first) == 0 {
			n, err = c.Write(second)
		} else {
			var both int64
			both, err = (&net.Buffers{first, second}).WriteTo(c.Conn)
			n = int(both)
		}
		// The system wakes a writer only when much of its buffer is free. So a first wait proves
		// nothing, and the next write shows how much the client took meanwhile.
		if written += n; err == nil || !paced || !errors.Is(err, os.ErrDeadlineExceeded) || waited && n < c.limits.progress {
			return written, err
		}
		first, second = first[min(n, len(first)):], second[max(n-len(first), 0):]
	}
}

func (c *pacedConn) SetWriteDeadline(t time.Time) error {
	c.ownDeadline.Store(!t.IsZero())
	c.pacedUntil.Store(0)
	return c.Conn.SetWriteDeadline(t)
}

func (c *pacedConn) SetDeadline(t time.Time) error {
	c.ownDeadline.Store(!t.IsZero())
	c.pacedUntil.Store(0)
	return c.Conn.SetDeadline(t)
}

// CloseWrite lets net/http deliver a refusal before it closes a connection whose request it has not read.
func (c *pacedConn) CloseWrite() error { return c.Conn.(*net.TCPConn).CloseWrite() }

func (c *pacedConn) Close() error {
	c.release()
	return c.Conn.Close()
}

// pace gives every request's body a deadline, and under HTTP/2 every response too, since a client
// there can stall one stream and keep reading the connection. A plain GET passes through untouched.
func (l *limits) pace(handler http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		multiplexed := r.ProtoMajor > 1
		if r.ContentLength != 0 {
			body := &pacedBody{ReadCloser: r.Body, control: http.NewResponseController(w), limits: l, multiplexed: multiplexed}
			// This covers a body that the handler leaves for net/http to read.
			body.rest()
			// net/http goes by the type of the body in its own request, so that one must not change.
			r = r.WithContext(r.Context())
			r.Body = body
		}
		if multiplexed {
			stream := &pacedStream{ResponseWriter: w, ctx: r.Context(), control: http.NewResponseController(w), limits: l}
			defer stream.arm() // for what is still buffered when the handler returns
			w = stream
		}
		handler.ServeHTTP(w, r)
	})
}

// pacedBody counts only the time that it waits for the client, so a slow server cuts nobody off.
type pacedBody struct {
	io.ReadCloser
	control     *http.ResponseController
	limits      *limits
	multiplexed bool

	waited   time.Duration
	received int
	err      error
}

func (b *pacedBody) Read(buffer []byte) (n int, _ error) {
	// After the body's end net/http watches the connection, and a deadline would end the request.
	if b.err != nil {
		return 0, b.err
	}
	began := time.Now()
	_ = b.control.SetReadDeadline(began.Add(b.limits.patience - b.waited)) // the read fails too
	if n, b.err = b.ReadCloser.Read(buffer); b.err == nil {
		b.rest()
	}
	b.waited += time.Since(began)
	if b.received += n; b.received >= b.limits.progress {
		b.waited, b.received = 0, 0
	}
	return n, b.err
}

// rest sets the deadline for the time between reads. HTTP/2 would end the body when that passes, so it gets none.
func (b *pacedBody) rest() {
	var deadline time.Time
	if !b.multiplexed {
		deadline = time.Now().Add(b.limits.patience)
	}
	_ = b.control.SetReadDeadline(deadline) // the next read fails too
}

// streamPiece is how many times the least progress a stream must take at once. Each deadline costs
// a message to the connection's goroutine, so a piece is large.
const streamPiece = 16

// pacedStream is an HTTP/2 response.
type pacedStream struct {
	http.ResponseWriter
	ctx     context.Context
	control *http.ResponseController
	limits  *limits
	sent    int
}

func (s *pacedStream) arm() {
	_ = s.control.SetWriteDeadline(time.Now().Add(2 * s.limits.patience)) // the write fails too
}

func (s *pacedStream) disarm() { _ = s.control.SetWriteDeadline(time.Time{}) }

// Write counts a piece that fails as written. net/http counts none of it, though the client may have read nearly all.
// Pieces start small and double, so that a client is not charged much for a stream that it has had little of.
func (s *pacedStream) Write(data []byte) (written int, _ error) {
	defer s.disarm()
	for {
		if err := s.ctx.Err(); err != nil {
			return written, err
		}
		s.arm()
		piece := data[written:min(len(data), written+min(max(s.sent, s.limits.progress), streamPiece*s.limits.progress))]
		_, err := s.ResponseWriter.Write(piece)
		if written, s.sent = written+len(piece), s.sent+len(piece); err != nil || written == len(data) {
			return written, err
		}
	}
}

func (s *pacedStream) Flush() {
	s.arm()
	defer s.disarm()
	_ = s.control.Flush() // the next write fails too
}

func (s *pacedStream) Unwrap() http.ResponseWriter { return s.ResponseWriter }
