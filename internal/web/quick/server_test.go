package quick

import (
	"bufio"
	"context"
	"crypto/tls"
	"fmt"
	"io"
	"math/rand/v2"
	"net"
	"net/http"
	"net/http/httptest"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func send(conn net.Conn, first, second []byte) (int, error) {
	n, err := (&net.Buffers{first, second}).WriteTo(conn)
	return int(n), err
}

// start serves on loopback until the test ends, by TLS if there is a config.
func start(t *testing.T, config *tls.Config, timeout time.Duration, handler http.HandlerFunc) (_ *Server, address string) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	require.NoError(t, err)
	if config != nil {
		listener = tls.NewListener(listener, config)
	}
	server := Before(&http.Server{Handler: handler, ReadHeaderTimeout: timeout, IdleTimeout: timeout, MaxHeaderBytes: 16 << 10,
		ConnContext: func(ctx context.Context, _ net.Conn) context.Context { return ctx }}, send)
	ended := make(chan error)
	go func() { ended <- server.Serve(listener) }()
	t.Cleanup(func() {
		require.NoError(t, server.Close())
		require.ErrorIs(t, <-ended, http.ErrServerClosed)
	})
	return server, listener.Addr().String()
}

type client struct {
	net.Conn
	t      *testing.T
	reader *bufio.Reader
}

func dial(t *testing.T, address string) *client {
	conn, err := net.Dial("tcp", address)
	require.NoError(t, err)
	t.Cleanup(func() { _ = conn.Close() })
	require.NoError(t, conn.SetDeadline(time.Now().Add(time.Minute)))
	return &client{conn, t, bufio.NewReader(conn)}
}

func (c *client) say(text string) *client {
	_, err := io.WriteString(c, text)
	require.NoError(c.t, err)
	return c
}

type answer struct {
	Status          int
	Header          http.Header
	Chunked, Closes bool
	Body            string
	Broken          bool
}

func (c *client) hear(method string) answer {
	response, err := http.ReadResponse(c.reader, &http.Request{Method: method})
	require.NoError(c.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	if response.StatusCode < http.StatusBadRequest {
		require.Len(c.t, response.Header["Date"], 1)
	}
	response.Header.Del("Date")
	return answer{response.StatusCode, response.Header, response.TransferEncoding != nil, response.Close, string(body), err != nil}
}

func (c *client) requireEnd() {
	_, err := c.reader.ReadByte()
	require.ErrorIs(c.t, err, io.EOF)
}

func get(path string) string { return "GET " + path + " HTTP/1.1\r\nHost: a\r\n\r\n" }

// tell says who answers a request, and what that request was.
func tell(w http.ResponseWriter, r *http.Request) {
	_, isQuick := w.(*response)
	body, _ := io.ReadAll(r.Body)
	_, _ = fmt.Fprintf(w, "quick=%t tls=%t %s %s %s", isQuick, r.TLS != nil, r.Proto, r.URL.Path, body)
}

// improvise answers in a way that follows from the number in the path.
func improvise(w http.ResponseWriter, r *http.Request) {
	seed, _ := strconv.ParseUint(r.URL.Path[1:], 10, 64)
	random := rand.New(rand.NewPCG(seed, 0))
	var writes []string
	for range random.IntN(4) {
		writes = append(writes, strings.Repeat(string(rune('a'+random.IntN(26))), []int{0, 1, 600, mostHeld, mostHeld + 1, 70_000}[random.IntN(6)]))
	}
	length := len(strings.Join(writes, ""))
	for _, field := range [][2]string{{"Content-Length", strconv.Itoa(length + random.IntN(8)/7)}, {"Content-Type", "a/b"}, {"Content-Encoding", "br"},
		{"Named", " one\r\nSmuggled: two "}, {"Named", "again"}, {"No name", "a"}, {"Date", "Mon, 02 Jan 2006 15:04:05 GMT"}} {
		if random.IntN(2) == 0 {
			w.Header().Add(field[0], field[1])
		}
	}
	if random.IntN(20) == 0 {
		w.Header().Set("Connection", "close")
	}
	if status := []int{0, 0, 0, 200, 204, 206, 304, 404}[random.IntN(8)]; status != 0 {
		w.WriteHeader(status)
		w.Header().Set("Late", "a")
	}
	for _, text := range writes {
		if random.IntN(4) == 0 {
			w.(http.Flusher).Flush()
		}
		if random.IntN(4) == 0 && r.Context().Err() != nil {
			return
		}
		_, _ = w.Write([]byte(text))
	}
}

func TestResponsesAreThoseOfNetHTTP(t *testing.T) {
	standard := httptest.NewServer(http.HandlerFunc(improvise))
	defer standard.Close()
	_, address := start(t, nil, time.Minute, improvise)
	var ours, theirs *client
	for seed := range 1000 {
		if ours == nil {
			ours, theirs = dial(t, address), dial(t, standard.Listener.Addr().String())
		}
		method := []string{http.MethodGet, http.MethodGet, http.MethodHead}[seed%3]
		request := fmt.Sprintf("%s /%d HTTP/1.1\r\nHost: a\r\n\r\n", method, seed)
		want := theirs.say(request).hear(method)
		require.Equal(t, want, ours.say(request).hear(method), request)
		if want.Closes || want.Broken {
			ours.requireEnd()
			require.NoError(t, theirs.Close())
			ours = nil
		}
	}
	if ours != nil {
		require.NoError(t, theirs.Close())
	}
}

func TestFieldsJoinTheirOwnResponseAndNoOther(t *testing.T) {
	fields := NewFields(http.Header{"Content-Length": {"3000"}, "Content-Type": {"a/b"}, "Kept": {"one\r\nSmuggled: two"}})
	require.False(t, fields.Begin(httptest.NewRecorder()))
	body := strings.Repeat("a", 3000)
	_, address := start(t, nil, time.Minute, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/with" {
			w.Header().Set("Own", "a")
			assert.True(t, fields.Begin(w))
			_, _ = io.WriteString(w, body)
			assert.False(t, fields.Begin(w))
		}
	})
	c := dial(t, address).say(get("/with") + get("/without"))
	require.Equal(t, answer{Status: 200, Header: http.Header{"Content-Length": {"3000"}, "Content-Type": {"a/b"}, "Kept": {"one  Smuggled: two"}, "Own": {"a"}}, Body: body}, c.hear("GET"))
	require.Equal(t, answer{Status: 200, Header: http.Header{"Content-Length": {"0"}}}, c.hear("GET"))
}

func TestNetHTTPTakesOverAtTheFirstOtherRequest(t *testing.T) {
	server, address := start(t, nil, time.Minute, tell)
	hidden := get("/hidden")
	sent := get("/1") + get("/2") + fmt.Sprintf("GET /3 HTTP/1.1\r\nHost: a\r\nContent-Length: %d\r\n\r\n", len(hidden)) + hidden + get("/4")
	for _, piece := range []int{1, 7, len(sent)} {
		c := dial(t, address)
		for at := 0; at < len(sent); at += piece {
			c.say(sent[at:min(at+piece, len(sent))])
		}
		for _, want := range []string{"true tls=false HTTP/1.1 /1 ", "true tls=false HTTP/1.1 /2 ", "false tls=false HTTP/1.1 /3 " + hidden, "false tls=false HTTP/1.1 /4 "} {
			require.Equal(t, "quick="+want, c.hear("GET").Body)
		}
	}
	long := func(size int) string {
		return "GET / HTTP/1.1\r\nHost: a\r\nA: " + strings.Repeat("a", size) + "\r\n\r\n"
	}
	for request, status := range map[string]int{long(mostHead): 200, long(30 << 10): 431, "GET / HTTP/1.0\n\n": 200, "GET / HTTP/1.1\r\n\r\n": 400, "nonsense\r\n": 400} {
		require.Equal(t, status, dial(t, address).say(request).hear("GET").Status, "%.40q", request)
	}
	// net/http lingers for half a second after it has refused a head that is too long.
	require.NoError(t, server.Shutdown(t.Context()))
}

func TestEachKindOfRequestWorksUnderTLS(t *testing.T) {
	lender := httptest.NewTLSServer(nil)
	lender.Close()
	_, address := start(t, &tls.Config{Certificates: lender.TLS.Certificates, NextProtos: []string{"h2", "http/1.1"}}, time.Minute, tell)
	for want, method := range map[string]string{"true tls=true HTTP/1.1": "GET", "false tls=true HTTP/1.1": "PUT", "false tls=true HTTP/2.0": "GET"} {
		transport := &http.Transport{TLSClientConfig: lender.Client().Transport.(*http.Transport).TLSClientConfig.Clone(), ForceAttemptHTTP2: strings.HasSuffix(want, "2.0")}
		request, err := http.NewRequestWithContext(t.Context(), method, "https://"+address, nil)
		require.NoError(t, err)
		response, err := transport.RoundTrip(request)
		require.NoError(t, err)
		body, err := io.ReadAll(response.Body)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		require.Equal(t, "quick="+want+" / ", string(body))
		transport.CloseIdleConnections()
	}
	require.Contains(t, dial(t, address).say(get("/")).hear("GET").Body, "an HTTP request to an HTTPS server")
}

func TestARequestEndsWithItsClientOrItsHandler(t *testing.T) {
	contexts := make(chan context.Context, 1)
	_, address := start(t, nil, time.Minute, func(_ http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/wait" {
			contexts <- r.Context()
			return
		}
		ctx, cancel := context.WithCancel(r.Context())
		defer cancel()
		contexts <- ctx
		<-ctx.Done()
	})
	c := dial(t, address)
	c.say(get("/")).hear("GET")
	<-(<-contexts).Done()

	c.say(get("/wait") + "\r\n")
	waiting := <-contexts
	require.NoError(t, waiting.Err())
	require.NoError(t, c.Close())
	<-waiting.Done()
}

func TestAnAbortedBodyNeverLooksWhole(t *testing.T) {
	_, address := start(t, nil, time.Minute, func(w http.ResponseWriter, r *http.Request) {
		w.Header()["Content-Length"] = r.URL.Query()["length"]
		_, _ = io.WriteString(w, "begun")
		panic(http.ErrAbortHandler)
	})
	for _, path := range []string{"/", "/?length=6"} {
		got := dial(t, address).say(get(path)).hear("GET")
		require.True(t, got.Broken)
		require.Equal(t, "begun", got.Body)
	}
}

func TestSilentClientsAreCutOffAndSlowHandlersAreNot(t *testing.T) {
	const timeout = 500 * time.Millisecond
	_, address := start(t, nil, timeout, func(_ http.ResponseWriter, r *http.Request) {
		select {
		case <-r.Context().Done():
			t.Error("the wait for a request has ended one under way")
		case <-time.After(2 * timeout):
		}
	})
	silent, halting, resting := dial(t, address), dial(t, address).say("GET / HTTP/1.1\r\n"), dial(t, address).say(get("/"))
	require.Equal(t, 200, resting.hear("GET").Status)
	for _, c := range []*client{silent, halting, resting} {
		c.requireEnd()
	}
}

func TestShutdownWaitsForRequestsUnderWayAndCloseDoesNot(t *testing.T) {
	begun, release := make(chan bool), make(chan bool)
	server, address := start(t, nil, time.Minute, func(_ http.ResponseWriter, r *http.Request) {
		switch r.URL.Path {
		case "/slow":
			begun <- true
			<-release
		case "/endless":
			begun <- true
			<-r.Context().Done()
		}
	})
	resting, slow, endless := dial(t, address).say(get("/")), dial(t, address).say(get("/slow")), dial(t, address).say(get("/endless"))
	resting.hear("GET")
	<-begun
	<-begun
	grace, cancel := context.WithCancel(t.Context())
	ended := make(chan error)
	go func() { ended <- server.Shutdown(grace) }()
	resting.requireEnd()
	rig.Eventually(t, func() error {
		conn, err := net.Dial("tcp", address)
		return rig.Unless(err != nil || conn.Close() != nil, "the listener is still open")
	})
	close(release)
	require.True(t, slow.hear("GET").Closes)
	cancel()
	require.ErrorIs(t, <-ended, context.Canceled)
	require.NoError(t, server.Close())
	endless.requireEnd()
}
