package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
)

// inMarket leaves the test in a folder that has a funded key.json and the deployment.json of a market on anvil.
func inMarket(t *testing.T, anvil *rig.Chain, deployFlags ...string) common.Address {
	t.Chdir(t.TempDir())
	t.Setenv(passwordVariable, "pass")
	key, err := keys.Create("key.json", "pass", keys.Light)
	require.NoError(t, err)
	anvil.Call(nil, "anvil_setBalance", keys.Address(key), (*hexutil.Big)(money.New(1e19).Big()))
	_, err = execute(append([]string{"deploy", "--rpc", anvil.URL, "--key", "key.json"}, deployFlags...)...)
	require.NoError(t, err)
	return keys.Address(key)
}

func executeOn(rpc string, args ...string) (string, error) {
	return execute(append(args, "--rpc", rpc, "--deployment", "deployment.json")...)
}

func nodeFinding(t *testing.T, rpc string, more ...string) string {
	out, _ := executeOn(rpc, append([]string{"doctor", "--json", "--role", "edge", "--key", "key.json", "--listen", "127.0.0.1:0", "--ipfs-listen", "/ip4/127.0.0.1/tcp/0"}, more...)...)
	var report struct {
		Checks []struct{ Check, Result, Detail, Remedy string }
	}
	require.NoError(t, json.Unmarshal([]byte(out), &report))
	require.NotContains(t, out, rig.Hosted.Key)
	for _, c := range report.Checks {
		if c.Check == "node" {
			return c.Result + ": " + c.Detail + " " + c.Remedy
		}
	}
	return ""
}

func TestDoctorNamesWhatANodeLacks(t *testing.T) {
	anvil := rig.Anvil(t)
	inMarket(t, anvil)
	behind := func(p rig.Profile) string {
		node := anvil.Behind(t, p, time.Now)
		node.Pass(1000)
		return node.URL
	}
	mute := func(string, string) rig.Refusal { return rig.Refusal{Code: -32000, Message: "Execution reverted"} }
	for want, profile := range map[string]rig.Profile{
		"^ok":                                rig.PublicOP,
		"^ok: 1":                             rig.OldBesu,
		"^fail.*pruned.*edgepact checkpoint": rig.PrunedGeth,
		"^fail.*pruned the market's first":   rig.Nethermind,
		"^warn.*though for 10":               {MaxLogRange: 10, RangeTooBig: rig.Hosted.RangeTooBig},
		"^fail.*gives no logs":               {Missing: []string{"eth_getLogs"}},
		"^fail.*takes no transactions":       {Missing: []string{"eth_sendRawTransaction"}},
		"^warn.*no recent state":             {States: 8},
		"^warn.*does not say why":            {Revert: mute},
	} {
		require.Regexp(t, want, nodeFinding(t, behind(profile)))
	}
	hosted := behind(rig.Hosted)
	require.Regexp(t, "^ok", nodeFinding(t, hosted, "--rpc-header", rig.Hosted.Headers()))
	require.Regexp(t, "^warn: "+hosted+" does not serve the market.*API key", nodeFinding(t, anvil.URL+","+hosted+"/"+rig.Hosted.Key))
}

func TestCommandsWorkOnAPrunedNode(t *testing.T) {
	anvil := rig.Anvil(t)
	inMarket(t, anvil)
	profile := rig.PrunedGeth
	profile.MinTip, profile.History = 0, 1<<20
	node := anvil.Behind(t, profile, time.Now)
	node.Pass(500)
	_, err := executeOn(node.URL, "deposit", "9", "--key", "key.json")
	require.NoError(t, err)
	_, err = executeOn(node.URL, "checkpoint", "checkpoint.json")
	require.NoError(t, err)
	_, err = executeOn(node.URL, "checkpoint", "key.json")
	require.ErrorContains(t, err, "exists already")

	node.Prune(128)
	out, err := executeOn(node.URL, "withdraw", "2", "--key", "key.json")
	require.NoError(t, err)
	require.Contains(t, out, "has 7")
	_, err = executeOn(node.URL, "audit")
	require.ErrorContains(t, err, "--checkpoint")
	out, err = executeOn(node.URL, "audit", "--checkpoint", "checkpoint.json")
	require.NoError(t, err)
	require.Contains(t, out, "Balanced")
	require.Regexp(t, "^ok", nodeFinding(t, node.URL, "--checkpoint", "checkpoint.json"))
}

func TestDepositReplacesAnApprovalThatIsLeftOver(t *testing.T) {
	inspect := exec.Command(rig.Tool(t, "forge"), "inspect", "Token", "deployedBytecode")
	inspect.Dir = filepath.Join(rig.Root(), "contracts")
	code, err := inspect.Output()
	require.NoError(t, err)
	anvil, token := rig.Anvil(t), common.Address{0xee}
	anvil.Call(nil, "anvil_setCode", token, strings.TrimSpace(string(code)))
	wallet := inMarket(t, anvil, "--asset", token.Hex())
	market, err := chain.LoadDeployment("deployment.json")
	require.NoError(t, err)
	for _, call := range [][]string{{"mint(address,uint256)", wallet.Hex(), "100"}, {"approve(address,uint256)", market.Contracts.Vault.Hex(), "3"}} {
		output, err := exec.Command(rig.Tool(t, "cast"), append([]string{"send", "--rpc-url", anvil.URL, "--keystore", "key.json", "--password", "pass", token.Hex()}, call...)...).CombinedOutput()
		require.NoError(t, err, string(output))
	}
	out, err := executeOn(anvil.URL, "deposit", "50", "--key", "key.json")
	require.NoError(t, err)
	require.Contains(t, out, "has 50")
}
