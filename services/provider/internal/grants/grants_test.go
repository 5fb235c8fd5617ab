package grants_test

import (
	"testing"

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
