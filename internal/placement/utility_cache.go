package placement

import (
	"math/rand/v2"

	"github.com/edgepact/edgepact/internal/placement/forecast"
)

const (
	// A victim is the least valuable of victimSamples items. Values shift with every request, so a heap
	// could not be kept in order for less.
	victimSamples = 32
	// maxVictims bounds the work of one miss.
	maxVictims  = 1024
	cutoffDecay = 0.95
)

// utilityCache is the Utility policy between plans. It admits and evicts items in the space that no
// holding has promised.
type utilityCache struct {
	draft *draft
	// requests is the demand that the plan expects for all items together.
	requests    float64
	space, used int64
	// cutoff is half the last victim's value per byte. Most misses are far below it and are refused with no
	// search; each refusal lowers it a little, so that an old value cannot keep items out for ever.
	cutoff    float64
	items     []cachedItem
	index     map[string]int
	shortTerm *forecast.ShortTerm
	record    record
	random    *rand.Rand
}

type cachedItem struct {
	key            string
	size           int64
	worth, planned float64
	recent         *forecast.Recent
}

func newUtilityCache(seed uint64) *utilityCache {
	return &utilityCache{index: map[string]int{}, shortTerm: forecast.NewShortTerm(), random: rand.New(rand.NewPCG(seed, 0))}
}

func (h *utilityCache) follow(s *draft, loose []int32, space int64) {
	h.draft, h.requests, h.space, h.used, h.items = s, 0, space, 0, h.items[:0]
	h.cutoff = 0
	clear(h.index)
	h.record.follow(s)
	for at := range s.decisions {
		h.requests += s.decisions[at].Demand.Next
	}
	for _, at := range loose {
		d := &s.decisions[at]
		h.add(cachedItem{d.Key, d.Size, d.Worth, h.planned(d.Key), h.shortTerm.Recent(d.Key)})
	}
}

func (h *utilityCache) experience(status forecast.Status) Experience {
	return Experience{View: min(status.Slots, h.record.stay()), Volatility: h.shortTerm.Volatility(status.Requests), Debt: h.record.debt()}
}

func (h *utilityCache) planned(key string) float64 {
	if at, listed := h.draft.index[key]; listed && h.requests > 0 {
		return h.draft.decisions[at].Demand.Next / h.requests
	}
	return 0
}

func (h *utilityCache) add(item cachedItem) {
	h.index[item.key] = len(h.items)
	h.items = append(h.items, item)
	h.used += item.size
}

func (h *utilityCache) swap(a, b int) {
	h.items[a], h.items[b] = h.items[b], h.items[a]
	h.index[h.items[a].key], h.index[h.items[b].key] = a, b
}

func (h *utilityCache) holds(key string) bool {
	_, held := h.index[key]
	return held
}

func (h *utilityCache) forget(key string) {
	if at, held := h.index[key]; held {
		last := len(h.items) - 1
		h.used -= h.items[at].size
		h.swap(at, last)
		h.items = h.items[:last]
		delete(h.index, key)
	}
}

func (h *utilityCache) hit(key string) {
	recent := h.shortTerm.Record(key, h.planned(key))
	if at, held := h.index[key]; held {
		h.items[at].recent = recent
		h.record.repay(h.items[at].size)
	} else if at, listed := h.draft.index[key]; listed {
		h.record.repay(h.draft.decisions[at].Bytes)
	}
}

func (h *utilityCache) value(item *cachedItem) float64 {
	return item.worth * h.shortTerm.Share(item.recent, item.planned)
}

// miss admits an item if it is worth more per byte than the items that must make room for it. The fetch is not
// counted, since the request has already paid for it.
func (h *utilityCache) miss(c Candidate) (admit bool, evict []string) {
	item := cachedItem{key: c.Key, size: c.Size, worth: h.worth(c), planned: h.planned(c.Key)}
	item.recent = h.shortTerm.Record(c.Key, item.planned)
	if item.size > h.space {
		return false, nil
	}
	// Victims gather at the end of the items until it is known that they are worth less.
	density, kept := h.value(&item)/float64(max(item.size, 1)), len(h.items)
	for needed := h.used + item.size - h.space; needed > 0; {
		if len(h.items)-kept == maxVictims || density < h.cutoff {
			h.cutoff *= cutoffDecay
			return false, nil
		}
		victim, least := h.weakest(kept)
		if h.cutoff = least / 2; least >= density {
			return false, nil
		}
		needed -= h.items[victim].size
		kept--
		h.swap(victim, kept)
	}
	for _, victim := range h.items[kept:] {
		evict = append(evict, victim.key)
		h.used -= victim.size
		delete(h.index, victim.key)
	}
	h.items = h.items[:kept]
	h.add(item)
	return true, evict
}

func (h *utilityCache) worth(c Candidate) float64 {
	s := h.draft
	if at, listed := s.index[c.Key]; listed {
		return s.decisions[at].Worth
	}
	var orders []int32
	if order, known := s.orderAt[c.Order]; known {
		orders = s.accounts[order].alone
	}
	return s.worth(c.Key, c.Size, orders).local
}

// weakest returns the least value per byte among a sample of the first n items, and which has it.
func (h *utilityCache) weakest(n int) (victim int, least float64) {
	for i := range min(n, victimSamples) {
		at := i
		if n > victimSamples {
			at = h.random.IntN(n)
		}
		// An empty item frees no room, so dividing by its size rightly makes it the last choice.
		if density := (h.value(&h.items[at]) + 1e-300) / float64(h.items[at].size); i == 0 || density < least {
			victim, least = at, density
		}
	}
	return victim, least
}
