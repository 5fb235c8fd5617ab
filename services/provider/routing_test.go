package provider_test

import (
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/maxmind/mmdbwriter"
	"github.com/maxmind/mmdbwriter/mmdbtype"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

var (
	paris  = &protocol.Place{Latitude: 48.85, Longitude: 2.35}
	lyon   = &protocol.Place{Latitude: 45.76, Longitude: 4.84}
	sydney = &protocol.Place{Latitude: -33.87, Longitude: 151.21}
)

// writeAtlas writes a database of networks, with their places unless those are nil.
func writeAtlas(t *testing.T, places map[string]*protocol.Place) string {
	tree, err := mmdbwriter.New(mmdbwriter.Options{DatabaseType: "Test", IncludeReservedNetworks: true})
	require.NoError(t, err)
	for text, place := range places {
		_, network, err := net.ParseCIDR(text)
		require.NoError(t, err)
		record := mmdbtype.Map{"country": mmdbtype.String("FR")}
		if place != nil {
			record["location"] = mmdbtype.Map{"latitude": mmdbtype.Float64(place.Latitude), "longitude": mmdbtype.Float64(place.Longitude)}
		}
		require.NoError(t, tree.Insert(network, record))
	}
	file, err := os.Create(filepath.Join(t.TempDir(), "places.mmdb"))
	require.NoError(t, err)
	_, err = tree.WriteTo(file)
	require.NoError(t, errors.Join(err, file.Close()))
	return file.Name()
}

func TestADatabaseWithoutPlacesIsRefused(t *testing.T) {
	_, err := routing.OpenAtlas(writeAtlas(t, map[string]*protocol.Place{"192.0.2.0/24": nil}))
	require.ErrorContains(t, err, "no latitudes and longitudes")
	_, err = routing.OpenAtlas(filepath.Join(rig.Files{"places.tar.gz": film}.Write(t), "places.tar.gz"))
	require.ErrorContains(t, err, "unpacked .mmdb file")
}

func networks(texts ...string) (all []netip.Prefix) {
	for _, text := range texts {
		all = append(all, netip.MustParsePrefix(text))
	}
	return all
}

func TestViewersGoByNetworkThenPlaceThenLoadThenContent(t *testing.T) {
	atlas := writeAtlas(t, map[string]*protocol.Place{"192.0.2.0/24": lyon, "198.51.100.0/24": sydney, "2001:db8::/32": sydney, "203.0.113.0/24": paris})
	m := scripted.New(t, func(c *provider.Config) { c.GeoIP, c.TrustedProxies = atlas, networks("127.0.0.1/32", "10.0.0.0/8") })
	order := m.Publish(rig.Files{"a.mp4": film, "b.mp4": film[1:]}, public)
	m.Provider.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: order.ID}, nil)
	campus, holderA, holderB, south := m.NewEdge(), m.NewEdge(), m.NewEdge(), m.NewEdge()
	campus.Declare(protocol.Beacon{Serves: networks("198.51.100.128/25", "127.0.5.0/24"), Location: lyon})
	holderA.Declare(protocol.Beacon{Location: paris})
	holderB.Declare(protocol.Beacon{Location: paris, Serves: networks("198.51.0.0/16")})
	south.Declare(protocol.Beacon{Location: sydney})
	for _, e := range []*scripted.Edge{campus, holderA, holderB, south} {
		e.Serve(rig.Files{"a.mp4": film, "b.mp4": film[1:]})
		e.Commit(protocol.Task, order)
		m.Await("beacon", func() bool { return trafficOf(m.Provider, e.Wallet).Status == "up" })
	}
	holderA.Commit(protocol.Holding, order, "a.mp4")
	holderB.Commit(protocol.Holding, order, "b.mp4")

	url, proxy := m.Provider.URL+"/cdn/show/", m.Viewer("127.0.0.1")
	sentTo := func(want *scripted.Edge, forwarded, file string) {
		t.Helper()
		require.Contains(t, proxy.Ask(url+file, "X-Forwarded-For", forwarded).Location, want.URL()+"/", forwarded)
	}
	sentTo(campus, "198.51.100.200", "a.mp4")
	sentTo(holderB, "198.51.100.1", "a.mp4")
	sentTo(south, "2001:db8::1", "a.mp4")
	sentTo(campus, "192.0.2.1", "a.mp4")
	sentTo(holderA, "203.0.113.1", "a.mp4")
	sentTo(holderB, "203.0.113.1", "b.mp4")
	sentTo(south, "192.0.2.1, [2001:db8::1]:443, 10.1.1.1", "a.mp4")
	require.Contains(t, m.Viewer("127.0.5.1").Ask(url+"a.mp4", "X-Forwarded-For", "2001:db8::1").Location, campus.URL()+"/", "only a trusted proxy is believed")

	ticket, _, err := m.Grant(order, protocol.GrantRequest{Viewer: netip.MustParseAddr("2001:db8::2")})
	require.NoError(t, err)
	require.Equal(t, south.Wallet, ticket.Edge)
	require.Len(t, *ticket.Candidates, 4)

	// What terminals measure overrules what an edge declares, for their neighbours too.
	ticket, _, err = m.Grant(order, protocol.GrantRequest{Viewer: netip.MustParseAddr("198.51.100.201"),
		Delays: []protocol.Delay{{Edge: campus.Wallet, Micros: 250_000}, {Edge: holderB.Wallet, Micros: 260_000}, {Edge: south.Wallet, Micros: 9000}}})
	require.NoError(t, err)
	require.Equal(t, south.Wallet, ticket.Edge)
	sentTo(south, "198.51.100.200", "a.mp4")

	holderA.Declare(protocol.Beacon{Location: paris, Responses: 500})
	proxy.AwaitRoute(url+"a.mp4", holderB.URL(), "X-Forwarded-For", "203.0.113.1")

	var traffic routing.TrafficJSON
	m.Provider.Call(http.MethodGet, "/v1/traffic", nil, &traffic)
	i := slices.IndexFunc(traffic.Networks, func(n routing.NetworkJSON) bool { return n.Network.String() == "198.51.100.0/24" })
	require.Equal(t, routing.NetworkJSON{Network: traffic.Networks[i].Network, Location: sydney, Requests: 4, Bytes: 900_000, Edge: south.Wallet, EdgeDelayMs: 9}, traffic.Networks[i])

	require.NoError(t, os.Rename(writeAtlas(t, map[string]*protocol.Place{"100.64.0.0/16": sydney}), atlas))
	network := 0
	m.Await("the new database", func() bool {
		network++
		return strings.Contains(proxy.Ask(url+"b.mp4", "X-Forwarded-For", fmt.Sprintf("100.64.%d.1", network%256)).Location, south.URL()+"/")
	})
}

func TestSeatsGoToEdgesThatCoverTheAudience(t *testing.T) {
	m := scripted.New(t)
	files := rig.Files{"film.mp4": film}
	order := m.Publish(files, map[string]any{"access": "public", "max_edges": 2})
	m.Provider.Call(http.MethodPut, "/v1/names/show", publish.NameChange{Order: order.ID}, nil)
	first, second, east, elsewhere := m.NewEdge(), m.NewEdge(), m.NewEdge(), m.NewEdge()
	first.Declare(protocol.Beacon{Serves: networks("127.0.1.0/24")})
	second.Declare(protocol.Beacon{Serves: networks("127.0.1.0/24")})
	east.Declare(protocol.Beacon{Serves: networks("127.0.2.0/24")})
	elsewhere.Declare(protocol.Beacon{Serves: networks("127.0.3.0/24")})
	refused := func(e *scripted.Edge, o scripted.Order) {
		t.Helper()
		_, err := e.Offer(protocol.Task, o)
		require.Equal(t, "not-selected", problem.Code(err))
	}
	for _, e := range []*scripted.Edge{first, second} {
		e.Serve(files)
		e.Commit(protocol.Task, order)
	}
	refused(elsewhere, order)
	refused(east, order)
	for _, e := range []*scripted.Edge{first, second, east, elsewhere} {
		m.Await("beacon", func() bool { return trafficOf(m.Provider, e.Wallet).Status == "up" })
	}
	for _, address := range []string{"127.0.1.1", "127.0.2.1"} {
		m.Viewer(address).Ask(m.Provider.URL + "/cdn/show/film.mp4")
	}

	m.SkipTo(m.Start(m.Slot() + 1))
	refused(elsewhere, order)
	refused(second, order)
	first.Commit(protocol.Task, order)
	east.Commit(protocol.Task, order)

	// A new order has the audience of the provider's others, and does not go to the first who ask either.
	next := m.Publish(rig.Files{"new.mp4": film[1:]}, map[string]any{"access": "public", "max_edges": 2})
	refused(elsewhere, next)
	east.Commit(protocol.Task, next)
}
