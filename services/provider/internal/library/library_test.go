package library

import (
	"bytes"
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"sync"
	"testing"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

func TestMain(m *testing.M) { leaks.Main(m) }

func open(t *testing.T) *Library {
	node, err := ipfs.Embed(t.TempDir(), "/ip4/127.0.0.1/tcp/0", ipfs.Gate{
		Peer: func(peer.ID) bool { return false }, Block: func(peer.ID, cid.Cid) bool { return false }, Address: netip.Addr.IsLoopback})
	require.NoError(t, err)
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, errors.Join(node.Close(), j.Close())) })
	l, err := Open(node, j, 8<<20, t.TempDir())
	require.NoError(t, err)
	return l
}

func post(l *Library, query string, file []byte) (Entry, error) {
	answer, err := l.PostContent(&gin.Context{Request: httptest.NewRequest(http.MethodPost, "/?"+query, bytes.NewReader(file))})
	if err != nil {
		return Entry{}, err
	}
	return l.named(answer.(UploadJSON).CID)
}

func withdraw(l *Library, entry Entry) error {
	_, err := l.DeleteContent(&gin.Context{Params: gin.Params{{Key: "cid", Value: entry.Catalogue.Content.String()}}})
	return err
}

func TestContentFromUploadToRemoval(t *testing.T) {
	l := open(t)
	_, err := post(l, "", make([]byte, 9<<20))
	require.Equal(t, "too-large", problem.Code(err))
	film, err := post(l, "name=film", rig.Noise(1, 3<<20))
	require.NoError(t, err)
	kept, err := post(l, "", rig.Noise(2, 3<<20))
	require.NoError(t, err)

	l, err = Open(l.node, l.journal, l.maxUpload, l.spoolDir)
	require.NoError(t, err)
	loaded, found := l.ByManifest(film.Manifest.String())
	require.True(t, found)
	require.Equal(t, "film", loaded.Name)
	require.True(t, l.IsManifestBlock(film.Manifest))

	require.NoError(t, l.Remove(t.Context(), film))
	require.Len(t, l.All(), 2, "only withdrawn content is removed")
	require.NoError(t, withdraw(l, film))
	_, err = l.Available(film.Catalogue.Content.String())
	require.Equal(t, "content-withdrawn", problem.Code(err))
	require.NoError(t, l.Remove(t.Context(), film))
	require.NoError(t, l.CollectGarbage(t.Context()))
	_, err = l.node.Stored(t.Context(), film.Catalogue.Content)
	require.ErrorIs(t, err, ipfs.ErrNotStored)

	_, leaf, err := l.Prove(t.Context(), kept.Catalogue.Selection, 2<<20)
	require.NoError(t, err)
	require.Equal(t, rig.Noise(2, 3<<20)[2<<20:][:proof.LeafSize], leaf)
}

func TestARenameNeverUndoesAWithdrawal(t *testing.T) {
	l := open(t)
	for i := range 40 {
		entry, err := post(l, "", []byte{byte(i)})
		require.NoError(t, err)
		var both sync.WaitGroup
		both.Go(func() { assert.NoError(t, withdraw(l, entry)) })
		both.Go(func() {
			_, err := l.rename(entry, "new")
			assert.NoError(t, err)
		})
		both.Wait()
		_, err = l.Available(entry.Catalogue.Content.String())
		require.Equal(t, "content-withdrawn", problem.Code(err))
	}
}

func TestTheBlockIndexIsBuiltForOldContentAndGoesWithIt(t *testing.T) {
	l := open(t)
	film := rig.Noise(1, 3<<20)
	entry, err := post(l, "", film)
	require.NoError(t, err)
	file, err := l.File(t.Context(), l.node.Stored, entry.Catalogue.Items[0])
	require.NoError(t, err)
	require.Greater(t, len(file.Leaves), 1)
	owners := func() (count int) {
		for _, block := range []cid.Cid{entry.Catalogue.Content, file.Leaves[len(file.Leaves)-1].CID, dag.RawCID([32]byte{1})} {
			entries, err := l.Containing(block)
			require.NoError(t, err)
			count += len(entries)
		}
		return count
	}
	require.Equal(t, 2, owners())

	// This is how the first release left it.
	entry.Indexed = false
	require.NoError(t, l.save(entry, l.blocks.Delete(nil)))
	require.Zero(t, owners())
	require.NoError(t, l.IndexOldContent(t.Context()))
	require.Equal(t, 2, owners())

	require.NoError(t, withdraw(l, entry))
	require.NoError(t, l.Remove(t.Context(), entry))
	require.NoError(t, l.CollectGarbage(t.Context()))
	require.NoError(t, l.blocks.Each(nil, func([]byte, []byte) error { return errors.New("a key is left") }))
}
