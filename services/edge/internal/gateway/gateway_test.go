package gateway_test

import (
	"io"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestFilesBlocksAndOutlinesOfAMiss(t *testing.T) {
	m := testmarket.New(t)
	provider := m.Provider()
	node := m.Edge(func(c *edge.Config) { c.Capacity = 1000 })
	files := rig.Files{"video/film": rig.Noise(1, 3<<20), "page": []byte("<!doctype html><p>hello")}
	order, content := provider.Publish(files, map[string]any{"access": "public"}), files.Import(t, nil)
	provider.AwaitEdges(order.ID, 1, 0)
	base := "/ipfs/" + order.CID

	part := node.Request(http.MethodGet, base+"/video/film", "Range", "bytes=1048570-1048589")
	require.Equal(t, files["video/film"][1048570:1048590], part.Body)
	require.Equal(t, "text/html", node.Request(http.MethodGet, base+"/page").Header.Get("Content-Type"))
	require.Equal(t, files["video/film"], node.Request(http.MethodGet, base+"/video/film?filename=film.bin").Body)
	require.Equal(t, "unknown-path", node.Request(http.MethodGet, base+"/absent").Problem)

	root := content.Item("video/film").CID
	require.NoError(t, dag.Check(root, node.Request(http.MethodGet, "/ipfs/"+root.String()+"?format=raw").Body))
	outline := node.Request(http.MethodGet, protocol.OutlineRoute+"/"+order.CID+"/video/film")
	require.Equal(t, http.StatusOK, outline.Status)
	require.Less(t, len(outline.Body), 2000, "an outline has none of the file's bytes")

	provider.Stop()
	require.Equal(t, "origin-failed", node.Request(http.MethodGet, base+"/video/film").Problem)
	require.Contains(t, node.Log(), "connection refused", "the log has the cause that the client is not told")
}

func TestPublicReadsStopAtTheLimitOnUnpaidBytes(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) { c.MaxUnpaid = 1500 })
	order := provider.Publish(rig.Files{"a": rig.Noise(1, 1000)}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, 0)
	path := "/ipfs/" + order.CID + "/a"
	require.Len(t, node.Request(http.MethodGet, path).Body, 1000)
	require.Len(t, node.Request(http.MethodGet, path+"?format=raw").Body, 1000)
	for _, query := range []string{"", "?format=raw"} {
		require.Equal(t, "unpaid-limit", node.Request(http.MethodGet, path+query).Problem, query)
	}
}

func TestAnArchiveBreaksOffAtTheLimitOnUnpaidBytes(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) { c.MaxUnpaid = 100_000 })
	order := provider.Publish(rig.Files{"a": rig.Noise(1, 8<<20)}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, 0)
	response, err := node.API.Client.Get(node.URL + "/ipfs/" + order.CID + "?format=car")
	require.NoError(t, err)
	defer response.Body.Close()
	received, err := io.Copy(io.Discard, response.Body)
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	require.Less(t, received, int64(2<<20))
}
