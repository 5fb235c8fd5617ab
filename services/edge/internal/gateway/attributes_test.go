package gateway_test

import (
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
	car "github.com/ipld/go-car/v2"
	"github.com/ipld/go-car/v2/storage"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestFilesWithAModeAndATimeKeepTheirCIDs(t *testing.T) {
	files, when := rig.Files{"run.sh": rig.Noise(1, 700), "empty": nil}, time.Unix(1_800_000_000, 0)
	root := unixfs.EmptyDirNode()
	nodes := []*merkledag.ProtoNode{root}
	for name, data := range files {
		nodes = append(nodes, merkledag.NodeWithData(unixfs.FilePBDataWithStat(data, uint64(len(data)), 0o755, when)))
		require.NoError(t, root.AddNodeLink(name, nodes[len(nodes)-1]))
	}
	var archive bytes.Buffer
	w, err := storage.NewWritable(&archive, []cid.Cid{root.Cid()}, car.WriteAsCarV1(true))
	require.NoError(t, err)
	for _, node := range nodes {
		require.NoError(t, w.Put(t.Context(), node.Cid().KeyString(), node.RawData()))
	}
	path := filepath.Join(t.TempDir(), "site.car")
	require.NoError(t, os.WriteFile(path, archive.Bytes(), 0o600))

	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	content, err := publish.UploadCAR(t.Context(), provider.API, path, func(int64, int64) {})
	require.NoError(t, err)
	require.Equal(t, root.Cid().String(), content.CID)
	order, err := publish.Change(t.Context(), provider.API, publish.OrdersRoute, map[string]any{"cid": content.CID, "access": "public"}, "")
	require.NoError(t, err)
	provider.AwaitEdges(order.ID, 1, 700)
	for name, data := range files {
		verified, err := provider.Fetch(content.CID + "/" + name)
		require.NoError(t, err, name)
		require.True(t, bytes.Equal(data, verified))
		for _, headers := range [][]string{nil, {"If-Match", "*"}} {
			plain := node.Request(http.MethodGet, "/ipfs/"+content.CID+"/"+name, headers...)
			require.Equal(t, when.UTC().Format(http.TimeFormat), plain.Header.Get("Last-Modified"), name)
			require.True(t, bytes.Equal(data, plain.Body))
		}
	}
}
