package service_test

import (
	"bytes"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"fmt"
	"io"
	"log"
	"log/slog"
	"math/big"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/letsencrypt/pebble/v2/ca"
	"github.com/letsencrypt/pebble/v2/db"
	"github.com/letsencrypt/pebble/v2/va"
	"github.com/letsencrypt/pebble/v2/wfe"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/acme"
	"github.com/edgepact/edgepact/internal/web"
)

func writePEM(t *testing.T, path, kind string, data []byte) {
	require.NoError(t, os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: data}), 0o600))
}

// served returns the certificate that an address shows for localhost, or nil if it has none that roots vouch for.
func served(address string, roots *x509.CertPool) *x509.Certificate {
	conn, err := tls.Dial("tcp", address, &tls.Config{ServerName: "localhost", RootCAs: roots})
	if err != nil {
		return nil
	}
	defer conn.Close()
	return conn.ConnectionState().PeerCertificates[0]
}

func TestACertificateIsReadAgainWhenItChanges(t *testing.T) {
	m, roots := newMarket(t), x509.NewCertPool()
	cfg := m.config()
	cfg.TLSCert, cfg.TLSKey = filepath.Join(cfg.Dir, "cert.pem"), filepath.Join(cfg.Dir, "key.pem")
	issue := func(serial int64) (writeKey func()) {
		key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
		require.NoError(t, err)
		template := &x509.Certificate{SerialNumber: big.NewInt(serial), DNSNames: []string{"localhost"}, NotAfter: time.Now().Add(time.Hour)}
		der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
		require.NoError(t, err)
		require.True(t, roots.AppendCertsFromPEM(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})))
		writePEM(t, cfg.TLSCert, "CERTIFICATE", der)
		secret, err := x509.MarshalPKCS8PrivateKey(key)
		require.NoError(t, err)
		return func() { writePEM(t, cfg.TLSKey, "PRIVATE KEY", secret) }
	}
	issue(1)()
	logged := filepath.Join(t.TempDir(), "log")
	file, err := os.Create(logged)
	require.NoError(t, err)
	t.Cleanup(func() { _ = file.Close() })
	cfg.Log = slog.New(slog.NewTextHandler(file, nil))
	s, _ := m.start(cfg, ledger.Edge)
	address := s.Listener.Addr().String()

	writeKey := issue(2)
	m.await("a complaint", func() bool {
		text, _ := os.ReadFile(logged)
		return bytes.Contains(text, []byte("cannot keep the certificates"))
	})
	require.EqualValues(t, 1, served(address, roots).SerialNumber.Int64(), "half of a new pair must not replace a whole one")
	writeKey()
	m.await("the new certificate", func() bool { return served(address, roots).SerialNumber.Int64() == 2 })
}

// authority runs a test CA whose certificates last so long, and that checks challenges at one port of this machine.
func authority(t *testing.T, port int, lifetime time.Duration) (_ acme.Options, roots *x509.CertPool) {
	t.Setenv("PEBBLE_VA_NOSLEEP", "1")
	t.Setenv("PEBBLE_WFE_NONCEREJECT", "0")
	quiet, store := log.New(io.Discard, "", 0), db.NewMemoryStore()
	issuer := ca.New(quiet, store, "", "ecdsa", 0, 1, map[string]ca.Profile{"default": {ValidityPeriod: uint64(lifetime.Seconds())}})
	front := wfe.New(quiet, store, va.New(quiet, port, port, false, "", store), issuer, nil, false, false, 0, 0)
	server := httptest.NewTLSServer(front.Handler())
	t.Cleanup(server.Close)
	options := acme.Options{Enabled: true, Directory: server.URL + wfe.DirectoryPath, Roots: filepath.Join(t.TempDir(), "roots.pem")}
	writePEM(t, options.Roots, "CERTIFICATE", server.Certificate().Raw)
	roots = x509.NewCertPool()
	roots.AddCert(issuer.GetRootCert(0).Cert)
	return options, roots
}

func TestAServiceGetsItsCertificateByACME(t *testing.T) {
	m, port := newMarket(t), rig.Port()
	cfg := m.config()
	var roots *x509.CertPool
	cfg.ACME, roots = authority(t, port, time.Hour)
	_, err := m.open(cfg, ledger.Edge)
	require.ErrorContains(t, err, "--acme needs a --url")

	cfg.Listen, cfg.URL = fmt.Sprint("127.0.0.1:", port), fmt.Sprint("https://localhost:", port)
	m.start(cfg, ledger.Edge)
	m.await("a certificate", func() bool { return served(cfg.Listen, roots) != nil })
	client := &http.Client{Transport: &http.Transport{TLSClientConfig: &tls.Config{RootCAs: roots}, DisableKeepAlives: true}}
	require.NoError(t, web.Peer{Client: client, URL: cfg.URL}.Call(t.Context(), http.MethodGet, "/healthz", nil, nil))
}

// managed returns a manager of certificates that last so long, and a function that gets a host's from a listener that uses it.
func managed(t *testing.T, lifetime time.Duration) (*acme.Manager, func(host string) (*x509.Certificate, error)) {
	port := rig.Port()
	options, _ := authority(t, port, lifetime)
	options.HTTPListen = fmt.Sprint("127.0.0.1:", port)
	manager, err := acme.Open(options, acme.Site{Host: "localhost", Dir: t.TempDir(), CheckEvery: 200 * time.Millisecond, Log: slog.New(slog.DiscardHandler)})
	require.NoError(t, err)
	t.Cleanup(manager.Close)
	listener, err := web.Listen("127.0.0.1:0", manager.Certificate, false)
	require.NoError(t, err)
	ended := make(chan error)
	go func() { ended <- listener.Serve(t.Context(), http.NotFoundHandler()) }()
	t.Cleanup(func() { require.NoError(t, <-ended) })
	return manager, func(host string) (*x509.Certificate, error) {
		// These certificates may end too soon to be verified.
		conn, err := tls.Dial("tcp", listener.Addr().String(), &tls.Config{ServerName: host, InsecureSkipVerify: true})
		if err != nil {
			return nil, err
		}
		defer conn.Close()
		leaf := conn.ConnectionState().PeerCertificates[0]
		return leaf, leaf.VerifyHostname(host)
	}
}

func TestACMERenewsByPort80(t *testing.T) {
	manager, certificateOf := managed(t, 3*time.Second)
	require.NoError(t, manager.Manage(t.Context(), nil))
	serials := map[string]bool{}
	rig.Eventually(t, func() error {
		leaf, err := certificateOf("localhost")
		if err != nil {
			return err
		}
		serials[leaf.SerialNumber.String()] = true
		return rig.Unless(len(serials) > 1, "no second certificate")
	})
}

func TestASitesHostHasACertificateWhileItIsWanted(t *testing.T) {
	const site = "www.site.test"
	t.Setenv("PEBBLE_VA_ALWAYS_VALID", "1") // the test CA must not look that name up
	manager, certificateOf := managed(t, time.Hour)
	require.NoError(t, manager.Manage(t.Context(), []string{site}))
	for _, host := range []string{"localhost", site} {
		rig.Eventually(t, func() error { _, err := certificateOf(host); return err })
	}
	require.NoError(t, manager.Manage(t.Context(), nil))
	_, err := certificateOf(site)
	require.Error(t, err)
}
