// Package knapsack chooses, for each item, at most one of its options so that the value is greatest
// and no row's limit is passed. A row is anything counted in bytes: a disk, or what a budget pays for.
//
// It relaxes the choice to a linear program, solves that by an interior-point method, rounds the
// result and repairs it. It does no I/O and is deterministic.
package knapsack

import (
	"cmp"
	"slices"
)

// None is the choice for an item that is left out.
const None = -1

// Problem is a set of rows and items. Build one with New, AddItem and AddOption.
type Problem struct {
	limits []int64
	// Item i has options first[i] to first[i+1], and option o has rows[start[o]:start[o+1]]. Flat
	// slices keep a million items cheap for the garbage collector.
	sizes  []int64
	first  []int32
	values []float64
	labels []int32
	start  []int32
	rows   []int32
}

// New returns a problem with one row for each limit.
func New(limits ...int64) *Problem {
	return &Problem{limits: limits, first: []int32{0}, start: []int32{0}}
}

// Grow makes room for about that many more items, which spares a long list from being copied.
func (p *Problem) Grow(items int) {
	p.sizes, p.first = slices.Grow(p.sizes, items), slices.Grow(p.first, items)
	p.values, p.labels = slices.Grow(p.values, items), slices.Grow(p.labels, items)
	p.start, p.rows = slices.Grow(p.start, items), slices.Grow(p.rows, items)
}

// AddItem adds an item that has no options yet. Its size must not be negative.
func (p *Problem) AddItem(size int64) {
	p.sizes = append(p.sizes, size)
	p.first = append(p.first, int32(len(p.values)))
}

// AddOption gives the last item an option that takes the item's size from each of the distinct rows.
// The label is what Solution.Choices calls it. An option that is worth nothing, or could not fit even
// alone, is ignored.
func (p *Problem) AddOption(label int, value float64, rows ...int32) {
	item := len(p.sizes) - 1
	if !(value > 0) || slices.ContainsFunc(rows, func(r int32) bool { return p.sizes[item] > p.limits[r] }) {
		return
	}
	p.values = append(p.values, value)
	p.labels = append(p.labels, int32(label))
	p.rows = append(p.rows, rows...)
	p.start = append(p.start, int32(len(p.rows)))
	p.first[item+1]++
}

func (p *Problem) rowsOf(option int32) []int32 { return p.rows[p.start[option]:p.start[option+1]] }

// Solution is a choice that fits every row.
type Solution struct {
	// Choices has, for each item, the label of its option or None.
	Choices []int
	Value   float64
	// Bound is the optimum of the relaxation. No choice is worth more.
	Bound float64
}

// Solve returns the best choice it finds. It stops improving a row once no more than the fraction
// tolerance is left to gain, or after a fixed amount of work.
func (p *Problem) Solve(tolerance float64) Solution {
	ranked := p.rank()
	relaxed := p.relax(ranked)
	packing := p.round(ranked, relaxed)
	for row := range p.limits {
		packing.exchange(int32(row), tolerance)
	}
	packing.fill()

	solution := Solution{Choices: make([]int, len(p.sizes))}
	for item, option := range packing.chosen {
		solution.Choices[item] = None
		if option != None {
			solution.Choices[item] = int(p.labels[option])
			solution.Value += p.values[option]
		}
	}
	// The two sums add in different orders, so they can cross in the last digit.
	solution.Bound = max(relaxed.bound, solution.Value)
	return solution
}

// Relax returns the share of each item that the linear program takes, and that program's optimum.
func (p *Problem) Relax() (shares []float64, bound float64) {
	relaxed := p.relax(p.rank())
	shares = make([]float64, len(p.sizes))
	for item := range shares {
		shares[item] = p.share(int32(item), relaxed)
	}
	return shares, relaxed.bound
}

func (p *Problem) share(item int32, relaxed relaxation) float64 {
	var share float64
	for _, x := range relaxed.shares[p.first[item]:p.first[item+1]] {
		share += x
	}
	return share
}

// rank returns the items that have an option, the most valuable per byte first.
func (p *Problem) rank() []int32 {
	type scored struct {
		density float64
		item    int32
	}
	items := make([]scored, 0, len(p.sizes))
	for item, size := range p.sizes {
		if values := p.values[p.first[item]:p.first[item+1]]; len(values) > 0 {
			items = append(items, scored{slices.Max(values) / float64(size), int32(item)})
		}
	}
	slices.SortFunc(items, func(a, b scored) int {
		if a.density == b.density {
			return cmp.Compare(a.item, b.item)
		}
		return cmp.Compare(b.density, a.density)
	})
	ranked := make([]int32, len(items))
	for i, item := range items {
		ranked[i] = item.item
	}
	return ranked
}
