package edge

import (
	"context"
	"fmt"
	"os"
	"runtime/debug"
	runtimemetrics "runtime/metrics"
)

const (
	defaultMemoryCache = 256 << 20
	// leastGarbage may gather between two collections, or a sixth of what lives outside the cache.
	leastGarbage = 32 << 20
)

// setAsideMemory takes the memory cache out of the capacity, which from then on is the store's.
func (c *Config) setAsideMemory() error {
	if c.MemoryCache == nil {
		c.MemoryCache = new(min(c.Capacity/10, defaultMemoryCache))
	}
	if *c.MemoryCache >= c.Capacity {
		return fmt.Errorf("the memory cache of %d bytes counts against the capacity of %d bytes, and must be smaller", *c.MemoryCache, c.Capacity)
	}
	c.Capacity -= *c.MemoryCache
	return nil
}

// tuneCollector keeps the cache from taking twice its size: left alone, Go lets garbage grow to
// as much as all that lives. Blocks hold no pointers, so collecting more often does not scan them.
func (e *edge) tuneCollector(context.Context) error {
	if !e.config.OwnsProcess || os.Getenv("GOGC") != "" {
		return nil
	}
	sample := []runtimemetrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/gogc:percent"}}
	runtimemetrics.Read(sample)
	live, cached := int64(sample[0].Value.Uint64()), e.store.InMemory()
	garbage := max((live-cached)/6, leastGarbage)
	if percent := min(max(100*garbage/max(live, cached, 1), 1), 400); uint64(percent) != sample[1].Value.Uint64() {
		debug.SetGCPercent(int(percent))
	}
	return nil
}
