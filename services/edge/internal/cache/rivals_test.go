package cache_test

import (
	"crypto/sha256"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestRivalsFalseSizesKeepNoContentFromBeingPrefetched(t *testing.T) {
	t.Parallel()
	m, files := testmarket.New(t), rig.Files{"film": rig.Noise(1, 50_000)}
	owner, rival := m.Provider(), m.NewNode(ledger.Provider)
	order := owner.Publish(files, nil)

	lie := files.Import(t, func(_ string, item *catalogue.Item) { item.Size-- })
	manifest := dag.RawCID(sha256.Sum256(lie.Manifest)).String()
	require.NoError(t, rival.Open().IPFS.Put(t.Context(), [][]byte{lie.Manifest}))
	terms := m.State().Orders[order.ID].Terms
	terms.Root, terms.Size = lie.Root(), lie.Size()
	// Any salt will do that puts the rival's order first.
	var salt common.Hash
	for i := 0; protocol.OrderID(rival.Wallet, salt, manifest, terms).Cmp(order.ID) > 0; i++ {
		salt[0], salt[1], salt[2] = byte(i), byte(i>>8), byte(i>>16)
	}
	require.NoError(t, m.Send(rival.WalletKey, m.Calls().OpenOrder(rival.Wallet, salt, manifest, terms, testmarket.Coin, testmarket.Coin)))

	// The owner is away until the edge has the rival's manifest.
	owner.Stop()
	node := m.Edge(testmarket.Prefetching)
	m.Await("the rival's manifest", func() bool {
		for _, o := range node.Status().Orders {
			if o.ID != order.ID && o.CID == order.CID {
				return true
			}
		}
		return false
	})
	owner.Start().AwaitEdges(order.ID, 1, order.Size)
}
