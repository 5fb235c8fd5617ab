// Package trace reads request logs into the compact form that a replay needs.
package trace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/system/units"
)

const (
	// MaxEdges is the most edges that a trace can be spread over.
	MaxEdges = 256
	// maxRequests keeps positions within 32 bits.
	maxRequests = math.MaxInt32
	// progressLines is how often Read reports, and looks whether it should stop.
	progressLines = 1 << 16
)

// Options says how to read a trace. Start from DefaultOptions.
type Options struct {
	Edges int
	// The columns, or JSON fields, by name or by position from 1. Empty ones are found by name.
	Time, User, Content, Size string
	// TimeFormat is one of TimeFormats, and Decimal is "." or ",". Empty, they are told from the file.
	TimeFormat, Decimal string
	// Where a file has no sizes, each item gets one in this range from its name and the seed.
	MinSize, MaxSize units.Size
	Seed             uint64
	// Progress, if not nil, is called now and then with the number of lines read.
	Progress func(lines int)
}

// DefaultOptions has three edges and the sizes of the NUDPC paper.
func DefaultOptions() Options {
	return Options{Edges: 3, MinSize: 10 * units.MB, MaxSize: 50 * units.MB, Seed: 1}
}

// Request is one request. Items are numbered in the order of their first requests.
type Request struct {
	// Time is in microseconds since 1970.
	Time       int64
	Item, Edge uint32
}

// Trace is a log in time order. Requests of the same instant keep the file's order.
type Trace struct {
	Requests []Request
	// Sizes has each item's largest size.
	Sizes []int64
	Edges int
	// Format and Notes tell how the file was read.
	Format  string
	Notes   []string
	Skipped []table.Skip
}

// record is one line's fields, as text.
type record struct{ time, user, content, size, method, status string }

// format is a kind of file.
type format struct {
	name string
	// next returns false at the end. An error is the reason to skip one line.
	next               func() (record, bool, error)
	hasUsers, hasSizes bool
	timeColumn         table.Match
	sizeUnit           string
	numbers            table.Numbers
	notes              []string
}

// Read streams a file, gzipped or not: an Apache or nginx log in the common or combined format, JSON
// lines, MovieLens ratings, or delimited text. It keeps the GETs that were answered 200 with a body.
func Read(ctx context.Context, r io.Reader, options Options) (*Trace, error) {
	if options.Edges < 1 || options.Edges > MaxEdges {
		return nil, fmt.Errorf("there must be from 1 to %d edges, not %d", MaxEdges, options.Edges)
	}
	if options.MinSize < 1 || options.MaxSize < options.MinSize || options.MaxSize > units.PB {
		return nil, fmt.Errorf("sizes from %s to %s are not a range within 1B to %s", options.MinSize, options.MaxSize, units.PB)
	}
	lines, err := table.NewLines(r)
	if err != nil {
		return nil, err
	}
	b := &builder{Options: options, lines: lines, items: map[uint64]uint32{}, users: map[uint64]uint8{}}
	if b.format, err = detect(lines, options); err != nil {
		return nil, err
	}
	if b.clock, err = newClock(options.TimeFormat, b.timeColumn, b.numbers); err != nil {
		return nil, err
	}
	if err := b.readAll(ctx); err != nil {
		return nil, err
	}
	return b.finish()
}

func detect(lines *table.Lines, options Options) (format, error) {
	for _, line := range lines.Head() {
		if isJSON(line) {
			return jsonLines(lines, options)
		}
		// A table whose columns the user names may quote a log line in one of them.
		if _, ok := parseLogLine(line); ok && options.Content == "" {
			return accessLog(lines), nil
		}
	}
	return delimited(lines, options)
}

type builder struct {
	Options
	format
	lines *table.Lines
	clock *clock
	// Names are known by their hashes, since those of a long log would not fit in memory.
	items map[uint64]uint32
	users map[uint64]uint8
	sizes []int64
	// Until finish, a request's Edge is its position in the file, and edges has the edge.
	requests []Request
	edges    []uint8
	// firstFault is kept for the case that no line is usable.
	firstFault error
}

func (b *builder) readAll(ctx context.Context) error {
	for read := 1; ; read++ {
		rec, ok, fault := b.next()
		if !ok {
			return b.lines.Err()
		}
		if fault != nil {
			b.skip(fault.Error(), fault)
		} else if err := b.add(rec); err != nil {
			return fmt.Errorf("line %d: %w", b.lines.Number(), err)
		}
		if read%progressLines == 0 {
			if err := ctx.Err(); err != nil {
				return err
			}
			if b.Progress != nil {
				b.Progress(b.lines.Number())
			}
		}
	}
}

func (b *builder) skip(reason string, fault error) {
	b.lines.Skip(reason)
	if b.firstFault == nil {
		b.firstFault = fmt.Errorf("line %d: %w", b.lines.Number(), fault)
	}
}

// unreadable skips a line, unless its value is ambiguous.
func (b *builder) unreadable(reason string, fault error) error {
	if errors.Is(fault, table.ErrAmbiguous) {
		return fault
	}
	b.skip(reason, fault)
	return nil
}

func (b *builder) add(rec record) error {
	if method, target, ok := splitRequestLine(rec.content); ok {
		rec.method, rec.content = method, target
	}
	var err error
	for _, cell := range [...]*string{&rec.user, &rec.content, &rec.status} {
		if *cell, err = identifier(*cell, b.numbers); err != nil {
			return err
		}
	}
	if reason := b.unwanted(rec); reason != "" {
		b.skip(reason, errors.New(reason))
		return nil
	}
	name := xxhash.Sum64String(rec.content)
	size, err := b.sizeOf(rec, name)
	if err != nil {
		return b.unreadable("the size cannot be read", err)
	}
	if size == 0 {
		b.skip(noBody, errors.New(noBody))
		return nil
	}
	at, err := b.clock.read(rec.time, len(b.requests))
	if err != nil {
		return b.unreadable("the time cannot be read", err)
	}
	if len(b.requests) == maxRequests {
		return fmt.Errorf("a trace has at most %d requests", maxRequests)
	}
	item, known := b.items[name]
	if !known {
		item = uint32(len(b.sizes))
		b.items[name], b.sizes = item, append(b.sizes, 0)
	}
	b.sizes[item] = max(b.sizes[item], size)
	b.requests = append(b.requests, Request{at, item, uint32(len(b.requests))})
	b.edges = append(b.edges, b.edgeOf(rec.user))
	return nil
}

const noBody = "no body"

// unwanted returns why a record is not a request that a cache could serve, if it is not.
func (b *builder) unwanted(rec record) string {
	switch {
	case isMethod(rec.method) && !strings.EqualFold(rec.method, "GET"):
		return "not a GET"
	case len(rec.status) == 3 && isDigits(rec.status) && rec.status != "200":
		return "not answered 200"
	case rec.content == "":
		return "no content is named"
	case b.hasUsers && rec.user == "":
		return "no user is named"
	case rec.size == "-":
		return noBody
	}
	return ""
}

func (b *builder) sizeOf(rec record, name uint64) (int64, error) {
	if b.hasSizes {
		return b.numbers.Size(rec.size, b.sizeUnit)
	}
	return int64(b.MinSize) + int64(rand.NewPCG(b.Seed, name).Uint64()%uint64(b.MaxSize-b.MinSize+1)), nil
}

// edgeOf sends a numeric user to that number modulo the edges. Other users, such as addresses, are
// numbered from zero as the file first names them.
func (b *builder) edgeOf(user string) uint8 {
	if isDigits(user) {
		edge := 0
		for _, digit := range user {
			edge = (edge*10 + int(digit-'0')) % b.Edges
		}
		return uint8(edge)
	}
	name := xxhash.Sum64String(user)
	edge, known := b.users[name]
	if !known {
		edge = uint8(len(b.users) % b.Edges)
		b.users[name] = edge
	}
	return edge
}

func (b *builder) finish() (*Trace, error) {
	if len(b.requests) == 0 {
		if b.firstFault != nil {
			return nil, fmt.Errorf("no line is a usable request: %w", b.firstFault)
		}
		return nil, errors.New("there are no requests below the header")
	}
	if err := b.clock.settle(b.requests); err != nil {
		return nil, err
	}
	b.items, b.users = nil, nil
	slices.SortFunc(b.requests, func(a, b Request) int {
		if a.Time == b.Time {
			return cmp.Compare(a.Edge, b.Edge)
		}
		return cmp.Compare(a.Time, b.Time)
	})
	t := &Trace{Requests: b.requests, Edges: b.Edges, Format: b.name, Notes: b.notes, Skipped: b.lines.Skipped}
	// Numbering by time keeps the order of the file, and so any hint of the future, out of tie-breaks.
	numbers := make([]uint32, len(b.sizes))
	t.Sizes = make([]int64, 0, len(b.sizes))
	for i := range t.Requests {
		r := &t.Requests[i]
		if numbers[r.Item] == 0 {
			t.Sizes = append(t.Sizes, b.sizes[r.Item])
			numbers[r.Item] = uint32(len(t.Sizes))
		}
		if r.Item, r.Edge = numbers[r.Item]-1, uint32(b.edges[r.Edge]); !b.hasUsers {
			r.Edge = uint32(i % b.Edges)
		}
	}
	if !b.hasUsers {
		t.Notes = append(t.Notes, "the file names no users, so the edges take requests in turn")
	}
	if !b.hasSizes {
		t.Notes = append(t.Notes, fmt.Sprintf("the file has no sizes, so they are drawn from %s to %s with seed %d", b.MinSize, b.MaxSize, b.Seed))
	}
	return t, nil
}
