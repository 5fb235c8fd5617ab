package provider_test

import (
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/accounts"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestMain(m *testing.M) { leaks.Main(m) }

// blocksOf returns the files of a node's blocks, by path.
func blocksOf(t *testing.T, n *testmarket.Node) map[string]os.FileInfo {
	paths, err := filepath.Glob(filepath.Join(n.Config.Dir, "ipfs", "blocks", "*", "*.data"))
	require.NoError(t, err)
	blocks := map[string]os.FileInfo{}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			blocks[path] = info
		}
	}
	return blocks
}

func TestANameOutlastsItsVersionsAndOrders(t *testing.T) {
	m := testmarket.New(t)
	p, e, viewer := m.Provider(), m.Edge(testmarket.Prefetching), m.Viewer("127.0.0.1")
	big, other := rig.Noise(3, 5<<20), rig.Noise(4, 50_000)
	files := rig.Files{"hls/index.m3u8": []byte("one"), "hls/0.ts": film, "hls/gone.ts": other, "hls/same.ts": film[1:], "big.bin": big, "secret.txt": []byte("oops")}
	terms := map[string]any{"access": "public", "slots": 12}
	first := p.PublishAs("show", files, terms)
	base := p.Name("show").URL
	p.AwaitEdges(first.ID, 1, first.Size)
	_, stream := viewer.Get(base + "hls/index.m3u8")
	stream = strings.TrimSuffix(stream, "index.m3u8")

	dir, before := files.Write(t), blocksOf(t, e)
	big[3<<20]++
	for path, data := range (rig.Files{"hls/index.m3u8": []byte("two"), "hls/0.ts": other, "big.bin": big}) {
		require.NoError(t, os.WriteFile(filepath.Join(dir, path), data, 0o600))
	}
	require.NoError(t, errors.Join(os.Remove(filepath.Join(dir, "hls/gone.ts")), os.Remove(filepath.Join(dir, "secret.txt"))))
	source, err := publish.Choose(dir, folder.Options{})
	require.NoError(t, err)
	var sent int64
	changes, err := source.Upload(t.Context(), p.API, true, func(done, _ int64) { sent = done })
	require.NoError(t, err)
	require.InDelta(t, 1<<20, sent, 2000, "only the block that has changed is uploaded")
	whole, err := source.Upload(t.Context(), p.API, false, func(_, _ int64) {})
	require.NoError(t, err)
	require.Equal(t, whole, changes)

	terms["cid"] = changes.CID
	second, err := publish.Change(t.Context(), p.API, publish.OrdersRoute, terms, "")
	require.NoError(t, err)
	named, err := publish.ChangeName(t.Context(), p.API, "show", publish.NameChange{Order: second.ID})
	require.NoError(t, err)
	require.Equal(t, first.ID, named.Current.Order, "the name waits for the edge")
	m.Await("switch", func() bool { return p.Name("show").Current.Order == second.ID })
	require.Equal(t, second.Size, p.Order(second.ID).Edges[0].Holds)
	var written int64
	for path, block := range blocksOf(t, e) {
		if old := before[path]; old == nil || !old.ModTime().Equal(block.ModTime()) {
			written += block.Size()
		}
	}
	require.InDelta(t, 1<<20, written, 2000, "the edge keeps the blocks that have not changed")

	get := func(url string) []byte {
		got, _ := viewer.Get(url)
		return got.Body
	}
	require.Equal(t, big, get(base+"big.bin"))
	require.Equal(t, "two", string(get(base+"hls/index.m3u8")))
	require.Equal(t, other, get(base+"hls/0.ts"))
	require.Equal(t, film, get(stream+"0.ts"), "a stream under way keeps to its version")
	require.Equal(t, other, get(base+"hls/gone.ts"), "a player may still ask for a segment that is gone")
	require.Equal(t, "unknown-path", viewer.Ask(base+"secret.txt").Problem)
	require.Equal(t, "version-replaced", viewer.Ask(p.URL+"/cdn/show@1/secret.txt").Problem)

	require.Equal(t, "open", p.Order(first.ID).Status)
	m.SkipTo(m.Clock().Now().Add(6 * time.Minute))
	m.Await("the old order's end", func() bool { return p.Order(first.ID).Status == "closing" })
	m.SkipTo(m.Start(m.Slot() + 3))
	require.Equal(t, film, get(stream+"0.ts"))
	viewer.AwaitRoute(stream+"same.ts", e.URL)

	// The budget covers one renewal, with less for deliveries.
	budget := p.Name("show").Current.RentBudget.Plus(testmarket.Coin.Over(2))
	require.Contains(t, p.Name("show").Warnings[0], "a renew budget of")
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{RenewBudget: &budget}, nil)
	m.SkipTo(m.Start(m.State().Orders[second.ID].LastSlot - 2))
	m.Await("renewal", func() bool { return p.Name("show").Current.Order != second.ID })
	renewed := p.Name("show")
	require.Equal(t, 2, renewed.Current.Number)
	require.Zero(t, renewed.RenewBudget)
	require.Equal(t, budget, m.State().Orders[renewed.Current.Order].Funded().Plus(m.State().Orders[renewed.Current.Order].Paid.Sum()))
	viewer.AwaitRoute(base+"big.bin", e.URL)

	p.Call(http.MethodPost, "/v1/names/show/rollback", nil, nil)
	require.Equal(t, "oops", string(get(base+"secret.txt")))
	p.Stop()
	p.Start()
	m.Await("the rollback's order", func() bool { return p.Name("show").Current.Open })
	require.Len(t, m.State().Orders, 4)
	require.Equal(t, film, viewer.Ask(viewer.AwaitRoute(base+"hls/0.ts", e.URL)).Body)

	last := p.Name("show").Current.Order
	p.Call(http.MethodDelete, "/v1/names/show", nil, nil)
	require.Equal(t, "unknown-name", viewer.Ask(base+"big.bin").Problem)
	m.Await("the last order's end", func() bool { return m.State().Orders[last].Closed })
}

func TestSitesSubscribersAndSessions(t *testing.T) {
	m := testmarket.New(t)
	p, viewer := m.Provider(), m.Viewer("127.0.0.1")
	call := func(api web.Peer, method, route string, body any) string {
		return problem.Code(api.Call(t.Context(), method, route, body, nil))
	}
	page := []byte("<!doctype html><script src=/app.js></script>")
	site := p.PublishAs("site", rig.Files{"index.html": page, "app.js": []byte("1"), "docs/index.html": []byte("docs"), "404.html": []byte("lost"),
		"_redirects": []byte("/app/* /index.html 200\n/old /docs/ 301\nnonsense\n")}, public)

	t.Run("a site has its own host", func(t *testing.T) {
		named, err := publish.ChangeName(t.Context(), p.API, "site", publish.NameChange{Hosts: &[]string{"WWW.Bücher.example."}})
		require.NoError(t, err)
		require.Equal(t, []string{"www.xn--bcher-kva.example"}, named.Hosts)
		require.Contains(t, named.Warnings[0], "line 3 of _redirects")
		for _, host := range []string{"site.localhost:80", "www.xn--bcher-kva.example"} {
			for path, want := range map[string]string{"/": string(page), "/app.js": "1", "/app/deep/route": string(page), "/old": "docs", "/docs": "docs",
				"/nothing": "lost", "/console/": "lost", "/v1/status": "lost", "/cdn/other/": "lost"} {
				got, _ := viewer.Get(p.URL+path, "Host", host)
				require.Equal(t, want, string(got.Body), path)
				require.Equal(t, want == "lost", got.Status == http.StatusNotFound, path)
				require.Empty(t, got.Header.Get("Content-Security-Policy"))
			}
		}
		require.Equal(t, "unknown-name", viewer.Ask(p.URL+"/console/", "Host", "gone.localhost").Problem)
		require.Equal(t, "host-taken", call(p.API, http.MethodPut, "/v1/names/other", publish.NameChange{Order: site.ID, Hosts: &named.Hosts}))
		require.Equal(t, "host-taken", call(p.API, http.MethodPut, "/v1/names/site", publish.NameChange{Hosts: &[]string{"other.localhost"}}))
		require.Empty(t, call(p.API, http.MethodPut, "/v1/names/site", publish.NameChange{Hosts: &[]string{"www.site.localhost"}}))
		deeper, _ := viewer.Get(p.URL+"/", "Host", "www.site.localhost")
		require.Equal(t, page, deeper.Body)
		for range 2 {
			require.Equal(t, "unknown-name", viewer.Ask(p.URL+"/console/", "Host", named.Hosts[0]).Problem, "a host that was a site's never gets the console")
			p.Stop()
			p.Start()
		}
		for _, host := range []string{"localhost", "127.0.0.1", "https://a.example", "a.example:80", ""} {
			require.Equal(t, "malformed-name", call(p.API, http.MethodPut, "/v1/names/site", publish.NameChange{Hosts: &[]string{host}}), host)
		}
		require.Equal(t, "malformed-name", call(p.API, http.MethodPut, "/v1/names/A_b", publish.NameChange{Order: site.ID}))
	})

	t.Run("a page at the provider's address is sandboxed", func(t *testing.T) {
		got, from := viewer.Get(p.URL + "/cdn/site")
		require.Equal(t, p.URL+"/cdn/site/", from)
		require.Regexp(t, "^sandbox ", got.Header.Get("Content-Security-Policy"))
		require.NotContains(t, got.Header.Get("Content-Security-Policy"), "allow-same-origin")
		require.Equal(t, p.URL+"/cdn/site/docs/", viewer.Ask(p.URL+"/cdn/site/old").Location)
		require.Equal(t, "cross-site", viewer.Ask(p.URL+"/cdn/site/app.js", "Sec-Fetch-Site", "same-origin", "Sec-Fetch-Dest", "serviceworker").Problem)
	})

	t.Run("a subscriber's link opens what it covers until it expires", func(t *testing.T) {
		p.PublishAs("club", rig.Files{"a/index.m3u8": []byte("list"), "a/0.ts": film, "ab.txt": []byte("ab"), "ab.txt.old": []byte("old"), "index.html": page,
			"_redirects": []byte("/* /index.html 200")}, nil)
		sign := func(name string) string {
			var link struct{ URL string }
			p.Call(http.MethodPost, "/v1/links", map[string]string{"name": name, "expires": "10m"}, &link)
			return link.URL
		}
		require.Equal(t, "link-required", viewer.Ask(p.URL+"/cdn/club/ab.txt").Problem)
		list, from := viewer.Get(sign("club/a/index.m3u8"))
		require.Equal(t, "list", string(list.Body))
		folder := strings.TrimSuffix(from, "index.m3u8")
		require.Equal(t, film, viewer.Ask(folder+"0.ts").Body)
		require.Equal(t, "bad-link", viewer.Ask(folder+"../ab.txt").Problem)
		require.Equal(t, "unknown-path", viewer.Ask(folder+"rewritten").Problem, "a rule must not lead out of what the link covers")
		file := sign("club/ab.txt")
		require.Equal(t, "private, no-cache", viewer.Ask(file).Header.Get("Cache-Control"))
		require.Equal(t, "bad-link", viewer.Ask(file+".old").Problem)
		require.Equal(t, "unknown-path", call(p.API, http.MethodPost, "/v1/links", map[string]string{"name": "club", "path": "none"}))
		m.Skip(11 * time.Minute)
		require.Equal(t, "link-expired", viewer.Ask(file).Problem)
	})

	t.Run("a session changes a name only with its wallet's signature", func(t *testing.T) {
		sign := func(text string) string {
			signature, err := crypto.Sign(accounts.TextHash([]byte(text)), p.WalletKey)
			require.NoError(t, err)
			return hexutil.Encode(signature)
		}
		var asked struct{ Nonce, Message, Token string }
		p.Call(http.MethodPost, "/v1/sign-ins", map[string]any{"wallet": p.Wallet}, &asked)
		p.Call(http.MethodPost, "/v1/sessions", map[string]string{"nonce": asked.Nonce, "signature": sign(asked.Message)}, &asked)
		session := web.Peer{Client: p.API.Client, URL: p.URL, Header: web.Bearer(asked.Token)}
		approve := func(method, body string) {
			require.NoError(t, session.Call(t.Context(), http.MethodPost, "/v1/approvals", map[string]string{"method": method, "path": "/v1/names/site", "body": body}, &asked))
			require.Contains(t, asked.Message, method+" /v1/names/site\n"+body)
			session.Header.Set("Edgepact-Approval", asked.Nonce+" "+sign(asked.Message))
		}
		require.Empty(t, call(session, http.MethodGet, "/v1/names/site", nil))
		require.Equal(t, "approval-required", call(session, http.MethodDelete, "/v1/names/site", nil))
		approve(http.MethodPut, `{"renew_budget":"1"}`)
		require.Equal(t, "approval-required", call(session, http.MethodPut, "/v1/names/site", map[string]string{"renew_budget": "9 ETH"}))
		approve(http.MethodPut, `{"renew_budget":"1"}`)
		require.Empty(t, call(session, http.MethodPut, "/v1/names/site", map[string]string{"renew_budget": "1"}))
		require.Equal(t, "approval-required", call(session, http.MethodPut, "/v1/names/site", map[string]string{"renew_budget": "1"}), "an approval is good once")
		approve(http.MethodDelete, "")
		require.Empty(t, call(session, http.MethodDelete, "/v1/names/site", nil))
	})
}

func TestANameNeverSwitchesToWithdrawnContent(t *testing.T) {
	m := scripted.New(t)
	p, viewer := m.Provider, m.Viewer("127.0.0.1")
	good := m.Publish(rig.Files{"a.txt": []byte("good")}, public)
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: good.ID}, nil)
	e := m.NewEdge()
	e.Commit(protocol.Task, good)
	m.SkipTo(m.Start(m.Slot() + 1))
	mistake := p.PublishAs("show", rig.Files{"a.txt": []byte("oops")}, public)
	require.NotNil(t, p.Name("show").Next)

	p.Call(http.MethodDelete, "/v1/contents/"+mistake.CID, nil, nil)
	m.Skip(time.Minute)
	m.Await("the end of the wait", func() bool { return p.Name("show").Next == nil })
	require.Equal(t, "good", string(viewer.Ask(p.URL+"/cdn/show/a.txt").Body))
}

func TestARollbackDoesNotCountOnAnOrderThatIsBeingClosed(t *testing.T) {
	m := testmarket.New(t)
	p := m.Provider()
	first := p.PublishAs("show", rig.Files{"a.txt": []byte("one")}, public)
	p.PublishAs("show", rig.Files{"a.txt": []byte("two")}, public)
	require.True(t, p.Name("show").Earlier[0].Open)

	// The provider cannot tell whether its call has reached the chain.
	m.RPC.Cut()
	m.Skip(6 * time.Minute)
	m.Await("the decision to close", func() bool { return !p.Name("show").Earlier[0].Open })
	p.Call(http.MethodPost, "/v1/names/show/rollback", nil, nil)
	m.RPC.Restore()
	m.Await("a new order in place of the old", func() bool { return p.Name("show").Current.Open && m.State().Orders[first.ID].Closed })
	require.Equal(t, first.CID, p.Name("show").Current.CID)
}

func TestAUsedLinkEndsWithItsOrder(t *testing.T) {
	m := testmarket.New(t)
	p, e, viewer := m.Provider(), m.Edge(testmarket.Prefetching), m.Viewer("127.0.0.1")
	order := p.PublishAs("show", rig.Files{"film.mp4": film}, map[string]any{"access": "public", "slots": 2})
	p.AwaitEdges(order.ID, 1, order.Size)
	link := viewer.AwaitRoute(p.Name("show").URL+"film.mp4", e.URL)
	require.Equal(t, film, viewer.Ask(link).Body)
	p.Call(http.MethodDelete, "/v1/names/show", nil, nil)
	m.SkipTo(m.Start(m.State().Orders[order.ID].LastSlot + 1))
	require.Equal(t, http.StatusFound, viewer.Ask(link).Status)
}

func TestANameKeepsTheWholeTermOfAnOrderThatHasBegun(t *testing.T) {
	m := testmarket.New(t)
	p := m.Provider()
	order := p.Publish(rig.Files{"a.txt": []byte("one")}, map[string]any{"access": "public", "slots": 24})
	m.SkipTo(m.Start(m.Slot() + 2))
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: order.ID, Slots: 24}, nil)
	require.EqualValues(t, 24, p.Name("show").Current.Slots)
}

func TestALoneFilmStaysAtItsOldPathAndKeepsItsNameAtAnEdge(t *testing.T) {
	m := testmarket.New(t)
	p, viewer := m.Provider(), m.Viewer("127.0.0.1")
	var order publish.Order
	for i, name := range []string{"old film.mp4", "new film.mp4"} {
		content, err := publish.Upload(t.Context(), p.API, filepath.Join(rig.Files{name: film[i:]}.Write(t), name), folder.Options{}, func(int64, int64) {})
		require.NoError(t, err)
		order, err = publish.Change(t.Context(), p.API, publish.OrdersRoute, map[string]any{"cid": content.CID, "access": "public"}, "")
		require.NoError(t, err)
		p.Call(http.MethodPut, "/v1/names/film", publish.NameChange{Order: order.ID, Filename: name}, nil)
		m.Await("switch", func() bool { return p.Name("film").Current.Order == order.ID })
	}
	base := p.Name("film").URL
	require.Equal(t, film, viewer.Ask(base+"old%20film.mp4").Body)

	own, e := viewer.Ask(base).Header.Get("Content-Disposition"), m.Edge()
	p.AwaitEdges(order.ID, 1, 0)
	require.Equal(t, `inline; filename="new film.mp4"`, own)
	require.Equal(t, own, viewer.Ask(viewer.AwaitRoute(base, e.URL)).Header.Get("Content-Disposition"))
}

func TestHostsOfAnEarlierSitesDomainNeverGetTheConsole(t *testing.T) {
	m, domain := testmarket.New(t), "sites.example.org"
	p, viewer := m.Provider(func(c *provider.Config) { c.SitesDomain = domain }), m.Viewer("127.0.0.1")
	p.Stop()
	domain = "pages.example.org"
	p.Start()
	require.Equal(t, "unknown-name", viewer.Ask(p.URL+"/console/", "Host", "show.sites.example.org").Problem)
}
