package e2e

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	car "github.com/ipld/go-car/v2"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/ipfs"
	"github.com/edgepact/edgepact/services/terminal"
)

// kuboCLI runs the ipfs program against a daemon.
func kuboCLI(t testing.TB, d *rig.Daemon, args ...string) []byte {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(d.Path, args...)
	cmd.Env, cmd.Stderr = d.Env, &stderr
	output, err := cmd.Output()
	require.NoError(t, err, stderr.String())
	return output
}

func kuboAdd(t testing.TB, d *rig.Daemon, files rig.Files, args ...string) string {
	return strings.TrimSpace(string(kuboCLI(t, d, append([]string{"add", "-rQ", files.Write(t)}, args...)...)))
}

func kuboCID(t testing.TB, d *rig.Daemon, ref string) string {
	return strings.TrimPrefix(strings.TrimSpace(string(kuboCLI(t, d, "resolve", "/ipfs/"+ref))), "/ipfs/")
}

func siteFiles(seed byte) rig.Files {
	return rig.Files{
		"index.html":         fmt.Appendf(nil, "<!doctype html><title>site %d</title>", seed),
		"a/b/Grüße #1?.txt":  fmt.Appendf(nil, "text of site %d", seed),
		"a/<img src=x>.json": fmt.Appendf(nil, `{"site": %d}`, seed),
		"a/empty":            {},
		"picture":            append([]byte("\x89PNG\r\n\x1a\n"), rig.Noise(seed, 5000)...),
		"film.mp4":           rig.Noise(seed+100, 2_500_000),
	}
}

// gatewayMarket has public and paid content of both CID versions. Those of version 0 have dag-pb leaves.
type gatewayMarket struct {
	*market
	// holder has all the content, and relay has room for none.
	holder, relay *node
	// kubo is the daemon of a second provider.
	kubo         *rig.Daemon
	public, paid map[string]rig.Files
	publicV0     string
	paidV0       string
	paidV1       string
}

func newGatewayMarket(t *testing.T) *gatewayMarket {
	g := &gatewayMarket{market: newMarket(t, "4s", "2m"), kubo: rig.Kubo(t), public: map[string]rig.Files{}, paid: map[string]rig.Files{}}
	first, second := g.addProvider(), g.addProvider("--ipfs-api", g.kubo.URL)
	g.holder, g.relay = g.addEdge(), g.addEdge("--capacity", "2")

	g.public[first.publish(siteFiles(1), "--access", "public").CID] = siteFiles(1)
	g.paidV1 = first.publish(siteFiles(2)).CID
	g.publicV0, g.paidV0 = kuboAdd(t, g.kubo, siteFiles(3), "--cid-version", "0"), kuboAdd(t, g.kubo, siteFiles(4), "--cid-version", "0", "--trickle")
	g.public[g.publicV0], g.paid[g.paidV1], g.paid[g.paidV0] = siteFiles(3), siteFiles(2), siteFiles(4)

	var kept published
	run(t, &kept, second.client("publish", "--cid", g.publicV0, "--access", "public")...)
	require.Equal(t, g.publicV0, kept.CID)
	run(t, &kept, first.client("publish", "--car", g.export(t, g.paidV0), "--wait")...)
	require.Equal(t, g.paidV0, kept.CID)

	for root, files := range g.public {
		for name := range files {
			for edge, status := range map[*node]string{g.holder: "edgepact; hit", g.relay: ""} {
				rig.Eventually(t, func() error {
					response, _ := fetch(t, http.MethodGet, fileURL(edge, root, name), nil)
					return rig.Unless(response.StatusCode == http.StatusOK && strings.HasPrefix(response.Header.Get("Cache-Status"), status), "%s is not served yet", name)
				})
			}
		}
	}
	g.await("a holding of each order", func(s *ledger.State) bool {
		whole := map[common.Hash]bool{}
		for _, pact := range s.Pacts {
			if pact.Kind == protocol.Holding && pact.Size == s.Orders[pact.Order].Size {
				whole[pact.Order] = true
			}
		}
		return len(whole) == 4
	})
	return g
}

func (g *gatewayMarket) export(t *testing.T, root string) string {
	return filepath.Join(rig.Files{"content.car": kuboCLI(t, g.kubo, "dag", "export", root)}.Write(t), "content.car")
}

func fileURL(edge *node, root, name string) string {
	return edge.url + (&url.URL{Path: "/ipfs/" + root + "/" + name}).EscapedPath()
}

// carBlocks checks each block of an archive against its CID.
func carBlocks(t *testing.T, archive []byte) map[cid.Cid][]byte {
	reader, err := car.NewBlockReader(bytes.NewReader(archive))
	require.NoError(t, err)
	blocks := map[cid.Cid][]byte{}
	for {
		block, err := reader.Next()
		if err == io.EOF { //nolint:errorlint // an archive that is cut short wraps io.EOF
			return blocks
		}
		require.NoError(t, err)
		blocks[block.Cid()] = block.RawData()
	}
}

func TestGateway(t *testing.T) {
	t.Parallel()
	g := newGatewayMarket(t)
	// This comes first, while the edge has passed on no node that names the blocks.
	t.Run("blocks and archives are Kubo's", g.testTrustless)
	t.Run("the fast path and the general one answer alike", g.testPathsAgree)
	t.Run("folders", g.testFolders)
	t.Run("several ranges", g.testRanges)
	t.Run("verified-fetch", g.testVerifiedFetch)
	t.Run("paid content keeps its CIDs", g.testPaid)
	t.Run("nothing is given away by HTTP", g.testClosed)
	t.Run("nothing is given away by Bitswap", g.testBitswap)
	t.Run("a graph that cannot be served is refused", g.testRefusedGraphs)
}

func (g *gatewayMarket) testTrustless(t *testing.T) {
	want := carBlocks(t, kuboCLI(t, g.kubo, "dag", "export", g.publicV0))
	// Leaves go before the nodes that link to them.
	for _, id := range slices.SortedFunc(maps.Keys(want), func(a, b cid.Cid) int { return len(want[b]) - len(want[a]) }) {
		for _, spelling := range []cid.Cid{id, dag.Respell(id)} {
			response, block := fetch(t, http.MethodGet, g.holder.url+"/ipfs/"+spelling.String()+"?format=raw", nil)
			require.Equal(t, "application/vnd.ipld.raw", response.Header.Get("Content-Type"), "%.200s", block)
			require.True(t, bytes.Equal(want[id], block))
		}
	}
	for edge, hit := range map[*node]bool{g.holder: true, g.relay: false} {
		response, archive := fetch(t, http.MethodGet, edge.url+"/ipfs/"+g.publicV0, nil, "Accept", "application/vnd.ipld.car")
		require.Equal(t, hit, response.Header.Get("Cache-Status") == "edgepact; hit")
		require.True(t, maps.EqualFunc(want, carBlocks(t, archive), bytes.Equal))

		_, archive = fetch(t, http.MethodGet, fileURL(edge, g.publicV0, "film.mp4")+"?format=car&dag-scope=entity&entity-bytes=300000:300001", nil)
		require.Len(t, carBlocks(t, archive), 3, "the folder, the file's root and one leaf")

		response, _ = fetch(t, http.MethodHead, fileURL(edge, g.publicV0, "film.mp4"), nil, "Cache-Control", "only-if-cached")
		require.Equal(t, map[bool]int{true: http.StatusOK, false: http.StatusPreconditionFailed}[hit], response.StatusCode)
	}
	for _, format := range []string{"raw", "car"} {
		response, body := fetch(t, http.MethodGet, g.holder.url+"/ipfs/bafkqaaa?format="+format, nil)
		require.Equal(t, http.StatusOK, response.StatusCode, "the probe: %s", body)
	}
}

func (g *gatewayMarket) testPathsAgree(t *testing.T) {
	roots := maps.Clone(g.public)
	roots[dag.Respell(cid.MustParse(g.publicV0)).String()] = g.public[g.publicV0]
	for _, edge := range []*node{g.holder, g.relay} {
		for root, files := range roots {
			for name, data := range files {
				address := fileURL(edge, root, name)
				whole, body := fetch(t, http.MethodGet, address, nil)
				require.True(t, bytes.Equal(data, body), name)
				require.Equal(t, "*", whole.Header.Get("Access-Control-Allow-Origin"))
				etag := whole.Header.Get("Etag")
				requests := [][]string{{http.MethodGet}, {http.MethodHead}, {http.MethodGet, "If-None-Match", `"other", W/` + etag}}
				if len(data) > 0 {
					for _, asked := range []string{"bytes=0-3", "bytes=5-", "bytes=-4", "bytes=-99999999", "bytes=1-,2-", "bytes=2-99999999", "bytes=99999999-", "bytes=5-2", "lines=1-2"} {
						requests = append(requests, []string{http.MethodGet, "Range", asked})
					}
					requests = append(requests, []string{http.MethodGet, "Range", "bytes=1-2", "If-Range", etag}, []string{http.MethodGet, "Range", "bytes=1-2", "If-Range", `"other"`})
				}
				for _, request := range requests {
					fast, fastBody := fetch(t, request[0], address, nil, request[1:]...)
					// The fast path leaves this condition, which is always true, to boxo.
					general, generalBody := fetch(t, request[0], address, nil, slices.Concat(request[1:], []string{"If-Match", "*"})...)
					what := fmt.Sprint(address, request)
					require.Equal(t, general.StatusCode, fast.StatusCode, "%s: %.200s", what, generalBody)
					if fast.StatusCode >= http.StatusBadRequest {
						require.Equal(t, general.Header.Get("Content-Range"), fast.Header.Get("Content-Range"), what)
						require.Equal(t, "application/problem+json", general.Header.Get("Content-Type"), what)
						continue
					}
					for _, header := range []http.Header{fast.Header, general.Header} {
						// Without a body boxo need not read the file, so only the fast path knows of a miss.
						if header.Del("Date"); fast.StatusCode == http.StatusNotModified {
							header.Del("Cache-Status")
						}
					}
					require.Equal(t, general.Header, fast.Header, what)
					require.True(t, bytes.Equal(generalBody, fastBody), what)
				}
			}
		}
	}
}

func (g *gatewayMarket) testFolders(t *testing.T) {
	for root, files := range g.public {
		response, body := fetch(t, http.MethodGet, g.holder.url+"/ipfs/"+root, nil)
		require.Equal(t, "/ipfs/"+root+"/", response.Request.URL.Path, "a redirect adds the slash")
		require.Equal(t, "text/html", response.Header.Get("Content-Type"))
		require.Equal(t, files["index.html"], body)

		_, body = fetch(t, http.MethodGet, fileURL(g.holder, root, "a/"), nil)
		require.Contains(t, string(body), "&lt;img src=x&gt;.json")
		require.NotContains(t, string(body), "<img src=x>")

		response, _ = fetch(t, http.MethodGet, fileURL(g.holder, root, "picture"), nil)
		require.Equal(t, "image/png", response.Header.Get("Content-Type"))
		response, _ = fetch(t, http.MethodGet, fileURL(g.holder, root, "picture")+"?filename=x.png&download=true", nil)
		require.Contains(t, response.Header.Get("Content-Disposition"), `attachment; filename="x.png"`)

		for _, name := range []string{"nothing", "a/nothing", "picture/inside"} {
			response, body = fetch(t, http.MethodGet, fileURL(g.holder, root, name), nil)
			require.Equal(t, http.StatusNotFound, response.StatusCode, "%s: %s", name, body)
			require.Contains(t, string(body), "unknown-path")
		}
	}
	_, body := fetch(t, http.MethodGet, fileURL(g.holder, kuboCID(t, g.kubo, g.publicV0+"/a"), "b/Grüße #1?.txt"), nil)
	require.Equal(t, "text of site 3", string(body), "a subfolder is served by its own CID")

	response, _ := fetch(t, http.MethodOptions, fileURL(g.holder, g.publicV0, "picture"), nil, "Origin", "http://localhost", "Access-Control-Request-Method", "GET")
	require.Equal(t, "*", response.Header.Get("Access-Control-Allow-Origin"))
	require.Contains(t, response.Header.Get("Access-Control-Allow-Headers"), "Range")
}

func (g *gatewayMarket) testRanges(t *testing.T) {
	film := g.public[g.publicV0]["film.mp4"]
	for _, edge := range []*node{g.holder, g.relay} {
		response, body := fetch(t, http.MethodGet, fileURL(edge, g.publicV0, "film.mp4"), nil, "Range", "bytes=0-9, 262000-600000, 9999999-, -5")
		require.Equal(t, http.StatusPartialContent, response.StatusCode)
		mediaType, parameters, err := mime.ParseMediaType(response.Header.Get("Content-Type"))
		require.NoError(t, err)
		require.Equal(t, "multipart/byteranges", mediaType)
		parts := multipart.NewReader(bytes.NewReader(body), parameters["boundary"])
		for _, want := range [][2]int{{0, 9}, {262000, 600000}, {len(film) - 5, len(film) - 1}} {
			part, err := parts.NextPart()
			require.NoError(t, err)
			require.Equal(t, fmt.Sprintf("bytes %d-%d/%d", want[0], want[1], len(film)), part.Header.Get("Content-Range"))
			data, err := io.ReadAll(part)
			require.NoError(t, err)
			require.True(t, bytes.Equal(film[want[0]:want[1]+1], data))
		}
		_, err = parts.NextPart()
		require.Equal(t, io.EOF, err)
	}
	_, body := fetch(t, http.MethodGet, fileURL(g.holder, g.publicV0, "film.mp4"), nil, "Range", "bytes=0-0"+strings.Repeat(",1-1", 64))
	require.Contains(t, string(body), "at most 64 ranges")
}

func (g *gatewayMarket) testVerifiedFetch(t *testing.T) {
	require.DirExists(t, "helia/node_modules", "run make tools")
	args, want := []string{"helia/read.js", g.holder.url}, ""
	for root, files := range g.public {
		for _, name := range []string{"index.html", "picture", "film.mp4"} {
			args, want = append(args, "ipfs://"+root+"/"+name), want+fmt.Sprintf("200 %x\n", sha256.Sum256(files[name]))
		}
	}
	var stderr bytes.Buffer
	cmd := exec.CommandContext(t.Context(), "node", args...)
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	require.NoError(t, err, stderr.String())
	require.Equal(t, want, string(output))
}

func (g *gatewayMarket) testPaid(t *testing.T) {
	for _, edge := range []*node{g.holder, g.relay} {
		client, copied := g.terminalAt(edge), filepath.Join(t.TempDir(), "copy")
		_, err := client.Save(t.Context(), g.paidV0, copied)
		require.NoError(t, err)
		require.Equal(t, listFolder(t, g.paid[g.paidV0].Write(t)), listFolder(t, copied))
		_, err = client.Open(t.Context(), g.paidV0+"/picture/inside")
		require.ErrorIs(t, err, os.ErrNotExist)
		require.NoError(t, client.Close(t.Context()), "the edge takes receipts for dag-pb leaves")
	}
}

// terminalAt returns a terminal of the first provider that uses one edge, under grants that do not run out.
func (m *market) terminalAt(edge *node) *terminal.Client {
	subscribe := terminal.Subscribe(m.provider.url, m.provider.token())
	client, err := terminal.New(terminal.Config{AllowNetworks: netguard.Loopback, Subscription: func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
		request.Edge, request.MaxBytes, request.MaxRequests = edge.wallet.address, 1<<40, 1<<30
		return subscribe(ctx, request)
	}})
	require.NoError(m.t, err)
	return client
}

func (g *gatewayMarket) testClosed(t *testing.T) {
	refused := func(ref string, headers ...string) {
		t.Helper()
		for _, edge := range []*node{g.holder, g.relay} {
			for _, query := range []string{"", "?format=raw", "?format=car", "?format=tar", "?filename=a"} {
				response, body := fetch(t, http.MethodGet, edge.url+"/ipfs/"+ref+query, nil, headers...)
				require.Contains(t, []int{http.StatusPaymentRequired, http.StatusNotFound}, response.StatusCode, "%s%s: %.100q", ref, query, body)
			}
		}
	}
	require.Equal(t, g.paidV1, kuboAdd(t, g.kubo, g.paid[g.paidV1], "--only-hash", "--cid-version", "1", "--chunker", "size-1048576"))
	for id, block := range carBlocks(t, kuboCLI(t, g.kubo, "dag", "export", g.paidV0)) {
		if dag.CheckLeaf(id, nil) != nil { // the empty file is in the public content too
			refused(id.String())
			refused(dag.RawCID(sha256.Sum256(block)).String())
		}
	}
	for root, files := range g.paid {
		refused(root + "/picture")
		refused(root+"/picture", "If-Match", "*")
		refused(dag.RawCID(sha256.Sum256(files["film.mp4"][:1<<20])).String())
	}
	// The edge's node has the manifests, and the second provider's has what it never ordered.
	for _, order := range g.state().Orders {
		refused(order.Manifest)
	}
	refused(kuboAdd(t, g.kubo, rig.Files{"a": []byte("never ordered")}))

	subscribe := terminal.Subscribe(g.provider.url, g.provider.token())
	granted := func(address string, headers ...string) (reply, []byte) {
		ticket, err := subscribe(t.Context(), terminal.GrantRequest{CID: g.paidV0, Terminal: common.Address{1}, Edge: g.holder.wallet.address})
		require.NoError(t, err)
		return fetch(t, http.MethodGet, g.holder.url+address, nil, append(headers, protocol.GrantHeader, ticket.Grant)...)
	}
	for _, format := range []string{"raw", "car", "tar"} {
		response, _ := granted("/ipfs/" + g.paidV0 + "/picture?format=" + format)
		require.Equal(t, http.StatusNotAcceptable, response.StatusCode)
	}
	response, _ := granted("/ipfs/"+g.paidV0+"/picture", "If-Match", "*")
	require.NotEmpty(t, response.Header.Get(protocol.OffsetHeader), "a paid request never reaches the general path")
	for _, name := range []string{"picture", "picture/inside", "film.mp4"} {
		response, outline := granted(protocol.OutlineRoute + "/" + g.paidV0 + "/" + name)
		require.Equal(t, http.StatusOK, response.StatusCode)
		require.Less(t, len(outline), 2000, "the outline of %s has no room for a file", name)
	}
}

func (g *gatewayMarket) testBitswap(t *testing.T) {
	enrolled, err := ipfs.Dial(g.kubo.URL)
	require.NoError(t, err)
	var report cid.Cid
	address := g.await("a demand report", func(s *ledger.State) bool {
		for _, r := range s.Reports {
			if r.Edge == g.holder.wallet.address {
				report = dag.RawCID(r.Digest)
			}
		}
		return report.Defined()
	}).Edges[g.holder.wallet.address].IPFS
	require.NoError(t, enrolled.Connect(t.Context(), address))
	_, err = enrolled.Fetch(t.Context(), report)
	require.NoError(t, err, "Bitswap works between the two")

	// Bitswap has no refusal that a caller can see, only silence.
	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Second)
	defer cancel()
	_, err = enrolled.Fetch(ctx, dag.RawCID(sha256.Sum256(g.paid[g.paidV1]["picture"])))
	require.ErrorIs(t, err, context.DeadlineExceeded)
}

func (g *gatewayMarket) testRefusedGraphs(t *testing.T) {
	publish := func(want string, archive []byte) {
		t.Helper()
		fails(t, want, g.provider.client("publish", "--car", filepath.Join(rig.Files{"a.car": archive}.Write(t), "a.car"))...)
	}
	added := func(seed byte, args ...string) []byte {
		return kuboCLI(t, g.kubo, "dag", "export", kuboAdd(t, g.kubo, rig.Files{"a": rig.Noise(seed, 200_000)}, args...))
	}
	good := added(10)
	publish("not a CAR file", []byte("some text"))
	publish("cut short", good[:len(good)-10])
	publish("do not match their CID", append(slices.Clone(good[:len(good)-1]), good[len(good)-1]^1))
	publish("lacks the block", good[:1+good[0]])
	publish("chunker of fixed size", added(11, "--chunker", "size-50001"))
	publish("SHA-256", added(12, "--hash", "blake2b-256"))
	publish("without --inline", added(13, "--inline", "--inline-limit", "64"))
	fails(t, "cannot find the block", g.provider.client("publish", "--cid", dag.RawCID(sha256.Sum256([]byte("absent"))).String())...)
	fails(t, "is not a CID", g.provider.client("publish", "--cid", "nonsense")...)
}
