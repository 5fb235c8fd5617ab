package e2e

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/rig"
)

// A far party is behind a link of a gigabit a second.
const farRoundTrip, farRate = 80 * time.Millisecond, 1e9 / 8

func farURL(b *testing.B, url string) string {
	return "http://" + rig.NewLink(b, strings.TrimPrefix(url, "http://"), farRoundTrip, farRate).Address
}

// addFar starts a party that the others reach over such a link.
func (m *market) addFar(b *testing.B, role ledger.Role) *node {
	n := m.newNode(role).fund()
	return n.launch("--url", farURL(b, n.url))
}

// distinctFiles returns files of noise, no two of which share a block.
func distinctFiles(count, size int, name func(i int) string) rig.Files {
	files, noise := rig.Files{}, rig.Noise(7, count*size)
	for i := range count {
		files[name(i)] = noise[i*size:][:size]
	}
	return files
}

func BenchmarkColdMiss(b *testing.B) {
	const size, rounds = 50_000_000, 5
	name := func(i int) string { return fmt.Sprintf("%d.mp4", i) }
	files, m := distinctFiles(rounds+1, size, name), newMarket(b, "1h", "24h")
	// The edge has no room for these files, and each is asked for once.
	provider, edge := m.addFar(b, ledger.Provider), m.addEdge("--capacity", "10MB")
	content := provider.publish(files, "--access", "public", "--wait")
	plain := httptest.NewServer(http.FileServer(http.Dir(files.Write(b))))
	defer plain.Close()

	var rates [2][]float64
	bases := []string{edge.url + "/ipfs/" + content.CID, farURL(b, plain.URL)}
	for round := range rounds + 1 {
		for i, base := range bases {
			began := time.Now()
			response, err := http.Get(base + "/" + name(round))
			require.NoError(b, err)
			got, err := io.Copy(io.Discard, response.Body)
			require.NoError(b, response.Body.Close())
			require.True(b, err == nil && got == size && (i > 0 || response.Header.Get("Cache-Status") == originMiss), "%s: %d bytes (%v)", response.Status, got, err)
			// The first round opens the connections.
			if round > 0 {
				rates[i] = append(rates[i], size/1e6/time.Since(began).Seconds())
			}
		}
	}
	t := newTable("A cold miss of 50 MB, the provider 80 ms away, in MB/s", "Through the edge", "Plain HTTP over such a link", "Ratio")
	t.row(grouped(median(rates[0])), grouped(median(rates[1])), ratio(median(rates[0]), median(rates[1])))
	t.print()
}

func BenchmarkFolder(b *testing.B) {
	const count = 300
	m := newMarket(b, "1h", "24h")
	provider := m.addProvider()
	m.addFar(b, ledger.Edge)
	t := newTable("get of 300 files of 10 kB, the edge 80 ms away, from start to exit", "The files are", "Seconds", "As round trips")
	for _, layout := range []struct {
		label string
		name  func(int) string
	}{
		{"In one folder", func(i int) string { return fmt.Sprint(i) }},
		{"In 30 folders", func(i int) string { return fmt.Sprintf("%d/%d", i%30, i) }},
	} {
		content := provider.publish(distinctFiles(count, 10_000, layout.name), "--wait")
		awaitPlacement(b, provider.api(), content, 1)
		var times []float64
		for range 3 {
			var got struct{ Files int }
			began := time.Now()
			run(b, &got, provider.client("get", content.CID, "-o", filepath.Join(b.TempDir(), "copy"))...)
			times = append(times, time.Since(began).Seconds())
			require.Equal(b, count, got.Files)
		}
		t.row(layout.label, fmt.Sprintf("%.2f", median(times)), grouped(median(times)/farRoundTrip.Seconds()))
	}
	t.print()
}

// BenchmarkDomain counts all that the provider's process writes, to any socket or file, while a domain prefetches.
func BenchmarkDomain(b *testing.B) {
	const edges, size = 8, 32 << 20
	m := newMarket(b, "1h", "24h")
	provider := m.addProvider()
	m.addDomain(edges)
	content := provider.publish(rig.Files{"a.bin": rig.Noise(1, size)}, "--access", "public", "--max-edges", fmt.Sprint(edges))
	written := func() float64 {
		counts, err := os.ReadFile(fmt.Sprintf("/proc/%d/io", provider.PID()))
		require.NoError(b, err)
		return matchNumber(b, `wchar: (\d+)`, counts)
	}
	began := time.Now()
	awaitPlacement(b, provider.api(), content, edges)
	t := newTable("Eight edges of a domain prefetch one file of 32 MiB", "Copies that leave the provider", "Seconds")
	// The upload wrote one copy to the provider's own disk.
	t.row(ratio(written()-size, size), seconds(time.Since(began)))
	t.print()
}
