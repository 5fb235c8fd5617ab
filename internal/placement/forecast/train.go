package forecast

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
)

const (
	replayExamples = 1024
	batchExamples  = 16
	learningRate   = 0.005
	// scoreHalfLife is what "lately" means, in slots that had requests.
	scoreHalfLife = 24
)

// example is an item before a slot, what the decayed counts expected of it and what came.
type example struct {
	Input            input
	Expected, Actual float64
}

// loss returns the Poisson deviance of a correction and its derivative. Busy items are scaled down so
// that they do not drown the rest.
func (e *example) loss(correction float64) (loss, slope float64) {
	predicted, weight := e.Expected*math.Exp(correction), 2/math.Sqrt(1+e.Expected)
	loss = predicted - e.Actual
	if e.Actual > 0 {
		loss += e.Actual * math.Log(e.Actual/predicted)
	}
	return weight * loss, weight * (predicted - e.Actual)
}

// score has each model's decayed loss on slots that it had not seen.
type score struct {
	Decayed, Network, Examples float64
	// Spread is the decayed sum of the squared differences of the slots.
	Spread float64
}

// networkLeads asks for a lead of one standard error, since each change of model moves content.
func (s score) networkLeads() bool { return s.Decayed-s.Network > math.Sqrt(s.Spread) }

// learner is the network with the state of its Adam optimiser.
type learner struct {
	Weights, Mean, Variance weights
	Updates                 uint64
	Replay                  []example
	// Owed is the number of examples that have come since the last update.
	Owed  int
	Score score
}

func newLearner() learner { return learner{Weights: initialWeights()} }

// Train scores both models on the slots that forecasts have taken in since the last call, and then
// trains the network on them. It holds up no other call, and the next forecast uses its result.
func (f *Forecaster) Train() {
	f.training.Lock()
	defer f.training.Unlock()
	f.mu.Lock()
	lessons, l := f.Lessons, f.Learner
	f.Lessons = nil
	f.mu.Unlock()

	for _, lesson := range lessons {
		l.judge(lesson)
		l.study(lesson)
	}
	f.mu.Lock()
	f.Learner = l
	f.mu.Unlock()
}

func (l *learner) judge(lesson []example) {
	var decayed, network float64
	var scratch pass
	for i := range lesson {
		e := &lesson[i]
		plain, _ := e.loss(0)
		corrected, _ := e.loss(scratch.forward(&l.Weights, &e.Input))
		decayed, network = decayed+plain, network+corrected
	}
	s, keep := l.Score, math.Exp2(-1.0/scoreHalfLife)
	l.Score = score{
		Decayed: s.Decayed*keep + decayed, Network: s.Network*keep + network, Examples: s.Examples*keep + float64(len(lesson)),
		Spread: s.Spread*keep*keep + (decayed-network)*(decayed-network),
	}
}

// study draws two examples from the recent ones for each that is new.
func (l *learner) study(lesson []example) {
	l.Replay = append(slices.Delete(l.Replay, 0, max(0, len(l.Replay)+len(lesson)-replayExamples)), lesson...)
	random := rand.New(rand.NewPCG(l.Updates, 0))
	var scratch pass
	for l.Owed += 2 * len(lesson); l.Owed >= batchExamples; l.Owed -= batchExamples {
		var slope weights
		for range batchExamples {
			e := &l.Replay[random.IntN(len(l.Replay))]
			_, delta := e.loss(scratch.forward(&l.Weights, &e.Input))
			scratch.backward(&l.Weights, &slope, &e.Input, delta/batchExamples)
		}
		l.update(&slope)
	}
}

func (l *learner) update(slope *weights) {
	const meanDecay, varianceDecay, steepest = 0.9, 0.999, 5
	// One flash crowd must not throw the weights far.
	if norm := floats.Norm(slope[:], 2); norm > steepest {
		floats.Scale(steepest/norm, slope[:])
	}
	l.Updates++
	n := float64(l.Updates)
	rate := learningRate * math.Sqrt(1-math.Pow(varianceDecay, n)) / (1 - math.Pow(meanDecay, n))
	for i, g := range slope {
		l.Mean[i] = meanDecay*l.Mean[i] + (1-meanDecay)*g
		l.Variance[i] = varianceDecay*l.Variance[i] + (1-varianceDecay)*g*g
		l.Weights[i] -= rate * l.Mean[i] / (math.Sqrt(l.Variance[i]) + 1e-8)
	}
}
