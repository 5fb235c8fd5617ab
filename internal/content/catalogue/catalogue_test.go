package catalogue_test

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
)

var files = rig.Files{"a": []byte("same"), "deep/ü/b": []byte("same"), "empty": {}, "large": rig.Noise(1, 1<<20+1)}

func TestManifestNamesEveryPathOnce(t *testing.T) {
	c := files.Import(t, nil)
	require.Len(t, c.Items, 3)
	require.Equal(t, c.Item("a"), c.Item("deep/ü/b"))
	require.Equal(t, uint64(4+1<<20+1), c.Size())
	number, found := c.Lookup("deep/ü")
	require.True(t, found && number == catalogue.Folder)
	_, found = c.Lookup("deep/b")
	require.False(t, found)
	require.Equal(t, c.Manifest, files.Import(t, nil).Manifest)

	subset := c.NewSubset(slices.DeleteFunc(slices.Clone(c.Items), func(item catalogue.Item) bool { return item.Size <= 4 })...)
	require.Equal(t, []catalogue.Item{c.Item("large")}, c.Pick(subset))
	require.Empty(t, c.Pick(nil))
}

func TestLargeFolderIsShardedAndStillWhole(t *testing.T) {
	many := rig.Files{}
	for i := range 1500 {
		many[fmt.Sprintf("%0200d", i)] = fmt.Append(nil, i)
	}
	c := many.Import(t, nil)
	require.Greater(t, len(c.Directories), 1)
	for path := range many {
		id, err := dag.Resolve(t.Context(), c.Directories.Block, c.Content, path)
		require.NoError(t, err)
		require.Equal(t, c.Item(path).CID, id)
	}
}

type stored struct {
	Version     int              `json:"version"`
	Content     string           `json:"content"`
	Items       []map[string]any `json:"items"`
	Directories [][]byte         `json:"directories"`
}

func TestHostileManifestIsRefused(t *testing.T) {
	leaf := merkledag.NewRawNode([]byte("x"))
	// nest wraps a file in folders that each list the one below under all the names.
	nest := func(levels int, names ...string) func(*stored) {
		return func(m *stored) {
			var node ipld.Node = leaf
			m.Items, m.Directories = []map[string]any{{"cid": leaf.Cid().String(), "size": 1}}, nil
			for range levels {
				folder := unixfs.EmptyDirNode()
				for _, name := range names {
					require.NoError(t, folder.AddRawLink(name, &ipld.Link{Cid: node.Cid()}))
				}
				node, m.Directories = folder, append(m.Directories, folder.RawData())
			}
			m.Content = node.Cid().String()
		}
	}
	for _, c := range []struct {
		want  string
		spoil func(*stored)
	}{
		{"version 2", func(m *stored) { m.Version = 2 }},
		{"not a supported CID", func(m *stored) { m.Content = "bafkqaaa" }},
		{"is repeated", func(m *stored) { m.Items = append(m.Items, m.Items[0]) }},
		{"impossible size", func(m *stored) { m.Items[0]["size"] = 0 }},
		{"impossible size", func(m *stored) { m.Items[0]["size"] = uint64(1 << 63) }},
		{"not part of its content", func(m *stored) { m.Items = append(m.Items, map[string]any{"cid": leaf.Cid().String(), "size": 1}) }},
		{"not a folder", func(m *stored) { m.Items = m.Items[1:] }},
		{"block is missing", func(m *stored) { m.Directories[1][5] ^= 1 }},
		{"unsafe name", nest(1, "..")},
		{"unsafe name", nest(1, "a/../../b")},
		{"is repeated", nest(1, "a", "a")},
		{"64 levels", nest(65, "a")},
		{"more than 250000 files", nest(40, strings.Split("abcdefghij", "")...)},
	} {
		var m stored
		require.NoError(t, json.Unmarshal(files.Import(t, nil).Manifest, &m))
		c.spoil(&m)
		data, _ := json.Marshal(m)
		_, err := catalogue.Parse(data)
		require.ErrorContains(t, err, c.want)
	}
}

func FuzzManifest(f *testing.F) {
	f.Add(rig.Files{"a": []byte("1"), "b/c": []byte("2")}.Import(f, nil).Manifest)
	f.Fuzz(func(t *testing.T, data []byte) {
		c, err := catalogue.Parse(data)
		if err != nil {
			return
		}
		for _, path := range []string{"", "a", "b/c"} {
			if number, found := c.Lookup(path); found && number != catalogue.Folder {
				id, err := dag.Resolve(t.Context(), c.Directories.Block, c.Content, path)
				require.NoError(t, err)
				require.Equal(t, id, c.Items[number].CID)
			}
		}
	})
}
