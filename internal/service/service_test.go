package service_test

import (
	"context"
	"crypto/ecdsa"
	"errors"
	"io/fs"
	"net/http"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func TestMain(m *testing.M) { leaks.Main(m) }

// market is a deployment with hourly slots, which services reach through a proxy.
type market struct {
	t     *testing.T
	anvil *rig.Chain
	rpc   *rig.Proxy
	time  *rig.Time
	file  string
}

func newMarket(t *testing.T) *market {
	m := &market{t: t, anvil: rig.Anvil(t), time: new(rig.Time), file: filepath.Join(t.TempDir(), "deployment.json")}
	m.rpc = rig.NewProxy(t, m.anvil.URL)
	client, err := chain.Dial(m.anvil.URL)
	require.NoError(t, err)
	defer client.Close()
	sender, err := chain.NewSender(client, m.key(), 31337, chain.SenderConfig{})
	require.NoError(t, err)
	schedule, err := chain.NewSchedule(time.Hour, 24*time.Hour)
	require.NoError(t, err)
	deployment, err := chain.Deploy(t.Context(), sender, chain.Charter{Schedule: schedule, Stake: money.New(1)})
	require.NoError(t, err)
	require.NoError(t, atomicfile.WriteJSON(m.file, deployment))
	return m
}

func (m *market) key() *ecdsa.PrivateKey {
	key, err := crypto.GenerateKey()
	require.NoError(m.t, err)
	m.anvil.Call(nil, "anvil_setBalance", keys.Address(key), (*hexutil.Big)(money.New(1e19).Big()))
	return key
}

func (m *market) config() service.Config {
	return service.Config{Dir: m.t.TempDir(), Deployment: m.file, RPC: m.rpc.URL, Key: m.key(), Listen: "127.0.0.1:0", AllowNetworks: netguard.Loopback}
}

func (m *market) open(cfg service.Config, role ledger.Role) (*service.Service, error) {
	return service.Open(clock.Into(m.t.Context(), m.time.Clock()), cfg, role, func(peer.ID, cid.Cid) bool { return true })
}

// start runs a service until the test ends, and returns once it is enrolled. Setting resign makes it leave.
func (m *market) start(cfg service.Config, role ledger.Role) (s *service.Service, resign *atomic.Bool) {
	s, err := m.open(cfg, role)
	require.NoError(m.t, err)
	resign, ended := new(atomic.Bool), make(chan error)
	handler := s.CommonRoutes(service.Routes{
		"GET /status": s.ForOperator(func(*http.Request) (any, error) { return s.Status(), nil }),
		"POST /caller": func(w http.ResponseWriter, r *http.Request) {
			if pass, err := s.Peers.CheckPass(r); err != nil {
				s.Fail(w, r, err)
			} else {
				web.WriteJSON(w, http.StatusOK, pass.Edge)
			}
		},
	}).Handler()
	duties := service.Duties{
		Profile: func() (ledger.Profile, bool) { return ledger.Profile{Operator: s.Signer.Wallet}, !resign.Load() },
		Calls:   func(context.Context, *chain.Snapshot) []chain.Call { return nil },
	}
	duties.Loops = append(duties.Loops, func(ctx context.Context) error { return s.Listener.Serve(ctx, handler) })
	go func() { ended <- s.Run(m.t.Context(), duties) }()
	m.t.Cleanup(func() { assert.NoError(m.t, errors.Join(<-ended, s.Close())) })
	m.await("enrolment", s.Enrolled)
	return s, resign
}

func (m *market) await(what string, done func() bool) {
	m.t.Helper()
	rig.Eventually(m.t, func() error { return rig.Unless(done(), "no %s", what) })
}

func TestAServiceOutlastsAnOutageAndThenCatchesUp(t *testing.T) {
	m := newMarket(t)
	s, resign := m.start(m.config(), ledger.Edge)
	api := web.Peer{Client: s.Peers.HTTP(), URL: s.URL}
	require.Equal(t, "unauthorized", problem.Code(api.Call(t.Context(), http.MethodGet, "/status", nil, nil)))
	require.Equal(t, "unknown-route", problem.Code(api.Call(t.Context(), http.MethodGet, "/nothing", nil, nil)))

	before := s.Market.Slot()
	m.rpc.Cut()
	m.await("trouble", func() bool { return s.Health().Chain != "ok" })
	resign.Store(true)
	m.time.Skip(24 * time.Hour)
	m.anvil.Call(nil, "evm_increaseTime", 24*3600)
	m.anvil.Call(nil, "evm_mine")
	var status service.Status
	api.Header = web.Bearer(s.Token)
	require.NoError(t, api.Call(t.Context(), http.MethodGet, "/status", nil, &status))
	require.True(t, status.Enrolled)
	require.GreaterOrEqual(t, status.Slot, before+24)

	var health service.Health
	api.Header = http.Header{"X-Forwarded-For": {"192.0.2.1"}}
	require.NoError(t, api.Call(t.Context(), http.MethodGet, "/healthz", nil, &health))
	require.Equal(t, service.Health{Status: "degraded"}, health, "a stranger is not told the cause")

	m.rpc.Restore()
	m.await("resignation", func() bool { return !s.Enrolled() && s.Health().Status == "ok" })
}

func TestADataFolderServesOneWalletInOneRole(t *testing.T) {
	m := newMarket(t)
	cfg := m.config()
	first, err := m.open(cfg, ledger.Edge)
	require.NoError(t, err)
	require.NoError(t, first.Advertise(first.URL))
	running, err := service.ReadRunning(cfg.Dir)
	require.NoError(t, err)
	require.Equal(t, first.URL, running.API)
	require.NoError(t, first.Close())
	_, err = service.ReadRunning(cfg.Dir)
	require.ErrorIs(t, err, fs.ErrNotExist)

	_, err = m.open(cfg, ledger.Provider)
	require.ErrorContains(t, err, "belongs to another role")
	cfg.Key = m.key()
	_, err = m.open(cfg, ledger.Edge)
	require.ErrorContains(t, err, "belongs to the wallet")

	// The same wallet may come back with a new agent key, and while the chain is away.
	cfg.Wallet = first.Signer.Wallet
	m.rpc.Cut()
	again, err := m.open(cfg, ledger.Edge)
	require.NoError(t, err)
	require.Equal(t, first.Token, again.Token)
	require.NoError(t, again.Close())
}

func TestPeersKnowEachOtherByTheRegistry(t *testing.T) {
	m, ctx := newMarket(t), t.Context()
	guarded := m.config()
	guarded.AllowNetworks = nil
	coordinator, _ := m.start(guarded, ledger.Coordinator)
	provider, _ := m.start(m.config(), ledger.Provider)
	edge, _ := m.start(m.config(), ledger.Edge)
	edgeWallet, providerWallet := edge.Signer.Wallet, provider.Signer.Wallet
	m.await("news of the edge", func() bool {
		return len(provider.Market.Head().Edges) == 1 && len(coordinator.Market.Head().Edges) == 1
	})

	var caller common.Address
	require.NoError(t, edge.Peers.Post(ctx, ledger.Provider, providerWallet, "/caller", nil, &caller))
	require.Equal(t, edgeWallet, caller)
	require.ErrorContains(t, provider.Peers.Post(ctx, ledger.Edge, edgeWallet, "/caller", nil, nil), "not from an enrolled edge")
	require.ErrorContains(t, edge.Peers.Post(ctx, ledger.Provider, edgeWallet, "/caller", nil, nil), "the registry's URL")
	require.ErrorContains(t, coordinator.Peers.Post(ctx, ledger.Edge, edgeWallet, "/caller", nil, nil), "--allow-network")

	require.NoError(t, edge.Peers.ConnectIPFS(ctx, ledger.Provider, providerWallet))
	require.ErrorContains(t, coordinator.Peers.ConnectIPFS(ctx, ledger.Edge, edgeWallet), "--allow-network")
	head := edge.Market.Head()
	providerID := peers.ID(head, ledger.Provider, providerWallet)
	require.True(t, peers.Enrolled(head, ledger.Edge, providerID))
	require.False(t, peers.Enrolled(head, ledger.Coordinator, providerID))

	api, err := edge.Peers.API(ledger.Provider, providerWallet)
	require.NoError(t, err)
	elsewhere := api
	elsewhere.URL = coordinator.URL
	require.ErrorContains(t, elsewhere.Call(ctx, http.MethodPost, "/caller", nil, nil), "for another party")
	m.time.Skip(6 * time.Minute)
	require.ErrorContains(t, api.Call(ctx, http.MethodPost, "/caller", nil, nil), "expired")
}
