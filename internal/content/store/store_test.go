package store

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/netip"
	"os"
	"path/filepath"
	"slices"
	"sync/atomic"
	"syscall"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/ipfs"
)

// An item of size takes less than room on disk.
const size, room = 1_500_000, 1_520_000

var (
	files  = rig.Files{"a": rig.Noise(1, size), "b": rig.Noise(2, size), "c": rig.Noise(3, size), "like a": append(rig.Noise(1, size-1), 0)}
	origin = Origin{Provider: common.Address{1}, Guarded: func() bool { return false }}
)

type fixture struct {
	*Store
	*rig.Content
	t        *testing.T
	repo     string
	time     rig.Time
	withheld atomic.Bool
	// peer is the provider's node. It waits for delay nanoseconds before it gives a block.
	peer  *ipfs.Client
	delay atomic.Int64
}

func newFixture(t *testing.T, capacity uint64) *fixture { return newFixtureOf(t, files, capacity) }

func newFixtureOf(t *testing.T, files rig.Files, capacity uint64) *fixture {
	t.Parallel()
	f := &fixture{t: t, Content: files.Import(t, nil), repo: t.TempDir()}
	gate := ipfs.Gate{Peer: func(peer.ID) bool { return true }, Address: netip.Addr.IsLoopback, Block: func(peer.ID, cid.Cid) bool {
		time.Sleep(time.Duration(f.delay.Load()))
		return !f.withheld.Load()
	}}
	embed := func(dir string) *ipfs.Client {
		node, err := ipfs.Embed(dir, "/ip4/127.0.0.1/tcp/0", gate)
		require.NoError(t, err)
		t.Cleanup(func() { require.NoError(t, node.Close()) })
		return node
	}
	f.peer = embed(t.TempDir())
	own := embed(f.repo)
	require.NoError(t, f.peer.Put(t.Context(), slices.Collect(maps.Values(f.Blocks))))
	_, addresses, err := f.peer.Identity(t.Context())
	require.NoError(t, err)
	require.NoError(t, own.Connect(t.Context(), addresses[0]))

	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { j.Close() })
	f.Store, err = Open(j, own, capacity, 20*time.Second, f.time.Clock())
	require.NoError(t, err)
	return f
}

func (f *fixture) items(paths ...string) (items []catalogue.Item) {
	for _, path := range paths {
		items = append(items, f.Item(path))
	}
	return items
}

func (f *fixture) fetch(paths ...string) error {
	return f.Fetch(f.t.Context(), origin, f.items(paths...))
}

func (f *fixture) requireHeld(want ...string) {
	f.t.Helper()
	for path, data := range files {
		require.Equal(f.t, slices.Contains(want, path), f.Holds(f.Item(path), origin.Provider), path)
		if slices.Contains(want, path) {
			var read bytes.Buffer
			require.NoError(f.t, f.Copy(f.t.Context(), &read, f.Item(path), 0, size))
			require.True(f.t, bytes.Equal(data, read.Bytes()))
		}
	}
}

// blockFiles returns the sizes of the node's blocks on disk, by path.
func (f *fixture) blockFiles() (sizes map[string]int, total int) {
	sizes = map[string]int{}
	require.NoError(f.t, filepath.Walk(filepath.Join(f.repo, "blocks"), func(path string, info fs.FileInfo, err error) error {
		if err == nil && filepath.Ext(path) == ".data" {
			sizes[path], total = int(info.Size()), total+int(info.Size())
		}
		return err
	}))
	return sizes, total
}

func TestStoreStaysWithinItsCapacityAndKeepsItsPromises(t *testing.T) {
	f := newFixture(t, 2*room)
	require.NoError(t, f.fetch("a", "b", "c"))
	f.requireHeld("a", "b")

	require.Equal(t, f.items("c"), f.PromiseHeld(f.items("b", "c"), origin.Provider))
	require.Zero(t, f.PromiseHeld(f.items("a"), origin.Provider))
	f.Evict(f.Item("a").CID, f.Item("b").CID)
	require.NoError(t, f.fetch("c"))
	f.requireHeld("a", "c")
	_, onDisk := f.blockFiles()
	require.InDelta(t, 2*size, onDisk, 1000)

	reopened, err := Open(f.journal, f.ipfs, 2*room, time.Second, clock.System)
	require.NoError(t, err)
	require.Equal(t, f.items("b"), reopened.Missing(f.items("a", "b", "c"), origin.Provider))

	f.Release(f.items("a"))
	f.Evict(f.Item("a").CID, f.Item("c").CID)
	require.NoError(t, f.Reclaim(t.Context()))
	_, onDisk = f.blockFiles()
	require.Less(t, onDisk, 1000)
	require.Zero(t, f.Used())
}

func TestFalseAndUnavailableItemsLeaveNothingBehind(t *testing.T) {
	f := newFixture(t, 4*room)
	falseRoot, falseSize := f.Item("a"), f.Item("b")
	falseRoot.Root[0]++
	falseSize.Size--
	require.ErrorIs(t, f.Fetch(t.Context(), origin, []catalogue.Item{falseRoot}), ErrFalseRoot)
	require.ErrorIs(t, f.Fetch(t.Context(), origin, []catalogue.Item{falseSize}), ErrFalseRoot)

	f.withheld.Store(true)
	f.blockTimeout = 300 * time.Millisecond
	require.ErrorContains(t, f.fetch("c"), "did not arrive")
	require.NoError(t, f.Reclaim(t.Context()))
	f.requireHeld()
	require.Zero(t, f.Used())
}

func TestCorruptBlockIsFoundAndFetchedAgain(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.fetch("a", "like a"))
	sizes, _ := f.blockFiles()
	for path, length := range sizes {
		// The two items share their first block, so each pins what the other needs replaced.
		if length == 1<<20 {
			require.NoError(t, os.WriteFile(path, rig.Noise(9, length), 0o600))
		}
	}
	require.ErrorIs(t, f.Copy(t.Context(), &bytes.Buffer{}, f.Item("a"), 0, 1), dag.ErrCorrupt)

	f.Suspect(f.Item("a").CID)
	rig.Eventually(t, func() error {
		_, err := f.Scrub(t.Context())
		return errors.Join(err, f.fetch("a", "like a"), f.Copy(t.Context(), &bytes.Buffer{}, f.Item("a"), 0, 1))
	})
	f.requireHeld("a", "like a")
}

func TestItemMayBeEvictedWhileAnotherProviderSendsIt(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.fetch("a"))
	require.NoError(t, f.Reclaim(t.Context()))
	other := Origin{Provider: common.Address{2}, Blocks: func(ctx context.Context, id cid.Cid) ([]byte, error) {
		f.Evict(f.Item("a").CID)
		block, err := f.Blocks.Block(ctx, id)
		return block, errors.Join(err, f.Reclaim(ctx))
	}}
	require.NoError(t, f.Fetch(t.Context(), other, f.items("a")))
	require.False(t, f.Holds(f.Item("a"), other.Provider))
	require.Zero(t, f.Used())
}

func TestWhatWasRelayedDoesNotTravelAgain(t *testing.T) {
	f := newFixture(t, room)
	f.KeepInMemory(20 * size)
	f.withheld.Store(true)
	require.NoError(t, f.CopyFrom(t.Context(), io.Discard, f.Relaying(origin.Provider, f.Blocks.Block), f.Item("a"), 0, size))

	other := origin
	other.Provider, f.blockTimeout = common.Address{2}, 50*time.Millisecond
	require.ErrorContains(t, f.Fetch(t.Context(), other, f.items("a")), "did not arrive")
	f.blockTimeout = 20 * time.Second
	require.NoError(t, f.fetch("a"))
	f.requireHeld("a")
	_, onDisk := f.blockFiles()
	require.InDelta(t, size, onDisk, 1000)
}

func tinyFiles(count int) rig.Files {
	tiny := rig.Files{}
	for i := range count {
		tiny[fmt.Sprint(i)] = fmt.Appendf(nil, "%010d", i)
	}
	return tiny
}

func TestCapacityBoundsWhatTinyFilesTakeOnDisk(t *testing.T) {
	const capacity = 400_000
	f := newFixtureOf(t, tinyFiles(200), capacity)
	require.NoError(t, f.Fetch(t.Context(), origin, f.Items))
	var onDisk int64
	require.NoError(t, filepath.Walk(filepath.Join(f.repo, "blocks"), func(_ string, info fs.FileInfo, err error) error {
		onDisk += info.Sys().(*syscall.Stat_t).Blocks * 512
		return err
	}))
	require.InDelta(t, capacity, f.Used(), 10_000)
	require.Less(t, onDisk, int64(capacity+30_000), "an empty repository has a few files too")
}

func TestSmallBlocksCountForTheirPages(t *testing.T) {
	item := catalogue.Item{CID: cid.NewCidV1(cid.DagProtobuf, dag.RawCID([32]byte{}).Hash()), Size: 10_000}
	file := &dag.File{Leaves: slices.Repeat([]dag.Leaf{{CID: dag.RawCID([32]byte{}), Size: 10}}, 1000)}
	require.Greater(t, roomOf(item, file), uint64(1000*4096))
}

func TestScrubGoesRoundInADayHoweverFewItsTicks(t *testing.T) {
	f := newFixtureOf(t, tinyFiles(100), 1e6)
	require.NoError(t, f.Fetch(t.Context(), origin, f.Items))
	read := map[catalogue.Item]bool{}
	for range 5 {
		due := f.due()
		require.LessOrEqual(t, len(due), 26)
		for _, item := range due {
			read[item] = true
		}
		f.time.Skip(6 * time.Hour)
	}
	require.Len(t, read, 100)
}

func TestEvictionRemovesOnlyTheBlocksThatNoOtherItemHas(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.Reclaim(t.Context()))
	require.NoError(t, f.fetch("a", "like a", "b"))
	// A pass over the whole node would take this too.
	stray := []byte("a block of no item")
	require.NoError(t, f.ipfs.Put(t.Context(), [][]byte{stray}))

	f.Evict(f.Item("a").CID, f.Item("b").CID)
	require.NoError(t, f.Reclaim(t.Context()))
	f.requireHeld("like a")
	_, onDisk := f.blockFiles()
	require.InDelta(t, size, onDisk, 1000)
	_, err := f.Stored(t.Context(), dag.RawCID(sha256.Sum256(stray)))
	require.NoError(t, err)

	f.Store, err = Open(f.journal, f.ipfs, 4*room, time.Second, clock.System)
	require.NoError(t, err)
	require.NoError(t, f.Reclaim(t.Context()))
	f.requireHeld("like a")
	_, err = f.Stored(t.Context(), dag.RawCID(sha256.Sum256(stray)))
	require.ErrorIs(t, err, ipfs.ErrNotStored, "a start clears what a crash may have left")
}

func TestPinnedItemOfTheFirstReleaseIsEvictedAndOtherPinsStay(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.fetch("a", "like a"))
	report := dag.RawCID(sha256.Sum256([]byte("a report")))
	require.NoError(t, f.ipfs.Put(t.Context(), [][]byte{[]byte("a report")}))
	require.NoError(t, f.ipfs.Pin(t.Context(), f.Item("a").CID, f.Item("like a").CID, report))
	for _, path := range []string{"a", "like a"} {
		f.Evict(f.Item(path).CID)
		require.NoError(t, f.Reclaim(t.Context()))
	}
	sizes, onDisk := f.blockFiles()
	require.Less(t, onDisk, 100)
	require.Len(t, sizes, 2, "the report, and the root of Kubo's own files")
	require.NoError(t, f.ipfs.Collect(t.Context()), "no broken pin is left")
}

func TestItemWithoutItsInnerNodeLeavesNoBlockBehind(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.Reclaim(t.Context()))
	require.NoError(t, f.fetch("a", "like a", "b"))
	require.NoError(t, f.ipfs.Remove(t.Context(), f.Item("a").CID, f.Item("b").CID))
	f.Evict(f.Item("a").CID)
	for range 2 {
		require.NoError(t, f.Reclaim(t.Context()))
	}
	damaged, err := f.Scrub(t.Context())
	require.NoError(t, err)
	require.Equal(t, []cid.Cid{f.Item("b").CID}, damaged)
	f.requireHeld("like a")
	_, onDisk := f.blockFiles()
	require.InDelta(t, size, onDisk, 1000)
}

func TestSweepDuringAFetchKeepsItsBlocksAndHonoursItsEviction(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.Reclaim(t.Context()))
	require.NoError(t, f.fetch("a"))
	// The neighbour is asked only for what the node lacks, which for the leaves is the last one.
	meanwhile := func(evicted string) Origin {
		from := origin
		from.Neighbour = func(catalogue.Item) dag.Source {
			return func(ctx context.Context, id cid.Cid) ([]byte, error) {
				if id.Type() == cid.Raw {
					f.Evict(f.Item(evicted).CID)
					assert.NoError(t, f.Reclaim(ctx))
				}
				return f.Blocks.Block(ctx, id)
			}
		}
		return from
	}
	f.withheld.Store(true)
	require.NoError(t, f.Fetch(t.Context(), meanwhile("a"), f.items("like a")))
	require.NoError(t, f.Fetch(t.Context(), meanwhile("b"), f.items("b")))
	require.NoError(t, f.Reclaim(t.Context()))
	f.requireHeld("like a")
	_, onDisk := f.blockFiles()
	require.InDelta(t, size, onDisk, 1000)
}

func TestSmallItemsComeTogetherAndTheRestByIPFS(t *testing.T) {
	f := newFixtureOf(t, tinyFiles(100), 1e6)
	from, requests := origin, 0
	from.Together = func(_ context.Context, ids []cid.Cid) (blocks [][]byte, _ error) {
		requests++
		for _, id := range ids[:90] {
			blocks = append(blocks, f.Blocks[dag.Digest(id)])
		}
		return blocks, io.ErrUnexpectedEOF
	}
	require.NoError(t, f.Fetch(t.Context(), from, f.Items))
	require.Empty(t, f.Missing(f.Items, from.Provider))
	require.Equal(t, 1, requests)
}

func TestBlockThatRotsAfterItWasServedIsNotServedAgain(t *testing.T) {
	f := newFixture(t, 4*room)
	require.NoError(t, f.fetch("a"))
	f.requireHeld("a")
	sizes, _ := f.blockFiles()
	for path, length := range sizes {
		if length == 1<<20 {
			rotten := bytes.Clone(files["a"][:length])
			rotten[length-1] ^= 1
			for _, data := range [][]byte{rotten, files["a"][:length-1], nil} {
				require.NoError(t, os.WriteFile(path, data, 0o600))
				var sent bytes.Buffer
				require.ErrorIs(t, f.Copy(t.Context(), &sent, f.Item("a"), 1<<20-10, 20), dag.ErrCorrupt)
				require.Zero(t, sent.Len())
			}
		}
	}
}

func TestAnyRangeComesRightFromTheDisk(t *testing.T) {
	f := newFixture(t, room)
	require.NoError(t, f.fetch("a"))
	cuts := []uint64{0, 1, 256<<10 - 1, 256 << 10, 256<<10 + 1, 1<<20 - 1, 1 << 20, 1<<20 + 256<<10, size - 1, size}
	for i, start := range cuts {
		for _, end := range cuts[i:] {
			var read bytes.Buffer
			require.NoError(t, f.Copy(t.Context(), &read, f.Item("a"), start, end-start))
			require.True(t, bytes.Equal(files["a"][start:end], read.Bytes()), "%d to %d", start, end)
		}
	}
}

func TestItemThatIsNoLongerWantedWhenItArrivesTakesNoRoom(t *testing.T) {
	f := newFixture(t, room)
	from, asked := origin, 0
	from.Wanted = func(catalogue.Item) bool {
		asked++
		return asked == 1
	}
	require.NoError(t, f.Fetch(t.Context(), from, f.items("a")))
	require.NoError(t, f.fetch("b"))
	f.requireHeld("b")
}
