// Package table reads the rows and numbers of files as people, servers and spreadsheets write them.
// Where a file can be read in two ways it asks, and does not guess.
package table

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
)

const (
	// MaxLine is the most bytes in a line.
	MaxLine = 1 << 20
	// headLines is how many lines decide a file's format.
	headLines = 200
)

// ErrEmpty means that a file has no text.
var ErrEmpty = errors.New("the file is empty")

// Lines streams a text file, and keeps count of the lines that were of no use.
type Lines struct {
	Tally
	source *bufio.Reader
	// head stays as it is, and ahead has the lines that were read and not yet returned.
	head, ahead []string
	number      int
	err         error
}

// Skip counts the lines that were passed over for one reason.
type Skip struct {
	Reason    string `json:"reason"`
	Lines     int    `json:"lines"`
	FirstLine int    `json:"first_line"`
	// File has the first line, if there are several files.
	File string `json:"file,omitempty"`
}

func (s Skip) String() string {
	line := fmt.Sprint("line ", s.FirstLine)
	if s.File != "" {
		line += " of " + Quote(s.File)
	}
	if s.Lines == 1 {
		return fmt.Sprintf("skipped %s: %s", line, s.Reason)
	}
	return fmt.Sprintf("skipped %d lines, the first at %s: %s", s.Lines, line, s.Reason)
}

// Tally counts skipped lines by reason.
type Tally struct{ skipped []Skip }

// Count adds a line. The reason must not quote it.
func (t *Tally) Count(reason string, line int) {
	for i := range t.skipped {
		if t.skipped[i].Reason == reason {
			t.skipped[i].Lines++
			return
		}
	}
	t.skipped = append(t.skipped, Skip{Reason: reason, Lines: 1, FirstLine: line})
}

// Skipped has one entry for each reason, in the order of their first lines.
func (t *Tally) Skipped() []Skip { return t.skipped }

// NewLines reads the first lines of a file, which may be anything that Text takes.
func NewLines(r io.Reader) (*Lines, error) {
	text, err := Text(r)
	if err != nil {
		return nil, err
	}
	return LinesOf(text)
}

// LinesOf is NewLines for what Text has returned.
func LinesOf(text io.Reader) (*Lines, error) {
	l := &Lines{source: bufio.NewReaderSize(text, MaxLine+1)}
	for size := 0; len(l.head) < headLines && size < MaxLine; {
		line, ok := l.peek(len(l.head))
		if !ok {
			break
		}
		l.head, size = append(l.head, line), size+len(line)
	}
	if l.Err() == nil && len(l.head) < headLines && strings.TrimSpace(strings.Join(l.head, "")) == "" {
		return nil, ErrEmpty
	}
	return l, l.Err()
}

func (l *Lines) read(number int) (string, bool) {
	if l.err != nil {
		return "", false
	}
	line, err := l.source.ReadSlice('\n')
	if l.err = err; errors.Is(err, bufio.ErrBufferFull) {
		l.err = fmt.Errorf("line %d is longer than %d bytes", number, MaxLine)
	}
	if l.Err() != nil || len(line) == 0 {
		return "", false
	}
	// Files that were joined keep their byte-order marks.
	return Uncoloured(strings.TrimPrefix(string(bytes.TrimSuffix(line, []byte("\n"))), "\uFEFF")), true
}

var colourCode = regexp.MustCompile(`\x1b\[[\d;]*m`)

// Uncoloured removes the codes with which a program colours what it takes for a terminal.
func Uncoloured(line string) string {
	if !strings.Contains(line, "\x1b") {
		return line
	}
	return colourCode.ReplaceAllString(line, "")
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
func (l *Lines) Skip(reason string) { l.Count(reason, l.number) }
