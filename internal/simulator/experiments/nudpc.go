package experiments

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/system/units"
)

const (
	backhaulRate = 100e6 / 8
	radioHertz   = 20e6
	// gainPerMB is the paper's g_cache − g_cost + g_backhaul. Its g_time is 1 for a second.
	gainPerMB = 1 - 0.5 + 1
)

// cell is one edge in the setting of Bai, Zhu and Ji (Sensors 24(7):2279).
type cell struct {
	items, terminals int
	skew             float64
	minSize, maxSize units.Size
	capacity         units.Size
	// taste is the deviation of the logarithm of an item's rank from one terminal to the next. At zero
	// all terminals share one ranking.
	taste float64
}

func nudpcStudies() []study {
	sweep := func(name, varies string, xs []float64, vary func(c *cell, x float64)) study {
		return study{name: name, varies: varies, xs: xs, trial: func(x float64, random *rand.Rand) ([]Point, error) {
			c := cell{items: 1000, terminals: 20, skew: 0.6, minSize: 10 * units.MB, maxSize: 50 * units.MB, capacity: 10 * units.GB}
			vary(&c, x)
			return c.trial(random)
		}}
	}
	return []study{
		sweep("nudpc-skew", "Zipf parameter", multiples(0.1, 10), func(c *cell, x float64) { c.skew, c.capacity = x, 20*units.GB }),
		sweep("nudpc-contents", "contents", multiples(100, 10), func(c *cell, x float64) { c.items, c.minSize = int(x), c.maxSize }),
		sweep("nudpc-capacity", "capacity in GB", multiples(5, 10), func(c *cell, x float64) { c.capacity = units.Size(x) * units.GB }),
		// With one shared ranking the number of terminals would change nothing.
		sweep("nudpc-terminals", "terminals", multiples(2, 10), func(c *cell, x float64) { c.terminals, c.taste = int(x), 1 }),
	}
}

// crowd is a draw of a cell's items and terminals.
type crowd struct {
	sizes []int64
	// popularity is the world's, and preference the mean of this edge's terminals.
	popularity, preference []float64
	// The means over the terminals, in seconds, of the deadline and of a request's time on the radio.
	deadline, radio float64
}

func (c cell) draw(random *rand.Rand) crowd {
	k := crowd{popularity: zipf(c.items, c.skew), preference: make([]float64, c.items)}
	for range c.items {
		k.sizes = append(k.sizes, int64(c.minSize)+random.Int64N(int64(c.maxSize-c.minSize)+1))
	}
	n := float64(c.terminals)
	liking, ranking := make([]float64, c.items), make([]int, c.items)
	for range c.terminals {
		for item := range liking {
			liking[item] = math.Log(float64(item+1)) + c.taste*random.NormFloat64()
		}
		floats.Argsort(liking, ranking)
		// The paper gives no signal-to-noise ratio. This is from 10 to 30 dB.
		rate := radioHertz / 8 * math.Log2(1+math.Pow(10, 1+2*random.Float64()))
		for rank, item := range ranking {
			k.preference[item] += k.popularity[rank] / n
			k.radio += k.popularity[rank] * float64(k.sizes[item]) / rate / n
		}
		k.deadline += (5 + 5*random.Float64()) / n
	}
	return k
}

func (c cell) trial(random *rand.Rand) ([]Point, error) {
	k := c.draw(random)
	var points []Point
	for _, rival := range []struct {
		name      string
		policy    placement.Policy
		objective placement.Objective
		knows     []float64
	}{
		{"utility", placement.Utility, placement.Earnings, k.preference},
		{"utility_hits", placement.Utility, placement.Hits, k.preference},
		{"nudpc", placement.NUDPC, placement.Earnings, k.preference},
		{"greedy", placement.Greedy, placement.Earnings, k.popularity},
		{"random", placement.Random, placement.Earnings, k.popularity},
	} {
		config := placement.DefaultConfig()
		config.Policy, config.Objective, config.Reserve, config.Seed = rival.policy, rival.objective, 0, random.Uint64()
		plans, err := placement.Decide(config, c.outlook(k, rival.knows))
		if err != nil {
			return nil, err
		}
		points = slices.Concat(points, c.measure(k, rival.name, plans[0]))
	}
	return points, nil
}

// outlook states the paper's utility in the planner's terms, with one request from each terminal. The
// paper has one slot and charges nothing to fetch, so every item counts as held already.
func (c cell) outlook(k crowd, shares []float64) placement.Outlook {
	n := float64(c.terminals)
	outlook := placement.Outlook{Request: placement.Request{
		Capacity: int64(c.capacity), Orders: []placement.Order{{ID: "paper"}},
		Site: placement.Site{
			BackhaulPerGB: gainPerMB * float64(units.GB/units.MB) / n, DelayPerSecond: 1, Origin: placement.Link{BytesPerSecond: backhaulRate},
		},
	}}
	for item, size := range k.sizes {
		outlook.Candidates = append(outlook.Candidates, placement.Candidate{Key: strconv.Itoa(item), Size: size, Order: "paper", Held: true})
		outlook.Demand = append(outlook.Demand, forecast.Demand{Next: n * shares[item], Later: n * shares[item]})
	}
	return outlook
}

// measure takes expectations over the terminals' preferences, so no requests are drawn.
func (c cell) measure(k crowd, policy string, plan *placement.Plan) []Point {
	hits, delay, caching := 0.0, k.radio, 0.0
	for item, d := range plan.Decisions {
		if share := k.preference[item]; d.Held {
			hits += share
			caching += gainPerMB * share * float64(d.Size) / float64(units.MB)
		} else {
			delay += share * float64(d.Size) / backhaulRate
		}
	}
	return []Point{
		{Policy: policy, Metric: "hit_ratio", Value: hits},
		{Policy: policy, Metric: "delay_seconds", Value: delay},
		{Policy: policy, Metric: "utility_per_terminal", Value: caching/float64(c.terminals) + k.deadline - delay},
	}
}
