package compress

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"runtime"
	"sync"
	"time"

	"github.com/andybalholm/brotli"
	"golang.org/x/sync/singleflight"
)

const (
	// A smaller file gains less than its headers cost, and a larger one would keep its first client waiting.
	leastSize, mostSize = 256, 16 << 20
	// likelyRatio is about the most that text shrinks by. It spares the work for a copy that could not be kept.
	likelyRatio = 10
	// Above this level Brotli takes several times as long for a few bytes in a hundred.
	brotliLevel = 6
	// patience is how long a request waits for its turn to compress, before the file goes out as it is.
	patience = 2 * time.Second
	// readTimeout bounds the reading of a file, which goes on if the request that began it gives up.
	readTimeout = time.Minute
)

// Memory is where copies are kept, within a limit that its owner sets. It may drop any at any time.
type Memory interface {
	Load(key string) (data []byte, found bool)
	Store(key string, data []byte)
	// Largest is the most bytes that Store keeps under one key.
	Largest() int64
}

// File is something to compress.
type File struct {
	// Key is the same only for the same bytes.
	Key  string
	Size uint64
	Copy func(context.Context, io.Writer) error
}

// Copies makes compressed copies and keeps them. It is safe for concurrent use.
type Copies struct {
	memory Memory
	making singleflight.Group
	// turns leaves half of the processors for requests.
	turns chan struct{}
}

// NewCopies returns copies that are kept in memory.
func NewCopies(memory Memory) *Copies {
	return &Copies{memory: memory, turns: make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/2))}
}

// Suits reports whether a file of that size is compressed at all. None is if there is no room to keep the copy.
func (c *Copies) Suits(size uint64) bool {
	return size >= leastSize && size <= mostSize && int64(size) <= likelyRatio*c.memory.Largest()
}

// Kept returns a copy if one was made. An empty one means that the file goes out as it is.
func (c *Copies) Kept(key string, coding Coding) (data []byte, found bool) {
	return c.memory.Load(string(coding) + " " + key)
}

// Get returns a file's copy, which the caller must not change, and makes it if it is not kept. Concurrent calls
// share the work. It returns no bytes if the file should go out as it is.
func (c *Copies) Get(ctx context.Context, file File, coding Coding) ([]byte, error) {
	if coding == Identity || !c.Suits(file.Size) {
		return nil, nil
	}
	if data, found := c.Kept(file.Key, coding); found {
		return data, nil
	}
	key := string(coding) + " " + file.Key
	data, err, _ := c.making.Do(key, func() (any, error) {
		if data, found := c.memory.Load(key); found {
			return data, nil
		}
		select {
		case c.turns <- struct{}{}:
			defer func() { <-c.turns }()
		case <-time.After(patience):
			return []byte(nil), nil
		}
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), readTimeout)
		defer cancel()
		data, err := encode(ctx, file, coding)
		if err != nil {
			return []byte(nil), err
		}
		if uint64(len(data)) > file.Size-file.Size/20 || int64(cap(data)) > c.memory.Largest() {
			data = nil
		}
		c.memory.Store(key, data)
		return data, nil
	})
	return data.([]byte), err
}

type encoder interface {
	io.WriteCloser
	Reset(io.Writer)
}

// encoders are used again, since each has about a megabyte of tables however small its file.
var encoders = map[Coding]*sync.Pool{
	Gzip:   {New: func() any { return gzip.NewWriter(nil) }},
	Brotli: {New: func() any { return brotli.NewWriterLevel(nil, brotliLevel) }},
}

func encode(ctx context.Context, file File, coding Coding) ([]byte, error) {
	var out bytes.Buffer
	w := encoders[coding].Get().(encoder)
	w.Reset(&out)
	if err := file.Copy(ctx, w); err != nil {
		return nil, err
	}
	if err := w.Close(); err != nil {
		return nil, err
	}
	encoders[coding].Put(w)
	return bytes.Clone(out.Bytes()), nil
}
