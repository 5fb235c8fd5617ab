package access_test

import (
	"net/http"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestWhoMayRead(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge()
	paid := provider.Publish(rig.Files{"a": []byte("for subscribers")}, nil)
	public := provider.Publish(rig.Files{"a": []byte("for all")}, map[string]any{"access": "public", "slots": 1})
	provider.AwaitEdges(paid.ID, 1, 0)
	provider.AwaitEdges(public.ID, 1, 0)
	var ticket protocol.Ticket
	provider.Call(http.MethodPost, "/v1/grants", protocol.GrantRequest{CID: paid.CID, Terminal: common.Address{1}}, &ticket)
	get := func(content, grant string) testmarket.Response {
		return node.Request(http.MethodGet, "/ipfs/"+content+"/a", protocol.GrantHeader, grant)
	}
	forged, err := protocol.DecodeHeader[protocol.Grant](ticket.Grant)
	require.NoError(t, err)
	forged.Message.MaxBytes++

	require.Equal(t, "for all", string(get(public.CID, "").Body))
	require.Equal(t, "for subscribers", string(get(paid.CID, ticket.Grant).Body))
	require.Equal(t, "grant-required", get(paid.CID, "").Problem)
	require.Equal(t, "bad-grant", get(public.CID, ticket.Grant).Problem)
	require.Equal(t, "bad-grant", get(paid.CID, protocol.EncodeHeader(forged)).Problem)
	require.Equal(t, "malformed-cid", get("nonsense", "").Problem)

	m.SkipTo(m.GrantExpiry(m.Slot() + 1))
	require.Equal(t, "grant-expired", get(paid.CID, ticket.Grant).Problem)
	require.Equal(t, "unknown-content", get(public.CID, "").Problem)
}

func TestLaterCopyOfAPublicOrderDoesNotGetItsMisses(t *testing.T) {
	m := testmarket.New(t)
	files, terms := rig.Files{"a": rig.Noise(1, 50_000)}, map[string]any{"access": "public"}
	owner, rival, node := m.Provider(), m.Provider(), m.Edge(func(c *edge.Config) { c.Capacity = 1000 })
	order := owner.Publish(files, terms)
	owner.AwaitEdges(order.ID, 1, 0)
	// The rival tries until it has an id on either side of the order's.
	for sides, slots := map[int]bool{}, 2; len(sides) < 2 && slots < 10; slots++ {
		terms["slots"] = slots
		copied := rival.Publish(files, terms)
		rival.AwaitEdges(copied.ID, 1, 0)
		sides[copied.ID.Cmp(order.ID)] = true
	}
	rival.Stop()
	require.Equal(t, http.StatusOK, node.Request(http.MethodGet, "/ipfs/"+order.CID+"/a").Status)
}
