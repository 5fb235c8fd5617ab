// Package quick answers the simplest requests of HTTP/1.1, those without a body, in less time than
// net/http takes. At the first request of any other kind, valid or not, it gives the connection to net/http for good.
// So it never has to tell where a request's body ends, and never refuses anything itself.
//
// Handlers are those of net/http. They cannot send trailers or informational responses, nor take the connection over.
package quick

import (
	"context"
	"errors"
	"net"
	"net/http"
	"sync"
	"sync/atomic"
)

// Sender writes first and then second to a connection, and returns how much of both it wrote. It sets its own deadlines.
type Sender func(conn net.Conn, first, second []byte) (int, error)

// Server has the methods of an http.Server that start and stop it. It serves one listener.
type Server struct {
	standard *http.Server
	send     Sender

	stopping atomic.Bool
	mu       sync.Mutex
	conns    map[*conn]bool
	// emptied is closed once the server is stopping and has no connection of its own left.
	emptied chan struct{}
}

// Before returns a server in front of a standard one, whose Handler, ConnContext, ReadHeaderTimeout and IdleTimeout
// must be set, and apply to both.
func Before(standard *http.Server, send Sender) *Server {
	return &Server{standard: standard, send: send, conns: map[*conn]bool{}, emptied: make(chan struct{})}
}

// Serve answers a listener's connections, which may be *tls.Conn, and returns as http.Server's does.
func (s *Server) Serve(l net.Listener) error {
	rest := &restListener{Listener: l, server: s, handed: make(chan net.Conn), failures: make(chan error), closed: make(chan struct{})}
	var accepting sync.WaitGroup
	defer accepting.Wait()
	accepting.Go(rest.acceptAll)
	return s.standard.Serve(rest)
}

// Shutdown closes the listener and the idle connections, and waits for the others until ctx ends.
func (s *Server) Shutdown(ctx context.Context) error {
	s.stop((*conn).closeIfIdle)
	err := s.standard.Shutdown(ctx)
	select {
	case <-s.emptied:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}

// Close closes the listener and all connections.
func (s *Server) Close() error {
	s.stop((*conn).cut)
	return s.standard.Close()
}

func (s *Server) stop(each func(*conn)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.stopping.Swap(true) && len(s.conns) == 0 {
		close(s.emptied)
	}
	for c := range s.conns {
		each(c)
	}
}

func (s *Server) add(c *conn) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.stopping.Load() {
		s.conns[c] = true
	}
	return s.conns[c]
}

func (s *Server) remove(c *conn) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if delete(s.conns, c); s.stopping.Load() && len(s.conns) == 0 {
		close(s.emptied)
	}
}

// restListener gives net/http the connections that are handed over. It passes the real listener's failures on
// too, so that net/http decides whether to try again, and when.
type restListener struct {
	net.Listener
	server   *Server
	handed   chan net.Conn
	failures chan error
	closed   chan struct{}
	closing  sync.Once
}

func (l *restListener) acceptAll() {
	for {
		accepted, err := l.Listener.Accept()
		if err == nil {
			go l.serve(accepted)
			continue
		}
		select {
		case l.failures <- err:
		case <-l.closed:
			return
		}
		if errors.Is(err, net.ErrClosed) {
			return
		}
	}
}

func (l *restListener) serve(accepted net.Conn) {
	if c := newConn(l.server, accepted); l.server.add(c) {
		defer l.server.remove(c)
		if rest := c.serve(); rest != nil {
			select {
			case l.handed <- rest:
				return
			case <-l.closed:
			}
		}
	}
	_ = accepted.Close() // nobody is left to tell
}

func (l *restListener) Accept() (net.Conn, error) {
	select {
	case handed := <-l.handed:
		return handed, nil
	case err := <-l.failures:
		return nil, err
	case <-l.closed:
		return nil, net.ErrClosed
	}
}

func (l *restListener) Close() error {
	l.closing.Do(func() { close(l.closed) })
	return l.Listener.Close()
}
