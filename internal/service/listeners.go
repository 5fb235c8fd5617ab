package service

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"path/filepath"
	"time"

	"github.com/edgepact/edgepact/internal/service/acme"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
)

// certificates is where a service's come from. All fields are nil without TLS.
type certificates struct {
	choose    web.Certificates
	files     *web.CertificateFiles
	authority *acme.Manager
}

// openListener binds the main address, and works out the URL to enrol.
func (s *Service) openListener() (err error) {
	cfg := s.config
	if err := s.openCertificates(); err != nil {
		return err
	}
	if s.Listener, err = s.listen(cfg.Listen, s.certificates.choose); err != nil {
		return err
	}
	if s.URL, err = netguard.BaseURL(cmp.Or(cfg.URL, s.Listener.URL)); err != nil {
		return fmt.Errorf("--url is %w", err)
	}
	if bound, _ := netip.ParseAddrPort(s.Listener.Addr().String()); cfg.URL == "" && bound.Addr().IsUnspecified() {
		return fmt.Errorf("%s is no address that others can dial: give --url", cfg.Listen)
	}
	return nil
}

func (s *Service) openCertificates() (err error) {
	cfg, c := s.config, &s.certificates
	hasFiles := cfg.TLSCert != "" || cfg.TLSKey != ""
	switch own, badURL := url.Parse(cfg.URL); {
	case cfg.ACME.Enabled && hasFiles:
		return errors.New("give --acme or --tls-cert, not both")
	case cfg.ACME.Enabled && (badURL != nil || own.Scheme != "https" || own.Hostname() == ""):
		return errors.New("--acme needs a --url such as https://edge.example.org, whose host the certificate is for")
	case cfg.ACME.Enabled:
		site := acme.Site{Host: own.Hostname(), Listen: cfg.Listen, Dir: filepath.Join(cfg.Dir, "acme"), CheckEvery: min(s.Market.Length(), 10*time.Minute), Log: s.Log}
		if c.authority, err = acme.Open(cfg.ACME, site); err == nil {
			c.choose, s.closers = c.authority.Certificate, append(s.closers, func() error { c.authority.Close(); return nil })
		}
	case hasFiles:
		c.files, err = web.LoadCertificate(cfg.TLSCert, cfg.TLSKey)
		c.choose = c.files.Certificate
	}
	return err
}

// tendCertificates takes up new files, or has the authority's certificates follow the role's host names.
func (s *Service) tendCertificates(ctx context.Context, hosts func() []string) error {
	switch c := s.certificates; {
	case c.files != nil:
		changed, err := c.files.Reload()
		if changed {
			s.Log.Info("took up a new certificate", "file", s.config.TLSCert)
		}
		return err
	case c.authority != nil && hosts != nil:
		return c.authority.Manage(ctx, hosts())
	case c.authority != nil:
		return c.authority.Manage(ctx, nil)
	}
	return nil
}

// ListenAdmin binds a second address until the service is closed. On loopback it has no TLS, since
// the certificate is for the public name.
func (s *Service) ListenAdmin(address string) (*web.Listener, error) {
	if web.IsLoopbackHost(address) {
		return s.listen(address, nil)
	}
	return s.listen(address, s.certificates.choose)
}

// LocalURL is how commands on this machine reach the main listener.
func (s *Service) LocalURL() string {
	if s.certificates.choose != nil {
		return s.URL
	}
	return s.Listener.URL
}

func (s *Service) listen(address string, choose web.Certificates) (*web.Listener, error) {
	listener, err := web.Listen(address, choose, s.config.PlainHTTP)
	if err == nil {
		// Serving closes it too, and a second close does no harm.
		s.closers = append(s.closers, func() error { _ = listener.Close(); return nil })
	}
	return listener, err
}
