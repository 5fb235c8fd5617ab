package content

import (
	"math/bits"
	"sync"
)

// framing is the most that a leaf's block has beyond the file's bytes.
const framing = 64

// buffers has a pool for each power of two up to the largest block. Each buffer has room for the framing too.
var buffers [22]sync.Pool

// borrowBuffer returns a buffer for the block of a leaf, and the pool to put it back in.
func borrowBuffer(leafSize uint64) (*[]byte, *sync.Pool) {
	class := max(bits.Len64(leafSize-1), 12)
	if buffer, pooled := buffers[class].Get().(*[]byte); pooled {
		return buffer, &buffers[class]
	}
	return new(make([]byte, 1<<class+framing)), &buffers[class]
}
