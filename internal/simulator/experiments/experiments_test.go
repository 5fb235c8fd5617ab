package experiments

import (
	"math"
	"testing"
)

// at runs one setting of a study and returns its figures by "policy/metric".
func at(t *testing.T, s study, x float64) map[string]float64 {
	s.xs = []float64{x}
	sweep, err := s.run(t.Context(), Options{Runs: 10, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	figures := map[string]float64{}
	for _, p := range sweep.Points {
		figures[p.Policy+"/"+p.Metric] = p.Value
	}
	if page := (&Outcome{Sweeps: []Sweep{sweep}}).Page(); len(page.Table.Rows) != len(figures) || len(page.Charts) == 0 {
		t.Errorf("the page has %d rows and %d charts", len(page.Table.Rows), len(page.Charts))
	}
	return figures
}

func TestHitRatiosAgreeWithTheory(t *testing.T) {
	got := at(t, nudpcStudies()[0], 0.6)
	// 20 GB holds two thirds of 1,000 items of 30 MB: any two thirds, or the most popular.
	var top float64
	for _, share := range zipf(1000, 0.6)[:667] {
		top += share
	}
	if math.Abs(got["random/hit_ratio"]-2.0/3) > 0.03 || math.Abs(got["greedy/hit_ratio"]-top) > 0.01 || got["utility_hits/hit_ratio"] < top+0.02 {
		t.Errorf("figures %v", got)
	}
}

func TestUtilityHasTheMostUtility(t *testing.T) {
	got := at(t, nudpcStudies()[3], 4)
	for _, rival := range []string{"nudpc", "greedy", "random", "utility_hits"} {
		if got[rival+"/utility_per_terminal"] > got["utility/utility_per_terminal"] {
			t.Errorf("%s beats it: %v", rival, got)
		}
	}
}

func TestNoOperatorBeatsTheOptimum(t *testing.T) {
	got := at(t, operatorStudies()[0], 5)
	for _, rival := range []string{"partial", "greedy", "random"} {
		if got[rival+"/revenue"] > got["best_full_store/revenue"] || got["best_full_store/revenue"] > got["optimum/revenue"] {
			t.Errorf("%s: %v", rival, got)
		}
	}
}
