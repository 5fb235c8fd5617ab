// Package trace reads request logs into the compact form that a replay needs.
package trace

import (
	"context"
	"fmt"
	"io"
	"math"
	"slices"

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
	// None stands in place of a column, and says that no field has the role.
	None = "none"
)

// Options says how to read a trace. Start from DefaultOptions.
type Options struct {
	Edges int
	// The columns, or JSON fields, by name or by position from 1, or None. Empty ones are found by name.
	Time, Date, User, Host, Content, Query, Method, Status, Size, ObjectSize string
	// SkipRanges leaves out what was answered 206.
	SkipRanges bool
	// TimeFormat is one of TimeFormats, and Decimal is "." or ",". Empty, they are told from the file.
	TimeFormat, Decimal string
	// Where a file has no sizes, each item gets one in this range from its name and the seed.
	MinSize, MaxSize units.Size
	Seed             uint64
	// Progress, if not nil, is called now and then with the number of lines read.
	Progress func(lines int)
}

// Columns returns the options that name columns, by the name of each role.
func (o *Options) Columns() map[string]*string {
	return map[string]*string{"time": &o.Time, "date": &o.Date, "user": &o.User, "host": &o.Host, "content": &o.Content, "query": &o.Query,
		"method": &o.Method, "status": &o.Status, "size": &o.Size, "object-size": &o.ObjectSize}
}

func (o *Options) given() (given [roleCount]string) {
	for role, column := range o.Columns() {
		given[slices.Index(roles[:], role)] = *column
	}
	// The user's choice is not to be overruled by a field that would stand in for it.
	if o.User != "" {
		given[addressRole] = None
	}
	if o.Size != "" && o.ObjectSize == "" {
		given[objectSizeRole] = None
	}
	return given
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

// File is one of a trace's files. Each may have its own format.
type File struct {
	Name string
	Open func() (io.ReadCloser, error)
}

// Read is ReadFiles for one stream.
func Read(ctx context.Context, r io.Reader, options Options) (*Trace, error) {
	return ReadFiles(ctx, []File{{Open: func() (io.ReadCloser, error) { return io.NopCloser(r), nil }}}, options)
}

// ReadFiles streams files, compressed or not, into one trace. It keeps the GETs that were answered 200 or 206 with a body,
// and takes one viewer's run of ranges for one request.
func ReadFiles(ctx context.Context, files []File, options Options) (*Trace, error) {
	if options.Edges < 1 || options.Edges > MaxEdges {
		return nil, fmt.Errorf("there must be from 1 to %d edges, not %d", MaxEdges, options.Edges)
	}
	if options.MinSize < 1 || options.MaxSize < options.MinSize || options.MaxSize > units.PB {
		return nil, fmt.Errorf("sizes from %s to %s are not a range within 1B to %s", options.MinSize, options.MaxSize, units.PB)
	}
	b := &builder{Options: options, several: len(files) > 1, items: map[uint64]uint32{}, users: map[uint64]uint32{}, stated: map[uint32]bool{}, edges: []uint8{0}}
	for _, file := range files {
		if err := b.readFile(ctx, file); err != nil {
			return nil, inFile(file.Name, err)
		}
	}
	return b.finish()
}

func inFile(name string, err error) error {
	if name == "" {
		return err
	}
	return fmt.Errorf("read %s: %w", name, err)
}
