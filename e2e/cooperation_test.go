package e2e

import (
	"bytes"
	"crypto/sha256"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/http/httptrace"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

const (
	localHit     = "edgepact; hit"
	neighbourHit = "edgepact-neighbour; hit, edgepact; fwd=uri-miss; detail=neighbour"
	originMiss   = "edgepact; fwd=uri-miss"
)

func equalFiles(count, size int) rig.Files {
	files := rig.Files{}
	for i := range count {
		files[fmt.Sprint(i)] = rig.Noise(byte(i), size)
	}
	return files
}

// read fetches a public file, checks it, and returns its Cache-Status.
func read(t testing.TB, edge, ref string, want []byte) string {
	t.Helper()
	response, body := fetch(t, http.MethodGet, edge+"/ipfs/"+ref, nil)
	require.True(t, bytes.Equal(want, body), "%.200s", body)
	return response.Header.Get("Cache-Status")
}

// addDomain starts a coordinator and edges that join it.
func (m *market) addDomain(edges int, edgeArgs ...string) *node {
	coordinator := m.newNode(ledger.Coordinator).fund()
	var members []string
	for range edges {
		members = append(members, "--member", m.addEdge(append(edgeArgs, "--domain", coordinator.wallet.address.Hex())...).wallet.address.Hex())
	}
	coordinator.launch(members...)
	m.await("members", func(s *ledger.State) bool { return len(s.Members(coordinator.wallet.address)) == edges })
	return coordinator
}

func TestFourOperatorsShareAndTheHoldersCertify(t *testing.T) {
	t.Parallel()
	d := startDev(t, "--no-sample", "--edges", "4", "--operators", "4", "--capacity", "330KB", "--slot", "4s")
	files := equalFiles(20, 100_000)
	var content published
	run(t, &content, "publish", files.Write(t), "--data", d.dir, "--access", "public", "--wait")

	seen, round := map[string]bool{}, 0
	rig.Eventually(t, func() error {
		round++
		for i := range len(files) {
			name := fmt.Sprint(i)
			seen[read(t, d.Edges[(i+round)%4].URL, content.CID+"/"+name, files[name])] = true
		}
		var report audit.Report
		run(t, &report, "audit", "--data", d.dir)
		require.True(t, report.Balanced)
		var sales, purchases money.Amount
		for _, edge := range report.Edges {
			sales, purchases = sales.Plus(edge.Sales), purchases.Plus(edge.Purchases)
		}
		require.Equal(t, sales, purchases)
		return rig.Unless(seen[localHit] && seen[neighbourHit] && seen[originMiss] && !sales.IsZero(), "seen %v, sales of %s", seen, sales)
	})

	// The window is ten minutes, so with four holders only a certificate can have paid a seller by now.
	market, err := chain.LoadDeployment(d.dir + "/deployment.json")
	require.NoError(t, err)
	client, err := chain.Dial(d.RPC)
	require.NoError(t, err)
	follower, err := chain.NewFollower(client, market, chain.FollowerConfig{Confirmations: 1 << 30})
	require.NoError(t, err)
	rig.Eventually(t, func() error {
		read(t, d.Edges[rand.IntN(4)].URL, content.CID+"/0", files["0"])
		require.NoError(t, follower.Sync(t.Context()))
		state := follower.Snapshot().Head
		for _, trade := range state.Trades {
			if _, certified := state.Certified[trade.ID()]; certified && !trade.Paid.IsZero() {
				require.Zero(t, trade.Paid.Big().Uint64()%(1e5*100_000), "a whole number of files at the domain's price")
				return nil
			}
		}
		return fmt.Errorf("no certified trade among %d", len(state.Trades))
	})
	require.Zero(t, d.Stop())
}

func TestSellerIsPaidThoughTheValidatorsStall(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "10s")
	provider, seller, content := m.addProvider(), m.newNode(ledger.Edge).fund(), twoFiles.Import(t, nil)
	var shares atomic.Int32
	front := rig.NewProxy(t, seller.url)
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if strings.HasPrefix(r.URL.Path, protocol.SharesRoute) {
			shares.Add(1)
			next.ServeHTTP(snooper{w, t}, r)
		} else {
			next.ServeHTTP(w, r)
		}
	})
	seller.launch("--url", front.URL)
	// The buyer has no room and no domain: it finds the seller by its announcement.
	buyer := m.addEdge("--capacity", "1KB")
	order := provider.publish(twoFiles, "--wait").Order
	silent := []*impostor{m.addImpostor(ledger.Edge), m.addImpostor(ledger.Edge), m.addImpostor(ledger.Edge)}

	v := m.subscribe(m.account(), content, protocol.GrantRequest{Edge: buyer.wallet.address})
	rig.Eventually(t, func() error {
		v = m.subscribe(v.account, content, protocol.GrantRequest{Edge: buyer.wallet.address})
		response, _ := fetch(t, http.MethodHead, v.ticket.URL+"/ipfs/"+content.Content.String()+"/a", nil, protocol.GrantHeader, v.ticket.Grant)
		return rig.Unless(response.Header.Get("Cache-Status") == neighbourHit, "%v", response.Header)
	})
	// Three holders that never vote make four validators, and no quorum.
	var slot protocol.Slot
	rig.Eventually(t, func() error {
		slot = m.At(time.Now()) + 1
		for _, holder := range silent {
			registered, committed := holder.commit(protocol.Holding, order, content)
			_ = m.send(holder.account, m.Calls().Register(registered.Message, registered.Signature, committed.Signature)) // it may be there already
		}
		return rig.Unless(len(m.state().Validators(order, slot)) == 4, "too few holders")
	})
	<-time.After(time.Until(m.Start(slot)))
	response, body := m.subscribe(m.account(), content, protocol.GrantRequest{Edge: buyer.wallet.address}).getA()
	require.Equal(t, neighbourHit, response.Header.Get("Cache-Status"))
	require.True(t, bytes.Equal(twoFiles["a"], body))
	require.Positive(t, shares.Load())

	// The seller's price is 2×10^5 a byte. The file's root node is a few hundred bytes more.
	state := m.await("the sale", func(s *ledger.State) bool { return s.Accounts[seller.wallet.address].Sales.Over(2e5).Float() >= 3<<20 })
	require.InDelta(t, 3<<20, state.Accounts[seller.wallet.address].Sales.Over(2e5).Float(), 500)
	require.Equal(t, state.Accounts[seller.wallet.address].Sales, state.Accounts[buyer.wallet.address].Purchases)
	require.True(t, state.Block.Reached(m.RegistrationDeadline(slot)))
	require.Empty(t, state.Certified)
	m.audit()
}

// snooper fails the test if content passes in the clear.
type snooper struct {
	http.ResponseWriter
	t *testing.T
}

func (s snooper) Write(data []byte) (int, error) {
	assert.False(s.t, bytes.Contains(data, twoFiles["a"][1000:1016]))
	return s.ResponseWriter.Write(data)
}

func TestConcurrentMissesShareOneFetch(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider := m.newNode(ledger.Provider).fund()
	const viewers = 8
	var fetches, waiting atomic.Int32
	front, everybody := rig.NewProxy(t, provider.url), make(chan struct{})
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if strings.HasPrefix(r.URL.Path, protocol.BlocksRoute) {
			fetches.Add(1)
			<-everybody
		}
		next.ServeHTTP(w, r)
	})
	provider.launch("--url", front.URL)
	edge, files := m.addEdge("--capacity", "10KB"), rig.Files{"tiny": {1}, "large": rig.Noise(1, 500_000)}
	content := provider.publish(files, "--access", "public", "--wait")

	var reading sync.WaitGroup
	for range viewers {
		reading.Go(func() {
			trace := &httptrace.ClientTrace{WroteRequest: func(httptrace.WroteRequestInfo) { waiting.Add(1) }}
			request, _ := http.NewRequestWithContext(httptrace.WithClientTrace(t.Context(), trace), http.MethodGet, edge.url+"/ipfs/"+content.CID+"/large", nil)
			if response, err := http.DefaultClient.Do(request); assert.NoError(t, err) {
				defer response.Body.Close()
				body, _ := io.ReadAll(response.Body)
				assert.True(t, bytes.Equal(files["large"], body))
			}
		})
	}
	// The edge takes requests in order, so once it has answered later ones it has them all.
	rig.Eventually(t, func() error { return rig.Unless(waiting.Load() == viewers && fetches.Load() > 0, "not all have asked") })
	for range 20 {
		read(t, edge.url, content.CID+"/tiny", files["tiny"])
	}
	close(everybody)
	reading.Wait()
	require.EqualValues(t, 1, fetches.Load())
}

func TestEdgeHoldsTheStartOfAnItemAndBuysTheRest(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, seller := m.addProvider(), m.addEdge()
	buyer := m.addEdge("--policy", "partial", "--capacity", "4.5MiB", "--memory-cache", "0", "--backhaul-cost", "3e14")
	content := provider.publish(twoFiles, "--access", "public", "--wait")
	rig.Eventually(t, func() error {
		bought, relayed := seller.metric(`edgepact_edge_bytes_total{source="sold"}`), 0
		for name, data := range twoFiles {
			if strings.Contains(read(t, buyer.url, content.CID+"/"+name, data), "fwd=partial") {
				relayed += len(data)
			}
		}
		bought = seller.metric(`edgepact_edge_bytes_total{source="sold"}`) - bought
		return rig.Unless(relayed == 6<<20 && bought >= 1<<20 && bought < 5<<20, "%d bytes were partly held, and %.0f bought", relayed, bought)
	})
	state := m.settle()
	require.False(t, state.Accounts[seller.wallet.address].Sales.IsZero())
}

func TestCommitteePenalisesFalseReportsAndRewardsTrueOnes(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, content := m.addProvider(), twoFiles.Import(t, nil)
	for range 3 {
		m.addEdge("--stake")
	}
	order := provider.publish(twoFiles, "--wait").Order
	liars := []*impostor{m.addImpostor(ledger.Edge), m.addImpostor(ledger.Edge)}
	require.NoError(t, m.send(liars[0].account, m.Cooperation().PostBond(liars[0].address)))
	falseDemand, err := history.Encode(history.Demand{{Order: order, Item: content.Item("b").CID.String(), Requests: 5000}})
	require.NoError(t, err)
	falseHolding, err := history.Encode(history.Holdings{order: content.NewSubset(content.Items...)})
	require.NoError(t, err)

	tr, reported := m.newTraffic(0), protocol.Slot(0)
	state := m.await("verdicts", func(s *ledger.State) bool {
		if slot := m.At(time.Now()) - 1; slot > reported {
			reported = slot
			_, err := tr.get(content.Content.String()+"/a", twoFiles["a"])
			require.NoError(t, err)
			for i, block := range [][]byte{falseDemand, falseHolding} {
				require.NoError(t, liars[i].ipfs.Put(t.Context(), [][]byte{block}))
				report := protocol.Report{Edge: liars[i].address, Topic: []protocol.Topic{protocol.Demand, protocol.Holdings}[i], Slot: slot, Digest: sha256.Sum256(block)}
				require.NoError(t, m.send(liars[i].account, m.Calls().Record(liars[i].address, sign(m, liars[i].account, report))))
			}
		}
		return s.Accounts[liars[0].address].Reputation < 0 && s.Accounts[liars[1].address].Reputation < 0 &&
			slices.ContainsFunc(m.edges, func(n *node) bool { return !s.Accounts[n.wallet.address].Rewards.IsZero() })
	})
	require.False(t, state.Accounts[liars[0].address].Penalties.Less(m.Stake.Over(4)))
	for _, edge := range m.edges {
		require.Zero(t, state.Accounts[edge.wallet.address].Penalties)
		require.GreaterOrEqual(t, state.Accounts[edge.wallet.address].Reputation, 0)
	}
	m.audit()

	// In the first half of a slot the provider keeps its seats for edges of good name.
	rig.Eventually(t, func() error {
		offer := protocol.Offer{Kind: protocol.Task, Order: order, Slot: m.At(time.Now()) + 1, Edge: liars[0].address, Root: content.Root(), Size: content.Size()}
		err := liars[0].call(protocol.OffersRoute, protocol.OfferRequest{Offer: sign(m, liars[0].account, offer)}, nil)
		return rig.Unless(err != nil && strings.Contains(err.Error(), "better reputation"), "%v", err)
	})
}

func TestConsortiumAdmitsAndOperatorsVouch(t *testing.T) {
	t.Parallel()
	m := newChain(t)
	admitter, operator := m.account(), m.account()
	m.deploy("--slot", "2s", "--window", "1m", "--admitter", admitter.address.Hex())
	edge := m.newNode(ledger.Edge).fund()
	edge.Process = rig.Start(t, "edge", nil, program, edge.command("--operator", operator.address.Hex())...)
	rig.Eventually(t, func() error {
		return rig.Unless(strings.Contains(edge.Output(), "not on its admission list"), "no refusal")
	})

	wallet := edge.wallet.address
	fails(t, "only the market's admitter", m.as(operator, "admit", wallet.Hex())...)
	run(t, nil, m.as(admitter, "admit", wallet.Hex())...)
	run(t, nil, m.as(operator, "operate", wallet.Hex())...)
	m.await("enrolment", func(s *ledger.State) bool { return s.Edges[wallet].Operator == operator.address })
	run(t, nil, m.as(admitter, "admit", wallet.Hex(), "--remove")...)
	require.True(t, m.state().Edges[wallet].Resigned)
}

// This test runs alone: its slots stand for hours, so other tests' load would count as minutes of delay.
func TestLiveDomainHitsAsOftenAsTheSimulatorSays(t *testing.T) {
	// Both have room for 20 items: the simulator counts their bytes, and an edge their pages on disk.
	const slots, perSlot, capacity, disk = 10, 150, "400KB", "494KB"
	m := newMarket(t, "4s", "2m")
	// As at the simulator's prices, rent alone does not pay for a fetch, so both start with empty stores.
	provider, coordinator := m.addProvider(), m.addDomain(3, "--capacity", disk, "--memory-cache", "0", "--objective", "hits", "--backhaul-cost", "1e17")
	files := equalFiles(120, 20_000)
	content := provider.publish(files, "--access", "public")
	for _, edge := range m.edges {
		edge.awaitStatus("coordinator", func(s edgeStatus) bool { return s.Coordinated })
	}

	random := rand.New(rand.NewPCG(1, 1))
	popularity, names := rand.NewZipf(random, 1.1, 2, uint64(len(files)-1)), random.Perm(len(files))
	trace, hits, coordinated := []byte("time,user,content,size\n"), 0, 0
	for first, i := m.At(time.Now())+1, 0; i < slots; i++ {
		slot := first + protocol.Slot(i)
		// The simulator plans in no time, so the slot's requests wait for its plans.
		for _, edge := range m.edges {
			edge.awaitStatus("plan", func(s edgeStatus) bool {
				if s.PlannedSlot >= slot && s.Coordinated {
					coordinated++
				}
				return s.PlannedSlot >= slot
			})
		}
		for n := range perSlot {
			<-time.After(time.Until(m.Start(slot+1)) / time.Duration(perSlot+10-n))
			user, name := random.IntN(3), fmt.Sprint(names[popularity.Uint64()])
			trace = fmt.Appendf(trace, "%d,%d,%s,20000\n", 1_699_999_200+3600*i+n, user, name)
			if read(t, m.edges[user].url, content.CID+"/"+name, files[name]) != originMiss {
				hits++
			}
		}
	}
	require.Greater(t, coordinated, 3*slots/2)

	var simulated struct {
		Results []struct {
			HitRatio float64 `json:"hit_ratio"`
		}
	}
	run(t, &simulated, "simulate", "--trace", rig.Files{"trace.csv": trace}.Write(t)+"/trace.csv", "--edges", "3", "--capacity", capacity,
		"--slot", "1h", "--policy", "utility", "--objective", "hits", "--cooperate", "--catalogue")
	live := float64(hits) / (slots * perSlot)
	t.Logf("hit ratio: %.3f live, %.3f simulated", live, simulated.Results[0].HitRatio)
	require.InDelta(t, simulated.Results[0].HitRatio, live, 0.03)

	coordinator.Kill()
	for _, edge := range m.edges {
		edge.awaitStatus("plan of its own", func(s edgeStatus) bool { return !s.Coordinated && s.PlannedSlot == m.At(time.Now()) && s.Stored > 0 })
	}
}
