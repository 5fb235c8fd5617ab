package decompress

import (
	"bytes"
	"compress/gzip"
	"encoding/hex"
	"io"
	"slices"
	"testing"

	"github.com/klauspost/compress/zstd"
	"github.com/stretchr/testify/require"
	"github.com/ulikunitz/xz"
)

const text = "BZh is how this text begins\n"

func read(data []byte) (string, error) {
	r, err := NewReader(bytes.NewReader(data))
	if err != nil {
		return "", err
	}
	all, err := io.ReadAll(r)
	return string(all), err
}

func TestEveryFormatIsReadWholeOrRefused(t *testing.T) {
	// Go has no writer of bzip2.
	bzipped, _ := hex.DecodeString("425a68393141592653593fdda50c0000035780001040001000001012e18cc020002227a4d347a042980009a045b3bfba4ab408914a98c987e2ee48a70a1207fbb4a180")
	streams := map[string][]byte{"bzip2": bzipped}
	for format, open := range map[string]func(io.Writer) (io.WriteCloser, error){
		"gzip": func(w io.Writer) (io.WriteCloser, error) { return gzip.NewWriter(w), nil },
		"zstd": func(w io.Writer) (io.WriteCloser, error) { return zstd.NewWriter(w) },
		"xz":   func(w io.Writer) (io.WriteCloser, error) { return xz.NewWriter(w) },
	} {
		var out bytes.Buffer
		w, err := open(&out)
		require.NoError(t, err)
		_, _ = io.WriteString(w, text)
		require.NoError(t, w.Close())
		streams[format] = out.Bytes()
	}
	for format, data := range streams {
		got, err := read(slices.Concat(data, data))
		require.NoError(t, err, format)
		require.Equal(t, text+text, got, format)
		_, err = read(data[:len(data)-6])
		require.ErrorContains(t, err, "the "+format+" data is cut short")
	}
	got, err := read([]byte(text))
	require.NoError(t, err)
	require.Equal(t, text, got)
}
