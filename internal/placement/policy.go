package placement

import (
	"slices"

	"github.com/edgepact/edgepact/internal/placement/evict"
	"github.com/edgepact/edgepact/internal/placement/forecast"
)

// policy decides at the start of a slot and on each miss within it.
type policy interface {
	// choose writes decisions on the drafts of a domain's members. It must not touch the policy's
	// state, since the other methods may run meanwhile.
	choose(drafts []*draft) error
	// follow starts a slot with the given lines held but not promised, in that much space.
	follow(s *draft, loose []int32, space int64)
	hit(key string)
	miss(item Candidate) (admit bool, evict []string)
	// holds and forget are about unpromised items.
	holds(key string) bool
	forget(key string)
	experience(status forecast.Status) Experience
}

var caches = map[Policy]func(capacity int64) evict.Cache{LRU: evict.NewLRU, S3FIFO: evict.NewS3FIFO, TinyLFU: evict.NewTinyLFU}

func newPolicy(config Config) policy {
	switch config.Policy {
	case Utility:
		return newUtilityCache(config.Seed)
	case NUDPC:
		return prefetcher(chooseByRounding)
	case Partial:
		return prefetcher(chooseByClosedForm)
	case Greedy:
		return prefetcher(chooseByDemand)
	case Random:
		return prefetcher(chooseAtRandom)
	}
	return &reactive{build: caches[config.Policy]}
}

// prefetcher is a policy of the papers. It fills the store once a slot and admits nothing.
type prefetcher func(s *draft)

func (p prefetcher) choose(drafts []*draft) error {
	for _, s := range drafts {
		p(s)
		s.honourPins()
	}
	return nil
}

func (prefetcher) follow(*draft, []int32, int64)         {}
func (prefetcher) hit(string)                            {}
func (prefetcher) miss(Candidate) (bool, []string)       { return false, nil }
func (prefetcher) holds(string) bool                     { return false }
func (prefetcher) experience(forecast.Status) Experience { return Experience{} }
func (prefetcher) forget(string)                         {}

// reactive runs a classic cache in the space that is not pinned.
type reactive struct {
	build func(capacity int64) evict.Cache
	cache evict.Cache
	space int64
	items int
}

func (*reactive) choose(drafts []*draft) error {
	for _, s := range drafts {
		room := s.request.Capacity - s.pinnedBytes
		for at, l := range s.lines {
			switch d := &s.decisions[at]; {
			case l.pinned:
				d.hold(Pinned, nil)
			case l.held && d.Size <= room:
				d.hold(Unpromised, nil)
				room -= d.Size
			case d.Reason != TooLarge:
				d.Reason = AwaitsMiss
			}
		}
	}
	return nil
}

// follow keeps the cache, with all it has learned, unless the store has changed behind its back.
func (r *reactive) follow(s *draft, loose []int32, space int64) {
	missing := func(at int32) bool { return !r.cache.Holds(s.decisions[at].Key) }
	if r.cache != nil && r.space == space && r.items == len(loose) && !slices.ContainsFunc(loose, missing) {
		return
	}
	r.cache, r.space, r.items = r.build(space), space, len(loose)
	for _, at := range loose {
		r.cache.Restore(s.decisions[at].Key, s.decisions[at].Size)
	}
}

func (*reactive) experience(forecast.Status) Experience { return Experience{} }
func (r *reactive) hit(key string)                      { r.cache.Hit(key) }
func (r *reactive) holds(key string) bool               { return r.cache.Holds(key) }

func (r *reactive) miss(item Candidate) (bool, []string) {
	evicted := r.cache.Miss(item.Key, item.Size)
	r.items += 1 - len(evicted)
	if at := slices.Index(evicted, item.Key); at >= 0 {
		return false, slices.Delete(evicted, at, at+1)
	}
	return true, evicted
}

func (r *reactive) forget(key string) {
	if r.cache.Holds(key) {
		r.cache.Remove(key)
		r.items--
	}
}
