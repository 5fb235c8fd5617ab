package experiments

import (
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"

	"github.com/edgepact/edgepact/internal/placement/partial"
)

// operatorMarket has the prices of Jiang and others. They give none for storage or consensus.
var operatorMarket = partial.Market{Backhaul: 5, Sharing: 0.5, Storage: 0.1, Consensus: 0.1}

func operatorStudies() []study {
	return []study{
		{name: "operators-capacity", varies: "capacity", xs: multiples(5, 6), trial: func(x float64, random *rand.Rand) ([]Point, error) {
			return operatorTrial(x, 0.7, random), nil
		}},
		{name: "operators-skew", varies: "Zipf parameter", xs: multiples(0.2, 8), trial: func(x float64, random *rand.Rand) ([]Point, error) {
			return operatorTrial(15, x, random), nil
		}},
	}
}

// operatorTrial is one edge. The paper's four do not affect each other's revenue.
func operatorTrial(capacity, skew float64, random *rand.Rand) []Point {
	const contents, stepsPerUnit = 100, 20
	items, byPopularity := make([]partial.Item, contents), make([]int, contents)
	for rank, share := range zipf(contents, skew) {
		items[rank], byPopularity[rank] = partial.Item{Popularity: share, Size: float64(1 + random.IntN(5))}, rank
	}
	m := operatorMarket
	// The revenue is not concave in the total held, so the optimum is sought over a grid of totals.
	best := m.Best(items, capacity)
	for step := range int(capacity * stepsPerUnit) {
		if amounts := m.Best(items, max(float64(step)/stepsPerUnit, 1e-6)); m.Revenue(items, amounts) > m.Revenue(items, best) {
			best = amounts
		}
	}
	var points []Point
	for _, rival := range []struct {
		name    string
		amounts []float64
	}{
		{"partial", m.ClosedForm(items, capacity)},
		{"greedy", partial.Fill(items, byPopularity, capacity)},
		{"random", partial.Fill(items, random.Perm(contents), capacity)},
		{"best_full_store", m.Best(items, capacity)},
		{"optimum", best},
	} {
		points = append(points,
			Point{Policy: rival.name, Metric: "revenue", Value: m.Revenue(items, rival.amounts)},
			Point{Policy: rival.name, Metric: "amount_held", Value: floats.Sum(rival.amounts)})
	}
	return points
}
