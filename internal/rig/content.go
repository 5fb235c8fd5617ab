package rig

import (
	"bytes"
	"context"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
)

// Noise returns bytes that depend on the seed alone.
func Noise(seed byte, size int) []byte {
	data := make([]byte, size)
	_, _ = rand.NewChaCha8([32]byte{seed}).Read(data) // it never fails
	return data
}

// Files maps paths to bytes.
type Files map[string][]byte

// Write puts the files in a new folder.
func (f Files) Write(t testing.TB) string {
	dir := t.TempDir()
	for path, data := range f {
		require.NoError(t, os.MkdirAll(filepath.Dir(filepath.Join(dir, path)), 0o700))
		require.NoError(t, os.WriteFile(filepath.Join(dir, path), data, 0o600))
	}
	return dir
}

// Content is a folder as a provider would import it, in memory.
type Content struct {
	*catalogue.Catalogue
	Manifest []byte
	Blocks   dag.Blocks
	data     map[cid.Cid][]byte
	trees    map[cid.Cid]proof.Tree
}

// Import imports the files. If tamper is not nil, it may change what the manifest says of an item.
func (f Files) Import(t testing.TB, tamper func(path string, item *catalogue.Item)) *Content {
	c := &Content{Blocks: dag.Blocks{}, data: map[cid.Cid][]byte{}, trees: map[cid.Cid]proof.Tree{}}
	importer := dag.NewImporter(t.Context(), func(_ context.Context, blocks [][]byte) error {
		for _, block := range blocks {
			c.Blocks.Add(bytes.Clone(block))
		}
		return nil
	})
	items := map[cid.Cid]catalogue.Item{}
	for path, data := range f {
		id, err := importer.AddFile(path, bytes.NewReader(data))
		require.NoError(t, err)
		var builder proof.Builder
		_, _ = builder.Write(data)
		c.data[id], c.trees[id] = data, builder.Tree()
		item := catalogue.Item{CID: id, Size: uint64(len(data)), Root: c.trees[id].Root()}
		if tamper != nil {
			tamper(path, &item)
		}
		items[id] = item
	}
	root, err := importer.Root()
	require.NoError(t, err)
	directories, err := importer.Finish()
	require.NoError(t, err)
	c.Manifest, err = catalogue.Write(t.Context(), directories, root, items)
	require.NoError(t, err)
	c.Catalogue, err = catalogue.Parse(c.Manifest)
	require.NoError(t, err)
	return c
}

// Item returns the item at a path.
func (c *Content) Item(path string) catalogue.Item {
	number, _ := c.Lookup(path)
	return c.Items[number]
}

// Prove opens a position of the whole catalogue, and returns its leaf too.
func (c *Content) Prove(position uint64) (proof.Opening, []byte) {
	number, offset := c.Locate(position)
	id := c.Items[number].CID
	start, length := c.Span(position)
	return c.Catalogue.Prove(position, c.trees[id], c.data[id][start:start+length]), proof.Leaf(c.data[id], offset)
}
