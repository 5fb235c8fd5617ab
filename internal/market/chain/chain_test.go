package chain

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"encoding/json"
	"fmt"
	"log/slog"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
)

var payee = common.Address{0xaa}

type fixture struct {
	Deployment
	t       *testing.T
	anvil   *rig.Chain
	proxy   *rig.Proxy
	client  *Client
	key     *ecdsa.PrivateKey
	from    common.Address
	journal *journal.Journal
	log     bytes.Buffer
}

func newFixture(t *testing.T) *fixture {
	t.Parallel()
	f := &fixture{t: t, anvil: rig.Anvil(t)}
	f.proxy = rig.NewProxy(t, f.anvil.URL)
	f.key, _ = crypto.GenerateKey()
	f.from = crypto.PubkeyToAddress(f.key.PublicKey)
	var err error
	f.client, err = Dial(f.proxy.URL)
	require.NoError(t, err)
	f.journal, err = journal.Open(t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { f.journal.Close() })
	require.NoError(t, f.client.FundFromNode(t.Context(), f.from, money.New(1e19).Big()))
	f.Deployment, err = Deploy(t.Context(), f.sender(money.Amount{}), Charter{Schedule: protocol.Schedule{SlotSeconds: 5, WindowSeconds: 60}})
	require.NoError(t, err)
	return f
}

// sender is the fixture's sender after a restart.
func (f *fixture) sender(maxFee money.Amount) *Sender {
	s, err := NewSender(f.client, f.key, 31337, SenderConfig{MaxFee: maxFee, StuckAfter: 200 * time.Millisecond, Journal: f.journal, Log: slog.New(slog.NewTextHandler(&f.log, nil))})
	require.NoError(f.t, err)
	return s
}

func (f *fixture) follower(confirmations uint64) *Follower {
	follower, err := NewFollower(f.client, f.Deployment, FollowerConfig{Confirmations: confirmations, Journal: f.journal})
	require.NoError(f.t, err)
	return follower
}

func (f *fixture) deposit(s *Sender, amount uint64) error {
	_, err := s.Send(f.t.Context(), f.Calls().Deposit(payee, money.New(amount)))
	return err
}

func (f *fixture) requireBalance(want uint64) {
	f.t.Helper()
	balance, err := f.Balance(f.t.Context(), f.client, payee, nil)
	require.NoError(f.t, err)
	require.Equal(f.t, money.New(want), balance)
}

func (f *fixture) resume(s *Sender) {
	_, err := s.Batch(f.t.Context(), f.Contracts.Batcher, nil)
	require.NoError(f.t, err)
}

func balanceIn(state *ledger.State) string { return state.Accounts[payee].Balance.String() }

func TestTransactionIsStoredBeforeItIsSentAndSentOnce(t *testing.T) {
	f := newFixture(t)
	f.proxy.Set(rig.OnRPC("eth_sendRawTransaction", func([]json.RawMessage) string { return `"error":{"code":-32000,"message":"down"}` }))
	require.ErrorIs(t, f.deposit(f.sender(money.Amount{}), 5), ErrPending)
	f.requireBalance(0)

	f.proxy.Restore()
	f.resume(f.sender(money.Amount{}))
	f.resume(f.sender(money.Amount{}))
	f.requireBalance(5)
}

func TestForgottenAndUndoneTransactionsAreSentAgain(t *testing.T) {
	f := newFixture(t)
	s := f.sender(money.Amount{})
	var snapshot string
	f.anvil.Call(&snapshot, "evm_snapshot")

	var sends atomic.Int32
	f.proxy.Set(rig.OnRPC("eth_sendRawTransaction", func([]json.RawMessage) string {
		if sends.Add(1) == 1 {
			return fmt.Sprintf(`"result":%q`, common.Hash{})
		}
		return ""
	}))
	require.NoError(t, f.deposit(s, 5))
	require.NoError(t, f.deposit(s, 6))
	f.requireBalance(11)

	f.anvil.Call(nil, "evm_revert", snapshot)
	f.requireBalance(0)
	f.resume(s)
	f.requireBalance(11)
}

func TestFeeOfAStuckTransactionRisesToTheCapAndNoFurther(t *testing.T) {
	f := newFixture(t)
	limit := money.New(6e9)
	f.anvil.Call(nil, "evm_setAutomine", false)
	sent := make(chan error, 1)
	go func() { sent <- f.deposit(f.sender(limit), 5) }()

	var caps []uint64
	rig.Eventually(t, func() error {
		var pool struct {
			Pending map[string]map[string]struct{ MaxFeePerGas hexutil.Uint64 }
		}
		f.anvil.Call(&pool, "txpool_content")
		for _, byNonce := range pool.Pending {
			require.Len(t, byNonce, 1)
			for _, tx := range byNonce {
				caps = append(caps, uint64(tx.MaxFeePerGas))
			}
		}
		return rig.Unless(len(caps) > 10 && caps[len(caps)-10] > 5.4e9, "fee caps %v", caps)
	})
	require.Less(t, caps[0], uint64(5e9))
	require.LessOrEqual(t, caps[len(caps)-1], uint64(6e9))
	f.anvil.Call(nil, "evm_mine")
	require.NoError(t, <-sent)
	f.requireBalance(5)

	f.anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(7e9))
	f.anvil.Call(nil, "evm_mine")
	require.ErrorIs(t, f.deposit(f.sender(limit), 1), ErrFeeCap)
}

func TestBatchSplitsByGasPutsDeadlinesFirstAndSkipsBadCalls(t *testing.T) {
	f := newFixture(t)
	s, follower := f.sender(money.Amount{}), f.follower(0)
	_, err := s.Send(t.Context(), f.Calls().Enroll(f.from, ledger.Edge, ledger.Profile{Operator: f.from}))
	require.NoError(t, err)
	f.anvil.Call(nil, "evm_setBlockGasLimit", hexutil.Uint64(400_000))
	f.anvil.Call(nil, "evm_mine")

	const reports = 12
	now, batches := f.At(time.Now()), 0
	for recorded := 0; recorded < reports; batches++ {
		calls := []Call{f.Calls().Record(f.from, protocol.Signed[protocol.Report]{Message: protocol.Report{Edge: f.from}})}
		calls[0].Deadline = time.Now()
		// Those with the nearest deadlines come last in the list.
		for age := protocol.Slot(reports); age > protocol.Slot(recorded); age-- {
			report := protocol.Report{Edge: f.from, Slot: now - age}
			c := f.Calls().Record(f.from, protocol.Signed[protocol.Report]{Message: report, Signature: f.SigningDomain().Sign(f.key, report)})
			c.Deadline = time.Now().Add(time.Duration(age) * time.Minute)
			calls = append(calls, c)
		}
		_, err := s.Batch(t.Context(), f.Contracts.Batcher, calls)
		require.NoError(t, err)
		require.NoError(t, follower.Sync(t.Context()))
		state := follower.Snapshot().Head
		require.Greater(t, len(state.Reports), recorded+1)
		recorded = len(state.Reports)
		for _, report := range state.Reports {
			require.LessOrEqual(t, int(now-report.Slot), recorded)
		}
	}
	require.Greater(t, batches, 2)
}

func TestSenderNamesRevertsAndWarnsBeforeItRunsDry(t *testing.T) {
	f := newFixture(t)
	s := f.sender(money.Amount{})
	_, err := s.Send(t.Context(), f.Calls().Withdraw(payee, money.New(9)))
	require.ErrorContains(t, err, fmt.Sprintf("the wallet %s has 0 in the market and needs 9", f.from))

	require.NotContains(t, f.log.String(), "running out")
	f.anvil.Call(nil, "anvil_setBalance", f.from, hexutil.Uint64(1e15))
	require.NoError(t, f.deposit(s, 1))
	require.Contains(t, f.log.String(), "running out of coins")
	f.anvil.Call(nil, "anvil_setBalance", f.from, hexutil.Uint64(1000))
	require.ErrorIs(t, f.deposit(s, 1), ErrNoGas)
}

func TestFollowerUndoesReorganisationsAndResumesFromItsCursor(t *testing.T) {
	f := newFixture(t)
	follower := f.follower(2)
	fork := func(amount uint64, blocks int) {
		s, err := NewSender(f.client, f.key, 31337, SenderConfig{})
		require.NoError(t, err)
		require.NoError(t, f.deposit(s, amount))
		f.anvil.Call(nil, "anvil_mine", blocks)
		require.NoError(t, follower.Sync(t.Context()))
	}
	fork(1, 2)
	var first, second string
	f.anvil.Call(&first, "evm_snapshot")
	f.anvil.Call(&second, "evm_snapshot")
	fork(10, 1)
	require.Equal(t, []string{"11", "1"}, []string{balanceIn(follower.Snapshot().Head), balanceIn(follower.Snapshot().Final)})

	f.anvil.Call(nil, "evm_revert", second)
	fork(200, 3)
	require.Equal(t, []string{"201", "201"}, []string{balanceIn(follower.Snapshot().Head), balanceIn(follower.Snapshot().Final)})

	// This one is deeper than the confirmations.
	f.anvil.Call(nil, "evm_revert", first)
	f.anvil.Call(nil, "anvil_mine", 5)
	fork(3000, 1)
	require.Equal(t, "3001", balanceIn(follower.Snapshot().Head))

	f.proxy.Cut()
	restarted := f.follower(2)
	require.Error(t, restarted.Sync(t.Context()))
	require.Equal(t, follower.Snapshot(), restarted.Snapshot())
}

func TestFollowerSkipsNothingOnACappedOrLaggingNode(t *testing.T) {
	f := newFixture(t)
	s := f.sender(money.Amount{})
	for range 5 {
		require.NoError(t, f.deposit(s, 1))
		f.anvil.Call(nil, "anvil_mine", 7)
	}
	var refusals atomic.Int32
	for name, answer := range map[string]func([]json.RawMessage) string{
		"lagging": func([]json.RawMessage) string { return `"result":[]` },
		"capped": func(params []json.RawMessage) string {
			var query struct{ FromBlock, ToBlock hexutil.Uint64 }
			if json.Unmarshal(params[0], &query) == nil && query.ToBlock-query.FromBlock < 4 {
				return ""
			}
			refusals.Add(1)
			return `"error":{"code":-32005,"message":"range too wide"}`
		},
	} {
		f.proxy.Set(rig.OnRPC("eth_getLogs", answer))
		follower, err := NewFollower(f.client, f.Deployment, FollowerConfig{})
		require.NoError(t, err)
		require.NoError(t, follower.Sync(t.Context()))
		require.Equal(t, "5", balanceIn(follower.Snapshot().Head), name)
	}
	require.Positive(t, refusals.Load())
}

func TestAnotherChainIsNamedAndChangesNothing(t *testing.T) {
	f := newFixture(t)
	follower := f.follower(0)
	require.NoError(t, f.deposit(f.sender(money.Amount{}), 5))
	require.NoError(t, follower.Sync(t.Context()))

	f.anvil.Kill()
	require.Error(t, follower.Sync(t.Context()))
	f.anvil.Start()
	f.anvil.Await()
	require.ErrorContains(t, follower.Sync(t.Context()), "was reset, or the node has not synced")
	f.anvil.Call(nil, "anvil_mine", 30)
	require.ErrorContains(t, follower.Sync(t.Context()), "the chain was reset: its block")
	f.anvil.Call(nil, "anvil_setChainId", 5)
	require.ErrorContains(t, follower.Sync(t.Context()), "chain id 5")
	require.ErrorIs(t, follower.Err(), ErrOtherChain)
	require.Equal(t, "5", balanceIn(f.follower(0).Snapshot().Head))
}

func TestErrorsDoNotQuoteTheEndpointsKey(t *testing.T) {
	client, err := Dial(fmt.Sprintf("http://user:secret@127.0.0.1:%d/v3/secret?key=secret", rig.Port()))
	require.NoError(t, err)
	_, err = client.ChainID(context.Background())
	require.ErrorContains(t, err, "refused")
	require.NotContains(t, err.Error(), "secret")
}

func TestContendedBatchSurvivesCostingMoreThanItsEstimate(t *testing.T) {
	f := newFixture(t)
	// The target counts down from the number in its first slot, which another party sets meanwhile.
	target := common.Address{0xcc}
	f.anvil.Call(nil, "anvil_setCode", target, "0x5f545b8015600f57600190036002565b00")
	f.proxy.Set(rig.OnRPC("eth_sendRawTransaction", func([]json.RawMessage) string {
		f.anvil.Call(nil, "anvil_setStorageAt", target, "0x0", common.Hash{30: 0x08})
		return ""
	}))
	for _, contended := range []bool{false, true} {
		f.anvil.Call(nil, "anvil_setStorageAt", target, "0x0", common.Hash{})
		receipt, err := f.sender(money.Amount{}).Batch(t.Context(), f.Contracts.Batcher, []Call{{Name: "count", To: &target, Contended: contended}})
		if contended {
			require.NoError(t, err)
			require.Empty(t, receipt.Logs, "the call was skipped")
		} else {
			require.ErrorContains(t, err, "reverted")
		}
	}
}
