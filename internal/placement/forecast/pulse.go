package forecast

import "math"

const (
	beats = len(pulseLives)
	// pulseItems bounds each of a Pulse's two generations of items.
	pulseItems = 1 << 16
	// pulseMemory is the number of requests over which a Pulse's weights are averaged.
	pulseMemory = 2000
)

// pulseLives are half-lives counted in requests. The first recencies of them keep only an item's last
// request, as LRU does, and the others count them all.
var pulseLives = [...]float64{16, 256, 16, 256, 4096, 65536}

const recencies = 2

// Pulse follows demand between two forecasts. It blends an item's planned share of the requests with
// its latest ones, by weights that it learns request by request. It is not safe for concurrent use.
type Pulse struct {
	now int64
	// The last weight is that of the planned share.
	weights    [beats + 1]float64
	learned    float64
	totals     [beats]float64
	young, old map[string]*Trail
}

// Trail is an item's latest requests.
type Trail struct {
	at     int64
	counts [beats]float64
}

// NewPulse returns a Pulse that has seen no request.
func NewPulse() *Pulse {
	p := &Pulse{young: map[string]*Trail{}}
	for i := range p.weights {
		p.weights[i] = 1 / float64(len(p.weights))
	}
	return p
}

// Trail returns an item's trail, or nil if it has none. A caller may keep it to spare look-ups.
func (p *Pulse) Trail(key string) *Trail {
	if trail := p.young[key]; trail != nil {
		return trail
	}
	return p.old[key]
}

// Record notes a request for an item that was planned to get the given share, and returns its trail.
func (p *Pulse) Record(key string, planned float64) *Trail {
	trail := p.young[key]
	if trail == nil {
		if trail = p.old[key]; trail == nil {
			trail = &Trail{at: p.now}
		}
		if len(p.young) == pulseItems {
			p.young, p.old = map[string]*Trail{}, p.young
		}
		p.young[key] = trail
	}
	trail.counts, trail.at = p.decayed(trail), p.now
	p.learn(p.parts(trail, planned))
	p.now++
	for b, life := range pulseLives {
		added := 1.0
		if b < recencies {
			added -= trail.counts[b]
		}
		trail.counts[b] += added
		p.totals[b] = (p.totals[b] + added) * math.Exp2(-1/life)
	}
	return trail
}

// learn is one step of online expectation-maximisation.
func (p *Pulse) learn(parts [beats + 1]float64) {
	const floor = 1e-3 // lets a weight come back when the traffic changes
	likelihood := sum(parts)
	if likelihood == 0 {
		return
	}
	p.learned = min(p.learned+1, pulseMemory)
	// Early steps are long, so that a short trace learns too.
	step := 1 / math.Pow(p.learned+8, 0.7)
	for i, part := range parts {
		p.weights[i] = max(floor, p.weights[i]+step*(part/likelihood-p.weights[i]))
	}
}

// Volatility returns the share of requests that is best explained by interest which fades too soon for
// a plan to use, when a slot has the given number of requests.
func (p *Pulse) Volatility(requests float64) (share float64) {
	for b, life := range pulseLives {
		// A signal that has not had time to fade looks like any other, and is no evidence.
		if 4*life <= float64(p.now) {
			// From the start of the slot that a plan learned from to the end of its own is two slots.
			share += p.weights[b] * (1 - math.Exp2(-2*requests/life))
		}
	}
	return share / sum(p.weights)
}

// Share returns the chance that the next request is for the item with this trail and planned share.
func (p *Pulse) Share(trail *Trail, planned float64) float64 { return sum(p.parts(trail, planned)) }

func (p *Pulse) parts(trail *Trail, planned float64) (parts [beats + 1]float64) {
	parts[beats] = p.weights[beats] * planned
	if trail != nil {
		for b, count := range p.decayed(trail) {
			parts[b] = p.weights[b] * count / (p.totals[b] + 1)
		}
	}
	return parts
}

func (p *Pulse) decayed(trail *Trail) (counts [beats]float64) {
	for b, life := range pulseLives {
		if lives := float64(p.now-trail.at) / life; lives < 30 {
			counts[b] = trail.counts[b] * math.Exp(-lives*math.Ln2)
		}
	}
	return counts
}

func sum(parts [beats + 1]float64) (total float64) {
	for _, part := range parts {
		total += part
	}
	return total
}
