// Package itemlist solves one placement from a table of contents, sizes and values, with the solver
// that an edge runs.
package itemlist

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

const (
	maxItems = 10_000_000
	// maxValue keeps sums and products of values finite.
	maxValue = 1e100
)

// Options says how to read a list. The columns are names or positions from 1, and Decimal is "." or ",".
// What is empty is told from the file.
type Options struct{ Content, Size, Value, Decimal string }

// List is the items of a file.
type List struct {
	items   []item
	skipped []table.Skip
}

type item struct {
	name  string
	size  int64
	value float64
}

// Read reads a list, gzipped or not. A row with a broken figure is an error, since a plan without that
// item could be far from the best; rows with no figures at all, such as titles, are skipped.
func Read(r io.Reader, options Options) (*List, error) {
	lines, err := table.NewLines(r)
	if err != nil {
		return nil, err
	}
	rows, err := table.NewReader(lines, []table.Column{
		{Role: "content", Given: options.Content, Required: true, Names: strings.Fields("content contentid cid item itemid name file filename path url key id")},
		{Role: "size", Given: options.Size, Required: true, Numeric: true, Units: table.SizeUnits, Names: strings.Fields("size bytes filesize length")},
		{Role: "value", Given: options.Value, Required: true, Numeric: true, Names: strings.Fields("value utility worth profit score")},
	}, options.Decimal)
	if err != nil {
		return nil, err
	}
	p := parser{lines: lines, numbers: rows.Numbers, unit: rows.Matches[1].Unit, seen: map[string]int{}}
	for {
		cells, ok, err := rows.Next()
		if !ok {
			break
		}
		if err == nil {
			err = p.add(cells[0], cells[1], cells[2])
		}
		if err != nil {
			return nil, fmt.Errorf("line %d: %w", lines.Number(), err)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, err
	}
	if len(p.items) == 0 {
		return nil, errors.New("there are no items below the header")
	}
	return &List{p.items, lines.Skipped()}, nil
}

type parser struct {
	lines   *table.Lines
	numbers table.Numbers
	unit    string
	items   []item
	// seen has each name's line.
	seen  map[string]int
	bytes int64
}

func (p *parser) add(name, size, value string) error {
	if size == "" && value == "" {
		p.lines.Skip("no size and no value")
		return nil
	}
	if err := textfile.CheckUTF8(name); err != nil {
		return err
	}
	next := item{name: table.Name(name)}
	var err error
	if next.size, err = p.numbers.Size(size, p.unit); err != nil {
		return fmt.Errorf("the size of %s: %w", table.Quote(name), err)
	}
	if next.value, err = p.numbers.Float(value); err != nil {
		return fmt.Errorf("the value of %s: %w", table.Quote(name), err)
	}
	switch label := strings.ToLower(strings.TrimSuffix(name, ":")); {
	case len(p.items) > 1 && next.size == p.bytes && slices.Contains([]string{"", "total", "totals", "grand total", "sum"}, label):
		p.lines.Skip("a row of totals")
	case name == "":
		return errors.New("the content has no name")
	case p.seen[next.name] > 0:
		return fmt.Errorf("%s is already on line %d", table.Quote(name), p.seen[next.name])
	case math.Abs(next.value) > maxValue:
		return fmt.Errorf("the value of %s is beyond %g", table.Quote(name), maxValue)
	case len(p.items) == maxItems:
		return fmt.Errorf("a list has at most %d items", maxItems)
	default:
		p.items, p.seen[next.name] = append(p.items, next), p.lines.Number()
		p.bytes += next.size
	}
	return nil
}
