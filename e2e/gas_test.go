package e2e

import (
	"crypto/ecdsa"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
)

const (
	gasSnapshotFile = "../contracts/gas-snapshot.json"
	slotGasTarget   = 400_000
	proofGasTarget  = 800_000
)

var updateGas = flag.Bool("update-gas", false, "write the gas snapshot in place of checking it")

type gasSnapshot struct {
	Version int               `json:"version"`
	Gas     map[string]uint64 `json:"gas"`
}

// gasFigure is the gas of whole transactions. Target is zero if there is none.
type gasFigure struct {
	name        string
	gas, target uint64
	// flat marks the figures that must not depend on the number of items or deliveries.
	flat bool
}

// gasMarket makes the calls that a provider and an edge make.
type gasMarket struct {
	chain.Deployment
	t                                        testing.TB
	node                                     *rig.Chain
	client                                   *chain.Client
	provider, providerAgent, edge, edgeAgent *ecdsa.PrivateKey
	orders                                   byte
}

func (g *gasMarket) sender(key *ecdsa.PrivateKey) *chain.Sender {
	id, err := g.client.ChainID(g.t.Context())
	require.NoError(g.t, err)
	sender, err := chain.NewSender(g.client, key, id.Uint64(), chain.SenderConfig{StuckAfter: 2 * time.Second})
	require.NoError(g.t, err)
	return sender
}

func (g *gasMarket) send(key *ecdsa.PrivateKey, calls ...chain.Call) (gas uint64) {
	receipts, err := g.sender(key).Send(g.t.Context(), calls...)
	require.NoError(g.t, err)
	for _, receipt := range receipts {
		gas += receipt.GasUsed
	}
	return gas
}

func newGasMarket(t testing.TB, node *rig.Chain) *gasMarket {
	client, err := chain.Dial(node.URL)
	require.NoError(t, err)
	g := &gasMarket{t: t, node: node, client: client}
	var unlocked []common.Address
	node.Call(&unlocked, "eth_accounts")
	for i, key := range []**ecdsa.PrivateKey{&g.provider, &g.providerAgent, &g.edge, &g.edgeAgent} {
		*key = crypto.ToECDSAUnsafe(crypto.Keccak256([]byte{byte(i)}))
		rig.Eventually(t, func() error {
			return client.Client.Client().Call(nil, "eth_sendTransaction", map[string]any{"from": unlocked[0], "to": keys.Address(*key), "value": (*hexutil.Big)(coin.Times(1000).Big())})
		})
		rig.Eventually(t, func() error {
			balance, err := client.BalanceAt(t.Context(), keys.Address(*key), nil)
			return rig.Unless(err == nil && balance.Sign() > 0, "no coins (%v)", err)
		})
	}
	// With slots of a day, past slots can be settled at once, and no slot ends during the run.
	schedule, err := chain.NewSchedule(24*time.Hour, 30*24*time.Hour)
	require.NoError(t, err)
	g.Deployment, err = chain.Deploy(t.Context(), g.sender(g.provider), chain.Charter{Schedule: schedule})
	require.NoError(t, err)
	for role, pair := range [][2]*ecdsa.PrivateKey{ledger.Provider: {g.provider, g.providerAgent}, ledger.Edge: {g.edge, g.edgeAgent}} {
		wallet := keys.Address(pair[0])
		g.send(pair[0], g.Calls().Deposit(wallet, coin.Times(100)), g.Calls().Authorize(keys.Address(pair[1]), coin.Times(100)), g.Calls().Enroll(wallet, ledger.Role(role), ledger.Profile{Operator: wallet}))
	}
	return g
}

// gasOrder is an order whose items are all alike, and whose bytes repeat every MiB.
type gasOrder struct {
	protocol.Terms
	id   common.Hash
	set  *proof.Set
	tree proof.Tree
	// slot is the next to use, and the pacts are those of the one before.
	slot          protocol.Slot
	holding, task protocol.Pact
}

var gasBytes = rig.Noise(1, 1<<20)

func (g *gasMarket) open(items, mebibytes int) *gasOrder {
	var builder proof.Builder
	for range mebibytes {
		_, _ = builder.Write(gasBytes)
	}
	now := g.At(time.Now())
	// The contracts keep taken seats in words of 256 slots, so the slots used here share one.
	o := &gasOrder{tree: builder.Tree(), slot: (now - 8) / 4 * 4}
	o.set = proof.NewSet(items, func(int) (common.Hash, uint64) { return o.tree.Root(), uint64(mebibytes) << 20 })
	o.Terms = protocol.Terms{Root: o.set.Root(), Size: o.set.Size(), LastSlot: now + 10, MaxEdges: 8, DeadlineMs: 2000, Deposit: deposit,
		RentPerGB: money.New(1e12), PricePerGB: money.New(1e15), PricePerRequest: money.New(1e9), Bonus: money.New(2e8), Penalty: money.New(5e8)}
	g.orders++
	provider, salt := keys.Address(g.provider), common.Hash{g.orders}
	g.send(g.provider, g.Calls().OpenOrder(provider, salt, "manifest", o.Terms, coin, coin))
	o.id = protocol.OrderID(provider, salt, "manifest", o.Terms)
	return o
}

func (g *gasMarket) register(o *gasOrder, kind protocol.Kind, pay money.Amount) (protocol.Pact, chain.Call) {
	pact := protocol.Pact{Offer: protocol.Offer{Kind: kind, Order: o.id, Slot: o.slot, Edge: keys.Address(g.edge), Root: o.Root, Size: o.Size},
		Provider: keys.Address(g.provider), ProviderAgent: keys.Address(g.providerAgent), EdgeAgent: keys.Address(g.edgeAgent), Pay: pay, Deposit: o.Deposit}
	return pact, g.Calls().Register(pact, g.SigningDomain().Sign(g.providerAgent, pact), g.SigningDomain().Sign(g.edgeAgent, pact))
}

func (g *gasMarket) batch(calls ...chain.Call) uint64 {
	receipt, err := g.sender(g.edgeAgent).Batch(g.t.Context(), g.Contracts.Batcher, calls)
	require.NoError(g.t, err)
	require.Len(g.t, receipt.Logs, len(calls), "each call has its event")
	for _, log := range receipt.Logs {
		require.Equal(g.t, g.Contracts.PactBook, log.Address, "no call is skipped")
	}
	return receipt.GasUsed
}

// cooperate is a slot of an edge at work. At its start one transaction settles the last holding,
// and the last task with its deliveries, and registers a holding. The first delivery registers the
// task in another.
func (g *gasMarket) cooperate(o *gasOrder, deliveries uint64) uint64 {
	var calls []chain.Call
	if domain := g.SigningDomain(); deliveries > 0 {
		claim := protocol.Claim{Task: o.task.Hash(), Total: o.Fee(protocol.Usage{Delivered: 1 << 20, Requests: 1}).Times(deliveries)}
		calls = append(calls, g.Calls().Accept(o.holding, domain.Sign(g.providerAgent, protocol.Acceptance{Holding: o.holding.Hash()})),
			g.Calls().Settle(o.task, protocol.Signed[protocol.Claim]{Message: claim, Signature: domain.Sign(g.edgeAgent, claim)}, domain.Sign(g.providerAgent, protocol.Statement(claim))))
	}
	holding, registerHolding := g.register(o, protocol.Holding, o.Rent(o.Size))
	task, registerTask := g.register(o, protocol.Task, coin.Over(20))
	o.slot, o.holding, o.task = o.slot+1, holding, task
	return g.batch(append(calls, registerHolding)...) + g.batch(registerTask)
}

// prove returns the gas of the transaction that answers a challenge and settles the holding.
func (g *gasMarket) prove(o *gasOrder) uint64 {
	holding, register := g.register(o, protocol.Holding, o.Rent(o.Size))
	g.send(g.edgeAgent, register)
	receipts, err := g.sender(g.edgeAgent).Send(g.t.Context(), g.Calls().Challenge(holding))
	require.NoError(g.t, err)
	g.send(g.edgeAgent, chain.Transfer(holding.Edge, money.New(1)))
	hash, err := g.client.BlockHash(g.t.Context(), receipts[0].BlockNumber.Uint64()+1)
	require.NoError(g.t, err)
	openings := make([]proof.Opening, proof.Samples)
	for i := range openings {
		position := proof.Draw(protocol.Seed(hash, holding.Hash()), uint64(i), o.Size)
		start, length := o.set.Span(position)
		openings[i] = o.set.Prove(position, o.tree, gasBytes[start%uint64(len(gasBytes)):][:length])
	}
	return g.send(g.edgeAgent, g.Calls().Prove(holding, openings))
}

func measureGas(t testing.TB, node *rig.Chain) []gasFigure {
	g := newGasMarket(t, node)
	one, many := g.open(1, 1), g.open(10_000, 1)
	g.cooperate(one, 0)
	figures := []gasFigure{{name: "An order's first slot, with nothing to settle yet", gas: g.cooperate(many, 0), target: slotGasTarget}}
	for _, o := range []*gasOrder{one, many} {
		for _, deliveries := range []uint64{1, 10_000} {
			figures = append(figures, gasFigure{fmt.Sprintf("A slot: items %s, deliveries %s", grouped(o.Size>>20), grouped(deliveries)), g.cooperate(o, deliveries), slotGasTarget, true})
		}
	}
	report := protocol.Report{Edge: keys.Address(g.edge), Slot: g.At(time.Now()) - 1, Digest: crypto.Keccak256Hash(nil)}
	return append(figures,
		gasFigure{name: "A demand report, for all orders", gas: g.send(g.edgeAgent,
			g.Calls().Record(keys.Address(g.edgeAgent), protocol.Signed[protocol.Report]{Message: report, Signature: g.SigningDomain().Sign(g.edgeAgent, report)}))},
		gasFigure{name: "Possession proof: 1 item of 1 MiB", gas: g.prove(one), target: proofGasTarget},
		gasFigure{name: "Possession proof: 10,000 items of 1 MiB", gas: g.prove(many), target: proofGasTarget},
		gasFigure{name: "Possession proof: 1,024 items of 64 MiB", gas: g.prove(g.open(1024, 64))},
		gasFigure{name: "Possession proof: 16,384 items of 64 MiB", gas: g.prove(g.open(16_384, 64))})
}

// flatSpread returns by what part the dearest of the flat figures exceeds the cheapest.
func flatSpread(figures []gasFigure) float64 {
	least, most := ^uint64(0), uint64(0)
	for _, f := range figures {
		if f.flat {
			least, most = min(least, f.gas), max(most, f.gas)
		}
	}
	return float64(most-least) / float64(least)
}

func TestGasSnapshot(t *testing.T) {
	t.Parallel()
	figures, now := measureGas(t, rig.Anvil(t)), gasSnapshot{Version: 1, Gas: map[string]uint64{}}
	for _, f := range figures {
		if now.Gas[f.name] = f.gas; f.target > 0 {
			require.LessOrEqual(t, f.gas, f.target, f.name)
		}
	}
	require.Less(t, flatSpread(figures), 0.05)
	if *updateGas {
		data, err := json.MarshalIndent(now, "", "  ")
		require.NoError(t, err)
		require.NoError(t, os.WriteFile(gasSnapshotFile, append(data, '\n'), 0o644))
	}

	var kept gasSnapshot
	data, err := os.ReadFile(gasSnapshotFile)
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(data, &kept))
	require.Equal(t, now.Version, kept.Version)
	// Signatures and samples differ from run to run, and a zero byte of call data is cheaper than any other.
	require.Len(t, kept.Gas, len(now.Gas))
	for name, gas := range now.Gas {
		require.InEpsilon(t, kept.Gas[name], gas, 0.01, "%s: if the change is meant, run make gas", name)
	}
}

func BenchmarkGas(b *testing.B) {
	anvil, geth := measureGas(b, rig.Anvil(b)), measureGas(b, rig.Geth(b))
	table := newTable("Gas", "Work", "anvil", "geth --dev")
	for i, f := range anvil {
		table.row(f.name, grouped(f.gas), grouped(geth[i].gas))
	}
	table.row("Spread of the four slots", percent(flatSpread(anvil)), percent(flatSpread(geth)))
	table.print()
}
