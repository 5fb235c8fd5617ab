package results

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
)

// The plot's box within the picture.
const plotLeft, plotRight, plotTop, plotBottom = 56, 350, 36, 236

// colours are Okabe and Ito's, which people with any common colour blindness tell apart. The dashes
// keep lines visible where they coincide.
var (
	colours = []string{"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#999999"}
	dashes  = []string{"none", "7 4", "2 4", "10 3 2 3"}
)

// Chart is a line chart.
type Chart struct {
	Title, XLabel string
	series        []series
}

type series struct {
	name   string
	xs, ys []float64
}

// Add puts a point at the end of the named line.
func (c *Chart) Add(name string, x, y float64) {
	at := slices.IndexFunc(c.series, func(s series) bool { return s.name == name })
	if at < 0 {
		at, c.series = len(c.series), append(c.series, series{name: name})
	}
	s := &c.series[at]
	s.xs, s.ys = append(s.xs, x), append(s.ys, y)
}

// SVG writes the chart as a picture of its own.
func (c Chart) SVG(w io.Writer) error { return templates.ExecuteTemplate(w, "chart", c.layout()) }

// drawing is a chart in the picture's coordinates.
type drawing struct {
	Title, XLabel            string
	Left, Right, Top, Bottom int
	XTicks, YTicks           []tick
	Lines                    []stroke
}

type tick struct {
	At    float64
	Label string
}

type stroke struct {
	Name, Colour, Dash, Points string
	LegendY                    int
}

func (c Chart) layout() drawing {
	var xs, ys []float64
	for _, s := range c.series {
		xs, ys = append(xs, s.xs...), append(ys, s.ys...)
	}
	x, y := newAxis(xs, plotLeft, plotRight), newAxis(ys, plotBottom, plotTop)
	d := drawing{c.Title, c.XLabel, plotLeft, plotRight, plotTop, plotBottom, x.ticks(), y.ticks(), nil}
	for i, s := range c.series {
		var points strings.Builder
		for j := range s.xs {
			fmt.Fprintf(&points, "%g,%g ", x.place(s.xs[j]), y.place(s.ys[j]))
		}
		d.Lines = append(d.Lines, stroke{s.name, colours[i%len(colours)], dashes[i%len(dashes)], points.String(), plotTop + 8 + 18*i})
	}
	return d
}

// axis spans whole steps of 1, 2 or 5 times a power of ten.
type axis struct{ low, step, steps, from, to float64 }

func newAxis(values []float64, from, to float64) axis {
	low, high := 0.0, 1.0
	if len(values) > 0 {
		low, high = slices.Min(values), slices.Max(values)
	}
	if high-low <= 1e-9*math.Abs(high) {
		low, high = min(low, 0), max(high, 0)+1
	}
	step := math.Pow(10, math.Floor(math.Log10((high-low)/6)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > 6 {
			step *= factor
		}
	}
	first := math.Floor(low/step + 1e-9)
	return axis{first * step, step, math.Ceil(high/step-1e-9) - first, from, to}
}

func (a axis) place(value float64) float64 {
	return math.Round(10*(a.from+(value-a.low)/(a.step*a.steps)*(a.to-a.from))) / 10
}

func (a axis) ticks() []tick {
	var ticks []tick
	for i := range int(a.steps) + 1 {
		value := (math.Round(a.low/a.step) + float64(i)) * a.step
		scale, suffix := 1.0, ""
		for power, name := range []string{"k", "M", "G", "T"} {
			if unit := math.Pow(1000, float64(power+1)); a.step >= unit && value != 0 {
				scale, suffix = unit, name
			}
		}
		ticks = append(ticks, tick{a.place(value), strconv.FormatFloat(value/scale, 'g', 6, 64) + suffix})
	}
	return ticks
}
