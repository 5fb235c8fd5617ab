package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
)

// dollarCode gives the token at 0xeeee six decimals and the symbol USDT.
const dollarCode = "0x60003560e01c" + "8063313ce56714603d57" + "6395d89b4114604857" + // dispatch on decimals() and symbol()
	"366000600037" + "6000600036600061eeee5af4" + "3d600060003e" + "6038573d6000fd" + "5b3d6000f3" + // delegate all else
	"5b600660005260206000f3" + "5b602060005264045553445460245260606000f3"

// inDollarMarket is inMarket with a six-decimal token, of which the wallet has 100.
func inDollarMarket(t *testing.T) *rig.Chain {
	inspect := exec.Command(rig.Tool(t, "forge"), "inspect", "Token", "deployedBytecode")
	inspect.Dir = filepath.Join(rig.Root(), "contracts")
	code, err := inspect.Output()
	require.NoError(t, err)
	anvil, token := rig.Anvil(t), common.Address{0xdd}
	anvil.Call(nil, "anvil_setCode", common.HexToAddress("0xeeee"), strings.TrimSpace(string(code)))
	anvil.Call(nil, "anvil_setCode", token, dollarCode)
	wallet := inMarket(t, anvil, "--asset", token.Hex(), "--max-fee", "90 gwei")
	output, err := exec.Command(rig.Tool(t, "cast"), "send", "--rpc-url", anvil.URL, "--keystore", "key.json", "--password", "pass",
		token.Hex(), "mint(address,uint256)", wallet.Hex(), "100000000").CombinedOutput()
	require.NoError(t, err, string(output))
	return anvil
}

// serveProvider runs a provider in the folder "provider" until stop, and returns once its status matches.
func serveProvider(t *testing.T, rpc, status string, flags ...string) (stop func()) {
	ctx, cancel := context.WithCancel(t.Context())
	root, ended := rootCommand(), make(chan error, 1)
	root.SetOut(io.Discard)
	root.SetArgs(append([]string{"provider", "--data", "provider", "--key", "key.json", "--rpc", rpc, "--log-level", "error",
		"--listen", fmt.Sprintf("127.0.0.1:%d", rig.Port()), "--ipfs-listen", "/ip4/127.0.0.1/tcp/0"}, flags...))
	go func() { ended <- root.ExecuteContext(ctx) }()
	stop = sync.OnceFunc(func() { cancel(); assert.NoError(t, <-ended) })
	t.Cleanup(stop)
	rig.Eventually(t, func() error {
		out, err := execute("status", "--data", "provider")
		return errors.Join(err, rig.Unless(strings.Contains(out, status), "the status is %s", out))
	})
	return stop
}

func TestADollarMarketIsUsedInDollars(t *testing.T) {
	anvil := inDollarMarket(t)
	market, err := chain.LoadDeployment("deployment.json")
	require.NoError(t, err)
	require.Equal(t, "0.01 USDT", market.Unit().Format(market.Stake))

	for amount, cause := range map[string]string{"1ETH": "counted in USDT", "0.0000001 USDT": "too many decimals", "101 USDT": "has 100 USDT"} {
		_, err := executeOn(anvil.URL, "deposit", amount, "--key", "key.json")
		require.ErrorContains(t, err, cause)
	}
	out, err := executeOn(anvil.URL, "deposit", "20 USDT", "--key", "key.json", "--max-fee", "0.0000001ETH")
	require.NoError(t, err)
	require.Contains(t, out, "has 20 USDT free")
	_, err = executeOn(anvil.URL, "withdraw", "21usdt", "--key", "key.json")
	require.ErrorContains(t, err, "has 20 USDT in the market and needs 21 USDT")
	_, err = execute("init", "edge", "--max-deposit", "1ETH")
	require.ErrorContains(t, err, `"max-deposit": "1 ETH" is not an amount of this market's token`)

	// The first release wrote no unit into the file.
	market.Token = money.Unit{}
	require.NoError(t, atomicfile.WriteJSON("deployment.json", market))
	node := rig.NewProxy(t, anvil.URL)
	stop := serveProvider(t, node.URL, "  enrolled", "--price-per-gb", "0.02 USDT")

	require.NoError(t, os.WriteFile("small", rig.Noise(1, 100_000), 0o600))
	out, err = execute("publish", "small", "--data", "provider", "--dry-run", "--json")
	require.NoError(t, err)
	var dry struct{ Quote publish.Quote }
	require.NoError(t, json.Unmarshal([]byte(out), &dry))
	q := dry.Quote
	require.Equal(t, "[20000 100 1 1000 8 1000000]", fmt.Sprint([]money.Amount{q.PricePerGB, q.RentPerGB, q.PricePerRequest, q.Deposit, q.RentBudget, q.DeliveryBudget}))
	out, err = execute("publish", "small", "--data", "provider", "--dry-run", "--term", "30d", "--rent-per-gb-month", "0.036 USDT")
	require.NoError(t, err)
	require.Regexp(t, `(?s)30 days \(720 slots\).*0.036 USDT for a GB and a month.*locks +1.000032 USDT`, out)
	_, err = execute("publish", "small", "--data", "provider", "--rent-per-gb-month", "0.0001 USDT")
	require.ErrorContains(t, err, "the least is 0.00072 USDT")
	out, err = execute("orders", "--data", "provider")
	require.NoError(t, err)
	require.Contains(t, out, "No orders yet")

	_, err = execute("publish", "small", "--data", "provider", "--term", "10h", "--rent-budget", "0")
	require.NoError(t, err, "without a terminal nothing is asked")
	out, err = execute("orders", "--data", "provider")
	require.NoError(t, err)
	require.Regexp(t, `(?s)0 USDT paid, 1 USDT left.*0 USDT earned, 0 USDT secured, 0 USDT redeemed.*term ends in (9|10) hours.*rent budget runs out`, out)
	out, err = executeOn(anvil.URL, "audit")
	require.NoError(t, err)
	require.Contains(t, out, "the vault holds 20 USDT: 19 USDT free, 1 USDT locked")

	stop()
	node.Cut()
	serveProvider(t, node.URL, "USDT free", "--price-per-gb", "0.02 USDT")
}

func TestAnEdgesDefaultsScaleAndItsGasIsInCoins(t *testing.T) {
	for unit, want := range map[money.Unit]string{{Symbol: "DAI", Decimals: 18}: "10000000000000000", {Symbol: "USDT", Decimals: 6}: "10000"} {
		edge, stored := edgeCommand(), map[string]string{}
		require.NoError(t, edge.ParseFlags([]string{"--max-fee", "30 gwei", "--share-price", "7"}))
		for _, name := range []string{"max-fee", "max-trade", "share-price", "gas-cost"} {
			edge.Flag(name).Value.(*amountValue).store = func(amount money.Amount) { stored[name] = amount.String() }
		}
		require.NoError(t, resolveAmounts(edge.Flags(), chain.Deployment{ChainID: 1, Charter: chain.Charter{Asset: common.Address{1}}, Token: unit}))
		require.Equal(t, map[string]string{"max-fee": "30000000000", "max-trade": want, "share-price": "7"}, stored)
	}
}

func TestOnlyAYesOpensTheOrder(t *testing.T) {
	for answer, agreed := range map[string]bool{"y\n": true, " Yes\n": true, "\n": false, "no\n": false, "": false} {
		var asked strings.Builder
		cmd := &cobra.Command{}
		cmd.SetContext(t.Context())
		cmd.SetIn(strings.NewReader(answer))
		cmd.SetErr(&asked)
		market := publish.Market{}
		market.ChainID, market.SlotSeconds = 1, 3600
		err := agree(cmd, publish.Quote{Total: money.New(15e17)}, market, true)
		require.Equal(t, agreed, err == nil, "%q", answer)
		require.Contains(t, asked.String(), "Lock 1.5 ETH and open the order?")
	}
}
