// Package forecast predicts how often one edge will be asked for each item.
//
// It has two models. Decayed counts blend the edge's own requests and those of all edges over several
// half-lives. A convolution, Bi-LSTM and dense network corrects that blend from the shape of an item's
// last slots, and is used while it has lately predicted better on slots it had not seen. The package
// does no I/O, and the same calls in the same order give the same result.
package forecast

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"sync"
)

// Own is the source of the edge's own counts.
const Own = ""

// oldestReport is how many slots late a report may be.
const oldestReport = 256

// Model names a way to forecast.
type Model string

// The models. Auto uses whichever of the others has lately predicted better.
const (
	Auto    Model = "auto"
	Decayed Model = "decayed"
	Network Model = "network"
)

// ParseModel returns the model of a name.
func ParseModel(name string) (Model, error) {
	model := Model(strings.ToLower(strings.TrimSpace(name)))
	if !slices.Contains([]Model{Auto, Decayed, Network}, model) {
		return "", fmt.Errorf("unknown forecast %q: use auto, decayed or network", name)
	}
	return model, nil
}

// Demand is the number of requests that one edge can expect for an item.
type Demand struct {
	// Next is for the coming slot.
	Next float64 `json:"next"`
	// Later is for each slot after it, once passing interest has faded.
	Later float64 `json:"later"`
}

// Status tells which model is in use, and why.
type Status struct {
	Model Model `json:"model"`
	// Items is the number of items that have a history, and Slots how far back that goes.
	Items int   `json:"items"`
	Slots int64 `json:"slots"`
	// Requests is the number that the edge can expect in a slot.
	Requests float64 `json:"requests_per_slot"`
	// The errors are each model's recent mean deviance on slots it had not seen. Lower is better.
	DecayedError float64 `json:"decayed_error"`
	NetworkError float64 `json:"network_error"`
}

// Forecaster learns from reports of past slots. All its methods are safe for concurrent use.
type Forecaster struct {
	model Model
	// training lets one Train run at a time. Take it before mu.
	training sync.Mutex
	mu       sync.Mutex
	state
}

// state is what Save writes. Its fields are exported for the encoder.
type state struct {
	Counts  counts
	Blend   blend
	Window  window
	Learner learner
	// Waiting has the reports that no forecast has needed yet, and Seen those that were taken.
	Waiting []report
	Seen    map[origin]bool
	// Lessons has, slot by slot, the examples that Train has yet to see.
	Lessons [][]example
}

type origin struct {
	Slot   int64
	Source string
}

type report struct {
	Origin  origin
	Tallies []tally
}

type tally struct {
	Key   string
	Count float64
}

// New returns a forecaster with no history.
func New(model Model) *Forecaster {
	return &Forecaster{model: model, state: state{
		Counts: counts{index: map[string]int32{}}, Blend: newBlend(), Window: window{}, Learner: newLearner(), Seen: map[origin]bool{},
	}}
}

// Observe takes the requests that one edge, Own or any other name, had in a finished slot. Reports may
// come in any order or never. A second one for the same slot and source is ignored, as is one more than
// 256 slots older than the newest. The map is not kept.
func (f *Forecaster) Observe(slot int64, source string, requests map[string]uint64) {
	r := report{origin{slot, source}, make([]tally, 0, len(requests))}
	for key, count := range requests {
		if count > 0 {
			r.Tallies = append(r.Tallies, tally{key, float64(count)})
		}
	}
	// A fixed order makes the sums repeatable.
	slices.SortFunc(r.Tallies, func(a, b tally) int {
		if a.Count == b.Count {
			return strings.Compare(a.Key, b.Key)
		}
		return cmp.Compare(b.Count, a.Count)
	})
	if len(r.Tallies) > maxItems {
		r.Tallies = slices.Clone(r.Tallies[:maxItems])
	}

	f.mu.Lock()
	defer f.mu.Unlock()
	if !f.Seen[r.Origin] && (!f.Counts.Begun || slot >= f.Counts.Slot-oldestReport) {
		f.Seen[r.Origin] = true
		f.Waiting = append(f.Waiting, r)
	}
}

// advance folds in the reports from before a slot, oldest first.
func (f *Forecaster) advance(slot int64) {
	// Own sorts first, so the models are judged on its slot before they learn anything of that slot.
	slices.SortFunc(f.Waiting, func(a, b report) int {
		return cmp.Or(cmp.Compare(a.Origin.Slot, b.Origin.Slot), strings.Compare(a.Origin.Source, b.Origin.Source))
	})
	due := 0
	for ; due < len(f.Waiting) && f.Waiting[due].Origin.Slot < slot; due++ {
		r := f.Waiting[due]
		// The first requests of an edge that was idle say nothing of how well a history predicts.
		if r.Origin.Source == Own && len(f.Counts.Items) > 0 && r.Origin.Slot > f.Counts.Slot && len(r.Tallies) > 0 {
			if f.model != Decayed {
				f.setLesson(r)
			}
			f.Blend.learn(&f.Counts, r.Tallies)
		}
		f.Counts.add(r)
		if f.model != Decayed {
			f.Window.add(r, f.Counts.Slot)
		}
		if due+1 == len(f.Waiting) || f.Waiting[due+1].Origin.Slot != r.Origin.Slot {
			f.Counts.measurePace()
		}
	}
	if due > 0 {
		f.Waiting = slices.Delete(f.Waiting, 0, due)
		maps.DeleteFunc(f.Seen, func(o origin, _ bool) bool { return o.Slot < f.Counts.Slot-oldestReport })
	}
}

// Known returns the items that have a history before a slot. There are at most 150,000.
func (f *Forecaster) Known(slot int64) []string {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.advance(slot)
	keys := make([]string, len(f.Counts.Items))
	for i := range keys {
		keys[i] = f.Counts.Items[i].Key
	}
	return keys
}

// Predict returns the demand for each key in a slot, from the reports of earlier slots. If the keys are
// complete, meaning all that can be requested, those with no history share what such items usually get.
func (f *Forecaster) Predict(slot int64, keys []string, complete bool) []Demand {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.advance(slot)
	volume := f.Counts.volume(slot)
	next, later := f.Blend.coefficients(&f.Counts, 0), f.Blend.coefficients(&f.Counts, float64(f.Counts.age()))
	var corrections map[int32]float64
	if f.leader() == Network {
		corrections = f.corrections(slot, &next, volume)
	}
	demands := make([]Demand, len(keys))
	unknown := make([]int32, 0, max(0, len(keys)-len(f.Counts.Items)))
	// least is the lowest demand for an item that was asked for in the last slot.
	least := math.Inf(1)
	for i, key := range keys {
		at, known := f.Counts.index[key]
		if !known {
			unknown = append(unknown, int32(i))
			continue
		}
		item := &f.Counts.Items[at]
		demands[i] = Demand{Next: volume * next.share(item), Later: volume * later.share(item)}
		if factor, ok := corrections[at]; ok {
			demands[i].Next *= factor
		}
		if item.Last == f.Counts.Slot {
			least = min(least, demands[i].Next)
		}
	}
	if complete {
		// The divisor keeps the last few unknown items of a catalogue from looking like its best.
		divisor := float64(max(len(unknown), len(keys)/2))
		each := volume * (1 - f.Blend.Known) / divisor
		// In an order's first slot every request is for an unknown item. That must not rank the items that
		// nobody asked for above those that were asked for, which get the requests instead. Where even
		// the least of those expects a request, new items are what is wanted, and keep their share.
		if most := least / 2; least < 1 && each > most && most > 0 && len(unknown) > 0 {
			scale := 1 / (f.Blend.Known + most*divisor/volume)
			each = most * scale
			for i, d := range demands {
				demands[i] = Demand{d.Next * scale, d.Later * scale}
			}
		}
		for _, i := range unknown {
			demands[i] = Demand{each, each}
		}
	}
	return demands
}

func (f *Forecaster) leader() Model {
	if f.model == Network || f.model == Auto && f.Learner.Score.networkLeads() {
		return Network
	}
	return Decayed
}

// Status returns the state of the forecast as of the last prediction.
func (f *Forecaster) Status() Status {
	f.mu.Lock()
	defer f.mu.Unlock()
	status := Status{Model: f.leader(), Items: len(f.Counts.Items), Slots: f.Counts.age(), Requests: f.Counts.volume(f.Counts.Slot + 1)}
	if score := f.Learner.Score; score.Examples > 0 {
		status.DecayedError, status.NetworkError = score.Decayed/score.Examples, score.Network/score.Examples
	}
	return status
}
