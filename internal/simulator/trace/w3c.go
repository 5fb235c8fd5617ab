package trace

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

const fieldsDirective, dateDirective = "#Fields:", "#Date:"

var (
	errNoDirective = errors.New("before any " + fieldsDirective + " line")
	errMoreFields  = errors.New("more fields than " + fieldsDirective + " names")
)

func isFieldsDirective(line string) bool { return strings.HasPrefix(line, fieldsDirective) }

// w3c reads the extended log format, of CloudFront and IIS among others. Its fields may change within a file.
type w3c struct {
	lines   *source
	options Options
	names   []string
	matches []table.Match
	// date is for a log whose lines have only a time of day.
	date   string
	fields []field
}

func w3cLog(lines *source, o Options) (format, error) {
	w := &w3c{lines: lines, options: o}
	at := slices.IndexFunc(lines.head, isFieldsDirective)
	var rows [][]string
	for _, line := range lines.head[at+1:] {
		if isFieldsDirective(line) {
			break
		}
		if !strings.HasPrefix(line, "#") {
			var row []string
			for _, f := range w.split(line) {
				row = append(row, f.text)
			}
			rows = append(rows, row)
		}
	}
	if err := w.define(lines.head[at], rows); err != nil {
		return format{}, err
	}
	f := named("W3C log", w.matches)
	started := false
	f.next = func() (record, bool, error) {
		for {
			line, ok := lines.Next()
			switch {
			case !ok:
				return record{}, false, nil
			case isFieldsDirective(line):
				if started = true; !slices.Equal(w.names, strings.Fields(line[len(fieldsDirective):])) {
					if err := w.redefine(line, f.hasSizes); err != nil {
						return record{}, false, fmt.Errorf("line %d: %w", lines.Number(), err)
					}
				}
			case strings.HasPrefix(line, dateDirective):
				w.date, _, _ = strings.Cut(strings.TrimSpace(line[len(dateDirective):]), " ")
			case strings.HasPrefix(line, "#"):
			case !started:
				return record{}, true, errNoDirective
			default:
				return w.read(line)
			}
		}
	}
	return f, nil
}

func (w *w3c) define(directive string, rows [][]string) (err error) {
	w.names = strings.Fields(directive[len(fieldsDirective):])
	w.matches, err = sampleOf(w.names, rows).locate(columns(w.options), w.options)
	return err
}

func (w *w3c) redefine(directive string, hadSizes bool) error {
	err := w.define(directive, nil)
	if err == nil && named("", w.matches).hasSizes != hadSizes {
		return errors.New("only some parts of the log have sizes: split it at this line, and give the parts as files")
	}
	return err
}

func (w *w3c) split(line string) []field {
	separator := ""
	if strings.Contains(strings.TrimSpace(line), "\t") {
		separator = "\t"
	}
	w.fields = splitFields(w.fields, strings.TrimSpace(line), separator)
	return w.fields
}

func (w *w3c) read(line string) (rec record, _ bool, _ error) {
	fields := w.split(line)
	if len(fields) > len(w.names) && !strings.Contains(line, "\t") {
		return rec, true, errMoreFields
	}
	rec[dateRole] = w.date
	for role, match := range w.matches {
		if match.Position != table.Missing && match.Position < len(fields) {
			rec[role] = strings.Trim(fields[match.Position].text, `"`)
		}
	}
	return rec, true, nil
}
