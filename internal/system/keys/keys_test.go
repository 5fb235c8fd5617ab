package keys

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

func TestCastsKeystoreOpensThoughItNamesNoAddress(t *testing.T) {
	key, err := crypto.GenerateKey()
	require.NoError(t, err)
	dir := t.TempDir()
	output, err := exec.Command(rig.Tool(t, "cast"), "wallet", "import", "key", "--keystore-dir", dir, "--unsafe-password", "pass",
		"--private-key", hexutil.Encode(crypto.FromECDSA(key))).CombinedOutput()
	require.NoError(t, err, string(output))
	address, err := AddressIn(filepath.Join(dir, "key"), func() (string, error) { return "pass", nil })
	require.NoError(t, err)
	require.Equal(t, Address(key), address)
	_, err = AddressIn(filepath.Join(dir, "key"), func() (string, error) { return "", os.ErrNotExist })
	require.ErrorContains(t, err, "does not name its address")
}

func TestHexKeysAreReadAndNeverQuoted(t *testing.T) {
	digits := strings.Repeat("1f", 32)
	want, err := FromHex(digits)
	require.NoError(t, err)
	got, err := FromHex(" 0x" + strings.ToUpper(digits) + "\r\n")
	require.NoError(t, err)
	require.Equal(t, Address(want), Address(got))
	for _, bad := range []string{digits[2:], digits[2:] + "zz", strings.Repeat("0", 64), strings.Repeat("f", 64), "witch collapse practice feed"} {
		_, err := FromHex(bad)
		require.Error(t, err)
		require.NotContains(t, err.Error(), bad[:8])
	}

	for _, path := range []string{digits, "0x" + digits, "/data/0x" + digits[1:], digits + " "} {
		err := CheckPath(path)
		require.ErrorContains(t, err, "key import")
		require.NotContains(t, err.Error(), digits[8:16])
	}
	require.NoError(t, CheckPath("UTC--2026-01-01T00-00-00Z--"+digits[:40]))
	require.NoError(t, CheckPath("/var/lib/containers/"+digits+"/key.json"))
	file := filepath.Join(t.TempDir(), digits)
	require.NoError(t, os.WriteFile(file, nil, 0o600))
	require.NoError(t, CheckPath(file), "a key that the first release stored under such a name")
}
