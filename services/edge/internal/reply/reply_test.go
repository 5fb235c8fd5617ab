package reply_test

import (
	"context"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
	"time"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

type text string

func (text) Source() meter.Source { return meter.FromNeighbour }

func (t text) Copy(_ context.Context, w io.Writer, start, length uint64) error {
	_, err := io.WriteString(w, string(t[start:start+length]))
	return err
}

func answer(t *testing.T, headers ...string) (*httptest.ResponseRecorder, error) {
	const body = text("0123456789")
	w, r := httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, "/", nil)
	for pair := range slices.Chunk(headers, 2) {
		r.Header.Set(pair[0], pair[1])
	}
	address := reply.Address{Roots: []cid.Cid{dag.RawCID([32]byte{1}), dag.RawCID([32]byte{2})}, Path: "a b.html"}
	described := reply.NewHeaders(address, &dag.File{Size: uint64(len(body))}, "")
	out := reply.New(w, described, body, time.Now())
	if done, err := out.Negotiate(r); done || err != nil {
		return w, err
	}
	require.NoError(t, out.Send(r.Context()))
	require.Equal(t, out.Length(), out.Sent())
	return w, nil
}

func TestWholeFileHasItsHeaders(t *testing.T) {
	w, err := answer(t)
	require.NoError(t, err)
	require.Equal(t, "0123456789", w.Body.String())
	require.Contains(t, w.Header().Get("Content-Type"), "text/html")
	require.Contains(t, w.Header().Get("Cache-Status"), "detail=neighbour")
	require.Equal(t, "ipfs://"+dag.RawCID([32]byte{1}).String()+"/a%20b.html", w.Header().Get("Ipfs-Uri"))

	again, err := answer(t, "If-None-Match", w.Header().Get("Etag"))
	require.NoError(t, err)
	require.Equal(t, http.StatusNotModified, again.Code)
	require.Zero(t, again.Body.Len())
}

func TestRanges(t *testing.T) {
	for asked, want := range map[string]string{"bytes=2-4": "234", "bytes=7-": "789", "bytes=-2": "89", "bytes=8-99": "89", "bytes=0-8,1-9": "0123456789"} {
		w, err := answer(t, "Range", asked)
		require.NoError(t, err, asked)
		require.Equal(t, want, w.Body.String(), asked)
	}
	for asked, want := range map[string]int{"bytes=10-": http.StatusRequestedRangeNotSatisfiable, "bytes=5-2": http.StatusBadRequest} {
		_, err := answer(t, "Range", asked)
		require.Equal(t, want, problem.Status(err), asked)
	}
	w, err := answer(t, "Range", "bytes=0-1,8-9")
	require.NoError(t, err)
	require.Contains(t, w.Header().Get("Content-Type"), "multipart/byteranges")
	require.Contains(t, w.Body.String(), "Content-Range: bytes 8-9/10")
	w, err = answer(t, "Range", "bytes=0-1", "If-Range", `"another"`)
	require.NoError(t, err)
	require.Equal(t, http.StatusOK, w.Code)
}
