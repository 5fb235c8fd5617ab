package evict

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"
)

var builders = map[string]func(int64) Cache{"lru": NewLRU, "s3fifo": NewS3FIFO, "tinylfu": NewTinyLFU}

func request(c Cache, key string, size int64) []string {
	if c.Holds(key) {
		c.Hit(key)
		return nil
	}
	return c.Miss(key, size)
}

func TestLRUEvictsTheLeastRecent(t *testing.T) {
	c := NewLRU(3)
	for _, key := range []string{"a", "b", "c", "a"} {
		request(c, key, 1)
	}
	if got := request(c, "d", 2); !slices.Equal(got, []string{"b", "c"}) {
		t.Errorf("evicted %v", got)
	}
	if got := request(c, "e", 4); !slices.Equal(got, []string{"e"}) {
		t.Errorf("an item larger than the cache evicted %v", got)
	}
}

func TestOnlyLRULosesAPopularItemToAScan(t *testing.T) {
	for name, build := range builders {
		c := build(100)
		for range 5 {
			request(c, "popular", 5)
		}
		for i := range 200 {
			request(c, strconv.Itoa(i), 5)
		}
		if c.Holds("popular") == (name == "lru") {
			t.Errorf("%s: held is %v", name, c.Holds("popular"))
		}
	}
}

func TestEvictionsKeepTheStoreWithinItsCapacity(t *testing.T) {
	for name, build := range builders {
		r := rand.New(rand.NewPCG(1, 1))
		c, store, used := build(1000), map[string]int64{}, int64(0)
		for range 20_000 {
			item := r.IntN(1 + r.IntN(300))
			key, size := strconv.Itoa(item), int64(item*item%1201/(1+item%20))
			if !c.Holds(key) {
				store[key], used = size, used+size
			}
			gone := request(c, key, size)
			if r.IntN(50) == 0 {
				c.Remove(key)
				gone = append(gone, key)
			}
			for _, key := range gone {
				used -= store[key]
				delete(store, key)
			}
			if _, stored := store[key]; used > 1000 || stored != c.Holds(key) {
				t.Fatalf("%s: %d bytes used; item %s stored %v, held %v", name, used, key, stored, c.Holds(key))
			}
		}
	}
}
