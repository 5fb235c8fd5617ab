package publish

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/web"
)

// askedAtOnce is how many blocks one request asks about.
const askedAtOnce = 2048

// graph is content as a provider would import it, without its files' bytes.
type graph struct {
	root  cid.Cid
	inner dag.Source
	// files has a way to read each file.
	files map[cid.Cid]folder.Opener
}

// importGraph reads all of the entries. One without a path is a lone file.
func importGraph(ctx context.Context, entries []folder.Entry) (g graph, err error) {
	importer := dag.NewImporter(ctx, func(ctx context.Context, _ [][]byte) error { return ctx.Err() })
	g.files = map[cid.Cid]folder.Opener{}
	for _, entry := range entries {
		if entry.IsFolder {
			err = importer.AddFolder(entry.Path)
		} else if g.root, err = importFile(importer, entry.Path, entry.Open); err == nil {
			g.files[g.root] = entry.Open
		}
		if err != nil {
			return g, fmt.Errorf("%s: %w", entry.Path, err)
		}
	}
	if len(entries) != 1 || entries[0].Path != "" {
		if g.root, err = importer.Root(); err != nil {
			return g, err
		}
	}
	g.inner, err = importer.Finish()
	return g, err
}

func importFile(importer *dag.Importer, path string, open folder.Opener) (cid.Cid, error) {
	file, err := open()
	if err != nil {
		return cid.Undef, err
	}
	defer file.Close()
	return importer.AddFile(path, file)
}

// lacking asks a provider about the graph from the top down, and never about what is beneath a block that it has.
func (g graph) lacking(ctx context.Context, provider web.Peer) (lacking []cid.Cid, _ error) {
	asked := map[cid.Cid]bool{}
	for level := []cid.Cid{g.root}; len(level) > 0; {
		var below []cid.Cid
		for batch := range slices.Chunk(level, askedAtOnce) {
			var request struct {
				CIDs []string `json:"cids"`
			}
			for _, id := range batch {
				request.CIDs = append(request.CIDs, id.String())
			}
			var answer struct{ Lacking []uint }
			if err := provider.Call(ctx, http.MethodPost, "/v1/blocks/lacking", request, &answer); err != nil {
				return nil, err
			}
			for _, i := range answer.Lacking {
				if i >= uint(len(batch)) {
					return nil, errors.New("the provider lacks a block that it was not asked about")
				}
				links, err := dag.Links(ctx, g.inner, batch[i])
				if err != nil {
					return nil, err
				}
				lacking = append(lacking, batch[i])
				for _, link := range links {
					if !asked[link] {
						asked[link], below = true, append(below, link)
					}
				}
			}
		}
		level = below
	}
	return lacking, nil
}

// writeCAR writes the lacking blocks. It reads only the files that have some.
func (g graph) writeCAR(ctx context.Context, w io.Writer, lacking []cid.Cid) error {
	wanted := map[cid.Cid]bool{}
	for _, id := range lacking {
		wanted[id] = true
	}
	put, err := dag.NewCAR(w, g.root)
	if err != nil {
		return err
	}
	importer := dag.NewImporter(ctx, func(ctx context.Context, blocks [][]byte) error {
		for _, block := range blocks {
			if id := dag.RawCID(sha256.Sum256(block)); wanted[id] {
				delete(wanted, id)
				if err := put(ctx, id, block); err != nil {
					return err
				}
			}
		}
		return nil
	})
	for _, id := range lacking {
		if id.Type() != cid.Raw {
			block, err := g.inner(ctx, id)
			if err == nil {
				err = put(ctx, id, block)
			}
			if err != nil {
				return err
			}
		}
		if open, isFile := g.files[id]; isFile {
			if again, err := importFile(importer, "", open); err != nil || again != id {
				return cmp.Or(err, errors.New("a file changed during the upload"))
			}
		}
	}
	_, err = importer.Finish()
	return err
}

// uploadChanges sends the entries as a CAR file without the blocks that the provider has.
func uploadChanges(ctx context.Context, provider web.Peer, entries []folder.Entry, progress Progress) (content Content, _ error) {
	g, err := importGraph(ctx, entries)
	if err != nil {
		return content, err
	}
	lacking, err := g.lacking(ctx, provider)
	if err != nil {
		return content, err
	}
	content, err = stream(ctx, provider, contentsRoute, carType, 0, progress, func(w io.Writer) error { return g.writeCAR(ctx, w, lacking) })
	// The files were chosen here, so nothing was kept for the sake of a CID.
	content.Sensitive = nil
	return content, err
}

func loneEntry(path string) []folder.Entry {
	return []folder.Entry{{Open: func() (io.ReadCloser, error) { return os.Open(path) }}}
}
