package origin_test

import (
	"crypto/sha256"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func TestBlocksComeFromTheProviderOnceItHasSignedAPact(t *testing.T) {
	m := testmarket.New(t)
	provider, s := m.Provider(), m.NewNode(ledger.Edge).Open()
	data := rig.Noise(1, 200_000)
	id := provider.Publish(rig.Files{"a": data}, nil).ID
	order := m.State().Orders[id]
	client, block := origin.New(s.Peers), dag.RawCID(sha256.Sum256(data))
	assumed := client.Link()
	m.Await("refusal", func() bool {
		_, err := client.Blocks(provider.Wallet)(t.Context(), block)
		return problem.Code(err) == "not-registered"
	})

	offer := protocol.Offer{Kind: protocol.Task, Order: order.ID, Slot: m.Slot(), Edge: s.Signer.Wallet, Root: order.Root, Size: order.Size}
	var pact protocol.Signed[protocol.Pact]
	require.NoError(t, s.Peers.Post(t.Context(), ledger.Provider, provider.Wallet, protocol.OffersRoute, protocol.OfferRequest{Offer: protocol.Sign(s.Signer, offer)}, &pact))
	require.NoError(t, s.Peers.Post(t.Context(), ledger.Provider, provider.Wallet, protocol.CommitmentsRoute, protocol.Sign(s.Signer, pact.Message), nil))
	got, err := client.Blocks(provider.Wallet)(t.Context(), block)
	require.NoError(t, err)
	require.Equal(t, data, got)
	require.NotEqual(t, assumed, client.Link())

	provider.Stop()
	_, err = client.Blocks(provider.Wallet)(t.Context(), block)
	failed := origin.Failed(err)
	require.ErrorIs(t, failed, err)
	require.Equal(t, "the edge does not hold this, and the provider cannot be reached", failed.Error())
}
