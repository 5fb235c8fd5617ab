package itemlist

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/edgepact/edgepact/internal/placement/knapsack"
	"github.com/edgepact/edgepact/internal/simulator/results"
	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/system/units"
)

// chartPoints bounds the size of the chart, whatever the size of the plan.
const chartPoints = 200

// Plan is the choice that was found.
type Plan struct {
	// Chosen is in the order of the file.
	Chosen []string `json:"chosen"`
	Value  float64  `json:"value"`
	// Bound is what could be reached if the items that fit could be held in part.
	Bound    float64 `json:"bound"`
	Bytes    int64   `json:"bytes"`
	Capacity int64   `json:"capacity"`
	Items    int     `json:"items"`
	// SkippedLines is the total of Skipped.
	SkippedLines int          `json:"skipped_lines"`
	Skipped      []table.Skip `json:"skipped"`
	chosen       []item
}

// Solve chooses the items of most value that fit the capacity.
func (l *List) Solve(capacity units.Size) (*Plan, error) {
	if capacity > units.PB {
		return nil, fmt.Errorf("the capacity is at most %s", units.PB)
	}
	problem := knapsack.New(int64(capacity))
	for _, item := range l.items {
		problem.AddItem(item.size)
		problem.AddOption(0, item.value, 0)
	}
	solution := problem.Solve(0)
	plan := &Plan{
		Chosen: []string{}, Value: solution.Value, Bound: solution.Bound,
		Capacity: int64(capacity), Items: len(l.items), Skipped: append([]table.Skip{}, l.skipped...),
	}
	for _, skip := range l.skipped {
		plan.SkippedLines += skip.Lines
	}
	for i, choice := range solution.Choices {
		if item := l.items[i]; choice != knapsack.None {
			plan.Chosen, plan.chosen = append(plan.Chosen, item.name), append(plan.chosen, item)
			plan.Bytes += item.size
		}
	}
	return plan, nil
}

// Page returns the plan for people to read, with the most valuable items per byte first.
func (p *Plan) Page() results.Page {
	page := results.Page{
		Title: "Edgepact plan",
		Notes: []string{
			fmt.Sprintf("chose %d of %d items, %s of %s", len(p.Chosen), p.Items, units.Size(p.Bytes).Rounded(), units.Size(p.Capacity).Rounded()),
			fmt.Sprintf("value %.8g; no choice is worth more than %.8g", p.Value, p.Bound),
		},
		Table: results.Table{Columns: []string{"content", "size", "value"}},
	}
	for _, skip := range p.Skipped {
		page.Notes = append(page.Notes, skip.String())
	}
	items := slices.Clone(p.chosen)
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(b.value/float64(b.size), a.value/float64(a.size)) })
	chart := results.Chart{Title: "Value as the store fills", XLabel: "bytes"}
	chart.Add("chosen", 0, 0)
	var bytes, value float64
	for i, item := range items {
		page.Table.Rows = append(page.Table.Rows, []any{item.name, results.Bytes(item.size), item.value})
		if bytes, value = bytes+float64(item.size), value+item.value; (len(items)-1-i)%(len(items)/chartPoints+1) == 0 {
			chart.Add("chosen", bytes, value)
		}
	}
	chart.Add("bound", 0, p.Bound)
	chart.Add("bound", float64(p.Capacity), p.Bound)
	page.Charts = []results.Chart{chart}
	return page
}
