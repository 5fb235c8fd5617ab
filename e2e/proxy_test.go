package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

func TestProxyServesVerifiedBytesToPlainClients(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, liar := m.addProvider(), m.addEdgesWithALiar()
	film := rig.Noise(1, 24<<20)
	content := provider.publish(rig.Files{"film.webm": film, markup: []byte("text"), "none.ts": nil}, "--wait")

	fails(t, "loopback only", provider.client("proxy", "--listen", "0.0.0.0:0")...)
	address := fmt.Sprintf("127.0.0.1:%d", rig.Port())
	proxy := rig.Start(t, "proxy", nil, program, provider.client("proxy", "--listen", address, "--patience", "5s")...)
	rig.Eventually(t, func() error { return rig.Unless(strings.Contains(proxy.Output(), "serves at"), "no proxy") })
	base := "http://" + address + "/ipfs/" + content.CID

	response, body := fetch(t, http.MethodGet, base+"/film.webm", nil, "Range", "bytes=5000000-9000000")
	require.Equal(t, http.StatusPartialContent, response.StatusCode)
	require.Equal(t, "sandbox", response.Header.Get("Content-Security-Policy"))
	require.True(t, bytes.Equal(film[5_000_000:9_000_001], body))

	// A player that seeks hangs up each time, which must not use up the edge's credit.
	for range 8 {
		response, err := http.Get(base + "/film.webm")
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
	}
	_, body = fetch(t, http.MethodGet, base+"/film.webm", nil)
	require.True(t, bytes.Equal(film, body))
	_, body = fetch(t, http.MethodGet, base+"/"+url.PathEscape(markup), nil)
	require.Equal(t, "text", string(body))
	response, body = fetch(t, http.MethodGet, base, nil)
	require.Equal(t, []string{"text/plain; charset=utf-8", markup + "\nfilm.webm\nnone.ts\n"}, []string{response.Header.Get("Content-Type"), string(body)})

	text := base + "/" + url.PathEscape(markup)
	for request, want := range map[[3]string]int{
		{http.MethodGet, text, "bytes=-0"}: 416, {http.MethodGet, text, "Bytes=1-2"}: 206, {http.MethodGet, text, "lines=1-2"}: 200,
		{http.MethodHead, text, "bytes=1-2"}: 200, {http.MethodGet, base + "/none.ts", "bytes=-5"}: 200,
	} {
		response, _ = fetch(t, request[0], request[1], nil, "Range", request[2])
		require.Equal(t, want, response.StatusCode, request)
	}
	for address, want := range map[string]string{base + "/none.ts": "video/mp2t", text + "?filename=a.mpd": "application/dash+xml"} {
		response, _ = fetch(t, http.MethodGet, address, nil)
		require.Equal(t, want, response.Header.Get("Content-Type"))
	}

	response, body = fetch(t, http.MethodGet, base+"/nothing", nil)
	requireProblem(t, response, body, http.StatusNotFound, "unknown-path")
	response, body = fetch(t, http.MethodGet, base+"x", nil)
	requireProblem(t, response, body, http.StatusBadRequest, "is not a CID")
	response, body = fetch(t, http.MethodGet, base+"/film.webm", nil, "Sec-Fetch-Site", "cross-site")
	requireProblem(t, response, body, http.StatusForbidden, "cross-site")

	state := m.settle()
	for _, edge := range m.edges {
		require.Equal(t, edge == liar.Load(), state.Accounts[edge.wallet.address].DeliveryFees.IsZero())
	}
	response, body = fetch(t, http.MethodGet, base+"/film.webm", nil)
	requireProblem(t, response, body, http.StatusBadGateway, "no edge")
	require.Zero(t, proxy.Stop())
}
