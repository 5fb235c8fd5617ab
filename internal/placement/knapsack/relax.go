package knapsack

// overbooking is how many times over the first working set fills each row.
const overbooking = 1.5

// relaxation is the optimum of the linear program.
type relaxation struct {
	shares []float64 // by option
	prices []float64 // of a byte, by row
	bound  float64
}

// relax solves the linear program by sifting. Most of a long catalogue has no chance, so the
// interior-point method gets only the densest items; any other item that would gain at the resulting
// prices joins them, and it runs again.
func (p *Problem) relax(ranked []int32) relaxation {
	working := make([]bool, len(p.sizes))
	booked := make([]float64, len(p.limits))
	for _, item := range ranked {
		options := p.first[item : item+2]
		rows := p.rows[p.start[options[0]]:p.start[options[1]]]
		// An option on no row costs nothing, and such an item joins when it is priced.
		for _, row := range rows {
			working[item] = working[item] || booked[row] <= overbooking*float64(p.limits[row])
		}
		if working[item] {
			for _, row := range rows {
				booked[row] += float64(p.sizes[item]) / float64(options[1]-options[0])
			}
		}
	}
	for {
		relaxed := newBarrier(p, working).solve()
		// By weak duality this sum bounds every choice, however exact the prices are.
		for row, price := range relaxed.prices {
			relaxed.bound += price * float64(p.limits[row])
		}
		complete := true
		for item := range p.sizes {
			var best float64
			for option := p.first[item]; option < p.first[item+1]; option++ {
				best = max(best, p.gain(int32(item), option, relaxed.prices))
			}
			relaxed.bound += best
			if best > 0 && !working[item] {
				working[item], complete = true, false
			}
		}
		if complete {
			return relaxed
		}
	}
}

// gain is an option's value less what its bytes cost at the given prices.
func (p *Problem) gain(item, option int32, prices []float64) float64 {
	gain := p.values[option]
	for _, row := range p.rowsOf(option) {
		gain -= prices[row] * float64(p.sizes[item])
	}
	return gain
}
