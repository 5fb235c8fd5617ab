package library

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

// storeCAR publishes the graph in a CAR file under the CIDs that it has.
func (l *Library) storeCAR(ctx context.Context, body io.Reader, limit int64) (Entry, error) {
	l.storing.RLock()
	defer l.storing.RUnlock()
	root, err := dag.ImportCAR(ctx, bufio.NewReaderSize(body, 64<<10), l.put)
	if err != nil {
		return Entry{}, badUpload(err, limit)
	}
	return l.adopt(ctx, l.node.Stored, root, limit, func(id cid.Cid) error {
		return fmt.Errorf("the CAR file lacks the block %s", id)
	})
}

// storeExisting publishes a graph that the provider's IPFS node has or can get.
func (l *Library) storeExisting(ctx context.Context, name string, limit int64) (Entry, error) {
	root, err := cid.Decode(name)
	if err != nil {
		return Entry{}, problem.New(http.StatusBadRequest, "malformed-cid", "%.100q is not a CID", name)
	}
	if err := dag.CheckSupported(root); err != nil {
		return Entry{}, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	l.storing.RLock()
	defer l.storing.RUnlock()
	return l.adopt(ctx, l.node.Find, root, limit, func(id cid.Cid) error {
		return problem.New(http.StatusNotFound, "unknown-content", "the provider's IPFS node cannot find the block %s: add it there, or publish a CAR file", id)
	})
}

// adopt reads every file under root, to check it and to compute its proof tree.
func (l *Library) adopt(ctx context.Context, blocks dag.Source, root cid.Cid, limit int64, missing func(cid.Cid) error) (Entry, error) {
	a := &adoption{upload: l.newUpload(limit), seen: map[cid.Cid]bool{}, source: func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := blocks(ctx, id)
		switch {
		case errors.Is(err, ipfs.ErrNotStored), errors.Is(err, context.DeadlineExceeded):
			return nil, missing(id)
		case err != nil:
			return nil, ipfsUnavailable(err)
		}
		return block, nil
	}}
	if err := a.visit(ctx, "", root); err != nil {
		return Entry{}, badUpload(err, limit)
	}
	return a.publish(ctx, a.source, root, limit)
}

// adoption is an upload whose graph somebody else has built.
type adoption struct {
	*upload
	source dag.Source
	seen   map[cid.Cid]bool
}

func (a *adoption) visit(ctx context.Context, path string, id cid.Cid) error {
	if a.seen[id] {
		return nil
	}
	if a.seen[id] = true; len(a.seen) > dag.MaxEntries+1 {
		return fmt.Errorf("%w: more than %d files and folders", dag.ErrMalformed, dag.MaxEntries)
	}
	entries, err := dag.ReadDirectory(ctx, a.source, id)
	if errors.Is(err, dag.ErrNotDirectory) {
		err = a.readFile(ctx, id)
	}
	if err != nil {
		return fmt.Errorf("at %q: %w", "/"+path, err)
	}
	for _, entry := range entries {
		child := entry.Name
		if path != "" {
			child = path + "/" + entry.Name
		}
		if err := dag.CheckPath(child); err != nil {
			return err
		}
		if err := a.visit(ctx, child, entry.CID); err != nil {
			return err
		}
	}
	return nil
}

func (a *adoption) readFile(ctx context.Context, id cid.Cid) error {
	// A new version has most of its files in common with the last.
	if item, found, err := a.library.storedItem(id); found || err != nil {
		if a.items[id], a.left = item, a.left-int64(item.Size); a.left < 0 {
			return &http.MaxBytesError{}
		}
		return err
	}
	file, err := dag.OpenFile(ctx, a.source, id)
	if err != nil {
		return err
	}
	// A small graph can repeat one block into a vast file, so the limit is on what it expands to.
	if a.left -= int64(file.Size); a.left < 0 {
		return &http.MaxBytesError{}
	}
	var builder proof.Builder
	if err := file.Copy(ctx, &builder, a.source, 0, file.Size); err != nil {
		return err
	}
	return a.addItem(id, file.Size, builder.Tree())
}
