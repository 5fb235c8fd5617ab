package evict

import "maps"

// agingPeriod is the number of requests, per item held, after which all frequencies are halved.
const agingPeriod = 32

type tinyLFU struct {
	capacity                     int64
	window, probation, protected queue
	// Frequencies are exact where the original has a sketch, which can only help the baseline.
	frequency map[string]int
	requests  int
}

// NewTinyLFU returns the W-TinyLFU cache of Einziger and others: an item that leaves a small window
// enters a segmented LRU only if it was requested more often than each item that it would push out.
func NewTinyLFU(capacity int64) Cache {
	return &tinyLFU{capacity: capacity, frequency: map[string]int{}}
}

func (c *tinyLFU) Restore(key string, size int64) { c.probation.push(&entry{key: key, size: size}) }

func (c *tinyLFU) Holds(key string) bool {
	return c.window.find(key) != nil || c.probation.find(key) != nil || c.protected.find(key) != nil
}

func (c *tinyLFU) Remove(key string) {
	c.window.take(key)
	c.probation.take(key)
	c.protected.take(key)
}

func (c *tinyLFU) count(key string) {
	c.frequency[key]++
	held := len(c.window.index) + len(c.probation.index) + len(c.protected.index)
	if c.requests++; c.requests < agingPeriod*max(held, agingPeriod) {
		return
	}
	c.requests = 0
	maps.DeleteFunc(c.frequency, func(_ string, n int) bool { return n < 2 })
	for key := range c.frequency {
		c.frequency[key] /= 2
	}
}

func (c *tinyLFU) Hit(key string) {
	c.count(key)
	c.window.touch(key)
	c.protected.touch(key)
	if e := c.probation.take(key); e != nil {
		c.protected.push(e)
		for c.protected.bytes > c.capacity/5*4 {
			c.probation.push(c.protected.pop())
		}
	}
}

func (c *tinyLFU) Miss(key string, size int64) (evicted []string) {
	c.count(key)
	if size > c.capacity {
		return []string{key}
	}
	c.window.push(&entry{key: key, size: size})
	for c.window.bytes > c.capacity/100 {
		candidate := c.window.pop()
		for c.overfull(candidate.size) && c.frequency[c.victims().oldest().key] < c.frequency[candidate.key] {
			evicted = append(evicted, c.victims().pop().key)
		}
		if c.bytes()+candidate.size > c.capacity {
			evicted = append(evicted, candidate.key)
		} else {
			c.probation.push(candidate)
		}
	}
	for c.overfull(0) {
		evicted = append(evicted, c.victims().pop().key)
	}
	return evicted
}

func (c *tinyLFU) bytes() int64 { return c.window.bytes + c.probation.bytes + c.protected.bytes }

// overfull tells whether more bytes would pass the capacity, and there is an item to evict for them.
func (c *tinyLFU) overfull(more int64) bool {
	return c.bytes()+more > c.capacity && !c.victims().empty()
}

func (c *tinyLFU) victims() *queue {
	if c.probation.empty() {
		return &c.protected
	}
	return &c.probation
}
