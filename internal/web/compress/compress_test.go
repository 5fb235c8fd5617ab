package compress_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"io"
	"net/http"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/compress"
)

func TestNegotiation(t *testing.T) {
	for accepted, want := range map[string]compress.Coding{
		"gzip, deflate, br, zstd": "br", "GZIP": "gzip", "br;q=0, gzip": "gzip", "br;q=0.2, gzip; Q=0.8": "gzip", "*": "br", "*, br;q=0": "gzip",
		"": "", "identity": "", "deflate": "", "gzip;q=0": "", "*;q=0": "", "gzip;q=0.5, identity": "", "gzip;q=NaN": "", "zebra": "",
	} {
		require.Equal(t, want, compress.Negotiate(http.Header{"Accept-Encoding": {accepted}}), accepted)
	}
	require.Equal(t, compress.Identity, compress.Negotiate(http.Header{"Accept-Encoding": {"br"}, "Range": {"bytes=0-"}}))
}

func inMemory(limit int64) (*compress.Copies, *content.Reader) {
	reader := new(content.Reader)
	reader.KeepInMemory(limit)
	return compress.NewCopies(reader.Derived()), reader
}

func counted(key string, data []byte, reads *atomic.Int32) compress.File {
	return compress.File{Key: key, Size: uint64(len(data)), Copy: func(_ context.Context, w io.Writer) error {
		reads.Add(1)
		_, err := w.Write(data)
		return err
	}}
}

func decode(t *testing.T, data []byte, coding compress.Coding) []byte {
	var r io.Reader = brotli.NewReader(bytes.NewReader(data))
	if coding == compress.Gzip {
		r, _ = gzip.NewReader(bytes.NewReader(data))
	}
	plain, err := io.ReadAll(r)
	assert.NoError(t, err)
	return plain
}

var script = []byte(strings.Repeat("console.log('again');\n", 5000))

func TestEachCopyIsMadeOnceAndCountsAgainstTheMemory(t *testing.T) {
	copies, memory := inMemory(1 << 20)
	var reads atomic.Int32
	var clients sync.WaitGroup
	for range 20 {
		clients.Go(func() {
			for _, coding := range []compress.Coding{compress.Gzip, compress.Brotli} {
				data, err := copies.Get(t.Context(), counted("script", script, &reads), coding)
				assert.NoError(t, err)
				assert.Equal(t, script, decode(t, data, coding))
			}
		})
	}
	clients.Wait()
	require.EqualValues(t, 2, reads.Load())

	kept, _ := copies.Kept("script", compress.Gzip)
	require.Greater(t, memory.InMemory(), int64(len(kept)))
}

func TestWhatCannotGainOrBeKeptIsNotCompressedAgain(t *testing.T) {
	halves := append(rig.Noise(1, 20_000), make([]byte, 20_000)...)
	for name, c := range map[string]struct {
		limit int64
		data  []byte
		reads int32
	}{"noise": {1 << 20, rig.Noise(1, 9000), 1}, "too large a copy": {100_000, halves, 1}, "no memory": {0, script, 0}, "tiny": {1 << 20, script[:100], 0}} {
		copies, _ := inMemory(c.limit)
		var reads atomic.Int32
		for range 3 {
			data, err := copies.Get(t.Context(), counted(name, c.data, &reads), compress.Gzip)
			require.NoError(t, err)
			require.Empty(t, data, name)
		}
		require.Equal(t, c.reads, reads.Load(), name)
	}
}

func TestSmallFilesShareAnEncoderAndNoBytes(t *testing.T) {
	const files = 200
	for _, coding := range []compress.Coding{compress.Gzip, compress.Brotli} {
		copies, _ := inMemory(1 << 20)
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for i := range files {
			text := bytes.Repeat(rig.Noise(byte(i), 10), 100)
			data, err := copies.Get(t.Context(), counted(strconv.Itoa(i), text, new(atomic.Int32)), coding)
			require.NoError(t, err)
			require.Equal(t, text, decode(t, data, coding))
		}
		// The race detector has a pool drop a quarter of what it is given.
		if runtime.ReadMemStats(&after); coding == compress.Gzip {
			require.Less(t, (after.TotalAlloc-before.TotalAlloc)/files, uint64(600<<10))
		}
	}
}
