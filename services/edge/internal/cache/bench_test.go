package cache_test

import (
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"net/http"
	"slices"
	"sort"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/simulator"
	"github.com/edgepact/edgepact/internal/simulator/trace"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

const launchFiles, launchSize, launchSlots, slotRequests = 2000, 256 << 10, 6, 2000

// launchTrace has requests by Zipf's law with the exponent 0.9. A file's number says nothing of its rank.
func launchTrace() *trace.Trace {
	random := rand.New(rand.NewPCG(1, 2))
	files, cumulative := random.Perm(launchFiles), make([]float64, launchFiles+1)
	for rank := range launchFiles {
		cumulative[rank+1] = cumulative[rank] + math.Pow(float64(rank+1), -0.9)
	}
	t := &trace.Trace{Sizes: slices.Repeat([]int64{launchSize}, launchFiles), Edges: 1}
	for i := range int64(launchSlots * slotRequests) {
		rank := sort.SearchFloat64s(cumulative[1:], random.Float64()*cumulative[launchFiles])
		t.Requests = append(t.Requests, trace.Request{Time: i * time.Hour.Microseconds() / slotRequests, Item: uint32(files[rank])})
	}
	return t
}

// BenchmarkLaunch plays a new public order's first six slots at a live edge whose capacity is a fifth of the content,
// and the same requests in the simulator. The requests come one after the other, with no pause.
func BenchmarkLaunch(b *testing.B) {
	// At anvil's price of gas the order's rent is worth no holding, so the edge promises nothing.
	b.Run("promising", func(b *testing.B) { launch(b, true) })
	b.Run("unpromised", func(b *testing.B) { launch(b, false) })
}

func launch(b *testing.B, freeGas bool) {
	const capacity = launchFiles * launchSize / 5
	requests, files, noise := launchTrace(), rig.Files{}, rig.Noise(1, launchFiles*launchSize)
	for i := range launchFiles {
		files[fmt.Sprint(i, ".bin")] = noise[i*launchSize:][:launchSize]
	}
	m := testmarket.New(b)
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) {
		if c.Capacity = capacity; freeGas {
			testmarket.Prefetching(c)
		}
	})
	order := provider.Publish(files, map[string]any{"access": "public"})
	if freeGas {
		provider.AwaitEdges(order.ID, 1, 1)
	}
	provider.AwaitEdges(order.ID, 1, 0)

	client := &http.Client{Transport: &http.Transport{}}
	defer client.CloseIdleConnections()
	var ratios []string
	var waits []time.Duration
	total := 0
	for slot := range slices.Chunk(requests.Requests, slotRequests) {
		hits := 0
		for _, request := range slot {
			asked := time.Now()
			response, err := client.Get(fmt.Sprintf("%s/ipfs/%s/%d.bin", node.URL, order.CID, request.Item))
			require.NoError(b, err)
			size, err := io.Copy(io.Discard, response.Body)
			require.True(b, response.Body.Close() == nil && size == launchSize, "%s (%v)", response.Status, err)
			if waits = append(waits, time.Since(asked)); response.Header.Get("Cache-Status") == "edgepact; hit" {
				hits++
			}
		}
		ratios, total = append(ratios, fmt.Sprintf("%.2f", float64(hits)/slotRequests)), total+hits
		if m.NextSlot(node); freeGas {
			m.Await("the next holding", func() bool {
				return slices.ContainsFunc(node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "holding" && o.Slot > m.Slot() })
			})
		}
	}

	// The memory cache takes a tenth of the capacity, and a file has some overhead on disk.
	fit := capacity * 9 / 10 / store.Room(catalogue.Item{CID: dag.RawCID([32]byte{}), Size: launchSize})
	live := float64(total) / float64(len(waits))
	fmt.Printf("\n## Hit ratio in a new order's first six slots: %s\n\n| The simulator has room for | Live edge | Simulator | LRU | W-TinyLFU |\n| --- | --- | --- | --- | --- |\n", b.Name())
	for _, room := range []uint64{fit, launchFiles / 5} {
		options := simulator.DefaultOptions()
		options.Capacity, options.Slot, options.Policies = units.Size(room*launchSize), time.Hour, []placement.Policy{placement.Utility, placement.LRU, placement.TinyLFU}
		outcome, err := simulator.Run(b.Context(), requests, options)
		require.NoError(b, err)
		fmt.Printf("| %d files | %.3f | %.3f | %.3f | %.3f |\n", room, live, outcome.Results[0].HitRatio, outcome.Results[1].HitRatio, outcome.Results[2].HitRatio)
	}
	slices.Sort(waits)
	fmt.Printf("\nThe live edge's slots had %v, and its p99.9 was %s.\n\n", ratios, waits[len(waits)*999/1000].Round(100*time.Microsecond))
}
