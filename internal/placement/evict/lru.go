package evict

type lru struct {
	capacity int64
	items    queue
}

// NewLRU returns a cache that evicts the item used longest ago.
func NewLRU(capacity int64) Cache { return &lru{capacity: capacity} }

func (c *lru) Hit(key string)                 { c.items.touch(key) }
func (c *lru) Restore(key string, size int64) { c.items.push(&entry{key: key, size: size}) }
func (c *lru) Remove(key string)              { c.items.take(key) }
func (c *lru) Holds(key string) bool          { return c.items.find(key) != nil }

func (c *lru) Miss(key string, size int64) (evicted []string) {
	if size > c.capacity {
		return []string{key}
	}
	for c.items.bytes+size > c.capacity {
		evicted = append(evicted, c.items.pop().key)
	}
	c.Restore(key, size)
	return evicted
}
