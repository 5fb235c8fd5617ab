package dag_test

import (
	"bytes"
	"encoding/json"
	"testing"
	"time"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
	"github.com/multiformats/go-multihash"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
)

func TestAFileOfOneBlockMayHaveAModeAndATime(t *testing.T) {
	when := time.Unix(1_900_000_000, 5)
	// Around 120 bytes the attributes make the envelope's length take a second byte.
	for _, size := range []int{0, 1, 110, 120, 200_000} {
		data := rig.Noise(1, size)
		if size == 0 {
			data = nil
		}
		node, blocks := merkledag.NodeWithData(unixfs.FilePBDataWithStat(data, uint64(size), 0o755, when)), dag.Blocks{}
		blocks.Add(node.RawData())
		file, err := dag.OpenFile(t.Context(), blocks.Block, node.Cid())
		require.NoError(t, err, size)
		require.True(t, when.Equal(file.Modified))
		var got bytes.Buffer
		require.NoError(t, file.Copy(t.Context(), &got, blocks.Block, 0, file.Size))
		require.True(t, bytes.Equal(data, got.Bytes()))
		require.NoError(t, file.Leaves[0].Check(data))
		require.ErrorIs(t, file.Leaves[0].Check(append(data, 0)), dag.ErrCorrupt)

		manifest, err := catalogue.Write(t.Context(), blocks.Block, node.Cid(), map[cid.Cid]catalogue.Item{node.Cid(): {CID: node.Cid(), Size: file.Size}})
		require.NoError(t, err)
		_, err = catalogue.Parse(manifest)
		require.NoError(t, err)
		if size > 0 {
			lie, _ := json.Marshal(map[string]any{"version": 1, "content": node.Cid().String(), "directories": [][]byte{node.RawData()},
				"items": []any{map[string]any{"cid": node.Cid().String(), "size": 0}}})
			_, err = catalogue.Parse(lie)
			require.ErrorContains(t, err, "impossible size")
		}
	}
}

func TestARefusalNamesTheOneCause(t *testing.T) {
	for want, prefix := range map[string]cid.Prefix{
		"inlined in the CID":  {Version: 1, Codec: cid.Raw, MhType: multihash.IDENTITY, MhLength: -1},
		"hashed by sha2-512":  {Version: 1, Codec: cid.Raw, MhType: multihash.SHA2_512, MhLength: -1},
		"only 20 bytes":       {Version: 1, Codec: cid.Raw, MhType: multihash.SHA2_256, MhLength: 20},
		"is a dag-cbor block": {Version: 1, Codec: cid.DagCBOR, MhType: multihash.SHA2_256, MhLength: -1},
	} {
		id, err := prefix.Sum([]byte("x"))
		require.NoError(t, err)
		require.ErrorContains(t, dag.CheckSupported(id), want)
	}
	for path, want := range map[string]string{"/a": "must be relative", "a//b": "has an empty name", "a/../b": `has ".." for a name`, "caf\xe9": "is not in UTF-8"} {
		require.Regexp(t, want+"$", dag.CheckPath(path).Error())
	}
}
