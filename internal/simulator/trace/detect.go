package trace

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/system/decompress"
)

// maxEnvelopes is how many may lie around one another.
const maxEnvelopes = 3

// format is how one file is read.
type format struct {
	name string
	// next returns false at the end. An error is the reason to skip one line, unless it comes with the end.
	next       func() (record, bool, error)
	place      place
	hasSizes   bool
	timeColumn table.Match
	// The units are those that the names of the size and the object size give.
	sizeUnit, objectSizeUnit string
	numbers                  table.Numbers
	notes                    []string
}

// place knows where in a file the reading is.
type place interface {
	Number() int
	Skip(reason string)
	Skipped() []table.Skip
	Err() error
}

// envelope is what a collector puts around a line: a prefix, or else a JSON object with the line in a field.
type envelope struct {
	name, field string
	prefix      *regexp.Regexp
}

func prefix(name, pattern string) envelope {
	return envelope{name: name, prefix: regexp.MustCompile("^" + pattern)}
}

// open returns the line within, and the envelope's time if it has one that is whole.
func (e envelope) open(line string) (inner, time string, ok bool) {
	if e.prefix == nil {
		if !strings.HasPrefix(line, "{") {
			return line, "", false
		}
		if text := gjson.Get(line, e.field); text.Type == gjson.String {
			return table.Uncoloured(strings.TrimSpace(text.Str)), "", true
		}
		return line, "", false
	}
	at := e.prefix.FindStringSubmatchIndex(line)
	if at == nil {
		return line, "", false
	}
	if len(at) > 2 && at[2] >= 0 {
		time = line[at[2]:at[3]]
	}
	return line[at[1]:], time, true
}

// source is a file's lines without their envelopes.
type source struct {
	*table.Lines
	envelopes []envelope
	head      []string
	// time is the last line's envelope's, and timed tells that envelopes in the head have one.
	time  string
	timed bool
}

func (s *source) Next() (string, bool) {
	line, ok := s.Lines.Next()
	s.time = ""
	for _, e := range s.envelopes {
		var time string
		line, time, _ = e.open(line)
		s.time = cmp.Or(time, s.time)
	}
	return line, ok
}

// within returns the source without the envelope that most of its head has, or nil if no line has one.
func (s *source) within() (inner *source) {
	most := 0
	for _, e := range envelopes {
		opened := &source{Lines: s.Lines, envelopes: append(slices.Clip(s.envelopes), e), timed: s.timed}
		count := 0
		for _, line := range s.head {
			line, time, ok := e.open(line)
			if opened.head, opened.timed = append(opened.head, line), opened.timed || time != ""; ok {
				count++
			}
		}
		if count > most {
			inner, most = opened, count
		}
	}
	return inner
}

// open tells a file's format from its start.
func open(r io.Reader, o Options) (format, error) {
	plain, err := decompress.NewReader(r)
	if err != nil {
		return format{}, err
	}
	buffered := bufio.NewReaderSize(plain, 64<<10)
	if f, isBinary, err := binaryTrace(buffered); isBinary || err != nil {
		return f, err
	}
	text, err := table.Text(buffered)
	if err != nil {
		return format{}, err
	}
	text, err = objectsOnLines(text)
	if err != nil {
		return format{}, err
	}
	lines, err := table.LinesOf(text)
	if err != nil {
		return format{}, err
	}
	f, err := detect(lines, o)
	f.place = lines
	return f, err
}

// detect takes the reading that fits the most lines of the head, and of equals the one within the most envelopes.
func detect(lines *table.Lines, o Options) (format, error) {
	var best func() (format, error)
	var chosen *source
	most := 0
	consider := func(s *source, score int, read func() (format, error)) {
		if score > 0 && score >= most {
			best, chosen, most = read, s, score
		}
	}
	for s := (&source{Lines: lines, head: lines.Head()}); s != nil && len(s.envelopes) <= maxEnvelopes; s = s.within() {
		// A table whose columns the user names may quote a log line in one of them.
		if name, count := likeliestLayout(s.head); o.Content == "" {
			consider(s, 4*count, func() (format, error) { return byLayout(s, name, o) })
		}
		if slices.ContainsFunc(s.head, isFieldsDirective) {
			consider(s, 4*len(s.head)+3, func() (format, error) { return w3cLog(s, o) })
		}
		if count := len(slices.DeleteFunc(slices.Clone(s.head), func(line string) bool { return !isJSON(line) })); count > 0 {
			// JSON that cannot be read still has the most telling error, if nothing else fits. A known dialect
			// outranks the raw line that it may quote.
			f, err := jsonLines(s, o)
			score := 4 * count
			if err != nil {
				score = 1
			} else if f.name != plainJSON || o.Content != "" {
				score++
			}
			consider(s, score, func() (format, error) { return f, err })
		}
	}
	if best == nil {
		return delimited(lines, o)
	}
	f, err := best()
	for _, e := range slices.Backward(chosen.envelopes) {
		f.notes = append(f.notes, "took the lines out of what "+e.name+" put around them")
	}
	return f, err
}

// peek returns up to n bytes, and an error only if the stream is broken.
func peek(r *bufio.Reader, n int) ([]byte, error) {
	head, err := r.Peek(n)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return head, err
}
