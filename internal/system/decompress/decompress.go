// Package decompress reads a stream that may be compressed, going by its first bytes and not by a name.
package decompress

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"
	"regexp"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
	"github.com/ulikunitz/xz"
)

const (
	// maxWindow is the most memory that a zstd stream may ask for. It is also the zstd program's default.
	maxWindow = 128 << 20
	// markSize is how many bytes Format needs.
	markSize = 10
)

// bzip2Mark includes the first block's mark, because "BZh" alone may be text.
var bzip2Mark = regexp.MustCompile(`^BZh[1-9](1AY&SY|\x17rE8P)`)

// Format names the compression of a stream that begins with head, or returns "".
func Format(head []byte) string {
	switch {
	case bytes.HasPrefix(head, []byte("\x1f\x8b\x08")):
		return "gzip"
	// Parallel compressors begin with a skippable frame.
	case bytes.HasPrefix(head, []byte("\x28\xb5\x2f\xfd")), len(head) > 3 && head[0]&0xf0 == 0x50 && string(head[1:4]) == "\x2a\x4d\x18":
		return "zstd"
	case bytes.HasPrefix(head, []byte("\xfd7zXZ\x00")):
		return "xz"
	case bzip2Mark.Match(head[:min(len(head), markSize)]):
		return "bzip2"
	}
	return ""
}

// NewReader returns the bytes of a stream in gzip, zstd, xz or bzip2, and any other stream as it is.
func NewReader(r io.Reader) (io.Reader, error) {
	buffered := bufio.NewReaderSize(r, 64<<10)
	head, err := buffered.Peek(markSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	d := &decompressed{format: Format(head)}
	switch d.format {
	case "gzip":
		d.reader, err = gzip.NewReader(buffered)
	case "zstd":
		// Without concurrency the decoder has no goroutines, and needs no Close.
		d.reader, err = zstd.NewReader(buffered, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
	case "xz":
		d.reader, err = xz.NewReader(buffered)
	case "bzip2":
		d.reader, err = bzip2.NewReader(buffered), nil
	default:
		return buffered, nil
	}
	if err != nil {
		return nil, d.explain(err)
	}
	return d, nil
}

// decompressed names the format in its errors.
type decompressed struct {
	reader io.Reader
	format string
}

func (d *decompressed) Read(p []byte) (int, error) {
	n, err := d.reader.Read(p)
	if err != nil && err != io.EOF { //nolint:errorlint // a stream that is cut short may wrap io.EOF
		err = d.explain(err)
	}
	return n, err
}

func (d *decompressed) explain(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return fmt.Errorf("the %s data is cut short: %w", d.format, io.ErrUnexpectedEOF)
	}
	return fmt.Errorf("cannot read the %s data: %w", d.format, err)
}
