package origin

import (
	"cmp"
	"sync"
	"time"

	"github.com/edgepact/edgepact/internal/placement"
)

// A block of fewer than leastTimed bytes arrives with its header, and says nothing of the rate.
const leastTimed = 64 << 10

// Gauge is a moving average of a link's round trip and rate. It is safe for concurrent use.
type Gauge struct {
	mu   sync.Mutex
	link placement.Link
}

// Link has zero for what has not been measured.
func (g *Gauge) Link() placement.Link {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.link
}

// ObserveWhole takes a block of which only the time from asking to its last byte is known.
func (g *Gauge) ObserveWhole(size int, took time.Duration) {
	if size < leastTimed {
		g.observe(took, size, 0)
		return
	}
	wait := min(g.Link().RoundTrip, took/2)
	g.observe(wait, size, took-wait)
}

func (g *Gauge) observe(wait time.Duration, size int, transfer time.Duration) {
	blend := func(old, sample float64) float64 { return 0.9*cmp.Or(old, sample) + 0.1*sample }
	g.mu.Lock()
	defer g.mu.Unlock()
	g.link.RoundTrip = time.Duration(blend(float64(g.link.RoundTrip), float64(wait)))
	if size >= leastTimed && transfer > 0 {
		g.link.BytesPerSecond = blend(g.link.BytesPerSecond, float64(size)/transfer.Seconds())
	}
}
