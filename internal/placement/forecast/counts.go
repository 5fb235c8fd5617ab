package forecast

import (
	"cmp"
	"math"
	"slices"
)

const (
	// maxItems bounds memory. Past it, the least requested fifth is forgotten.
	maxItems = 150_000
	scales   = len(halfLives)
	// An item has one signal per half-life for the edge's own requests, then one for those of all edges,
	// of which lifetime is the longest, and last its pace.
	lifetime = 2*scales - 1
	pace     = 2 * scales
	signals  = pace + 1
	// volumeScale is the half-life, by index, over which the edge's traffic is averaged.
	volumeScale = 3
	// negligible is where a count becomes zero, before it gets so small that arithmetic slows down.
	negligible = 1e-12
)

// halfLives, in slots, span enough that the length of a slot need not suit the content.
var halfLives = [...]float64{1, 4, 16, 64, 256, 1024, 4096}

type item struct {
	Key     string
	Signals [signals]float32
	// Last is the newest slot with a request.
	Last int64
	// Missed is the lifetime total of the slots before the item's first request.
	Missed float64
}

// counts holds every item's requests, decayed to Slot.
type counts struct {
	Items  []item
	Totals [signals]float64
	// Opening is the lifetime total of the slots before Slot.
	Opening float64
	// Reports counts the reports, decayed as volume is.
	Reports     float64
	Begun       bool
	First, Slot int64
	// Serving tells that the edge has reported, and Since the first slot for which it did.
	Serving bool
	Since   int64
	index   map[string]int32
}

func halfLife(signal int) float64 { return halfLives[min(signal, lifetime)%scales] }

func decay(slots int64) (factors [signals]float64) {
	for s := range factors {
		factors[s] = math.Exp2(-float64(slots) / halfLife(s))
	}
	return factors
}

func (c *counts) age() int64 {
	if !c.Begun {
		return 0
	}
	return c.Slot - c.First + 1
}

func (c *counts) add(r report) {
	slot := r.Origin.Slot
	if !c.Begun {
		c.Begun, c.First, c.Slot = true, slot, slot
	}
	c.First = min(c.First, slot)
	if slot > c.Slot {
		c.decayTo(slot)
	}
	weights := decay(c.Slot - slot)
	c.Reports += weights[volumeScale]
	if r.Origin.Source != Own {
		clear(weights[:scales])
	} else if !c.Serving || slot < c.Since {
		c.Serving, c.Since = true, slot
	}
	for _, t := range r.Tallies {
		at, ok := c.index[t.Key]
		if !ok {
			at = int32(len(c.Items))
			c.index[t.Key] = at
			c.Items = append(c.Items, item{Key: t.Key, Last: slot, Missed: c.Opening})
		}
		known := &c.Items[at]
		known.Last = max(known.Last, slot)
		for s, weight := range weights[:pace] {
			known.Signals[s] += float32(weight * t.Count)
			c.Totals[s] += weight * t.Count
		}
	}
	if len(c.Items) > maxItems {
		c.forget()
	}
}

func (c *counts) decayTo(slot int64) {
	factors := decay(slot - c.Slot)
	c.Slot = slot
	c.Reports *= factors[volumeScale]
	for s, factor := range factors {
		c.Totals[s] *= factor
	}
	c.Opening = c.Totals[lifetime]
	for i := range c.Items {
		c.Items[i].Missed *= factors[lifetime]
		counts := &c.Items[i].Signals
		for s, count := range counts {
			if decayed := float64(count) * factors[s]; decayed > negligible {
				counts[s] = float32(decayed)
			} else {
				counts[s] = 0
			}
		}
	}
}

// measurePace scales each item's requests to the part of the history in which it has existed, so that a
// new item need not catch up with an old one's count. The discount is the usual one for rare events,
// since an item's first request is only why it is known. The floor keeps one day's luck from looking
// like a rate.
func (c *counts) measurePace() {
	const discount, floor = 0.75, 0.05
	c.Totals[pace] = 0
	for i := range c.Items {
		item := &c.Items[i]
		existed := max(0, 1-item.Missed/mass(c, lifetime))
		item.Signals[pace] = float32(max(0, float64(item.Signals[lifetime])-discount) / (existed + floor))
		c.Totals[pace] += float64(item.Signals[pace])
	}
}

func (c *counts) forget() {
	const signal = scales + volumeScale
	slices.SortFunc(c.Items, func(a, b item) int { return cmp.Compare(b.Signals[signal], a.Signals[signal]) })
	c.Items = slices.Delete(c.Items, maxItems*4/5, len(c.Items))
	c.reindex()
}

func (c *counts) reindex() {
	c.index = make(map[string]int32, len(c.Items))
	for i := range c.Items {
		c.index[c.Items[i].Key] = int32(i)
	}
}

// volume is the number of requests that the edge can expect in a slot. The mean report of all edges
// counts as one slot of its own, so that a new edge starts informed.
func (c *counts) volume(slot int64) float64 {
	if c.Reports < negligible {
		return 0
	}
	typical := c.Totals[scales+volumeScale] / c.Reports
	if !c.Serving {
		return typical
	}
	// A slot that the edge did not report had no requests.
	last := max(slot-1, c.Slot)
	slots := (1 - decay(last - c.Since + 1)[volumeScale]) / (1 - decay(1)[volumeScale])
	return (c.Totals[volumeScale]*decay(last - c.Slot)[volumeScale] + typical) / (slots + 1)
}
