// Package results writes results as a text table, CSV, SVG charts and a self-contained HTML page.
// Whatever text it is given stays text in each of them.
package results

import (
	_ "embed"
	"encoding/csv"
	"fmt"
	"html/template"
	"io"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/edgepact/edgepact/internal/system/units"
)

// Page is a result.
type Page struct {
	Title  string
	Notes  []string
	Table  Table
	Charts []Chart
}

// Table has cells that are a string, a float64 or Bytes.
type Table struct {
	Columns []string
	Rows    [][]any
}

// Bytes is a cell that people see with a unit.
type Bytes float64

// show writes a cell for people. Text with control characters is quoted, so it cannot steer a terminal.
func show(cell any) string {
	switch value := cell.(type) {
	case float64:
		if size := math.Abs(value); size >= 1e15 || size > 0 && size < 1e-3 {
			return strconv.FormatFloat(value, 'g', 3, 64)
		}
		return strconv.FormatFloat(value, 'f', 3, 64)
	case Bytes:
		return units.Size(min(value, 9e18)).Rounded()
	}
	text := fmt.Sprint(cell)
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

func heading(column string) string { return strings.ReplaceAll(column, "_", " ") }

// Text writes the notes and the table for a terminal.
func (p Page) Text(w io.Writer) error {
	var text strings.Builder
	for _, note := range p.Notes {
		text.WriteString(show(note) + "\n")
	}
	text.WriteString("\n" + heading(strings.Join(p.Table.Columns, "\t")) + "\n")
	for _, row := range p.Table.Rows {
		cells := make([]string, len(row))
		for i, cell := range row {
			cells[i] = show(cell)
		}
		text.WriteString(strings.Join(cells, "\t") + "\n")
	}
	aligned := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	if _, err := io.WriteString(aligned, text.String()); err != nil {
		return err
	}
	return aligned.Flush()
}

// CSV writes the table with its numbers in full.
func (p Page) CSV(w io.Writer) error {
	records := [][]string{p.Table.Columns}
	for _, row := range p.Table.Rows {
		record := make([]string, len(row))
		for i, cell := range row {
			record[i] = exact(cell)
		}
		records = append(records, record)
	}
	return csv.NewWriter(w).WriteAll(records)
}

func exact(cell any) string {
	switch value := cell.(type) {
	case float64:
		return strconv.FormatFloat(value, 'g', -1, 64)
	case Bytes:
		return strconv.FormatFloat(float64(value), 'f', 0, 64)
	}
	// A spreadsheet would run text that starts like a formula.
	text := fmt.Sprint(cell)
	if strings.IndexAny(strings.TrimLeft(text, " "), "=+-@\t\r\n") == 0 {
		return "'" + text
	}
	return text
}

//go:embed templates.html
var templateText string

var templates = template.Must(template.New("").Funcs(template.FuncMap{"show": show, "heading": heading, "layout": Chart.layout}).Parse(templateText))

// HTML writes one page that has no script and needs no other file.
func (p Page) HTML(w io.Writer) error { return templates.ExecuteTemplate(w, "page", p) }
