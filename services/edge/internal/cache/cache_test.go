package cache_test

import (
	"bytes"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/edge/internal/admin"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func source(r testmarket.Response) string { return r.Header.Get("Cache-Status") }

func TestPlanFollowsDemandAndEmptiesTheStoreAtTheEnd(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider := m.Provider()
	node := m.Edge(testmarket.Prefetching, func(c *edge.Config) { c.Capacity = 2_000_000 })
	files := rig.Files{}
	for i := range byte(6) {
		files[string('a'+i)] = rig.Noise(i, 500_000)
	}
	order := provider.Publish(files, map[string]any{"access": "public", "slots": 8})
	provider.AwaitEdges(order.ID, 1, 1)
	var listed struct{ Files []admin.File }
	node.Call(http.MethodGet, "/v1/orders/"+order.ID.Hex()+"/files", nil, &listed)
	cold := listed.Files[slices.IndexFunc(listed.Files, func(f admin.File) bool { return !f.Held })].Path
	get := func() testmarket.Response {
		response := node.Request(http.MethodGet, "/ipfs/"+order.CID+"/"+cold)
		require.Equal(t, files[cold], response.Body)
		return response
	}

	require.Equal(t, "edgepact; fwd=uri-miss", source(get()))
	for range 4 {
		for range 20 {
			get()
		}
		m.NextSlot(node)
	}
	m.Await("hit", func() bool { return source(get()) == "edgepact; hit" })
	require.LessOrEqual(t, node.Status().Stored, uint64(2_000_000))

	m.Await("empty store", func() bool {
		m.NextSlot(node)
		return node.Status().Stored == 0
	})
}

func TestDamagedItemIsServedFromTheProviderAndFetchedAgain(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	film := rig.Noise(1, 3<<20)
	order := provider.Publish(rig.Files{"film": film}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, order.Size)
	node.Stop()
	blocks, err := filepath.Glob(filepath.Join(node.Config.Dir, "ipfs", "blocks", "*", "*.data"))
	require.NoError(t, err)
	for _, path := range blocks {
		if data, _ := os.ReadFile(path); bytes.Contains(film[1<<20:], data) {
			require.NoError(t, os.WriteFile(path, make([]byte, len(data)), 0o600))
		}
	}
	node.Start()

	require.Equal(t, film, node.Request(http.MethodGet, "/ipfs/"+order.CID+"/film").Body)
	m.Await("repair", func() bool {
		response := node.Request(http.MethodGet, "/ipfs/"+order.CID+"/film")
		return strings.Contains(node.Log(), "items are damaged") && source(response) == "edgepact; hit" && bytes.Equal(response.Body, film)
	})
}
