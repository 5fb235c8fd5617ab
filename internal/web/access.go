package web

import (
	"crypto/subtle"
	"net/http"
	"net/netip"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"golang.org/x/time/rate"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// CheckToken refuses a request that lacks the bearer token.
func CheckToken(w http.ResponseWriter, r *http.Request, token string) error {
	if HasToken(r, token) {
		return nil
	}
	w.Header().Set("WWW-Authenticate", "Bearer")
	return problem.New(http.StatusUnauthorized, "unauthorized", `this route needs the API token, as "Authorization: Bearer TOKEN"`)
}

// HasToken reports whether a request carries the bearer token.
func HasToken(r *http.Request, token string) bool {
	scheme, given, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	return strings.EqualFold(scheme, "Bearer") && subtle.ConstantTimeCompare([]byte(given), []byte(token)) == 1
}

// Origin returns whom a request is from, as far as limits go: its IPv4 address or its IPv6 /64.
func Origin(r *http.Request) netip.Addr {
	remote, _ := netip.ParseAddrPort(r.RemoteAddr) // a TCP listener's always parses
	return OriginOf(remote.Addr())
}

// OriginOf is Origin for an address.
func OriginOf(ip netip.Addr) netip.Addr {
	ip = ip.Unmap()
	if ip.Is6() && !ip.IsLoopback() {
		network, _ := ip.Prefix(64)
		return network.Addr()
	}
	return ip
}

// IsLocal reports whether a request is from this machine, and not from a proxy on it that says so.
func IsLocal(r *http.Request) bool {
	return Origin(r).IsLoopback() && r.Header.Get("X-Forwarded-For") == "" && r.Header.Get("Forwarded") == ""
}

// Limiter gives each client a steady rate of requests, with bursts of twice as many.
type Limiter[K comparable] struct {
	perSecond int
	buckets   *lru.Cache[K, *rate.Limiter]
}

// NewLimiter returns a limiter that remembers the most recent clients.
func NewLimiter[K comparable](perSecond int) *Limiter[K] {
	buckets, _ := lru.New[K, *rate.Limiter](1 << 16) // only a size below one fails
	return &Limiter[K]{perSecond, buckets}
}

// Check counts one request, and refuses it if the client is over its rate.
func (l *Limiter[K]) Check(client K) error {
	bucket, known := l.buckets.Get(client)
	if !known {
		bucket = rate.NewLimiter(rate.Limit(l.perSecond), 2*l.perSecond)
		l.buckets.Add(client, bucket)
	}
	if !bucket.AllowN(time.Now(), 1) {
		return problem.New(http.StatusTooManyRequests, "rate-limited", "the limit is %d requests a second", l.perSecond)
	}
	return nil
}
