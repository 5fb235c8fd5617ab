package web

import (
	"context"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func TestMain(m *testing.M) { leaks.Main(m) }

// serve answers on loopback until ctx or the test ends.
func serve(ctx context.Context, t *testing.T, handler http.HandlerFunc) Peer {
	listener, err := Listen("127.0.0.1:0", nil, false)
	require.NoError(t, err)
	ended, client := make(chan error), &http.Client{Transport: &http.Transport{}}
	go func() { ended <- listener.Serve(ctx, handler) }()
	t.Cleanup(func() {
		client.CloseIdleConnections()
		require.NoError(t, <-ended)
	})
	return Peer{Client: client, URL: listener.URL}
}

func TestJSONRequestsAreCheckedAndProblemsReachTheCaller(t *testing.T) {
	type body struct{ Amount string }
	peer := serve(t.Context(), t, func(w http.ResponseWriter, r *http.Request) {
		var in body
		err := CheckToken(w, r, "secret")
		if err == nil {
			err = ReadJSON(w, r, 64, &in)
		}
		if err != nil {
			problem.Write(w, err)
			return
		}
		WriteJSON(w, http.StatusOK, in)
	})
	for _, peer.Header = range []http.Header{nil, Bearer("secre")} {
		require.Equal(t, "unauthorized", problem.Code(peer.Call(t.Context(), http.MethodPost, "/", body{}, nil)))
	}
	peer.Header = Bearer("secret")
	var out body
	require.NoError(t, peer.Call(t.Context(), http.MethodPost, "/", body{"7"}, &out))
	require.Equal(t, "7", out.Amount)
	for text, want := range map[string]string{
		``: "it is empty", `{"Amount": 7}`: "decimal strings", `{"Amont": "7"}`: "unknown field", `{} {}`: "more after",
		strings.Repeat(" ", 63) + "{}": "at most 64 bytes",
	} {
		err := peer.Send(t.Context(), http.MethodPost, "/", "application/json", strings.NewReader(text), nil)
		require.ErrorContains(t, err, want)
		require.Equal(t, 4, problem.Status(err)/100)
	}
}

func TestARequestUnderWayFinishesAtShutdown(t *testing.T) {
	ctx, shutDown := context.WithCancel(t.Context())
	defer shutDown()
	peer := serve(ctx, t, func(w http.ResponseWriter, r *http.Request) {
		shutDown()
		fresh := Peer{Client: &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}, URL: "http://" + r.Host}
		if r.URL.Path == "/slow" {
			rig.Eventually(t, func() error {
				return rig.Unless(fresh.Call(t.Context(), http.MethodGet, "/", nil, nil) != nil, "the listener still takes requests")
			})
		}
		WriteJSON(w, http.StatusOK, "done")
	})
	var answer string
	require.NoError(t, peer.Call(t.Context(), http.MethodGet, "/slow", nil, &answer))
	require.Equal(t, "done", answer)
}

func TestPlainHTTPMustNotFaceTheNetwork(t *testing.T) {
	_, err := Listen("0.0.0.0:0", nil, false)
	require.ErrorContains(t, err, "--plain-http")
}

func TestClientsAreLimitedByAddressOrIPv6Network(t *testing.T) {
	from := func(address string) *http.Request {
		r := httptest.NewRequest(http.MethodGet, "/", nil)
		r.RemoteAddr = address
		return r
	}
	require.Equal(t, Origin(from("[2001:db8::1]:1")), Origin(from("[2001:db8::2]:2")))
	require.NotEqual(t, Origin(from("[2001:db8::1]:1")), Origin(from("[2001:db8:0:1::1]:1")))
	local := from("127.0.0.1:1")
	require.True(t, IsLocal(local))
	local.Header.Set("X-Forwarded-For", "192.0.2.1")
	require.False(t, IsLocal(local))

	limiter := NewLimiter[string](1)
	require.NoError(t, limiter.Check("a"))
	require.NoError(t, limiter.Check("a"))
	require.Equal(t, "rate-limited", problem.Code(limiter.Check("a")))
	require.NoError(t, limiter.Check("b"))
}
