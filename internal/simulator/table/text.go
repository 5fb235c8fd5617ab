package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"github.com/edgepact/edgepact/internal/system/decompress"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

const (
	// holeSize is how many zero bytes in a row no encoding of text has. Rotation by copytruncate and crashes leave such holes in logs.
	holeSize = 8
	// lookAhead is enough to know a hole or a compressed stream.
	lookAhead = 16
	// maxLayers bounds compression within compression.
	maxLayers = 4
)

// Text returns a file as UTF-8 with LF line ends. The file may be compressed, from its start or, as cat makes it, from
// the start of any line. Holes before lines are dropped.
func Text(r io.Reader) (io.Reader, error) {
	return textfile.NewReader(&joined{source: bufio.NewReaderSize(r, 64<<10)})
}

type joined struct {
	source  *bufio.Reader
	midLine bool
	layers  int
	// err is kept because a bufio.Reader tells each error once.
	err error
}

func (j *joined) Read(p []byte) (n int, _ error) {
	for n < len(p) && j.err == nil {
		if !j.midLine {
			if j.err = j.startLine(); j.err != nil {
				break
			}
		}
		if _, j.err = j.source.Peek(1); j.err != nil {
			break
		}
		chunk, _ := j.source.Peek(min(j.source.Buffered(), len(p)-n))
		end := bytes.IndexByte(chunk, '\n')
		if j.midLine = end < 0; !j.midLine {
			chunk = chunk[:end+1]
		}
		n += copy(p[n:], chunk)
		_, j.err = j.source.Discard(len(chunk))
	}
	if n > 0 {
		return n, nil
	}
	return 0, j.err
}

func (j *joined) startLine() error {
	for inHole := false; ; {
		head, err := j.source.Peek(lookAhead)
		if err != nil && err != io.EOF { //nolint:errorlint // a stream that is cut short may wrap io.EOF
			return err
		}
		switch zeros := len(head) - len(bytes.TrimLeft(head, "\x00")); {
		case zeros >= holeSize || inHole && zeros > 0:
			inHole = true
			_, _ = j.source.Discard(zeros) // they are in the buffer
		case decompress.Format(head) == "":
			return nil
		case j.layers == maxLayers:
			return errors.New("the file is compressed over and over")
		default:
			plain, err := decompress.NewReader(j.source)
			if err != nil {
				return err
			}
			j.source, j.layers = bufio.NewReaderSize(plain, 64<<10), j.layers+1
		}
	}
}
