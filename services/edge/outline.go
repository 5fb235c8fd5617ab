package edge

import (
	"context"
	"errors"
	"io/fs"
	"net/http"
	"path"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

// getOutline sends the blocks that lead from the root to a path and show what is there, without
// any file's bytes. For a path that does not exist they show that too.
func (e *edge) getOutline(w http.ResponseWriter, r *http.Request) error {
	t, err := e.authorize(r, r.PathValue("ref"))
	if err != nil {
		return err
	}
	c, blocks := t.deal.catalogue, dag.Blocks{}
	source := dag.Source(func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := c.Directories.Block(ctx, id)
		if item, found := fileOn(c, t.path); err != nil && found {
			block, _, err = e.itemBlock(ctx, t.deal, item, id)
		}
		return block, err
	})
	if _, err := dag.ReadOutline(r.Context(), source.Recording(blocks), c.Content, t.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return originFailed(err)
	}
	w.Header().Set("Content-Type", "application/vnd.ipld.car; version=1")
	w.Header().Set("Cache-Control", "no-store")
	if err := blocks.WriteCAR(r.Context(), w, c.Content); err != nil {
		panic(http.ErrAbortHandler)
	}
	return nil
}

// fileOn returns the file that a path ends at, or tries to pass through.
func fileOn(c *catalogue.Catalogue, name string) (catalogue.Item, bool) {
	for {
		if number, found := c.Lookup(name); found {
			if number == catalogue.Folder {
				return catalogue.Item{}, false
			}
			return c.Items[number], true
		}
		parent, _ := path.Split(name)
		name = parent[:max(len(parent)-1, 0)]
	}
}
