// Package placement decides what an edge holds. It does no I/O, and the edge and the simulator drive it
// the same way:
//
//   - Observe each finished slot's request counts, the edge's own and those of the shared history.
//   - Plan each slot, and again when the orders change.
//   - Between plans, report every request by Hit or Miss.
//   - Train after a plan, off the request path.
//
// In a domain, each member sends its Outlook to whoever calls Decide, and then Follows its plan.
package placement

import (
	"fmt"
	"sync"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// Own is the source that Observe takes for the edge's own counts.
const Own = forecast.Own

// hitBatch is the most hits that the policy takes at once. Sending a file pushes the policy's records out of the
// processor's cache, so hits cost less together than one at a time.
const hitBatch = 4096

// Planner is one edge's placement. All its methods are safe for concurrent use. Hit, Miss, Forget and
// Explain take a millisecond or so at most, and do not wait for a plan to be solved, for training or for Save.
type Planner struct {
	config   Config
	forecast *forecast.Forecaster
	// planning lets one plan be made at a time. Take it before mu.
	planning sync.Mutex
	mu       sync.Mutex
	policy   policy
	draft    *draft // nil before the first plan
	// hits has those that the policy has yet to hear of, in order.
	hits []string
}

// NewPlanner returns a planner with no history and no plan.
func NewPlanner(config Config) (*Planner, error) {
	config, err := config.normalised()
	if err != nil {
		return nil, err
	}
	return &Planner{config: config, forecast: forecast.New(config.Forecast), policy: newPolicy(config)}, nil
}

// Observe takes the requests that one edge had in a finished slot. The source is Own or any name for
// another edge. Reports may come late, in any order or never, and one that is repeated is ignored, so
// after a restart it is safe to feed recent history again. Report the edge's own slots even when they
// had no requests, and before the next Plan: only then are the forecasts scored on them.
func (p *Planner) Observe(slot int64, source string, counts map[string]uint64) {
	if !p.config.Policy.Reactive() {
		p.forecast.Observe(slot, source, counts)
	}
}

// Plan decides what to hold and makes that the state from which Miss works. The plan replaces all that
// went before: an item that Miss admitted after the request was drawn up is not in it, and the caller
// drops it with the rest.
func (p *Planner) Plan(request Request) (*Plan, error) {
	p.planning.Lock()
	defer p.planning.Unlock()
	drafts, err := decide(p.config, p.policy, []Outlook{p.Outlook(request)})
	if err != nil {
		return nil, fmt.Errorf("plan slot %d: %w", request.Slot, err)
	}
	p.adopt(drafts[0])
	return drafts[0].plan(), nil
}

// Outlook adds the edge's forecast to a request, for Decide.
func (p *Planner) Outlook(request Request) Outlook {
	keys := make([]string, len(request.Candidates))
	for i := range keys {
		keys[i] = request.Candidates[i].Key
	}
	outlook := Outlook{Request: request, Demand: p.forecast.Predict(request.Slot, keys, !request.Unlisted)}
	status := p.forecast.Status()
	p.lock()
	defer p.mu.Unlock()
	outlook.Experience = p.policy.experience(status)
	return outlook
}

// Follow is Plan for a plan that Decide made from the request's outlook. It refuses one that passes
// the capacity or a budget, drops a pinned item, or promises an item that the order does not list.
func (p *Planner) Follow(request Request, plan *Plan) error {
	p.planning.Lock()
	defer p.planning.Unlock()
	s, err := newDraft(p.config, &request)
	if err == nil {
		err = s.accept(plan)
	}
	if err != nil {
		return fmt.Errorf("follow the plan for slot %d: %w", request.Slot, err)
	}
	p.adopt(s)
	return nil
}

func (p *Planner) adopt(s *draft) {
	// The draft outlives the call, and has no further need of the caller's longest slice.
	s.request.Candidates = nil
	loose := s.where(func(d *Decision, l *line) bool { return d.Held && len(d.Orders) == 0 && !l.pinned })
	space := s.room()
	for _, at := range loose {
		space += s.decisions[at].Bytes
	}
	p.lock()
	defer p.mu.Unlock()
	p.draft = s
	p.policy.follow(s, loose, max(space, 0))
}

// Hit notes a request that the edge served from its store, to a terminal or a neighbour.
func (p *Planner) Hit(key string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.draft != nil {
		if p.hits = append(p.hits, key); len(p.hits) == hitBatch {
			p.passHits()
		}
	}
}

// lock takes mu, and brings the policy up to date.
func (p *Planner) lock() {
	p.mu.Lock()
	p.passHits()
}

func (p *Planner) passHits() {
	for _, key := range p.hits {
		p.policy.hit(key)
	}
	p.hits = p.hits[:0]
}

// Miss notes a request for an item that is not in the store, and says whether to keep the item and
// which unpromised ones to evict. There may be evictions though the item is refused. The planner counts
// both as done; call Forget if the item does not arrive. Only Key, Size and Order are read.
//
// Before the first plan nothing is admitted. Nor is an item that the planner already counts as held,
// such as one whose fetch is under way.
func (p *Planner) Miss(item Candidate) (admit bool, evict []string) {
	p.lock()
	defer p.mu.Unlock()
	if p.draft == nil || item.Size < 0 || item.Size > MaxSize {
		return false, nil
	}
	if p.fixed(item.Key) || p.policy.holds(item.Key) {
		p.policy.hit(item.Key)
		return false, nil
	}
	return p.policy.miss(item)
}

// fixed tells whether the plan holds an item that no miss can evict.
func (p *Planner) fixed(key string) bool {
	at, listed := p.draft.index[key]
	if !listed {
		return false
	}
	d := &p.draft.decisions[at]
	return len(d.Orders) > 0 || p.draft.lines[at].pinned || d.Held && d.Bytes < d.Size
}

// Forget frees the space of an unpromised item that is not in the store after all.
func (p *Planner) Forget(key string) {
	p.lock()
	defer p.mu.Unlock()
	if p.draft != nil {
		p.policy.forget(key)
	}
}

// Explain returns the last plan's decision on an item, brought up to date with the misses since. It
// returns false for an item that was not a candidate.
func (p *Planner) Explain(key string) (Decision, bool) {
	p.lock()
	defer p.mu.Unlock()
	if p.draft == nil {
		return Decision{}, false
	}
	at, listed := p.draft.index[key]
	if !listed {
		return Decision{}, false
	}
	d := p.draft.decisions[at]
	if held := p.fixed(key) || p.policy.holds(key); held && !d.Held {
		d.hold(Admitted, nil)
	} else if !held && d.Held {
		d.drop(Evicted)
	}
	return d, true
}

// Known returns the items that have a history before a slot, for a caller that has no catalogue.
func (p *Planner) Known(slot int64) []string { return p.forecast.Known(slot) }

// Forecast tells which model the plans use and how well each has predicted.
func (p *Planner) Forecast() forecast.Status { return p.forecast.Status() }

// Train scores and trains the forecast's network on the slots that plans have taken in since the last
// call. It takes some milliseconds for each of them.
func (p *Planner) Train() { p.forecast.Train() }

// Save returns the forecast's history and weights as versioned bytes.
func (p *Planner) Save() ([]byte, error) { return p.forecast.Save() }

// Load restores what Save returned. It refuses damaged bytes and those of another version, and then
// changes nothing.
func (p *Planner) Load(data []byte) error { return p.forecast.Load(data) }
