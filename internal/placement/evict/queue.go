// Package evict holds the classic caches that placement is measured against. They count bytes, decide
// at once and give the same answers on every run, which the concurrent cache libraries do not.
// None is safe for concurrent use.
package evict

import "container/list"

// Cache tracks which items a store of a fixed size holds.
type Cache interface {
	// Hit notes a request for an item that is held.
	Hit(key string)
	// Miss notes a request for an item that is not held and returns what must leave the store. The
	// item itself is among them if it is refused.
	Miss(key string, size int64) (evicted []string)
	// Restore adds an item that is already in the store, and for which there is room.
	Restore(key string, size int64)
	Remove(key string)
	Holds(key string) bool
}

type entry struct {
	key  string
	size int64
	hits int
}

// queue is a list of entries, newest first, that knows its bytes.
type queue struct {
	order list.List
	index map[string]*list.Element
	bytes int64
}

func (q *queue) find(key string) *entry {
	if element := q.index[key]; element != nil {
		return element.Value.(*entry)
	}
	return nil
}

func (q *queue) push(e *entry) {
	if q.index == nil {
		q.index = map[string]*list.Element{}
	}
	q.index[e.key] = q.order.PushFront(e)
	q.bytes += e.size
}

// touch makes an entry the newest, if it is there.
func (q *queue) touch(key string) {
	if element := q.index[key]; element != nil {
		q.order.MoveToFront(element)
	}
}

// take removes an entry and returns it, or nil.
func (q *queue) take(key string) *entry {
	e := q.find(key)
	if e != nil {
		q.order.Remove(q.index[key])
		delete(q.index, key)
		q.bytes -= e.size
	}
	return e
}

func (q *queue) empty() bool    { return len(q.index) == 0 }
func (q *queue) oldest() *entry { return q.order.Back().Value.(*entry) }
func (q *queue) pop() *entry    { return q.take(q.oldest().key) }
