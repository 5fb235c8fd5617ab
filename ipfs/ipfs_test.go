package ipfs_test

import (
	"context"
	"crypto/sha256"
	"net/netip"
	"testing"
	"time"

	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/ipfs"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var (
	kept, loose     = []byte("kept"), []byte("loose")
	keptID, looseID = dag.RawCID(sha256.Sum256(kept)), dag.RawCID(sha256.Sum256(loose))
	open            = ipfs.Gate{Peer: func(peer.ID) bool { return true }, Block: func(peer.ID, cid.Cid) bool { return true }, Address: netip.Addr.IsLoopback}
)

func embed(t *testing.T, gate ipfs.Gate) (node *ipfs.Client, address string) {
	node, err := ipfs.Embed(t.TempDir(), "/ip4/127.0.0.1/tcp/0", gate)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, node.Close()) })
	_, addresses, err := node.Identity(t.Context())
	require.NoError(t, err)
	return node, addresses[0]
}

func TestOnlyPinnedBlocksOutlastACollection(t *testing.T) {
	embedded, _ := embed(t, open)
	daemon, err := ipfs.Dial(rig.Kubo(t).URL)
	require.NoError(t, err)
	defer daemon.Close()
	for name, node := range map[string]*ipfs.Client{"embedded": embedded, "daemon": daemon} {
		t.Run(name, func(t *testing.T) {
			ctx := t.Context()
			require.Error(t, node.Pin(ctx, keptID), "pinning must not wait for the network")
			require.NoError(t, node.Put(ctx, [][]byte{kept, loose}))
			require.NoError(t, node.Pin(ctx, keptID))
			require.NoError(t, node.Collect(ctx))
			data, err := node.Stored(ctx, keptID)
			require.NoError(t, err)
			require.Equal(t, kept, data)
			_, err = node.Stored(ctx, looseID)
			require.ErrorIs(t, err, ipfs.ErrNotStored)

			// The first of these has no pin, which must not keep the second pinned.
			require.NoError(t, node.Unpin(ctx, looseID, keptID))
			require.NoError(t, node.Collect(ctx))
			_, err = node.Stored(ctx, keptID)
			require.ErrorIs(t, err, ipfs.ErrNotStored)
		})
	}
}

func TestTheGateDecidesWhoConnectsAndWhatTheyGet(t *testing.T) {
	ctx, choosy := t.Context(), open
	choosy.Block = func(_ peer.ID, block cid.Cid) bool { return block == keptID }
	holder, address := embed(t, choosy)
	require.NoError(t, holder.Put(ctx, [][]byte{kept, loose}))
	reader, _ := embed(t, open)
	require.NoError(t, reader.Connect(ctx, address))

	_, err := reader.Find(ctx, keptID)
	require.ErrorIs(t, err, ipfs.ErrNotStored, "an embedded node's Find asks no peer")
	data, err := reader.Fetch(ctx, keptID)
	require.NoError(t, err)
	require.Equal(t, kept, data)
	brief, cancel := context.WithTimeout(ctx, 500*time.Millisecond)
	defer cancel()
	_, err = reader.Fetch(brief, looseID)
	require.ErrorIs(t, err, context.DeadlineExceeded)

	noPeer, noAddress := open, open
	noPeer.Peer, noAddress.Address = func(peer.ID) bool { return false }, func(netip.Addr) bool { return false }
	for _, gate := range []ipfs.Gate{noPeer, noAddress} {
		node, _ := embed(t, gate)
		require.ErrorContains(t, node.Connect(ctx, address), "gater")
	}
}

func TestDialChecksOnlyTheFormOfAnAddress(t *testing.T) {
	_, err := ipfs.Dial("127.0.0.1:5001")
	require.ErrorContains(t, err, "must be like")
	proxy := rig.NewProxy(t, "http://127.0.0.1:0")
	proxy.Cut()
	node, err := ipfs.Dial(proxy.URL)
	require.NoError(t, err)
	defer node.Close()
	_, err = node.Stored(t.Context(), keptID)
	require.Error(t, err)
	require.NotErrorIs(t, err, ipfs.ErrNotStored, "an outage is not a lost block")
}
