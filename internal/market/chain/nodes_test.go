package chain

import (
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
)

const dayOfBlocks = 24 * 3600 / 2

// behind makes the fixture's client reach the chain through a profile, and then the fixture's proxy.
func (f *fixture) behind(p rig.Profile) *rig.Node {
	node := f.anvil.Behind(f.t, p, time.Now)
	f.proxy = rig.NewProxy(f.t, node.URL)
	var err error
	f.client, err = DialWithHeaders(f.proxy.URL, p.Headers())
	require.NoError(f.t, err)
	return node
}

func (f *fixture) requireSynced(follower *Follower, balance string) {
	f.t.Helper()
	require.NoError(f.t, follower.Sync(f.t.Context()))
	require.Equal(f.t, balance, balanceIn(follower.Snapshot().Head))
}

func TestADayOfBusyBlocksIsReadByTheRange(t *testing.T) {
	for _, profile := range []rig.Profile{{Name: "busy", Busy: true}, rig.PublicOP, rig.Hosted, rig.OldBesu} {
		t.Run(profile.Name, func(t *testing.T) {
			f := newFixture(t)
			s := f.sender(money.Amount{})
			node, follower := f.behind(profile), f.follower(12)
			f.requireSynced(follower, "0")
			for range 24 {
				require.NoError(t, f.deposit(s, 1))
				node.Pass(dayOfBlocks / 24)
			}
			before, limited := node.Calls.Load(), node.Limited.Load()
			f.requireSynced(follower, "24")
			require.Equal(t, "24", balanceIn(follower.Snapshot().Final))
			t.Logf("%d requests, of which %d met the rate limit", node.Calls.Load()-before, node.Limited.Load()-limited)
			require.LessOrEqual(t, node.Calls.Load()-before, int64(200))
			require.Equal(t, profile.UnitsPerSecond > 0, node.Limited.Load() > 0)
		})
	}
}

func TestAnIdleFollowerAndSenderKeepWithinADailyBudget(t *testing.T) {
	f := newFixture(t)
	f.SlotSeconds = 3600
	other, now := f.sender(money.Amount{}), new(rig.Time)
	node := f.behind(rig.PublicOP)
	follower, err := NewFollower(f.client, f.Deployment, FollowerConfig{Confirmations: 12, Clock: now.Clock()})
	require.NoError(t, err)
	own, err := NewSender(f.client, f.key, f.ChainID, SenderConfig{Clock: now.Clock()})
	require.NoError(t, err)
	require.NoError(t, f.deposit(own, 1))

	before, deposits, sentAt, longest := node.Calls.Load(), 1, 0, 0
	for tick := 1; tick <= dayOfBlocks; tick++ {
		if tick%1801 == 0 { // somebody else is at work
			require.NoError(t, f.deposit(other, 1))
			deposits, sentAt = deposits+1, tick
		}
		if now.Skip(2 * time.Second); tick%5 == 0 {
			node.Pass(5)
		}
		require.NoError(t, follower.Poll(t.Context()))
		f.resume(own)
		if sentAt > 0 && balanceIn(follower.Snapshot().Head) == fmt.Sprint(deposits) {
			longest, sentAt = max(longest, tick-sentAt), 0
		}
	}
	snapshot := follower.Snapshot()
	t.Logf("%d requests; an event took at most %d s to be seen", node.Calls.Load()-before, 2*longest)
	require.LessOrEqual(t, node.Calls.Load()-before, int64(9500), "a service reads its coins as well")
	require.Equal(t, fmt.Sprint(deposits), balanceIn(snapshot.Final))
	require.Less(t, snapshot.Head.Block.Number-snapshot.Final.Block.Number, uint64(700))
	require.LessOrEqual(t, 2*longest, 60)
}

func TestCatchingUpGoesOnWhereItFailed(t *testing.T) {
	f := newFixture(t)
	require.NoError(t, f.deposit(f.sender(money.Amount{}), 5))
	node := f.behind(rig.Profile{MaxLogRange: 100, RangeTooBig: rig.Refusal{Code: -32005, Message: "too wide"}})
	node.Pass(3000)
	var queries atomic.Int32
	f.proxy.Set(rig.OnRPC("eth_getLogs", func([]json.RawMessage) string {
		if queries.Add(1)%10 == 0 {
			panic(http.ErrAbortHandler)
		}
		return ""
	}))
	follower, failures := f.follower(0), 0
	for ; follower.Sync(t.Context()) != nil; failures++ {
		require.Less(t, failures, 10)
	}
	require.Positive(t, failures)
	require.Equal(t, "5", balanceIn(follower.Snapshot().Head))
}

func TestWhatALaggingNodeLeavesOutOfBusyBlocksIsFound(t *testing.T) {
	f := newFixture(t)
	f.SlotSeconds = 3600
	s, now := f.sender(money.Amount{}), new(rig.Time)
	node := f.behind(rig.Profile{Busy: true})
	follower, err := NewFollower(f.client, f.Deployment, FollowerConfig{Clock: now.Clock()})
	require.NoError(t, err)
	f.requireSynced(follower, "0")
	empty := rig.OnRPC("eth_getLogs", func([]json.RawMessage) string { return `"result":[]` })

	// An enrolment moves no money. The next poll that reaches a good backend has it.
	f.proxy.Set(empty)
	_, err = s.Send(t.Context(), f.Calls().Enroll(f.from, ledger.Edge, ledger.Profile{Operator: f.from}))
	require.NoError(t, err)
	for range 3 {
		node.Pass(20)
		f.requireSynced(follower, "0")
	}
	require.Empty(t, follower.Snapshot().Head.Edges)
	f.proxy.Restore()
	f.requireSynced(follower, "0")
	require.Len(t, follower.Snapshot().Final.Edges, 1)

	// If every answer is empty, a party still sees its own transaction at once, and others' money at the next review.
	f.proxy.Set(empty)
	require.NoError(t, f.deposit(s, 5))
	block, err := f.client.BlockNumber(t.Context())
	require.NoError(t, err)
	node.Pass(3)
	require.NoError(t, follower.SyncTo(t.Context(), block))
	require.Equal(t, "5", balanceIn(follower.Snapshot().Head))
	require.NoError(t, f.deposit(s, 10))
	node.Pass(20)
	f.requireSynced(follower, "5")
	now.Skip(longestReview)
	f.requireSynced(follower, "15")
}

func TestAnEmptyAnswerTakesBackNoEventWhoseBlockStands(t *testing.T) {
	f := newFixture(t)
	f.SlotSeconds = 3600 // so that no review finds the deposit again
	follower := f.follower(12)
	require.NoError(t, f.deposit(f.sender(money.Amount{}), 5))
	f.requireSynced(follower, "5")
	f.proxy.Set(rig.OnRPC("eth_getLogs", func([]json.RawMessage) string { return `"result":[]` }))
	f.anvil.Call(nil, "anvil_mine", 1)
	f.requireSynced(follower, "5")
}

func TestAPrunedNodeServesAPartyThatHasSynced(t *testing.T) {
	for _, profile := range []rig.Profile{rig.PrunedGeth, rig.Nethermind} {
		t.Run(profile.Name, func(t *testing.T) {
			f := newFixture(t)
			s := f.sender(money.Amount{})
			node, now := f.behind(profile), new(rig.Time)
			follower, err := NewFollower(f.client, f.Deployment, FollowerConfig{Confirmations: 2, Journal: f.journal, Clock: now.Clock()})
			require.NoError(t, err)
			for deposits := 1; deposits <= 4; deposits++ {
				require.NoError(t, f.deposit(s, 1))
				node.Pass(50)
				now.Skip(longestReview)
				f.requireSynced(follower, fmt.Sprint(deposits))
			}
			require.NoError(t, f.Check(t.Context(), f.client))
			restarted := f.follower(2)
			f.requireSynced(restarted, "4")
			events, err := restarted.Events(t.Context(), f.Block, restarted.Snapshot().Final.Block.Number)
			require.NoError(t, err)
			require.NotEmpty(t, events, "those that the node still has")

			newcomer, err := NewFollower(f.client, f.Deployment, FollowerConfig{})
			require.NoError(t, err)
			err = newcomer.Sync(t.Context())
			require.ErrorIs(t, err, ErrPruned)
			require.ErrorContains(t, err, "--checkpoint")

			elsewhere := f.Deployment
			elsewhere.Contracts.Vault = payee
			require.ErrorIs(t, elsewhere.Check(t.Context(), f.client), ErrOtherChain)
		})
	}
}

func TestAReaderThatKeepsUpGetsEventsWithoutARequest(t *testing.T) {
	f := newFixture(t)
	follower := f.follower(0)
	require.NoError(t, f.deposit(f.sender(money.Amount{}), 5))
	f.requireSynced(follower, "5")
	f.proxy.Cut()
	events, err := follower.Events(t.Context(), f.Block, follower.Snapshot().Final.Block.Number)
	require.NoError(t, err)
	require.Len(t, events, 1)
}

func TestEndpointsFailOverAndEachKeepsItsKey(t *testing.T) {
	f := newFixture(t)
	hosted := rig.Profile{Header: "X-Api-Key", Key: "second-secret"}
	first, wrong, second := rig.NewProxy(t, f.anvil.URL), rig.Anvil(t, "--chain-id", "5"), f.anvil.Behind(t, hosted, time.Now)
	var leaked atomic.Bool
	first.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		leaked.CompareAndSwap(false, r.Header.Get(hosted.Header) != "")
		next.ServeHTTP(w, r)
	})
	var err error
	f.client, err = DialWithHeaders(first.URL+"?a=1,2, "+wrong.URL+","+second.URL, "none,,"+hosted.Headers())
	require.NoError(t, err)
	s, follower := f.sender(money.Amount{}), f.follower(0)
	require.NoError(t, f.deposit(s, 5))
	f.requireSynced(follower, "5")
	require.Zero(t, second.Calls.Load())
	require.False(t, leaked.Load())

	first.Cut()
	require.NoError(t, f.deposit(s, 6))
	f.requireSynced(follower, "11")
}

func TestANodeThatStandsStillIsLeft(t *testing.T) {
	f := newFixture(t)
	var head json.RawMessage
	f.anvil.Call(&head, "eth_getBlockByNumber", "latest", false)
	stalled, now, s := rig.NewProxy(t, f.anvil.URL), new(rig.Time), f.sender(money.Amount{})
	client, err := Dial(stalled.URL + "," + f.anvil.URL)
	require.NoError(t, err)
	follower, err := NewFollower(client, f.Deployment, FollowerConfig{Clock: now.Clock()})
	require.NoError(t, err)
	f.requireSynced(follower, "0")
	stalled.Set(rig.OnRPC("eth_getBlockByNumber", func(params []json.RawMessage) string {
		if string(params[0]) != `"latest"` {
			return ""
		}
		return `"result":` + string(head)
	}))
	require.NoError(t, f.deposit(s, 5))
	f.requireSynced(follower, "0")
	now.Skip(2 * stallPatience)
	require.NoError(t, follower.Sync(t.Context()))
	f.requireSynced(follower, "5")
}

func TestNoErrorHasAKeyThatTheNodeQuotes(t *testing.T) {
	node := rig.Anvil(t).Behind(t, rig.Hosted, time.Now)
	page := rig.NewProxy(t, node.URL)
	page.Set(func(w http.ResponseWriter, r *http.Request, _ http.Handler) {
		_, _ = io.Copy(io.Discard, r.Body)
		http.Error(w, "Cannot POST "+r.URL.String(), http.StatusNotFound)
	})
	for url, want := range map[string]string{node.URL: "refuses the API key", page.URL: "HTTP 404"} {
		client, err := DialWithHeaders(url+"/v2/secret-one?key=secret%2Btwo", "X-Api-Key: secret-three")
		require.NoError(t, err)
		_, err = client.ChainID(t.Context())
		require.ErrorContains(t, err, want)
		require.NotContains(t, err.Error(), "secret")
	}
	for _, bad := range [][2]string{{"ws://host/secret", ""}, {node.URL, "secret"}, {node.URL, "A: secret, B: secret"}, {node.URL + ",wss://host/secret", ""}} {
		_, err := DialWithHeaders(bad[0], bad[1])
		require.Error(t, err)
		require.NotContains(t, err.Error(), "secret")
	}
}
