package dag

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"
	car "github.com/ipld/go-car/v2"
)

// openCAR does not check blocks against their CIDs.
func openCAR(r io.Reader) (*car.BlockReader, error) {
	return car.NewBlockReader(r, car.WithTrustedCAR(true), car.MaxAllowedSectionSize(MaxBlockSize+64))
}

// ImportCAR checks the blocks of a CAR file of either version, stores them in sink, and returns its one root.
func ImportCAR(ctx context.Context, r io.Reader, sink Sink) (cid.Cid, error) {
	archive, err := openCAR(r)
	if err != nil {
		return cid.Undef, fmt.Errorf("it is not a CAR file: %w", err)
	}
	if len(archive.Roots) != 1 {
		return cid.Undef, fmt.Errorf("the CAR file has %d roots, and must have one", len(archive.Roots))
	}
	batches := &store{ctx: ctx, sink: sink}
	for {
		block, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return archive.Roots[0], batches.flush()
		}
		if err != nil {
			return cid.Undef, fmt.Errorf("the CAR file is damaged or cut short: %w", err)
		}
		if !Supported(block.Cid()) || len(block.RawData()) > MaxBlockSize {
			return cid.Undef, fmt.Errorf("%w: %s is not a raw or dag-pb block of at most %d bytes, named by SHA-256", ErrMalformed, block.Cid(), MaxBlockSize)
		}
		if err := Check(block.Cid(), block.RawData()); err != nil {
			return cid.Undef, err
		}
		if err := batches.put(block.RawData()); err != nil {
			return cid.Undef, err
		}
	}
}
