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

// bestOf tries each nginx three times, and goes by its best run. With large files wrk is the limit, so the least CPU time wins there.
func bestOf(b *testing.B, servers []contender, w hitWork) contender {
	scores := make([]float64, len(servers))
	for range 3 {
		for i, server := range servers {
			measured := wrk(b, server, w)
			if w.size >= 1<<20 {
				measured.rate = 1 / measured.cpu
			}
			scores[i] = max(scores[i], measured.rate)
		}
	}
	return servers[slices.Index(scores, slices.Max(scores))]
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
			servers := append([]contender{own, bestOf(b, nginxes, w)}, others...)
			var rate, cpu [4][]float64
			for range 9 {
				for i, server := range servers {
					measured := wrk(b, server, w)
					rate[i], cpu[i] = append(rate[i], measured.rate), append(cpu[i], measured.cpu)
				}
			}
			rateRow, costRow := []string{w.label, "", "", "", ""}, []string{w.label, "", "", "", ""}
			for i := range servers {
				rateRow[i+1], costRow[i+1] = grouped(median(rate[i])), grouped(median(cpu[i]))
			}
			rates.row(append(rateRow, ratio(median(rate[0]), median(rate[1])), "`"+servers[1].name+"`")...)
			costs.row(append(costRow, ratio(median(cpu[0]), median(cpu[1])))...)
		})
	}
	rates.print()
	costs.print()
}
