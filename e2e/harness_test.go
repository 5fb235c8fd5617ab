// Package e2e tests the edgepact program as its users run it: in processes of its own, against
// real chains and real Kubo.
package e2e

import (
	"bytes"
	"crypto/ecdsa"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"log"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
)

const password = "a password for tests"

var (
	program string
	coin    = money.New(1e18)
	// deposit is an order's default.
	deposit = money.New(1e15)
)

func TestMain(m *testing.M) {
	// The tests mostly wait for slots, so more of them than cores can run at once.
	_ = flag.Set("test.parallel", "4")
	flag.Parse()
	var err error
	if program, err = rig.Program(); err != nil {
		log.Fatal(err)
	}
	os.Setenv("EDGEPACT_PASSWORD", password)
	m.Run()
}

// try runs a command with --json and decodes what it prints. A failure carries its standard error.
func try(out any, args ...string) (*os.ProcessState, error) { return tryWith(program, out, args...) }

func tryWith(program string, out any, args ...string) (*os.ProcessState, error) {
	var stdout, stderr bytes.Buffer
	cmd := exec.Command(program, append(args, "--json")...)
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	if err := cmd.Run(); err != nil {
		return cmd.ProcessState, fmt.Errorf("edgepact %v: %w\n%s", args, err, &stderr)
	}
	if out == nil {
		out = new(any)
	}
	return cmd.ProcessState, json.Unmarshal(stdout.Bytes(), out)
}

func run(t testing.TB, out any, args ...string) *os.ProcessState {
	t.Helper()
	state, err := try(out, args...)
	require.NoError(t, err)
	return state
}

func fails(t testing.TB, want string, args ...string) {
	t.Helper()
	_, err := try(nil, args...)
	require.ErrorContains(t, err, want)
}

// reply is a response whose body has been read and closed.
type reply struct{ *http.Response }

// fetch makes a plain HTTP request. Headers are names and values in turn.
func fetch(t testing.TB, method, url string, body []byte, headers ...string) (reply, []byte) {
	t.Helper()
	request, err := http.NewRequest(method, url, bytes.NewReader(body))
	require.NoError(t, err)
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer response.Body.Close()
	answer, err := io.ReadAll(response.Body)
	require.NoError(t, err)
	return reply{response}, answer
}

// market is contracts on an anvil of its own, which the roles reach through a proxy.
type market struct {
	t testing.TB
	chain.Deployment
	anvil    *rig.Chain
	rpc      *rig.Proxy
	client   *chain.Client
	file     string
	provider *node
	edges    []*node
}

func newMarket(t testing.TB, slot, window string, anvilArgs ...string) *market {
	m := newChain(t, anvilArgs...)
	m.deploy("--slot", slot, "--window", window)
	return m
}

func newChain(t testing.TB, anvilArgs ...string) *market {
	m := &market{t: t, anvil: rig.Anvil(t, anvilArgs...), file: filepath.Join(t.TempDir(), "deployment.json")}
	m.rpc = rig.NewProxy(t, m.anvil.URL)
	var err error
	m.client, err = chain.Dial(m.anvil.URL)
	require.NoError(t, err)
	return m
}

func (m *market) deploy(args ...string) {
	run(m.t, &m.Deployment, append([]string{"deploy", "--rpc", m.anvil.URL, "--deployment", m.file, "--key", m.account().file}, args...)...)
}

// account is a key in a file, with coins for gas.
type account struct {
	key     *ecdsa.PrivateKey
	address common.Address
	file    string
}

func (m *market) account() account {
	file := filepath.Join(m.t.TempDir(), "key.json")
	key, err := keys.Create(file, password, keys.Light)
	require.NoError(m.t, err)
	m.anvil.Call(nil, "anvil_setBalance", keys.Address(key), (*hexutil.Big)(coin.Times(10_000).Big()))
	return account{key, keys.Address(key), file}
}

func (m *market) send(from account, calls ...chain.Call) error {
	sender, err := chain.NewSender(m.client, from.key, m.ChainID, chain.SenderConfig{StuckAfter: 2 * time.Second})
	if err == nil {
		_, err = sender.Send(m.t.Context(), calls...)
	}
	return err
}

// as runs a wallet's command.
func (m *market) as(wallet account, args ...string) []string {
	return append(args, "--rpc", m.anvil.URL, "--deployment", m.file, "--key", wallet.file)
}

// node is a provider or an edge, with a wallet and an agent key.
type node struct {
	*rig.Process
	m             *market
	role          ledger.Role
	wallet, agent account
	dir           string
	url           string
	adminAddress  string
	env           []string
	// program is today's, unless a test sets a release's.
	program string
	// weighsGas leaves an edge its defaults for gas and leases. Others settle pact by pact, whatever that costs.
	weighsGas bool
}

func (m *market) newNode(role ledger.Role) *node {
	n := &node{m: m, program: program, role: role, wallet: m.account(), agent: m.account(), dir: m.t.TempDir(), url: fmt.Sprintf("http://127.0.0.1:%d", rig.Port())}
	if role == ledger.Edge {
		n.adminAddress = fmt.Sprintf("127.0.0.1:%d", rig.Port())
	}
	return n
}

func (n *node) fund() *node {
	require.NoError(n.m.t, n.m.send(n.wallet, n.m.Calls().Deposit(n.wallet.address, coin.Times(1000)), n.m.Calls().Authorize(n.agent.address, coin.Times(1000))))
	return n
}

func (n *node) command(extra ...string) []string {
	args := []string{n.role.String()}
	if n.role == ledger.Edge {
		args = append(args, "--admin-listen", n.adminAddress)
		if !n.weighsGas {
			args = append(args, "--gas-cost", "0")
		}
		if !n.weighsGas && n.program == program {
			args = append(args, "--no-leases")
		}
	}
	return slices.Concat(args, []string{"--data", n.dir, "--deployment", n.m.file, "--rpc", n.m.rpc.URL, "--key", n.agent.file,
		"--wallet", n.wallet.address.Hex(), "--listen", n.url[len("http://"):], "--allow-network", "127.0.0.0/8",
		"--ipfs-listen", fmt.Sprintf("/ip4/127.0.0.1/tcp/%d", rig.Port())}, extra)
}

func (n *node) launch(extra ...string) *node {
	args := n.command(extra...)
	n.Process = rig.Start(n.m.t, args[0]+" "+n.wallet.address.Hex(), n.env, n.program, args...)
	if n.role == ledger.Edge {
		n.m.edges = append(n.m.edges, n)
	} else if n.role == ledger.Provider && n.m.provider == nil {
		n.m.provider = n
	}
	n.m.await("enrolment", func(s *ledger.State) bool {
		require.True(n.m.t, n.Running())
		return s.Parties(n.role)[n.wallet.address].URL != ""
	})
	return n
}

func (m *market) addProvider(extra ...string) *node {
	return m.newNode(ledger.Provider).fund().launch(extra...)
}
func (m *market) addEdge(extra ...string) *node {
	return m.newNode(ledger.Edge).fund().launch(extra...)
}

func (n *node) token() string {
	token, err := keys.ReadSecret(service.TokenPath(n.dir))
	require.NoError(n.m.t, err)
	return token
}

// api is a provider's API or an edge's admin API.
func (n *node) api() web.Peer {
	peer := web.Peer{Client: http.DefaultClient, URL: n.url, Header: web.Bearer(n.token())}
	if n.role == ledger.Edge {
		peer.URL = "http://" + n.adminAddress
	}
	return peer
}

// client is the flags that point a command at a provider.
func (n *node) client(args ...string) []string {
	return append(args, "--api", n.url, "--token-file", service.TokenPath(n.dir))
}

func (n *node) awaitHealth(want string) {
	n.m.t.Helper()
	rig.Eventually(n.m.t, func() error {
		var health service.Health
		err := n.api().Call(n.m.t.Context(), http.MethodGet, "/healthz", nil, &health)
		return rig.Unless(health.Status == want, "health is %+v (%v), not %s", health, err, want)
	})
}

type edgeStatus struct {
	Unsettled   money.Amount
	Stored      uint64
	Obligations []obligation
	Coordinated bool
	PlannedSlot protocol.Slot `json:"planned_slot"`
}

type obligation struct {
	Kind       string
	Registered bool
}

func (n *node) awaitStatus(what string, met func(edgeStatus) bool) {
	n.m.t.Helper()
	rig.Eventually(n.m.t, func() error {
		var status edgeStatus
		err := n.api().Call(n.m.t.Context(), http.MethodGet, "/v1/status", nil, &status)
		return rig.Unless(err == nil && met(status), "no %s: %+v (%v)", what, status, err)
	})
}

type published struct {
	URL   string
	CID   string
	Order common.Hash
	Edges []publish.Edge
}

func (n *node) publish(files rig.Files, args ...string) (p published) {
	n.m.t.Helper()
	run(n.m.t, &p, n.client(append([]string{"publish", files.Write(n.m.t)}, args...)...)...)
	return p
}

func (m *market) state() *ledger.State {
	return m.await("state", func(*ledger.State) bool { return true })
}

// await takes no block as final, so that its state forgets no pact.
func (m *market) await(what string, met func(*ledger.State) bool) *ledger.State {
	m.t.Helper()
	follower, err := chain.NewFollower(m.client, m.Deployment, chain.FollowerConfig{Confirmations: 1 << 30})
	require.NoError(m.t, err)
	rig.Eventually(m.t, func() error {
		err := follower.Sync(m.t.Context())
		return rig.Unless(err == nil && met(follower.Snapshot().Head), "no %s on chain (%v): %+v", what, err, follower.Snapshot().Head.Accounts)
	})
	return follower.Snapshot().Head
}

func (m *market) audit() (report audit.Report) {
	m.t.Helper()
	run(m.t, &report, "audit", "--rpc", m.anvil.URL, "--deployment", m.file)
	require.True(m.t, report.Balanced)
	require.Zero(m.t, report.Surplus)
	return report
}

// settle stops the edges from taking work, and waits until nothing is open.
func (m *market) settle() *ledger.State {
	m.t.Helper()
	for _, edge := range m.edges {
		rig.Eventually(m.t, func() error { return edge.api().Call(m.t.Context(), http.MethodPut, "/v1/drain", nil, nil) })
	}
	for _, edge := range m.edges {
		edge.awaitStatus("end of obligations", func(s edgeStatus) bool { return len(s.Obligations) == 0 })
	}
	report := m.audit()
	require.Zero(m.t, report.OpenPacts+report.OpenTrades)
	return m.state()
}

// metric returns the value of a sample, named with its labels, or -1.
func (n *node) metric(name string) float64 {
	_, body := fetch(n.m.t, http.MethodGet, n.url+"/metrics", nil)
	value := -1.0
	if _, rest, found := bytes.Cut(body, []byte("\n"+name+" ")); found {
		_, _ = fmt.Sscan(string(rest), &value)
	}
	return value
}
