// Package acme gets and renews a service's TLS certificates from a certificate authority, by RFC 8555.
package acme

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/caddyserver/certmagic"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
)

// Options is what the operator has said.
type Options struct {
	// Enabled asks for certificates, and agrees to the authority's terms.
	Enabled bool
	// Email is how the authority may reach the operator.
	Email string
	// Directory is the authority's URL. Empty means Let's Encrypt.
	Directory string
	// Roots is a PEM file with the roots that vouch for that URL, if the system's do not.
	Roots string
	// HTTPListen is where the authority's requests to port 80 arrive. Without it, port 443 must lead to the service.
	HTTPListen string
}

// Site is the service that the certificates are for.
type Site struct {
	// Host is its own name, and Listen the address of its listener.
	Host, Listen string
	// Dir keeps the account and the certificates.
	Dir string
	// CheckEvery is how often to look for certificates to renew.
	CheckEvery time.Duration
	Log        *slog.Logger
}

// Manager has the certificates. Only one goroutine may call Manage.
type Manager struct {
	cache   *certmagic.Cache
	config  *certmagic.Config
	host    string
	managed map[string]context.CancelFunc
}

// Open contacts nobody yet.
func Open(options Options, site Site) (*Manager, error) {
	issuer, err := options.issuer(site.Listen)
	if err != nil {
		return nil, err
	}
	m := &Manager{host: strings.ToLower(site.Host), managed: map[string]context.CancelFunc{}}
	issuer.Logger = logTo(site.Log)
	m.cache = certmagic.NewCache(certmagic.CacheOptions{RenewCheckInterval: site.CheckEvery, Logger: issuer.Logger,
		GetConfigForCert: func(certmagic.Certificate) (*certmagic.Config, error) { return m.config, nil }})
	m.config = certmagic.New(m.cache, certmagic.Config{Storage: &certmagic.FileStorage{Path: site.Dir}, DefaultServerName: m.host, Logger: issuer.Logger,
		OnEvent: func(_ context.Context, event string, data map[string]any) error {
			if event == "cert_obtained" {
				site.Log.Info("obtained a certificate", "host", data["identifier"])
			}
			return nil
		}})
	m.config.Issuers = []certmagic.Issuer{certmagic.NewACMEIssuer(m.config, issuer)}
	return m, nil
}

func (o Options) issuer(listen string) (issuer certmagic.ACMEIssuer, err error) {
	byHTTP := o.HTTPListen != ""
	issuer = certmagic.ACMEIssuer{CA: cmp.Or(o.Directory, certmagic.LetsEncryptProductionCA), Email: o.Email, Agreed: true,
		DisableHTTPChallenge: !byHTTP, DisableTLSALPNChallenge: byHTTP}
	host, portText, err := net.SplitHostPort(cmp.Or(o.HTTPListen, listen))
	port, portErr := strconv.ParseUint(portText, 10, 16)
	if err != nil || portErr != nil || port == 0 {
		return issuer, fmt.Errorf("--acme needs an address with a fixed port to answer the authority on, not %q", cmp.Or(o.HTTPListen, listen))
	}
	// Where the service listens already, it answers the challenge itself.
	issuer.ListenHost, issuer.AltHTTPPort, issuer.AltTLSALPNPort = host, int(port), int(port)
	if o.Roots == "" {
		return issuer, nil
	}
	roots, err := os.ReadFile(o.Roots)
	if err != nil {
		return issuer, fmt.Errorf("read --acme-roots: %w", err)
	}
	if issuer.TrustedRoots = x509.NewCertPool(); !issuer.TrustedRoots.AppendCertsFromPEM(roots) {
		return issuer, fmt.Errorf("--acme-roots %s has no PEM certificate", o.Roots)
	}
	return issuer, nil
}

// Certificate answers a handshake, which may be the authority's challenge.
func (m *Manager) Certificate(hello *tls.ClientHelloInfo) (*tls.Certificate, error) {
	return m.config.GetCertificate(hello)
}

// Manage keeps certificates for the service's own name and for others, and for no more. They are
// obtained in the background while ctx lasts, with growing pauses after a failure.
func (m *Manager) Manage(ctx context.Context, others []string) (err error) {
	wanted := append([]string{m.host}, others...)
	for host, stop := range m.managed {
		if !slices.Contains(wanted, host) {
			stop()
			m.cache.RemoveManaged([]certmagic.SubjectIssuer{{Subject: host}})
			delete(m.managed, host)
		}
	}
	for _, host := range wanted {
		if m.managed[host] == nil {
			wanting, stop := context.WithCancel(ctx)
			if failure := m.config.ManageAsync(wanting, []string{host}); failure != nil {
				stop()
				err = errors.Join(err, failure)
			} else {
				m.managed[host] = stop
			}
		}
	}
	return err
}

// Close stops the renewals.
func (m *Manager) Close() { m.cache.Stop() }

// logTo passes certmagic's warnings on.
func logTo(log *slog.Logger) *zap.Logger {
	encoder := zapcore.NewConsoleEncoder(zapcore.EncoderConfig{MessageKey: "message", ConsoleSeparator: " "})
	return zap.New(zapcore.NewCore(encoder, zapcore.AddSync(warnings{log}), zap.WarnLevel))
}

type warnings struct{ log *slog.Logger }

func (w warnings) Write(line []byte) (int, error) {
	w.log.Warn("trouble with a certificate", "detail", strings.TrimSpace(string(line)))
	return len(line), nil
}
