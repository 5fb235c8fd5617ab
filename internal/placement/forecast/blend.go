package forecast

import "slices"

const (
	// maxSamples is how many of the latest requested items the weights are fitted to, and slotSamples
	// how many of them one slot may give.
	maxSamples  = 2048
	slotSamples = 512
	fitRounds   = 4
	// priorRequests is the evidence that an even blend starts with. It also keeps every weight alive.
	priorRequests = 4.0
	// longestView is the most slots ahead that Demand.Later speaks of.
	longestView = 256
)

// blend treats each signal as a distribution over items, and finds the mixture of them that makes the
// edge's recent requests most likely. So the traffic itself sets the half-life, and how much the edge's
// terminals differ from everyone's.
type blend struct {
	Weights [signals]float64
	// Known is the share of requests that are for an item with a history.
	Known   float64
	Samples []sample
}

// sample is what each signal gave an item before it was requested.
type sample struct {
	Shares   [signals]float32
	Requests float64
}

// coefficients turn an item's signals into its share of the requests.
type coefficients [signals]float64

func (c *coefficients) share(item *item) float64 {
	var share float64
	for s, count := range item.Signals {
		share += c[s] * float64(count)
	}
	return share
}

func newBlend() blend {
	b := blend{Known: 1}
	for s := range b.Weights {
		b.Weights[s] = 1 / float64(signals)
	}
	return b
}

// mass is what a signal is divided by. The extra request stops a signal that has nearly faded from
// staking everything on its last item.
func mass(c *counts, signal int) float64 { return c.Totals[signal] + 1 }

// coefficients returns the blend for a view of some slots ahead, in which a signal counts for less the
// sooner it fades.
func (b *blend) coefficients(c *counts, view float64) coefficients {
	var result coefficients
	var total float64
	for s, weight := range b.Weights {
		life := halfLife(s)
		result[s] = weight * life / (life + min(view, longestView)) / mass(c, s)
		total += result[s] * c.Totals[s]
	}
	for s := range result {
		result[s] *= b.Known / max(total, negligible)
	}
	return result
}

// learn takes a slot's requests before the counts do.
func (b *blend) learn(c *counts, tallies []tally) {
	stride := (len(tallies) + slotSamples - 1) / slotSamples
	// The busiest items come first and carry most requests, so they are all taken and the rest thinned.
	for i, step := 0, 1; i < len(tallies); i += step {
		if i >= slotSamples/4 {
			step = stride
		}
		taken := sample{Requests: tallies[i].Count * float64(step)}
		if at, ok := c.index[tallies[i].Key]; ok {
			for s, count := range c.Items[at].Signals {
				taken.Shares[s] = float32(float64(count) / mass(c, s))
			}
		}
		b.Samples = append(b.Samples, taken)
	}
	b.Samples = slices.Delete(b.Samples, 0, max(0, len(b.Samples)-maxSamples))
	for range fitRounds {
		b.fit()
	}
}

// fit is one round of expectation-maximisation.
func (b *blend) fit() {
	var credit [signals]float64
	known, all := priorRequests, priorRequests
	for i := range b.Samples {
		taken := &b.Samples[i]
		var likelihood float64
		for s, share := range taken.Shares {
			likelihood += b.Weights[s] * float64(share)
		}
		if all += taken.Requests; likelihood > 0 {
			known += taken.Requests
			scale := taken.Requests / likelihood
			for s, share := range taken.Shares {
				credit[s] += scale * float64(share)
			}
		}
	}
	for s := range b.Weights {
		b.Weights[s] = (b.Weights[s]*credit[s] + priorRequests/float64(signals)) / known
	}
	b.Known = known / all
}
