package content

import (
	"encoding/binary"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/placement/evict"
)

// entryOverhead is about what it takes to keep track of a block, and later of its absence.
const entryOverhead = 384

// memory keeps blocks that have been checked against their CID. The nil value keeps none.
type memory struct {
	mu     sync.Mutex
	policy evict.Cache
	blocks map[string][]byte
	used   int64
	limit  int64

	// passed and passedBefore count the late reads of blocks that were not kept, each up to half the limit in bytes.
	// The key is the start of a block's digest.
	passed, passedBefore map[uint64]uint8
	passedBytes          int64
}

func weight(block []byte) int64 { return int64(cap(block)) + entryOverhead }

// S3-FIFO keeps one download of a large file from pushing out all that is popular.
func newMemory(limit int64) *memory {
	return &memory{policy: evict.NewS3FIFO(limit), blocks: map[string][]byte{}, limit: limit, passed: map[uint64]uint8{}}
}

// get counts as a use of the block only if asked to, since proving a block says nothing of demand.
func (m *memory) get(id cid.Cid, use bool) (block []byte, found bool) {
	return m.load(id.KeyString(), use)
}

func (m *memory) load(key string, use bool) (block []byte, found bool) {
	if m == nil {
		return nil, false
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if block, found = m.blocks[key]; found && use {
		m.policy.Hit(key)
	}
	return block, found
}

// admits reports whether a block that is read from disk is worth a copy. Once memory is full, that takes a third
// read within the time for which the first would have been kept. Otherwise a large working set would be copied in
// and thrown out again at every request.
func (m *memory) admits(id cid.Cid, blockSize uint64) bool {
	if m == nil {
		return false
	}
	digest := dag.Digest(id)
	key, size := binary.LittleEndian.Uint64(digest[:]), int64(blockSize)+entryOverhead
	m.mu.Lock()
	defer m.mu.Unlock()
	if size > m.limit/10 {
		return false
	}
	if m.used+size <= m.limit || m.passed[key]+m.passedBefore[key] >= 2 {
		return true
	}
	if m.passedBytes += size; m.passedBytes > m.limit/2 {
		m.passed, m.passedBefore, m.passedBytes = map[uint64]uint8{}, m.passed, size
	}
	m.passed[key]++
	return false
}

func (m *memory) put(id cid.Cid, block []byte) { m.store(id.KeyString(), block) }

func (m *memory) store(key string, block []byte) {
	if m == nil {
		return
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if _, kept := m.blocks[key]; kept {
		return
	}
	m.blocks[key], m.used = block, m.used+weight(block)
	for _, evicted := range m.policy.Miss(key, weight(block)) {
		m.used -= weight(m.blocks[evicted])
		delete(m.blocks, evicted)
	}
}

// Derived keeps bytes that were made from items, such as compressed copies, among a reader's blocks and within
// their limit. Its keys must begin with a letter, as no CID does.
type Derived struct{ memory *memory }

// Derived returns the reader's room for such bytes. Call it after KeepInMemory.
func (r *Reader) Derived() Derived { return Derived{r.memory} }

// Load returns what was stored, unless it has been evicted. The caller must not change it.
func (d Derived) Load(key string) (data []byte, found bool) { return d.memory.load(key, true) }

// Store keeps data for a while.
func (d Derived) Store(key string, data []byte) { d.memory.store(key, data) }

// Largest is the most bytes that Store keeps under one key: S3-FIFO admits up to a tenth of its room.
func (d Derived) Largest() int64 {
	if d.memory == nil {
		return 0
	}
	return d.memory.limit/10 - entryOverhead
}

// KeepInMemory lets the reader keep up to limit bytes of the blocks that it hands on. Call it before any read.
func (r *Reader) KeepInMemory(limit int64) { r.memory = newMemory(limit) }

// InMemory returns the bytes that count against that limit.
func (r *Reader) InMemory() int64 {
	if r.memory == nil {
		return 0
	}
	r.memory.mu.Lock()
	defer r.memory.mu.Unlock()
	return r.memory.used
}

// Remember keeps a checked block in memory for a while.
func (r *Reader) Remember(id cid.Cid, block []byte) { r.memory.put(id, block) }

// Remembered returns a block if it is in memory. The caller must not change it.
func (r *Reader) Remembered(id cid.Cid) (block []byte, found bool) { return r.memory.get(id, false) }
