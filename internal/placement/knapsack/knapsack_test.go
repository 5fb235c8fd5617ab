package knapsack

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize/convex/lp"
)

type testItem struct {
	size  int64
	value float64
}

func plain(items []testItem, limit int64) *Problem {
	p := New(limit)
	for _, item := range items {
		p.AddItem(item.size)
		p.AddOption(0, item.value, 0)
	}
	return p
}

func sortedOptimum(items []testItem, limit int64) float64 {
	items = slices.DeleteFunc(slices.Clone(items), func(i testItem) bool { return i.size > limit || i.value <= 0 })
	slices.SortFunc(items, func(a, b testItem) int {
		return cmp.Compare(b.value/float64(b.size), a.value/float64(a.size))
	})
	var total float64
	for _, item := range items {
		if item.size > limit {
			return total + item.value*float64(limit)/float64(item.size)
		}
		total += item.value
		limit -= item.size
	}
	return total
}

// shapes are ways to draw the item of a given rank.
var shapes = map[string]func(r *rand.Rand, rank int) testItem{
	"paper": func(r *rand.Rand, rank int) testItem {
		size := 10e6 + r.Int64N(40e6)
		return testItem{size, math.Pow(float64(rank+1), -0.6) * float64(size)}
	},
	"hits": func(r *rand.Rand, rank int) testItem {
		return testItem{10e6 + r.Int64N(40e6), math.Pow(float64(rank+1), -0.6)}
	},
	"one density": func(r *rand.Rand, _ int) testItem {
		size := 10e6 + r.Int64N(40e6)
		return testItem{size, float64(size) * 1e-9}
	},
	"wild": func(r *rand.Rand, _ int) testItem {
		return testItem{int64(math.Exp(r.Float64()*25)) - 1, math.Exp(r.NormFloat64()*8) - 0.01}
	},
	"equal": func(*rand.Rand, int) testItem { return testItem{50e6, 1} },
}

func draw(shape string, r *rand.Rand, n int) []testItem {
	items := make([]testItem, n)
	for rank := range items {
		items[rank] = shapes[shape](r, rank)
	}
	r.Shuffle(n, func(i, j int) { items[i], items[j] = items[j], items[i] })
	return items
}

func TestInteriorPointEqualsSortedOptimum(t *testing.T) {
	for shape := range shapes {
		for seed := range uint64(60) {
			r := rand.New(rand.NewPCG(seed, 1))
			items := draw(shape, r, 1+r.IntN(1<<(seed%12)))
			limit := r.Int64N(int64(len(items)) * 40e6)
			shares, bound := plain(items, limit).Relax()
			var value, used float64
			for i, share := range shares {
				value += share * items[i].value
				used += share * float64(items[i].size)
			}
			want := sortedOptimum(items, limit)
			if math.Abs(bound-want) > 1e-8*want || math.Abs(value-want) > 1e-8*want || used > float64(limit)*(1+1e-8) {
				t.Errorf("%s, seed %d: value %v and bound %v in %v of %d bytes; want %v", shape, seed, value, bound, used, limit, want)
			}
		}
	}
}

func TestPaperSizedPlansAreWithinATenthOfAPercent(t *testing.T) {
	for _, shape := range []string{"paper", "hits", "one density"} {
		for seed := range uint64(30) {
			r := rand.New(rand.NewPCG(seed, 2))
			solution := plain(draw(shape, r, 1000), 5e9+r.Int64N(45e9)*int64(seed%2)).Solve(1e-4)
			if solution.Value < 0.999*solution.Bound {
				t.Errorf("%s, seed %d: value %v against the bound %v", shape, seed, solution.Value, solution.Bound)
			}
		}
	}
}

func TestOneRowIsSolvedExactly(t *testing.T) {
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 3))
		items := make([]testItem, r.IntN(40))
		best := make([]float64, r.IntN(300)+1)
		for i := range items {
			size := r.IntN(100)
			items[i] = testItem{int64(size), float64(size*int(seed%2) + r.IntN(30))}
			for room := len(best) - 1; room >= size; room-- {
				best[room] = max(best[room], best[room-size]+items[i].value)
			}
		}
		if got, want := plain(items, int64(len(best)-1)).Solve(0).Value, best[len(best)-1]; got != want {
			t.Errorf("seed %d: value %v, want %v", seed, got, want)
		}
	}
}

func TestSeveralRowsFitAndMatchTheSimplexMethod(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 4))
		limits := make([]int64, 1+r.IntN(4))
		for row := range limits {
			limits[row] = r.Int64N(200)
		}
		p := New(limits...)
		for range 1 + r.IntN(15) {
			p.AddItem(1 + r.Int64N(60))
			for range 1 + r.IntN(3) {
				var rows []int32
				for _, row := range r.Perm(len(limits))[:1+r.IntN(len(limits))] {
					rows = append(rows, int32(row))
				}
				p.AddOption(len(p.values), 1+r.Float64()*9, rows...)
			}
		}
		solution := p.Solve(0)
		room := slices.Clone(limits)
		for item, option := range solution.Choices {
			if option != None {
				for _, row := range p.rowsOf(int32(option)) {
					room[row] -= p.sizes[item]
				}
			}
		}
		if slices.Min(room) < 0 {
			t.Errorf("seed %d: the room left is %v", seed, room)
		}
		if want := simplex(t, p); math.Abs(solution.Bound-want) > 1e-6*want {
			t.Errorf("seed %d: bound %v, want %v", seed, solution.Bound, want)
		}
	}
}

func simplex(t *testing.T, p *Problem) float64 {
	rows, options := len(p.limits)+len(p.sizes), len(p.values)
	a, b, c := mat.NewDense(rows, options+rows, nil), make([]float64, rows), make([]float64, options+rows)
	var basis []int
	for row := range rows {
		a.Set(row, options+row, 1)
		basis = append(basis, options+row)
		if b[row] = 1; row < len(p.limits) {
			b[row] = float64(p.limits[row])
		}
	}
	for item, size := range p.sizes {
		for option := p.first[item]; option < p.first[item+1]; option++ {
			c[option] = -p.values[option]
			a.Set(len(p.limits)+item, int(option), 1)
			for _, row := range p.rowsOf(option) {
				a.Set(int(row), int(option), float64(size))
			}
		}
	}
	least, _, err := lp.Simplex(c, a, b, 1e-10, basis)
	if err != nil {
		t.Fatal(err)
	}
	return -least
}

func BenchmarkSolve(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			items := draw("hits", rand.New(rand.NewPCG(1, 5)), n)
			for b.Loop() {
				plain(items, int64(n)*10e6).Solve(0)
			}
		})
	}
}
