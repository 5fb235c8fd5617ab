// Package content reads the items that a role keeps in its IPFS node, and proves them.
package content

import (
	"bytes"
	"context"
	"fmt"
	"io"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/journal"
	"github.com/edgepact/edgepact/internal/proof"
)

// openFiles is how many files' lists of leaves stay in memory.
const openFiles = 1024

// Reader hands on only bytes that match their CID. It is safe for concurrent use.
type Reader struct {
	source dag.Source
	trees  journal.Bytes
	files  *lru.Cache[catalogue.Item, *dag.File]
}

// NewReader returns a reader of the blocks in source, with their proof trees in j.
func NewReader(source dag.Source, j *journal.Journal) *Reader {
	files, _ := lru.New[catalogue.Item, *dag.File](openFiles) // only a size below one fails
	return &Reader{source: source, trees: j.Bytes("trees"), files: files}
}

// KeepTree stores an item's proof tree. An item of one span needs none.
func (r *Reader) KeepTree(item catalogue.Item, tree proof.Tree) []journal.Change {
	if item.Size <= proof.SpanSize {
		return nil
	}
	return []journal.Change{r.trees.Put(item.CID.Bytes(), tree)}
}

// DropTree removes what KeepTree stored.
func (r *Reader) DropTree(id cid.Cid) journal.Change { return r.trees.Delete(id.Bytes()) }

// Copy writes a range of an item, which must lie within it.
func (r *Reader) Copy(ctx context.Context, w io.Writer, item catalogue.Item, offset, length uint64) error {
	return r.CopyFrom(ctx, w, r.source, item, offset, length)
}

// CopyFrom is Copy for an item whose blocks are somewhere else.
func (r *Reader) CopyFrom(ctx context.Context, w io.Writer, source dag.Source, item catalogue.Item, offset, length uint64) (err error) {
	if length == 0 {
		return nil
	}
	file, open := r.files.Get(item)
	if !open {
		if file, err = OpenItem(ctx, source, item); err != nil {
			return err
		}
		if len(file.Leaves) > 1 {
			r.files.Add(item, file)
		}
	}
	return file.Copy(ctx, w, source, offset, length)
}

// OpenItem returns the leaves of an item, which must have the size that its manifest states.
func OpenItem(ctx context.Context, source dag.Source, item catalogue.Item) (*dag.File, error) {
	if item.CID.Type() == cid.Raw {
		return &dag.File{Size: item.Size, Leaves: []dag.Leaf{{CID: item.CID, Size: item.Size}}}, nil
	}
	file, err := dag.OpenFile(ctx, source, item.CID)
	if err == nil && file.Size != item.Size {
		return nil, fmt.Errorf("%w: %s has %d bytes, not %d", dag.ErrMalformed, item.CID, file.Size, item.Size)
	}
	return file, err
}

// Open proves the leaf at a position of a catalogue or a holding, and returns the leaf too.
func (r *Reader) Open(ctx context.Context, from catalogue.Selection, position uint64) (opening proof.Opening, leaf []byte, err error) {
	number, _ := from.Locate(position)
	item := from.Items[number]
	start, length := from.Span(position)
	span := bytes.NewBuffer(make([]byte, 0, length))
	if err := r.Copy(ctx, span, item, start, length); err != nil {
		return nil, nil, err
	}
	err = r.trees.View(item.CID.Bytes(), func(tree []byte) {
		if tree != nil || item.Size <= proof.SpanSize {
			opening = from.Open(position, tree, span.Bytes())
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
