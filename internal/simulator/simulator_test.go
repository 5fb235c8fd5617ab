package simulator

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/simulator/trace"
	"github.com/edgepact/edgepact/internal/system/units"
)

// generate streams a trace of a day in which pick chooses each request's item, and reads it.
func generate(t testing.TB, rows int, pick func(r *rand.Rand, row int) int) *trace.Trace {
	reader, writer := io.Pipe()
	go func() {
		r, out := rand.New(rand.NewPCG(1, 1)), bufio.NewWriter(writer)
		fmt.Fprintln(out, "time,user,content,size")
		for row := range rows {
			item := pick(r, row)
			fmt.Fprintf(out, "%d,%d,/videos/%d.mp4,%d\n", row*86400/rows, r.IntN(1000), item, (1+item*7919%10)*100_000)
		}
		writer.CloseWithError(out.Flush())
	}()
	defer reader.Close()
	read, err := trace.Read(t.Context(), reader, trace.DefaultOptions())
	if err != nil {
		t.Fatal(err)
	}
	return read
}

// skewed has about Zipf's law with parameter 0.75.
func skewed(items int) func(*rand.Rand, int) int {
	return func(r *rand.Rand, _ int) int { return int(math.Pow(r.Float64(), 4) * float64(items)) }
}

func options(objective placement.Objective, policies ...placement.Policy) Options {
	o := DefaultOptions()
	o.Capacity, o.Slot, o.Policies, o.Config.Objective = 20*units.MB, 2*time.Hour, policies, objective
	return o
}

func run(t testing.TB, requests *trace.Trace, o Options) []Result {
	outcome, err := Run(t.Context(), requests, o)
	if err != nil {
		t.Fatal(err)
	}
	return outcome.Results
}

func TestAccountsOfAShortTrace(t *testing.T) {
	requests, err := trace.Read(t.Context(), strings.NewReader("time,user,content,size\n0,0,a,1GB\n1,0,a,1GB\n2,1,a,1GB\n86400,2,a,1GB\n"), trace.DefaultOptions())
	if err != nil {
		t.Fatal(err)
	}
	o := Options{
		Capacity: units.GB, Slot: 24 * time.Hour, Policies: []placement.Policy{placement.LRU, placement.Greedy}, Config: placement.DefaultConfig(),
		Order:        placement.Order{ID: "o", RentBudget: placement.Unlimited, PaysDeliveries: true, PricePerRequest: 100},
		Site:         placement.Site{BackhaulPerGB: 10, PeerPerGB: 1, GasPerHolding: 0.5, Origin: placement.Link{RoundTrip: 4 * time.Second}},
		RentPerGBDay: 2, Domain: placement.DefaultDomainConfig(),
	}
	for cooperate, want := range map[bool][2]Result{
		false: {
			{HitRatio: 0.25, OriginByteRatio: 0.75, OriginBytes: 3e9, MeanDelay: 3, Utility: 70},
			{HitRatio: 0.25, OriginByteRatio: 1.5, OriginBytes: 6e9, PrefetchBytes: 3e9, MeanDelay: 3, Utility: 44.5, Rent: 6},
		},
		true: {
			{HitRatio: 0.75, NeighbourHitRatio: 0.5, OriginByteRatio: 0.25, OriginBytes: 1e9, PeerBytes: 2e9, MeanDelay: 1, Utility: 288},
			{HitRatio: 0.25, OriginByteRatio: 1, OriginBytes: 4e9, PrefetchBytes: 1e9, PeerBytes: 2e9, MeanDelay: 3, Utility: 62.5, Rent: 6},
		},
	} {
		o.Cooperate = cooperate
		for i, got := range run(t, requests, o) {
			if got.Policy, got.Forecasts, got.course = "", nil, nil; !reflect.DeepEqual(got, want[i]) {
				t.Errorf("%s, cooperating %v:\n got %+v\nwant %+v", o.Policies[i], cooperate, got, want[i])
			}
		}
	}
}

func TestNoPolicySeesTheFuture(t *testing.T) {
	// Two traces that part halfway, within a slot, must have the same course up to there.
	const rows = 1000
	one := generate(t, rows, skewed(300))
	other := generate(t, rows, func(r *rand.Rand, row int) int { return skewed(300)(r, row) + row/560*row })
	once := generate(t, rows, func(_ *rand.Rand, row int) int { return row })
	for _, cooperate := range []bool{false, true} {
		o := options(placement.Hits, placement.Policies()...)
		o.Cooperate, o.Slot = cooperate, 6*time.Hour
		a, b, c := run(t, one, o), run(t, other, o), run(t, once, o)
		for i, policy := range o.Policies {
			if !reflect.DeepEqual(a[i].course[:56], b[i].course[:56]) || a[i].HitRatio == b[i].HitRatio || c[i].HitRatio != 0 {
				t.Errorf("%s, cooperating %v: %v and %v halfway, %v with no repeats", policy, cooperate, a[i].course[55], b[i].course[55], c[i].HitRatio)
			}
		}
	}
}

func TestUtilityBeatsTheBaselinesAtEachObjective(t *testing.T) {
	requests := generate(t, 9000, skewed(1000))
	for objective, figure := range map[placement.Objective]func(Result) float64{
		placement.Hits:     func(r Result) float64 { return r.HitRatio },
		placement.Bytes:    func(r Result) float64 { return -r.OriginByteRatio },
		placement.Earnings: func(r Result) float64 { return r.Utility },
	} {
		results := run(t, requests, options(objective, placement.Utility, placement.LRU, placement.S3FIFO, placement.TinyLFU))
		for _, rival := range results[1:] {
			if ours := figure(results[0]); ours <= figure(rival) {
				t.Errorf("%s: %v against %v for %s", objective, ours, figure(rival), rival.Policy)
			}
		}
	}
}

func TestUtilityKeepsUpWithLRUWhereOnlyRecencyCounts(t *testing.T) {
	// Every item is at its most popular just before it is requested for the last time.
	requests := generate(t, 9000, func(r *rand.Rand, row int) int { return row/8 + skewed(100)(r, row) })
	results := run(t, requests, options(placement.Hits, placement.Utility, placement.LRU))
	if ours, lru := results[0].HitRatio, results[1].HitRatio; ours < lru-0.02 {
		t.Errorf("hit ratio %v against %v", ours, lru)
	}
}

func TestPrefetchingForHitsDoesNotRunAway(t *testing.T) {
	// Demand moves to other items in every slot, and comes back after three.
	requests := generate(t, 9000, func(r *rand.Rand, row int) int { return row/125%3*1000 + skewed(1000)(r, row) })
	o := options(placement.Hits, placement.Utility, placement.Greedy)
	o.Slot = 20 * time.Minute
	if results := run(t, requests, o); results[0].OriginByteRatio > 1.1 || results[1].OriginByteRatio < 1.1 {
		t.Errorf("origin byte ratio %v, and %v with no price on churn", results[0].OriginByteRatio, results[1].OriginByteRatio)
	}
}

func TestCooperatingEdgesDoAboutAsWellAsOneOfTheirTotalSize(t *testing.T) {
	requests, o := generate(t, 6000, skewed(1000)), options(placement.Hits, placement.Utility)
	separate := run(t, requests, o)[0].HitRatio
	o.Cooperate = true
	together := run(t, requests, o)[0].HitRatio
	for i := range requests.Requests {
		requests.Requests[i].Edge = 0
	}
	requests.Edges, o.Capacity = 1, 3*o.Capacity
	if pooled := run(t, requests, o)[0].HitRatio; together < separate+0.05 || math.Abs(together-pooled) > 0.02 {
		t.Errorf("hit ratios: separate %v, together %v, pooled %v", separate, together, pooled)
	}
}

func TestTheDefaultRuleBeatsTheThreshold(t *testing.T) {
	requests, o := generate(t, 6000, skewed(1000)), options(placement.Hits, placement.Utility)
	separate := run(t, requests, o)[0].HitRatio
	o.Cooperate = true
	joint := run(t, requests, o)[0].HitRatio
	o.Domain.Rule = placement.Threshold
	if threshold := run(t, requests, o)[0].HitRatio; joint <= threshold || threshold <= separate {
		t.Errorf("hit ratios: joint %v, threshold %v, separate %v", joint, threshold, separate)
	}
}

func TestNotesPointOutSettingsThatDoLittle(t *testing.T) {
	o := options(placement.Hits, placement.LRU)
	o.Domain.Rule, o.Slot = placement.Threshold, 24*time.Hour
	outcome, err := Run(t.Context(), generate(t, 100, skewed(10)), o)
	if err != nil {
		t.Fatal(err)
	}
	if notes := fmt.Sprint(outcome.Notes); !strings.Contains(notes, "do not cooperate") || !strings.Contains(notes, "shorter slot") || outcome.Rule != "" {
		t.Errorf("rule %q, notes %s", outcome.Rule, notes)
	}
}

func TestACatalogueLetsEdgesFetchWhatNobodyHasAskedFor(t *testing.T) {
	o := options(placement.Hits, placement.Utility)
	o.Catalogue = true
	outcome, err := Run(t.Context(), generate(t, 200, func(_ *rand.Rand, row int) int { return row }), o)
	if err != nil || outcome.Results[0].HitRatio == 0 || !strings.Contains(fmt.Sprint(outcome.Page().Notes), "knew from the start") {
		t.Errorf("got %+v, %v", outcome, err)
	}
}

func TestARunStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	o := options(placement.Hits, placement.LRU)
	o.Progress = func(placement.Policy, int) { cancel() }
	if _, err := Run(ctx, generate(t, 100, skewed(10)), o); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}

// BenchmarkTenMillionRows reads and replays requests for a million items. Run it alone: the memory is
// the most that the process has taken from the system.
func BenchmarkTenMillionRows(b *testing.B) {
	o := options(placement.Earnings, placement.Utility, placement.LRU)
	o.Capacity, o.Slot = 10*units.GB, time.Hour
	defer SpareMemory()()
	for b.Loop() {
		run(b, generate(b, 10_000_000, skewed(1_000_000)), o)
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys)/1e6, "peak-MB")
}
