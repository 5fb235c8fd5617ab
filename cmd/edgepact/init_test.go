package main

import (
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/system/keys"
)

var update = flag.Bool("update", false, "rewrite the configs in packaging")

func execute(args ...string) (string, error) {
	var out bytes.Buffer
	root := rootCommand()
	root.SetOut(&out)
	root.SetArgs(args)
	err := root.Execute()
	return out.String(), err
}

// flagsOf returns a role's flags as its arguments leave them.
func flagsOf(args ...string) (map[string]string, error) {
	values, root := map[string]string{}, rootCommand()
	role, _, _ := root.Find(args[:1])
	role.RunE = func(cmd *cobra.Command, _ []string) error {
		cmd.LocalFlags().VisitAll(func(flag *pflag.Flag) { values[flag.Name] = flag.Value.String() })
		return nil
	}
	root.SetArgs(args)
	return values, root.Execute()
}

func TestPackagedConfigsAreCurrentAndTheirDefaultsTrue(t *testing.T) {
	for _, role := range roleCommands() {
		want := commentedConfig(role.Name(), role.Flags(), map[string]string{"data": ".", "deployment": "deployment.json", "key": "key.json", "password-file": "password"})
		path := filepath.Join("..", "..", "packaging", role.Name()+".yaml")
		if *update {
			require.NoError(t, os.WriteFile(path, want, 0o644))
		}
		packaged, err := os.ReadFile(path)
		require.NoError(t, err)
		require.Equal(t, string(want), string(packaged), "run make generate")

		var both [2]map[string]string
		file := filepath.Join(t.TempDir(), "config.yaml")
		for i, text := range [][]byte{want, regexp.MustCompile(`(?m)^# ([a-z-]+: )`).ReplaceAll(want, []byte("$1"))} {
			require.NoError(t, os.WriteFile(file, text, 0o600))
			both[i], err = flagsOf(role.Name(), "--config", file)
			require.NoError(t, err)
		}
		require.Equal(t, both[0], both[1])
	}
}

func TestInitWritesAFolderThatCanMove(t *testing.T) {
	parent := t.TempDir()
	t.Chdir(parent)
	out, err := execute("init", "edge", "--data", "first", "--capacity", "3GB", "--max-unsettled", "12345678901234567890123",
		"--allow-network", "10.0.0.0/8", "--allow-network", "fd00::/8", "--stake")
	require.NoError(t, err)
	_, err = execute("init", "edge", "--data", "first")
	require.ErrorContains(t, err, "exists already")

	require.NoError(t, os.Rename("first", "moved"))
	got, err := flagsOf("edge", "--data", "moved")
	require.NoError(t, err)
	require.Subset(t, got, map[string]string{"capacity": "3GB", "max-unsettled": "12345678901234567890123", "allow-network": "10.0.0.0/8,fd00::/8",
		"stake": "true", "data": "moved", "deployment": filepath.Join(parent, "deployment.json")})
	password, err := keys.ReadSecret(got["password-file"])
	require.NoError(t, err)
	key, err := keys.Load(got["key"], password)
	require.NoError(t, err)
	require.Contains(t, out, keys.Address(key).Hex())
	shown, err := execute("key", "show", got["key"])
	require.NoError(t, err)
	require.Equal(t, keys.Address(key).Hex()+"\n", shown)

	_, err = flagsOf("provider", "--data", "moved")
	require.ErrorContains(t, err, `is for the role "edge"`)
}
