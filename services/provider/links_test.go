package provider_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

var (
	public = map[string]any{"access": "public"}
	film   = rig.Noise(1, 300_000)
)

func trafficOf(p *testmarket.Node, wallet common.Address) (found routing.EdgeJSON) {
	var traffic routing.TrafficJSON
	p.Call(http.MethodGet, "/v1/traffic", nil, &traffic)
	for _, e := range traffic.Edges {
		if e.Address == wallet {
			return e
		}
	}
	return found
}

// edgeBehind starts an edge that others reach through a proxy.
func edgeBehind(t *testing.T, m *testmarket.Market, adjust ...func(*edge.Config)) (node *testmarket.Node, front *rig.Proxy) {
	node = m.Edge(append(adjust, func(c *edge.Config) {
		front = rig.NewProxy(t, "http://"+c.Listen)
		c.URL = front.URL
	})...)
	return node, front
}

// changeBody changes a request's JSON body on its way.
func changeBody[T any](t *testing.T, r *http.Request, change func(*T)) {
	var body T
	require.NoError(t, json.NewDecoder(r.Body).Decode(&body))
	change(&body)
	changed, err := json.Marshal(body)
	require.NoError(t, err)
	r.Body, r.ContentLength = io.NopCloser(bytes.NewReader(changed)), int64(len(changed))
}

func TestALinkServesAnyClientAndPaysTheEdge(t *testing.T) {
	m := testmarket.New(t)
	p, e, viewer := m.Provider(), m.Edge(testmarket.Prefetching), m.Viewer("127.0.0.1")
	script := bytes.Repeat([]byte("console.log(1);\n"), 5000)
	order := p.PublishAs("show", rig.Files{"a b/film#1.mp4": film, "app.js": script, "small.bin": film[:999],
		"about": append([]byte("<!DOCTYPE html>"), script...)}, public)
	base := p.Name("show").URL
	url := base + "a%20b/film%231.mp4"
	p.AwaitEdges(order.ID, 1, order.Size)
	link := viewer.AwaitRoute(url, e.URL)

	whole := viewer.Ask(link)
	require.Equal(t, film, whole.Body)
	require.Equal(t, "video/mp4", whole.Header.Get("Content-Type"))
	require.Contains(t, whole.Header.Get("Cache-Control"), "private")
	rest, from := viewer.Get(url, "Range", "bytes=100000-", "If-Range", whole.Header.Get("Etag"))
	require.Equal(t, film[100_000:], rest.Body)
	require.Contains(t, from, e.URL)
	require.Equal(t, http.StatusNotModified, viewer.Ask(url, "If-None-Match", whole.Header.Get("Etag")).Status)
	require.Equal(t, "bad-range", viewer.Ask(url, "Range", "bytes=300000-").Problem)
	require.Equal(t, "bad-link", viewer.Ask(strings.Replace(link, "a%20b/film%231.mp4", "app.js", 1)).Problem)
	require.Equal(t, "bad-link", viewer.Ask(link[:len(link)-20]+strings.Repeat("A", 20)).Problem)

	before, token, _ := strings.Cut(link, "?link=")
	forged, err := protocol.DecodeHeader[protocol.Link](token)
	require.NoError(t, err)
	stranger := protocol.NewSigner(m.SigningDomain(), m.Key(), common.Address{})
	forged.Message.Agent = stranger.Agent
	refused, from := viewer.Get(before + "?link=" + protocol.EncodeHeader(protocol.Sign(stranger, forged.Message)))
	require.Equal(t, "bad-link", refused.Problem)
	require.Contains(t, from, p.URL, "only the provider can say that a key is not its own")

	require.Equal(t, script, viewer.Ask(base+"app.js").Body, "an edge must not be able to alter a script")
	require.Equal(t, http.StatusOK, viewer.Ask(base+"about").Status, "nor a page without an ending")
	require.Equal(t, "br", viewer.Ask(base+"app.js", "Accept-Encoding", "gzip, br").Header.Get("Content-Encoding"))
	require.Equal(t, film[10:20], viewer.Ask(base+"/small.bin", "Range", "bytes=10-19").Body)

	// A link that is used again is served, and not paid again.
	require.Equal(t, film, viewer.Ask(link).Body)
	require.Equal(t, film, viewer.Ask(link).Body)
	m.Await("statements", func() bool { return trafficOf(p, e.Wallet).LinkBytes >= 500_000 })

	m.RPC.Cut()
	p.Stop()
	p.Start()
	require.Equal(t, film, viewer.Ask(viewer.AwaitRoute(url, e.URL)).Body, "links need no chain")
	m.RPC.Restore()
	m.Await("the statement after the restart", func() bool { return trafficOf(p, e.Wallet).LinkBytes >= 300_000 })

	// An expired link leads back to the provider, as does every request once the edge is gone.
	m.SkipTo(m.Clock().Now().Add(7 * time.Hour))
	late, from := viewer.Get(link, "Range", "bytes=5-9")
	require.Equal(t, film[5:10], late.Body)
	require.Contains(t, from, p.URL+protocol.ReturnRoute)
	state := m.Drain(e)
	fees, terms := state.Accounts[e.Wallet].DeliveryFees, state.Orders[order.ID].Terms
	once := protocol.Usage{Delivered: uint64(e.Metric(`edge_bytes_total{source="store"}`)) - 2*uint64(len(film)), Requests: uint32(e.Metric(`edge_requests_total{source="store"}`)) - 2}
	// A probe that the skip has made hours late finds its task over, and is not paid.
	require.False(t, fees.Less(terms.Fee(protocol.Usage{Delivered: 800_000})), "the edge is paid for what was stated")
	require.False(t, terms.Fee(once).Less(fees), "and for no link's bytes twice")
	require.Zero(t, state.Accounts[e.Wallet].Forfeited)
	e.Stop()
	require.Equal(t, film, viewer.Ask(url).Body)
}

func TestTheEscrowPaysLinksWhenTheProviderFallsSilent(t *testing.T) {
	m := testmarket.New(t)
	p, front := m.ProviderBehindProxy()
	e, viewer := m.Edge(func(c *edge.Config) { c.MaxUnpaid = 1 }), m.Viewer("127.0.0.1")
	big := rig.Noise(2, 4<<20)
	order := p.PublishAs("show", rig.Files{"big.mp4": big}, map[string]any{"price_per_gb": "1 ETH", "delivery_budget": "20 ETH"})
	var signed struct{ URL string }
	p.Call(http.MethodPost, "/v1/links", map[string]string{"name": "show/big.mp4", "expires": "2h"}, &signed)
	require.Equal(t, big, viewer.Ask(viewer.AwaitRoute(signed.URL, e.URL)).Body)
	m.Await("statement", func() bool { return !e.Status().Unsettled.Less(testmarket.Coin.Times(4 << 20).Over(1e9)) })

	// From here on the provider gives out links and signs nothing.
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path == protocol.LinkUsesRoute || r.URL.Path == protocol.StatementsRoute || r.URL.Path == protocol.BalancesRoute {
			panic(http.ErrAbortHandler)
		}
		next.ServeHTTP(w, r)
	})
	served := 0
	for from := e.URL; strings.HasPrefix(from, e.URL); served += 250_000 {
		require.LessOrEqual(t, served, protocol.CreditWindow, "the edge serves a credit window beyond the last statement")
		_, from = viewer.Get(signed.URL, "Range", "bytes=0-249999")
	}
	require.Greater(t, served, protocol.CreditWindow/2)

	due := m.Slot() + 1
	m.SkipTo(m.WorkEnd(due))
	m.Await("claims", func() bool {
		return slices.ContainsFunc(e.Status().Obligations, func(o testmarket.Obligation) bool { return o.Slot > due })
	})
	m.SkipTo(m.WorkEnd(due).Add(m.Patience() + time.Minute))
	m.Await("the statement on chain", func() bool { return len(m.State().Grants) > 0 })
	m.SkipTo(m.RegistrationDeadline(due))
	state := m.Drain(e)
	require.False(t, state.Accounts[e.Wallet].DeliveryFees.Less(state.Orders[order.ID].Fee(protocol.Usage{Delivered: uint64(len(big))})))
	require.NotZero(t, m.Sent(e, m.Contracts.DeliveryEscrow))
	require.Zero(t, state.Accounts[e.Wallet].Forfeited)
}

func TestProbesDropAnEdgeThatCheatsUnderLinks(t *testing.T) {
	m := testmarket.New(t)
	p, providerFront := m.ProviderBehindProxy()
	forger, forgerFront := edgeBehind(t, m)
	boaster, honest, viewer := m.Edge(), m.Edge(), m.Viewer("127.0.0.1")
	files := rig.Files{}
	for i := range 40 {
		files[strconv.Itoa(i)+".ts"] = film[i*100 : i*100+20_000]
	}
	forgerFront.Set(rig.Forge(func(r *http.Request) bool { return r.URL.Query().Has(protocol.LinkParameter) }))
	// The boaster claims twice what it sent, but is too careful to claim more than a link is for.
	var lost atomic.Int32
	providerFront.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		pass, _ := protocol.DecodeHeader[protocol.Pass](r.Header.Get(protocol.PassHeader))
		if r.URL.Path == protocol.LinkUsesRoute && pass.Message.Edge == boaster.Wallet {
			changeBody(t, r, func(report *protocol.LinkReport) {
				for i, use := range report.Uses {
					link, _ := protocol.DecodeHeader[protocol.Link](use.Link)
					report.Uses[i].Bytes = min(2*use.Bytes, link.Message.Bytes)
				}
			})
		}
		// An honest edge that has to repeat its reports must not be taken for one that claims twice.
		if r.URL.Path == protocol.LinkUsesRoute && pass.Message.Edge == honest.Wallet && lost.Add(1)%2 == 1 {
			next.ServeHTTP(httptest.NewRecorder(), r)
			panic(http.ErrAbortHandler)
		}
		next.ServeHTTP(w, r)
	})
	order := p.PublishAs("show", files, public)
	p.AwaitEdges(order.ID, 3, 0)

	watch := func() (edges map[string]bool) {
		edges = map[string]bool{}
		for name := range files {
			_, from := viewer.Get(p.URL + "/cdn/show/" + name)
			edges[from[:strings.Index(from[len("http://"):], "/")+len("http://")]] = true
		}
		return edges
	}
	m.Await("both drops", func() bool {
		watch()
		return trafficOf(p, forger.Wallet).Status == "dropped" && trafficOf(p, boaster.Wallet).Status == "dropped"
	})
	require.Contains(t, trafficOf(p, forger.Wallet).Reason, "wrong bytes")
	require.Contains(t, trafficOf(p, boaster.Wallet).Reason, "for a probe")
	require.Equal(t, map[string]bool{honest.URL: true}, watch())
	m.Await("the honest edge's pay", func() bool { return trafficOf(p, honest.Wallet).LinkBytes >= 40*20_000 })

	p.Stop()
	p.Start()
	require.Equal(t, "dropped", trafficOf(p, forger.Wallet).Status)
	for range 5 {
		var ticket protocol.Ticket
		p.Call(http.MethodPost, "/v1/grants", protocol.GrantRequest{CID: order.CID, Terminal: common.BytesToAddress(protocol.RandomHash().Bytes())}, &ticket)
		require.Equal(t, honest.Wallet, ticket.Edge)
	}
}

func TestAFloodCannotEmptyABudget(t *testing.T) {
	m := testmarket.New(t)
	p, e := m.Provider(), m.Edge()
	// The budget pays for the film 100 times.
	cost := money.New(1e15).Times(uint64(len(film))).Over(1e9)
	p.PublishAs("show", rig.Files{"film.mp4": film}, map[string]any{"access": "public", "price_per_request": "0", "delivery_budget": cost.Times(100), "deposit": "1", "max_edges": 1})
	url := p.URL + "/cdn/show/film.mp4"
	m.Viewer("127.0.9.1").AwaitRoute(url, e.URL)
	flood := func(address string) (links int) {
		for range 30 {
			if got := m.Viewer(address).Ask(url); got.Location != "" {
				links++
			} else {
				require.Equal(t, film, got.Body, "the provider serves whom the limits keep from edges")
			}
		}
		return links
	}
	require.Equal(t, 13, flood("127.0.9.2"), "an address gets a quarter of the day's limit")
	require.Equal(t, 13+13+10+0, flood("127.0.9.3")+flood("127.0.9.4")+flood("127.0.9.5")+flood("127.0.9.6"), "a day gets half of the budget")
	require.Equal(t, cost.Times(50), p.Name("show").LinksToday)
	require.Contains(t, p.Name("show").Warnings, "its links have reached their daily limit, so the provider serves what does not fit")

	p.Stop()
	p.Start()
	m.Await("the edge's beacon", func() bool { return trafficOf(p, e.Wallet).Status == "up" })
	require.Zero(t, flood("127.0.9.7"), "a restart does not begin a new day")
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{DailyBudget: new(cost.Times(52))}, nil)
	require.Equal(t, 2, flood("127.0.9.7"))

	p.Call(http.MethodPut, "/v1/names/alias", publish.NameChange{Order: p.Name("show").Current.Order}, nil)
	url = p.URL + "/cdn/alias/film.mp4"
	require.Zero(t, flood("127.0.9.8"), "a second name does not get the other half")

	// The next version's budget pays for the film 8 times.
	poorer := p.PublishAs("alias", rig.Files{"film.mp4": film, "new": nil}, map[string]any{"access": "public", "price_per_request": "0", "delivery_budget": cost.Times(8), "deposit": "1", "max_edges": 1})
	m.Await("switch", func() bool { return p.Name("alias").Current.Order == poorer.ID })
	m.Viewer("127.0.9.9").AwaitRoute(url, e.URL)
	require.Equal(t, 3, flood("127.0.9.10")+flood("127.0.9.11")+flood("127.0.9.12")+flood("127.0.9.13"))
}
