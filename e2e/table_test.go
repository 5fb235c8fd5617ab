package e2e

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// table is a benchmark's result, printed as docs/performance.md has it.
type table struct{ strings.Builder }

func newTable(title string, columns ...string) *table {
	t := &table{}
	fmt.Fprintf(t, "\n## %s\n\n", title)
	t.row(columns...)
	t.row(slices.Repeat([]string{"---"}, len(columns))...)
	return t
}

func (t *table) row(cells ...string) { fmt.Fprintf(t, "| %s |\n", strings.Join(cells, " | ")) }

func (t *table) print() { fmt.Println(t.String()) }

// grouped writes a number rounded, with commas between the thousands.
func grouped[N uint64 | int | float64](n N) string {
	digits := strconv.FormatFloat(float64(n), 'f', 0, 64)
	for at := len(digits) - 3; at > 0; at -= 3 {
		digits = digits[:at] + "," + digits[at:]
	}
	return digits
}

func percent(part float64) string { return fmt.Sprintf("%.2f%%", 100*part) }

func ratio(a, b float64) string { return fmt.Sprintf("%.2f", a/b) }

func quantile(samples []float64, q float64) float64 {
	return slices.Sorted(slices.Values(samples))[int(q*float64(len(samples)))]
}

func median(samples []float64) float64 { return quantile(samples, 0.5) }
