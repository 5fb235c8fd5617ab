package forecast

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"gonum.org/v1/gonum/stat/distuv"
)

var keys = strings.Fields("0 1 2 3 4 5 6 7 8 9 10 11")

func draw(r *rand.Rand, mean func(item int) float64) map[string]uint64 {
	counts := map[string]uint64{}
	for item, key := range keys {
		counts[key] = uint64(distuv.Poisson{Lambda: mean(item) + 1e-9, Src: r}.Rand())
	}
	return counts
}

func steady(_, item int) float64 { return float64(2 * (item + 1)) }

// cyclic gives each item one busy slot in four.
func cyclic(slot, item int) float64 {
	if (slot+item)%4 == 0 {
		return 20
	}
	return 1
}

func live(f *Forecaster, from, to int, mean func(slot, item int) float64) {
	for slot := from; slot < to; slot++ {
		f.Observe(int64(slot), Own, draw(rand.New(rand.NewPCG(uint64(slot), 1)), func(item int) float64 { return mean(slot, item) }))
		f.Predict(int64(slot+1), nil, false)
		f.Train()
	}
}

func TestGradientMatchesFiniteDifferences(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var w, slope weights
	for i := range w {
		w[i] = r.NormFloat64() / 2
	}
	e := example{Input: input{Level: 0.3}, Expected: 2, Actual: 5}
	for i := range e.Input.Series {
		e.Input.Series[i] = r.NormFloat64()
	}
	var p pass
	_, delta := e.loss(p.forward(&w, &e.Input))
	p.backward(&w, &slope, &e.Input, delta)

	numeric := fd.Gradient(nil, func(x []float64) float64 {
		loss, _ := e.loss(p.forward((*weights)(x), &e.Input))
		return loss
	}, w[:], &fd.Settings{Formula: fd.Central})
	for i, want := range numeric {
		if slope[i] == 0 || math.Abs(slope[i]-want) > 1e-7+1e-5*math.Abs(want) {
			t.Errorf("weight %d: slope %v, want %v", i, slope[i], want)
		}
	}
}

func TestDecayedCountsServeSteadyDemand(t *testing.T) {
	f := New(Auto)
	live(f, 0, 120, steady)
	if status := f.Status(); status.Model != Decayed {
		t.Errorf("status %+v", status)
	}
	for item, d := range f.Predict(120, keys, false) {
		if want := steady(0, item); math.Abs(d.Next-want) > 0.25*want || math.Abs(d.Later-want) > 0.25*want {
			t.Errorf("item %d: demand %+v, want about %v", item, d, want)
		}
	}
}

func TestTheNetworkTakesOverWhereItPredictsBetter(t *testing.T) {
	f := New(Auto)
	live(f, 0, 150, cyclic)
	if status := f.Status(); status.Model != Network || status.NetworkError > status.DecayedError/2 {
		t.Errorf("status %+v", status)
	}
	for item, d := range f.Predict(150, keys, false) {
		if want := cyclic(150, item); d.Next < want/3 || d.Next > want*3 {
			t.Errorf("item %d: next %v, want about %v", item, d.Next, want)
		}
	}
}

func TestOthersCountOnlyAsFarAsTheyPredictThisEdge(t *testing.T) {
	f, r := New(Decayed), rand.New(rand.NewPCG(1, 3))
	for slot := range int64(30) {
		f.Observe(slot, "other", draw(r, func(item int) float64 { return float64(50 * (item / 6)) }))
	}
	if d := f.Predict(30, keys, false); d[0].Next > 0 || d[11].Next < 25 {
		t.Errorf("a new edge expects %v", d)
	}
	for slot := int64(30); slot < 60; slot++ {
		f.Observe(slot, "other", draw(r, func(item int) float64 { return float64(50 * (item / 6)) }))
		f.Observe(slot, Own, draw(r, func(item int) float64 { return float64(5 * (1 - item/6)) }))
	}
	if d := f.Predict(60, keys, false); d[0].Next < 10*d[11].Next {
		t.Errorf("an edge with tastes of its own expects %v", d)
	}
}

func TestLateRepeatedAndFutureReports(t *testing.T) {
	inOrder, jumbled := New(Auto), New(Auto)
	report := func(f *Forecaster, slot int) {
		f.Observe(int64(slot), "other", map[string]uint64{strconv.Itoa(slot % 3): uint64(slot)})
	}
	for slot := range 10 {
		report(inOrder, slot)
	}
	for _, slot := range []int{9, 3, 0, 10, 1, 3, 2, 8, 7, 9, 6, 5, 4, -500} {
		report(jumbled, slot)
		jumbled.Known(10)
	}
	for _, want := range inOrder.Known(10) {
		a, b := inOrder.Counts, jumbled.Counts
		for s, count := range a.Items[a.index[want]].Signals[:pace] {
			if got := b.Items[b.index[want]].Signals[s]; math.Abs(float64(got-count)) > 1e-4*float64(count) {
				t.Errorf("item %s, signal %d: %v, want %v", want, s, got, count)
			}
		}
	}
}

func TestALongSilenceLeavesFiniteDemand(t *testing.T) {
	f := New(Network)
	live(f, 0, 5, steady)
	f.Observe(1e9, Own, nil)
	for _, d := range f.Predict(1e9+1, keys, true) {
		if !(d.Next >= 0 && d.Next < 1e-3 && d.Later >= 0 && d.Later < 1e-3) {
			t.Fatalf("demand %+v", d)
		}
	}
}

func TestUnknownItemsShareWhatNewItemsGet(t *testing.T) {
	f := New(Decayed)
	for slot := range 20 {
		f.Observe(int64(slot), Own, map[string]uint64{"old": 10, strconv.Itoa(slot): 10})
	}
	asked := []string{"old", "x", "y"}
	if d := f.Predict(20, asked, true); math.Abs(d[1].Next-5) > 0.5 || f.Predict(20, asked, false)[1].Next != 0 {
		t.Errorf("demand %v", d)
	}
}

func TestHistoryIsBounded(t *testing.T) {
	f := New(Decayed)
	for _, source := range []string{"a", "b"} {
		counts := map[string]uint64{"hot": 5}
		for i := range maxItems * 2 / 3 {
			counts[source+strconv.Itoa(i)] = 1
		}
		f.Observe(0, source, counts)
	}
	if known := f.Known(1); len(known) > maxItems || !slices.Contains(known, "hot") {
		t.Errorf("%d items are known", len(known))
	}
}

func TestALoadedForecastCarriesOnAsTheSavedOne(t *testing.T) {
	for _, slots := range []int{0, 30} {
		saved, loaded := New(Network), New(Network)
		live(saved, 0, slots, cyclic)
		saved.Observe(int64(slots), "other", map[string]uint64{"3": 4})
		data, err := saved.Save()
		if err != nil {
			t.Fatal(err)
		}
		if err := loaded.Load(data); err != nil {
			t.Fatal(err)
		}
		live(saved, slots, 35, cyclic)
		live(loaded, max(0, slots-5), 35, cyclic)
		if got, want := loaded.Predict(35, keys, true), saved.Predict(35, keys, true); !reflect.DeepEqual(got, want) {
			t.Errorf("after %d slots: got %v, want %v", slots, got, want)
		}
	}
}

func TestLoadNamesTheCause(t *testing.T) {
	data, err := New(Auto).Save()
	if err != nil {
		t.Fatal(err)
	}
	newer := slices.Clone(data)
	newer[len(magic)+3]++
	for want, bad := range map[string][]byte{"version 2": newer, "damaged": data[:len(data)-1], "not a saved": []byte("hello")} {
		if err := New(Auto).Load(bad); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("error %v, want %q", err, want)
		}
	}
}

func TestShortTermTellsPassingInterestFromSteady(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 4))
	passing, lasting := NewShortTerm(), NewShortTerm()
	for i := range 5000 {
		passing.Record(strconv.Itoa(i/20+r.IntN(3)), 0.001)
		lasting.Record(strconv.Itoa(r.IntN(100)), 0.01)
	}
	if high, low := passing.Volatility(1000), lasting.Volatility(1000); high < 0.8 || low > 0.2 {
		t.Errorf("volatility %v for passing interest and %v for lasting", high, low)
	}
	if fresh, stale := passing.Share(passing.Recent("250"), 0), passing.Share(passing.Recent("10"), 0); fresh < 100*stale {
		t.Errorf("share %v for a fresh item and %v for a stale one", fresh, stale)
	}
}

func TestFirstRequestsAfterIdleSlotsAreBelieved(t *testing.T) {
	f, keys, first := New(Auto), make([]string, 100), map[string]uint64{}
	for i := range keys {
		if keys[i] = fmt.Sprint(i); i < 50 {
			first[keys[i]] = 2
		}
	}
	f.Observe(1, Own, nil)
	f.Observe(2, Own, first)
	if demand := f.Predict(3, keys, true); demand[0].Next <= demand[99].Next {
		t.Errorf("an item that was requested gets %v, and one that was not %v", demand[0], demand[99])
	}
}

func TestAfterTheFirstSlotAnItemThatWasAskedForOutranksOneThatWasNot(t *testing.T) {
	f := New(Decayed)
	f.Observe(0, Own, map[string]uint64{"often": 999, "once": 1})
	d := f.Predict(1, []string{"often", "once", "never"}, true)
	if math.Abs(d[0].Next-999) > 10 || d[1].Later <= d[2].Later {
		t.Errorf("demand %v", d)
	}
}
