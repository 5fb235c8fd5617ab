// Package simulator replays a trace from cold caches through the planner that an edge runs.
package simulator

import (
	"context"
	"fmt"
	"runtime"
	"runtime/debug"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/simulator/trace"
	"github.com/edgepact/edgepact/internal/system/units"
)

// fewSlots is the length of trace below which a replay shows admission and hardly any planning.
const fewSlots = 3

// Options describes the edges and their market. Start from DefaultOptions.
type Options struct {
	// Capacity is each edge's.
	Capacity units.Size
	Slot     time.Duration
	// Cooperate makes the edges one domain, which plans as Domain says.
	Cooperate bool
	Domain    placement.DomainConfig
	// Catalogue tells the edges every item's size from the start, as an order's manifest would. It
	// gives away which items will be requested, so it is off unless asked for.
	Catalogue bool
	Policies  []placement.Policy
	// Config is the planners', apart from the policy.
	Config placement.Config
	// One order covers every item, and all edges have the same site and one class of terminals.
	Order    placement.Order
	Site     placement.Site
	Terminal placement.Link
	// Rent and storage are for a gigabyte and a day, so that they hold for any length of slot.
	RentPerGBDay, StoragePerGBDay float64
	// Progress, if not nil, is called now and then with the number of requests replayed.
	Progress func(policy placement.Policy, requests int)
}

// DefaultOptions has prices of the order of a CDN's, in dollars, and the NUDPC paper's backhaul.
func DefaultOptions() Options {
	const megabit = 1e6 / 8
	return Options{
		Capacity: units.GB, Slot: 24 * time.Hour,
		Policies: []placement.Policy{placement.Utility, placement.LRU}, Config: placement.DefaultConfig(), Domain: placement.DefaultDomainConfig(),
		Order: placement.Order{
			ID: "trace", RentBudget: placement.Unlimited, PaysDeliveries: true,
			PricePerGB: 0.01, PricePerRequest: 0.0001, Bonus: 0.0001, Penalty: 0.0001, Deadline: 5 * time.Second,
		},
		Site: placement.Site{
			BackhaulPerGB: 0.02, PeerPerGB: 0.002,
			Origin: placement.Link{BytesPerSecond: 100 * megabit, RoundTrip: 50 * time.Millisecond},
			Peer:   placement.Link{BytesPerSecond: 1000 * megabit, RoundTrip: 5 * time.Millisecond},
		},
		Terminal:     placement.Link{BytesPerSecond: 100 * megabit, RoundTrip: 10 * time.Millisecond},
		RentPerGBDay: 0.0001, StoragePerGBDay: 0.0001,
	}
}

// Check says what is wrong with the options, so that a caller can know before it reads a long trace.
func (o *Options) Check(edges int) error {
	switch {
	case o.Capacity < 1:
		return fmt.Errorf("the capacity must be more than %s", o.Capacity)
	case o.Slot < time.Millisecond:
		return fmt.Errorf("a slot must be at least 1ms, not %s", o.Slot)
	case len(o.Policies) == 0:
		return fmt.Errorf("name at least one policy, such as %s", placement.Utility)
	case o.Cooperate && edges > placement.MaxMembers:
		return fmt.Errorf("at most %d edges can cooperate, not %d", placement.MaxMembers, edges)
	}
	_, err := o.Domain.Decide(o.Config, placement.Outlook{Request: o.request()})
	return err
}

// request is what every plan of a replay has in common.
func (o *Options) request() placement.Request {
	order, site, days := o.Order, o.Site, o.Slot.Hours()/24
	order.RentPerGB, site.StoragePerGB = o.RentPerGBDay*days, o.StoragePerGBDay*days
	site.Terminals = []placement.Terminal{{Link: o.Terminal}}
	return placement.Request{Capacity: int64(o.Capacity), Orders: []placement.Order{order}, Site: site, Unlisted: !o.Catalogue, Prefixes: true}
}

// Outcome is a trace and what each policy made of it.
type Outcome struct {
	Requests    int                 `json:"requests"`
	Items       int                 `json:"items"`
	Bytes       float64             `json:"bytes"`
	From        time.Time           `json:"from"`
	To          time.Time           `json:"to"`
	Edges       int                 `json:"edges"`
	Capacity    int64               `json:"capacity"`
	SlotSeconds float64             `json:"slot_seconds"`
	Objective   placement.Objective `json:"objective"`
	Cooperate   bool                `json:"cooperate"`
	// Rule is empty for separate edges.
	Rule      placement.Rule `json:"rule,omitempty"`
	Catalogue bool           `json:"catalogue"`
	Format    string         `json:"format"`
	Notes     []string       `json:"notes"`
	// SkippedLines is the total of Skipped.
	SkippedLines int          `json:"skipped_lines"`
	Skipped      []table.Skip `json:"skipped"`
	Results      []Result     `json:"results"`
}

// Result is one policy's totals over all edges.
type Result struct {
	Policy placement.Policy `json:"policy"`
	// HitRatio is the share of requests served without the provider, and includes NeighbourHitRatio.
	HitRatio          float64 `json:"hit_ratio"`
	NeighbourHitRatio float64 `json:"neighbour_hit_ratio"`
	// OriginBytes includes PrefetchBytes, and its ratio is to the bytes requested.
	OriginByteRatio float64 `json:"origin_byte_ratio"`
	OriginBytes     float64 `json:"origin_bytes"`
	PrefetchBytes   float64 `json:"prefetch_bytes"`
	PeerBytes       float64 `json:"peer_bytes"`
	MeanDelay       float64 `json:"mean_delay_seconds"`
	// Utility is income less costs, and includes Rent.
	Utility float64 `json:"utility"`
	Rent    float64 `json:"rent"`
	// Forecasts has each edge's at the end, for the policies that use one.
	Forecasts []forecast.Status `json:"forecasts,omitempty"`
	course    []milestone
}

// milestone is the ratios up to some request.
type milestone struct{ requests, hitRatio, originByteRatio float64 }

// SpareMemory makes the garbage collector run early, for the whole process, until restore is called. A
// long trace is mostly flat arrays that cost it little to pass over, and by default it would let the
// heap grow to twice their size.
func SpareMemory() (restore func()) {
	// A short trace has a small heap, and would only be slowed down by more collections. The ballast
	// is never touched, so it takes no real memory.
	ballast := make([]byte, 128<<20)
	percent := debug.SetGCPercent(25)
	return func() {
		debug.SetGCPercent(percent)
		runtime.KeepAlive(ballast)
	}
}

// Run replays the trace once for each policy.
func Run(ctx context.Context, t *trace.Trace, options Options) (*Outcome, error) {
	if err := options.Check(t.Edges); err != nil {
		return nil, err
	}
	outcome := &Outcome{
		Requests: len(t.Requests), Items: len(t.Sizes), Edges: t.Edges, Capacity: int64(options.Capacity),
		From: time.UnixMicro(t.Requests[0].Time).UTC(), To: time.UnixMicro(t.Requests[len(t.Requests)-1].Time).UTC(),
		SlotSeconds: options.Slot.Seconds(), Objective: options.Config.Objective, Cooperate: options.Cooperate, Catalogue: options.Catalogue,
		Format: t.Format, Notes: append([]string{}, t.Notes...), Skipped: append([]table.Skip{}, t.Skipped...),
	}
	if options.Cooperate {
		outcome.Rule = placement.Rule(strings.ToLower(string(options.Domain.Rule)))
	} else if options.Domain != placement.DefaultDomainConfig() {
		outcome.Notes = append(outcome.Notes, "the edges do not cooperate, so the rule, the local part and the threshold have no effect")
	}
	if outcome.To.Sub(outcome.From) < fewSlots*options.Slot {
		outcome.Notes = append(outcome.Notes, fmt.Sprintf("the trace lasts less than %d slots, so the edges plan little: try a shorter slot", fewSlots))
	}
	for _, request := range t.Requests {
		outcome.Bytes += float64(t.Sizes[request.Item])
	}
	for _, skip := range t.Skipped {
		outcome.SkippedLines += skip.Lines
	}
	for _, policy := range options.Policies {
		r, err := newReplay(t, options, policy)
		if err == nil {
			err = r.run(ctx)
		}
		if err != nil {
			return nil, fmt.Errorf("replay %s: %w", policy, err)
		}
		outcome.Results = append(outcome.Results, r.result())
	}
	return outcome, nil
}
