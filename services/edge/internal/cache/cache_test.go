package cache_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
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

func TestLargeMissTakesTwoRequestsOfTheProviderAndFallsBackToSingleBlocks(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, front := m.ProviderBehindProxy()
	node, film := m.Edge(func(c *edge.Config) { c.Capacity = 1000 }), rig.Noise(1, 12<<20)
	order := provider.Publish(rig.Files{"a.mp4": film}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, 0)

	for _, c := range []struct {
		name     string
		answer   rig.Rule
		requests int64
	}{
		{"the root, and then all leaves", func(w http.ResponseWriter, r *http.Request, next http.Handler) { next.ServeHTTP(w, r) }, 2},
		{"a provider of the first release", func(w http.ResponseWriter, r *http.Request, _ http.Handler) { http.NotFound(w, r) }, 1 + 12},
		{"an answer that breaks off in the third block", func(w http.ResponseWriter, r *http.Request, next http.Handler) {
			whole := httptest.NewRecorder()
			next.ServeHTTP(whole, r)
			_, _ = w.Write(whole.Body.Bytes()[:5<<19])
		}, 1 + 10},
	} {
		var requests atomic.Int64
		front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
			if strings.HasPrefix(r.URL.Path, protocol.BlocksRoute) {
				requests.Add(1)
			}
			if r.URL.Path == protocol.BlocksRoute {
				c.answer(w, r, next)
			} else {
				next.ServeHTTP(w, r)
			}
		})
		require.True(t, bytes.Equal(film, node.Request(http.MethodGet, "/ipfs/"+order.CID+"/a.mp4").Body), c.name)
		require.Equal(t, c.requests, requests.Load(), c.name)
	}
}

func TestDomainTakesOneCopyFromTheProvider(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, coordinator := m.Provider(), m.NewNode(ledger.Coordinator)
	var members []*testmarket.Node
	for range 3 {
		members = append(members, m.Edge(testmarket.Prefetching, func(c *edge.Config) {
			c.Domain, c.MaxPeerPrice, c.MaxTrade = coordinator.Wallet, testmarket.Coin, testmarket.Coin
		}))
	}
	coordinator.Coordinate(members...)
	order := provider.Publish(rig.Files{"film": rig.Noise(1, 3<<20)}, map[string]any{"access": "public", "max_edges": 3})
	provider.AwaitEdges(order.ID, 3, order.Size)
	var sold float64
	for _, member := range members {
		sold += member.Metric(`edge_bytes_total{source="sold"}`)
	}
	require.InDelta(t, 2*order.Size, sold, 1000)
}

func TestAFetchThatOutlastsItsSlotEndsInAWholeHolding(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	provider, front := m.ProviderBehindProxy()
	var batches atomic.Int64
	release := make(chan struct{})
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path == protocol.BlocksRoute && batches.Add(1) > 1 {
			select {
			case <-release:
			case <-r.Context().Done():
			}
		}
		next.ServeHTTP(w, r)
	})
	node, files := m.Edge(testmarket.Prefetching), rig.Files{}
	for i := range 1030 {
		files[strconv.Itoa(i)] = []byte(strconv.Itoa(i))
	}
	order := provider.Publish(files, map[string]any{"access": "public", "rent_per_gb": testmarket.Coin.Times(1000)})
	m.Await("second batch", func() bool { return batches.Load() > 1 })
	m.NextSlot(node)
	require.Contains(t, node.Log(), "the last plan stands")
	close(release)
	provider.AwaitEdges(order.ID, 1, order.Size)
}

func TestEdgeTakesBlocksOnlyFromTheirOwnProviderWhileAnotherHasSubscribers(t *testing.T) {
	t.Parallel()
	m := testmarket.New(t)
	film := rig.Noise(1, 3<<20)
	owner, node := m.Provider(), m.Edge(testmarket.Prefetching)
	secret := owner.Publish(rig.Files{"film": film}, nil)
	owner.AwaitEdges(secret.ID, 1, secret.Size)

	// The other provider's file has the same leaves but the last. At first it is too busy to send any.
	other, front := m.ProviderBehindProxy()
	var asked atomic.Int32
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.Method == http.MethodGet && strings.HasPrefix(r.URL.Path, protocol.BlocksRoute) && asked.Add(1) <= 3 {
			problem.Write(w, problem.New(http.StatusTooManyRequests, "rate-limited", "wait"))
		} else {
			next.ServeHTTP(w, r)
		}
	})
	alike := other.Publish(rig.Files{"film": append(film, 0)}, map[string]any{"access": "public"})
	other.AwaitEdges(alike.ID, 1, alike.Size)
	require.EqualValues(t, 3+1+4, asked.Load(), "the refusals, the root and every leaf")
	require.Equal(t, "edgepact; hit", source(node.Request(http.MethodGet, "/ipfs/"+alike.CID+"/film")))
}
