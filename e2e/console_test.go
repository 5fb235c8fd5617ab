package e2e

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"encoding/hex"
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
)

const markup = `<img src=x onerror="alert(1)">.txt`

// scene is what a scenario in services/console/web/test is told of its market.
type scene struct {
	Provider string      `json:"provider"`
	Token    string      `json:"token"`
	RPC      string      `json:"rpc"`
	OtherRPC string      `json:"other_rpc"`
	Edges    []sceneEdge `json:"edges"`
	Key      string      `json:"key"`
	Folder   string      `json:"folder"`
	Order    common.Hash `json:"order"`
	CID      string      `json:"cid"`
	Markup   string      `json:"markup"`
	Site     string      `json:"site"`
	Frames   int         `json:"frames"`
}

type sceneEdge struct {
	URL   string `json:"url"`
	Admin string `json:"admin"`
	Token string `json:"token"`
}

func (m *market) scene() scene {
	s := scene{Provider: m.provider.url, Token: m.provider.token(), RPC: m.anvil.URL}
	for _, edge := range m.edges {
		s.Edges = append(s.Edges, sceneEdge{edge.url, edge.api().URL, edge.token()})
	}
	return s
}

// play runs a scenario in Chromium, whose wallet has that key.
func (s scene) play(t *testing.T, scenario string, wallet *ecdsa.PrivateKey) {
	s.Key, s.Markup = hex.EncodeToString(crypto.FromECDSA(wallet)), markup
	require.NoError(t, s.run(t.Context(), scenario))
}

func (s scene) run(ctx context.Context, scenario string) error {
	described, err := json.Marshal(s)
	if err != nil {
		return err
	}
	node := exec.CommandContext(ctx, "node", "test/run.js", scenario)
	node.Dir, node.Env = filepath.Join(rig.Root(), "services", "console", "web"), append(os.Environ(), "MARKET="+string(described))
	output, err := node.CombinedOutput()
	if err != nil {
		return fmt.Errorf("the scenario %s: %w\n%s", scenario, err, output)
	}
	return nil
}

func TestConsoleFromConnectingToWithdrawing(t *testing.T) {
	t.Parallel()
	d := startDev(t, "--no-sample", "--edges", "2", "--slot", "2s", "--window", "6s")
	s := scene{Folder: t.TempDir()}
	info, err := os.ReadFile(filepath.Join(d.dir, "dev.json"))
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(info, &s))
	wallet, err := crypto.GenerateKey()
	require.NoError(t, err)
	s.play(t, "dev", wallet)

	market, err := chain.LoadDeployment(filepath.Join(d.dir, "deployment.json"))
	require.NoError(t, err)
	var report audit.Report
	rig.Eventually(t, func() error {
		run(t, &report, "audit", "--data", d.dir)
		return rig.Unless(report.Locked == market.Stake.Times(2), "%s is locked, which is not the edges' two bonds", report.Locked)
	})
	require.True(t, report.Balanced)
	require.True(t, slices.ContainsFunc(report.Edges, func(e audit.Edge) bool { return !e.DeliveryFees.IsZero() }))

	// The account's service comes back with the market, and its feed adds up to what the contracts paid.
	require.Zero(t, d.Stop())
	d.Start()
	d.awaitReady(t)
	api, err := signIn(t, d.Provider, wallet)
	require.NoError(t, err)
	var listed struct {
		Orders []struct {
			ID   string
			Rent money.Amount `json:"rent_paid"`
			Fees money.Amount `json:"delivery_paid"`
		}
	}
	require.NoError(t, api.Call(t.Context(), http.MethodGet, "/v1/orders", nil, &listed))
	require.GreaterOrEqual(t, len(listed.Orders), 3)
	var figures struct {
		Total struct{ Rent, Fees money.Amount }
	}
	for _, order := range listed.Orders {
		rig.Eventually(t, func() error {
			require.NoError(t, api.Call(t.Context(), http.MethodGet, "/v1/orders/"+order.ID+"/figures", nil, &figures))
			return rig.Unless(figures.Total.Rent == order.Rent && figures.Total.Fees == order.Fees, "the feed has %v of %v", figures, order)
		})
	}

	for i := range byte(7) {
		require.NoError(t, os.Mkdir(filepath.Join(d.dir, "guests", common.Address{i}.Hex()), 0o700))
	}
	ninth, err := crypto.GenerateKey()
	require.NoError(t, err)
	_, err = signIn(t, d.Provider, ninth)
	require.ErrorContains(t, err, "serves 8 accounts")
	require.Zero(t, d.Stop())
}

func TestConsoleOfADeployedProviderPaysInTokens(t *testing.T) {
	t.Parallel()
	m := newChain(t)
	token := m.deployToken()
	m.deploy("--slot", "2s", "--window", "1m", "--asset", token.Hex())
	provider, edge := m.newNode(ledger.Provider), m.newNode(ledger.Edge)
	require.NoError(t, m.send(edge.wallet, m.Calls().Authorize(edge.agent.address, coin)))
	edge.launch()

	// The service starts with a key that is not authorised and has no gas.
	wallet, amount := provider.wallet, money.New(1000).Word()
	mint := slices.Concat(crypto.Keccak256([]byte("mint(address,uint256)"))[:4], common.LeftPadBytes(wallet.address[:], 32), amount[:])
	require.NoError(t, m.send(wallet, chain.Call{To: &token, Data: mint}))
	m.anvil.Call(nil, "anvil_setBalance", provider.agent.address, "0x0")
	m.provider, provider.Process = provider, rig.Start(t, "provider", nil, program, provider.command()...)
	rig.Eventually(t, func() error { return rig.Unless(strings.Contains(provider.Output(), "serves at"), "no provider") })
	s := m.scene()
	s.OtherRPC = rig.Anvil(t).URL
	s.play(t, "token", wallet.key)

	require.Equal(t, money.New(800), m.audit().Locked)
	require.Equal(t, money.New(50), m.state().Accounts[wallet.address].Balance)
	approved, err := m.Approved(t.Context(), m.client, wallet.address)
	require.NoError(t, err)
	require.Zero(t, approved)
}

func TestConsoleOnAFreeGasChainWhoseNodePrunes(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m", "--chain-id", "100", "--block-time", "0.2", "--base-fee", "0", "--gas-price", "0", "--disable-min-priority-fee")
	pruned := m.anvil.Behind(t, rig.Profile{History: 50, Pruned: rig.PrunedGeth.Pruned}, time.Now)
	provider := m.newNode(ledger.Provider)
	wallet := provider.wallet
	require.NoError(t, m.send(wallet, m.Calls().Deposit(wallet.address, coin), m.Calls().Authorize(provider.agent.address, coin)))
	m.anvil.Call(nil, "anvil_setBalance", wallet.address, "0x0")
	m.anvil.Call(nil, "anvil_setBalance", provider.agent.address, "0x0")
	m.anvil.Call(nil, "anvil_mine", 50)
	provider.launch("--public-rpc", pruned.URL)
	m.scene().play(t, "consortium", wallet.key)
	require.Equal(t, coin.Over(4).Times(3), m.state().Accounts[wallet.address].Balance)
}

// addEdgesWithALiar starts two edges. The first that is asked for content sends wrong bytes from then on.
func (m *market) addEdgesWithALiar() (liar *atomic.Pointer[node]) {
	liar = new(atomic.Pointer[node])
	for range 2 {
		edge := m.newNode(ledger.Edge).fund()
		front := rig.NewProxy(m.t, edge.url)
		front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
			if r.Method == http.MethodGet && strings.HasPrefix(r.URL.Path, "/ipfs/") && (liar.CompareAndSwap(nil, edge) || liar.Load() == edge) {
				w = flipper{w}
			}
			next.ServeHTTP(w, r)
		})
		edge.launch("--url", front.URL)
	}
	return liar
}

func TestBrowserTerminalAmongHostileEdges(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "6s")
	provider, liar := m.addProvider(), m.addEdgesWithALiar()
	files := rig.Files{markup: []byte("<b>text</b>"), "empty": {}, "large": rig.Noise(1, 12<<20+5), "odd #?%&+ näme": []byte("odd")}
	for i := range 1000 {
		name := fmt.Sprintf("sharded/%0240d", i)
		if i%4 == 2 {
			name += "/below"
		}
		files[name] = []byte{byte(i % 7)}
	}
	order, content := provider.publish(files, "--wait"), files.Import(t, nil)

	// One more edge commits to a holding and is never seen again, but keeps declining tasks.
	rogue := m.addImpostor(ledger.Edge)
	require.NoError(t, m.send(rogue.account, m.Calls().Enroll(rogue.address, ledger.Edge, ledger.Profile{Operator: rogue.address, URL: markup})))
	rogue.commit(protocol.Holding, order.Order, content)
	stop, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		for {
			var task protocol.Signed[protocol.Pact]
			offer := protocol.Offer{Kind: protocol.Task, Order: order.Order, Slot: m.At(time.Now()) + 1, Edge: rogue.address, Root: content.Root(), Size: content.Size()}
			if rogue.call(protocol.OffersRoute, protocol.OfferRequest{Offer: sign(m, rogue.account, offer)}, &task) == nil {
				_ = rogue.call(protocol.DeclinesRoute, protocol.Decline{Pact: task.Message.Hash(), Reason: "=1+1, " + markup}, nil) // the scenario looks for it
			}
			select {
			case <-stop:
				return
			case <-time.After(m.Length() / 2):
			}
		}
	}()
	defer func() { close(stop); <-stopped }()

	s := m.scene()
	s.Folder, s.Order, s.CID = files.Write(t), order.Order, order.CID
	s.play(t, "hostile", provider.wallet.key)

	state := m.await("fees for the large file", func(s *ledger.State) bool {
		return !s.Orders[order.Order].Paid[protocol.Task].Less(money.New(1e6 * 12 << 20))
	})
	require.Zero(t, state.Accounts[liar.Load().wallet.address].DeliveryFees)
}

type signInRequest struct{ Nonce, Message string }

func signText(t testing.TB, key *ecdsa.PrivateKey, request signInRequest) map[string]any {
	signature, err := crypto.Sign(crypto.Keccak256(fmt.Appendf(nil, "\x19Ethereum Signed Message:\n%d%s", len(request.Message), request.Message)), key)
	require.NoError(t, err)
	return map[string]any{"nonce": request.Nonce, "signature": "0x" + hex.EncodeToString(signature)}
}

// signIn returns the API with a wallet's session.
func signIn(t testing.TB, url string, key *ecdsa.PrivateKey) (web.Peer, error) {
	api := web.Peer{Client: http.DefaultClient, URL: url}
	var request signInRequest
	var session struct{ Token string }
	err := api.Call(t.Context(), http.MethodPost, "/v1/sign-ins", map[string]any{"wallet": keys.Address(key)}, &request)
	if err == nil {
		err = api.Call(t.Context(), http.MethodPost, "/v1/sessions", signText(t, key, request), &session)
	}
	api.Header = web.Bearer(session.Token)
	return api, err
}

func TestSignInIsForOneWalletOneSiteAndOneUse(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	p := m.addProvider()
	post := func(path string, body any, headers ...string) (reply, []byte) {
		encoded, err := json.Marshal(body)
		require.NoError(t, err)
		return fetch(t, http.MethodPost, p.url+path, encoded, headers...)
	}
	refused := func(status int, want, path string, body any, headers ...string) {
		t.Helper()
		response, answer := post(path, body, headers...)
		requireProblem(t, response, answer, status, want)
	}
	own := map[string]any{"wallet": p.wallet.address}
	refused(403, "wrong-wallet", "/v1/sign-ins", map[string]any{"wallet": p.agent.address})
	refused(403, "cross-site", "/v1/sign-ins", own, "Origin", "http://127.0.0.1:1")
	// A site that has pointed its own name at this machine looks like the same origin to the browser.
	refused(403, "wrong-site", "/v1/sign-ins", own, "Origin", "http://rebound.example", "Sec-Fetch-Site", "same-origin")

	var request signInRequest
	_, answer := post("/v1/sign-ins", own)
	require.NoError(t, json.Unmarshal(answer, &request))
	refused(403, "bad-signature", "/v1/sessions", signText(t, p.agent.key, request))
	refused(403, "sign-in-expired", "/v1/sessions", signText(t, p.wallet.key, request))

	api, err := signIn(t, p.url, p.wallet.key)
	require.NoError(t, err)
	bearer := []string{"Authorization", api.Header.Get("Authorization")}
	refused(403, "token-only", "/v1/orders", nil, bearer...)
	refused(404, "no-faucet", "/v1/faucet", nil, bearer...)
	refused(400, `"amount" must be`, "/v1/wallet/deposit", map[string]string{"amount": "0"}, bearer...)
	refused(402, "would have to deposit", "/v1/wallet/deposit", map[string]string{"amount": "1e24"}, bearer...)
	refused(402, "InsufficientBalance", "/v1/wallet/withdraw", map[string]string{"amount": "1e24"}, bearer...)
	refused(409, "CapOnlyRises", "/v1/wallet/authorize", map[string]string{"amount": "1"}, bearer...)
	require.NoError(t, api.Call(t.Context(), http.MethodDelete, "/v1/sessions/current", nil, nil))
	refused(401, "unauthorized", "/v1/wallet/revoke", nil, bearer...)
	require.NotContains(t, p.Output(), strings.TrimPrefix(bearer[1], "Bearer "))

	rig.Eventually(t, func() error {
		_, answer := post("/v1/sign-ins", own)
		return rig.Unless(bytes.Contains(answer, []byte("rate-limited")), "no limit")
	})
}
