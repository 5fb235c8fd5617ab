package knapsack

import (
	"cmp"
	"math"
	"slices"
)

// maxWork bounds the states that one search looks at, and with that its time and memory.
const maxWork = 2_000_000

// piece is an item with one option, in a knapsack of one row.
type piece struct {
	size         int64
	value        float64
	item, option int32
	taken        bool
}

func (p piece) density() float64 { return p.value / float64(p.size) }

// state is the greedy choice with some pieces flipped.
type state struct {
	room  int64 // negative when overfull
	value float64
	flips int32 // the last of them, or None
}

type flip struct{ piece, previous int32 }

// search looks for pieces that fit the limit and are worth more than toBeat. If it finds some, it
// marks them as taken and returns true. It sorts the pieces.
//
// The optimum differs from the greedy choice only near the first piece that does not fit, so this is
// dynamic programming over a core that grows outwards from there, as in Pisinger's minimal algorithm.
// It is exact unless it runs out of work.
func search(pieces []piece, limit int64, toBeat, tolerance float64) bool {
	byDensity := func(a, b piece) int { return cmp.Compare(b.density(), a.density()) }
	if !slices.IsSortedFunc(pieces, byDensity) {
		slices.SortStableFunc(pieces, byDensity)
	}
	greedy, split := state{room: limit, flips: None}, 0
	for ; split < len(pieces) && pieces[split].size <= greedy.room; split++ {
		greedy.room -= pieces[split].size
		greedy.value += pieces[split].value
	}

	c := core{pieces: pieces, limit: limit, low: split, high: split, tolerance: tolerance, best: state{value: toBeat}}
	c.keep(greedy, None)
	for work := 0; len(c.states) > 0 && work < maxWork && (c.low > 0 || c.high < len(pieces)); work += len(c.states) {
		if c.high < len(pieces) && (c.low == 0 || c.high-split <= split-c.low) {
			c.high++
			c.branch(c.high-1, 1)
		} else {
			c.low--
			c.branch(c.low, -1)
		}
	}
	if c.best.value <= toBeat {
		return false
	}
	for i := range split {
		pieces[i].taken = true
	}
	for at := c.best.flips; at != None; at = c.flips[at].previous {
		flipped := &pieces[c.flips[at].piece]
		flipped.taken = !flipped.taken
	}
	return true
}

// core holds the choices among pieces[low:high] that could still lead to a better one.
type core struct {
	pieces    []piece
	limit     int64
	low, high int
	tolerance float64
	// states has falling room and rising value: any other state is dominated.
	states, spare []state
	flips         []flip
	best          state
}

// branch merges the states with the same states after adding (sign 1) or removing (-1) a piece.
func (c *core) branch(index int, sign int64) {
	size, value := sign*c.pieces[index].size, float64(sign)*c.pieces[index].value
	old := c.states
	c.states, c.spare = c.spare[:0], old
	top := math.Inf(-1)
	for plain, flipped := 0, 0; plain < len(old) || flipped < len(old); {
		var next state
		changed := int32(None)
		if flipped == len(old) || plain < len(old) && old[plain].room >= old[flipped].room-size {
			next = old[plain]
			plain++
		} else {
			next, changed = state{old[flipped].room - size, old[flipped].value + value, old[flipped].flips}, int32(index)
			flipped++
		}
		if next.value > top {
			top = next.value
			c.keep(next, changed)
		}
	}
}

// keep notes a state if it is the best so far, and carries it on if the pieces outside the core
// could make it so.
func (c *core) keep(s state, changed int32) {
	hope := s.value
	switch {
	case s.room >= 0 && c.high < len(c.pieces):
		hope += float64(s.room) * c.pieces[c.high].density()
	case s.room < 0 && (c.low == 0 || s.room < -c.limit):
		return
	case s.room < 0:
		hope += float64(s.room) * c.pieces[c.low-1].density()
	}
	record := s.room >= 0 && s.value > c.best.value
	promising := hope > c.best.value*(1+c.tolerance)
	if changed != None && (record || promising) {
		c.flips = append(c.flips, flip{changed, s.flips})
		s.flips = int32(len(c.flips) - 1)
	}
	if record {
		c.best = s
	}
	if promising {
		c.states = append(c.states, s)
	}
}
