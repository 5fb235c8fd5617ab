// Package viewers measures an edge's clients for its planner: how far away they are, how fast, and what they ask for.
package viewers

import (
	"cmp"
	"maps"
	"math"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/web"
)

const (
	// Measuring takes a system call. So after the first allSampled requests of a slot, one in oneIn stands for the others.
	allSampled, oneIn = 1024, 32
	// keptPreferences bounds the items that a class lists, and mostClasses the classes that the planner is given.
	keptPreferences, mostClasses = 512, 8
	// A connection shows its rate only once it has been kept busy.
	leastRated = 256 << 10
	// leastWeight is when a count that halves each slot is forgotten.
	leastWeight = 0.1
	linkedSlots = 4
)

// band is a class of clients: their round trips are within four times each other, and their rates within eight.
type band struct{ trip, rate int }

type class struct {
	// trips and rates add up the measurements of so many requests.
	requests, trips, rates float64
	asked                  map[string]float64
}

// Viewers is safe for concurrent use.
type Viewers struct {
	seen atomic.Int64
	// linked has an entry for each order that links have lately come for: how many slots it has left to count.
	linked sync.Map

	mu      sync.Mutex
	classes map[band]*class
}

// New returns a record without clients.
func New() *Viewers { return &Viewers{classes: map[band]*class{}} }

// Note measures the client of a request that has just been sent so many bytes of an item. Key is the planner's for that.
func (v *Viewers) Note(r *http.Request, key string, sent uint64) {
	weight := 1.0
	if v.seen.Add(1) > allSampled {
		if weight = oneIn; rand.N(oneIn) != 0 {
			return
		}
	}
	d := web.DistanceOf(r)
	if sent < leastRated {
		d.BytesPerSecond = 0
	}
	if d.RoundTrip > 0 {
		v.add(d, key, weight)
	}
}

func (v *Viewers) add(d web.Distance, key string, weight float64) {
	b := band{trip: int(math.Log2(1+d.RoundTrip.Seconds()*1000) / 2), rate: int(math.Log2(1+d.BytesPerSecond) / 3)}
	v.mu.Lock()
	defer v.mu.Unlock()
	c := v.classes[b]
	if c == nil {
		c = &class{asked: map[string]float64{}}
		v.classes[b] = c
	}
	c.requests, c.trips, c.rates = c.requests+weight, c.trips+weight*d.RoundTrip.Seconds(), c.rates+weight*d.BytesPerSecond
	if _, listed := c.asked[key]; listed || len(c.asked) < keptPreferences {
		c.asked[key] += weight
	}
}

// NoteLink notes that a viewer of an order has come under a link.
func (v *Viewers) NoteLink(order common.Hash) {
	if left, _ := v.linked.Load(order); left != linkedSlots {
		v.linked.Store(order, linkedSlots)
	}
}

// ComeByLink reports whether an order's viewers do, so that its deliveries are paid even if it is public.
func (v *Viewers) ComeByLink(order common.Hash) bool {
	_, found := v.linked.Load(order)
	return found
}

// Terminals returns the busiest classes. A class weighs its share of all requests, and for an item that it
// has asked for those requests on top.
func (v *Viewers) Terminals() (terminals []placement.Terminal) {
	v.mu.Lock()
	defer v.mu.Unlock()
	classes, total := slices.SortedFunc(maps.Values(v.classes), func(a, b *class) int { return cmp.Compare(b.requests, a.requests) }), 0.0
	for _, c := range classes {
		total += c.requests
	}
	for _, c := range classes[:min(len(classes), mostClasses)] {
		t := placement.Terminal{Weight: c.requests / total, Preference: make(map[string]float64, len(c.asked)),
			Link: placement.Link{RoundTrip: time.Duration(c.trips / c.requests * float64(time.Second)), BytesPerSecond: c.rates / c.requests}}
		for key, count := range c.asked {
			t.Preference[key] = t.Weight + count
		}
		terminals = append(terminals, t)
	}
	return terminals
}

// EndSlot halves the weight of all that was measured.
func (v *Viewers) EndSlot() {
	v.seen.Store(0)
	for order, left := range v.linked.Range {
		if v.linked.Store(order, left.(int)-1); left == 1 {
			v.linked.Delete(order)
		}
	}
	v.mu.Lock()
	defer v.mu.Unlock()
	for b, c := range v.classes {
		if c.requests, c.trips, c.rates = c.requests/2, c.trips/2, c.rates/2; c.requests < leastWeight {
			delete(v.classes, b)
		}
		for key := range c.asked {
			if c.asked[key] /= 2; c.asked[key] < leastWeight {
				delete(c.asked, key)
			}
		}
	}
}
