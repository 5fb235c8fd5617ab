// Package table reads the rows and numbers of files as people, servers and spreadsheets write them.
// Where a file can be read in two ways it asks, and does not guess.
package table

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/edgepact/edgepact/internal/system/textfile"
)

const (
	// MaxLine is the most bytes in a line.
	MaxLine = 1 << 20
	// headLines is how many lines decide a file's format.
	headLines = 200
)

// Lines streams a text file, gzipped or not, and keeps count of the lines that were of no use.
type Lines struct {
	source *bufio.Reader
	// head stays as it is, and ahead has the lines that were read and not yet returned.
	head, ahead []string
	number      int
	err         error
	// Skipped has one entry for each reason, in the order of their first lines.
	Skipped []Skip
}

// Skip counts the lines that were passed over for one reason.
type Skip struct {
	Reason    string `json:"reason"`
	Lines     int    `json:"lines"`
	FirstLine int    `json:"first_line"`
}

func (s Skip) String() string {
	if s.Lines == 1 {
		return fmt.Sprintf("skipped line %d: %s", s.FirstLine, s.Reason)
	}
	return fmt.Sprintf("skipped %d lines, the first at line %d: %s", s.Lines, s.FirstLine, s.Reason)
}

// NewLines reads the first lines of a file.
func NewLines(r io.Reader) (*Lines, error) {
	buffered := bufio.NewReader(r)
	r = buffered
	if magic, _ := buffered.Peek(2); bytes.Equal(magic, []byte{0x1f, 0x8b}) {
		var err error
		if r, err = gzip.NewReader(buffered); err != nil {
			return nil, fmt.Errorf("the gzip file is damaged: %w", err)
		}
	}
	text, err := textfile.NewReader(r)
	if err != nil {
		return nil, describe(err)
	}
	l := &Lines{source: bufio.NewReaderSize(text, MaxLine+1)}
	for size := 0; len(l.head) < headLines && size < MaxLine; {
		line, ok := l.peek(len(l.head))
		if !ok {
			break
		}
		l.head, size = append(l.head, line), size+len(line)
	}
	if l.Err() == nil && len(l.head) < headLines && strings.TrimSpace(strings.Join(l.head, "")) == "" {
		return nil, errors.New("the file is empty")
	}
	return l, l.Err()
}

func describe(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, gzip.ErrChecksum) {
		return fmt.Errorf("the gzip file is cut short or damaged: %w", err)
	}
	return err
}

func (l *Lines) read(number int) (string, bool) {
	if l.err != nil {
		return "", false
	}
	line, err := l.source.ReadSlice('\n')
	if l.err = describe(err); errors.Is(err, bufio.ErrBufferFull) {
		l.err = fmt.Errorf("line %d is longer than %d bytes", number, MaxLine)
	}
	if l.Err() != nil || len(line) == 0 {
		return "", false
	}
	// Files that were joined keep their byte-order marks.
	return strings.TrimPrefix(string(bytes.TrimSuffix(line, []byte("\n"))), "\uFEFF"), true
}

// Head returns the first lines. Next returns them too.
func (l *Lines) Head() []string { return l.head }

// Next returns the next line that is not blank, or false at the end or after an error.
func (l *Lines) Next() (string, bool) {
	for {
		if line, ok := l.next(); !ok || strings.TrimSpace(line) != "" {
			return line, ok
		}
	}
}

func (l *Lines) next() (string, bool) {
	line, ok := l.peek(0)
	if ok {
		l.number, l.ahead = l.number+1, l.ahead[1:]
	}
	return line, ok
}

// peek returns a line that next has not yet, from 0.
func (l *Lines) peek(n int) (string, bool) {
	for len(l.ahead) <= n {
		line, ok := l.read(l.number + len(l.ahead) + 1)
		if !ok {
			return "", false
		}
		l.ahead = append(l.ahead, line)
	}
	return l.ahead[n], true
}

// Number is that of the last line returned, from 1.
func (l *Lines) Number() int { return l.number }

// Err returns what stopped the reading, other than the end of the file.
func (l *Lines) Err() error {
	if errors.Is(l.err, io.EOF) {
		return nil
	}
	return l.err
}

// Skip counts the last line as passed over. The reason must not quote the line.
func (l *Lines) Skip(reason string) {
	for i := range l.Skipped {
		if l.Skipped[i].Reason == reason {
			l.Skipped[i].Lines++
			return
		}
	}
	l.Skipped = append(l.Skipped, Skip{reason, 1, l.number})
}
