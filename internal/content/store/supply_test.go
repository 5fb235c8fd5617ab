package store

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
)

func always() bool { return true }

func TestAnotherProviderMustSendEveryBlockItself(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.fetch("a"))
	// Of each item it has all but the first MiB. That of "like a" is on the disk, and that of "b" is at a peer.
	other := Origin{Provider: common.Address{2}, Guarded: always, Blocks: func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := f.Blocks.Block(ctx, id)
		if len(block) == 1<<20 {
			return []byte("a guess"), nil
		}
		return block, err
	}}
	for _, path := range []string{"a", "like a", "b"} {
		require.ErrorContains(t, f.Fetch(t.Context(), other, f.items(path)), "sent wrong bytes", path)
		require.False(t, f.Holds(f.Item(path), other.Provider))
	}
	f.requireHeld("a")

	other.Blocks = f.Blocks.Block
	require.NoError(t, f.Fetch(t.Context(), other, f.items("a", "b")))
	require.Empty(t, f.Missing(f.items("a", "b"), other.Provider))
}

func TestGuardedProviderSendsNoBlockThatItsItemsHaveAlready(t *testing.T) {
	f := newFixture(t, 4*room)
	var sent atomic.Int64
	guarded := Origin{Provider: origin.Provider, Guarded: always, Blocks: func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := f.Blocks.Block(ctx, id)
		sent.Add(int64(len(block)))
		return block, err
	}}
	require.NoError(t, f.Fetch(t.Context(), guarded, f.items("a")))
	require.InDelta(t, size, sent.Swap(0), 1000)
	require.NoError(t, f.Fetch(t.Context(), guarded, f.items("like a")))
	require.InDelta(t, size-1<<20, sent.Load(), 1000)
	f.requireHeld("a", "like a")
}

func TestBorrowingRefusesALargeFileAtItsRoot(t *testing.T) {
	f := newFixture(t, room)
	_, err := f.Borrow(t.Context(), f.Item("a").CID, size-1)
	require.ErrorIs(t, err, dag.ErrMalformed)
	_, onDisk := f.blockFiles()
	require.Less(t, onDisk, 1000)
}

func TestBorrowingGivesUpOnAPeerThatSendsEachBlockJustInTime(t *testing.T) {
	const leaves, leafSize = 80, 256
	f := newFixture(t, room)
	root, file := new(merkledag.ProtoNode), unixfs.NewFSNode(unixfs.TFile)
	var blocks [][]byte
	for i := range leaves {
		data := rig.Noise(byte(i), leafSize)
		leaf, err := merkledag.NewRawNodeWPrefix(data, merkledag.V1CidPrefix())
		require.NoError(t, errors.Join(err, root.AddNodeLink("", leaf)))
		file.AddBlockSize(leafSize)
		blocks = append(blocks, data)
	}
	data, err := file.GetBytes()
	require.NoError(t, errors.Join(err, root.SetCidBuilder(merkledag.V1CidPrefix())))
	root.SetData(data)
	require.NoError(t, f.peer.Put(t.Context(), append(blocks, root.RawData())))

	f.blockTimeout = 3 * time.Second
	f.delay.Store(int64(100 * time.Millisecond))
	_, err = f.Borrow(t.Context(), root.Cid(), leaves*leafSize)
	require.ErrorContains(t, err, "it comes at less than")

	f.blockTimeout = 20 * time.Second
	f.delay.Store(0)
	got, err := f.Borrow(t.Context(), root.Cid(), leaves*leafSize)
	require.NoError(t, err)
	require.Equal(t, slices.Concat(blocks...), got)
}
