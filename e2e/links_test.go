package e2e

import (
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/terminal"
)

// addEdgeAt starts an edge with every default, which others reach over a link with that round trip.
func (m *market) addEdgeAt(roundTrip time.Duration, extra ...string) (n *node, url string) {
	n = m.newNode(ledger.Edge).fund()
	n.weighsGas, url = true, "http://"+rig.NewLink(m.t, strings.TrimPrefix(n.url, "http://"), roundTrip, 1e9).Address
	return n.launch(append(extra, "--url", url)...), url
}

// routeFrom returns the base URL of the edge that a plain client at an address is sent to, or "".
func routeFrom(t *testing.T, address, url string) string {
	dialer := &net.Dialer{LocalAddr: &net.TCPAddr{IP: net.ParseIP(address)}}
	request, err := http.NewRequest(http.MethodGet, url, nil)
	require.NoError(t, err)
	response, err := (&http.Transport{DialContext: dialer.DialContext, DisableKeepAlives: true}).RoundTrip(request)
	require.NoError(t, err)
	defer response.Body.Close()
	base, _, _ := strings.Cut(response.Header.Get("Location"), "/ipfs/")
	return base
}

// awaitDelays returns once the provider has measured so many edges.
func (n *node) awaitDelays(edges int) {
	rig.Eventually(n.m.t, func() error {
		var traffic struct {
			Edges []struct {
				DelayMs float64 `json:"delay_ms"`
			}
		}
		err, measured := n.api().Call(n.m.t.Context(), http.MethodGet, "/v1/traffic", nil, &traffic), 0
		for _, e := range traffic.Edges {
			if e.DelayMs > 0 {
				measured++
			}
		}
		return rig.Unless(measured >= edges, "%d edges are measured (%v)", measured, err)
	})
}

func (n *node) awaitDeliverers(content published, edges int) {
	rig.Eventually(n.m.t, func() error {
		var order publish.Order
		err := n.api().Call(n.m.t.Context(), http.MethodGet, publish.OrdersRoute+"/"+content.Order.Hex(), nil, &order)
		return rig.Unless(len(slices.DeleteFunc(order.Edges, func(e publish.Edge) bool { return !e.Delivers })) >= edges, "too few edges deliver (%v)", err)
	})
}

func TestFreshTerminalsUseTheNearEdge(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "1h", "24h")
	provider := m.addProvider()
	m.addEdgeAt(120 * time.Millisecond)
	near, nearURL := m.addEdgeAt(0)
	m.addEdgeAt(120 * time.Millisecond)
	content := provider.publish(rig.Files{"film.mp4": rig.Noise(1, 50_000)}, "--name", "show", "--access", "public")
	provider.awaitDeliverers(content, 3)

	// Each terminal is in a network of its own behind a back end, so the provider knows nothing of where it is.
	const terminals = 20
	ask, used := terminal.Subscribe(provider.url, provider.token()), 0
	for i := range terminals {
		client, err := terminal.New(terminal.Config{AllowNetworks: netguard.Loopback, Subscription: func(ctx context.Context, r terminal.GrantRequest) (terminal.Ticket, error) {
			r.Viewer = netip.AddrFrom4([4]byte{10, 0, byte(i), 1})
			return ask(ctx, r)
		}})
		require.NoError(t, err)
		got, err := client.Copy(t.Context(), content.CID+"/film.mp4", io.Discard)
		require.NoError(t, errors.Join(err, client.Close(t.Context())))
		if got.Edge == near.wallet.address {
			used++
		}
	}
	require.GreaterOrEqual(t, used, terminals*9/10)

	provider.awaitDelays(3)
	require.Equal(t, nearURL, routeFrom(t, "127.0.7.1", content.URL+"film.mp4"), "a plain client measures nothing, and is sent there too")
}

func TestEdgesGetTheNetworksThatTheyServeWell(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "1h", "24h")
	provider, film := m.addProvider(), rig.Noise(1, 50_000)
	_, west := m.addEdgeAt(0, "--serves", "127.0.1.0/24")
	m.addEdgeAt(120*time.Millisecond, "--serves", "0.0.0.0/0,::/0,127.0.2.0/25")

	// The eastern edge is behind a proxy that can spoil what it sends.
	eastern, forging := m.newNode(ledger.Edge).fund(), new(atomic.Bool)
	east := rig.NewProxy(t, eastern.url)
	east.Set(rig.Forge(func(r *http.Request) bool { return forging.Load() && r.URL.Query().Has(protocol.LinkParameter) }))
	eastern.weighsGas = true
	eastern.launch("--url", east.URL, "--serves", "127.0.2.0/24", "--location", "35.68,139.69")

	content := provider.publish(rig.Files{"film.mp4": film}, "--name", "show", "--access", "public")
	url := content.URL + "film.mp4"
	provider.awaitDeliverers(content, 3)
	provider.awaitDelays(3)
	m.rpc.Cut()
	provider.awaitHealth("degraded")
	for range 5 {
		require.Equal(t, west, routeFrom(t, "127.0.1.9", url))
		require.Equal(t, east.URL, routeFrom(t, "127.0.2.9", url))
		require.Contains(t, []string{west, east.URL}, routeFrom(t, "127.0.3.9", url))
	}
	response, body := fetch(t, http.MethodGet, url, nil)
	require.Equal(t, film, body, "links work while the chain is down")
	require.NotEmpty(t, response.Header.Get("Cache-Status"))

	forging.Store(true)
	rig.Eventually(t, func() error {
		for range 20 {
			routeFrom(t, "127.0.2.9", url)
		}
		return rig.Unless(strings.Contains(provider.Output(), "wrong bytes"), "the forger is not caught")
	})
	require.Equal(t, west, routeFrom(t, "127.0.2.9", url))
	require.NotContains(t, provider.Output()+eastern.Output(), protocol.LinkParameter+"=", "a link must not reach a log")
}

func TestNamesFromTheCommandLine(t *testing.T) {
	t.Parallel()
	provider, path := newMarket(t, "1h", "24h").addProvider(), filepath.Join(t.TempDir(), "my film.mp4")
	publishFilm := func(seed byte, args ...string) (p published) {
		require.NoError(t, os.WriteFile(path, rig.Noise(seed, 3000), 0o600))
		run(t, &p, provider.client(append([]string{"publish", path, "--name", "film"}, args...)...)...)
		return p
	}
	serves := func(url string, seed byte) {
		t.Helper()
		response, body := fetch(t, http.MethodGet, url, nil)
		require.Equal(t, rig.Noise(seed, 3000), body)
		require.Equal(t, "video/mp4", response.Header.Get("Content-Type"))
	}
	fails(t, "small letters", provider.client("publish", path, "--name", "My Film")...)
	fails(t, "give --name", provider.client("publish", path, "--host", "www.example.org")...)
	fails(t, "give --name", provider.client("publish", path, "--renew-budget", "1ETH")...)

	first := publishFilm(1, "--access", "public", "--term", "30d", "--price-per-gb", "7", "--renew-budget", "5ETH")
	require.Equal(t, provider.url+"/cdn/film/", first.URL)
	serves(first.URL, 1)
	require.Equal(t, first.Order, publishFilm(1).Order, "nothing has changed, so nothing is locked")
	var dry struct{ Unchanged bool }
	run(t, &dry, provider.client("publish", path, "--name", "film", "--dry-run")...)
	require.True(t, dry.Unchanged)
	second := publishFilm(2)
	serves(second.URL+"my%20film.mp4", 2)
	state := provider.m.state()
	before, after := state.Orders[first.Order].Terms, state.Orders[second.Order].Terms
	require.InDelta(t, uint64(before.LastSlot), uint64(after.LastSlot), 1)
	after.Root, after.LastSlot = before.Root, before.LastSlot
	require.Equal(t, before, after, "a new version keeps the terms")

	var named publish.Name
	run(t, &named, provider.client("names", "rollback", "film")...)
	require.Equal(t, first.Order, named.Current.Order, "its order was still open")
	require.Equal(t, coin.Times(5), named.RenewBudget)
	serves(first.URL, 1)

	publishFilm(3, "--access", "subscribers")
	response, _ := fetch(t, http.MethodGet, first.URL, nil)
	require.Equal(t, http.StatusForbidden, response.StatusCode)
	var link struct{ URL string }
	run(t, &link, provider.client("link", "film", "--expires", "1h")...)
	serves(link.URL, 3)
	run(t, nil, provider.client("names", "remove", "film")...)
	fails(t, "has no name", provider.client("link", "film")...)
}
