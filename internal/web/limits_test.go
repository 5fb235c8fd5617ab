package web

import (
	"bytes"
	"cmp"
	"crypto/tls"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

const testPatience = 400 * time.Millisecond

// way is how a server is reached, and whether it has package quick in front.
type way struct{ quick, tls, http2 bool }

// serveWithin answers on loopback with short limits.
func serveWithin(t *testing.T, w way, handler http.HandlerFunc) (address string, _ Peer) {
	var certificates Certificates
	client := &http.Client{Transport: &http.Transport{}}
	if w.tls {
		// This server only lends its certificate, and a client that trusts it.
		lender := httptest.NewUnstartedServer(nil)
		lender.EnableHTTP2 = w.http2
		lender.StartTLS()
		lender.Close()
		client, certificates = lender.Client(), func(*tls.ClientHelloInfo) (*tls.Certificate, error) { return &lender.TLS.Certificates[0], nil }
	}
	listener, err := listen("127.0.0.1:0", certificates, false, limits{patience: testPatience, progress: 1000, connections: 12, perAddress: 4, few: 1})
	require.NoError(t, err)
	ended := make(chan error)
	serve := listener.Serve
	if w.quick {
		serve = listener.ServeQuickly
	}
	go func() { ended <- serve(t.Context(), handler) }()
	t.Cleanup(func() {
		client.CloseIdleConnections()
		require.NoError(t, <-ended)
	})
	return listener.Addr().String(), Peer{Client: client, URL: listener.URL}
}

func inEachWay(t *testing.T, test func(t *testing.T, by way)) {
	t.Parallel()
	for name, by := range map[string]way{"standard": {}, "quick": {quick: true}, "TLS": {quick: true, tls: true}, "HTTP2": {true, true, true}} {
		t.Run(name, func(t *testing.T) { t.Parallel(); test(t, by) })
	}
}

// drip is a body that gives a piece every tenth of the patience.
type drip struct{ piece, left int }

func (d *drip) Read(buffer []byte) (int, error) {
	if d.left == 0 {
		return 0, io.EOF
	}
	time.Sleep(testPatience / 10)
	n := min(d.piece, d.left, len(buffer))
	d.left -= n
	return n, nil
}

func TestAnUploadIsJudgedByItsProgress(t *testing.T) {
	inEachWay(t, func(t *testing.T, by way) {
		results := make(chan error, 1)
		_, peer := serveWithin(t, by, func(_ http.ResponseWriter, r *http.Request) {
			// The server's own slowness, before the body and after it, does not count.
			time.Sleep(3 * testPatience / 2)
			_, err := io.Copy(io.Discard, r.Body)
			time.Sleep(3 * testPatience / 2)
			results <- cmp.Or(err, r.Context().Err())
		})
		require.NoError(t, peer.Send(t.Context(), http.MethodPost, "/", "", &drip{5000, 200_000}, nil))
		require.NoError(t, <-results)
		_ = peer.Send(t.Context(), http.MethodPost, "/", "", &drip{1, 1000}, nil)
		require.ErrorIs(t, <-results, os.ErrDeadlineExceeded)
	})
}

func TestABodyThatNeverArrivesDoesNotHoldItsConnection(t *testing.T) {
	t.Parallel()
	address, _ := serveWithin(t, way{quick: true}, func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusUnauthorized) })
	conn, err := net.Dial("tcp", address)
	require.NoError(t, err)
	defer conn.Close()
	_, err = io.WriteString(conn, "POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 100\r\n\r\n")
	require.NoError(t, err)
	require.NoError(t, conn.SetDeadline(time.Now().Add(20*time.Second)))
	answer, err := io.ReadAll(conn)
	require.NoError(t, err)
	require.Contains(t, string(answer), "401")
}

func TestADownloadIsJudgedByItsProgress(t *testing.T) {
	inEachWay(t, func(t *testing.T, by way) {
		data, results := rig.Noise(1, 32<<20), make(chan error, 1)
		_, peer := serveWithin(t, by, func(w http.ResponseWriter, _ *http.Request) {
			_, err := w.Write(data)
			results <- err
		})
		steady, err := peer.Do(t.Context(), http.MethodGet, "/", nil, nil)
		require.NoError(t, err)
		defer steady.Body.Close()
		require.Equal(t, by.http2, steady.ProtoMajor == 2)
		got := make([]byte, len(data))
		for piece := range slices.Chunk(got, 512<<10) {
			time.Sleep(testPatience / 10)
			_, err := io.ReadFull(steady.Body, piece)
			require.NoError(t, err)
		}
		require.NoError(t, <-results)
		require.True(t, bytes.Equal(data, got))

		stalled, err := peer.Do(t.Context(), http.MethodGet, "/", nil, nil)
		require.NoError(t, err)
		defer stalled.Body.Close()
		require.Error(t, <-results)
	})
}

func TestResponsesOfAnySizeArriveWholeOnOneConnection(t *testing.T) {
	inEachWay(t, func(t *testing.T, by way) {
		data, sizes := rig.Noise(1, 3*gatherSize), make(chan int, 1)
		_, peer := serveWithin(t, by, func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(data[:<-sizes]) })
		for _, size := range []int{0, 1, 4096, 128 << 10, gatherSize - 1, gatherSize + 1, len(data), 1} {
			sizes <- size
			response, err := peer.Do(t.Context(), http.MethodGet, "/", nil, nil)
			require.NoError(t, err)
			got, err := io.ReadAll(response.Body)
			require.NoError(t, err)
			require.NoError(t, response.Body.Close())
			require.True(t, bytes.Equal(data[:size], got), "%d bytes", size)
		}
	})
}

func TestAWriteThatFailsCountsAllThatItsClientRead(t *testing.T) {
	inEachWay(t, func(t *testing.T, by way) {
		data, written := make([]byte, 32<<20), make(chan int, 1)
		_, peer := serveWithin(t, by, func(w http.ResponseWriter, _ *http.Request) {
			n, _ := w.Write(data)
			written <- n
		})
		// With so small a window, a stream breaks off within the first piece of its write.
		peer.Client.Transport.(*http.Transport).HTTP2 = &http.HTTP2Config{MaxReceiveBufferPerStream: 4096}
		response, err := peer.Do(t.Context(), http.MethodGet, "/", nil, nil)
		require.NoError(t, err)
		read, err := io.CopyN(io.Discard, response.Body, 6000)
		require.NoError(t, err)
		require.NoError(t, response.Body.Close())
		counted := <-written
		require.GreaterOrEqual(t, counted, int(read))
		require.Less(t, counted, len(data))
		require.True(t, !by.http2 || counted <= 3*(int(read)+4096), "%d bytes of a stream are counted", counted)
	})
}

func TestNoAddressTakesAllConnections(t *testing.T) {
	t.Parallel()
	address, _ := serveWithin(t, way{quick: true}, func(http.ResponseWriter, *http.Request) {})
	var last net.Conn
	// take opens connections from 127.0.0.host until one is refused, and keeps them.
	take := func(host byte) (count int) {
		for ; count < 20; count++ {
			conn, err := (&net.Dialer{LocalAddr: &net.TCPAddr{IP: net.IPv4(127, 0, 0, host)}}).Dial("tcp", address)
			require.NoError(t, err)
			t.Cleanup(func() { _ = conn.Close() })
			_, _ = io.WriteString(conn, "GET / HTTP/1.1\r\nHost: a\r\n\r\n")
			if _, err := conn.Read(make([]byte, 1000)); err != nil {
				break
			}
			last = conn
		}
		return count
	}
	require.Equal(t, 4, take(2))
	require.Equal(t, 5, take(1), "a local proxy has no limit of its own, but leaves the last quarter")
	require.Equal(t, []int{1, 1, 1, 0}, []int{take(3), take(4), take(5), take(6)})
	require.NoError(t, last.Close())
	rig.Eventually(t, func() error { return rig.Unless(take(6) == 1, "the closed connection still counts") })
}
