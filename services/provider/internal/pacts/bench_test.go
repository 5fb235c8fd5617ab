package pacts_test

import (
	"context"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
	"github.com/edgepact/edgepact/services/terminal"
)

const benchOrders, benchSlots, benchClients, benchRounds, biddersPerRound = 1000, 24, 8, 7, 32

// busyMarket is a provider and a live edge, with one order whose rates are measured.
type busyMarket struct {
	*scripted.Market
	b       *testing.B
	node    *testmarket.Node
	order   scripted.Order
	bidders []*scripted.Edge
}

// BenchmarkOrders measures the same work in a market with one order, and in one where 999 more have each had a task in every slot of
// a day. The edge has no leases, so none of those pacts is settled and forgotten. The markets take turns, and the loops of
// one stand still while the other is measured. All roles and clients share this process.
func BenchmarkOrders(b *testing.B) {
	// A day's pacts take a hundred thousand syncs, and the disk is not what is measured here.
	b.Setenv("TMPDIR", "/dev/shm")
	many := newBusyMarket(b)
	many.addOrders()
	resume := many.Pause()
	few := newBusyMarket(b)
	resume()

	var rates [3][3][]float64 // by work: with one order, with many, and their ratio
	for range benchRounds {
		one, all := few.ratesWithout(many), many.ratesWithout(few)
		for work := range rates {
			for i, figure := range []float64{one[work], all[work], all[work] / one[work]} {
				rates[work][i] = append(rates[work][i], figure)
			}
		}
	}
	median := func(figures []float64) float64 { return slices.Sorted(slices.Values(figures))[benchRounds/2] }
	fmt.Printf("\n## Requests a second with many orders\n\n| Work | One order | 1,000 orders and a day of pacts | Ratio | Its range |\n| --- | --- | --- | --- | --- |\n")
	for i, work := range []string{"Paid hits of 4 KiB", "Grants", "Offers"} {
		ratios := rates[i][2]
		fmt.Printf("| %s | %.0f | %.0f | %.2f | %.2f to %.2f |\n", work, median(rates[i][0]), median(rates[i][1]), median(ratios), slices.Min(ratios), slices.Max(ratios))
	}
	fmt.Println()
}

func newBusyMarket(b *testing.B) *busyMarket {
	m := &busyMarket{Market: scripted.New(b), b: b}
	m.Provider.API.Client = &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: benchClients}}
	b.Cleanup(m.Provider.API.Client.CloseIdleConnections)
	m.node = m.Edge(testmarket.PactByPact, func(c *edge.Config) {
		c.RateLimit, c.GasCost, c.MinPrice = 1e6, new(money.New(1e10)), new(money.Amount)
	})
	// The prices are so low that half a million hits stay within one task's share of the provider's cap.
	m.order = m.Publish(rig.Files{"a": rig.Noise(1, 4<<10), "b": rig.Noise(2, 4<<10)}, map[string]any{"max_edges": 256, "slots": 2 * benchSlots, "rent_per_gb": testmarket.Coin,
		"price_per_gb": money.New(1e9), "price_per_request": money.New(1e3)})
	for range benchRounds * biddersPerRound {
		m.bidders = append(m.bidders, m.NewEdge())
	}
	m.Provider.AwaitEdges(m.order.ID, 1, m.order.Size())
	m.Unhurry()
	return m
}

func (m *busyMarket) addOrders() {
	other := m.Publish(rig.Files{"c": rig.Noise(3, 1000)}, map[string]any{"slots": 2 * benchSlots})
	model := m.State().Orders[other.ID]
	var calls []chain.Call
	for i := range int64(benchOrders - 2) {
		calls = append(calls, m.Calls().OpenOrder(m.Provider.Wallet, common.BigToHash(big.NewInt(i)), model.Manifest, model.Terms, money.New(1e12), testmarket.Coin.Over(10)))
	}
	m.SendMany(m.Provider.WalletKey, calls)
	for slot := range benchSlots {
		if slot > 0 {
			m.SkipTo(m.Start(m.Slot() + 1).Add(time.Minute))
		}
		m.awaitTasks()
	}
}

// awaitTasks waits until the edge has the next slot's task of every order. It also lets the measured order's holding
// be settled and its commitments reach the provider, which a clock that ran ahead would make fail.
func (m *busyMarket) awaitTasks() {
	for deadline := time.Now().Add(5 * time.Minute); ; time.Sleep(time.Second) {
		status := m.node.Status()
		unsettled := slices.ContainsFunc(status.Obligations, func(o testmarket.Obligation) bool { return o.Kind == "holding" && o.Slot < m.Slot() })
		next := len(slices.DeleteFunc(status.Obligations, func(o testmarket.Obligation) bool { return o.Kind != "task" || o.Slot <= m.Slot() }))
		if next == benchOrders && !unsettled {
			m.Provider.AwaitEdges(m.order.ID, 1, m.order.Size())
			return
		}
		require.True(m.b, time.Now().Before(deadline), "%d tasks for slot %d", next, m.Slot()+1)
	}
}

func (m *busyMarket) ratesWithout(other *busyMarket) [3]float64 {
	defer other.Pause()()
	// The loops have all just woken, and would not in use.
	time.Sleep(m.Tick() / 2)
	subscribe := terminal.Subscribe(m.Provider.URL, strings.TrimPrefix(m.Provider.API.Header.Get("Authorization"), "Bearer "))
	var terminals []*terminal.Client
	for range benchClients {
		client, err := terminal.New(terminal.Config{AllowNetworks: netguard.Loopback, Subscription: func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
			request.MaxBytes, request.MaxRequests = 1<<32, 1<<20
			return subscribe(ctx, request)
		}})
		require.NoError(m.b, err)
		terminals = append(terminals, client)
	}
	content := m.order.Content.Content.String()
	hit := func(client int) error {
		_, err := terminals[client].Copy(m.b.Context(), content+"/a", io.Discard)
		return err
	}
	for client := range terminals {
		require.NoError(m.b, hit(client))
	}
	hits := m.rate(hit)
	for _, client := range terminals {
		require.NoError(m.b, client.Close(m.b.Context()))
	}
	grants := m.rate(func(int) error {
		return m.Provider.API.Call(m.b.Context(), http.MethodPost, "/v1/grants", protocol.GrantRequest{CID: content, Terminal: common.Address{1}, Edge: m.node.Wallet}, nil)
	})
	return [3]float64{hits, grants, m.offerRate()}
}

// rate repeats work for two ticks, so that the background loops have their part in it.
func (m *busyMarket) rate(work func(client int) error) float64 {
	var done atomic.Int64
	var group errgroup.Group
	began := time.Now()
	for client := range benchClients {
		group.Go(func() (err error) {
			for ; err == nil && time.Since(began) < 2*m.Tick(); done.Add(1) {
				err = work(client)
			}
			return err
		})
	}
	require.NoError(m.b, group.Wait())
	return float64(done.Load()) / time.Since(began).Seconds()
}

// offerRate has some new bidders each make the four new offers that it may for a slot. They would all be done between two ticks,
// so they come in bursts at even times over two, and the figure is the mean of the bursts' rates.
func (m *busyMarket) offerRate() (mean float64) {
	const bursts = 4 * biddersPerRound / benchClients
	turns := time.NewTicker(2 * m.Tick() / bursts)
	defer turns.Stop()
	fresh := m.bidders[:biddersPerRound]
	m.bidders = m.bidders[biddersPerRound:]
	for bidders := range slices.Chunk(fresh, benchClients) {
		for _, paths := range [][]string{nil, {"a"}, {"b"}, {"a", "b"}} {
			kind := protocol.Holding
			if paths == nil {
				kind = protocol.Task
			}
			var group errgroup.Group
			began := time.Now()
			for _, bidder := range bidders {
				group.Go(func() error { _, err := bidder.Offer(kind, m.order, paths...); return err })
			}
			require.NoError(m.b, group.Wait())
			mean += benchClients / time.Since(began).Seconds() / bursts
			<-turns.C
		}
	}
	return mean
}
