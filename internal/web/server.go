// Package web is the HTTP plumbing that the roles share: listeners, JSON in both directions,
// tokens, and limits on rates, connections and slow clients.
package web

import (
	"context"
	"crypto/tls"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"time"

	"github.com/edgepact/edgepact/internal/web/quick"
)

// shutdownGrace is how long requests under way get to finish.
const shutdownGrace = 5 * time.Second

// Security says how a listener is protected.
type Security struct {
	// TLSCert and TLSKey are PEM files, which are read again when they change.
	TLSCert, TLSKey string
	// PlainHTTP allows an address beyond loopback without TLS, for use behind a proxy that has it.
	PlainHTTP bool
}

// Listener is a bound address and the URL that reaches it.
type Listener struct {
	net.Listener
	URL string

	limits limits
}

// Listen binds an address, with TLS unless certificates is nil. It refuses to face the network without, unless behindProxy is set.
func Listen(address string, certificates Certificates, behindProxy bool) (*Listener, error) {
	return listen(address, certificates, behindProxy, defaultLimits)
}

func listen(address string, certificates Certificates, behindProxy bool, within limits) (*Listener, error) {
	var config *tls.Config
	if certificates != nil {
		// The last protocol is that of an ACME authority's challenge.
		config = &tls.Config{GetCertificate: certificates, NextProtos: []string{"h2", "http/1.1", "acme-tls/1"}}
	}
	resolved, err := net.ResolveTCPAddr("tcp", address)
	if err != nil {
		return nil, fmt.Errorf("listen on %q: %w", address, err)
	}
	if config == nil && !behindProxy && !resolved.IP.IsLoopback() {
		return nil, fmt.Errorf("%s faces the network: give --acme, --tls-cert and --tls-key, or --plain-http behind a proxy", address)
	}
	tcp, err := net.ListenTCP("tcp", resolved)
	if err != nil {
		return nil, err
	}
	listener := &limitedListener{TCPListener: tcp, limits: within, behindProxy: behindProxy, byAddress: map[netip.Addr]int{}}
	if config != nil {
		return &Listener{tls.NewListener(listener, config), "https://" + listener.Addr().String(), within}, nil
	}
	return &Listener{listener, "http://" + listener.Addr().String(), within}, nil
}

// Serve answers requests until ctx ends, and returns once those under way have finished or been cut off.
func (l *Listener) Serve(ctx context.Context, handler http.Handler) error {
	return l.run(ctx, l.standardServer(handler))
}

// ServeQuickly is Serve with package quick in front, for a handler that keeps to what that package allows.
func (l *Listener) ServeQuickly(ctx context.Context, handler http.Handler) error {
	return l.run(ctx, quick.Before(l.standardServer(handler), sendTogether))
}

func (l *Listener) standardServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler:           l.limits.pace(handler),
		ConnContext:       rememberConn,
		ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout:       2 * time.Minute,
		MaxHeaderBytes:    16 << 10,
	}
}

type server interface {
	Serve(l net.Listener) error
	Shutdown(ctx context.Context) error
	Close() error
}

func (l *Listener) run(ctx context.Context, server server) error {
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(l) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), shutdownGrace)
	defer cancel()
	err := server.Shutdown(grace)
	if errors.Is(err, context.DeadlineExceeded) {
		err = server.Close()
	}
	if served := <-failed; !errors.Is(served, http.ErrServerClosed) {
		return served
	}
	return err
}
