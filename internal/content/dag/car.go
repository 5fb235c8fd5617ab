package dag

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"
	car "github.com/ipld/go-car/v2"
	"github.com/ipld/go-car/v2/storage"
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
	if err := CheckSupported(archive.Roots[0]); err != nil {
		return cid.Undef, err
	}
	batches := &store{ctx: ctx, sink: sink}
	for {
		block, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return archive.Roots[0], batches.flush()
		}
		if errors.Is(err, io.ErrUnexpectedEOF) {
			return cid.Undef, fmt.Errorf("the CAR file is cut short: %w", err)
		}
		if err != nil {
			return cid.Undef, fmt.Errorf("a block of the CAR file cannot be read: %w", err)
		}
		if err := CheckSupported(block.Cid()); err != nil {
			return cid.Undef, err
		}
		if len(block.RawData()) > MaxBlockSize {
			return cid.Undef, fmt.Errorf("%w: the block %s has more than %d bytes", ErrMalformed, block.Cid(), MaxBlockSize)
		}
		if err := Check(block.Cid(), block.RawData()); err != nil {
			return cid.Undef, err
		}
		if err := batches.put(block.RawData()); err != nil {
			return cid.Undef, err
		}
	}
}

// NewCAR begins a CARv1 stream, and returns the function that adds a block to it.
func NewCAR(w io.Writer, root cid.Cid) (put func(context.Context, cid.Cid, []byte) error, _ error) {
	archive, err := storage.NewWritable(struct{ io.Writer }{w}, []cid.Cid{root}, car.WriteAsCarV1(true))
	return func(ctx context.Context, id cid.Cid, block []byte) error {
		return archive.Put(ctx, id.KeyString(), block)
	}, err
}

// Links returns the blocks that a block leads to.
func Links(ctx context.Context, source Source, id cid.Cid) (links []cid.Cid, _ error) {
	if id.Type() == cid.Raw {
		return nil, nil
	}
	node, err := nodes{source}.proto(ctx, id)
	if err != nil {
		return nil, err
	}
	for _, link := range node.Links() {
		links = append(links, link.Cid)
	}
	return links, nil
}
