package protocol

import (
	"crypto/rand"

	"github.com/ethereum/go-ethereum/common"
)

// RandomHash returns 32 bytes that nobody can guess, for a nonce, a salt or a seed.
func RandomHash() (hash common.Hash) {
	_, _ = rand.Read(hash[:]) // it never fails
	return hash
}
