package web

import (
	"bytes"
	"context"
	"crypto/tls"
	"net"
	"net/http"
	"sync"
)

// gatherSize is the most that is worth copying to save a system call. TLS writes every 16 KiB on its own, so there it is more.
const gatherSize, tlsGatherSize = 16 << 10, 132 << 10

var (
	gatherBuffers    = sync.Pool{New: func() any { return new(make([]byte, gatherSize)) }}
	tlsGatherBuffers = sync.Pool{New: func() any { return new(make([]byte, tlsGatherSize)) }}
)

type connKey struct{}

// gatheringConn can send several writes as one. net/http sends the first 4 KiB of a response apart
// from the rest, which for a small file doubles the system calls and the packets.
type gatheringConn struct {
	pacedConn
	// mu is needed because TLS may also write while it reads.
	mu     sync.Mutex
	buffer []byte
	held   int
	// lines go after the first line of the next write.
	lines []byte
}

func rememberConn(ctx context.Context, conn net.Conn) context.Context {
	return context.WithValue(ctx, connKey{}, conn)
}

func (c *gatheringConn) Write(data []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	status := 0
	if c.lines != nil {
		status = bytes.IndexByte(data, '\n') + 1
		c.held += copy(c.buffer[c.held:], data[:status])
		c.held += copy(c.buffer[c.held:], c.lines)
		c.lines, data = nil, data[status:]
	}
	if c.held+len(data) <= len(c.buffer) {
		c.held += copy(c.buffer[c.held:], data)
		return status + len(data), nil
	}
	held := c.held
	c.held = 0
	written, err := c.send(c.buffer[:held], data)
	return status + max(written-held, 0), err
}

func (c *gatheringConn) begin(buffer []byte) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.buffer = buffer
}

func (c *gatheringConn) end() {
	c.mu.Lock()
	defer c.mu.Unlock()
	// net/http takes these bytes for sent, so it must not use the connection again if they were not.
	if c.held > 0 {
		if _, err := c.send(nil, c.buffer[:c.held]); err != nil {
			_ = c.Close()
		}
	}
	c.buffer, c.held, c.lines = nil, 0, nil
}

// Gather sends what write gives to w in as few system calls as it can. Small writes wait for the
// next, so write must not pause for long. Under HTTP/2 it only calls write.
func Gather(w http.ResponseWriter, r *http.Request, write func() error) error {
	conn, pool := r.Context().Value(connKey{}), &gatherBuffers
	if secured, isTLS := conn.(*tls.Conn); isTLS {
		conn, pool = secured.NetConn(), &tlsGatherBuffers
	}
	c, ours := conn.(*gatheringConn)
	if !ours || r.ProtoMajor > 1 {
		return write()
	}
	buffer := pool.Get().(*[]byte)
	defer pool.Put(buffer)
	c.begin(*buffer)
	defer c.end()
	err := write()
	if flusher, ok := w.(http.Flusher); ok && err == nil {
		flusher.Flush()
	}
	return err
}

// HeaderLines is part of a header, ready to be sent many times. net/http copies, sorts and checks every field of
// every response, which for a small file costs as much as the system calls.
type HeaderLines struct{ text []byte }

// NewHeaderLines formats fields that mean nothing to net/http, so none about length, type, coding or the connection.
func NewHeaderLines(header http.Header) HeaderLines {
	var text bytes.Buffer
	_ = header.Write(&text) // a buffer takes all
	return HeaderLines{bytes.Clone(text.Bytes())}
}

// AddTo adds the lines to the response that a Gather is about to begin, and reports whether it could. It cannot under TLS.
func (h HeaderLines) AddTo(r *http.Request) bool {
	c, plain := r.Context().Value(connKey{}).(*gatheringConn)
	if !plain || r.ContentLength != 0 {
		return false
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.held > 0 || len(h.text) >= len(c.buffer)/2 {
		return false
	}
	c.lines = h.text
	return true
}
