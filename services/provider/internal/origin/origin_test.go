package origin_test

import (
	"io"
	"net/http"
	"testing"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func getBlock(t *testing.T, e *scripted.Edge, id cid.Cid) ([]byte, error) {
	response, err := e.API().Do(t.Context(), http.MethodGet, protocol.BlocksRoute+"/"+id.String(), nil, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	return io.ReadAll(response.Body)
}

func TestAPactEntitlesToBlocksAndOpenings(t *testing.T) {
	m := scripted.New(t)
	film := rig.Noise(1, 40_000)
	order, edge, other := m.Publish(rig.Files{"film": film}, nil), m.NewEdge(), m.NewEdge()
	edge.StartIPFS()
	_, err := getBlock(t, edge, order.Item("film").CID)
	require.Equal(t, "not-registered", problem.Code(err))

	task := edge.Commit(protocol.Task, order)
	block, err := getBlock(t, edge, order.Item("film").CID)
	require.NoError(t, err)
	require.Equal(t, film, block)

	delivery, _ := edge.Deliver(order, 1000)
	var opening proof.Opening
	require.NoError(t, edge.Post(protocol.OpeningsRoute, delivery, &opening))
	leaf, err := opening.Verify(order.Root(), delivery.Position())
	require.NoError(t, err)
	require.NoError(t, delivery.CheckAnswer(leaf))
	require.Equal(t, "unknown-pact", problem.Code(other.Post(protocol.OpeningsRoute, delivery, nil)))

	m.SkipTo(m.Deadline(task.Slot))
	_, err = getBlock(t, edge, order.Item("film").CID)
	require.Equal(t, "not-registered", problem.Code(err))
}
