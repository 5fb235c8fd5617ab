package market_test

import (
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/system/keys"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var hourly = chain.Charter{Schedule: protocol.Schedule{SlotSeconds: 3600, WindowSeconds: 86400}, Stake: money.New(1)}

func TestAServiceThatWasAwayWaitsBeforeRollingBack(t *testing.T) {
	now := new(rig.Time)
	view := market.NewView(chain.Deployment{Charter: hourly}, nil, now.Clock())
	recent := view.Slot()
	old := recent - 100
	require.False(t, view.Overdue(old), "an approval may be on its way")
	now.Skip(2*view.Patience() + time.Second)
	require.True(t, view.Overdue(old))

	now.Skip(view.Until(view.Deadline(recent)) - time.Minute)
	require.False(t, view.Overdue(recent))
	now.Skip(2 * time.Minute)
	require.True(t, view.Overdue(recent))
	require.Equal(t, recent+2+48, view.Slot())
}

func TestTheViewKeepsItsStateThroughAnOutage(t *testing.T) {
	anvil := rig.Anvil(t)
	proxy := rig.NewProxy(t, anvil.URL)
	client, err := chain.Dial(proxy.URL)
	require.NoError(t, err)
	defer client.Close()
	key, err := crypto.GenerateKey()
	require.NoError(t, err)
	wallet := keys.Address(key)
	anvil.Call(nil, "anvil_setBalance", wallet, (*hexutil.Big)(money.New(1e19).Big()))
	sender, err := chain.NewSender(client, key, 31337, chain.SenderConfig{})
	require.NoError(t, err)
	deployment, err := chain.Deploy(t.Context(), sender, hourly)
	require.NoError(t, err)
	_, err = sender.Send(t.Context(), deployment.Calls().Deposit(wallet, money.New(7)))
	require.NoError(t, err)

	follower, err := chain.NewFollower(client, deployment, chain.FollowerConfig{})
	require.NoError(t, err)
	view := market.NewView(deployment, follower, new(rig.Time).Clock())
	require.Empty(t, view.Head().Accounts)
	require.NoError(t, follower.Sync(t.Context()))
	require.True(t, view.Online())

	proxy.Cut()
	require.Error(t, follower.Sync(t.Context()))
	require.False(t, view.Online())
	require.Equal(t, money.New(7), view.Head().Accounts[wallet].Balance)
	proxy.Restore()
	require.NoError(t, follower.Sync(t.Context()))
	require.NoError(t, view.Err())
}
