package e2e

import (
	"bytes"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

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

// contender serves the files under a URL.
type contender struct {
	*rig.Process
	name, url string
}

// The settings that matter are those of Debian's nginx.conf, without the access log.
const nginxConfig = `daemon off; master_process off; pid %[1]s/pid;
events {}
http {
	sendfile on; tcp_nopush on; access_log off; keepalive_requests 100000000;
	client_body_temp_path %[1]s/body; proxy_temp_path %[1]s/proxy; fastcgi_temp_path %[1]s/fastcgi; uwsgi_temp_path %[1]s/uwsgi; scgi_temp_path %[1]s/scgi;
	proxy_cache_path %[1]s/cache keys_zone=files:1m;
	server { listen %[2]s; location / { proxy_pass %[3]s; proxy_cache files; proxy_cache_valid 200 1d; } }
}`

func startNginx(b *testing.B, origin string) contender {
	dir, address := b.TempDir(), fmt.Sprintf("127.0.0.1:%d", rig.Port())
	config := filepath.Join(dir, "nginx.conf")
	require.NoError(b, os.WriteFile(config, fmt.Appendf(nil, nginxConfig, dir, address, origin), 0o600))
	return contender{rig.Start(b, "nginx", nil, installed(b, "nginx"), "-e", "stderr", "-c", config), "nginx", "http://" + address}
}

func startVarnish(b *testing.B, origin string) contender {
	address := fmt.Sprintf("127.0.0.1:%d", rig.Port())
	p := rig.Start(b, "varnish", nil, installed(b, "varnishd"),
		"-j", "none", "-F", "-T", "none", "-n", b.TempDir(), "-a", address, "-b", origin, "-s", "malloc,256m", "-t", "86400")
	b.Cleanup(func() { p.Stop() }) // which ends its child too
	return contender{p, "Varnish", "http://" + address}
}

func startKuboGateway(b *testing.B, files rig.Files) contender {
	daemon, port := rig.Kubo(b), rig.Port()
	root := kuboAdd(b, daemon, files, "--cid-version", "1", "--chunker", "size-1048576")
	kuboCLI(b, daemon, "config", "Addresses.Gateway", fmt.Sprintf("/ip4/127.0.0.1/tcp/%d", port))
	daemon.Stop()
	daemon.Start()
	return contender{daemon.Process, "Kubo", fmt.Sprintf("http://127.0.0.1:%d/ipfs/%s", port, root)}
}

// wrk returns the requests a second, and the server's CPU time for each in µs.
func wrk(b *testing.B, server contender, f benchFile) (rate, cpu float64) {
	before := cpuTime(b, server.Process)
	output, err := exec.Command(installed(b, "taskset"), "-c", clientCore, installed(b, "wrk"), "-t1", "-c", strconv.Itoa(f.connections), "-d1s", server.url+"/"+f.name).CombinedOutput()
	used := cpuTime(b, server.Process) - before
	require.NoError(b, err, "%s", output)
	require.NotContains(b, string(output), "Non-2xx")
	// Counting bytes takes in the large responses that were under way at the end.
	match := transferred.FindSubmatch(output)
	require.NotNil(b, match, "%s", output)
	rate, requests := matchNumber(b, `Requests/sec:\s*([\d.]+)`, output), matchNumber(b, `(\d+) requests in`, output)
	if f.size >= 1<<20 {
		bytesRate := matchNumber(b, `Transfer/sec:\s*([\d.]+)`, output) * map[string]float64{"MB": 1 << 20, "GB": 1 << 30}[string(match[1])]
		rate, requests = bytesRate/float64(f.size), requests*bytesRate/float64(f.size)/rate
	}
	return rate, microseconds(used) / requests
}

var transferred = regexp.MustCompile(`Transfer/sec:\s*[\d.]+(\w+)`)

func BenchmarkHits(b *testing.B) {
	files, m := benchContent(), newMarket(b, "10s", "10m")
	provider, edge, uncached := m.addProvider(), m.addEdge(), m.addEdge("--memory-cache", "0")
	content := provider.publish(files, "--access", "public", "--wait")
	origin := httptest.NewServer(http.FileServer(http.Dir(files.Write(b))))
	defer origin.Close()
	servers := []contender{{edge.Process, "Edgepact", edge.url + "/ipfs/" + content.CID},
		startNginx(b, origin.URL), startVarnish(b, origin.Listener.Addr().String()), startKuboGateway(b, files),
		{uncached.Process, "Edgepact from its store", uncached.url + "/ipfs/" + content.CID}}
	m.awaitHoldings(content, 2)
	for _, server := range servers {
		rig.Eventually(b, func() error {
			response, err := http.Get(server.url + "/" + benchFiles[0].name)
			if err != nil {
				return err
			}
			return response.Body.Close()
		})
		for name, data := range files {
			_, body := fetch(b, http.MethodGet, server.url+"/"+name, nil)
			require.True(b, bytes.Equal(data, body), "%s from %s", name, server.name)
		}
		pin(b, serverCore, family(server.PID())...)
	}
	// From here on a miss would be an error.
	origin.Close()

	rates := newTable("Public hits: requests a second", "File", "Edgepact", "nginx", "Varnish", "Kubo", "Edgepact from its store", "÷ nginx", "÷ Varnish", "÷ Kubo")
	costs := newTable("Public hits: the server's CPU time for a request, in µs", "File", "Edgepact", "nginx", "Varnish", "Kubo", "Edgepact from its store")
	for _, f := range benchFiles {
		rate, cpu := make([][]float64, len(servers)), make([][]float64, len(servers))
		for range 3 {
			for i, server := range servers {
				r, c := wrk(b, server, f)
				rate[i], cpu[i] = append(rate[i], r), append(cpu[i], c)
			}
		}
		rateRow, costRow := []string{f.label}, []string{f.label}
		for i := range servers {
			rateRow, costRow = append(rateRow, grouped(median(rate[i]))), append(costRow, fmt.Sprintf("%.1f", median(cpu[i])))
		}
		over := func(i int) float64 { return median(rate[0]) / median(rate[i]) }
		overNginx, overKubo := atLeast(over(1), 1), fmt.Sprintf("%.2f", over(3))
		if f.size < 1<<20 {
			overNginx, overKubo = atLeast(over(1), 0.75), atLeast(over(3), 5)
		}
		rates.row(append(rateRow, overNginx, fmt.Sprintf("%.2f", over(2)), overKubo)...)
		costs.row(costRow...)
	}
	rates.print()
	costs.print()
}
