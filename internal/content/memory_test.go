package content_test

import (
	"bytes"
	"crypto/sha256"
	"io"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
)

func TestMemoryKeepsOnlyCheckedBlocksWithinItsLimit(t *testing.T) {
	const limit = 12 << 20
	files := rig.Files{"popular": rig.Noise(1, 5000), "large": rig.Noise(2, 2*limit), "rotten": rig.Noise(3, 5000)}
	c := files.Import(t, nil)
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	defer j.Close()
	reader := content.NewReader(c.Blocks.Block, j)
	reader.KeepInMemory(limit)
	read := func(name string) error {
		var got bytes.Buffer
		err := reader.Copy(t.Context(), &got, c.Item(name), 7, c.Item(name).Size-9)
		require.True(t, err != nil || bytes.Equal(files[name][7:len(files[name])-2], got.Bytes()))
		return err
	}

	c.Blocks[sha256.Sum256(files["rotten"])][0] ^= 1
	for range 2 {
		require.ErrorIs(t, read("rotten"), dag.ErrCorrupt)
	}
	require.Zero(t, reader.InMemory())

	for range 3 {
		require.NoError(t, read("popular"))
	}
	delete(c.Blocks, sha256.Sum256(files["popular"]))
	require.NoError(t, read("large"))
	require.InDelta(t, limit-1<<20, reader.InMemory(), 1<<20)
	require.NoError(t, read("popular"), "one large download does not push it out")

	// A provider shows that it has an item by sending some of it, so memory must not answer for it.
	require.ErrorIs(t, reader.CopyFrom(t.Context(), io.Discard, dag.Blocks{}.Block, c.Item("popular"), 0, 1), dag.ErrMissing)
}
