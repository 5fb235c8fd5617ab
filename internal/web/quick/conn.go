package quick

import (
	"context"
	"crypto/tls"
	"errors"
	"log"
	"net"
	"net/http"
	"runtime/debug"
	"sync/atomic"
	"time"
)

// mostHead is the longest request that is answered here. net/http takes longer ones, up to its own limit.
const mostHead = 4 << 10

// The states of a connection.
const (
	idle int32 = iota
	busy
	closed
)

// conn is a connection that has had only simple requests.
type conn struct {
	server *Server
	net    net.Conn
	state  atomic.Int32
	// base has what all of the connection's requests have in common.
	base http.Request
	// ctx ends when the client is known to have gone, or the server cuts it off.
	ctx    context.Context
	cancel context.CancelFunc

	// in has what was read and not yet answered.
	in []byte
	// idleUntil is the read deadline, if that is the one for the time between requests.
	idleUntil time.Time
}

func newConn(s *Server, accepted net.Conn) *conn {
	c := &conn{server: s, net: accepted,
		base: http.Request{Proto: "HTTP/1.1", ProtoMajor: 1, ProtoMinor: 1, Body: http.NoBody, RemoteAddr: accepted.RemoteAddr().String()}}
	c.ctx, c.cancel = context.WithCancel(s.standard.ConnContext(context.Background(), accepted))
	return c
}

func (c *conn) closeIfIdle() {
	if c.state.CompareAndSwap(idle, closed) {
		c.cut()
	}
}

func (c *conn) cut() {
	c.cancel()
	raw := c.net
	// Closing TLS would wait for the client to take a last message.
	if secured, isTLS := raw.(*tls.Conn); isTLS {
		raw = secured.NetConn()
	}
	_ = raw.Close() // nobody is left to tell
}

// serve answers requests, and returns the connection if net/http is to go on with it.
func (c *conn) serve() (rest net.Conn) {
	defer c.cancel()
	if !c.shakeHands() {
		return c.net
	}
	c.in = make([]byte, 0, mostHead)
	for first := true; ; first = false {
		length, err := c.readHead(first)
		if err != nil || !c.state.CompareAndSwap(idle, busy) {
			return nil
		}
		ctx := &requestContext{conn: c}
		request := c.base.WithContext(ctx)
		if !parse(string(c.in[:length]), request) {
			return replaying(c.net, c.in)
		}
		c.in = c.in[:copy(c.in, c.in[length:])]
		if !c.answer(ctx, request) {
			return nil
		}
		if c.state.Store(idle); c.server.stopping.Load() {
			return nil
		}
	}
}

// shakeHands reports whether the connection is for HTTP/1.1. After a handshake that fails, net/http gets the same error.
func (c *conn) shakeHands() bool {
	secured, isTLS := c.net.(*tls.Conn)
	if !isTLS {
		return true
	}
	_ = secured.SetDeadline(time.Now().Add(c.server.standard.ReadHeaderTimeout)) // the handshake fails too
	if secured.HandshakeContext(c.ctx) != nil || secured.SetDeadline(time.Time{}) != nil {
		return false
	}
	c.base.TLS = new(secured.ConnectionState())
	return c.base.TLS.NegotiatedProtocol == "" || c.base.TLS.NegotiatedProtocol == "http/1.1"
}

// readHead reads until it has a request's whole head, and returns its length. That is zero if the request is surely not simple.
func (c *conn) readHead(first bool) (length int, _ error) {
	for begun := false; ; {
		if length = headLength(c.in); length > 0 || len(c.in) == cap(c.in) || !beginsSimply(c.in) {
			return length, nil
		}
		if len(c.in) == 0 && !first {
			c.awaitNext()
		} else if !begun {
			begun = true
			c.setReadDeadline(time.Now().Add(c.server.standard.ReadHeaderTimeout))
		}
		if err := c.read(); err != nil {
			return 0, err
		}
	}
}

// awaitNext sets the deadline for the next request, unless the last one is still nearly right.
func (c *conn) awaitNext() {
	if timeout := c.server.standard.IdleTimeout; c.idleUntil.IsZero() || time.Until(c.idleUntil) < timeout-timeout/64 {
		deadline := time.Now().Add(timeout)
		c.setReadDeadline(deadline)
		c.idleUntil = deadline
	}
}

func (c *conn) setReadDeadline(deadline time.Time) {
	c.idleUntil = time.Time{}
	_ = c.net.SetReadDeadline(deadline) // the read fails too
}

func (c *conn) read() error {
	n, err := c.net.Read(c.in[len(c.in):cap(c.in)])
	if c.in = c.in[:len(c.in)+n]; n > 0 {
		return nil
	}
	return err
}

// answer runs the handler, and reports whether the connection can take another request.
func (c *conn) answer(ctx *requestContext, request *http.Request) (reusable bool) {
	w := &response{conn: c, scratch: scratches.Get().(*scratch), headOnly: request.Method == http.MethodHead, closing: request.Close, length: -1}
	defer func() {
		ctx.end()
		if failure := recover(); failure != nil {
			if err, _ := failure.(error); !errors.Is(err, http.ErrAbortHandler) {
				log.Printf("http: panic serving %v: %v\n%s", request.RemoteAddr, failure, debug.Stack())
			}
			w.abort()
		}
	}()
	c.server.standard.Handler.ServeHTTP(w, request)
	ctx.end()
	return w.finish()
}
