package e2e

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
)

const largeSize = 200_000_000

// heavy lets one test at a time move hundreds of megabytes.
var heavy sync.Mutex

func awkwardFolder(t *testing.T) string {
	files := rig.Files{"empty": {}, "Grüße/日本語 ファイル.txt": []byte("non-ASCII"), "odd #?%&+ name": []byte("reserved in URLs")}
	for i := range 1000 {
		files[fmt.Sprintf("small/%04d.txt", i)] = fmt.Appendf(nil, "small file %d\n", i)
	}
	dir := files.Write(t)
	require.NoError(t, os.Mkdir(filepath.Join(dir, "empty folder"), 0o700))
	large, err := os.Create(filepath.Join(dir, "large.bin"))
	require.NoError(t, err)
	defer large.Close()
	for i := range 200 {
		_, err := large.Write(rig.Noise(byte(i), largeSize/200))
		require.NoError(t, err)
	}
	return dir
}

func listFolder(t *testing.T, dir string) map[string]string {
	entries := map[string]string{}
	require.NoError(t, fs.WalkDir(os.DirFS(dir), ".", func(path string, entry fs.DirEntry, err error) error {
		if entries[path] = "folder"; err == nil && !entry.IsDir() {
			entries[path] = hashFile(t, filepath.Join(dir, path))
		}
		return err
	}))
	return entries
}

func hashFile(t *testing.T, path string) string {
	file, err := os.Open(path)
	require.NoError(t, err)
	defer file.Close()
	hash := sha256.New()
	_, err = io.Copy(hash, file)
	require.NoError(t, err)
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// paidCycle is the one end-to-end test: client and chain are the flags that reach a market.
func paidCycle(t *testing.T, client, chain []string) {
	source, copied := awkwardFolder(t), filepath.Join(t.TempDir(), "copy")
	var content published
	var got struct {
		Bytes int64
		Edge  common.Address
	}
	func() {
		heavy.Lock()
		defer heavy.Unlock()
		run(t, &content, append([]string{"publish", source, "--wait", "--price-per-request", "0"}, client...)...)
		rig.Eventually(t, func() error {
			var report audit.Report
			run(t, &report, append([]string{"audit"}, chain...)...)
			return rig.Unless(slices.ContainsFunc(report.Edges, func(e audit.Edge) bool { return !e.Rent.Less(money.New(1e5 * largeSize)) }), "no rent for the large file")
		})
		run(t, &got, append([]string{"get", content.CID, "-o", copied}, client...)...)
	}()
	require.Equal(t, listFolder(t, source), listFolder(t, copied))
	require.Greater(t, got.Bytes, int64(largeSize))
	require.NotZero(t, got.Edge)

	// At the default price a byte costs 10^6, so the fees show that exactly these bytes were paid for.
	rig.Eventually(t, func() error {
		var report audit.Report
		run(t, &report, append([]string{"audit"}, chain...)...)
		require.True(t, report.Balanced)
		var fees money.Amount
		for _, edge := range report.Edges {
			require.Zero(t, edge.Forfeited)
			fees = fees.Plus(edge.DeliveryFees)
		}
		return rig.Unless(fees == money.New(1e6).Times(uint64(got.Bytes)), "fees of %s for %d bytes", fees, got.Bytes)
	})
}

type devInfo struct {
	Provider, Token, RPC string
	Edges                []struct {
		URL     string
		Address common.Address
	}
	Contracts map[string]common.Address
}

type devMarket struct {
	*rig.Process
	devInfo
	dir string
}

func startDev(t testing.TB, args ...string) *devMarket { return startDevIn(t, t.TempDir(), args...) }

func startDevIn(t testing.TB, dir string, args ...string) *devMarket {
	d := &devMarket{dir: dir}
	d.Process = rig.Start(t, "dev", nil, program, append([]string{"dev", "--data", d.dir, "--listen", "127.0.0.1:0"}, args...)...)
	d.awaitReady(t)
	return d
}

func (d *devMarket) awaitReady(t testing.TB) {
	previous := d.Provider
	rig.Eventually(t, func() error {
		require.True(t, d.Running())
		data, err := os.ReadFile(filepath.Join(d.dir, "dev.json"))
		if err == nil {
			require.NoError(t, json.Unmarshal(data, &d.devInfo))
		}
		return rig.Unless(d.Provider != previous, "no dev.json")
	})
}

func TestPaidCycle(t *testing.T) {
	t.Parallel()
	for name, rpc := range map[string]func(t *testing.T) []string{
		"embedded": func(*testing.T) []string { return nil },
		"geth":     func(t *testing.T) []string { return []string{"--rpc", rig.Geth(t).URL} },
		"anvil":    func(t *testing.T) []string { return []string{"--rpc", rig.Anvil(t).URL} },
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			d := startDev(t, append(rpc(t), "--no-sample", "--edges", "2", "--slot", "4s")...)
			paidCycle(t, []string{"--data", d.dir}, []string{"--data", d.dir})
			require.Zero(t, d.Stop())
		})
	}
	t.Run("external Kubo", func(t *testing.T) {
		t.Parallel()
		m := newMarket(t, "4s", "2m")
		provider, edge := m.addProvider("--ipfs-api", rig.Kubo(t).URL), m.addEdge("--ipfs-api", rig.Kubo(t).URL)
		paidCycle(t, provider.client(), []string{"--api", provider.url, "--rpc", m.anvil.URL})
		require.NoDirExists(t, filepath.Join(edge.dir, "ipfs"))
	})
}

func TestNoProcessHoldsAFileInMemory(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the peak is read from /proc")
	}
	t.Parallel()
	m := newMarket(t, "4s", "2m")
	provider, edge := m.addProvider(), m.addEdge("--memory-cache", "16MB")
	large := filepath.Join(awkwardFolder(t), "large.bin")
	heavy.Lock()
	defer heavy.Unlock()

	// Anonymous memory leaves out the program itself, which is mapped from disk.
	peak := func(p *rig.Process) (bytes int) {
		status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.PID()))
		if match := regexp.MustCompile(`RssAnon:\s*(\d+) kB`).FindSubmatch(status); match != nil {
			bytes, _ = strconv.Atoi(string(match[1]))
		}
		return bytes << 10
	}
	peaks := map[string]int{}
	watch := func(args ...string) string {
		command := rig.Start(t, args[0], nil, program, provider.client(args...)...)
		rig.Eventually(t, func() error {
			for name, p := range map[string]*rig.Process{args[0]: command, "provider": provider.Process, "edge": edge.Process} {
				peaks[name] = max(peaks[name], peak(p))
			}
			return rig.Unless(!command.Running(), "%s still runs", args[0])
		})
		require.Zero(t, command.Stop())
		return command.Output()
	}
	id := regexp.MustCompile(`cid +(\w+)`).FindStringSubmatch(watch("publish", large, "--wait"))[1]
	watch("get", id, "-o", os.DevNull)
	t.Log(peaks)
	for name, bytes := range peaks {
		require.Positive(t, bytes, name)
		require.Less(t, bytes, largeSize*3/4, name)
	}
}

func TestDevShowsACycleAndSurvivesAKill(t *testing.T) {
	t.Parallel()
	d := startDev(t, "--slot", "2s")
	require.Len(t, d.Edges, 3)
	require.Len(t, d.Contracts, 18)
	running := func(times int) {
		rig.Eventually(t, func() error {
			return rig.Unless(strings.Count(d.Output(), "The market is running") == times, "no cycle")
		})
	}
	running(1)
	for _, step := range []string{"Ordered .* in tx 0x", "Placed +3210096 bytes", "Delivered 3145728", "Paid +rent of [1-9].* in tx 0x", "Paid +delivery fees of [1-9].* in tx 0x", "Audited"} {
		require.Regexp(t, step, d.Output())
	}
	require.NotContains(t, d.Output(), d.Token)
	rig.Eventually(t, func() error {
		return rig.Unless(strings.HasSuffix(d.Output(), d.Provider+"/cdn/sample/\n"), "no link at the end")
	})
	page, _ := fetch(t, http.MethodGet, d.Provider+"/cdn/sample/", nil)
	require.Equal(t, http.StatusOK, page.StatusCode)
	fails(t, "in use by another process", "dev", "--data", d.dir, "--listen", "127.0.0.1:0")

	data := rig.Noise(1, 1_500_000)
	var content published
	run(t, &content, "publish", rig.Files{"a.bin": data}.Write(t), "--data", d.dir, "--access", "public", "--wait")
	var before, after audit.Report
	run(t, &before, "audit", "--data", d.dir)

	d.Kill()
	d.Start()
	d.awaitReady(t)
	for _, edge := range d.Edges {
		response, body := fetch(t, http.MethodGet, edge.URL+"/ipfs/"+content.CID+"/a.bin", nil)
		require.Equal(t, "edgepact; hit", response.Header.Get("Cache-Status"))
		require.True(t, bytes.Equal(data, body))
	}
	running(2)
	require.NotContains(t, d.Output(), "did not finish")
	run(t, &after, "audit", "--data", d.dir)
	require.GreaterOrEqual(t, after.Block, before.Block)
	for i, edge := range after.Edges {
		require.Equal(t, before.Edges[i].Address, edge.Address)
		require.False(t, edge.Rent.Less(before.Edges[i].Rent))
		require.Zero(t, edge.Forfeited)
	}

	require.Zero(t, d.Stop())
	fails(t, "no dev market is running", "audit", "--data", d.dir)
	fails(t, "slots of 2s", "dev", "--data", d.dir, "--listen", "127.0.0.1:0", "--slot", "3s")
}
