package origin_test

import (
	"context"
	"io"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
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

func TestAnEdgeGetsOnlyTheContentOfItsOwnOrders(t *testing.T) {
	m := scripted.New(t)
	shared := rig.Noise(3, 1000)
	public := m.Publish(rig.Files{"trailer": rig.Noise(1, 3<<20), "logo": shared}, map[string]any{"access": "public"})
	secret := m.Publish(rig.Files{"film": rig.Noise(2, 3<<20), "logo": shared}, nil)
	edge := m.NewEdge()
	node := edge.StartIPFS()
	edge.Commit(protocol.Task, public)

	for sum, data := range public.Blocks {
		block, err := getBlock(t, edge, dag.RawCID(sum))
		require.NoError(t, err)
		require.Equal(t, data, block)
	}
	for sum := range secret.Blocks {
		// The manifest shows the folders to every edge.
		if public.Blocks[sum] == nil && secret.Directories[sum] == nil {
			_, err := getBlock(t, edge, dag.RawCID(sum))
			require.Equal(t, "not-registered", problem.Code(err))
		}
	}

	_, err := node.Fetch(t.Context(), public.Item("trailer").CID)
	require.NoError(t, err)
	brief, cancel := context.WithTimeout(t.Context(), time.Second)
	defer cancel()
	_, err = node.Fetch(brief, secret.Item("film").CID)
	require.ErrorIs(t, err, context.DeadlineExceeded)
}

func TestAHoldingWithoutACommitmentEntitlesOnlyUntilItsTransferDeadline(t *testing.T) {
	m := scripted.New(t)
	order, edge := m.Publish(rig.Files{"film": rig.Noise(1, 1000)}, nil), m.NewEdge()
	edge.StartIPFS()
	holding, err := edge.Offer(protocol.Holding, order)
	require.NoError(t, err)
	_, err = getBlock(t, edge, order.Item("film").CID)
	require.NoError(t, err)
	m.SkipTo(m.TransferDeadline(holding.Slot))
	_, err = getBlock(t, edge, order.Item("film").CID)
	require.Equal(t, "not-registered", problem.Code(err))
}

func TestAnEdgeThatIsItsOwnTerminalLearnsNoLeafFromAnOpening(t *testing.T) {
	m := scripted.New(t)
	order, edge := m.Publish(rig.Files{"film": rig.Noise(1, 40_000)}, nil), m.NewEdge()
	edge.Commit(protocol.Task, order)
	delivery, terminal := edge.Deliver(order, 1)
	chosen := delivery.Receipt.Message
	chosen.Start = 31_000
	delivery.Receipt = scripted.Sign(m, terminal, chosen)
	require.Equal(t, "bad-receipt", problem.Code(edge.Post(protocol.OpeningsRoute, delivery, nil)))
}

func TestAListOfBlocksIsSentOnlyIfTheEdgeMayHaveThemAll(t *testing.T) {
	m := scripted.New(t)
	own := m.Publish(rig.Files{"a": []byte("one"), "b": []byte("three")}, nil)
	other := m.Publish(rig.Files{"c": []byte("secret")}, nil)
	edge := m.NewEdge()
	edge.Commit(protocol.Task, own)
	a, b := own.Item("a").CID.String(), own.Item("b").CID.String()

	response, err := edge.API().Do(t.Context(), http.MethodPost, protocol.BlocksRoute, nil, strings.NewReader(`{"cids": ["`+b+`", "`+a+`"]}`))
	require.NoError(t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	require.Equal(t, "\x00\x00\x00\x05three\x00\x00\x00\x03one", string(body))

	for code, list := range map[string][]string{
		"not-registered": {a, other.Item("c").CID.String()},
		"malformed-cid":  {a, "b"},
		"too-large":      slices.Repeat([]string{a}, protocol.MostListedBlocks+1),
	} {
		require.Equal(t, code, problem.Code(edge.Post(protocol.BlocksRoute, protocol.BlockList{CIDs: list}, nil)))
	}
}
