package web

import (
	"context"
	"net"
	"net/http"
	"sync"
)

// gatherSize is the most that is worth copying to save a system call.
const gatherSize = 16 << 10

var gatherBuffers = sync.Pool{New: func() any { return new([gatherSize]byte) }}

type connKey struct{}

// gatheringConn can send several writes as one. net/http sends the first 4 KiB of a response apart
// from the rest, which for a small file doubles the system calls and the packets.
type gatheringConn struct {
	pacedConn
	// Only the goroutine that answers a request writes, so these need no lock.
	buffer *[gatherSize]byte
	held   int
}

func rememberConn(ctx context.Context, conn net.Conn) context.Context {
	return context.WithValue(ctx, connKey{}, conn)
}

func (c *gatheringConn) Write(data []byte) (int, error) {
	switch {
	case c.buffer != nil && c.held+len(data) <= gatherSize:
		c.held += copy(c.buffer[c.held:], data)
		return len(data), nil
	case c.held == 0:
		return c.send(nil, data)
	}
	held := c.held
	c.held = 0
	written, err := c.send(c.buffer[:held], data)
	return max(written-held, 0), err
}

// Gather sends what write gives to w in as few system calls as it can. Small writes wait for the
// next, so write must not pause for long. Under TLS it only calls write.
func Gather(w http.ResponseWriter, r *http.Request, write func() error) error {
	c, plain := r.Context().Value(connKey{}).(*gatheringConn)
	if !plain {
		return write()
	}
	c.buffer = gatherBuffers.Get().(*[gatherSize]byte)
	err := write()
	if flusher, ok := w.(http.Flusher); ok && err == nil {
		flusher.Flush()
	}
	buffer, held := c.buffer, c.held
	c.buffer, c.held = nil, 0
	defer gatherBuffers.Put(buffer)
	if held > 0 {
		// net/http takes these bytes for sent, so it must not use the connection again if they were not.
		if _, failure := c.send(nil, buffer[:held]); failure != nil {
			_ = c.Close()
		}
	}
	return err
}
