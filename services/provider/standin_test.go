package provider_test

import (
	"bytes"
	"errors"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/terminal"
)

func TestProviderStandsInUntilAnEdgeServes(t *testing.T) {
	m := testmarket.New(t)
	p := m.Provider()
	files := rig.Files{"long": rig.Noise(1, 5<<20), "a/short": []byte("short"), "a/empty": {}}
	order := p.Publish(files, nil)
	token, paid := strings.TrimPrefix(p.API.Header.Get("Authorization"), "Bearer "), uint64(0)
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(p.URL, token), AllowNetworks: netguard.Loopback,
		Acknowledged: func(r terminal.Receipt) { paid = r.Bytes }})
	require.NoError(t, err)

	dir := t.TempDir()
	got, err := client.Save(t.Context(), order.CID, dir)
	require.NoError(t, err)
	require.Zero(t, got.Edge)
	for name, data := range files {
		saved, err := os.ReadFile(filepath.Join(dir, name))
		require.NoError(t, err)
		require.True(t, bytes.Equal(data, saved), name)
	}
	_, err = client.Open(t.Context(), order.CID+"/long/below")
	require.ErrorIs(t, err, fs.ErrNotExist)
	require.EqualValues(t, got.Bytes, p.Metric(`provider_stand_in_bytes_total{server="provider"}`))

	e := m.Edge()
	p.AwaitEdges(order.ID, 1, 0)
	m.Skip(time.Minute)
	var read bytes.Buffer
	got, err = client.Copy(t.Context(), order.CID+"/a/short", &read)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	require.Equal(t, e.Wallet, got.Edge)
	require.EqualValues(t, read.Len(), paid, "only the edge's bytes are signed for")
}

func TestATicketToTheProviderOpensOnlyWhatItWasAskedFor(t *testing.T) {
	m := testmarket.New(t)
	p, viewer := m.Provider(), m.Viewer("127.0.0.1")
	order, other := p.Publish(rig.Files{"page.html": []byte("<p>10 byte")}, map[string]any{"slots": 1}), p.Publish(rig.Files{"secret": []byte("s")}, nil)
	ask := func(cid string) (ticket protocol.Ticket, err error) {
		err = p.API.Call(t.Context(), http.MethodPost, "/v1/grants", protocol.GrantRequest{CID: cid, Terminal: common.Address{1}, MaxBytes: 14, FromProvider: true}, &ticket)
		return ticket, err
	}
	ticket, err := ask(order.CID)
	require.NoError(t, err)
	page, grant := ticket.URL+"/ipfs/"+order.CID+"/page.html", protocol.GrantHeader

	require.Equal(t, "grant-expired", viewer.Ask(page).Problem)
	require.Equal(t, "bad-grant", viewer.Ask(ticket.URL+"/ipfs/"+other.CID+"/secret", grant, ticket.Grant).Problem)
	require.Equal(t, "bad-grant", viewer.Ask(ticket.URL+protocol.OutlineRoute+"/"+other.CID, grant, ticket.Grant).Problem)
	require.Equal(t, "malformed-cid", viewer.Ask(ticket.URL+"/nonsense", grant, ticket.Grant).Problem)
	whole := viewer.Ask(page, grant, ticket.Grant)
	require.Equal(t, []string{"<p>10 byte", "application/octet-stream"}, []string{string(whole.Body), whole.Header.Get("Content-Type")})
	require.Equal(t, "quota-exceeded", viewer.Ask(page, grant, ticket.Grant).Problem)
	require.Equal(t, "byte", string(viewer.Ask(page, grant, ticket.Grant, "Range", "bytes=6-").Body))

	ticket, err = ask(other.CID)
	require.NoError(t, err)
	p.Call(http.MethodDelete, "/v1/contents/"+other.CID, nil, nil)
	require.NotEqual(t, http.StatusOK, viewer.Ask(ticket.URL+"/ipfs/"+other.CID+"/secret", grant, ticket.Grant).Status)
	m.SkipTo(m.Start(m.Slot() + 3))
	_, err = ask(order.CID)
	require.Equal(t, "no-order", problem.Code(err))
}
