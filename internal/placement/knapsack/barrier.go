package knapsack

import (
	"math"

	"gonum.org/v1/gonum/mat"
)

const (
	maxNewtonSteps = 200
	// precision is the relative duality gap at which the method stops.
	precision = 1e-11
	// damping keeps a step short of the boundary.
	damping = 0.995
)

// variable is a primal value with its dual slack. The central path is where x·z is the same for all.
type variable struct {
	x, z   float64
	dx, dz float64
	// push is the change in x that would centre the variable if z stood still.
	push float64
}

// barrier follows the central path of the logarithmic barrier with primal-dual Newton steps and
// Mehrotra's corrector. Each item's options, with one more for leaving it out, sum to one. That makes
// the Hessian block diagonal plus a term of rank len(rows), so a step eliminates item by item and
// factors only a matrix of the rows: its cost is linear in the items.
type barrier struct {
	problem *Problem
	blocks  []block
	// columns holds every block's options and then one slack for each row, whose z is the row's price.
	columns []variable
	options []int32 // of each block's columns; None for leaving the item out
	slacks  []variable
	// Values are divided by scale and each row by its limit, so that the numbers are near one.
	scale    float64
	perByte  []float64
	residual []float64
	normal   *mat.SymDense
	factor   mat.Cholesky
}

type block struct {
	size     float64
	from, to int32
}

func newBarrier(p *Problem, working []bool) *barrier {
	rows := len(p.limits)
	b := &barrier{problem: p, perByte: make([]float64, rows), residual: make([]float64, rows)}
	for row, limit := range p.limits {
		b.perByte[row] = 1 / float64(max(limit, 1))
	}
	var items, options int
	for item, in := range working {
		if in {
			items, options = items+1, options+int(p.first[item+1]-p.first[item])
		}
	}
	b.blocks, b.options = make([]block, 0, items), make([]int32, 0, options+items)
	for item, in := range working {
		if !in {
			continue
		}
		from := int32(len(b.options))
		for option := p.first[item]; option < p.first[item+1]; option++ {
			b.options = append(b.options, option)
			b.scale = max(b.scale, p.values[option])
		}
		b.options = append(b.options, None)
		b.blocks = append(b.blocks, block{float64(p.sizes[item]), from, int32(len(b.options))})
	}
	b.columns = make([]variable, len(b.options)+rows)
	b.slacks = b.columns[len(b.options):]
	return b
}

func (b *barrier) rowsOf(column int32) []int32 {
	if b.options[column] == None {
		return nil
	}
	return b.problem.rowsOf(b.options[column])
}

func (b *barrier) value(column int32) float64 {
	if b.options[column] == None {
		return 0
	}
	return b.problem.values[b.options[column]] / b.scale
}

func (b *barrier) solve() relaxation {
	relaxed := relaxation{shares: make([]float64, len(b.problem.values)), prices: make([]float64, len(b.slacks))}
	if len(b.blocks) == 0 {
		return relaxed
	}
	b.normal = mat.NewSymDense(len(b.slacks), nil)
	b.begin()
	for range maxNewtonSteps {
		if !b.step() {
			break
		}
	}
	for column, option := range b.options {
		if option != None {
			relaxed.shares[option] = b.columns[column].x
		}
	}
	for row, slack := range b.slacks {
		relaxed.prices[row] = slack.z * b.perByte[row] * b.scale
	}
	return relaxed
}

// begin picks a point that is dual feasible and splits each item evenly. It may overfill the rows,
// which the steps then mend.
func (b *barrier) begin() {
	var total float64
	for column := range b.options {
		total += b.value(int32(column))
	}
	margin := total / float64(len(b.options))
	price := total / float64(len(b.slacks))
	for row := range b.slacks {
		b.slacks[row] = variable{x: 1, z: price}
	}
	for _, item := range b.blocks {
		var best float64
		for c := item.from; c < item.to; c++ {
			gain := b.value(c)
			for _, row := range b.rowsOf(c) {
				gain -= price * item.size * b.perByte[row]
			}
			b.columns[c] = variable{x: 1 / float64(item.to-item.from), z: -gain}
			best = max(best, gain)
		}
		for c := item.from; c < item.to; c++ {
			b.columns[c].z += 2*best + margin
		}
	}
}

// step makes one predictor-corrector step, and reports whether another is of use.
func (b *barrier) step() bool {
	value, overfill := b.assemble()
	gap := b.gapAfter(0, 0)
	if gap <= precision*value && overfill <= precision || !b.factor.Factorize(b.normal) {
		return false
	}
	for i := range b.columns {
		b.columns[i].push = -b.columns[i].x
	}
	if !b.direction() {
		return false
	}
	shrink := b.gapAfter(b.reach()) / gap
	target := shrink * shrink * shrink * gap / float64(len(b.columns))
	for i := range b.columns {
		v := &b.columns[i]
		v.push = (target-v.dx*v.dz)/v.z - v.x
	}
	if !b.direction() {
		return false
	}
	primal, dual := b.reach()
	for i := range b.columns {
		v := &b.columns[i]
		v.x += damping * primal * v.dx
		v.z += damping * dual * v.dz
	}
	return true
}

// assemble builds the matrix of the rows and what each row is short of its limit.
func (b *barrier) assemble() (value, overfill float64) {
	normal := b.normal.RawSymmetric()
	clear(normal.Data)
	clear(b.residual)
	for _, item := range b.blocks {
		var total float64
		for _, v := range b.columns[item.from:item.to] {
			total += v.x / v.z
		}
		for c := item.from; c < item.to-1; c++ {
			v := b.columns[c]
			value += v.x * b.value(c)
			rows := b.rowsOf(c)
			weight := item.size * item.size * v.x / v.z / total
			// The other weights are added up, not taken from the total, where they would vanish.
			var others float64
			for d := item.from; d < item.to; d++ {
				if d != c {
					other := b.columns[d].x / b.columns[d].z
					others += other
					addOuter(normal.Data, normal.Stride, rows, b.rowsOf(d), -weight*other)
				}
			}
			addOuter(normal.Data, normal.Stride, rows, rows, weight*others)
			for _, row := range rows {
				b.residual[row] += v.x * item.size
			}
		}
	}
	for row, slack := range b.slacks {
		for other := range b.slacks {
			normal.Data[row*normal.Stride+other] *= b.perByte[row] * b.perByte[other]
		}
		normal.Data[row*normal.Stride+row] += slack.x / slack.z
		b.residual[row] = 1 - slack.x - b.residual[row]*b.perByte[row]
		overfill = max(overfill, math.Abs(b.residual[row]))
	}
	return value, overfill
}

func addOuter(matrix []float64, stride int, rows, columns []int32, weight float64) {
	for _, row := range rows {
		for _, column := range columns {
			matrix[int(row)*stride+int(column)] += weight
		}
	}
}

// direction solves the Newton system for the current pushes.
func (b *barrier) direction() bool {
	pressure := make([]float64, len(b.slacks))
	change := make([]float64, len(b.slacks))
	for _, item := range b.blocks {
		b.move(item, change)
		for c := item.from; c < item.to-1; c++ {
			for _, row := range b.rowsOf(c) {
				pressure[row] += b.columns[c].dx * item.size
			}
		}
	}
	for row, slack := range b.slacks {
		pressure[row] = pressure[row]*b.perByte[row] + slack.push - b.residual[row]
	}
	// The error is a warning of a large condition number, which is normal near the optimum.
	_ = b.factor.SolveVecTo(mat.NewVecDense(len(change), change), mat.NewVecDense(len(pressure), pressure))
	for row := range b.slacks {
		if math.IsNaN(change[row]) || math.IsInf(change[row], 0) {
			return false
		}
		slack := &b.slacks[row]
		slack.dz = change[row]
		slack.dx = slack.push - slack.x/slack.z*slack.dz
		change[row] *= b.perByte[row]
	}
	for _, item := range b.blocks {
		b.move(item, change)
	}
	return true
}

// move sets one item's direction from the change in each row's price per byte.
func (b *barrier) move(item block, change []float64) {
	columns := b.columns[item.from:item.to]
	var total, shift, heaviest float64
	pivot := 0
	for i := range columns {
		v := &columns[i]
		v.dz = 0
		for _, row := range b.rowsOf(item.from + int32(i)) {
			v.dz += change[row] * item.size
		}
		weight := v.x / v.z
		total += weight
		shift += v.push - weight*v.dz
		if weight > heaviest {
			heaviest, pivot = weight, i
		}
	}
	shift /= total
	// The heaviest column would magnify rounding errors, so it takes what keeps the sum at one.
	var moved float64
	for i := range columns {
		v := &columns[i]
		v.dz += shift
		if i != pivot {
			v.dx = v.push - v.x/v.z*v.dz
			moved += v.dx
		}
	}
	v := &columns[pivot]
	v.dx = -moved
	v.dz = (v.push - v.dx) / heaviest
}

// reach returns the longest steps, up to one, that keep every variable from going negative.
func (b *barrier) reach() (primal, dual float64) {
	primal, dual = 1, 1
	for i := range b.columns {
		v := &b.columns[i]
		if v.x+primal*v.dx < 0 {
			primal = -v.x / v.dx
		}
		if v.z+dual*v.dz < 0 {
			dual = -v.z / v.dz
		}
	}
	return primal, dual
}

func (b *barrier) gapAfter(primal, dual float64) float64 {
	var gap float64
	for i := range b.columns {
		v := &b.columns[i]
		gap += (v.x + primal*v.dx) * (v.z + dual*v.dz)
	}
	return gap
}
