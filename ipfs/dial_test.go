package ipfs_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/ipfs"
)

func TestADaemonOnAUnixSocketThatWantsASecret(t *testing.T) {
	// A socket's path must be shorter than a test's folder is.
	dir, err := os.MkdirTemp("", "kubo")
	require.NoError(t, err)
	t.Cleanup(func() { os.RemoveAll(dir) })
	address, tool, env := "/unix"+filepath.Join(dir, "api.sock"), rig.Tool(t, "ipfs"), []string{"IPFS_PATH=" + dir, "IPFS_TELEMETRY=off"}
	for _, args := range [][]string{
		{"init", "--profile", "test", "--empty-repo"},
		{"config", "Addresses.API", address},
		{"config", "--json", "API.Authorizations", `{"a": {"AuthSecret": "bearer:sesame", "AllowedPaths": ["/api/v0"]}, "b": {"AuthSecret": "basic:ali:baba", "AllowedPaths": ["/api/v0"]}}`},
	} {
		cmd := exec.Command(tool, args...)
		cmd.Env = env
		output, err := cmd.CombinedOutput()
		require.NoError(t, err, string(output))
	}
	rig.Start(t, "ipfs", env, tool, "daemon", "--routing", "none")

	put := func(secret string) error {
		node, err := ipfs.DialWithSecret(address, secret)
		if err != nil {
			return err
		}
		defer node.Close()
		if err := node.Put(t.Context(), [][]byte{kept}); err != nil {
			return err
		}
		_, err = node.Stored(t.Context(), keptID)
		return err
	}
	rig.Eventually(t, func() error { return put("bearer:sesame") })
	require.NoError(t, put("sesame"))
	require.NoError(t, put("basic:ali:baba"))
	for _, wrong := range []string{"", "bearer:barley", "digest:barley", "bar\nley"} {
		err := put(wrong)
		require.Error(t, err)
		require.NotContains(t, err.Error(), "ley")
	}
}
