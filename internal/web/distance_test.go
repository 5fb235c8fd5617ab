package web

import (
	"net/http"
	"net/netip"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestOnlyListedProxiesAreBelieved(t *testing.T) {
	proxies := Proxies{netip.MustParsePrefix("10.0.0.0/8")}
	for _, c := range []struct {
		remote    string
		forwarded []string
		want      string
		direct    bool
	}{
		{"192.0.2.1:1", []string{"198.51.100.1"}, "192.0.2.1", true},
		{"10.0.0.1:1", nil, "10.0.0.1", true},
		{"[::ffff:10.0.0.1]:1", []string{"203.0.113.9, 198.51.100.1"}, "198.51.100.1", false},
		{"10.0.0.1:1", []string{"203.0.113.9", "[2001:db8::1]:443,10.0.0.2"}, "2001:db8::1", false},
		{"10.0.0.1:1", []string{"203.0.113.9, unknown"}, "10.0.0.1", false},
	} {
		client, direct := proxies.Client(&http.Request{RemoteAddr: c.remote, Header: http.Header{"X-Forwarded-For": c.forwarded}})
		require.Equal(t, c.want, client.String())
		require.Equal(t, c.direct, direct)
	}
}

func TestTheSystemMeasuresAConnection(t *testing.T) {
	inEachWay(t, func(t *testing.T, by way) {
		_, peer := serveWithin(t, by, func(w http.ResponseWriter, r *http.Request) { WriteJSON(w, http.StatusOK, DistanceOf(r)) })
		var d Distance
		require.NoError(t, peer.Call(t.Context(), http.MethodGet, "/", nil, &d))
		require.Positive(t, d.RoundTrip)
		require.Less(t, d.RoundTrip, time.Minute)
	})
}
