// Package content reads the items that a role keeps in its IPFS node, and proves them.
package content

import (
	"bytes"
	"context"
	"fmt"
	"io"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// openFiles is how many files' lists of leaves stay in memory.
const openFiles = 4096

// Reader hands on only bytes that match their CID. It is safe for concurrent use.
type Reader struct {
	source dag.Source
	trees  journal.Bytes
	files  *lru.Cache[catalogue.Item, *dag.File]
	memory *memory
	// disk is nil unless the blocks are files on this machine.
	disk Disk

	checksums checksums
}

// NewReader returns a reader of the blocks in source, with their proof trees in j.
func NewReader(source dag.Source, j *journal.Journal) *Reader {
	files, _ := lru.New[catalogue.Item, *dag.File](openFiles) // only a size below one fails
	return &Reader{source: source, trees: j.Bytes("trees"), files: files}
}

// Disk reads as much of a block from an offset on as fits in a buffer, unchecked.
type Disk func(ctx context.Context, id cid.Cid, offset uint64, buffer []byte) ([]byte, error)

// ReadInPlace has Copy read its blocks from disk, one at a time and into buffers that are used again. Call it before any read.
func (r *Reader) ReadInPlace(disk Disk) { r.disk = disk }

// KeepTree stores an item's proof tree. An item of one span needs none.
func (r *Reader) KeepTree(item catalogue.Item, tree proof.Tree) []journal.Change {
	if item.Size <= proof.SpanSize {
		return nil
	}
	return []journal.Change{r.trees.Put(item.CID.Bytes(), tree)}
}

// DropTree removes what KeepTree stored.
func (r *Reader) DropTree(id cid.Cid) journal.Change { return r.trees.Delete(id.Bytes()) }

// DropTreesBut removes the trees of all items that are not wanted.
func (r *Reader) DropTreesBut(wanted func(cid.Cid) bool) (changes []journal.Change, err error) {
	err = r.trees.Each(nil, func(key, _ []byte) error {
		id, err := cid.Cast(key)
		if err == nil && !wanted(id) {
			changes = append(changes, r.DropTree(id))
		}
		return err
	})
	return changes, err
}

// Block returns one checked block, which the caller must not change.
func (r *Reader) Block(ctx context.Context, id cid.Cid) ([]byte, error) {
	return r.block(ctx, id, true)
}

func (r *Reader) block(ctx context.Context, id cid.Cid, keep bool) ([]byte, error) {
	if block, found := r.memory.get(id, keep); found {
		return block, nil
	}
	block, err := r.source(ctx, id)
	if err == nil {
		err = r.checksums.check(id, block)
	}
	if err == nil && keep {
		r.memory.put(id, block)
	}
	return block, err
}

// Copy writes a range of an item, which must lie within it.
func (r *Reader) Copy(ctx context.Context, w io.Writer, item catalogue.Item, offset, length uint64) error {
	return r.copy(ctx, w, item, offset, length, true)
}

func (r *Reader) copy(ctx context.Context, w io.Writer, item catalogue.Item, offset, length uint64, keep bool) error {
	if length == 0 {
		return nil
	}
	file, err := r.File(ctx, r.source, item)
	if err != nil {
		return err
	}
	// What is in memory or on this machine's disk goes out from here, without the goroutines that read ahead.
	end := offset + length
	for _, leaf := range file.From(offset) {
		block, found := r.memory.get(leaf.CID, keep)
		if found {
			err = writeLeaf(w, leaf, block, offset, end)
		} else if r.disk != nil {
			err = r.copyFromDisk(ctx, w, leaf, offset, end, keep)
		} else {
			break
		}
		if offset = leaf.Offset + leaf.Size; err != nil || offset >= end {
			return err
		}
	}
	return file.Stream(ctx, w, func(ctx context.Context, leaf dag.Leaf) ([]byte, error) {
		block, err := r.block(ctx, leaf.CID, keep)
		if err != nil {
			return nil, err
		}
		return leaf.Unwrap(block)
	}, offset, end-offset)
}

func writeLeaf(w io.Writer, leaf dag.Leaf, block []byte, offset, end uint64) error {
	data, err := leaf.Unwrap(block)
	if err == nil {
		_, err = w.Write(leaf.Part(data, offset, end))
	}
	return err
}

func (r *Reader) copyFromDisk(ctx context.Context, w io.Writer, leaf dag.Leaf, offset, end uint64, keep bool) error {
	if leaf.Size > dag.MaxBlockSize {
		return fmt.Errorf("%w: %s cannot have %d bytes", dag.ErrMalformed, leaf.CID, leaf.Size)
	}
	keep = keep && r.memory.admits(leaf.CID, leaf.Size)
	if !keep && leaf.Size > partSize && leaf.CID.Type() == cid.Raw {
		if sums, known := r.checksums.of(leaf.CID); known && uint64(sums.size) == leaf.Size {
			return r.copyParts(ctx, w, leaf.CID, &sums, offset-leaf.Offset, min(end-leaf.Offset, leaf.Size))
		}
	}
	buffer, pool := borrowBuffer(leaf.Size)
	defer pool.Put(buffer)
	room := leaf.Size
	if leaf.CID.Type() != cid.Raw {
		room += framing
	}
	block, err := r.disk(ctx, leaf.CID, 0, (*buffer)[:room])
	if err == nil {
		err = r.checksums.check(leaf.CID, block)
	}
	if err != nil {
		return err
	}
	if keep {
		r.memory.put(leaf.CID, bytes.Clone(block))
	}
	return writeLeaf(w, leaf, block, offset, end)
}

// copyParts writes a range of a raw block. It reads only the parts that the range touches, and checks each before it sends any of it.
func (r *Reader) copyParts(ctx context.Context, w io.Writer, id cid.Cid, sums *partSums, from, to uint64) error {
	buffer, pool := borrowBuffer(partSize)
	defer pool.Put(buffer)
	for at := from / partSize * partSize; at < to; at += partSize {
		part, err := r.disk(ctx, id, at, (*buffer)[:min(partSize, uint64(sums.size)-at)])
		if err != nil {
			return err
		}
		if !sums.matches(at, part) {
			return fmt.Errorf("%w: %s", dag.ErrCorrupt, id)
		}
		if _, err := w.Write(part[max(from, at)-at : min(to-at, partSize)]); err != nil {
			return err
		}
	}
	return nil
}

// CopyFrom is Copy for an item whose blocks are somewhere else. Every byte comes from source,
// whatever is in memory.
func (r *Reader) CopyFrom(ctx context.Context, w io.Writer, source dag.Source, item catalogue.Item, offset, length uint64) error {
	if length == 0 {
		return nil
	}
	file, err := r.File(ctx, source, item)
	if err != nil {
		return err
	}
	return file.Copy(ctx, w, source, offset, length)
}

// File is OpenItem that remembers the files that were opened last.
func (r *Reader) File(ctx context.Context, source dag.Source, item catalogue.Item) (*dag.File, error) {
	if item.CID.Type() == cid.Raw {
		return OpenItem(ctx, source, item)
	}
	if file, open := r.files.Get(item); open {
		return file, nil
	}
	file, err := OpenItem(ctx, source, item)
	if err == nil {
		r.files.Add(item, file)
	}
	return file, err
}

// OpenItem returns the leaves of an item, which must have the size that its manifest states.
func OpenItem(ctx context.Context, source dag.Source, item catalogue.Item) (*dag.File, error) {
	if item.CID.Type() == cid.Raw {
		return &dag.File{Size: item.Size, Leaves: []dag.Leaf{{CID: item.CID, Size: item.Size}}}, nil
	}
	file, err := dag.OpenFileUpTo(ctx, source, item.CID, item.Size)
	if err == nil && file.Size != item.Size {
		return nil, fmt.Errorf("%w: %s has %d bytes, not %d", dag.ErrMalformed, item.CID, file.Size, item.Size)
	}
	return file, err
}

// Prove returns the opening of the leaf at a position of a catalogue or a holding, and returns the leaf too. It puts
// nothing in memory, where a good copy would hide a disk that rots.
func (r *Reader) Prove(ctx context.Context, from catalogue.Selection, position uint64) (opening proof.Opening, leaf []byte, err error) {
	number, _ := from.Locate(position)
	item := from.Items[number]
	start, length := from.Span(position)
	span := bytes.NewBuffer(make([]byte, 0, length))
	if err := r.copy(ctx, span, item, start, length, false); err != nil {
		return nil, nil, err
	}
	err = r.trees.View(item.CID.Bytes(), func(tree []byte) {
		if tree != nil || item.Size <= proof.SpanSize {
			opening = from.Prove(position, tree, span.Bytes())
		}
	})
	if err != nil {
		return nil, nil, err
	}
	if leaf, err = opening.Verify(from.Root(), position); err != nil {
		return nil, nil, fmt.Errorf("%w: the proof tree of %s", dag.ErrCorrupt, item.CID)
	}
	return opening, leaf, nil
}
