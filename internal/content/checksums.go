package content

import (
	"crypto/sha256"
	"hash/crc32"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

const (
	// A smaller block is hashed in less time than it takes to read.
	leastSummed = 16 << 10
	// mostSums takes about 20 MB, and covers 256 GiB in blocks of 1 MiB.
	mostSums = 1 << 18
)

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

// checksums has the CRC-32C of blocks that have matched their CID. The role's own disk may rot but
// does not lie, so for a later read of it that is check enough, at a fraction of SHA-256's cost.
type checksums struct {
	mu   sync.Mutex
	sums map[[sha256.Size]byte]uint32
}

// note takes a block that matches its CID.
func (c *checksums) note(id cid.Cid, block []byte) {
	if len(block) < leastSummed {
		return
	}
	sum := crc32.Checksum(block, castagnoli)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.sums == nil || len(c.sums) == mostSums {
		c.sums = map[[sha256.Size]byte]uint32{}
	}
	c.sums[dag.Digest(id)] = sum
}

// check is dag.Check for a block from the role's own disk.
func (c *checksums) check(id cid.Cid, block []byte) error {
	if len(block) >= leastSummed && dag.Supported(id) {
		c.mu.Lock()
		sum, known := c.sums[dag.Digest(id)]
		c.mu.Unlock()
		if known && sum == crc32.Checksum(block, castagnoli) {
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
