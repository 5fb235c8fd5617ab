package web

import (
	"bytes"
	"crypto/tls"
	"errors"
	"fmt"
	"os"
	"sync"
	"sync/atomic"
)

// Certificates chooses the certificate for a connection.
type Certificates func(*tls.ClientHelloInfo) (*tls.Certificate, error)

// CertificateFiles is a certificate and its key in PEM files that may be replaced. It is safe for concurrent use.
type CertificateFiles struct {
	certPath, keyPath string
	current           atomic.Pointer[tls.Certificate]

	mu        sync.Mutex
	cert, key []byte
}

// LoadCertificate reads the files for the first time.
func LoadCertificate(certPath, keyPath string) (*CertificateFiles, error) {
	f := &CertificateFiles{certPath: certPath, keyPath: keyPath}
	_, err := f.Reload()
	return f, err
}

// Reload takes up the files if they have changed. If they are no pair, as when only one has been
// replaced so far, the last pair stays in use.
func (f *CertificateFiles) Reload() (changed bool, _ error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	cert, certErr := os.ReadFile(f.certPath)
	key, keyErr := os.ReadFile(f.keyPath)
	if err := errors.Join(certErr, keyErr); err != nil {
		return false, fmt.Errorf("load --tls-cert and --tls-key: %w", err)
	}
	if f.current.Load() != nil && bytes.Equal(cert, f.cert) && bytes.Equal(key, f.key) {
		return false, nil
	}
	pair, err := tls.X509KeyPair(cert, key)
	if err != nil {
		return false, fmt.Errorf("load --tls-cert and --tls-key: %w", err)
	}
	f.cert, f.key = cert, key
	f.current.Store(&pair)
	return true, nil
}

// Certificate is a Certificates.
func (f *CertificateFiles) Certificate(*tls.ClientHelloInfo) (*tls.Certificate, error) {
	return f.current.Load(), nil
}
