package e2e

import (
	"archive/tar"
	"bytes"
	"encoding/json"
	"fmt"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func requireProblem(t testing.TB, response reply, body []byte, status int, want string) {
	t.Helper()
	var p problem.Problem
	require.Equal(t, "application/problem+json", response.Header.Get("Content-Type"), string(body))
	require.NoError(t, json.Unmarshal(body, &p))
	require.Equal(t, []int{status, status}, []int{response.StatusCode, p.Status}, p.Detail)
	require.Contains(t, p.Type+" "+p.Detail, want)
}

func archive(t *testing.T, headers ...tar.Header) []byte {
	var packed bytes.Buffer
	writer := tar.NewWriter(&packed)
	for _, header := range headers {
		require.NoError(t, writer.WriteHeader(&header))
		_, err := writer.Write(make([]byte, header.Size))
		require.NoError(t, err)
	}
	require.NoError(t, writer.Close())
	return packed.Bytes()
}

func TestProviderAPI(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "1s", "2s")
	p := m.addProvider("--max-upload", "1MB")
	bearer := "Bearer " + p.token()
	post := func(path, contentType string, body []byte) (reply, []byte) {
		return fetch(t, http.MethodPost, p.url+path, body, "Authorization", bearer, "Content-Type", contentType)
	}
	upload := func(contentType string, body []byte) (content publish.Content) {
		require.NoError(t, p.api().Send(t.Context(), http.MethodPost, "/v1/contents", contentType, bytes.NewReader(body), &content))
		return content
	}

	// This is the CID that Kubo gives the same bytes.
	file := upload("", []byte("hello world"))
	require.Equal(t, "bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e", file.CID)
	form := func(names ...string) publish.Content {
		var body bytes.Buffer
		writer := multipart.NewWriter(&body)
		for _, name := range names {
			part, _ := writer.CreateFormFile("file", name)
			_, _ = part.Write([]byte("hello world"))
		}
		require.NoError(t, writer.Close())
		return upload(writer.FormDataContentType(), body.Bytes())
	}
	require.Equal(t, file, form("hello.txt"))
	require.Equal(t, rig.Files{"a/ü": []byte("hello world"), "b": []byte("hello world")}.Import(t, nil).Content.String(), form("a/ü", "b").CID)

	valid := fmt.Sprintf(`{"cid": %q`, file.CID)
	for _, token := range []string{"", "Bearer ", "Bearer wrong", p.token()} {
		for _, route := range []string{"POST /v1/contents", "POST /v1/orders", "GET /v1/orders", "POST /v1/grants", "DELETE /v1/contents/" + file.CID, "POST /market/v1/offers"} {
			method, path, _ := strings.Cut(route, " ")
			response, body := fetch(t, method, p.url+path, []byte(valid+"}"), "Authorization", token)
			requireProblem(t, response, body, http.StatusUnauthorized, "")
		}
	}
	for _, c := range []struct {
		body   string
		status int
		want   string
	}{
		{``, 400, "it is empty"},
		{`{"cid":`, 400, "malformed"},
		{`{}`, 400, `"cid" is required`},
		{`{"cid": "nonsense"}`, 400, "is not a CID"},
		{`{"cid": "bafkreihdwdcefgh4dqkjv67uzcmw7ojee6xedzdetojuzjevtenxquvyku"}`, 404, "unknown CID"},
		{valid + `, "acces": "public"}`, 400, `unknown field "acces"`},
		{valid + `, "access": "all"}`, 400, `"access" must be`},
		{valid + `, "deposit": 5}`, 400, `"deposit"`},
		{valid + `, "deposit": "-5"}`, 400, "is not an amount"},
		{valid + `, "rent_budget": "1e40"}`, 400, `"rent_budget" is more than`},
		{valid + `, "penalty": "1e10"}`, 400, `"penalty" must not exceed`},
		{valid + `, "slots": 4000000000}`, 400, "under ten years (BadTerms)"},
		{valid + `, "delivery_budget": "2000e18"}`, 402, "spending cap"},
		{valid + `, "deposit": "` + strings.Repeat("1", 1<<20) + `"}`, 413, "at most"},
	} {
		response, body := post("/v1/orders", "application/json", []byte(c.body))
		requireProblem(t, response, body, c.status, c.want)
	}
	run(t, nil, m.as(p.wallet, "authorize", p.agent.address.Hex(), "1e24")...)
	fails(t, "too little money: the wallet "+p.wallet.address.Hex()+" has 1,000 ETH in the market",
		p.client("publish", rig.Files{"a": nil}.Write(t), "--delivery-budget", "2000e18")...)

	regular := func(name string, size int64) tar.Header { return tar.Header{Name: name, Size: size} }
	for want, body := range map[string][]byte{
		`has ".."`:       archive(t, regular("../escape", 1)),
		"is a link":      archive(t, tar.Header{Name: "link", Typeflag: tar.TypeSymlink, Linkname: "/"}),
		"is there twice": archive(t, regular("a", 1), regular("a/b", 1)),
		"64 levels":      archive(t, regular(strings.Repeat("a/", 70)+"b", 1)),
		"unexpected EOF": archive(t, regular("cut", 5000))[:3000],
	} {
		response, answer := post("/v1/contents", "application/x-tar", body)
		requireProblem(t, response, answer, http.StatusBadRequest, want)
	}
	fails(t, "at most 1000000 bytes", p.client("publish", rig.Files{"a": make([]byte, 1_000_001)}.Write(t))...)

	state := m.state()
	require.Empty(t, state.Orders)
	require.Equal(t, coin.Times(1000), state.Accounts[p.wallet.address].Balance)

	// An order's whole life, and the money back at the end of it.
	var order publish.Order
	for range 3 {
		require.NoError(t, p.api().Call(t.Context(), http.MethodPost, "/v1/orders", json.RawMessage(valid+`, "rent_budget": "70"}`), &order))
	}
	require.NoError(t, p.api().Call(t.Context(), http.MethodPost, "/v1/orders/"+order.ID.Hex()+"/top-up", map[string]string{"rent_budget": "5"}, &order))
	require.Equal(t, money.New(75), order.RentBudget)
	var page struct {
		Orders []publish.Order
		Next   string
	}
	require.NoError(t, p.api().Call(t.Context(), http.MethodGet, "/v1/orders?limit=2", nil, &page))
	require.Len(t, page.Orders, 2)
	require.NoError(t, p.api().Call(t.Context(), http.MethodGet, "/v1/orders?after="+page.Next, nil, &page))
	require.Equal(t, []publish.Order{order}, page.Orders)

	require.NoError(t, p.api().Call(t.Context(), http.MethodPost, "/v1/orders/"+order.ID.Hex()+"/close", nil, &order))
	require.Equal(t, "closing", order.Status)
	require.NoError(t, p.api().Call(t.Context(), http.MethodDelete, "/v1/contents/"+file.CID, nil, nil))
	m.await("refund", func(s *ledger.State) bool { return s.Accounts[p.wallet.address].Balance == coin.Times(1000) })
	response, body := post("/v1/orders", "application/json", []byte(valid+"}"))
	requireProblem(t, response, body, http.StatusNotFound, "unknown CID")
	require.Zero(t, m.audit().Locked)
	require.NotContains(t, p.Output(), p.token())
}

func TestPublishRefusesALinkOutOfTheFolderBeforeItSendsAnything(t *testing.T) {
	dir := rig.Files{"a": nil}.Write(t)
	require.NoError(t, os.Symlink("..", filepath.Join(dir, "link")))
	fails(t, `"link" is a link, and it leads out of the folder`, "publish", dir, "--api", fmt.Sprintf("http://127.0.0.1:%d", rig.Port()))
}
