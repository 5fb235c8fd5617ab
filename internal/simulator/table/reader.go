package table

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// maxRowLines bounds the lines of one row, so that a stray quote cannot swallow a file.
const maxRowLines = 16

// Separators are those that a file may use, the likeliest first.
var Separators = []string{",", ";", "\t", "|", "::", " "}

var errWide = errors.New("more cells than the header has, as when a value holds the separator and is not in quotes")

// Reader returns the wanted cells of each row of a delimited file.
type Reader struct {
	// Matches is beside the columns that were asked for.
	Matches []Match
	Numbers Numbers
	lines   *Lines
	header  []string
	splitter
	wanted []string
}

// NewReader finds the separator and the header, which may have a title above it. A file needs no header
// if all its required columns are given by position. The decimal mark is ".", "," or empty to tell it
// from the file.
func NewReader(lines *Lines, columns []Column, decimal string) (*Reader, error) {
	r := &Reader{lines: lines, wanted: make([]string, len(columns))}
	above, err := r.findHeader(columns)
	if err != nil {
		return nil, err
	}
	for lines.Number() < above {
		if line, _ := lines.next(); strings.Trim(line, r.separator+" \t") != "" {
			lines.Skip("above the header")
		}
	}
	if r.header != nil {
		lines.next()
		r.takeUnits(columns)
	}
	var sample []string
	for _, line := range lines.Head()[min(lines.Number(), len(lines.Head())):] {
		cells, _ := r.split(line)
		for i, match := range r.Matches {
			if columns[i].Numeric && match.Position != Missing && match.Position < len(cells) {
				sample = append(sample, cells[match.Position])
			}
		}
	}
	r.Numbers, err = NewNumbers(decimal, r.separator, sample)
	return r, err
}

// Sample returns the header, which is nil if there is none, and the first rows below it. Call it before Next.
func (r *Reader) Sample() (header []string, rows [][]string) {
	for _, line := range r.lines.Head()[min(r.lines.Number(), len(r.lines.Head())):] {
		if cells, err := r.split(line); err == nil && (r.header == nil || len(cells) <= len(r.header)) {
			rows = append(rows, slices.Clone(cells))
		}
	}
	return r.header, rows
}

// findHeader returns the number of lines above the header. Failing that, it says what the line most like
// a header lacks.
func (r *Reader) findHeader(columns []Column) (int, error) {
	headless := !slices.ContainsFunc(columns, func(c Column) bool {
		_, positional := c.position()
		return (c.Required || c.Given != "") && !positional
	})
	separators := Separators
	if headless {
		// No names confirm the split, so the tab, which no number holds, goes before the comma.
		separators = append([]string{"\t"}, separators...)
	}
	var closest error
	mostKnown := -1
	for number, line := range r.lines.Head() {
		for _, r.separator = range separators {
			cells, err := r.split(line)
			if err != nil || len(cells) < 2 {
				continue
			}
			var missing *missingError
			if r.Matches, err = Locate(columns, cells); !errors.As(err, &missing) {
				if headless {
					return 0, err
				}
				r.header = slices.Clone(cells)
				return number, err
			}
			known := 0
			for _, column := range columns {
				if match, _ := column.locate(cells); match.Position != Missing {
					known++
				}
			}
			if known > mostKnown {
				mostKnown, closest = known, fmt.Errorf("%w (line %d reads %s)", err, number+1, Quote(line))
			}
		}
	}
	if closest == nil {
		return 0, errors.New("no line has columns separated by commas, semicolons, tabs, bars or spaces")
	}
	return 0, closest
}

// takeUnits reads the line below the header if it has no figures and gives a column its unit, or marks
// one as having none.
func (r *Reader) takeUnits(columns []Column) {
	line, _ := r.lines.peek(0)
	cells, _ := r.split(line)
	if strings.ContainsFunc(line, unicode.IsDigit) {
		return
	}
	found := false
	for i, match := range r.Matches {
		if match.Position == Missing || match.Position >= len(cells) {
			continue
		}
		if cell := cells[match.Position]; slices.Contains(columns[i].Units, Fold(cell)) {
			r.Matches[i].Unit, found = Fold(cell), true
		} else if cell == "-" {
			found = true
		}
	}
	if found {
		r.lines.next()
		r.lines.Skip("a row of units")
	}
}

// Next returns the next row's cells, one for each column asked for and empty where there is none. They
// are valid until the next call. An error is about that row alone; false means that no rows are left.
func (r *Reader) Next() (cells []string, ok bool, err error) {
	for {
		line, ok := r.lines.Next()
		if !ok {
			return nil, false, nil
		}
		cells, err := r.split(line)
		if err != nil {
			if cells = r.continued(line); cells == nil {
				return nil, true, errors.New("a quote that is not closed")
			}
		}
		for len(cells) > 0 && cells[len(cells)-1] == "" {
			cells = cells[:len(cells)-1]
		}
		if len(cells) == 0 {
			continue
		}
		if r.header != nil && len(cells) > len(r.header) {
			return nil, true, errWide
		}
		for i, match := range r.Matches {
			if r.wanted[i] = ""; match.Position != Missing && match.Position < len(cells) {
				r.wanted[i] = cells[match.Position]
			}
		}
		return r.wanted, true, nil
	}
}

// continued reads a row whose quoted cell goes on over further lines. If no well-formed row comes of
// them, it returns nil and leaves those lines to be read as rows of their own.
func (r *Reader) continued(line string) []string {
	for more := range maxRowLines - 1 {
		next, ok := r.lines.peek(more)
		if !ok {
			break
		}
		if line += "\n" + next; strings.Count(line, `"`)%2 == 1 {
			continue
		}
		cells, err := r.unquote(line, false)
		if err != nil {
			break
		}
		for range more + 1 {
			r.lines.next()
		}
		return trimmed(cells)
	}
	return nil
}

type splitter struct {
	separator string
	cells     []string
	buffer    *bufio.Reader
}

// Split returns the trimmed cells of one line, or nil if its quotes are broken.
func Split(line, separator string) []string {
	cells, _ := (&splitter{separator: separator}).split(line)
	return cells
}

func (s *splitter) split(line string) ([]string, error) {
	switch {
	case strings.Contains(line, `"`) && len(s.separator) == 1:
		cells, err := s.unquote(line, false)
		if err != nil && (errors.Is(err, csv.ErrBareQuote) || strings.Count(line, `"`)%2 == 0) {
			cells, err = s.unquote(line, true)
		}
		if err != nil {
			return nil, err
		}
		s.cells = cells
	case s.separator == " ":
		s.cells = slices.AppendSeq(s.cells[:0], strings.FieldsSeq(line))
	default:
		s.cells = slices.AppendSeq(s.cells[:0], strings.SplitSeq(line, s.separator))
	}
	return trimmed(s.cells), nil
}

func trimmed(cells []string) []string {
	for i, cell := range cells {
		cells[i] = strings.TrimSpace(cell)
	}
	return cells
}

func (s *splitter) unquote(line string, lazy bool) ([]string, error) {
	if s.buffer == nil {
		s.buffer = bufio.NewReader(nil)
	}
	s.buffer.Reset(strings.NewReader(strings.TrimRight(line, " ")))
	reader := csv.NewReader(s.buffer)
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = rune(s.separator[0]), lazy, s.separator != "\t"
	return reader.Read()
}

// Name returns a cell as the name of something, so that spellings which look alike are equal.
func Name(cell string) string {
	if strings.IndexFunc(cell, func(r rune) bool { return r >= utf8.RuneSelf }) < 0 {
		return cell
	}
	return strings.ReplaceAll(norm.NFC.String(cell), "\u00a0", " ")
}

// Quote returns the start of a user's text, safe to show in a message.
func Quote(text string) string {
	const most = 80
	if len(text) > most {
		return fmt.Sprintf("%q...", strings.ToValidUTF8(text[:most], ""))
	}
	return fmt.Sprintf("%q", text)
}
