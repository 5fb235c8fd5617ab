package content

import (
	"crypto/sha256"
	"sync"

	"github.com/ipfs/go-cid"
	"github.com/zeebo/xxh3"

	"github.com/edgepact/edgepact/internal/content/dag"
)

const (
	// A smaller block is hashed in less time than it takes to read.
	leastSummed = 16 << 10
	// mostSums takes about 55 MB, and covers 256 GiB in blocks of 1 MiB.
	mostSums = 1 << 18
	// partSize is how much of a block one checksum is for. A part stays in the processor's cache from being read to being sent.
	partSize = 256 << 10
)

// checksums has the 64-bit XXH3 of blocks that have matched their CID. The role's own disk may rot but
// does not lie, so for a later read of it that is check enough, at a fraction of SHA-256's cost.
type checksums struct {
	mu   sync.Mutex
	sums map[[sha256.Size]byte]partSums
}

// partSums describes a block.
type partSums struct {
	size  uint32
	parts [dag.MaxBlockSize / partSize]uint64
}

func sumParts(block []byte) partSums {
	sums := partSums{size: uint32(len(block))}
	for i := 0; i < len(sums.parts) && i*partSize < len(block); i++ {
		sums.parts[i] = xxh3.Hash(block[i*partSize : min((i+1)*partSize, len(block))])
	}
	return sums
}

// matches checks the part that begins at an offset of the block.
func (s *partSums) matches(offset uint64, part []byte) bool {
	return uint64(len(part)) == min(partSize, uint64(s.size)-offset) && s.parts[offset/partSize] == xxh3.Hash(part)
}

func (c *checksums) of(id cid.Cid) (sums partSums, known bool) {
	if !dag.Supported(id) {
		return sums, false
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	sums, known = c.sums[dag.Digest(id)]
	return sums, known
}

// note takes a block that matches its CID.
func (c *checksums) note(id cid.Cid, block []byte) {
	if len(block) < leastSummed || len(block) > dag.MaxBlockSize {
		return
	}
	sum := sumParts(block)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.sums == nil || len(c.sums) == mostSums {
		c.sums = map[[sha256.Size]byte]partSums{}
	}
	c.sums[dag.Digest(id)] = sum
}

// check is dag.Check for a block from the role's own disk.
func (c *checksums) check(id cid.Cid, block []byte) error {
	if len(block) >= leastSummed {
		if sums, known := c.of(id); known && sums == sumParts(block) {
			return nil
		}
	}
	err := dag.Check(id, block)
	if err == nil {
		c.note(id, block)
	}
	return err
}

// Checked notes a block that matches its CID, which makes checking it on the disk quicker.
func (r *Reader) Checked(id cid.Cid, block []byte) { r.checksums.note(id, block) }
