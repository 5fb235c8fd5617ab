package protocol

import (
	"fmt"
	"net/url"
	"time"

	"github.com/ethereum/go-ethereum/accounts"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

const signInStatement = "Sign in to the Edgepact console. This moves no money."

var signInType = textHash("SignIn(address wallet,string uri,string nonce,uint64 expiry)")

// SignIn is a wallet's request for a session at a provider. It can be signed as EIP-4361 text or,
// by a wallet that signs nothing else, as typed data. No contract accepts either.
type SignIn struct {
	Wallet common.Address
	// Site is the scheme and host of the page that asks.
	Site           url.URL
	Nonce          string
	Issued, Expiry time.Time
}

// Hash implements Message.
func (s SignIn) Hash() common.Hash {
	return hashWords(signInType, address(s.Wallet), textHash(s.Site.String()), textHash(s.Nonce), number(uint64(s.Expiry.Unix())))
}

// SignInText returns the EIP-4361 message.
func (d SigningDomain) SignInText(s SignIn) string {
	return fmt.Sprintf("%s wants you to sign in with your Ethereum account:\n%s\n\n%s\n\n"+
		"URI: %s\nVersion: 1\nChain ID: %d\nNonce: %s\nIssued At: %s\nExpiration Time: %s",
		s.Site.Host, s.Wallet.Hex(), signInStatement, s.Site.String(), d.ChainID, s.Nonce,
		s.Issued.UTC().Format(time.RFC3339), s.Expiry.UTC().Format(time.RFC3339))
}

// SignInTypedData returns the argument of eth_signTypedData_v4. The chain id is a JSON number,
// which go-ethereum's own type would write as a hex string.
func (d SigningDomain) SignInTypedData(s SignIn) map[string]any {
	type field struct {
		Name string `json:"name"`
		Type string `json:"type"`
	}
	return map[string]any{
		"types": map[string][]field{
			"EIP712Domain": {{"name", "string"}, {"version", "string"}, {"chainId", "uint256"}, {"verifyingContract", "address"}},
			"SignIn":       {{"wallet", "address"}, {"uri", "string"}, {"nonce", "string"}, {"expiry", "uint64"}},
		},
		"primaryType": "SignIn",
		"domain":      map[string]any{"name": "Edgepact", "version": "1", "chainId": d.ChainID, "verifyingContract": d.Notary},
		"message":     map[string]any{"wallet": s.Wallet, "uri": s.Site.String(), "nonce": s.Nonce, "expiry": s.Expiry.Unix()},
	}
}

// VerifySignIn accepts the wallet's signature on either form.
func (d SigningDomain) VerifySignIn(s SignIn, signature Signature) error {
	if SignedText(s.Wallet, d.SignInText(s), signature) {
		return nil
	}
	return d.Verify(s.Wallet, s, signature)
}

// SignedText reports whether a wallet has signed a text by personal_sign.
func SignedText(wallet common.Address, text string, signature Signature) bool {
	signature[64] -= 27
	key, err := crypto.SigToPub(accounts.TextHash([]byte(text)), signature[:])
	return err == nil && crypto.PubkeyToAddress(*key) == wallet
}
