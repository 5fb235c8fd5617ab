package dag

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ipfs/go-cid"
	car "github.com/ipld/go-car/v2"
	"github.com/ipld/go-car/v2/storage"
	"github.com/multiformats/go-multihash"
)

// maxOutlineSize fits the inner nodes of the largest file.
const maxOutlineSize = 64 << 20

// Outline is what a path leads to, without any of its bytes: a directory's entries, or a file's
// leaves. For a file of one raw block it has only the CID, as nothing else tells that block's size.
type Outline struct {
	CID         cid.Cid
	IsDirectory bool
	Entries     []Entry
	File        *File
}

// ReadOutline follows a path from root and reads what it finds there.
func ReadOutline(ctx context.Context, source Source, root cid.Cid, path string) (o Outline, err error) {
	if o.CID, err = Resolve(ctx, source, root, path); err != nil || o.CID.Type() == cid.Raw {
		return o, err
	}
	o.Entries, err = ReadDirectory(ctx, source, o.CID)
	if o.IsDirectory = !errors.Is(err, ErrNotDirectory); !o.IsDirectory {
		o.File, err = OpenFile(ctx, source, o.CID)
	}
	return o, err
}

// WriteCAR writes dag-pb blocks as a CARv1 stream.
func (b Blocks) WriteCAR(ctx context.Context, w io.Writer, root cid.Cid) error {
	archive, err := storage.NewWritable(struct{ io.Writer }{w}, []cid.Cid{root}, car.WriteAsCarV1(true))
	if err != nil {
		return err
	}
	for sum, data := range b {
		id := cid.NewCidV1(cid.DagProtobuf, append([]byte{multihash.SHA2_256, byte(len(sum))}, sum[:]...))
		if err := archive.Put(ctx, id.KeyString(), data); err != nil {
			return err
		}
	}
	return archive.Finalize()
}

// ReadCAR adds the blocks of an outline. They are kept by their own digests, whatever it calls them.
func (b Blocks) ReadCAR(r io.Reader) error {
	archive, err := car.NewBlockReader(io.LimitReader(r, maxOutlineSize), car.WithTrustedCAR(true), car.MaxAllowedSectionSize(MaxBlockSize+64))
	if err != nil {
		return fmt.Errorf("read an outline: %w", err)
	}
	for {
		block, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return fmt.Errorf("read an outline: %w", err)
		}
		b.Add(block.RawData())
	}
}
