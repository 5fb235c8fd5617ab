package netguard

import (
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"

	"github.com/stretchr/testify/require"
)

// Check dials nothing.
func TestOnlyPublicAndListedAddressesPass(t *testing.T) {
	for _, text := range []string{"127.0.0.1", "::1", "10.1.2.3", "172.16.0.1", "192.168.1.1", "169.254.1.1", "fe80::1%eth0", "fd00::1",
		"0.0.0.0", "::", "100.64.0.1", "224.0.0.1", "255.255.255.255", "::ffff:10.0.0.1", "64:ff9b::a00:1", "2002:a00:1::"} {
		require.ErrorIs(t, Guard{}.Check(netip.MustParseAddr(text)), ErrForbidden, text)
	}
	var guard Guard
	require.NoError(t, guard.Set("10.0.0.0/8, fd00::/8"))
	for _, text := range []string{"203.0.113.7", "2001:db8::1", "10.1.2.3", "::ffff:10.0.0.1", "fd00::1"} {
		require.NoError(t, guard.Check(netip.MustParseAddr(text)), text)
	}
}

func TestClientChecksWhatItDialsAndFollowsNoRedirect(t *testing.T) {
	server := httptest.NewServer(http.RedirectHandler("/elsewhere", http.StatusFound))
	defer server.Close()
	_, err := Guard{}.Client().Get(server.URL) //nolint:bodyclose // there is no response
	require.ErrorIs(t, err, ErrForbidden)

	response, err := Loopback.Client().Get(server.URL)
	require.NoError(t, err)
	defer response.Body.Close()
	require.Equal(t, http.StatusFound, response.StatusCode)
}

func TestBaseURL(t *testing.T) {
	base, err := BaseURL("https://edge.example/cache/")
	require.NoError(t, err)
	require.Equal(t, "https://edge.example/cache", base)
	for _, text := range []string{"", "edge.example", "file:///etc", "javascript:alert(1)", "http://a:b@edge.example", "http://edge.example/x?", "http://edge.example/#"} {
		_, err := BaseURL(text)
		require.Error(t, err, text)
	}
}
