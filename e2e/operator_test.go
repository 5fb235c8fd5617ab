package e2e

import (
	"bytes"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

// certificate writes the standard library's test certificate for 127.0.0.1.
func certificate(t testing.TB) (cert, key string) {
	server := httptest.NewTLSServer(nil)
	defer server.Close()
	pair := server.TLS.Certificates[0]
	private, err := x509.MarshalPKCS8PrivateKey(pair.PrivateKey)
	require.NoError(t, err)
	dir := rig.Files{"cert": pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: pair.Certificate[0]}), "key": pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: private})}.Write(t)
	return filepath.Join(dir, "cert"), filepath.Join(dir, "key")
}

func (m *market) deployToken() common.Address {
	inspect := exec.Command(rig.Tool(m.t, "forge"), "inspect", "Token", "bytecode")
	inspect.Dir = filepath.Join(rig.Root(), "contracts")
	code, err := inspect.Output()
	require.NoError(m.t, err)
	owner := m.account()
	m.ChainID = 31337
	require.NoError(m.t, m.send(owner, chain.Call{Data: common.FromHex(strings.TrimSpace(string(code)))}))
	return crypto.CreateAddress(owner.address, 0)
}

func TestTokenMarketOverTLSFromDepositToDrain(t *testing.T) {
	t.Parallel()
	m := newChain(t)
	fails(t, "is not an ERC-20 token", "deploy", "--rpc", m.anvil.URL, "--deployment", m.file, "--key", m.account().file, "--asset", common.Address{1}.Hex())
	token := m.deployToken()
	m.deploy("--slot", "2s", "--window", "1m", "--asset", token.Hex())

	cert, key := certificate(t)
	trust := []string{"SSL_CERT_FILE=" + cert}
	provider, edge := m.newNode(ledger.Provider), m.newNode(ledger.Edge)
	for _, n := range []*node{provider, edge} {
		amount := coin.Times(50).Word()
		mint := slices.Concat(crypto.Keccak256([]byte("mint(address,uint256)"))[:4], common.LeftPadBytes(n.wallet.address[:], 32), amount[:])
		require.NoError(t, m.send(n.wallet, chain.Call{To: &token, Data: mint}))
		fails(t, "too little money", m.as(n.wallet, "deposit", "51e18")...)
		run(t, nil, m.as(n.wallet, "deposit", "50e18")...)
		run(t, nil, m.as(n.wallet, "authorize", n.agent.address.Hex(), "50e18")...)
		n.env = trust
	}
	fails(t, "faces the network", edge.command("--listen", "0.0.0.0:0")...)
	provider.launch()
	edge.launch("--tls-cert", cert, "--tls-key", key)
	content := provider.publish(twoFiles, "--wait")
	require.True(t, strings.HasPrefix(content.Edges[0].URL, "https://"))

	succeeds := func(args ...string) string {
		command := rig.Start(t, args[0], trust, program, args...)
		rig.Eventually(t, func() error { return rig.Unless(!command.Running(), "%s still runs", args[0]) })
		require.Zero(t, command.Stop())
		return command.Output()
	}
	out := filepath.Join(t.TempDir(), "a")
	succeeds(provider.client("get", content.CID+"/a", "-o", out)...)
	got, err := os.ReadFile(out)
	require.True(t, err == nil && bytes.Equal(twoFiles["a"], got))

	var agent struct{ Amount money.Amount }
	run(t, &agent, m.as(edge.agent, "withdraw")...)
	require.Zero(t, agent.Amount)
	require.Contains(t, succeeds(m.as(edge.agent, "edge", "drain", "--data", edge.dir, "--wallet-key", edge.wallet.file)...), "can be stopped")
	state := m.state()
	account := state.Accounts[edge.wallet.address]
	held, err := m.Holdings(t.Context(), m.client, edge.wallet.address, nil)
	require.NoError(t, err)
	require.Equal(t, coin.Times(50).Plus(account.Rent).Plus(account.DeliveryFees), held)
	require.False(t, account.Rent.IsZero() || account.DeliveryFees.IsZero())
	require.True(t, state.Edges[edge.wallet.address].Resigned)
	require.Zero(t, m.audit().OpenPacts)
	require.Zero(t, edge.Stop())
}

func TestOperatorsAndProvidersDecideWhatIsServed(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, content := m.addProvider(), twoFiles.Import(t, nil)
	edge := m.addEdge("--refuse-cid", content.Item("b").CID.String(), "--rate-limit", "5")
	// Without --allow-network an edge will not dial this provider, which is on loopback.
	guarded := m.newNode(ledger.Edge).fund()
	guarded.Process = rig.Start(t, "guarded edge", nil, program, slices.DeleteFunc(guarded.command(), func(arg string) bool {
		return arg == "--allow-network" || arg == "127.0.0.0/8"
	})...)
	provider.publish(twoFiles, "--access", "public", "--wait")
	rig.Eventually(t, func() error {
		return rig.Unless(strings.Contains(guarded.Output(), "not a public address"), "no refusal")
	})

	base := fmt.Sprintf("%s/ipfs/%s/", edge.url, content.Content)
	response, body := fetch(t, http.MethodGet, base+"a", nil, "Range", "bytes=1048570-1048580")
	require.Equal(t, []string{"206 Partial Content", "edgepact; hit"}, []string{response.Status, response.Header.Get("Cache-Status")})
	require.Equal(t, twoFiles["a"][1048570:1048581], body)
	response, body = fetch(t, http.MethodGet, base+"b", nil)
	requireProblem(t, response, body, http.StatusGone, "content-refused")
	edge.awaitStatus("one file stored", func(s edgeStatus) bool { return s.Stored>>20 == 3 })

	key := m.account()
	rig.Eventually(t, func() error {
		v := m.subscribe(key, content, protocol.GrantRequest{})
		for range 20 {
			response, body = v.getA("Range", "bytes=1-1")
		}
		return rig.Unless(response.StatusCode == http.StatusTooManyRequests, "%s", body)
	})

	require.NoError(t, provider.api().Call(t.Context(), http.MethodDelete, "/v1/contents/"+content.Content.String(), nil, nil))
	fails(t, "was withdrawn", provider.client("get", content.Content.String()+"/a", "-o", os.DevNull)...)
	edge.awaitStatus("empty store", func(s edgeStatus) bool { return s.Stored == 0 })
	response, body = fetch(t, http.MethodGet, base+"a", nil)
	requireProblem(t, response, body, http.StatusNotFound, "unknown-content")
}

func TestNewEdgeStartsFromTheSharedHistory(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	files := rig.Files{}
	for i := range byte(8) {
		files[fmt.Sprint(i)] = rig.Noise(i, 100_000)
	}
	provider, first := m.addProvider(), m.addEdge()
	content := provider.publish(files, "--access", "public", "--wait")
	// The demand goes on, since it would be forgotten within the slots that a busy machine takes to start an edge.
	askFirst := func() {
		for range 5 {
			fetch(t, http.MethodGet, first.url+"/ipfs/"+content.CID+"/6", nil)
		}
	}
	rig.Eventually(t, func() error {
		askFirst()
		demand := slices.DeleteFunc(slices.Collect(maps.Values(m.state().Reports)), func(r protocol.Report) bool { return r.Topic != protocol.Demand })
		return rig.Unless(len(demand) >= 2, "no history")
	})

	// It has room for one file, and has never had a request.
	newcomer := m.addEdge("--capacity", "110000", "--memory-cache", "0", "--objective", "hits")
	rig.Eventually(t, func() error {
		askFirst()
		var why json.RawMessage
		err := newcomer.api().Call(t.Context(), http.MethodGet, "/v1/items/"+content.CID+"/6", nil, &why)
		response, _ := fetch(t, http.MethodHead, newcomer.url+"/ipfs/"+content.CID+"/6", nil)
		return rig.Unless(response.Header.Get("Cache-Status") == "edgepact; hit" && bytes.Contains(why, []byte(`"why":"held`)), "%s %v", why, err)
	})
	response, body := fetch(t, http.MethodGet, newcomer.url+"/ipfs/"+content.CID+"/2", nil)
	require.Equal(t, "edgepact; fwd=uri-miss", response.Header.Get("Cache-Status"))
	require.Equal(t, files["2"], body)
}
