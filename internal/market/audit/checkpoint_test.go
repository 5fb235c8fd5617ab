package audit_test

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

func TestACheckpointLetsANewcomerOntoAPrunedNodeUnlessItLies(t *testing.T) {
	ctx, anvil := t.Context(), rig.Anvil(t)
	client, provider, sender, market := deploy(t, anvil.URL)
	agent, newcomer := common.Address{1}, common.Address{2}
	send := func(calls ...chain.Call) {
		_, err := sender.Send(ctx, calls...)
		require.NoError(t, err)
	}
	terms := protocol.Terms{Root: common.Hash{1}, Size: 1, LastSlot: market.At(time.Now()) + 9, MaxEdges: 2, PricePerGB: money.New(3)}
	build, order := market.Calls(), protocol.OrderID(provider, common.Hash{}, "manifest", terms)
	send(build.Deposit(provider, money.New(1000)), build.Deposit(newcomer, money.New(7)), build.Authorize(agent, money.New(500)),
		build.Enroll(provider, ledger.Provider, ledger.Profile{Operator: provider}))
	send(build.OpenOrder(provider, common.Hash{}, "manifest", terms, money.New(100), money.New(100)))

	node := anvil.Behind(t, rig.PrunedGeth, time.Now)
	node.Pass(200)
	send(build.Deposit(provider, money.New(1)))
	follower, err := chain.NewFollower(client, market, chain.FollowerConfig{})
	require.NoError(t, err)
	require.NoError(t, follower.Sync(ctx))
	made, err := follower.Checkpoint()
	require.NoError(t, err)
	made.State = made.State.With(func(s *ledger.State) { s.Block.Number += 200 }) // as the node numbers it
	file, err := json.Marshal(made)
	require.NoError(t, err)
	send(build.Deposit(provider, money.New(10)))

	pruned, err := chain.Dial(node.URL)
	require.NoError(t, err)
	_, err = audit.Run(ctx, pruned, market)
	require.ErrorIs(t, err, chain.ErrPruned)
	admit := func(alter func(*ledger.State)) (chain.Checkpoint, int, error) {
		checkpoint, err := market.DecodeCheckpoint(file)
		require.NoError(t, err)
		alter(checkpoint.State)
		return audit.Admit(ctx, pruned, checkpoint, newcomer, newcomer)
	}
	checkpoint, dropped, err := admit(func(s *ledger.State) { s.Agents[common.Hash{9}] = ledger.Agent{Cap: money.New(1)} })
	require.NoError(t, err)
	require.Equal(t, 1, dropped)
	require.Len(t, checkpoint.State.Agents, 1)
	report, err := audit.RunFrom(ctx, pruned, checkpoint)
	require.NoError(t, err)
	require.Equal(t, money.New(818), report.Free)

	_, _, err = admit(func(s *ledger.State) { s.Unswept[order] = provider; delete(s.Orders, order) })
	require.NoError(t, err, "an order that was pruned with its budgets")

	editOrder := func(change func(*ledger.Order)) func(*ledger.State) {
		return func(s *ledger.State) { o := s.Orders[order]; change(&o); s.Orders[order] = o }
	}
	forged := ledger.Agent{Wallet: provider, Key: common.Address{3}, Cap: money.New(500)}
	for want, lie := range map[string]func(*ledger.State){
		"balance of " + provider.Hex(): func(s *ledger.State) { s.Accounts[provider] = ledger.Account{Balance: money.New(9999)} },
		"balance of " + newcomer.Hex(): func(s *ledger.State) { delete(s.Accounts, newcomer) },
		"locked":                       func(s *ledger.State) { delete(s.Orders, order) },
		"budgets of order":             editOrder(func(o *ledger.Order) { o.Budgets[0] = money.New(1) }),
		"a fee of order":               editOrder(func(o *ledger.Order) { o.PricePerGB = money.New(300) }),
		"enrolled":                     func(s *ledger.State) { s.Edges[agent] = ledger.Party{} },
		"agent " + forged.Key.Hex():    func(s *ledger.State) { s.Agents[forged.ID()] = forged },
		"pruned":                       func(s *ledger.State) { s.Block.Hash = common.Hash{1} },
	} {
		_, _, err := admit(lie)
		require.ErrorContains(t, err, want)
	}

	made.Version++
	file, err = json.Marshal(made)
	require.NoError(t, err)
	_, err = market.DecodeCheckpoint(file)
	require.ErrorContains(t, err, "use a newer edgepact")
}
