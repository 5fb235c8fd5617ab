package admin_test

import (
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge/internal/admin"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestStatusSaysWhyAndDrainingEndsInResigning(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.Prefetching)
	dear := provider.Publish(rig.Files{"b": []byte("beta")}, map[string]any{"deposit": testmarket.Coin})
	order := provider.Publish(rig.Files{"a": rig.Noise(1, 100_000)}, nil)
	provider.AwaitEdges(order.ID, 1, order.Size)

	var status admin.Status
	node.Call(http.MethodGet, "/v1/status", nil, &status)
	require.Len(t, status.Orders, 2)
	for _, o := range status.Orders {
		require.Equal(t, o.ID == dear.ID, strings.Contains(o.Declined, "--max-deposit"), o.Declined)
	}
	require.NotEmpty(t, status.Obligations)
	require.Equal(t, status.Unsettled.Float(), node.Metric("edge_unsettled"))
	var decision admin.Decision
	node.Call(http.MethodGet, "/v1/items/"+order.CID+"/a", nil, &decision)
	require.True(t, decision.Held)
	require.NotEmpty(t, decision.Why)

	m.Drain(node)
	m.Await("resignation", func() bool { return m.State().Edges[node.Wallet].Resigned })
	node.Call(http.MethodDelete, "/v1/drain", nil, nil)
	m.Await("enrolment", func() bool { return !m.State().Edges[node.Wallet].Resigned })
}
