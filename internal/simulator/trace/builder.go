package trace

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/cespare/xxhash/v2"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

const (
	noBody = "no body"
	// anonymous is the viewer of a request that names none.
	anonymous = 0
)

// builder gathers the requests of all files.
type builder struct {
	Options
	several bool
	// The file that is being read.
	format
	file  string
	clock *clock

	// Names are known by their hashes, since those of a long log would not fit in memory.
	items, users map[uint64]uint32
	// sizes is negative where it was drawn, and stated has the items with ranges whose whole size the log gave.
	sizes  []int64
	stated map[uint32]bool
	// Until finish, a request's Edge is its position, viewers has its viewer, and edges each viewer's edge.
	requests []Request
	viewers  []uint32
	edges    []uint8
	// namedUsers counts those that are not numbers.
	namedUsers int
	parts      []part

	lines         int
	formats, told []string
	skipped       []table.Skip
	// firstFault is kept for the case that no line is usable.
	firstFault error
}

func (b *builder) readFile(ctx context.Context, file File) error {
	r, err := file.Open()
	if err != nil {
		return err
	}
	defer r.Close()
	b.file = file.Name
	// Rotation leaves empty files.
	if b.format, err = open(r, b.Options); b.several && errors.Is(err, table.ErrEmpty) {
		b.tell("passed over empty files")
		return nil
	} else if err != nil {
		return err
	}
	if b.clock, err = newClock(b.TimeFormat, b.timeColumn, b.numbers); err != nil {
		return err
	}
	before := len(b.requests)
	if err := b.readAll(ctx); err != nil {
		return err
	}
	if b.several && len(b.requests) == before {
		b.tell("some files have no usable request")
	}
	if !slices.Contains(b.formats, b.name) {
		b.formats = append(b.formats, b.name)
	}
	b.tell(b.notes...)
	for _, skip := range b.place.Skipped() {
		if i := slices.IndexFunc(b.skipped, func(s table.Skip) bool { return s.Reason == skip.Reason }); i >= 0 {
			b.skipped[i].Lines += skip.Lines
			continue
		}
		if b.several {
			skip.File = file.Name
		}
		b.skipped = append(b.skipped, skip)
	}
	return cmp.Or(b.clock.settle(b.requests), ctx.Err())
}

func (b *builder) tell(notes ...string) {
	for _, note := range notes {
		if !slices.Contains(b.told, note) {
			b.told = append(b.told, note)
		}
	}
}

func (b *builder) readAll(ctx context.Context) error {
	for {
		rec, ok, fault := b.next()
		if !ok {
			return cmp.Or(fault, b.place.Err())
		}
		if fault != nil {
			b.skip(fault.Error(), fault)
		} else if err := b.add(&rec); err != nil {
			return fmt.Errorf("line %d: %w", b.place.Number(), err)
		}
		if b.lines++; b.lines%progressLines == 0 {
			if err := ctx.Err(); err != nil {
				return err
			}
			if b.Progress != nil {
				b.Progress(b.lines)
			}
		}
	}
}

func (b *builder) skip(reason string, fault error) {
	b.place.Skip(reason)
	if b.firstFault == nil {
		b.firstFault = inFile(b.file, fmt.Errorf("no line is a usable request: line %d: %w", b.place.Number(), fault))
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

func (b *builder) add(rec *record) (err error) {
	if method, target, ok := splitRequestLine(rec[contentRole]); ok {
		rec[methodRole], rec[contentRole] = method, target
	}
	viewer := rec.viewer()
	for _, cell := range [...]*string{&viewer, &rec[contentRole], &rec[statusRole]} {
		if *cell, err = identifier(*cell, b.numbers); err != nil {
			return err
		}
	}
	if reason := b.unwanted(rec); reason != "" {
		b.skip(reason, errors.New(reason))
		return nil
	}
	name := xxhash.Sum64String(rec.item(rec[contentRole]))
	sent, whole, err := b.sizesOf(rec, name)
	if err != nil {
		return b.unreadable("the size cannot be read", err)
	}
	if sent == 0 {
		b.skip(noBody, errors.New(noBody))
		return nil
	}
	at, err := b.clock.read(rec.when(), len(b.requests))
	if err != nil {
		return b.unreadable("the time cannot be read", err)
	}
	if len(b.requests) == maxRequests {
		return fmt.Errorf("a trace has at most %d requests", maxRequests)
	}
	item, known := b.items[name]
	if !known {
		item = uint32(len(b.sizes))
		b.items[name], b.sizes = item, append(b.sizes, min(sent, 0))
	}
	position := uint32(len(b.requests))
	if statusOf(rec[statusRole]) == "206" {
		b.parts = append(b.parts, part{position, max(sent, 0)})
		if whole > 0 {
			b.stated[item], b.sizes[item] = true, max(b.sizes[item], whole)
		}
	} else if sent > 0 {
		b.sizes[item] = max(b.sizes[item], sent, whole)
	}
	b.requests, b.viewers = append(b.requests, Request{at, item, position}), append(b.viewers, b.numberOf(viewer))
	return nil
}

// unwanted returns why a record is not a request that a cache could serve, if it is not.
func (b *builder) unwanted(rec *record) string {
	switch status := statusOf(rec[statusRole]); {
	case rec[methodRole] != "" && !strings.EqualFold(rec[methodRole], "GET"):
		return "not a GET"
	case rec[statusRole] != "" && status != "200" && (status != "206" || b.SkipRanges):
		return "not answered 200"
	case rec.value(contentRole) == "":
		return "no content is named"
	case rec[sizeRole] == "-":
		return noBody
	}
	return ""
}

// sizesOf returns the bytes that were sent, or a drawn size as a negative number, and the whole item's size if the record has it.
func (b *builder) sizesOf(rec *record, name uint64) (sent, whole int64, err error) {
	if !b.hasSizes {
		return -int64(b.MinSize) - int64(rand.NewPCG(b.Seed, name).Uint64()%uint64(b.MaxSize-b.MinSize+1)), 0, nil
	}
	// Content-Range has the size after a slash.
	text := rec.value(objectSizeRole)
	if text = text[strings.LastIndexByte(text, '/')+1:]; text != "" && text != "*" {
		if whole, err = b.numbers.Size(text, b.objectSizeUnit); err != nil || rec[sizeRole] == "" {
			return whole, whole, err
		}
	}
	sent, err = b.numbers.Size(rec[sizeRole], b.sizeUnit)
	return sent, whole, err
}

// numberOf also gives a new viewer an edge: a numeric user goes to that number modulo the edges. Other users, such as
// addresses, are numbered from zero as the files first name them.
func (b *builder) numberOf(user string) uint32 {
	if user == "" {
		return anonymous
	}
	name := xxhash.Sum64String(user)
	viewer, known := b.users[name]
	if known {
		return viewer
	}
	edge := 0
	if isDigits(user) {
		for _, digit := range user {
			edge = (edge*10 + int(digit-'0')) % b.Edges
		}
	} else {
		edge, b.namedUsers = b.namedUsers%b.Edges, b.namedUsers+1
	}
	b.users[name], b.edges = uint32(len(b.edges)), append(b.edges, uint8(edge))
	return b.users[name]
}

func (b *builder) finish() (*Trace, error) {
	if len(b.requests) == 0 {
		return nil, cmp.Or(b.firstFault, inFile(b.file, errors.New("there are no requests below the header")))
	}
	folded, err := b.foldRanges()
	if err != nil {
		return nil, err
	}
	if len(b.parts) > 0 {
		b.tell(fmt.Sprintf("%d ranges (status 206) add %d requests, since one viewer's run of them is one viewing", len(b.parts), len(b.parts)-folded))
	}
	b.items, b.users = nil, nil
	slices.SortFunc(b.requests, func(a, b Request) int {
		if a.Time == b.Time {
			return cmp.Compare(a.Edge, b.Edge)
		}
		return cmp.Compare(a.Time, b.Time)
	})
	t := &Trace{Requests: b.requests, Edges: b.Edges, Format: strings.Join(b.formats, ", "), Skipped: b.skipped, Sizes: make([]int64, 0, len(b.sizes))}
	// Numbering by time keeps the order of the file, and so any hint of the future, out of tie-breaks.
	numbers, unnamed := make([]uint32, len(b.sizes)), 0
	for i := range t.Requests {
		r := &t.Requests[i]
		if size := b.sizes[r.Item]; numbers[r.Item] == 0 {
			t.Sizes = append(t.Sizes, max(size, -size))
			numbers[r.Item] = uint32(len(t.Sizes))
		}
		viewer := b.viewers[r.Edge]
		if r.Item, r.Edge = numbers[r.Item]-1, uint32(b.edges[viewer]); viewer == anonymous {
			r.Edge, unnamed = uint32(unnamed%b.Edges), unnamed+1
		}
	}
	if unnamed == len(t.Requests) {
		b.tell("the file names no users, so the edges take requests in turn")
	} else if unnamed > 0 {
		b.tell(fmt.Sprintf("%d requests name no user, so the edges take those in turn", unnamed))
	}
	if slices.Min(b.sizes) < 0 {
		b.tell(fmt.Sprintf("the file has no sizes, so they are drawn from %s to %s with seed %d", b.MinSize, b.MaxSize, b.Seed))
	}
	t.Notes = b.told
	return t, nil
}
