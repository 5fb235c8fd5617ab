package e2e

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/rig"
)

type benchFile struct {
	label, name       string
	size, connections int
}

var benchFiles = []benchFile{{"4 KiB", "small.bin", 4 << 10, 32}, {"1 MiB", "medium.bin", 1 << 20, 32}, {"30 MiB", "large.bin", 30 << 20, 4}}

func benchContent() rig.Files {
	files := rig.Files{}
	for i, f := range benchFiles {
		files[f.name] = rig.Noise(byte(i), f.size)
	}
	return files
}

// cheap keeps gigabytes within a task's share of the budget.
var cheap = []string{"--price-per-gb", "1e12", "--price-per-request", "1e5"}

func together(b *testing.B, count int, work func(i int) error) {
	var group errgroup.Group
	for i := range count {
		group.Go(func() error { return work(i) })
	}
	require.NoError(b, group.Wait())
}

// readPublic reads and hashes as a terminal does, since the pace of a reader changes what a write costs.
func readPublic(url string, times int) error {
	client, buffer := &http.Client{Transport: &http.Transport{}}, make([]byte, 1<<20)
	defer client.CloseIdleConnections()
	for range times {
		response, err := client.Get(url)
		if err != nil {
			return err
		}
		for left := response.ContentLength; left > 0 && err == nil; left -= int64(len(buffer)) {
			_, err = io.ReadFull(response.Body, buffer)
			sha256.Sum256(buffer)
		}
		if response.Body.Close(); err != nil || response.Header.Get("Cache-Status") != "edgepact; hit" {
			return fmt.Errorf("no whole hit: %s (%w)", response.Status, err)
		}
	}
	return nil
}

// readPaid returns once a new terminal has fetched a file and its last receipt is on the edge's disk.
func (m *market) readPaid(edge *node, ref string, times int) error {
	client := m.terminalAt(edge)
	for range times {
		if _, err := client.Copy(m.t.Context(), ref, io.Discard); err != nil {
			return err
		}
	}
	return client.Close(m.t.Context())
}

func BenchmarkPaid(b *testing.B) {
	m := newMarket(b, "20s", "10m")
	provider, edge := m.addProvider(), m.addEdge()
	provider.publish(benchContent(), "--access", "public")
	content := provider.publish(benchContent(), append(cheap, "--wait")...)
	m.awaitHoldings(content, 1)
	separate(b, edge.Process)

	t := newTable("Paid delivery: the edge's CPU time for a MiB, in µs", "Work", "Public", "Paid", "Public ÷ paid")
	compare := func(f benchFile, terminals, times int) (public, paid float64) {
		ref, samples := content.CID+"/"+f.name, [2][]float64{}
		for range 9 {
			for i, read := range []func() error{
				func() error { return readPublic(edge.url+"/ipfs/"+ref, times) },
				func() error { return m.readPaid(edge, ref, times) },
			} {
				before := cpuTime(b, edge.Process)
				together(b, f.connections, func(int) (err error) {
					for i := 0; i < terminals && err == nil; i++ {
						err = read()
					}
					return err
				})
				samples[i] = append(samples[i], microseconds(cpuTime(b, edge.Process)-before)/float64(f.connections*terminals*times*f.size>>20))
			}
		}
		return median(samples[0]), median(samples[1])
	}
	for _, f := range benchFiles[1:] {
		times := 768 << 20 / f.size / f.connections
		public, paid := compare(f, 1, times)
		t.row(fmt.Sprintf("%s, %d terminals, %d files each", f.label, f.connections, times), grouped(public), grouped(paid), ratio(public, paid))
	}
	public, paid := compare(benchFiles[1], 4, 1)
	t.row("1 MiB, a new connection, grant and receipt for every file", grouped(public), grouped(paid), fmt.Sprintf("%.2f", public/paid))
	t.print()
}

func BenchmarkOutage(b *testing.B) {
	const terminals, rounds, requests = 4, 10, 1000
	m := newMarket(b, "30s", "10m")
	provider, edge := m.addProvider(), m.addEdge("--rate-limit", "1000000")
	content := provider.publish(rig.Files{"a.bin": rig.Noise(1, 64<<10)}, append(cheap, "--wait")...)
	separate(b, edge.Process)

	var middle, tail [2][]float64
	for round := range 2 * rounds {
		// The order is up, down, down, up and so on, which evens out drift.
		down := (round + 1) / 2 % 2
		[]func(){m.rpc.Restore, m.rpc.Cut}[down]()
		edge.awaitHealth([]string{"ok", "degraded"}[down])
		times := make([][]float64, terminals)
		together(b, terminals, func(i int) error {
			client := m.terminalAt(edge)
			for range requests {
				began := time.Now()
				if _, err := client.Copy(b.Context(), content.CID+"/a.bin", io.Discard); err != nil {
					return err
				}
				times[i] = append(times[i], microseconds(time.Since(began)))
			}
			return client.Close(b.Context())
		})
		all := slices.Concat(times...)
		middle[down], tail[down] = append(middle[down], median(all)), append(tail[down], quantile(all, 0.99))
	}
	t := newTable("Paid requests of 64 KiB in an outage, in µs", "", "Chain up", "Chain down", "Down ÷ up")
	t.row("Median", grouped(median(middle[0])), grouped(median(middle[1])), fmt.Sprintf("%.2f", median(middle[1])/median(middle[0])))
	t.row("p99", grouped(median(tail[0])), grouped(median(tail[1])), ratio(median(tail[1]), median(tail[0])))
	t.print()
}

func BenchmarkGet(b *testing.B) {
	const size = 512 << 20
	data, m := rig.Noise(1, size), newMarket(b, "1h", "24h")
	provider, edge := m.addProvider(), m.addEdge("--memory-cache", "0")
	content := provider.publish(rig.Files{"a.bin": data}, append(cheap, "--wait")...)
	awaitPlacement(b, provider.api(), content, 1)

	t := newTable("get of 512 MiB, from start to exit, in MB/s", "The edge reads from", "SHA-256 on one core", "get", "get ÷ SHA-256", "get to a file", "Only writing that file")
	file := filepath.Join(b.TempDir(), "copy")
	get := func(target string) { run(b, nil, provider.client("get", content.CID+"/a.bin", "-o", target)...) }
	for _, tier := range []string{"Its store", "Its memory cache"} {
		var rates [4][]float64
		for range 3 {
			for i, work := range []func(){
				func() { sha256.Sum256(data) },
				func() { get(os.DevNull) },
				func() { get(file) },
				func() { require.NoError(b, os.WriteFile(file+".plain", data, 0o600)) },
			} {
				began := time.Now()
				work()
				rates[i] = append(rates[i], size/1e6/time.Since(began).Seconds())
			}
			require.NoError(b, errors.Join(os.Remove(file), os.Remove(file+".plain")))
		}
		hashed, got := median(rates[0]), median(rates[1])
		t.row(tier, grouped(hashed), grouped(got), ratio(got, hashed), grouped(median(rates[2])), grouped(median(rates[3])))
		edge.Stop()
		edge.Args = append(edge.Args, "--memory-cache", "1GB")
		edge.Start()
		edge.awaitHealth("ok")
	}
	t.print()
}
