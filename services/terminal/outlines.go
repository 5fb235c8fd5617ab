package terminal

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"sync"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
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

// readOutline works out from the root's CID alone what the file's path leads to. Edges only supply the blocks.
func (f *File) readOutline() (err error) {
	c := f.client
	if f.outline, err = dag.ReadOutline(f.ctx, c.outlines.block, f.root, f.path); !errors.Is(err, dag.ErrMissing) {
		return err
	}
	return c.withEdge(f.ctx, f.root, func(s *session) (err error) {
		sent, used := dag.Blocks{}, dag.Blocks{}
		if err := s.get(f.ctx, protocol.OutlineRoute, f.root, f.path, nil, func(_ *http.Response, body io.Reader) error { return sent.ReadCAR(body) }); err != nil {
			return err
		}
		f.outline, err = dag.ReadOutline(f.ctx, dag.Source(sent.Block).Recording(used), f.root, f.path)
		if c.outlines.keep(used); !errors.Is(err, dag.ErrMissing) {
			return err
		}
		id, at, withheld := sent.Withheld(f.ctx, f.root, f.path)
		if !withheld {
			return err
		}
		return f.fetchWithheld(s, id, at)
	})
}

// fetchWithheld makes the edge that left a block out of an outline show that it is a file's only one.
func (f *File) fetchWithheld(s *session, id cid.Cid, path string) error {
	if dag.CheckLeaf(id, nil) != nil {
		if err := s.fetch(f.ctx, f.root, path, []dag.Leaf{{CID: id}}, nil, f.keep); err != nil {
			return err
		}
		f.edge = s.ticket.Edge
	}
	if path != f.path {
		return fs.ErrNotExist
	}
	f.outline = dag.Outline{CID: id, File: onlyLeaf(id, f.piece)}
	return nil
}

func onlyLeaf(id cid.Cid, data []byte) *dag.File {
	return &dag.File{Size: uint64(len(data)), Leaves: []dag.Leaf{{CID: id, Size: uint64(len(data))}}}
}
