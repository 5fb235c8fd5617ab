package quick

import (
	"bufio"
	"math/rand/v2"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

var simple = []string{
	"GET / HTTP/1.1\r\nHost: a\r\n\r\n",
	"HEAD /ipfs/b%20c/d?e=f&g HTTP/1.1\r\nhost:a:80\r\nrange: \tbytes=0-1 \r\nConnection: keep-alive, Close\r\n\r\n",
	"POST /a HTTP/1.1\r\nHost: a\r\nContent-Length: 0\r\n\r\n",
	"OPTIONS /a HTTP/1.1\r\nHost: a\r\n\r\n",
	"GET //a/../b HTTP/1.1\r\nAccept: a\r\nHost: [::1]\r\nEmpty:\r\naccept: b\r\nX_y: \xff\r\n\r\n",
}

func TestOnlySimpleRequestsAreTaken(t *testing.T) {
	for _, head := range simple {
		require.True(t, parse(head, &http.Request{}), head)
	}
	for _, fields := range []string{"", "Host: a\r\nHost: a\r\n", "Host:\r\n", "Host: a b\r\n", "Host : a\r\n", " Host: a\r\n", "Host: a\n", "Host: a\r\n b\r\n",
		"Host: a\r\ncontent-length: 1\r\n", "Host: a\r\nContent-Length: 0\r\nContent-Length: 0\r\n", "Host: a\r\nTRANSFER-ENCODING: chunked\r\n", "Host: a\r\nA: b\nContent-Length: 1\r\n", "Host: a\r\nA: b\rContent-Length: 1\r\n",
		"Host: a\r\nExpect: 100-continue\r\n", "Host: a\r\nUpgrade: h2c\r\n", "Host: a\r\nA: \x00\r\n", "Host: a\r\n: b\r\n", "Host: a\r\nA\r\n"} {
		require.False(t, parse("GET / HTTP/1.1\r\n"+fields+"\r\n", &http.Request{}), "%q", fields)
	}
	for _, line := range []string{"PUT / HTTP/1.1", "get / HTTP/1.1", "GET / HTTP/1.0", "GET http://a/ HTTP/1.1", "OPTIONS * HTTP/1.1", "GET /a b HTTP/1.1", "GET  / HTTP/1.1",
		"GET /%zz HTTP/1.1", "GET /\x7f HTTP/1.1", "GET /a\n HTTP/1.1", "GET /"} {
		require.False(t, parse(line+"\r\nHost: a\r\n\r\n", &http.Request{}), "%q", line)
	}
}

// requireAgreement holds a request that is taken to net/http's reading of it, and of where it ends.
func requireAgreement(t *testing.T, sent string) (taken bool) {
	var got http.Request
	length := headLength([]byte(sent))
	if !parse(sent[:length], &got) {
		return false
	}
	rest := strings.NewReader(sent)
	reader := bufio.NewReader(rest)
	want, err := http.ReadRequest(reader)
	require.NoError(t, err, "%q", sent)
	require.Equal(t, []any{want.Method, want.RequestURI, want.URL, want.Host, want.Header, want.Close, want.Body, len(sent) - reader.Buffered() - rest.Len()},
		[]any{got.Method, got.RequestURI, got.URL, got.Host, got.Header, got.Close, http.NoBody, length}, "%q", sent)
	return true
}

func TestDamagedRequestsAreReadAsNetHTTPReadsThem(t *testing.T) {
	random, taken := rand.New(rand.NewPCG(1, 2)), 0
	pieces := []string{"", "\r", "\n", "\r\n", " ", "\t", ":", "\x00", "%", "#", "?", "a", ",", "close", "Host: b\r\n", "Content-Length: 5\r\n", "Transfer-Encoding: chunked\r\n", "Pragma: no-cache\r\n"}
	for range 20_000 {
		sent := simple[random.IntN(len(simple))] + simple[0]
		for range 1 + random.IntN(3) {
			at := random.IntN(len(sent))
			sent = sent[:at] + pieces[random.IntN(len(pieces))] + sent[at+random.IntN(2):]
		}
		if requireAgreement(t, sent) {
			taken++
		}
	}
	require.Greater(t, taken, 2000)
}

func FuzzRequestsAreReadAsNetHTTPReadsThem(f *testing.F) {
	for _, head := range simple {
		f.Add(head)
	}
	f.Fuzz(func(t *testing.T, sent string) { requireAgreement(t, sent) })
}
