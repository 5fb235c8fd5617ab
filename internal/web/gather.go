package web

import (
	"cmp"
	"crypto/tls"
	"net"
	"sync"
)

// gatherSize takes 128 KiB of a body, with its header and the framing of TLS.
const gatherSize = 132 << 10

// mostCopied is up to where copying two slices into one costs less than writing them as two.
const mostCopied = 8 << 10

var gatherBuffers = sync.Pool{New: func() any { return new(make([]byte, gatherSize)) }}

// gatheringConn can send several writes as one, since TLS writes every 16 KiB on its own.
type gatheringConn struct {
	pacedConn
	// mu is needed because TLS may also write while it reads.
	mu     sync.Mutex
	buffer []byte
	held   int
}

func (c *gatheringConn) Write(data []byte) (int, error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.held+len(data) <= len(c.buffer) {
		c.held += copy(c.buffer[c.held:], data)
		return len(data), nil
	}
	held := c.held
	c.held = 0
	written, err := c.send(c.buffer[:held], data)
	return max(written-held, 0), err
}

// holdIn sends what is held, and holds later writes in another buffer, or in none.
func (c *gatheringConn) holdIn(buffer []byte) (err error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.held > 0 {
		_, err = c.send(nil, c.buffer[:c.held])
	}
	c.buffer, c.held = buffer, 0
	return err
}

// beneath returns the listener's own connection under TLS and other wrappers, or nil.
func beneath(conn any) *gatheringConn {
	for {
		wrapper, wraps := conn.(interface{ NetConn() net.Conn })
		if !wraps {
			own, _ := conn.(*gatheringConn)
			return own
		}
		conn = wrapper.NetConn()
	}
}

// sendTogether is the quick.Sender for a listener's connections. After a failure under TLS, what was gathered counts as
// written: a client that breaks off must not have read more than it is charged for.
func sendTogether(conn net.Conn, first, second []byte) (written int, _ error) {
	own := beneath(conn)
	secured, isTLS := conn.(*tls.Conn)
	if !isTLS && len(first)+len(second) > mostCopied {
		return own.send(first, second)
	}
	buffer := gatherBuffers.Get().(*[]byte)
	defer gatherBuffers.Put(buffer)
	if !isTLS {
		return own.send(nil, append(append((*buffer)[:0], first...), second...))
	}
	err := own.holdIn(*buffer)
	for _, data := range [...][]byte{first, second} {
		if err == nil && len(data) > 0 {
			var n int
			n, err = secured.Write(data)
			written += n
		}
	}
	return written, cmp.Or(err, own.holdIn(nil))
}
