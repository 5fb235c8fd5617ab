package forecast

import "math"

const (
	shortSignals = len(shortHalfLives)
	// generationItems bounds each of a ShortTerm's two generations of items.
	generationItems = 1 << 16
	// weightMemory is the number of requests over which a ShortTerm's weights are averaged.
	weightMemory = 2000
)

// shortHalfLives are half-lives counted in requests. Each gives one signal of an item's demand. The first
// two (recencies) weigh only its last request, as LRU does, and the others count all its requests.
var shortHalfLives = [...]float64{16, 256, 16, 256, 4096, 65536}

const recencies = 2

// ShortTerm follows demand between two forecasts. It blends an item's planned share of the requests with
// its latest ones, by weights that it learns request by request. It is not safe for concurrent use.
type ShortTerm struct {
	now int64
	// The last weight is that of the planned share.
	weights    [shortSignals + 1]float64
	learned    float64
	totals     [shortSignals]float64
	young, old map[string]*Recent
}

// Recent is an item's latest requests.
type Recent struct {
	at     int64
	counts [shortSignals]float64
}

// NewShortTerm returns a ShortTerm that has seen no request.
func NewShortTerm() *ShortTerm {
	p := &ShortTerm{young: map[string]*Recent{}}
	for i := range p.weights {
		p.weights[i] = 1 / float64(len(p.weights))
	}
	return p
}

// Recent returns an item's latest requests, or nil if it has none. A caller may keep the result to spare look-ups.
func (p *ShortTerm) Recent(key string) *Recent {
	if recent := p.young[key]; recent != nil {
		return recent
	}
	return p.old[key]
}

// Record notes a request for an item that was planned to get the given share, and returns its
// latest requests.
func (p *ShortTerm) Record(key string, planned float64) *Recent {
	recent := p.young[key]
	if recent == nil {
		if recent = p.old[key]; recent == nil {
			recent = &Recent{at: p.now}
		}
		if len(p.young) == generationItems {
			p.young, p.old = map[string]*Recent{}, p.young
		}
		p.young[key] = recent
	}
	recent.counts, recent.at = p.decayed(recent), p.now
	p.learn(p.parts(recent, planned))
	p.now++
	for b, life := range shortHalfLives {
		added := 1.0
		if b < recencies {
			added -= recent.counts[b]
		}
		recent.counts[b] += added
		p.totals[b] = (p.totals[b] + added) * math.Exp2(-1/life)
	}
	return recent
}

// learn is one step of online expectation-maximisation.
func (p *ShortTerm) learn(parts [shortSignals + 1]float64) {
	const floor = 1e-3 // lets a weight come back when the traffic changes
	likelihood := sum(parts)
	if likelihood == 0 {
		return
	}
	p.learned = min(p.learned+1, weightMemory)
	// Early steps are long, so that a short trace learns too.
	step := 1 / math.Pow(p.learned+8, 0.7)
	for i, part := range parts {
		p.weights[i] = max(floor, p.weights[i]+step*(part/likelihood-p.weights[i]))
	}
}

// Volatility returns the share of requests that is best explained by interest which fades too soon for
// a plan to use, when a slot has the given number of requests.
func (p *ShortTerm) Volatility(requests float64) (share float64) {
	for b, life := range shortHalfLives {
		// A signal that has not had time to fade looks like any other, and is no evidence.
		if 4*life <= float64(p.now) {
			// From the start of the slot that a plan learned from to the end of its own is two slots.
			share += p.weights[b] * (1 - math.Exp2(-2*requests/life))
		}
	}
	return share / sum(p.weights)
}

// Share returns the chance that the next request is for the item with these latest requests and
// this planned share.
func (p *ShortTerm) Share(recent *Recent, planned float64) float64 {
	return sum(p.parts(recent, planned))
}

func (p *ShortTerm) parts(recent *Recent, planned float64) (parts [shortSignals + 1]float64) {
	parts[shortSignals] = p.weights[shortSignals] * planned
	if recent != nil {
		for b, count := range p.decayed(recent) {
			parts[b] = p.weights[b] * count / (p.totals[b] + 1)
		}
	}
	return parts
}

func (p *ShortTerm) decayed(recent *Recent) (counts [shortSignals]float64) {
	for b, life := range shortHalfLives {
		if lives := float64(p.now-recent.at) / life; lives < 30 {
			counts[b] = recent.counts[b] * math.Exp(-lives*math.Ln2)
		}
	}
	return counts
}

func sum(parts [shortSignals + 1]float64) (total float64) {
	for _, part := range parts {
		total += part
	}
	return total
}
