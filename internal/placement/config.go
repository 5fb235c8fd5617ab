package placement

import (
	"fmt"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// Policy names a way to decide what an edge holds.
type Policy string

// The policies.
const (
	// Utility solves the linear program each slot and admits misses in between.
	Utility Policy = "utility"
	// NUDPC rounds the program of Bai, Zhu and Ji at random, with no repair and no price on churn.
	NUDPC Policy = "nudpc"
	// Partial is the closed form of Jiang and others, which may hold the start of an item.
	Partial Policy = "partial"
	// Greedy holds the most requested items, and Random any.
	Greedy Policy = "greedy"
	Random Policy = "random"
	// LRU, S3FIFO and TinyLFU only react to misses. They promise nothing, so they earn no rent.
	LRU     Policy = "lru"
	S3FIFO  Policy = "s3fifo"
	TinyLFU Policy = "tinylfu"
)

// Policies returns every policy, the default first.
func Policies() []Policy {
	return []Policy{Utility, NUDPC, Partial, Greedy, Random, LRU, S3FIFO, TinyLFU}
}

// Reactive tells whether the policy ignores history and fetches nothing ahead of a request.
func (p Policy) Reactive() bool { return caches[p] != nil }

// ParsePolicy returns the policy of a name, in any letter case.
func ParsePolicy(name string) (Policy, error) { return parse("policy", name, Policies()) }

// Objective names what the Utility policy maximises. The other policies have aims of their own.
type Objective string

// The objectives.
const (
	// Earnings is income less costs, in the unit of the prices.
	Earnings Objective = "utility"
	// Hits is the requests served without the provider.
	Hits Objective = "hits"
	// Bytes is the gigabytes not taken from the provider, net of prefetches.
	Bytes Objective = "bytes"
)

// ParseObjective returns the objective of a name, in any letter case.
func ParseObjective(name string) (Objective, error) {
	return parse("objective", name, []Objective{Earnings, Hits, Bytes})
}

func parse[T ~string](kind, name string, known []T) (T, error) {
	if found := T(strings.ToLower(strings.TrimSpace(name))); slices.Contains(known, found) {
		return found, nil
	}
	names := make([]string, len(known))
	for i, k := range known {
		names[i] = string(k)
	}
	return "", fmt.Errorf("unknown %s %q: use one of %s", kind, name, strings.Join(names, ", "))
}

// Config is how an edge plans. Start from DefaultConfig.
type Config struct {
	Policy    Policy         `json:"policy"`
	Objective Objective      `json:"objective"`
	Forecast  forecast.Model `json:"forecast"`
	// Reserve is the share of the capacity that Utility leaves unpromised, for the misses of the slot,
	// when not everything fits. It grows when demand is volatile. Under the Earnings objective an item
	// stays promised if its rent is worth more than that freedom.
	Reserve float64 `json:"reserve"`
	// Horizon is the most slots over which a fetch may pay for itself.
	Horizon int64 `json:"horizon"`
	// Seed fixes the random choices.
	Seed uint64 `json:"seed"`
}

// DefaultConfig returns the settings that suit most edges.
func DefaultConfig() Config {
	return Config{Policy: Utility, Objective: Earnings, Forecast: forecast.Auto, Reserve: 0.5, Horizon: 256, Seed: 1}
}

// normalised checks the config and returns it with its names in their usual spelling.
func (c Config) normalised() (Config, error) {
	var err error
	if c.Policy, err = ParsePolicy(string(c.Policy)); err != nil {
		return c, err
	}
	if c.Objective, err = ParseObjective(string(c.Objective)); err != nil {
		return c, err
	}
	if c.Forecast, err = forecast.ParseModel(string(c.Forecast)); err != nil {
		return c, err
	}
	if !(c.Reserve >= 0 && c.Reserve <= 1) {
		return c, fmt.Errorf("the reserve is %v and must be from 0 to 1", c.Reserve)
	}
	if c.Horizon < 1 {
		return c, fmt.Errorf("the horizon is %d slots and must be at least 1", c.Horizon)
	}
	return c, nil
}
