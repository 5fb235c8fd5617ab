package gateway

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"path"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// GetOutline sends the blocks that lead from the root to a path and show what is there, without
// any file's bytes. For a path that does not exist they show that too.
func (g *Gateway) GetOutline(w http.ResponseWriter, r *http.Request) error {
	t, err := g.access.Authorize(r.PathValue("ref"), reply.First(r.Header, protocol.GrantHeader))
	if err != nil {
		return err
	}
	c, blocks := t.Order.Catalogue, dag.Blocks{}
	item, onFile := fileOn(c, t.Path)
	find := sync.OnceValue(func() *cache.Location { return g.cache.Find(t.Order, item) })
	source := dag.Source(func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := c.Directories.Block(ctx, id)
		if err != nil && onFile {
			return find().Block(ctx, id)
		}
		return block, err
	})
	if _, err := dag.ReadOutline(r.Context(), source.Recording(blocks), c.Content, t.Path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return origin.Failed(err)
	}
	w.Header().Set("Content-Type", "application/vnd.ipld.car; version=1")
	w.Header().Set("Cache-Control", "no-store")
	if err := blocks.WriteCAR(r.Context(), w, c.Content); err != nil {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, err)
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
