package e2e

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
)

// The benchmarks run once each, with -benchtime 1x. They take their own samples and print tables.

// A server under load has one core, and its clients another.
const serverCore, clientCore = "0", "1"

func installed(b *testing.B, name string) string {
	for _, candidate := range []string{name, "/usr/sbin/" + name} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	b.Fatalf("%s is missing: apt-get install nginx-light varnish wrk util-linux", name)
	return ""
}

// family returns a process and its descendants.
func family(pid int) []int {
	pids := []int{pid}
	lists, _ := filepath.Glob(fmt.Sprintf("/proc/%d/task/*/children", pid)) // the pattern is well formed
	for _, list := range lists {
		children, _ := os.ReadFile(list) // the thread may have ended
		for child := range strings.FieldsSeq(string(children)) {
			if number, err := strconv.Atoi(child); err == nil {
				pids = append(pids, family(number)...)
			}
		}
	}
	return pids
}

func pin(b *testing.B, cores string, pids ...int) {
	for _, pid := range pids {
		// This fails if a thread ends meanwhile.
		rig.Eventually(b, func() error {
			return exec.Command(installed(b, "taskset"), "-a", "-cp", cores, strconv.Itoa(pid)).Run()
		})
	}
}

// separate gives the server its core, and this process the clients'.
func separate(b *testing.B, server *rig.Process) {
	pin(b, serverCore, family(server.PID())...)
	pin(b, clientCore, os.Getpid())
	b.Cleanup(func() { pin(b, fmt.Sprintf("0-%d", runtime.NumCPU()-1), os.Getpid()) })
}

// cpuTime is what a program has used, in user mode and in the kernel.
func cpuTime(b *testing.B, p *rig.Process) (used time.Duration) {
	for _, pid := range family(p.PID()) {
		var now unix.Timespec
		// This is how clock_getcpuclockid names a process's clock.
		require.NoError(b, unix.ClockGettime(int32(^pid<<3|2), &now))
		used += time.Duration(now.Nano())
	}
	return used
}

func microseconds(d time.Duration) float64 { return float64(d) / float64(time.Microsecond) }

func seconds(d time.Duration) string { return fmt.Sprintf("%.2f", d.Seconds()) }

// peakMemory is the most that a process has had resident, mapped files included.
func peakMemory(b *testing.B, p *rig.Process) float64 {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", p.PID()))
	require.NoError(b, err)
	return 1024 * matchNumber(b, `VmHWM:\s*(\d+) kB`, status)
}

func matchNumber(b *testing.B, pattern string, text []byte) float64 {
	match := regexp.MustCompile(pattern).FindSubmatch(text)
	require.NotNil(b, match, "no %s in %s", pattern, text)
	number, err := strconv.ParseFloat(string(match[1]), 64)
	require.NoError(b, err)
	return number
}

// awaitHoldings waits until that many edges have a holding of a whole order on chain. A large
// catalogue takes longer than the harness would wait.
func (m *market) awaitHoldings(content published, edges int) {
	for deadline := time.Now().Add(10 * time.Minute); ; time.Sleep(500 * time.Millisecond) {
		s, whole := m.state(), map[ledger.Profile]bool{}
		for _, pact := range s.Pacts {
			if pact.Order == content.Order && pact.Kind == protocol.Holding && pact.Size == s.Orders[pact.Order].Size {
				whole[s.Edges[pact.Edge].Profile] = true
			}
		}
		if len(whole) >= edges {
			return
		}
		require.True(m.t, time.Now().Before(deadline), "%d of %d edges hold the content", len(whole), edges)
	}
}

// awaitPlacement waits until that many edges have committed to holding all of an order.
func awaitPlacement(b *testing.B, provider web.Peer, content published, edges int) {
	for deadline := time.Now().Add(10 * time.Minute); ; time.Sleep(100 * time.Millisecond) {
		var order publish.Order
		require.NoError(b, provider.Call(b.Context(), http.MethodGet, publish.OrdersRoute+"/"+content.Order.Hex(), nil, &order))
		if len(slices.DeleteFunc(slices.Clone(order.Edges), func(e publish.Edge) bool { return e.Holds < order.Size })) >= edges {
			return
		}
		require.True(b, time.Now().Before(deadline), "the order has the edges %+v", order.Edges)
	}
}

// nextSlot returns when the next slot begins.
func (m *market) nextSlot() { time.Sleep(time.Until(m.Start(m.At(time.Now()) + 1))) }

func BenchmarkMachine(b *testing.B) {
	cpu, err := os.ReadFile("/proc/cpuinfo")
	require.NoError(b, err)
	memory, err := os.ReadFile("/proc/meminfo")
	require.NoError(b, err)
	version := func(name string, flag string) string {
		output, _ := exec.Command(installed(b, name), flag).CombinedOutput()
		return regexp.MustCompile(`\d+\.\d+\.\d+`).FindString(string(output))
	}
	model := runtime.GOARCH
	if match := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(cpu); match != nil {
		model = string(match[1])
	}
	t := newTable("Machine", "CPU", "Cores", "Memory", "Go", "nginx", "Varnish", "wrk")
	t.row(model, grouped(runtime.NumCPU()), grouped(matchNumber(b, `MemTotal:\s*(\d+)`, memory)/(1<<20))+" GiB",
		runtime.Version(), version("nginx", "-v"), version("varnishd", "-V"), version("wrk", "-v"))
	t.print()
}
