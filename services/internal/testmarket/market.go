// Package testmarket runs a market inside a test: real contracts on anvil, and real services in this
// process, all on a clock that the test can move. Slots last an hour and the settlement window a
// day, as they do by default, and gas has anvil's price.
package testmarket

import (
	"crypto/ecdsa"
	"math/big"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/keys"
)

// Coin is one whole coin.
var Coin = money.New(1e18)

// Market is a deployment on an anvil of its own.
type Market struct {
	chain.Deployment
	// RPC stands between the services and the chain. Cut it for an outage.
	RPC    *rig.Proxy
	Anvil  *rig.Chain
	Client *chain.Client

	t         testing.TB
	time      *rig.Time
	file      string
	rpcHeader string
	baseFee   uint64
	follower  *chain.Follower
	onGeth    bool
}

// New deploys a market, and moves its clock to the first minute of a slot.
func New(t testing.TB) *Market { return deploy(t, rig.Anvil(t), false) }

// NewOnGeth is New on geth --dev, for measuring gas. That chain's own time cannot be moved, so it
// serves only for work that waits for no deadline.
func NewOnGeth(t testing.TB) *Market { return deploy(t, rig.Geth(t), true) }

func deploy(t testing.TB, node *rig.Chain, onGeth bool) *Market {
	m := &Market{t: t, Anvil: node, onGeth: onGeth, time: new(rig.Time), file: filepath.Join(t.TempDir(), "deployment.json")}
	m.RPC = rig.NewProxy(t, m.Anvil.URL)
	var err error
	m.Client, err = chain.Dial(m.Anvil.URL)
	require.NoError(t, err)
	t.Cleanup(m.Client.Close)

	schedule, err := chain.NewSchedule(time.Hour, 24*time.Hour)
	require.NoError(t, err)
	m.Deployment, err = chain.Deploy(t.Context(), m.sender(m.Key()), chain.Charter{Schedule: schedule, Stake: Coin.Over(100)})
	require.NoError(t, err)
	require.NoError(t, atomicfile.WriteJSON(m.file, m.Deployment))
	// No block is final here, so that the state forgets no pact.
	m.follower, err = chain.NewFollower(m.Client, m.Deployment, chain.FollowerConfig{Confirmations: 1 << 30})
	require.NoError(t, err)
	m.SkipTo(m.Start(m.Slot() + 1).Add(time.Minute))
	return m
}

// Behind has the nodes that are made from now on reach the chain through a profile, behind a new RPC.
func (m *Market) Behind(profile rig.Profile) *rig.Node {
	node := m.Anvil.Behind(m.t, profile, m.time.Now)
	m.RPC, m.rpcHeader = rig.NewProxy(m.t, node.URL), profile.Headers()
	return node
}

// Clock returns the market's clock.
func (m *Market) Clock() clock.Clock { return m.time.Clock() }

// Slot returns the present slot.
func (m *Market) Slot() protocol.Slot { return m.At(m.time.Now()) }

// SkipTo moves the clock and the chain ahead to a moment, unless that is past.
func (m *Market) SkipTo(moment time.Time) {
	if ahead := m.Clock().Until(moment); ahead > 0 {
		m.skip(ahead.Truncate(time.Second) + time.Second)
		if !m.onGeth {
			m.Anvil.Call(nil, "evm_mine")
		}
	}
}

func (m *Market) skip(d time.Duration) {
	if m.time.Skip(d); m.onGeth {
		return
	}
	m.Anvil.Call(nil, "evm_increaseTime", int64(d/time.Second))
	// Blocks that are nearly empty would let the price sink.
	if m.baseFee > 0 {
		m.Anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(m.baseFee))
	}
}

// Skip moves the time ahead by whole seconds, and makes no block.
func (m *Market) Skip(d time.Duration) { m.skip(d) }

// Unhurry has the services tick as seldom as they do in use.
func (m *Market) Unhurry() { m.time.Unhurry() }

// Pause stops the ticks of an unhurried market, until resume is called.
func (m *Market) Pause() (resume func()) { return m.time.Pause() }

// SkipAlone moves the services' clock ahead, and leaves the chain's behind.
func (m *Market) SkipAlone(d time.Duration) { m.time.Skip(d) }

// Await waits for a condition. Meanwhile the clock runs ten times as fast, so that retries come soon.
func (m *Market) Await(what string, met func() bool) {
	m.t.Helper()
	rig.Eventually(m.t, func() error {
		done := met()
		if !done {
			m.skip(time.Second)
		}
		return rig.Unless(done, "no %s by slot %d", what, m.Slot())
	})
}

// State returns the market as the chain has it now.
func (m *Market) State() *ledger.State {
	require.NoError(m.t, m.follower.Sync(m.t.Context()))
	return m.follower.Snapshot().Head
}

// Key returns a new key that has 10,000 coins.
func (m *Market) Key() *ecdsa.PrivateKey {
	key, err := crypto.GenerateKey()
	require.NoError(m.t, err)
	if m.onGeth {
		require.NoError(m.t, m.Client.FundFromNode(m.t.Context(), keys.Address(key), Coin.Times(10_000).Big()))
	} else {
		m.Anvil.Call(nil, "anvil_setBalance", keys.Address(key), (*hexutil.Big)(Coin.Times(10_000).Big()))
	}
	return key
}

// Send makes each call in a transaction of its own.
func (m *Market) Send(key *ecdsa.PrivateKey, calls ...chain.Call) error {
	_, err := m.sender(key).Send(m.t.Context(), calls...)
	return err
}

func (m *Market) sender(key *ecdsa.PrivateKey) *chain.Sender {
	id, err := m.Client.ChainID(m.t.Context())
	require.NoError(m.t, err)
	sender, err := chain.NewSender(m.Client, key, id.Uint64(), chain.SenderConfig{Clock: m.Clock()})
	require.NoError(m.t, err)
	return sender
}

// Sent counts the transactions of a node that have emitted an event of one of the contracts.
func (m *Market) Sent(by *Node, contracts ...common.Address) int {
	logs, err := m.Client.FilterLogs(m.t.Context(), ethereum.FilterQuery{FromBlock: new(big.Int), Addresses: contracts})
	require.NoError(m.t, err)
	sent := map[common.Hash]bool{}
	for _, log := range logs {
		var tx struct{ From common.Address }
		if m.Anvil.Call(&tx, "eth_getTransactionByHash", log.TxHash); tx.From == keys.Address(by.Config.Key) {
			sent[log.TxHash] = true
		}
	}
	return len(sent)
}

// SendMany sends calls without waiting for each, and returns once all are mined.
func (m *Market) SendMany(key *ecdsa.PrivateKey, calls []chain.Call) {
	from := keys.Address(key)
	m.Anvil.Call(nil, "anvil_impersonateAccount", from)
	m.Anvil.Call(nil, "evm_setAutomine", false)
	for part := range slices.Chunk(calls, 64) {
		for _, call := range part {
			m.Anvil.Call(nil, "eth_sendTransaction", map[string]any{"from": from, "to": call.To, "data": hexutil.Bytes(call.Data), "gas": hexutil.Uint64(400_000)})
		}
		m.Anvil.Call(nil, "evm_mine")
	}
	m.Anvil.Call(nil, "evm_setAutomine", true)
}

// SetGasPrice makes gas cost at least so many wei from now on.
func (m *Market) SetGasPrice(wei uint64) {
	m.baseFee = wei
	m.Anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(wei))
	m.Anvil.Call(nil, "evm_mine")
}

// GasSince returns the gas of all transactions after a block.
func (m *Market) GasSince(block uint64) (gas uint64) {
	for number := m.State().Block.Number; number > block; number-- {
		var header struct{ GasUsed hexutil.Uint64 }
		m.Anvil.Call(&header, "eth_getBlockByNumber", hexutil.Uint64(number), false)
		gas += uint64(header.GasUsed)
	}
	return gas
}
