package main

import (
	"bytes"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
)

var exportedKey = strings.Repeat("2b", 32)

func TestInitRefusesAPrivateKeyOrAMistypedPathAndWritesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv(passwordVariable, "pass")
	require.NoError(t, os.WriteFile("wallet.json", nil, 0o600))
	for _, args := range [][]string{
		{"init", "edge", "--key", "0x" + exportedKey}, {"init", "edge", "--key", exportedKey}, {"init", "edge", "--key", "walet.json"},
		{"edge", "--key", "0x" + exportedKey}, {"key", "new", exportedKey}, {"key", "show", exportedKey},
		{"key", "import", exportedKey}, {"key", "import", "new.json", exportedKey},
	} {
		out, err := execute(args...)
		require.Error(t, err, args)
		require.NotContains(t, out+err.Error(), exportedKey[:16])
	}
	entries, err := os.ReadDir(".")
	require.NoError(t, err)
	require.Len(t, entries, 1)
}

func TestInitTakesAKeyFromMetaMaskOrFromCast(t *testing.T) {
	cast := rig.Tool(t, "cast")
	t.Chdir(t.TempDir())
	t.Setenv(passwordVariable, "pass")
	key, err := keys.FromHex(exportedKey)
	require.NoError(t, err)
	root := rootCommand()
	root.SetIn(strings.NewReader(exportedKey + "\n"))
	root.SetOut(new(bytes.Buffer))
	root.SetArgs([]string{"key", "import", "metamask.json"})
	require.NoError(t, root.Execute())
	require.NoError(t, exec.Command(cast, "wallet", "import", "cast", "--keystore-dir", ".", "--unsafe-password", "pass", "--private-key", exportedKey).Run())

	for _, file := range []string{"metamask.json", "cast"} {
		for _, args := range [][]string{{"key", "show", file}, {"init", "edge", "--data", "data-" + file, "--key", file}} {
			out, err := execute(args...)
			require.NoError(t, err)
			require.Contains(t, out, keys.Address(key).Hex())
		}
	}
}
