package terminal

import (
	"context"
	"errors"
	"io"
	"maps"
	"net/http"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/protocol"
)

// mostOutlineBytes bounds the directories and inner nodes that a client remembers.
const mostOutlineBytes = 64 << 20

// outlines remembers the blocks that lead to files, so that a folder's are fetched once.
type outlines struct {
	mu     sync.Mutex
	blocks dag.Blocks
	bytes  int
}

func (o *outlines) block(ctx context.Context, id cid.Cid) ([]byte, error) {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.blocks.Block(ctx, id)
}

func (o *outlines) keep(blocks dag.Blocks) {
	o.mu.Lock()
	defer o.mu.Unlock()
	if o.blocks == nil || o.bytes > mostOutlineBytes {
		o.blocks, o.bytes = dag.Blocks{}, 0
	}
	for _, block := range blocks {
		o.bytes += len(block)
	}
	maps.Copy(o.blocks, blocks)
}

// outline works out from the root's CID alone what a path leads to. Edges only supply the blocks.
func (c *Client) outline(ctx context.Context, root cid.Cid, path string) (dag.Outline, error) {
	outline, err := dag.ReadOutline(ctx, c.outlines.block, root, path)
	if !errors.Is(err, dag.ErrMissing) {
		return outline, err
	}
	err = c.withEdge(ctx, root, func(s *session) error {
		return s.get(ctx, protocol.OutlineRoute, root, path, nil, func(_ *http.Response, body io.Reader) (err error) {
			sent, used := dag.Blocks{}, dag.Blocks{}
			if err := sent.ReadCAR(body); err != nil {
				return err
			}
			outline, err = dag.ReadOutline(ctx, dag.Source(sent.Block).Recording(used), root, path)
			c.outlines.keep(used)
			return err
		})
	})
	return outline, err
}
