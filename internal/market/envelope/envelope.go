// Package envelope encrypts content to an edge's registered X25519 key, in the age format, whose
// payload is the STREAM construction over ChaCha20-Poly1305.
package envelope

import (
	"crypto/ecdh"
	"crypto/ecdsa"
	"crypto/hkdf"
	"crypto/sha256"
	"io"
	"strings"

	"filippo.io/age"
	"github.com/btcsuite/btcd/btcutil/bech32"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

// Key opens what was sealed to Public.
type Key struct {
	Public   common.Hash
	identity *age.X25519Identity
}

// Derive returns the key that belongs to a signing key, so that there is no second one to keep.
func Derive(signing *ecdsa.PrivateKey) (Key, error) {
	secret, err := hkdf.Key(sha256.New, crypto.FromECDSA(signing), nil, "edgepact encryption key 1", 32)
	if err != nil {
		return Key{}, err
	}
	private, err := ecdh.X25519().NewPrivateKey(secret)
	if err != nil {
		return Key{}, err
	}
	// age takes keys only as text.
	text, err := bech32.EncodeFromBase256("age-secret-key-", secret)
	if err != nil {
		return Key{}, err
	}
	identity, err := age.ParseX25519Identity(strings.ToUpper(text))
	return Key{common.Hash(private.PublicKey().Bytes()), identity}, err
}

// Encrypt returns a writer that encrypts to a public key. It must be closed.
func Encrypt(w io.Writer, public common.Hash) (io.WriteCloser, error) {
	text, err := bech32.EncodeFromBase256("age", public[:])
	if err != nil {
		return nil, err
	}
	recipient, err := age.ParseX25519Recipient(text)
	if err != nil {
		return nil, err
	}
	return age.Encrypt(w, recipient)
}

// Decrypt returns a reader that fails if the stream was changed or cut short.
func (k Key) Decrypt(r io.Reader) (io.Reader, error) { return age.Decrypt(r, k.identity) }
