package store

import (
	"bytes"
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// leastBorrowRate is in bytes a second. Without it a peer that sends each block just in time could keep a borrower for months.
const leastBorrowRate = 64 << 10

// Borrow returns a file of at most limit bytes from the peers without holding it.
func (s *Store) Borrow(ctx context.Context, id cid.Cid, limit uint64) ([]byte, error) {
	var received atomic.Int64
	began := time.Now()
	source := func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if time.Since(began) > s.blockTimeout+time.Duration(received.Load())*time.Second/leastBorrowRate {
			return nil, fmt.Errorf("it comes at less than %d bytes a second", leastBorrowRate)
		}
		defer s.addLitter(id)
		block, err := s.fromPeers(ctx, id)
		received.Add(int64(len(block)))
		return block, err
	}
	file, err := dag.OpenFileUpTo(ctx, source, id, limit)
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	err = file.Copy(ctx, &data, source, 0, file.Size)
	return data.Bytes(), err
}

// Discard unpins a block that is not an item, and leaves it to a later sweep.
func (s *Store) Discard(ctx context.Context, id cid.Cid) error {
	defer s.addLitter(id)
	return s.ipfs.Unpin(ctx, id)
}
