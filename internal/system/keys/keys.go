// Package keys keeps private keys in go-ethereum keystore files, and secrets in files of their own.
package keys

import (
	"crypto/ecdsa"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/ethereum/go-ethereum/accounts/keystore"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/google/uuid"

	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

// Strength is how much work it takes to try one password.
type Strength struct{ n, p int }

// Standard is for a password that a person chose. Light is enough for a random one.
var (
	Standard = Strength{keystore.StandardScryptN, keystore.StandardScryptP}
	Light    = Strength{keystore.LightScryptN, 1}
)

// Create writes a new key to path. It never replaces a file.
func Create(path, password string, strength Strength) (*ecdsa.PrivateKey, error) {
	key, err := crypto.GenerateKey()
	if err != nil {
		return nil, err
	}
	return key, Store(path, key, password, strength)
}

// Store writes a key to path. It never replaces a file.
func Store(path string, key *ecdsa.PrivateKey, password string, strength Strength) error {
	if _, err := os.Lstat(path); err == nil {
		return fmt.Errorf("%s exists already, and a key is never replaced", path)
	}
	data, err := keystore.EncryptKey(&keystore.Key{Id: uuid.New(), Address: Address(key), PrivateKey: key}, password, strength.n, strength.p)
	if err != nil {
		return err
	}
	return atomicfile.Write(path, data)
}

// FromHex reads a private key as wallets export it. Its error does not quote the text.
func FromHex(text string) (*ecdsa.PrivateKey, error) {
	key, err := crypto.HexToECDSA(strings.TrimPrefix(strings.ToLower(strings.TrimSpace(text)), "0x"))
	if err != nil {
		return nil, errors.New("that is not a private key, which is 64 hex digits with or without 0x")
	}
	return key, nil
}

// secretLike also matches a private key that lost or gained a few digits in copying.
var secretLike = regexp.MustCompile(`[0-9a-fA-F]{56,}`)

// CheckPath refuses a private key that was given in place of a keystore's path, before any message can quote it.
func CheckPath(path string) error {
	if _, err := os.Lstat(path); err != nil && secretLike.MatchString(filepath.Base(path)) {
		return errors.New(`that looks like a private key, where the path of a keystore file belongs: "edgepact key import FILE" asks for the key and writes one. Your shell's history may now hold the key`)
	}
	return nil
}

// Load decrypts the key at path.
func Load(path, password string) (*ecdsa.PrivateKey, error) {
	data, err := readText(path)
	if err != nil {
		return nil, fmt.Errorf("read the key: %w", err)
	}
	key, err := keystore.DecryptKey(data, password)
	if errors.Is(err, keystore.ErrDecrypt) {
		return nil, fmt.Errorf("wrong password for the key %s", path)
	}
	if err != nil {
		// The parser's error could quote a bare private key.
		return nil, fmt.Errorf("%s is not a keystore file", path)
	}
	return key.PrivateKey, nil
}

// AddressIn returns the account of a keystore file. It asks for the password only if the file does
// not name its address, as those of Foundry's cast do not.
func AddressIn(path string, password func() (string, error)) (common.Address, error) {
	data, err := readText(path)
	if err != nil {
		return common.Address{}, fmt.Errorf("read the key: %w", err)
	}
	var file struct {
		Address string
		Crypto  map[string]any
	}
	if json.Unmarshal(data, &file) == nil && common.IsHexAddress(file.Address) {
		return common.HexToAddress(file.Address), nil
	}
	if file.Crypto == nil {
		return common.Address{}, fmt.Errorf("%s is not a keystore file", path)
	}
	secret, err := password()
	if err != nil {
		return common.Address{}, fmt.Errorf("%s does not name its address, so %w", path, err)
	}
	key, err := Load(path, secret)
	if err != nil {
		return common.Address{}, err
	}
	return Address(key), nil
}

// Address returns a key's account.
func Address(key *ecdsa.PrivateKey) common.Address { return crypto.PubkeyToAddress(key.PublicKey) }

// ReadSecret returns the first line of a file.
func ReadSecret(path string) (string, error) {
	data, err := readText(path)
	line, _, _ := strings.Cut(string(data), "\n")
	return line, err
}

// EnsureSecret returns the secret in a file, after writing a random one if there is no file.
func EnsureSecret(path string) (string, error) {
	secret, err := ReadSecret(path)
	if errors.Is(err, fs.ErrNotExist) {
		secret = rand.Text()
		return secret, atomicfile.Write(path, []byte(secret+"\n"))
	}
	if err == nil && secret == "" {
		err = fmt.Errorf("%s is empty", path)
	}
	return secret, err
}

func readText(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	if data, err = textfile.Decode(data); err != nil {
		return nil, fmt.Errorf("%s is not UTF-8 or UTF-16 text", path)
	}
	return data, nil
}
