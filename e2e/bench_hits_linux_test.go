package e2e

import (
	"bytes"
	"cmp"
	"crypto/tls"
	"fmt"
	"io"
	"maps"
	"net/http"
	"net/http/httptest"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/rig"
)

// manyFiles of manySize have about 16 times the bytes of smallCache, which keeps no block of a MiB either.
const manyFiles, manySize, smallCache = 2000, 64 << 10, "8MiB"

// randomFiles has wrk ask for any of the many files.
const randomFiles = `local requests = {}
init = function() for i = 1, 2000 do requests[i] = wrk.format(nil, wrk.path .. (i - 1) .. ".bin") end end
request = function() return requests[math.random(#requests)] end`

// hitWork is a row of the tables.
type hitWork struct {
	benchFile
	key                     string
	random, byTLS, inMemory bool
}

var hitWorks = []hitWork{
	{key: "hot", benchFile: benchFile{"One hot file of 4 KiB", "small.bin", 4 << 10, 32}},
	{key: "many", benchFile: benchFile{"2,000 files of 64 KiB", "many/", manySize, 32}, random: true},
	{key: "tls", benchFile: benchFile{"The same by TLS", "many/", manySize, 32}, random: true, byTLS: true},
	{key: "store1", benchFile: benchFile{"1 MiB from the store", "medium.bin", 1 << 20, 32}},
	{key: "store30", benchFile: benchFile{"30 MiB from the store", "large.bin", 30 << 20, 4}},
	{key: "memory1", benchFile: benchFile{"1 MiB from memory", "medium.bin", 1 << 20, 32}, inMemory: true},
	{key: "memory30", benchFile: benchFile{"30 MiB from memory", "large.bin", 30 << 20, 4}, inMemory: true},
}

func (w hitWork) base(server contender) string {
	if w.byTLS {
		return server.tlsURL
	}
	return server.url
}

// load is the requests a second, and the server's CPU time for each in µs.
type load struct{ rate, cpu float64 }

var transferred = regexp.MustCompile(`Transfer/sec:\s*[\d.]+(\w+)`)

func wrk(b *testing.B, server contender, w hitWork) load {
	args := []string{"-c", clientCore, installed(b, "wrk"), "-t1", "-c", strconv.Itoa(w.connections), "-d1s", w.base(server) + "/" + w.name}
	if w.random {
		args = append(args, "-s", filepath.Join(rig.Files{"random.lua": []byte(randomFiles)}.Write(b), "random.lua"))
	}
	before := cpuTime(b, server.Process)
	output, err := exec.Command(installed(b, "taskset"), args...).CombinedOutput()
	used := cpuTime(b, server.Process) - before
	require.NoError(b, err, "%s", output)
	require.NotContains(b, string(output), "Non-2xx")
	// Counting bytes takes in the large responses that were under way at the end.
	match := transferred.FindSubmatch(output)
	require.NotNil(b, match, "%s", output)
	rate, requests := matchNumber(b, `Requests/sec:\s*([\d.]+)`, output), matchNumber(b, `(\d+) requests in`, output)
	if w.size >= 1<<20 {
		bytesRate := matchNumber(b, `Transfer/sec:\s*([\d.]+)`, output) * map[string]float64{"MB": 1 << 20, "GB": 1 << 30}[string(match[1])]
		rate, requests = bytesRate/float64(w.size), requests*bytesRate/float64(w.size)/rate
	}
	return load{rate, microseconds(used) / requests}
}

// warm reads a work's files from a server, and checks them.
func warm(b *testing.B, server contender, w hitWork, files rig.Files) {
	transport := &http.Transport{MaxIdleConnsPerHost: 32, TLSClientConfig: &tls.Config{InsecureSkipVerify: true}} //nolint:gosec // the benchmark's own server
	defer transport.CloseIdleConnections()
	check := func(name string) error {
		response, err := (&http.Client{Transport: transport}).Get(w.base(server) + "/" + name)
		if err != nil {
			return err
		}
		defer response.Body.Close()
		body, err := io.ReadAll(response.Body)
		hit := cmp.Or(response.Header.Get("Cache-Status"), localHit) == localHit
		return rig.Unless(hit && bytes.Equal(files[name], body), "%s from %s: %s (%v)", name, server.name, response.Status, err)
	}
	rig.Eventually(b, func() error {
		var group errgroup.Group
		group.SetLimit(32)
		for name := range files {
			if strings.HasPrefix(name, w.name) {
				group.Go(func() error { return check(name) })
			}
		}
		return group.Wait()
	})
	pin(b, serverCore, family(server.PID())...)
}

// score is more for a better server. With large files wrk is the limit, so the least CPU time wins there.
func (w hitWork) score(measured load) float64 {
	if w.size >= 1<<20 {
		return 1 / measured.cpu
	}
	return measured.rate
}

// result is a server's median load.
type result struct {
	contender
	load
}

// compare loads the servers in turns.
func compare(b *testing.B, servers []contender, w hitWork, rounds int) (results []result) {
	rates, cpus := make([][]float64, len(servers)), make([][]float64, len(servers))
	for range rounds {
		for i, server := range servers {
			measured := wrk(b, server, w)
			rates[i], cpus[i] = append(rates[i], measured.rate), append(cpus[i], measured.cpu)
		}
	}
	for i, server := range servers {
		results = append(results, result{server, load{median(rates[i]), median(cpus[i])}})
	}
	return results
}

func bestFirst(results []result, w hitWork) []result {
	return slices.SortedFunc(slices.Values(results), func(a, b result) int { return cmp.Compare(w.score(b.load), w.score(a.load)) })
}

func BenchmarkHits(b *testing.B) {
	files, m := benchContent(), newMarket(b, "1h", "24h")
	maps.Copy(files, distinctFiles(manyFiles, manySize, func(i int) string { return fmt.Sprintf("many/%d.bin", i) }))
	cert, key := certificate(b)
	provider, small, large, secure := m.addProvider(), m.addEdge("--memory-cache", smallCache), m.addEdge(), m.newNode(ledger.Edge).fund()
	secure.launch("--memory-cache", smallCache, "--tls-cert", cert, "--tls-key", key)
	content := provider.publish(files, "--access", "public")
	origin := httptest.NewServer(http.FileServer(http.Dir(files.Write(b))))
	defer origin.Close()
	var nginxes []contender
	for _, setup := range nginxSetups {
		nginxes = append(nginxes, startNginx(b, setup, origin.URL, cert, key))
	}
	varnish, kubo := startVarnish(b, origin.Listener.Addr().String()), startKuboGateway(b, files)
	awaitPlacement(b, provider.api(), content, 3)

	rates := newTable("Public hits: requests a second", "Work", "Edgepact", "nginx", "Varnish", "Kubo", "÷ nginx", "nginx's best set-up")
	costs := newTable("Public hits: the server's CPU time for a request, in µs", "Work", "Edgepact", "nginx", "Varnish", "Kubo", "÷ nginx")
	for _, w := range hitWorks {
		b.Run(w.key, func(b *testing.B) {
			edge, others := small, []contender{varnish, kubo}
			if w.byTLS {
				edge, others = secure, nil
			} else if w.inMemory {
				edge = large
			}
			url := edge.url + "/ipfs/" + content.CID
			own := contender{edge.Process, "Edgepact", url, strings.Replace(url, "http:", "https:", 1)}
			for _, server := range slices.Concat([]contender{own}, nginxes, others) {
				warm(b, server, w, files)
			}
			// A short heat can rank the set-ups wrongly, so the best two go on, and the better of them counts.
			heat := bestFirst(compare(b, nginxes, w, 3), w)
			final := compare(b, append([]contender{own, heat[0].contender, heat[1].contender}, others...), w, 9)
			ours, nginx := final[0], bestFirst(final[1:3], w)[0]
			rateRow, costRow := []string{w.label, "", "", "", ""}, []string{w.label, "", "", "", ""}
			for i, r := range append([]result{ours, nginx}, final[3:]...) {
				rateRow[i+1], costRow[i+1] = grouped(r.rate), grouped(r.cpu)
			}
			rates.row(append(rateRow, ratio(ours.rate, nginx.rate), "`"+nginx.name+"`")...)
			costs.row(append(costRow, ratio(ours.cpu, nginx.cpu))...)
		})
	}
	rates.print()
	costs.print()
}
