// Package protocol is what the parties say to each other: the EIP-712 messages, the market's
// clock, an order's prices and the bodies of requests between roles. It does no I/O.
package protocol

import (
	"cmp"
	"crypto/ecdsa"
	"encoding/binary"
	"errors"
	"fmt"
	"math/big"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
)

// Message is anything that can be signed.
type Message interface {
	// Hash returns the EIP-712 struct hash.
	Hash() common.Hash
}

// SigningDomain ties signatures to one market on one chain.
type SigningDomain struct {
	ChainID uint64         `json:"chain_id"`
	Notary  common.Address `json:"notary"`
}

var (
	domainType    = textHash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)")
	domainName    = textHash("Edgepact")
	domainVersion = textHash("1")
)

// Digest returns what a key signs for a message in this domain.
func (d SigningDomain) Digest(m Message) common.Hash {
	separator := hashWords(domainType, domainName, domainVersion, number(d.ChainID), address(d.Notary))
	hash := m.Hash()
	return crypto.Keccak256Hash([]byte{0x19, 0x01}, separator[:], hash[:])
}

// Sign signs a message with a key.
func (d SigningDomain) Sign(key *ecdsa.PrivateKey, m Message) Signature {
	digest := d.Digest(m)
	raw, err := crypto.Sign(digest[:], key)
	if err != nil {
		panic(err) // only a key that is not on the curve fails, and no loader returns one
	}
	return normalize(Signature(raw))
}

// ErrBadSignature means that a message was not signed by whom it should be.
var ErrBadSignature = errors.New("bad signature")

// Verify accepts exactly the key signatures that the Notary contract accepts. It does not ask
// contract wallets: their answer may change between the work and the settlement.
func (d SigningDomain) Verify(signer common.Address, m Message, signature Signature) error {
	digest := d.Digest(m)
	signature[64] -= 27
	r, s := new(big.Int).SetBytes(signature[:32]), new(big.Int).SetBytes(signature[32:64])
	if crypto.ValidateSignatureValues(signature[64], r, s, true) {
		key, err := crypto.Ecrecover(digest[:], signature[:])
		if err == nil && common.BytesToAddress(crypto.Keccak256(key[1:])) == signer {
			return nil
		}
	}
	return fmt.Errorf("%w: not made by %s for this market", ErrBadSignature, signer)
}

// Signature is r, s and v, with v 27 or 28. The zero value means "not signed yet".
type Signature [65]byte

// IsZero reports whether there is no signature.
func (s Signature) IsZero() bool { return s == Signature{} }

// MarshalText writes the signature in hex.
func (s Signature) MarshalText() ([]byte, error) { return hexutil.Bytes(s[:]).MarshalText() }

// UnmarshalText reads hex.
func (s *Signature) UnmarshalText(text []byte) error {
	err := hexutil.UnmarshalFixedText("signature", text, s[:])
	*s = normalize(*s)
	return err
}

// normalize turns a v of 0 or 1, as some wallets give it, into the form that contracts take.
func normalize(s Signature) Signature {
	if s[64] < 2 && !s.IsZero() {
		s[64] += 27
	}
	return s
}

func textHash(text string) common.Hash { return crypto.Keccak256Hash([]byte(text)) }

func hashWords(words ...common.Hash) common.Hash {
	encoded := make([]byte, 0, len(words)*common.HashLength)
	for _, word := range words {
		encoded = append(encoded, word[:]...)
	}
	return crypto.Keccak256Hash(encoded)
}

func number[N ~uint8 | ~uint16 | ~uint32 | ~uint64](n N) (word common.Hash) {
	binary.BigEndian.PutUint64(word[24:], uint64(n))
	return word
}

func truth(b bool) common.Hash {
	if b {
		return number(uint8(1))
	}
	return common.Hash{}
}

func address(a common.Address) common.Hash { return common.BytesToHash(a[:]) }

// Signer signs for a wallet with the key of its agent.
type Signer struct {
	Wallet, Agent common.Address

	domain SigningDomain
	key    *ecdsa.PrivateKey
}

// NewSigner returns the signer of a wallet. If the wallet is zero, the key acts for itself.
func NewSigner(domain SigningDomain, key *ecdsa.PrivateKey, wallet common.Address) Signer {
	agent := crypto.PubkeyToAddress(key.PublicKey)
	return Signer{Wallet: cmp.Or(wallet, agent), Agent: agent, domain: domain, key: key}
}

// Sign returns the agent's signature on a message.
func (s Signer) Sign(m Message) Signature { return s.domain.Sign(s.key, m) }

// Sign returns a message together with the signer's signature on it.
func Sign[M Message](s Signer, m M) Signed[M] { return Signed[M]{Message: m, Signature: s.Sign(m)} }
