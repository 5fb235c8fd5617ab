package catalogue

import (
	"context"
	"errors"
	"io/fs"
	"path"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// Outline returns the blocks that lead from the root to a path and show what is there, without any file's bytes. For a
// path that does not exist they show that too. It calls sourceOf at most once, if it needs the inner nodes of a file.
func (c *Catalogue) Outline(ctx context.Context, name string, sourceOf func(Item) dag.Source) (dag.Blocks, error) {
	item, onFile := c.fileOn(name)
	inner := sync.OnceValue(func() dag.Source { return sourceOf(item) })
	source := dag.Source(func(ctx context.Context, id cid.Cid) ([]byte, error) {
		switch block, err := c.Directories.Block(ctx, id); {
		case err == nil || !onFile:
			return block, err
		case item.Size == 0:
			return dag.EmptyFile(ctx, id)
		}
		return inner()(ctx, id)
	})
	blocks := dag.Blocks{}
	if _, err := dag.ReadOutline(ctx, source.Recording(blocks), c.Content, name); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	return blocks, nil
}

// fileOn returns the file that a path ends at, or tries to pass through.
func (c *Catalogue) fileOn(name string) (Item, bool) {
	for {
		if number, found := c.Lookup(name); found {
			if number == Folder {
				return Item{}, false
			}
			return c.Items[number], true
		}
		parent, _ := path.Split(name)
		name = parent[:max(len(parent)-1, 0)]
	}
}
