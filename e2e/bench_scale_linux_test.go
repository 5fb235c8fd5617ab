package e2e

import (
	"archive/tar"
	"bytes"
	"fmt"
	"io"
	"math/big"
	"net/http"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
)

const scaleCache = 32e6

func scalePath(item int) string { return fmt.Sprintf("%03d/%03d.txt", item/1000, item%1000) }

func publishItems(b *testing.B, provider web.Peer, items int) published {
	var body bytes.Buffer
	archive := tar.NewWriter(&body)
	for i := range items {
		data := fmt.Appendf(nil, "%1024d", i)
		require.NoError(b, archive.WriteHeader(&tar.Header{Name: scalePath(i), Size: int64(len(data))}))
		_, err := archive.Write(data)
		require.NoError(b, err)
	}
	require.NoError(b, archive.Close())
	var content publish.Content
	require.NoError(b, provider.Send(b.Context(), http.MethodPost, "/v1/contents", "application/x-tar", &body, &content))
	order, err := publish.Change(b.Context(), provider, publish.OrdersRoute, map[string]any{"cid": content.CID, "access": "public"}, "")
	require.NoError(b, err)
	return published{CID: content.CID, Order: order.ID}
}

type scaleFigures struct{ memory, startUp, slot float64 }

func measureScale(b *testing.B, items int) (f scaleFigures) {
	const connections = 1000
	m := newMarket(b, "8s", "10m")
	provider, edge := m.addProvider(), m.addEdge("--memory-cache", fmt.Sprint(int(scaleCache)))
	content := publishItems(b, provider.api(), items)
	m.awaitHoldings(content, 1)

	hit := func(client *http.Client, item int) error {
		response, err := client.Get(edge.url + "/ipfs/" + content.CID + "/" + scalePath(item))
		if err != nil {
			return err
		}
		defer response.Body.Close()
		_, err = io.Copy(io.Discard, response.Body)
		return rig.Unless(err == nil && response.Header.Get("Cache-Status") == "edgepact; hit", "no hit: %s (%v)", response.Status, err)
	}
	// Every item is asked for, so that the cache is full and each has a history. The connections stay open.
	together(b, connections, func(first int) (err error) {
		client := &http.Client{Transport: &http.Transport{}}
		b.Cleanup(client.CloseIdleConnections)
		for item := first; item < items && err == nil; item += connections {
			err = hit(client, item)
		}
		return err
	})
	m.nextSlot()
	before := cpuTime(b, edge.Process)
	m.nextSlot()
	f.slot, f.memory = (cpuTime(b, edge.Process) - before).Seconds(), peakMemory(b, edge.Process)

	edge.Stop()
	began := time.Now()
	for edge.Start(); hit(http.DefaultClient, 0) != nil; time.Sleep(5 * time.Millisecond) {
		require.True(b, edge.Running() && time.Since(began) < time.Minute, "the edge does not serve again")
	}
	f.startUp = time.Since(began).Seconds()
	edge.Kill()
	provider.Kill()
	return f
}

// BenchmarkPlacing times tiny files from the start of their upload until dev's three edges have each committed to all.
func BenchmarkPlacing(b *testing.B) {
	for _, items := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(items), func(b *testing.B) {
			d := startDev(b, "--no-sample", "--capacity", "2GB")
			defer d.Kill()
			provider := web.Peer{Client: http.DefaultClient, URL: d.Provider, Header: web.Bearer(d.Token)}
			began, before := time.Now(), cpuTime(b, d.Process)
			content := publishItems(b, provider, items)
			uploaded := time.Since(began)
			awaitPlacement(b, provider, content, len(d.Edges))
			t := newTable("Placing files of 1 KiB on three edges, in seconds", "Files", "Until the order is open", "Until all edges hold all", "CPU time of all roles")
			t.row(grouped(items), seconds(uploaded), seconds(time.Since(began)), seconds(cpuTime(b, d.Process)-before))
			t.print()
		})
	}
}

func BenchmarkItems(b *testing.B) {
	// The disk is not what is measured here.
	b.Setenv("TMPDIR", "/dev/shm")
	few, many := measureScale(b, 10_000), measureScale(b, 100_000)
	beyond := func(f scaleFigures) float64 { return (f.memory - scaleCache) / 1e6 }
	t := newTable("Many items, with 1,000 open connections", "", "10,000 items", "100,000 items", "Ratio")
	t.row("Peak memory beyond the cache, MB", grouped(beyond(few)), grouped(beyond(many)), fmt.Sprintf("%.2f", beyond(many)/beyond(few)))
	t.row("From start to the first hit, ms", grouped(1000*few.startUp), grouped(1000*many.startUp), ratio(many.startUp, few.startUp))
	t.row("CPU time of a slot, ms", grouped(1000*few.slot), grouped(1000*many.slot), ratio(many.slot, few.slot))
	t.print()
}

// edgeFigures is what one edge takes in one slot. CPU times are in ms.
type edgeFigures struct{ gas, transactions, logBytes, rpcCalls, providerCPU, edgeCPU float64 }

func measureEdges(b *testing.B, count int) (f edgeFigures) {
	// A task is settled two slots after its own, so the flow is steady only from the third.
	const warmUp, measured = 3, 4
	m := newMarket(b, "10s", "10m")
	provider := m.addProvider()
	for range count {
		m.addEdge()
	}
	var calls atomic.Int64
	m.rpc.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		calls.Add(1)
		next.ServeHTTP(w, r)
	})
	content := provider.publish(rig.Files{"a.bin": rig.Noise(1, 256<<10)}, "--max-edges", fmt.Sprint(count))
	m.awaitHoldings(content, count)

	used := func() (f edgeFigures, block uint64) {
		block, err := m.client.BlockNumber(b.Context())
		require.NoError(b, err)
		f.rpcCalls, f.providerCPU = float64(calls.Load()), 1000*cpuTime(b, provider.Process).Seconds()
		for _, edge := range m.edges {
			f.edgeCPU += 1000 * cpuTime(b, edge.Process).Seconds()
		}
		return f, block
	}
	var before edgeFigures
	var first uint64
	for slot := range warmUp + measured {
		// The cut is late in a slot, when its transactions have been mined.
		time.Sleep(time.Until(m.Start(m.At(time.Now().Add(m.Length()/5)) + 1).Add(-m.Length() / 5)))
		if slot == warmUp {
			before, first = used()
		}
		m.nextSlot()
		together(b, count, func(i int) error { return m.readPaid(m.edges[i], content.CID+"/a.bin", 1) })
	}
	time.Sleep(time.Until(m.Start(m.At(time.Now()) + 1).Add(-m.Length() / 5)))
	after, last := used()
	for _, n := range append(m.edges, provider) {
		n.Kill()
	}

	for number := first + 1; number <= last; number++ {
		block, err := m.client.BlockByNumber(b.Context(), new(big.Int).SetUint64(number))
		require.NoError(b, err)
		f.gas, f.transactions = f.gas+float64(block.GasUsed()), f.transactions+float64(len(block.Transactions()))
	}
	logs, err := m.client.FilterLogs(b.Context(), ethereum.FilterQuery{FromBlock: new(big.Int).SetUint64(first + 1), ToBlock: new(big.Int).SetUint64(last)})
	require.NoError(b, err)
	for _, log := range logs {
		encoded, err := log.MarshalJSON()
		require.NoError(b, err)
		f.logBytes += float64(len(encoded))
	}
	n := float64(count * measured)
	return edgeFigures{f.gas / n, f.transactions / n, f.logBytes / n, (after.rpcCalls - before.rpcCalls) / n, (after.providerCPU - before.providerCPU) / n, (after.edgeCPU - before.edgeCPU) / n}
}

func BenchmarkEdges(b *testing.B) {
	few, many := measureEdges(b, 3), measureEdges(b, 30)
	t := newTable("Live edges, in one slot of one order", "", "3 edges", "30 edges", "1,000 edges, on the line through both")
	row := func(name string, at3, at30 float64) {
		t.row(name, grouped(at3), grouped(at30), grouped(max(at30+(at30-at3)/27*970, at30)))
	}
	total := func(name string, each3, each30 float64) { row(name, 3*each3, 30*each30) }
	total("Gas", few.gas, many.gas)
	total("Transactions", few.transactions, many.transactions)
	total("Requests to the chain's node", few.rpcCalls, many.rpcCalls)
	total("Events that each party reads, kB of JSON", few.logBytes/1000, many.logBytes/1000)
	total("The provider's CPU time, ms", few.providerCPU, many.providerCPU)
	row("One edge's CPU time, ms", few.edgeCPU, many.edgeCPU)
	t.print()
}
