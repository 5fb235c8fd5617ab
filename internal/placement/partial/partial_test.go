package partial

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
)

var market = Market{Backhaul: 5, Sharing: 0.5, Storage: 0.1, Consensus: 0.1}

func TestRevenueIsTheSumOfThePapersTerms(t *testing.T) {
	// Half of the only item: backhaul saved 5, sharing 1, the other half bought 1.5, costs 0.25.
	if got := market.Revenue([]Item{{1, 4}}, []float64{2}); math.Abs(got-7.25) > 1e-12 {
		t.Errorf("revenue %v, want 7.25", got)
	}
}

func TestClosedFormTakesTheWholeItemWhenTheDenominatorIsNotPositive(t *testing.T) {
	got := market.ClosedForm([]Item{{0.5, 10}, {0.5, 1}}, 100)
	if want := []float64{10, 5.0 / (4 * 4.2)}; !floats.EqualApprox(got, want, 1e-12) {
		t.Errorf("amounts %v, want %v", got, want)
	}
}

func TestClosedFormFitsAndNeverBeatsTheBest(t *testing.T) {
	for seed := range uint64(100) {
		r := rand.New(rand.NewPCG(seed, 1))
		items := make([]Item, 2+r.IntN(50))
		for i := range items {
			items[i] = Item{r.Float64(), float64(1 + r.IntN(9))}
		}
		capacity := 1 + 30*r.Float64()
		amounts := market.ClosedForm(items, capacity)
		total := floats.Sum(amounts)
		if got, best := market.Revenue(items, amounts), market.Revenue(items, market.Best(items, total)); total > capacity+1e-9 || got > best+1e-9 {
			t.Errorf("seed %d: %v of %v held, for %v against the best %v", seed, total, capacity, got, best)
		}
	}
}
