// Package experiments reruns the studies of the papers that Edgepact builds on, with its own planner.
package experiments

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/edgepact/edgepact/internal/simulator/results"
)

// maxRuns bounds the time that the command can take.
const maxRuns = 1000

// Options says how often to repeat each point, and with what seed.
type Options struct {
	Runs int
	Seed uint64
	// Progress, if not nil, is called as each sweep starts.
	Progress func(sweep string)
}

// Outcome has every sweep.
type Outcome struct {
	Runs   int     `json:"runs"`
	Seed   uint64  `json:"seed"`
	Sweeps []Sweep `json:"sweeps"`
}

// Sweep is one study, in which one setting varies.
type Sweep struct {
	Name   string  `json:"name"`
	Varies string  `json:"varies"`
	Points []Point `json:"points"`
}

// Point is the mean of the runs for one setting, policy and metric.
type Point struct {
	X      float64 `json:"x"`
	Policy string  `json:"policy"`
	Metric string  `json:"metric"`
	Value  float64 `json:"value"`
}

// study is a sweep before it is run. A trial returns the same policies and metrics in every run.
type study struct {
	name, varies string
	xs           []float64
	trial        func(x float64, random *rand.Rand) ([]Point, error)
	// long studies are of many slots already, and run once.
	long bool
}

// Run runs every sweep.
func Run(ctx context.Context, options Options) (*Outcome, error) {
	if options.Runs < 1 || options.Runs > maxRuns {
		return nil, fmt.Errorf("the runs must be from 1 to %d, not %d", maxRuns, options.Runs)
	}
	outcome := &Outcome{Runs: options.Runs, Seed: options.Seed}
	for _, s := range append(append(nudpcStudies(), operatorStudies()...), forecastStudy()) {
		if options.Progress != nil {
			options.Progress(s.name)
		}
		sweep, err := s.run(ctx, options)
		if err != nil {
			return nil, fmt.Errorf("sweep %s: %w", s.name, err)
		}
		outcome.Sweeps = append(outcome.Sweeps, sweep)
	}
	return outcome, nil
}

func (s study) run(ctx context.Context, options Options) (Sweep, error) {
	if s.long {
		options.Runs = 1
	}
	sweep := Sweep{Name: s.name, Varies: s.varies}
	for _, x := range s.xs {
		first := len(sweep.Points)
		for run := range options.Runs {
			if err := ctx.Err(); err != nil {
				return sweep, err
			}
			// Every setting gets the same draws, so that a curve shows the setting and not the luck.
			points, err := s.trial(x, rand.New(rand.NewPCG(options.Seed, uint64(run))))
			if err != nil {
				return sweep, err
			}
			for i, point := range points {
				if run == 0 {
					sweep.Points = append(sweep.Points, Point{x, point.Policy, point.Metric, 0})
				}
				sweep.Points[first+i].Value += point.Value / float64(options.Runs)
			}
		}
	}
	return sweep, nil
}

// Figure is one metric of one sweep, with a name that suits a file.
type Figure struct {
	Name  string
	Chart results.Chart
}

// Figures draws every metric of every sweep.
func (o *Outcome) Figures() []Figure {
	var figures []Figure
	for _, sweep := range o.Sweeps {
		at := map[string]int{}
		for _, p := range sweep.Points {
			if _, drawn := at[p.Metric]; !drawn {
				at[p.Metric] = len(figures)
				title := sweep.Name + ": " + strings.ReplaceAll(p.Metric, "_", " ")
				figures = append(figures, Figure{sweep.Name + "-" + p.Metric, results.Chart{Title: title, XLabel: sweep.Varies}})
			}
			figures[at[p.Metric]].Chart.Add(p.Policy, p.X, p.Value)
		}
	}
	return figures
}

// Page returns the outcome for people to read.
func (o *Outcome) Page() results.Page {
	page := results.Page{
		Title: "Edgepact experiments",
		Notes: []string{fmt.Sprintf("means of %d runs with seed %d", o.Runs, o.Seed)},
		Table: results.Table{Columns: []string{"sweep", "metric", "x", "policy", "value"}},
	}
	for _, sweep := range o.Sweeps {
		for _, p := range sweep.Points {
			page.Table.Rows = append(page.Table.Rows, []any{sweep.Name, p.Metric, fmt.Sprint(p.X), p.Policy, p.Value})
		}
	}
	for _, figure := range o.Figures() {
		page.Charts = append(page.Charts, figure.Chart)
	}
	return page
}

// multiples returns step, 2·step and so on, without the noise of adding fractions.
func multiples(step float64, n int) []float64 {
	xs := make([]float64, n)
	for i := range xs {
		xs[i] = math.Round(float64(i+1)*step*1e6) / 1e6
	}
	return xs
}

// zipf returns the share of the requests that each rank gets.
func zipf(n int, skew float64) []float64 {
	shares := make([]float64, n)
	for rank := range shares {
		shares[rank] = math.Pow(float64(rank+1), -skew)
	}
	floats.Scale(1/floats.Sum(shares), shares)
	return shares
}
