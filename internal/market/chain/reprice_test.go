package chain

import (
	"context"
	"encoding/json"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

// onTransaction answers eth_sendRawTransaction as rig.OnRPC does.
func onTransaction(answer func(*types.Transaction) string) rig.Rule {
	return rig.OnRPC("eth_sendRawTransaction", func(params []json.RawMessage) string {
		var raw hexutil.Bytes
		var tx types.Transaction
		if json.Unmarshal(params[0], &raw) != nil || tx.UnmarshalBinary(raw) != nil {
			return ""
		}
		return answer(&tx)
	})
}

const unheardOf = `"error":{"code":-39999,"message":"computer says no"}`

func TestAPendingTransactionOutlivesARestartWhateverTheNodeCallsIt(t *testing.T) {
	for _, profile := range []rig.Profile{rig.OldBesu, rig.Nethermind, rig.PublicOP} {
		t.Run(profile.Name, func(t *testing.T) {
			f := newFixture(t)
			f.behind(profile)
			f.anvil.Call(nil, "evm_setAutomine", false)
			ctx, stop := context.WithCancel(t.Context())
			var sends atomic.Int32
			f.proxy.Set(onTransaction(func(*types.Transaction) string {
				switch sends.Add(1) {
				case 2:
					stop()
				case 6: // the node then says that the nonce is too low
					f.anvil.Call(nil, "evm_mine")
				}
				return ""
			}))
			_, err := f.sender(money.Amount{}).Send(ctx, f.Calls().Deposit(payee, money.New(5)))
			require.ErrorIs(t, err, ErrPending)

			s := f.sender(money.Amount{})
			f.resume(s)
			f.anvil.Call(nil, "evm_setAutomine", true)
			require.NoError(t, f.deposit(s, 6))
			f.requireBalance(11)
			require.NoError(t, s.Err())
		})
	}
}

func TestATransactionIsRepricedUpToWhatTheNodeWants(t *testing.T) {
	f := newFixture(t)
	profile := rig.PrunedGeth
	profile.MinTip = 7e9
	f.behind(profile)
	s := f.sender(money.Amount{})
	receipts, err := s.Send(t.Context(), f.Calls().Deposit(payee, money.New(5)))
	require.NoError(t, err)
	require.Less(t, receipts[0].EffectiveGasPrice.Uint64(), uint64(4*7e9))

	var sends atomic.Int32
	f.proxy.Set(onTransaction(func(tx *types.Transaction) string {
		if tx.GasTipCap().Uint64() < profile.MinTip {
			sends.Add(1)
		}
		return ""
	}))
	require.NoError(t, f.deposit(s, 6))
	require.Zero(t, sends.Load(), "the sender remembers the tip")
	f.requireBalance(11)
}

func TestATransactionIsRepricedDownToTheNodesCap(t *testing.T) {
	f := newFixture(t)
	f.anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", hexutil.Uint64(100e9))
	f.anvil.Call(nil, "evm_mine")
	gas, err := f.client.estimate(t.Context(), f.from, f.Calls().Deposit(payee, money.New(5)))
	require.NoError(t, err)
	profile := rig.PrunedGeth
	profile.MinTip, profile.MaxTxFee = 0, gas*140e9
	f.behind(profile)
	require.NoError(t, f.deposit(f.sender(money.Amount{}), 5))
	f.requireBalance(5)
}

func TestACallThatTheNodeNeverTakesOrMinesIsReplacedAndFreesTheKey(t *testing.T) {
	for name, answer := range map[string]string{"refused": unheardOf, "swallowed": fmt.Sprintf(`"result":%q`, common.Hash{})} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.proxy.Set(onTransaction(func(tx *types.Transaction) string {
				if tx.Value().Uint64() != 5 {
					return ""
				}
				f.anvil.Call(nil, "evm_mine")
				return answer
			}))
			s, call := f.sender(money.Amount{}), f.Calls().Deposit(payee, money.New(5))
			call.Intent = &Intent{Key: common.Hash{1}}
			_, err := s.Send(t.Context(), call)
			require.ErrorIs(t, err, errCancelled)
			intent, _, err := s.Intent(t.Context(), call.Intent.Key)
			require.NoError(t, err)
			require.True(t, intent.Block == 0 && !intent.MinedAt.IsZero(), "it is known to have failed")
			require.NoError(t, f.deposit(s, 6))
			f.requireBalance(6)
		})
	}
}

func TestABlockedKeySaysSoAcrossARestartUntilItIsFree(t *testing.T) {
	f := newFixture(t)
	f.proxy.Set(onTransaction(func(*types.Transaction) string { return unheardOf }))
	s := f.sender(money.Amount{})
	require.ErrorIs(t, f.deposit(s, 5), ErrBlocked)
	require.ErrorContains(t, s.Err(), "computer says no")
	s = f.sender(money.Amount{})
	rig.Eventually(t, func() error { return rig.Unless(s.Err() != nil, "no trouble") })
	require.ErrorContains(t, s.Err(), "computer says no")

	f.proxy.Restore()
	f.resume(s)
	require.NoError(t, s.Err())
	f.requireBalance(5)

	f.anvil.Call(nil, "anvil_setBalance", f.from, hexutil.Uint64(1000))
	s.StuckAfter = time.Minute
	require.ErrorIs(t, f.deposit(s, 1), ErrNoGas)
	require.ErrorIs(t, s.Err(), ErrNoGas)
}

func TestARevertKeepsItsCauseAndSparesTheBatchOnEveryNode(t *testing.T) {
	mute := rig.Profile{Name: "mute", Revert: func(string, string) rig.Refusal { return rig.Refusal{Code: -32603, Message: "Internal error"} }}
	for _, profile := range []rig.Profile{rig.OldBesu, rig.Nethermind, mute} {
		t.Run(profile.Name, func(t *testing.T) {
			f := newFixture(t)
			f.behind(profile)
			s := f.sender(money.Amount{})
			_, err := s.Send(t.Context(), f.Calls().Withdraw(payee, money.New(9)))
			require.Equal(t, profile.Name != mute.Name, strings.Contains(err.Error(), "has 0 in the market and needs 9"), err)

			_, err = s.Send(t.Context(), f.Calls().Enroll(f.from, ledger.Edge, ledger.Profile{Operator: f.from}))
			require.NoError(t, err)
			report := protocol.Report{Edge: f.from, Slot: f.At(time.Now()) - 1}
			receipt, err := s.Batch(t.Context(), f.Contracts.Batcher, []Call{f.Calls().Record(f.from, protocol.Signed[protocol.Report]{Message: report}),
				f.Calls().Record(f.from, protocol.Signed[protocol.Report]{Message: report, Signature: f.SigningDomain().Sign(f.key, report)})})
			require.NoError(t, err)
			require.Len(t, receipt.Logs, 1)
		})
	}
}

func TestASenderCountsTheDataFeeInWhatItNeeds(t *testing.T) {
	f := newFixture(t)
	f.behind(rig.Profile{DataFee: 4e9})
	f.anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", "0x0")
	f.anvil.Call(nil, "evm_mine")
	f.anvil.Call(nil, "anvil_setBalance", f.from, hexutil.Uint64(1e11))
	require.ErrorIs(t, f.deposit(f.sender(money.New(1000)), 1), ErrNoGas)
}
