package experiments

import (
	"math"
	"math/rand/v2"
	"strconv"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// forecastStudy goes from steady demand to demand in which each item has its own hour of the day.
func forecastStudy() study {
	return study{name: "forecast-cycle", varies: "strength of the daily cycle", xs: []float64{0, 0.25, 0.5, 0.75, 1}, trial: forecastTrial, long: true}
}

func forecastTrial(strength float64, random *rand.Rand) ([]Point, error) {
	const items, requests, slots, period = 100, 500, 10 * 24, 24
	f := forecast.New(forecast.Auto)
	shares, peaks := zipf(items, 0.6), random.Perm(items)
	for slot := range int64(slots) {
		counts := map[string]uint64{}
		for item, share := range shares {
			wave := math.Cos(2 * math.Pi * float64(slot-int64(peaks[item])) / period)
			counts[strconv.Itoa(item)] = uint64(distuv.Poisson{Lambda: requests * share * (1 + strength*wave), Src: random}.Rand())
		}
		f.Observe(slot, forecast.Own, counts)
		f.Predict(slot+1, nil, false)
		f.Train()
	}
	status := f.Status()
	return []Point{
		{Policy: string(forecast.Decayed), Metric: "error", Value: status.DecayedError},
		{Policy: string(forecast.Network), Metric: "error", Value: status.NetworkError},
	}, nil
}
