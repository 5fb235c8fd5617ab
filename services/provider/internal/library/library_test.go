package library

import (
	"bytes"
	"errors"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"testing"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/require"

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
	l, err := Open(node, j, 8<<20)
	require.NoError(t, err)
	return l
}

func post(l *Library, query string, file []byte) (Entry, error) {
	answer, err := l.PostContent(&gin.Context{Request: httptest.NewRequest(http.MethodPost, "/?"+query, bytes.NewReader(file))})
	if err != nil {
		return Entry{}, err
	}
	return l.named(answer.(ContentJSON).CID)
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

	l, err = Open(l.node, l.journal, l.maxUpload)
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
