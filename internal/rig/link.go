package rig

import (
	"net"
	"sync"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// Link puts distance between two programs on this machine. It relays TCP connections, holds each chunk for
// half a round trip, and charges a round trip for a new connection. It has no loss and no slow start.
type Link struct {
	// Address is where to connect.
	Address string

	roundTrip time.Duration
	// bytesPerSecond is shared by all connections, in each direction.
	bytesPerSecond float64

	mu      sync.Mutex
	carried int64
	// freeAt is when each direction will have sent what it has been given.
	freeAt [2]time.Time
}

// linkChunks of linkChunkSize may be under way on a connection, which is more than a gigabit has in 100 ms.
const linkChunks, linkChunkSize = 256, 128 << 10

type linkChunk struct {
	buffer *[linkChunkSize]byte
	size   int
	due    time.Time
}

var linkBuffers = sync.Pool{New: func() any { return new([linkChunkSize]byte) }}

// NewLink relays to a TCP address until the test ends.
func NewLink(t testing.TB, target string, roundTrip time.Duration, bytesPerSecond float64) *Link {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	t.Cleanup(func() { _ = listener.Close() })
	l := &Link{Address: listener.Addr().String(), roundTrip: roundTrip, bytesPerSecond: bytesPerSecond}
	go func() {
		for {
			client, err := listener.Accept()
			if err != nil {
				return
			}
			go l.connect(client, target)
		}
	}()
	return l
}

// Carried returns how many bytes have passed, in both directions together.
func (l *Link) Carried() int64 {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.carried
}

func (l *Link) connect(client net.Conn, target string) {
	time.Sleep(l.roundTrip)
	server, err := net.Dial("tcp", target)
	if err != nil {
		_ = client.Close()
		return
	}
	go l.carry(0, client, server)
	l.carry(1, server, client)
}

func (l *Link) carry(direction int, from, to net.Conn) {
	chunks := make(chan linkChunk, linkChunks)
	go func() {
		defer to.Close()
		for chunk := range chunks {
			time.Sleep(time.Until(chunk.due))
			if _, err := to.Write(chunk.buffer[:chunk.size]); err != nil {
				_ = from.Close()
			}
			linkBuffers.Put(chunk.buffer)
		}
	}()
	defer close(chunks)
	for {
		buffer := linkBuffers.Get().(*[linkChunkSize]byte)
		size, err := from.Read(buffer[:])
		if err != nil {
			return
		}
		chunks <- linkChunk{buffer, size, l.arrival(direction, size)}
	}
}

func (l *Link) arrival(direction, size int) time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.carried += int64(size)
	if now := time.Now(); l.freeAt[direction].Before(now) {
		l.freeAt[direction] = now
	}
	l.freeAt[direction] = l.freeAt[direction].Add(time.Duration(float64(size) / l.bytesPerSecond * float64(time.Second)))
	return l.freeAt[direction].Add(l.roundTrip / 2)
}
