package gateway_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"mime"
	"net/http"
	"slices"
	"strconv"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func script(lines int) (text []byte) {
	for i := range lines {
		text = fmt.Appendf(text, "export const value%d = () => %d;\n", i, i*i)
	}
	return text
}

// site has public content, an edge that holds it, and one that has memory and no store.
type site struct {
	provider, holder, relay *testmarket.Node
	files                   rig.Files
	root, base              string
}

func TestServingASite(t *testing.T) {
	// These are what Debian's table says.
	require.NoError(t, mime.AddExtensionType(".ts", "text/vnd.trolltech.linguist"))
	require.NoError(t, mime.AddExtensionType(".xyz", "chemical/x-xyz"))
	m := testmarket.New(t)
	s := site{provider: m.Provider(), holder: m.Edge(testmarket.Prefetching),
		relay: m.Edge(func(c *edge.Config) { c.Capacity, c.MemoryCache = 8<<20+1, new(uint64(8<<20)) }),
		files: rig.Files{"app.js": script(40_000), "index.html": script(50), "docs/index.html": script(60), "0.ts": rig.Noise(1, 900), "a.mpd": []byte("<MPD/>"),
			"1.m4s": rig.Noise(2, 900), "picture.xyz": append([]byte("\x89PNG\r\n\x1a\n"), rig.Noise(3, 900)...), "Grüße.txt": []byte("hi")}}
	order := s.provider.Publish(s.files, map[string]any{"access": "public"})
	s.provider.AwaitEdges(order.ID, 2, 0)
	s.provider.AwaitEdges(order.ID, 1, order.Size)
	s.root, s.base = order.CID, "/ipfs/"+order.CID+"/"
	t.Run("only-if-cached", s.testOnlyIfCached)
	t.Run("types and headers", s.testHeaders)
	t.Run("compression", s.testCompression)
}

func (s site) testHeaders(t *testing.T) {
	for name, want := range map[string]string{"0.ts": "video/mp2t", "a.mpd": "application/dash+xml", "1.m4s": "video/iso.segment", "picture.xyz": "image/png",
		"": "text/html", "docs/": "text/html", "Grüße.txt": "text/plain; charset=utf-8", "a.mpd?filename=sch%C3%B6n%20%22.css&download=true": "text/css; charset=utf-8"} {
		for request, status := range map[[2]string]int{{"GET", "items=0-1"}: 200, {"GET", "Bytes=0-1"}: 206, {"HEAD", "bytes=0-1"}: 200} {
			fast := s.holder.Request(request[0], s.base+name, "Range", request[1])
			require.Equal(t, status, fast.Status, name, request)
			require.Equal(t, want, fast.Header.Get("Content-Type"))
			general := s.holder.Request(request[0], s.base+name, "Range", request[1], "If-Match", "*")
			fast.Header.Del("Date")
			general.Header.Del("Date")
			require.Equal(t, general, fast, "%s %s", name, request)
		}
	}
	for _, accept := range []string{"*/*", "application/vnd.ipld.car", "application/vnd.ipld.raw"} {
		header := s.holder.Request(http.MethodGet, s.base+"0.ts", "Accept", accept).Header
		require.Equal(t, []string{"Accept, Accept-Encoding"}, header.Values("Vary"))
		require.Equal(t, s.base+"0.ts", header.Get("X-Ipfs-Path"))
		for _, name := range []string{"Content-Length", "Content-Range", "X-Ipfs-Path", "X-Ipfs-Roots", "X-Chunked-Output", "X-Stream-Output"} {
			require.Contains(t, header.Get("Access-Control-Expose-Headers"), name)
		}
	}
}

func (s site) testOnlyIfCached(t *testing.T) {
	for _, method := range []string{http.MethodGet, http.MethodHead} {
		status := func(node *testmarket.Node, path string) int {
			return node.Request(method, path, "Cache-Control", "max-age=0, Only-If-Cached").Status
		}
		for _, name := range []string{"app.js", "", "app.js?format=raw", "?format=car"} {
			require.Equal(t, http.StatusOK, status(s.holder, s.base+name), name)
			require.Equal(t, http.StatusPreconditionFailed, status(s.relay, s.base+name), name)
		}
		require.Equal(t, http.StatusPreconditionFailed, status(s.holder, "/ipfs/"+dag.RawCID([32]byte{9}).String()))
	}
}

func (s site) testCompression(t *testing.T) {
	var tags []string
	for _, node := range []*testmarket.Node{s.holder, s.relay} {
		for path, name := range map[string]string{"app.js": "app.js", "docs/": "docs/index.html"} {
			for accepted, coding := range map[string]string{"gzip": "gzip", "gzip, br": "br"} {
				got := node.Request(http.MethodGet, s.base+path, "Accept-Encoding", accepted)
				require.Equal(t, coding, got.Header.Get("Content-Encoding"), name)
				require.Less(t, len(got.Body), len(s.files[name])/2)
				var r io.Reader = brotli.NewReader(bytes.NewReader(got.Body))
				if coding == "gzip" {
					r, _ = gzip.NewReader(bytes.NewReader(got.Body))
				}
				plain, err := io.ReadAll(r)
				require.NoError(t, err)
				require.True(t, bytes.Equal(s.files[name], plain))

				head := node.Request(http.MethodHead, s.base+path, "Accept-Encoding", accepted)
				require.Equal(t, strconv.Itoa(len(got.Body)), head.Header.Get("Content-Length"))
				require.Equal(t, "edgepact; hit", head.Header.Get("Cache-Status"), "the copy is kept")
				etag := got.Header.Get("Etag")
				again := node.Request(http.MethodGet, s.base+path, "Accept-Encoding", accepted, "If-None-Match", etag)
				require.Equal(t, []any{http.StatusNotModified, etag}, []any{again.Status, again.Header.Get("Etag")})
				require.Equal(t, http.StatusOK, node.Request(http.MethodGet, s.base+path, "Accept-Encoding", "identity", "If-None-Match", etag).Status)
				tags = append(tags, etag)
			}
		}
	}
	require.Len(t, slices.Compact(slices.Sorted(slices.Values(tags))), 4)

	require.Equal(t, s.files["app.js"][5:10], s.holder.Request(http.MethodGet, s.base+"app.js", "Accept-Encoding", "br", "Range", "bytes=5-9").Body)
	require.Empty(t, s.holder.Request(http.MethodGet, s.base+"0.ts", "Accept-Encoding", "br").Header.Get("Content-Encoding"))
	verified, err := s.provider.Fetch(s.root + "/docs/index.html")
	require.NoError(t, err)
	require.Equal(t, s.files["docs/index.html"], verified)
}
