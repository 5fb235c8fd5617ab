package dag

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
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

// Withheld returns the first step of a path whose block is not in an outline. An honest edge leaves
// out only a file of one dag-pb block, which the reader has to fetch to learn that it is one.
func (b Blocks) Withheld(ctx context.Context, root cid.Cid, path string) (id cid.Cid, at string, found bool) {
	for end := range len(path) + 1 {
		if end > 0 && end < len(path) && path[end] != '/' {
			continue
		}
		id, err := Resolve(ctx, b.Block, root, path[:end])
		if err != nil {
			break
		}
		if _, sent := b[Digest(id)]; !sent {
			return id, path[:end], true
		}
	}
	return cid.Undef, "", false
}

// hasFileBytes reports whether a dag-pb block carries part of a file.
func hasFileBytes(block []byte) bool {
	node, err := merkledag.DecodeProtobuf(block)
	if err != nil {
		return false
	}
	info, err := unixfs.FSNodeFromBytes(node.Data())
	return err == nil && !info.IsDir() && len(info.Data()) > 0
}

// WriteCAR writes dag-pb blocks as a CARv1 stream, leaving out any that carries a file's bytes.
func (b Blocks) WriteCAR(ctx context.Context, w io.Writer, root cid.Cid) error {
	put, err := NewCAR(w, root)
	if err != nil {
		return err
	}
	for sum, data := range b {
		if hasFileBytes(data) {
			continue
		}
		id := cid.NewCidV1(cid.DagProtobuf, append([]byte{multihash.SHA2_256, byte(len(sum))}, sum[:]...))
		if err := put(ctx, id, data); err != nil {
			return err
		}
	}
	return nil
}

// ReadCAR adds the blocks of an outline. They are kept by their own digests, whatever it calls them.
func (b Blocks) ReadCAR(r io.Reader) error {
	archive, err := openCAR(io.LimitReader(r, maxOutlineSize))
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
