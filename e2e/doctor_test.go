package e2e

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
)

// diagnose returns, by check, the result, the detail and the remedy of those that did not pass.
func diagnose(t *testing.T, args ...string) map[string]string {
	output, err := exec.Command(program, append([]string{"doctor", "--json"}, args...)...).Output()
	var report struct {
		OK     bool
		Checks []struct{ Check, Result, Detail, Remedy string }
	}
	require.NoError(t, json.Unmarshal(output, &report), err)
	require.Equal(t, report.OK, err == nil)
	troubles := map[string]string{}
	for _, c := range report.Checks {
		if c.Result == "warn" || c.Result == "fail" {
			require.NotEmpty(t, c.Remedy)
			troubles[c.Check] = c.Result + ": " + c.Detail + " " + c.Remedy
		}
	}
	return troubles
}

func TestDoctorLeadsFromInitToAHealthyEdge(t *testing.T) {
	t.Parallel()
	m, dir := newMarket(t, "2s", "10m"), filepath.Join(t.TempDir(), "edge")
	wallet, listen := m.account(), fmt.Sprintf("127.0.0.1:%d", rig.Port())
	// A key that is quick to open, since every diagnosis opens it.
	_, err := keys.Create(filepath.Join(dir, "key.json"), password, keys.Light)
	require.NoError(t, err)
	var made struct{ Address common.Address }
	run(t, &made, "init", "edge", "--data", dir, "--rpc", m.rpc.URL, "--deployment", m.file, "--wallet", wallet.address.Hex(), "--capacity", "1MB",
		"--listen", listen, "--admin-listen", "127.0.0.1:0", "--ipfs-listen", fmt.Sprintf("/ip4/127.0.0.1/tcp/%d", rig.Port()))

	troubles := diagnose(t, "--data", dir, "--ipfs-api", fmt.Sprintf("http://127.0.0.1:%d", rig.Port()), "--listen", "0.0.0.0:0")
	require.Len(t, troubles, 5)
	for check, want := range map[string]string{"gas": "ETH to " + made.Address.Hex(), "agent": "edgepact authorize " + made.Address.Hex(),
		"funds": "edgepact deposit", "ipfs": "ipfs daemon", "url": "tls-cert"} {
		require.Contains(t, troubles[check], want)
	}
	require.Contains(t, diagnose(t, "--data", dir, "--capacity", "9000PB")["disk"], "lower an edge's capacity")
	require.Contains(t, diagnose(t, "--data", dir, "--password-file", m.file)["key"], "wrong password")
	require.Contains(t, diagnose(t, "--data", dir, "--rpc", rig.Anvil(t).URL)["contracts"], "the chain was reset")
	wrong := rig.Files{"wrong.yaml": []byte("role: edge\nconfirmations: many\n")}.Write(t)
	require.Contains(t, diagnose(t, "--config", filepath.Join(wrong, "wrong.yaml"), "--rpc", m.rpc.URL)["config"], `"many" is not a valid`)
	require.FileExists(t, filepath.Join(dir, "deployment.json"))
	m.rpc.Cut()
	require.Contains(t, diagnose(t, "--data", dir)["chain"], "Start the node")
	m.rpc.Restore()

	m.anvil.Call(nil, "anvil_setBalance", made.Address, "0xde0b6b3a7640000")
	fails(t, "give the --key and --password-file of the wallet", "deposit", "1", "--data", dir)
	run(t, nil, "deposit", "1e18", "--data", dir, "--key", wallet.file)
	run(t, nil, "authorize", made.Address.Hex(), "1e18", "--data", dir, "--key", wallet.file)
	require.Empty(t, diagnose(t, "--data", dir))
	fails(t, "nothing is running in", "status", "--data", dir)

	front := rig.NewProxy(t, "http://"+listen)
	rig.Start(t, "edge", nil, program, "edge", "--data", dir, "--url", front.URL)
	rig.Eventually(t, func() error {
		var status struct{ Services []struct{ Enrolled bool } }
		_, err := try(&status, "status", "--data", dir)
		return rig.Unless(err == nil && status.Services[0].Enrolled, "not enrolled (%v)", err)
	})
	require.Empty(t, diagnose(t, "--data", dir))
	// The edge may not dial this machine, and says so.
	m.addProvider().publish(rig.Files{"a": {1}})
	rig.Eventually(t, func() error {
		output, err := exec.Command(program, "status", "--data", dir).Output()
		return rig.Unless(strings.Contains(string(output), "--allow-network permits it"), "%s (%v)", output, err)
	})
	fails(t, "this command needs a provider", "orders", "--data", dir)
	response, _ := fetch(t, http.MethodGet, "http://"+listen+"/metrics", nil, "X-Forwarded-For", "192.0.2.1")
	require.Equal(t, http.StatusUnauthorized, response.StatusCode)

	front.Set(func(w http.ResponseWriter, _ *http.Request, _ http.Handler) { fmt.Fprint(w, `{"status": "ok"}`) })
	m.anvil.Call(nil, "evm_mine", time.Now().Add(time.Hour).Unix())
	troubles = diagnose(t, "--data", dir)
	require.Contains(t, troubles["url"], "something else answers")
	require.Contains(t, troubles["clock"], "ahead of this machine")
}
