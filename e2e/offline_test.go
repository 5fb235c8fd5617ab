package e2e

import (
	"bytes"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
)

func TestTenSlotsWithoutTheChain(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, first := m.addProvider(), m.addEdge()
	// The second edge knows of the order, but takes its first step only when the chain is gone.
	second := m.addEdge("--refuse-provider", provider.wallet.address.Hex())
	content := provider.publish(twoFiles, "--wait")
	block := m.state().Block.Number
	rig.Eventually(t, func() error {
		return rig.Unless(second.metric("edgepact_chain_block") >= float64(block), "the edge is behind")
	})

	m.rpc.Cut()
	require.Zero(t, second.Stop())
	second.Args = second.Args[:len(second.Args)-2]
	provider.Kill()
	provider.Start()
	second.Start()
	provider.awaitHealth("degraded")
	first.awaitHealth("degraded")

	tr, cut := m.newTraffic(0), m.At(time.Now())
	for m.At(time.Now()) <= cut+10 {
		_, err := tr.get(content.CID+"/a", twoFiles["a"])
		require.NoError(t, err)
		<-time.After(100 * time.Millisecond) // the pace of the traffic
	}
	second.awaitStatus("content placed offline", func(s edgeStatus) bool { return s.Stored>>20 == 6 && !s.Unsettled.IsZero() })
	fails(t, "nothing was sent", provider.client("publish", rig.Files{"c": nil}.Write(t))...)

	m.rpc.Restore()
	state := m.settle()
	tr.requirePaid(state, content.Order)
	require.False(t, state.Accounts[second.wallet.address].Rent.Less(state.Orders[content.Order].Rent(6<<20).Times(8)))

	// Nothing of it stays in the journal.
	rig.Eventually(t, func() error {
		require.Zero(t, first.Stop())
		j, err := journal.Open(first.dir)
		require.NoError(t, err)
		deliveries, err := journal.NewTable[any](j, "deliveries").List(nil)
		require.NoError(t, errors.Join(err, j.Close()))
		first.Start()
		first.awaitHealth("ok")
		return rig.Unless(len(deliveries) == 0, "%d receipts are left", len(deliveries))
	})
}

func TestPaidWorkStopsAtTheCapAndResumes(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	// The cap is the price of 20 MB.
	provider, edge := m.addProvider(), m.addEdge("--max-unsettled", "2e13")
	content := provider.publish(twoFiles, "--wait", "--rent-per-gb", "1e9")
	m.rpc.Cut()

	tr := m.newTraffic(time.Second)
	rig.Eventually(t, func() error {
		_, err := tr.get(content.CID+"/a", twoFiles["a"])
		return rig.Unless(err != nil && strings.Contains(err.Error(), "is unsettled, and its cap is 0.00002 ETH"), "got %v", err)
	})
	require.InDelta(t, 1.9e13, edge.metric("edgepact_edge_unsettled"), 0.12e13)

	m.rpc.Restore()
	rig.Eventually(t, func() error {
		_, err := tr.get(content.CID+"/a", twoFiles["a"])
		return err
	})
	tr.requirePaid(m.settle(), content.Order)
}

func TestResetChainIsNamedAndTheDataLeftAlone(t *testing.T) {
	t.Parallel()
	m := newChain(t)
	deployer := m.account()
	deploy := func(file string) {
		m.anvil.Call(nil, "anvil_setBalance", deployer.address, "0xffffffffffffffff")
		run(t, &m.Deployment, "deploy", "--rpc", m.anvil.URL, "--deployment", file, "--key", deployer.file, "--slot", "2s", "--window", "1m")
	}
	deploy(m.file)
	edge, contracts := m.addEdge(), m.Contracts
	fails(t, "in use by another process", edge.command()...)

	m.anvil.Kill()
	edge.awaitHealth("degraded")
	m.anvil.Start()
	rig.Eventually(t, func() error {
		_, body := fetch(t, http.MethodGet, edge.url+"/healthz", nil)
		return rig.Unless(strings.Contains(string(body), "the chain was reset"), "%s", body)
	})
	require.Zero(t, edge.Stop())
	before := listFolder(t, edge.dir)
	fails(t, "the chain was reset", edge.command()...)

	// The same key deploys the same addresses again, as happens with anvil every day.
	again := filepath.Join(t.TempDir(), "again.json")
	deploy(again)
	require.Equal(t, contracts, m.Contracts)
	fails(t, "belongs to a market with a chain that has since been reset", edge.command("--deployment", again)...)
	require.NoError(t, os.Remove(again))
	deploy(again)
	fails(t, "other contracts", edge.command("--deployment", again)...)
	m.anvil.Call(nil, "anvil_setChainId", 7)
	fails(t, "the node has chain id 7", edge.command()...)
	require.Equal(t, before, listFolder(t, edge.dir))
}

func TestEdgeOutlivesWhatHappensToItsKubo(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	kubo := rig.Kubo(t)
	rpc := rig.NewProxy(t, kubo.URL)
	provider, edge := m.addProvider(), m.addEdge("--ipfs-api", rpc.URL, "--memory-cache", "0")

	// While the disk is full nothing can be pinned, so the edge declines.
	rpc.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if strings.HasSuffix(r.URL.Path, "/pin/add") {
			w.Header().Set("Content-Type", "text/plain")
			http.Error(w, "no space left on device", http.StatusInternalServerError)
			return
		}
		next.ServeHTTP(w, r)
	})
	content := provider.publish(twoFiles, "--access", "public")
	rig.Eventually(t, func() error { return rig.Unless(strings.Contains(provider.Output(), "an edge declined"), "no decline") })
	require.Empty(t, m.state().Pacts)
	rpc.Restore()

	awaitStatus := func(want string) {
		rig.Eventually(t, func() error {
			response, body := fetch(t, http.MethodGet, edge.url+"/ipfs/"+content.CID+"/a", nil)
			require.True(t, bytes.Equal(twoFiles["a"], body), "%.200s", body)
			return rig.Unless(response.Header.Get("Cache-Status") == want, "%v", response.Header)
		})
	}
	awaitStatus("edgepact; hit")
	m.await("a holding", func(s *ledger.State) bool { return len(s.Pacts) > 0 })

	// Every block rots while the daemon is down.
	kubo.Kill()
	awaitStatus("edgepact; fwd=uri-miss")
	blocks, err := filepath.Glob(filepath.Join(kubo.Repo, "blocks", "*", "*.data"))
	require.NoError(t, err)
	for _, block := range blocks {
		if info, err := os.Stat(block); err == nil && info.Size() == 1<<20 {
			require.NoError(t, os.WriteFile(block, make([]byte, 1<<20), 0o600))
		}
	}
	kubo.Start()
	awaitStatus("edgepact; hit")
	require.Contains(t, edge.Output(), "will be fetched again")
	for _, pact := range m.settle().Pacts {
		require.True(t, !pact.Forfeited && (pact.Kind == protocol.Task || pact.Paid == pact.Pay), "%+v", pact)
	}
}
