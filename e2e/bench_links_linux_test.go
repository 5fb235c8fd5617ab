package e2e

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"net/netip"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
)

// randomViewers has wrk ask for one of the names from FIRST to LAST, for a viewer in one of 25,600 networks, and count what is no redirect.
const randomViewers = `local requests, threads = {}, {}
others = 0
setup = function(thread) table.insert(threads, thread) end
init = function(args)
  for i = 1, 50000 do
    local name = math.random(tonumber(args[1]), tonumber(args[2]))
    requests[i] = wrk.format(nil, "/cdn/n" .. name .. "/" .. name .. ".ts", {["X-Forwarded-For"] = "10." .. math.random(0, 99) .. "." .. math.random(0, 255) .. ".1"})
  end
end
request = function() return requests[math.random(#requests)] end
response = function(status) if status ~= 302 then others = others + 1 end end
done = function() io.write("others: " .. threads[1]:get("others") .. "\n") end`

// BenchmarkRedirects plays the edges by hand: they declare a network each, take tasks, and serve the provider's probes.
func BenchmarkRedirects(b *testing.B) {
	const names, edges, seats, size = 1000, 100, 8, 20_000
	m, noise := newMarket(b, "1h", "24h"), rig.Noise(1, size+names)
	provider := m.addProvider("--trusted-proxy", "127.0.0.1")
	players := make([]*impostor, edges)
	for i := range players {
		players[i] = m.enrolImpostor(ledger.Edge, "")
		beacon := protocol.Beacon{Serves: []netip.Prefix{netip.PrefixFrom(netip.AddrFrom4([4]byte{10, byte(i), 0, 0}), 16)}}
		players[i].mux.HandleFunc(protocol.BeaconRoute, func(w http.ResponseWriter, _ *http.Request) { web.WriteJSON(w, http.StatusOK, beacon) })
		players[i].mux.HandleFunc("/ipfs/{cid}/{file}", func(w http.ResponseWriter, r *http.Request) {
			number, _ := strconv.Atoi(strings.TrimSuffix(r.PathValue("file"), ".ts"))
			http.ServeContent(w, r, "", time.Time{}, bytes.NewReader(noise[number:][:size]))
		})
	}
	// The first name has a seat for every edge, and the others have the default number.
	together(b, 8, func(worker int) error {
		for i := worker; i < names; i += 8 {
			files, count := rig.Files{fmt.Sprint(i, ".ts"): noise[i:][:size]}, seats
			if i == 0 {
				count = edges
			}
			content, err := publish.Upload(b.Context(), provider.api(), files.Write(b), folder.Options{}, func(_, _ int64) {})
			if err != nil {
				return err
			}
			order, err := publish.Change(b.Context(), provider.api(), publish.OrdersRoute,
				map[string]any{"cid": content.CID, "access": "public", "max_edges": count, "delivery_budget": "0.2 ETH"}, "")
			if err == nil {
				_, err = publish.ChangeName(b.Context(), provider.api(), fmt.Sprint("n", i), publish.NameChange{Order: order.ID})
			}
			if err != nil {
				return err
			}
			imported := files.Import(b, nil)
			for seat := range count {
				players[(i*seats+seat)%edges].commit(protocol.Task, order.ID, imported)
			}
		}
		return nil
	})
	provider.awaitDelays(edges)

	separate(b, provider.Process)
	written := func() float64 {
		counts, err := os.ReadFile(fmt.Sprintf("/proc/%d/io", provider.PID()))
		require.NoError(b, err)
		return matchNumber(b, `\nwrite_bytes: (\d+)`, counts)
	}
	script := filepath.Join(rig.Files{"viewers.lua": []byte(randomViewers)}.Write(b), "viewers.lua")
	t := newTable("Redirects on one core, with 1,000 names and 100 edges", "Viewers ask for", "A second", "CPU for each, µs", "Written to disk, MB/s")
	for _, row := range []struct{ label, first, last string }{{"Any name, of 8 edges each", "1", "999"}, {"One name of 100 edges", "0", "0"}} {
		const lasting = 6
		cpuBefore, writtenBefore := cpuTime(b, provider.Process), written()
		output, err := exec.Command(installed(b, "wrk"), "-t1", "-c32", fmt.Sprintf("-d%ds", lasting), "-s", script, provider.url, "--", row.first, row.last).CombinedOutput()
		require.NoError(b, err, "%s", output)
		require.Zero(b, matchNumber(b, `others: (\d+)`, output), "%s", output)
		t.row(row.label, grouped(matchNumber(b, `Requests/sec:\s*([\d.]+)`, output)),
			grouped(microseconds(cpuTime(b, provider.Process)-cpuBefore)/matchNumber(b, `(\d+) requests in`, output)), ratio(written()-writtenBefore, lasting*1e6))
	}
	t.print()
}

// BenchmarkNewVersion counts the bytes on the links to a provider, in both directions.
func BenchmarkNewVersion(b *testing.B) {
	const size, changed, edges = 1_000_000_000, 1_000_000, 2
	m, dir := newMarket(b, "1h", "24h"), b.TempDir()
	provider, ipfsAddress := m.newNode(ledger.Provider).fund(), fmt.Sprint("127.0.0.1:", rig.Port())
	address := strings.TrimPrefix(provider.url, "http://")
	uploads, byHTTP, byIPFS := rig.NewLink(b, address, 0, 1e10), rig.NewLink(b, address, 0, 1e10), rig.NewLink(b, ipfsAddress, 0, 1e10)
	multiaddress := func(address string) string { return "/ip4/" + strings.Replace(address, ":", "/tcp/", 1) }
	provider.launch("--url", "http://"+byHTTP.Address, "--ipfs-listen", multiaddress(ipfsAddress), "--ipfs-announce", multiaddress(byIPFS.Address))
	for range edges {
		m.addEdgeAt(0)
	}
	file, err := os.Create(filepath.Join(dir, "game.pak"))
	require.NoError(b, err)
	defer file.Close()

	t := newTable("Publishing a file of 1 GB under a name, with two edges", "Version", "Uploaded, MB", "To each edge, MB", "Seconds until the name gives it")
	for i, version := range []struct {
		label      string
		at, length int64
	}{{"The first", 0, size}, {"1 MB changed, within a block", 300 << 20, changed}, {"1 MB changed, across two blocks", 600<<20 + 500_000, changed}} {
		_, err := io.CopyN(io.NewOffsetWriter(file, version.at), rand.NewChaCha8([32]byte{byte(i)}), version.length)
		require.NoError(b, err)
		uploaded, fetched, began := uploads.Carried(), byHTTP.Carried()+byIPFS.Carried(), time.Now()
		var content published
		run(b, &content, "publish", dir, "--name", "game", "--access", "public", "--wait", "--api", "http://"+uploads.Address, "--token-file", service.TokenPath(provider.dir))
		took := time.Since(began)
		awaitPlacement(b, provider.api(), content, edges)
		t.row(version.label, ratio(float64(uploads.Carried()-uploaded), 1e6), ratio(float64(byHTTP.Carried()+byIPFS.Carried()-fetched), edges*1e6), grouped(took.Seconds()))
	}
	t.print()
}
