package placement

import (
	"math"
	"math/rand/v2"
	"sort"
	"strconv"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

const launchItems, launchRoom, launchSize = 2000, 400, 256 << 10

// launch plays a new order's first slots at one edge, with the default prices. As on a live edge, what
// a plan promises stays pinned in the next slot. It returns the hit ratio and the items promised in each slot.
func launch(t *testing.T, policy Policy, order Order, requests int) (ratio float64, promised []int) {
	const slots = 6
	p, random := planner(t, policy, Earnings), rand.New(rand.NewPCG(1, 2))
	names, cumulative := random.Perm(launchItems), make([]float64, launchItems+1)
	for rank := range launchItems {
		cumulative[rank+1] = cumulative[rank] + math.Pow(float64(rank+1), -0.9)
	}
	held, pinned, hits := map[string]bool{}, map[string]bool{}, 0
	for slot := range int64(slots) {
		order.ID, order.RentPerGB, order.RentBudget, order.Trial = "o", 1e14, Unlimited, uint8(max(0, TrialSlots-slot))
		request := Request{Slot: 100 + slot, Capacity: launchRoom * launchSize, Orders: []Order{order},
			Site: Site{DelayPerSecond: 1e13, Origin: Link{RoundTrip: time.Millisecond}}}
		for i := range launchItems {
			key := strconv.Itoa(i)
			request.Candidates = append(request.Candidates, Candidate{key, launchSize, "o", held[key], pinned[key]})
		}
		promised = append(promised, 0)
		for _, d := range mustPlan(t, p, request).Decisions {
			if held[d.Key], pinned[d.Key] = d.Held, len(d.Orders) > 0; pinned[d.Key] {
				promised[slot]++
			}
		}
		counts := map[string]uint64{}
		for range requests {
			key := strconv.Itoa(names[sort.SearchFloat64s(cumulative[1:], random.Float64()*cumulative[launchItems])])
			if counts[key]++; held[key] {
				hits++
				p.Hit(key)
				continue
			}
			var evicted []string
			held[key], evicted = p.Miss(Candidate{Key: key, Size: launchSize, Order: "o"})
			for _, key := range evicted {
				require.False(t, pinned[key])
				held[key] = false
			}
		}
		p.Observe(request.Slot, Own, counts)
	}
	return float64(hits) / float64(max(slots*requests, 1)), promised
}

func TestNewOrderHitsAsOftenAsTheBestClassicCache(t *testing.T) {
	for _, requests := range []int{500, 2000, 8000} {
		lru, _ := launch(t, LRU, Order{}, requests)
		best, _ := launch(t, TinyLFU, Order{}, requests)
		for _, order := range []Order{{}, {PaysDeliveries: true, PricePerGB: 1e15, PricePerRequest: 1e9}} {
			ratio, _ := launch(t, Utility, order, requests)
			require.Greater(t, ratio, max(lru, best-0.02), "%d requests a slot", requests)
		}
	}
}

func TestNewOrderWithoutDemandFillsTheStoreByDoubling(t *testing.T) {
	_, promised := launch(t, Utility, Order{}, 0)
	require.Equal(t, []int{50, 100, 200, 400, 400, 400}, promised)
}
