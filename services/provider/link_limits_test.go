package provider_test

import (
	"net/http"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

// linkOf decodes the link in a URL at an edge.
func linkOf(t *testing.T, url string) (text string, link protocol.Link) {
	_, text, _ = strings.Cut(url, protocol.LinkParameter+"=")
	signed, err := protocol.DecodeHeader[protocol.Link](text)
	require.NoError(t, err)
	return text, signed.Message
}

func TestAProbeLooksLikeItsViewerAndAViewerCannotSpoilIt(t *testing.T) {
	m := scripted.New(t)
	p, e, viewer := m.Provider, m.NewEdge(), m.Viewer("127.0.0.1")
	club, show := m.Publish(rig.Files{"film.mp4": film}, nil), m.Publish(rig.Files{"other.mp4": film[1:]}, public)
	p.Call(http.MethodPut, "/v1/names/club", publish.NameChange{Order: club.ID}, nil)
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: show.ID}, nil)
	// The edge has no share left for one order, and sends its viewers back.
	probes := make(chan *http.Request, 100)
	e.Mux.HandleFunc("/ipfs/{cid}/film.mp4", func(w http.ResponseWriter, r *http.Request) {
		probes <- r.Clone(r.Context())
		http.Redirect(w, r, p.URL+protocol.ReturnRoute+"film.mp4?"+r.URL.RawQuery, http.StatusFound)
	})
	e.Serve(rig.Files{"other.mp4": film[1:]})
	e.Declare(protocol.Beacon{})
	e.Commit(protocol.Task, club)
	e.Commit(protocol.Task, show)
	var signed struct{ URL string }
	p.Call(http.MethodPost, "/v1/links", map[string]string{"name": "club/film.mp4", "expires": "2h"}, &signed)

	_, link := linkOf(t, viewer.AwaitRoute(signed.URL, e.URL(), "Range", "bytes=5000-6999", "User-Agent", "player", "Connection", "keep-alive", "Referer", strings.Repeat("x", 15_000)))
	m.Await("a probe", func() bool { return len(probes) > 0 })
	probe := <-probes
	_, probed := linkOf(t, probe.URL.String())
	probed.Nonce = link.Nonce
	require.Equal(t, link, probed, "neither its bytes nor its expiry give a probe away, and it costs no more than the link")
	require.Equal(t, "bytes=5000-6999", probe.Header.Get("Range"))
	require.Equal(t, "player", probe.UserAgent())
	require.Equal(t, []string{"keep-alive"}, probe.Header["Connection"])
	require.Empty(t, probe.Referer(), "a header that an edge may refuse is not repeated")

	m.Await("the order's rest", func() bool { return viewer.Ask(signed.URL, "Range", "bytes=0-1999").Location == "" })
	require.Equal(t, "up", trafficOf(p, e.Wallet).Status)
	require.Contains(t, viewer.Ask(p.URL+"/cdn/show/other.mp4").Location, e.URL(), "the edge keeps its other orders")
	m.Skip(2 * time.Minute)
	viewer.AwaitRoute(signed.URL, e.URL())
}

func TestALateCopyOfAReportIsNotCounted(t *testing.T) {
	m := scripted.New(t)
	p, e, viewer, files := m.Provider, m.NewEdge(), m.Viewer("127.0.0.1"), rig.Files{"film.mp4": film}
	order := m.Publish(files, public)
	p.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: order.ID}, nil)
	e.Serve(files)
	e.Declare(protocol.Beacon{})
	task := e.Commit(protocol.Task, order)

	link, _ := linkOf(t, viewer.AwaitRoute(p.URL+"/cdn/show/film.mp4", e.URL()))
	report := func(batch byte, bytes uint64) uint64 {
		var statement protocol.LinkStatement
		require.NoError(t, e.Post(protocol.LinkUsesRoute,
			protocol.LinkReport{Task: task.Hash(), Batch: [32]byte{batch}, Uses: []protocol.LinkUse{{Link: link, Bytes: bytes}}}, &statement))
		return statement.Receipt.Message.Delivered
	}
	require.EqualValues(t, 1000, report(1, 1000))
	require.EqualValues(t, 1500, report(2, 500))
	require.EqualValues(t, 1500, report(1, 1000))
}

func TestAViewerCannotKeepAnEdgeFromLinks(t *testing.T) {
	m := testmarket.New(t)
	p, e, viewer := m.Provider(), m.Edge(func(c *edge.Config) { c.MaxUnpaid = 1 }), m.Viewer("127.0.0.1")
	p.PublishAs("show", rig.Files{"film.mp4": film}, public)
	link := viewer.AwaitRoute(p.URL+"/cdn/show/film.mp4", e.URL)
	require.Equal(t, film, viewer.Ask(link).Body)
	require.Equal(t, film[:9], viewer.Ask(link, "Range", "bytes=0-8").Body)
	require.Contains(t, viewer.Ask(link).Location, p.URL+protocol.ReturnRoute, "the limit on unpaid bytes is reached")

	var beacon protocol.Beacon
	require.NoError(t, web.Peer{Client: p.API.Client, URL: e.URL}.Call(t.Context(), http.MethodGet, protocol.BeaconRoute+"?provider="+p.Wallet.Hex(), nil, &beacon))
	require.Empty(t, beacon.Refusing, "new links are still paid")
}

func TestAnEdgeTakesItsReportToAnotherTaskIfOneIsOver(t *testing.T) {
	m := testmarket.New(t)
	p, front := m.ProviderBehindProxy()
	e, viewer := m.Edge(), m.Viewer("127.0.0.1")
	p.PublishAs("show", rig.Files{"film.mp4": film}, public)
	m.Await("two tasks", func() bool { return len(e.Status().Obligations) >= 2 })
	// This is what a provider does that has changed its key, and lacks the one of the older task.
	var first sync.Once
	var over atomic.Value
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path == protocol.LinkUsesRoute {
			var report protocol.LinkReport
			changeBody(t, r, func(sent *protocol.LinkReport) { report = *sent })
			if first.Do(func() { over.Store(report.Task) }); over.Load() == report.Task {
				problem.Write(w, problem.New(http.StatusConflict, "task-over", "the task takes no more receipts"))
				return
			}
		}
		next.ServeHTTP(w, r)
	})
	require.Equal(t, film, viewer.Ask(viewer.AwaitRoute(p.URL+"/cdn/show/film.mp4", e.URL)).Body)
	m.Await("the statement", func() bool { return trafficOf(p, e.Wallet).LinkBytes >= uint64(len(film)) })
}

func TestAnAddressGetsLinksForOnlySoManyBytesADay(t *testing.T) {
	m := scripted.New(t, func(c *provider.Config) { c.AddressLimit = 2 * uint64(len(film)) })
	files, e := rig.Files{"film.mp4": film}, m.NewEdge()
	order := m.Publish(files, public)
	m.Provider.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: order.ID}, nil)
	e.Serve(files)
	e.Declare(protocol.Beacon{})
	e.Commit(protocol.Task, order)
	url, greedy := m.Provider.URL+"/cdn/show/film.mp4", m.Viewer("127.0.9.1")
	greedy.AwaitRoute(url, e.URL())
	require.NotEmpty(t, greedy.Ask(url).Location)
	require.Equal(t, film, greedy.Ask(url).Body)
	require.NotEmpty(t, m.Viewer("127.0.9.2").Ask(url).Location)
}
