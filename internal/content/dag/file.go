package dag

import (
	"context"
	"fmt"
	"io"
	"sort"
	"time"

	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/proof"
)

const (
	// MaxFileSize keeps a file's proof tree within one journal value.
	MaxFileSize = 256_000_000_000

	maxFileDepth = 16
	// leafAlignment keeps each leaf of a possession proof within one block.
	leafAlignment = proof.LeafSize
	maxLeaves     = 1 << 20
	// A file's inner nodes may take this much, plus 1/256 of the file. More is padding, which
	// would fill an edge's disk with bytes that nobody pays for.
	innerAllowance = 4 << 10
	// readAhead is how many blocks Copy asks for before it needs them.
	readAhead = 4
)

// File lists the leaves of a file in order.
type File struct {
	Size   uint64
	Leaves []Leaf
	// Modified is zero unless the file's root states a time.
	Modified time.Time
}

// OpenFile reads a file's inner nodes, or its one block if it has no more.
func OpenFile(ctx context.Context, source Source, id cid.Cid) (*File, error) {
	return OpenFileUpTo(ctx, source, id, MaxFileSize)
}

// OpenFileUpTo is OpenFile for a file of at most so many bytes. It reads no more inner nodes than such a file may have.
func OpenFileUpTo(ctx context.Context, source Source, id cid.Cid, most uint64) (*File, error) {
	walk := fileWalk{nodes: nodes{source}, most: min(most, MaxFileSize)}
	if id.Type() == cid.Raw {
		data, err := source.Get(ctx, id)
		if err != nil {
			return nil, err
		}
		walk.file = File{Size: uint64(len(data)), Leaves: []Leaf{{CID: id, Size: uint64(len(data))}}}
	} else if err := walk.visit(ctx, id, 0); err != nil {
		return nil, err
	}
	if walk.file.Size > walk.most {
		return nil, walk.tooLarge()
	}
	return &walk.file, nil
}

type fileWalk struct {
	nodes
	most      uint64
	file      File
	allowance int64
}

func (w *fileWalk) tooLarge() error {
	return fmt.Errorf("%w: the file has more than %d bytes", ErrMalformed, w.most)
}

func (w *fileWalk) visit(ctx context.Context, id cid.Cid, depth int) error {
	node, err := w.proto(ctx, id)
	if err != nil {
		return err
	}
	info, err := unixfs.FSNodeFromBytes(node.Data())
	switch {
	case err != nil:
		return fmt.Errorf("%w: %s is not UnixFS", ErrMalformed, id)
	case info.Type() == unixfs.TSymlink:
		return fmt.Errorf("%w: %s is a symbolic link: publish the folder itself, which follows links", ErrMalformed, id)
	case info.Type() != unixfs.TFile && info.Type() != unixfs.TRaw:
		return fmt.Errorf("%w: %s is not a UnixFS file", ErrMalformed, id)
	case info.NumChildren() != len(node.Links()):
		return fmt.Errorf("%w: %s does not state a size for each of its links", ErrMalformed, id)
	case len(node.Links()) > 0 && len(info.Data()) > 0:
		return fmt.Errorf("%w: %s has both file bytes and links", ErrMalformed, id)
	case len(node.Links()) == 0 && depth > 0:
		return fmt.Errorf("%w: the link to the leaf %s does not state the size of a plain leaf", ErrMalformed, id)
	case len(node.Links()) == 0:
		only, err := soleLeaf(id, node, info.Data())
		w.file = File{Size: only.Size, Leaves: []Leaf{only}, Modified: info.ModTime()}
		return err
	}
	if info.FileSize() > w.most {
		return w.tooLarge()
	}
	if depth == 0 {
		w.file.Modified = info.ModTime()
		w.allowance = innerAllowance + int64(info.FileSize()/256)
	}
	if w.allowance -= int64(len(node.RawData())); w.allowance < 0 {
		return fmt.Errorf("%w: the inner nodes under %s are too large for the file: add it with larger chunks", ErrMalformed, id)
	}
	if depth > maxFileDepth {
		return fmt.Errorf("%w: the inner nodes above %s are too deep", ErrMalformed, id)
	}
	start := w.file.Size
	for i, link := range node.Links() {
		if err := CheckSupported(link.Cid); err != nil {
			return err
		}
		// A link's size counts all the blocks beneath it, so it tells a leaf from an inner node without a read.
		if link.Cid.Type() == cid.Raw || link.Size == wrappedSize(info.BlockSize(i)) {
			err = w.addLeaf(link.Cid, info.BlockSize(i))
		} else {
			err = w.visit(ctx, link.Cid, depth+1)
		}
		if err != nil {
			return err
		}
	}
	if w.file.Size-start != info.FileSize() {
		return fmt.Errorf("%w: the sizes in %s do not add up", ErrMalformed, id)
	}
	return nil
}

func (w *fileWalk) addLeaf(id cid.Cid, size uint64) error {
	if w.file.Size%leafAlignment != 0 {
		return fmt.Errorf("%w: a block does not begin at a multiple of %d bytes; add the file with a chunker of fixed size", ErrMalformed, leafAlignment)
	}
	switch {
	case size == 0 || size > MaxBlockSize:
		return fmt.Errorf("%w: the block %s has %d bytes, and must have 1 to %d", ErrMalformed, id, size, MaxBlockSize)
	case len(w.file.Leaves) == maxLeaves:
		return fmt.Errorf("%w: the file has more than %d blocks", ErrMalformed, maxLeaves)
	case w.file.Size+size > w.most:
		return w.tooLarge()
	}
	w.file.Leaves = append(w.file.Leaves, Leaf{CID: id, Offset: w.file.Size, Size: size})
	w.file.Size += size
	return nil
}

// From returns the leaves from the one that holds offset to the end.
func (f *File) From(offset uint64) []Leaf {
	return f.Leaves[sort.Search(len(f.Leaves), func(i int) bool { return f.Leaves[i].Offset+f.Leaves[i].Size > offset }):]
}

// Copy writes a range of the file, which must lie within it. It holds a few blocks at a time.
func (f *File) Copy(ctx context.Context, w io.Writer, source Source, offset, length uint64) error {
	return f.Stream(ctx, w, func(ctx context.Context, leaf Leaf) ([]byte, error) { return leaf.Read(ctx, source) }, offset, length)
}

// Stream is Copy for a caller that reads and checks the leaves itself.
func (f *File) Stream(ctx context.Context, w io.Writer, read func(context.Context, Leaf) ([]byte, error), offset, length uint64) error {
	end, leaves := offset+length, f.From(offset)
	if length > 0 && end <= leaves[0].Offset+leaves[0].Size {
		data, err := read(ctx, leaves[0])
		if err == nil {
			_, err = w.Write(leaves[0].Part(data, offset, end))
		}
		return err
	}
	type result struct {
		data []byte
		err  error
	}
	ctx, cancel := context.WithCancel(ctx)
	var pending []chan result
	defer func() {
		cancel()
		for _, abandoned := range pending {
			<-abandoned
		}
	}()

	for ; offset < end; leaves = leaves[1:] {
		for _, leaf := range leaves[len(pending):min(readAhead, len(leaves))] {
			if leaf.Offset >= end {
				break
			}
			done := make(chan result, 1)
			pending = append(pending, done)
			go func() {
				data, err := read(ctx, leaf)
				done <- result{data, err}
			}()
		}
		next := <-pending[0]
		pending = pending[1:]
		if next.err != nil {
			return next.err
		}
		part := leaves[0].Part(next.data, offset, end)
		if _, err := w.Write(part); err != nil {
			return err
		}
		offset += uint64(len(part))
	}
	return nil
}
