package forecast

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// windowItems is how many of a report's busiest items the window keeps.
	windowItems = 4096
	// shortlistItems is how many items the network corrects in one forecast.
	shortlistItems = 1024
	// A slot gives examplesPerItem examples for each item requested in it, up to lessonExamples, so
	// that a quiet slot costs little to learn from.
	examplesPerItem = 2
	lessonExamples  = 128
	// maxLessons bounds what waits for Train.
	maxLessons = 64
)

// window has the exact counts of the last slots, own and others', which the network reads.
type window map[int64]map[string][channels]float32

func (w window) add(r report, newest int64) {
	maps.DeleteFunc(w, func(slot int64, _ map[string][channels]float32) bool { return slot <= newest-windowSlots })
	slot := r.Origin.Slot
	if slot <= newest-windowSlots {
		return
	}
	if w[slot] == nil {
		w[slot] = map[string][channels]float32{}
	}
	channel := 1
	if r.Origin.Source == Own {
		channel = 0
	}
	for _, t := range r.Tallies[:min(len(r.Tallies), windowItems)] {
		counts := w[slot][t.Key]
		counts[channel] += float32(t.Count)
		w[slot][t.Key] = counts
	}
}

// input describes an item's slots before the given one. Counts are taken against what is usual for
// the item, so one network serves busy and quiet items alike.
func (w window) input(slot int64, key string, expected float64) input {
	var in input
	var others float64
	for t := range windowSlots {
		counts := w[slot-windowSlots+int64(t)][key]
		in.Series[t*channels], in.Series[t*channels+1] = float64(counts[0]), float64(counts[1])
		others += float64(counts[1])
	}
	usual := [channels]float64{math.Log1p(expected), math.Log1p(others / windowSlots)}
	for i, count := range in.Series {
		in.Series[i] = math.Log1p(count) - usual[i%channels]
	}
	in.Level = math.Tanh(math.Log(expected+negligible) / 4)
	return in
}

type listed struct {
	at    int32
	share float64
}

// shortlist returns the likeliest of the items that were requested within the window.
func (f *Forecaster) shortlist(slot int64, blend *coefficients) []listed {
	var list []listed
	for at := range f.Counts.Items {
		if item := &f.Counts.Items[at]; item.Last >= slot-windowSlots {
			if share := blend.share(item); share > 0 {
				list = append(list, listed{int32(at), share})
			}
		}
	}
	if len(list) > shortlistItems {
		slices.SortFunc(list, func(a, b listed) int { return cmp.Compare(b.share, a.share) })
		list = list[:shortlistItems]
	}
	return list
}

// corrections returns the network's factor for each item on the shortlist.
func (f *Forecaster) corrections(slot int64, blend *coefficients, volume float64) map[int32]float64 {
	factors := map[int32]float64{}
	var scratch pass
	for _, l := range f.shortlist(slot, blend) {
		in := f.Window.input(slot, f.Counts.Items[l.at].Key, l.share*volume)
		factors[l.at] = math.Exp(scratch.forward(&f.Learner.Weights, &in))
	}
	return factors
}

// setLesson records what the models knew before a slot beside what then happened.
func (f *Forecaster) setLesson(r report) {
	slot := r.Origin.Slot
	requests := make(map[string]float64, len(r.Tallies))
	var total float64
	for _, t := range r.Tallies {
		requests[t.Key] = t.Count
		total += t.Count
	}
	blend, volume := f.Blend.coefficients(&f.Counts, 0), f.Counts.volume(slot)
	list := f.shortlist(slot, &blend)
	rand.New(rand.NewPCG(uint64(slot), 0)).Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	lesson := make([]example, min(len(list), lessonExamples, examplesPerItem*len(r.Tallies)))
	for i := range lesson {
		key, share := f.Counts.Items[list[i].at].Key, list[i].share
		// Placement compares items, so the models answer for shares of the slot's real total.
		lesson[i] = example{f.Window.input(slot, key, share*volume), share * total, requests[key]}
	}
	if len(lesson) > 0 {
		f.Lessons = append(slices.Delete(f.Lessons, 0, max(0, len(f.Lessons)+1-maxLessons)), lesson)
	}
}
