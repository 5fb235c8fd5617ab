package funds_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestUnsettledAddsUpAndRefusesPastItsCap(t *testing.T) {
	u, a, b := funds.NewUnsettled(money.New(100), money.SmallestUnit), common.Hash{1}, common.Hash{2}
	payer, other := common.Address{1}, common.Address{2}
	u.Set(payer, a, money.New(70))
	u.Set(payer, b, money.New(20))
	u.Set(payer, a, money.New(60))
	require.Equal(t, money.New(80), u.Total())
	require.NoError(t, u.Check(payer, money.New(20)))
	require.Equal(t, "unsettled-cap", problem.Code(u.Check(payer, money.New(21))))
	require.NoError(t, u.Check(other, money.New(100)), "each payer has its own cap")
	u.Set(payer, a, money.Amount{})
	require.NoError(t, u.Check(payer, money.New(80)))
}

func TestWalletCountsWhatIsSignedAndNotLocked(t *testing.T) {
	m := testmarket.New(t)
	node := m.NewNode(ledger.Edge)
	s := node.Open()
	balance := funds.NewWallet(s.Market, s.Signer.Wallet, s.Signer.Agent)
	balance.Track(func(*ledger.State) money.Amount { return testmarket.Coin.Times(400) })
	require.NoError(t, balance.Check(m.Slot(), testmarket.Coin.Times(600)))
	require.ErrorContains(t, balance.Check(m.Slot(), testmarket.Coin.Times(601)), "cap does not cover")

	require.NoError(t, m.Send(node.WalletKey, m.Calls().Withdraw(node.Wallet, testmarket.Coin.Times(500))))
	m.Await("lower balance", func() bool { return balance.Check(m.Slot(), testmarket.Coin.Times(101)) != nil })
	require.NoError(t, balance.Check(m.Slot(), testmarket.Coin.Times(100)))
}

func TestGasIsPricedOnceASlot(t *testing.T) {
	m := testmarket.New(t)
	s := m.NewNode(ledger.Edge).Open()
	gas := funds.NewGas(s.Market, s.Chain, s.Signer.Agent, nil)
	require.NoError(t, gas.Refresh(t.Context()))
	before := gas.Cost(1000)
	require.False(t, before.IsZero())

	m.SkipTo(m.Start(m.Slot() + 1).Add(-time.Minute))
	m.Anvil.Call(nil, "anvil_setNextBlockBaseFeePerGas", "0x174876e800")
	require.NoError(t, gas.Refresh(t.Context()))
	require.Equal(t, before, gas.Cost(1000))
	m.SkipTo(m.Start(m.Slot() + 1).Add(m.Length() / 2))
	require.NoError(t, gas.Refresh(t.Context()))
	require.True(t, before.Times(10).Less(gas.Cost(1000)))
}
