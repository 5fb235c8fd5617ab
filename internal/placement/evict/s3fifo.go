package evict

import "cmp"

const (
	// An item needs promotionHits in the small queue to reach the main one, where it can bank maxHits.
	promotionHits = 2
	maxHits       = 3
)

type s3fifo struct {
	capacity           int64
	small, main, ghost queue
}

// NewS3FIFO returns the cache of Yang and others: new items pass through a small queue, a tenth of the
// store, and reach the main queue if they are hit there or come back while their name is remembered.
// An item larger than the small queue is not admitted.
func NewS3FIFO(capacity int64) Cache { return &s3fifo{capacity: capacity} }

func (c *s3fifo) find(key string) *entry         { return cmp.Or(c.small.find(key), c.main.find(key)) }
func (c *s3fifo) Holds(key string) bool          { return c.find(key) != nil }
func (c *s3fifo) Restore(key string, size int64) { c.main.push(&entry{key: key, size: size}) }

func (c *s3fifo) Remove(key string) {
	c.small.take(key)
	c.main.take(key)
}

func (c *s3fifo) Hit(key string) {
	if e := c.find(key); e != nil {
		e.hits = min(e.hits+1, maxHits)
	}
}

func (c *s3fifo) Miss(key string, size int64) (evicted []string) {
	smallShare := c.capacity / 10
	if size > smallShare {
		return []string{key}
	}
	returning := c.ghost.take(key) != nil
	for c.small.bytes+c.main.bytes+size > c.capacity {
		if c.small.empty() || c.main.bytes > c.capacity-smallShare {
			if e := c.main.pop(); e.hits > 0 {
				e.hits--
				c.main.push(e)
			} else {
				evicted = append(evicted, e.key)
			}
		} else if e := c.small.pop(); e.hits >= promotionHits {
			e.hits = 0
			c.main.push(e)
		} else {
			evicted = append(evicted, e.key)
			c.ghost.push(e)
		}
	}
	for c.ghost.bytes > c.capacity-smallShare {
		c.ghost.pop()
	}
	if returning {
		c.Restore(key, size)
	} else {
		c.small.push(&entry{key: key, size: size})
	}
	return evicted
}
