package knapsack

import (
	"cmp"
	"slices"
)

// whole is the share from which the relaxation counts as having taken an item.
const whole = 0.999

// packing is a choice under construction. It always fits.
type packing struct {
	*Problem
	ranked  []int32
	relaxed relaxation
	chosen  []int32 // option by item
	room    []int64 // by row
}

// round takes what the relaxation took whole, then what it took in part, then whatever still fits.
func (p *Problem) round(ranked []int32, relaxed relaxation) *packing {
	k := &packing{Problem: p, ranked: ranked, relaxed: relaxed, chosen: make([]int32, len(p.sizes)), room: slices.Clone(p.limits)}
	for item := range k.chosen {
		k.chosen[item] = None
	}
	// Items that the relaxation spread over equal options go after those with a place of their own,
	// and the large ones first, which is the order that packs bins well.
	var spread []int32
	for _, item := range ranked {
		if slices.Max(relaxed.shares[p.first[item]:p.first[item+1]]) >= whole {
			k.place(item)
		} else if p.share(item, relaxed) >= whole {
			spread = append(spread, item)
		}
	}
	slices.SortStableFunc(spread, func(a, b int32) int { return cmp.Compare(p.sizes[b], p.sizes[a]) })
	for _, item := range spread {
		k.place(item)
	}
	k.fill()
	return k
}

func (k *packing) fill() {
	for _, item := range k.ranked {
		if k.chosen[item] == None {
			k.place(item)
		}
	}
}

// place gives an item the option that fits and gains most at the relaxation's prices.
func (k *packing) place(item int32) {
	if option := k.best(item, func(option int32) bool { return k.fits(item, option) }); option != None {
		k.set(item, option)
	}
}

func (k *packing) best(item int32, allowed func(option int32) bool) int32 {
	best := int32(None)
	for option := k.first[item]; option < k.first[item+1]; option++ {
		if allowed(option) && (best == None || k.gain(item, option, k.relaxed.prices) > k.gain(item, best, k.relaxed.prices)) {
			best = option
		}
	}
	return best
}

func (k *packing) fits(item, option int32) bool {
	for _, row := range k.rowsOf(option) {
		if k.sizes[item] > k.room[row] {
			return false
		}
	}
	return true
}

// set replaces an item's option, either of which may be None.
func (k *packing) set(item, option int32) {
	if old := k.chosen[item]; old != None {
		for _, row := range k.rowsOf(old) {
			k.room[row] += k.sizes[item]
		}
	}
	if k.chosen[item] = option; option != None {
		for _, row := range k.rowsOf(option) {
			k.room[row] -= k.sizes[item]
		}
	}
}

// exchange solves one row again as a plain knapsack of the items on it and those left out, and keeps
// the answer if it is worth more and the other rows can take it.
func (k *packing) exchange(row int32, tolerance float64) {
	onRow := func(option int32) bool { return slices.Contains(k.rowsOf(option), row) }
	pieces := make([]piece, 0, len(k.ranked))
	var before float64
	for _, item := range k.ranked {
		option := k.chosen[item]
		if option == None {
			option = k.best(item, onRow)
		}
		if option == None || k.sizes[item] == 0 || !onRow(option) {
			continue
		}
		pieces = append(pieces, piece{size: k.sizes[item], value: k.values[option], item: item, option: option})
		if k.chosen[item] != None {
			before += k.values[option]
		}
	}
	if !search(pieces, k.limits[row], before, tolerance) {
		return
	}
	chosen, room := slices.Clone(k.chosen), slices.Clone(k.room)
	for _, piece := range pieces {
		k.set(piece.item, None)
	}
	var after float64
	for _, piece := range pieces {
		if piece.taken && k.fits(piece.item, piece.option) {
			k.set(piece.item, piece.option)
			after += piece.value
		}
	}
	if after <= before {
		k.chosen, k.room = chosen, room
	}
}
