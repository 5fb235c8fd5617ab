// Package catalogue describes the content of an order: its manifest, and the checked form of it
// that providers and edges look items up in. It does no I/O.
package catalogue

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// MaxManifestSize bounds what an edge fetches before it knows anything of an order.
const MaxManifestSize = 64 << 20

const version = 1

// manifest is the stored form. It carries the directory blocks, not a list of paths, so that the
// content's CID vouches for every path, and an edge that holds only some items can still show a
// terminal the way to them. Among them are the blocks of empty files that have a mode or a time, which no edge stores.
type manifest struct {
	Version     int            `json:"version"`
	Content     string         `json:"content"`
	Items       []manifestItem `json:"items"`
	Directories [][]byte       `json:"directories"`
}

type manifestItem struct {
	CID  string      `json:"cid"`
	Size uint64      `json:"size"`
	Root common.Hash `json:"root"`
}

// Write returns the manifest of the content whose files are the given items and whose directory
// blocks are in source. The same content always gives the same bytes.
func Write(ctx context.Context, source dag.Source, content cid.Cid, items map[cid.Cid]Item) ([]byte, error) {
	m := manifest{Version: version, Content: content.String(), Items: []manifestItem{}, Directories: [][]byte{}}
	seen := map[cid.Cid]bool{}
	recording := func(ctx context.Context, id cid.Cid) ([]byte, error) {
		data, err := source(ctx, id)
		if err == nil && !seen[id] {
			seen[id], m.Directories = true, append(m.Directories, data)
		}
		return data, err
	}
	err := walk(ctx, recording, content, func(_ string, id cid.Cid) (isFile bool) {
		item, isFile := items[id]
		if isFile && !seen[id] {
			seen[id], m.Items = true, append(m.Items, manifestItem{id.String(), item.Size, item.Root})
		}
		return isFile
	})
	if err != nil {
		return nil, err
	}
	for _, item := range m.Items {
		if id := cid.MustParse(item.CID); item.Size == 0 && dag.CheckLeaf(id, nil) != nil {
			block, err := source(ctx, id)
			if err != nil {
				return nil, err
			}
			m.Directories = append(m.Directories, block)
		}
	}
	data, err := json.Marshal(m)
	if len(data) > MaxManifestSize {
		return nil, fmt.Errorf("%w: the manifest would exceed %d bytes; publish the folder in parts", dag.ErrMalformed, MaxManifestSize)
	}
	return data, err
}

// walk visits every path under root, and enters those that visit does not take for files.
func walk(ctx context.Context, source dag.Source, root cid.Cid, visit func(path string, id cid.Cid) (isFile bool)) error {
	// Folders may share subfolders, so a small manifest can describe any number of paths.
	paths, read := 0, 0
	bounded := func(ctx context.Context, id cid.Cid) ([]byte, error) {
		data, err := source(ctx, id)
		if read += len(data); read > MaxManifestSize {
			return nil, fmt.Errorf("%w: its folders take more than %d bytes", dag.ErrMalformed, MaxManifestSize)
		}
		return data, err
	}
	var enter func(path string, id cid.Cid) error
	enter = func(path string, id cid.Cid) error {
		if visit(path, id) {
			return nil
		}
		entries, err := dag.ReadDirectory(ctx, bounded, id)
		if err != nil {
			return fmt.Errorf("folder %q: %w", path, err)
		}
		if paths += len(entries); paths > dag.MaxEntries {
			return fmt.Errorf("%w: more than %d files and folders", dag.ErrMalformed, dag.MaxEntries)
		}
		for _, entry := range entries {
			child := entry.Name
			if path != "" {
				child = path + "/" + entry.Name
			}
			if err := dag.CheckPath(child); err != nil {
				return err
			}
			if err := enter(child, entry.CID); err != nil {
				return err
			}
		}
		return nil
	}
	return enter("", root)
}
