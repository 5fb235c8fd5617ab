package testmarket

import (
	"bytes"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"log/slog"
	"maps"
	"net/http"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/coordinator"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/provider"
	"github.com/edgepact/edgepact/services/terminal"
)

// Node is a provider or an edge, with a wallet that has 1,000 coins in the market and an agent key.
type Node struct {
	// Config may be changed while the node is stopped.
	Config    service.Config
	Wallet    common.Address
	WalletKey *ecdsa.PrivateKey
	// URL is where other parties reach the node, and API is the operator's API, with the token.
	URL string
	API web.Peer

	market *Market
	role   ledger.Role
	run    func(ctx context.Context, ready func(api string)) error
	stop   func()
	log    *logBuffer
}

// NewNode returns a node that is not running. Its log is shown if the test fails.
func (m *Market) NewNode(role ledger.Role) *Node {
	n := &Node{market: m, role: role, WalletKey: m.Key(), log: new(logBuffer), stop: func() {}}
	n.Wallet = keys.Address(n.WalletKey)
	n.Config = service.Config{
		Dir: m.t.TempDir(), Deployment: m.file, RPC: m.RPC.URL, RPCHeader: m.rpcHeader, Key: m.Key(), Wallet: n.Wallet,
		Listen: fmt.Sprintf("127.0.0.1:%d", rig.Port()), IPFSListen: fmt.Sprintf("/ip4/127.0.0.1/tcp/%d", rig.Port()),
		AllowNetworks: netguard.Loopback, Log: slog.New(slog.NewTextHandler(n.log, &slog.HandlerOptions{Level: slog.LevelDebug})),
	}
	n.URL = "http://" + n.Config.Listen
	funds := Coin.Times(1000)
	require.NoError(m.t, m.Send(n.WalletKey, m.Calls().Deposit(n.Wallet, funds), m.Calls().Authorize(keys.Address(n.Config.Key), funds)))
	m.t.Cleanup(func() {
		n.Stop()
		if log := n.Log(); m.t.Failed() {
			m.t.Logf("log of the %s %s:\n%s", role, n.Wallet, log[max(0, len(log)-5000):])
		}
	})
	return n
}

// Provider starts a provider. Whatever adjust does not set has its default.
func (m *Market) Provider(adjust ...func(*provider.Config)) *Node {
	n := m.NewNode(ledger.Provider)
	n.run = func(ctx context.Context, ready func(string)) error {
		cfg := provider.Config{Party: n.Config, Ready: ready}
		for _, change := range adjust {
			change(&cfg)
		}
		return provider.Run(ctx, cfg)
	}
	return n.Start()
}

// ProviderBehindProxy starts a provider that others reach through a proxy.
func (m *Market) ProviderBehindProxy() (node *Node, front *rig.Proxy) {
	node = m.Provider(func(c *provider.Config) {
		front = rig.NewProxy(m.t, "http://"+c.Listen)
		c.URL = front.URL
	})
	return node, front
}

// Edge starts an edge with room for 100 MB. Whatever adjust does not set has its default.
func (m *Market) Edge(adjust ...func(*edge.Config)) *Node {
	n := m.NewNode(ledger.Edge)
	n.run = func(ctx context.Context, ready func(string)) error {
		cfg := edge.Config{Party: n.Config, Capacity: 100e6, Ready: func(_, admin string) { ready(admin) }}
		for _, change := range adjust {
			change(&cfg)
		}
		return edge.Run(ctx, cfg)
	}
	return n.Start()
}

// Start runs a node that is stopped, and returns once it is enrolled.
func (n *Node) Start() *Node {
	t := n.market.t
	ctx, cancel := context.WithCancel(clock.Into(context.Background(), n.market.Clock()))
	ready, ended := make(chan string, 1), make(chan error, 1)
	go func() { ended <- n.run(ctx, func(api string) { ready <- api }) }()
	select {
	case err := <-ended:
		cancel()
		t.Fatalf("the %s did not start: %v", n.role, err)
	case api := <-ready:
		token, err := keys.ReadSecret(service.TokenPath(n.Config.Dir))
		n.API = web.Peer{Client: &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}, URL: api, Header: web.Bearer(token)}
		n.stop = sync.OnceFunc(func() { cancel(); assert.NoError(t, <-ended) })
		require.NoError(t, err)
	}
	n.market.Await("enrolment", func() bool { return n.market.State().Parties(n.role)[n.Wallet].URL != "" })
	return n
}

// Stop shuts the node down cleanly, if it is running.
func (n *Node) Stop() { n.stop() }

// Open opens the service of a node that is not running, for a test that builds a role's components
// itself. The service follows the chain and enrols, until the test ends.
func (n *Node) Open() *service.Service {
	t := n.market.t
	ctx, cancel := context.WithCancel(clock.Into(context.Background(), n.market.Clock()))
	s, err := service.Open(ctx, n.Config, n.role, func(peer.ID, cid.Cid) bool { return true })
	require.NoError(t, err)
	ended := make(chan error, 1)
	go func() {
		ended <- s.Run(ctx, service.Duties{
			Profile: func() (ledger.Profile, bool) { return ledger.Profile{Operator: n.Wallet}, true },
			Calls:   func(context.Context, *chain.Snapshot) []chain.Call { return nil },
		})
	}()
	n.stop = sync.OnceFunc(func() { cancel(); assert.NoError(t, errors.Join(<-ended, s.Close())) })
	n.market.Await("enrolment", s.Enrolled)
	return s
}

// Call makes a request to the node's API that must succeed.
func (n *Node) Call(method, route string, in, out any) {
	n.market.t.Helper()
	require.NoError(n.market.t, n.API.Call(n.market.t.Context(), method, route, in, out))
}

// Publish has a provider take files and open an order for them. Terms are fields of POST /v1/orders.
func (n *Node) Publish(files rig.Files, terms map[string]any) publish.Order {
	t := n.market.t
	t.Helper()
	content, err := publish.Upload(t.Context(), n.API, files.Write(t), folder.Options{}, func(int64, int64) {})
	require.NoError(t, err)
	request := map[string]any{"cid": content.CID}
	maps.Copy(request, terms)
	order, err := publish.Change(t.Context(), n.API, publish.OrdersRoute, request, "")
	require.NoError(t, err)
	return order
}

// Order returns one of a provider's orders as it stands.
func (n *Node) Order(id common.Hash) (order publish.Order) {
	n.Call(http.MethodGet, publish.OrdersRoute+"/"+id.Hex(), nil, &order)
	return order
}

// Fetch reads "CID/path" from an edge, as a new terminal of a provider, and returns once that has its receipts.
func (n *Node) Fetch(ref string) ([]byte, error) {
	token := strings.TrimPrefix(n.API.Header.Get("Authorization"), "Bearer ")
	client, err := terminal.New(terminal.Config{AllowNetworks: netguard.Loopback, Subscription: func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
		request.FromProvider = false
		return terminal.Subscribe(n.URL, token)(ctx, request)
	}})
	if err != nil {
		return nil, err
	}
	var data bytes.Buffer
	_, err = client.Copy(n.market.t.Context(), ref, &data)
	return data.Bytes(), errors.Join(err, client.Close(n.market.t.Context()))
}

// Log returns all that the node has logged.
func (n *Node) Log() string {
	n.log.mu.Lock()
	defer n.log.mu.Unlock()
	return n.log.text.String()
}

type logBuffer struct {
	mu   sync.Mutex
	text strings.Builder
}

func (b *logBuffer) Write(line []byte) (int, error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.text.Write(line)
}

// Coordinate runs a node as the coordinator of a domain, and returns once the members have joined.
func (n *Node) Coordinate(members ...*Node) {
	var wallets []common.Address
	for _, member := range members {
		wallets = append(wallets, member.Wallet)
	}
	n.run = func(ctx context.Context, ready func(string)) error {
		return coordinator.Run(ctx, coordinator.Config{Party: n.Config, Members: wallets, Local: 0.5, Ready: ready})
	}
	n.Start()
	n.market.Await("members", func() bool { return len(n.market.State().Members(n.Wallet)) == len(members) })
}

// GasSpent returns the coins that the node's key has paid for gas.
func (n *Node) GasSpent() money.Amount {
	left, err := n.market.Client.BalanceAt(n.market.t.Context(), keys.Address(n.Config.Key), nil)
	require.NoError(n.market.t, err)
	return Coin.Times(10_000).Minus(money.FromBig(left))
}

// Transactions returns how many transactions the node's agent has sent.
func (n *Node) Transactions() uint64 {
	nonce, err := n.market.Client.NonceAt(n.market.t.Context(), keys.Address(n.Config.Key), nil)
	require.NoError(n.market.t, err)
	return nonce
}
