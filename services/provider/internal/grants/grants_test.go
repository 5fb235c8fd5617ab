package grants_test

import (
	"net/http"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var files = rig.Files{"film": rig.Noise(1, 40_000)}

func TestAGrantGoesToAnEdgeWithATask(t *testing.T) {
	m := scripted.New(t)
	order, holder, relay := m.Publish(files, nil), m.NewEdge(), m.NewEdge()
	_, err := relay.Offer(protocol.Task, order)
	require.NoError(t, err)
	_, _, err = m.Grant(order, protocol.GrantRequest{})
	require.Equal(t, "no-edge", problem.Code(err), "an offer is not yet a task")

	task := holder.Commit(protocol.Task, order)
	holder.Commit(protocol.Holding, order)
	relay.Commit(protocol.Task, order)
	for range 8 {
		ticket, terminal, err := m.Grant(order, protocol.GrantRequest{MaxBytes: 500})
		require.NoError(t, err)
		require.Equal(t, holder.Wallet, ticket.Edge)
		grant, err := protocol.DecodeHeader[protocol.Grant](ticket.Grant)
		require.NoError(t, err)
		require.NoError(t, m.SigningDomain().CheckGrant(task.Pact, grant))
		require.Equal(t, keys.Address(terminal), grant.Message.Terminal)
		require.EqualValues(t, 500, grant.Message.MaxBytes)
	}
	for _, request := range []protocol.GrantRequest{{Edge: relay.Wallet}, {Avoid: []common.Address{holder.Wallet}}} {
		ticket, _, err := m.Grant(order, request)
		require.NoError(t, err)
		require.Equal(t, relay.Wallet, ticket.Edge)
	}

	m.SkipTo(m.GrantExpiry(task.Slot).Add(-m.Length() / 4))
	_, _, err = m.Grant(order, protocol.GrantRequest{})
	require.Equal(t, "no-edge", problem.Code(err), "a grant would expire too soon to be of use")
}

func TestTerminalsStopGettingAnEdgeThatDoesNotServe(t *testing.T) {
	m := scripted.New(t)
	order, hostile := m.Publish(files, map[string]any{"max_edges": 2}), m.NewEdge()
	// It claims to hold the content, which puts it ahead of an edge that only relays.
	hostile.Commit(protocol.Holding, order)
	hostile.Commit(protocol.Task, order)
	var asked atomic.Int32
	hostile.Mux.HandleFunc("/ipfs/", func(w http.ResponseWriter, _ *http.Request) {
		asked.Add(1)
		w.WriteHeader(http.StatusPartialContent)
		_, _ = w.Write(make([]byte, 40_000))
	})
	honest := m.Edge()
	chosen := func(avoid ...common.Address) common.Address {
		ticket, _, _ := m.Grant(order, protocol.GrantRequest{Avoid: avoid})
		return ticket.Edge
	}
	// A demotion lasts a minute, so a wait for a probe must not hurry the clock.
	awaitProbes := func(outcome string, count int) {
		m.Skip(m.Tick())
		rig.Eventually(t, func() error {
			found := strings.Count(m.Provider.Log(), "an edge "+outcome+" its probe")
			return rig.Unless(found >= count, "%d probes have %s, not %d", found, outcome, count)
		})
	}
	m.Await("the honest edge's task", func() bool {
		ticket, _, _ := m.Grant(order, protocol.GrantRequest{Edge: honest.Wallet})
		return ticket.Edge == honest.Wallet
	})
	require.Equal(t, hostile.Wallet, chosen())
	require.Equal(t, honest.Wallet, chosen(hostile.Wallet))
	awaitProbes("failed", 1)
	require.Equal(t, honest.Wallet, chosen())

	// A terminal's word alone moves nobody away from an edge that serves.
	require.Equal(t, hostile.Wallet, chosen(honest.Wallet))
	awaitProbes("passed", 1)
	require.Equal(t, honest.Wallet, chosen())

	// An edge that keeps failing loses its seat to one that is waiting.
	m.SkipTo(m.Clock().Now().Add(2 * time.Minute))
	for range 20 {
		chosen(hostile.Wallet)
	}
	awaitProbes("failed", 2)
	require.EqualValues(t, 2, asked.Load(), "complaints must not turn into a flood of probes")
	waiting := m.NewEdge()
	_, err := waiting.Offer(protocol.Task, order)
	require.Equal(t, "not-selected", problem.Code(err))
	m.SkipTo(m.Start(m.Slot() + 1))
	_, err = hostile.Offer(protocol.Task, order)
	require.Equal(t, "not-selected", problem.Code(err))
	waiting.Commit(protocol.Task, order)
}
