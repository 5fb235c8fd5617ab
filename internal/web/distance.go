package web

import (
	"context"
	"net"
	"net/http"
	"net/http/httptrace"
	"net/netip"
	"slices"
	"strings"
	"sync/atomic"
	"syscall"
	"time"
)

// Distance is what the system has measured of a client's connection. Zero is unknown.
type Distance struct {
	RoundTrip      time.Duration
	BytesPerSecond float64
}

type connKey struct{}

func rememberConn(ctx context.Context, conn net.Conn) context.Context {
	return context.WithValue(ctx, connKey{}, conn)
}

// DistanceOf asks the system about the connection that a request came on. Behind a proxy, that ends at the proxy.
func DistanceOf(r *http.Request) (d Distance) {
	if ours := beneath(r.Context().Value(connKey{})); ours != nil {
		if raw, err := ours.Conn.(syscall.Conn).SyscallConn(); err == nil {
			_ = raw.Control(func(socket uintptr) { d = measure(int(socket)) }) // a closed connection stays unknown
		}
	}
	return d
}

// Proxies lists the networks whose X-Forwarded-For is believed.
type Proxies []netip.Prefix

// Client returns whom a request is from: the last address in X-Forwarded-For that is not a listed proxy's.
// Direct is whether that is the other end of the connection.
func (p Proxies) Client(r *http.Request) (client netip.Addr, direct bool) {
	remote, _ := netip.ParseAddrPort(r.RemoteAddr) // a TCP listener's always parses
	client, direct = remote.Addr().Unmap().WithZone(""), true
	for _, line := range slices.Backward(r.Header["X-Forwarded-For"]) {
		for _, hop := range slices.Backward(strings.Split(line, ",")) {
			if !slices.ContainsFunc(p, func(network netip.Prefix) bool { return network.Contains(client) }) {
				return client, direct
			}
			before, valid := parseHop(strings.TrimSpace(hop))
			if !valid {
				return client, false
			}
			client, direct = before, false
		}
	}
	return client, direct
}

// parseHop takes an address with a port too, as some load balancers write it.
func parseHop(text string) (_ netip.Addr, valid bool) {
	if withPort, err := netip.ParseAddrPort(text); err == nil {
		return withPort.Addr().Unmap().WithZone(""), true
	}
	address, err := netip.ParseAddr(text)
	return address.Unmap().WithZone(""), err == nil
}

// TimeAnswer returns a context for one request, and a function that then tells how long the answer's
// first byte took once there was a connection.
func TimeAnswer(ctx context.Context) (_ context.Context, waited func() time.Duration) {
	began := time.Now()
	var asked, answered atomic.Int64
	return httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{
		GotConn:              func(httptrace.GotConnInfo) { asked.Store(int64(time.Since(began))) },
		GotFirstResponseByte: func() { answered.Store(int64(time.Since(began))) },
	}), func() time.Duration { return time.Duration(max(answered.Load()-asked.Load(), 1)) }
}
