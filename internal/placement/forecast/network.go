package forecast

import (
	"math"
	"math/rand/v2"
)

const (
	windowSlots = 24
	channels    = 2
	kernel      = 6
	stride      = 3
	steps       = (windowSlots-kernel)/stride + 1
	filters     = 6
	hidden      = 6
	// An LSTM step has input, forget and output gates and a proposal, each of hidden units.
	gates = 4 * hidden
	// widest bounds the logarithm of a correction.
	widest = 4.0
)

// Every unit's weights lie in a row that ends with its bias, and the layers follow each other in one
// array, so that the optimiser and the gradient check need not know the layout.
const (
	convRow  = kernel*channels + 1
	lstmRow  = filters + hidden + 1
	denseRow = 2*hidden + 2
	lstmAt   = filters * convRow
	denseAt  = lstmAt + 2*gates*lstmRow
)

type weights [denseAt + denseRow]float64

func (w *weights) conv(filter int) []float64 { return w[filter*convRow:][:convRow] }
func (w *weights) lstm(direction, gate int) []float64 {
	return w[lstmAt+(direction*gates+gate)*lstmRow:][:lstmRow]
}
func (w *weights) dense() []float64 { return w[denseAt:] }

// initialWeights leaves the dense layer at zero, so an untrained network corrects nothing.
func initialWeights() weights {
	var w weights
	random := rand.New(rand.NewPCG(1, 1))
	for i := range denseAt {
		w[i] = random.NormFloat64() / math.Sqrt(lstmRow)
	}
	// An open forget gate lets the earliest slots reach the output from the start.
	for direction := range 2 {
		for unit := range hidden {
			w.lstm(direction, hidden+unit)[lstmRow-1] = 1
		}
	}
	return w
}

// input is one item's last slots, oldest first with the channels interleaved, and how busy it is.
type input struct {
	Series [windowSlots * channels]float64
	Level  float64
}

// pass holds the activations of a forward pass, which the backward pass needs.
type pass struct {
	features [steps][filters]float64
	cells    [2][steps]cell
	summary  [denseRow - 1]float64
	output   float64
}

type cell struct {
	in               [lstmRow - 1]float64
	gates            [gates]float64
	before, squashed [hidden]float64 // the memory that came in, and the tanh of the one that went out
}

func affine(row, in []float64) float64 {
	sum := row[len(in)]
	for i, x := range in {
		sum += row[i] * x
	}
	return sum
}

// affineBack adds one unit's gradient to slope, and its inputs' to back if that is not nil.
func affineBack(row, slope, in, back []float64, delta float64) {
	slope[len(in)] += delta
	for i, x := range in {
		slope[i] += delta * x
	}
	for i := range back {
		back[i] += delta * row[i]
	}
}

func sigmoid(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// position is the feature that a direction reads at a step.
func position(direction, step int) int {
	if direction == 1 {
		return steps - 1 - step
	}
	return step
}

func (in *input) patch(step int) []float64 { return in.Series[step*stride*channels:][:convRow-1] }

// forward returns the logarithm of the factor by which to correct the decayed counts.
func (p *pass) forward(w *weights, in *input) float64 {
	for step := range steps {
		for filter := range filters {
			p.features[step][filter] = math.Tanh(affine(w.conv(filter), in.patch(step)))
		}
	}
	for direction := range 2 {
		var memory, out [hidden]float64
		for step := range steps {
			c := &p.cells[direction][step]
			copy(c.in[:], p.features[position(direction, step)][:])
			copy(c.in[filters:], out[:])
			c.before = memory
			for gate := range gates {
				if sum := affine(w.lstm(direction, gate), c.in[:]); gate < 3*hidden {
					c.gates[gate] = sigmoid(sum)
				} else {
					c.gates[gate] = math.Tanh(sum)
				}
			}
			for u := range hidden {
				memory[u] = c.gates[hidden+u]*memory[u] + c.gates[u]*c.gates[3*hidden+u]
				c.squashed[u] = math.Tanh(memory[u])
				out[u] = c.gates[2*hidden+u] * c.squashed[u]
			}
		}
		copy(p.summary[direction*hidden:], out[:])
	}
	p.summary[2*hidden] = in.Level
	p.output = math.Tanh(affine(w.dense(), p.summary[:]) / widest)
	return widest * p.output
}

// backward adds to slope the gradient of a loss whose derivative by the last forward's result is delta.
func (p *pass) backward(w, slope *weights, in *input, delta float64) {
	var dSummary [denseRow - 1]float64
	affineBack(w.dense(), slope.dense(), p.summary[:], dSummary[:], delta*(1-p.output*p.output))
	var dFeatures [steps][filters]float64
	for direction := range 2 {
		var dMemory, dOut [hidden]float64
		copy(dOut[:], dSummary[direction*hidden:])
		for step := steps - 1; step >= 0; step-- {
			c := &p.cells[direction][step]
			var dGates [gates]float64
			for u := range hidden {
				admit, retain, emit, proposal := c.gates[u], c.gates[hidden+u], c.gates[2*hidden+u], c.gates[3*hidden+u]
				dMemory[u] += dOut[u] * emit * (1 - c.squashed[u]*c.squashed[u])
				dGates[u] = dMemory[u] * proposal * admit * (1 - admit)
				dGates[hidden+u] = dMemory[u] * c.before[u] * retain * (1 - retain)
				dGates[2*hidden+u] = dOut[u] * c.squashed[u] * emit * (1 - emit)
				dGates[3*hidden+u] = dMemory[u] * admit * (1 - proposal*proposal)
				dMemory[u] *= retain
			}
			var dIn [lstmRow - 1]float64
			for gate, d := range dGates {
				affineBack(w.lstm(direction, gate), slope.lstm(direction, gate), c.in[:], dIn[:], d)
			}
			for filter := range filters {
				dFeatures[position(direction, step)][filter] += dIn[filter]
			}
			copy(dOut[:], dIn[filters:])
		}
	}
	for step := range steps {
		for filter, feature := range p.features[step] {
			affineBack(w.conv(filter), slope.conv(filter), in.patch(step), nil, dFeatures[step][filter]*(1-feature*feature))
		}
	}
}
