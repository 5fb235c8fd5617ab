package e2e

import (
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
)

// commandsOf returns the shell blocks of a page, or of one of its sections.
func commandsOf(t *testing.T, page, section string) (script string) {
	text, err := os.ReadFile(filepath.Join(rig.Root(), "docs", page))
	require.NoError(t, err)
	part := string(text)
	if section != "" {
		_, part, _ = strings.Cut(part, "\n## "+section+"\n")
		part, _, _ = strings.Cut(part, "\n## ")
	}
	for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(part, -1) {
		script += block[1]
	}
	require.NotEmpty(t, script)
	return script
}

// follow runs a script in dir and returns what it printed. What it leaves running lasts as long as the test.
func follow(t *testing.T, dir, script string) string {
	bin, log := t.TempDir(), filepath.Join(t.TempDir(), "output")
	require.NoError(t, os.Symlink(program, filepath.Join(bin, "edgepact")))
	output, err := os.Create(log)
	require.NoError(t, err)
	defer output.Close()
	shell := exec.Command("bash", "-e", "-c", script)
	shell.Dir, shell.Stdout, shell.Stderr, shell.SysProcAttr = dir, output, output, &syscall.SysProcAttr{Setpgid: true}
	shell.Env = []string{"HOME=" + t.TempDir(), "PATH=" + bin + ":" + filepath.Dir(rig.Tool(t, "cast")) + ":" + os.Getenv("PATH")}
	require.NoError(t, shell.Start())
	stop := func() { _ = syscall.Kill(-shell.Process.Pid, syscall.SIGKILL) } // nothing may be left
	t.Cleanup(stop)
	defer time.AfterFunc(4*time.Minute, stop).Stop()
	err = shell.Wait()
	printed, _ := os.ReadFile(log)
	require.NoError(t, err, "%s", printed)
	return string(printed)
}

func TestScaleOutGuide(t *testing.T) {
	t.Parallel()
	// Every number of four digits in the guide is a port.
	ports, dir := map[string]string{}, t.TempDir()
	printed := follow(t, dir, regexp.MustCompile(`\b\d{4}\b`).ReplaceAllStringFunc(commandsOf(t, "scale-out.md", ""), func(port string) string {
		if ports[port] == "" {
			ports[port] = fmt.Sprint(rig.Port())
		}
		return ports[port]
	}))
	require.Contains(t, printed, "The edge has left and can be stopped")
	require.Contains(t, printed, "Balanced.")
	fetched, err := os.ReadFile(filepath.Join(dir, "hello.txt"))
	require.NoError(t, err)
	require.Equal(t, "Hello from the edge.\n", string(fetched))

	wallet := func(name string) string {
		var key struct{ Address string }
		run(t, &key, "key", "show", filepath.Join(dir, name, "key.json"))
		return strings.ToLower(key.Address)
	}
	drained, added := wallet("edge-2"), wallet("edge-3")
	rig.Eventually(t, func() error {
		var report audit.Report
		run(t, &report, "audit", "--data", filepath.Join(dir, "provider"))
		edges := map[string]audit.Edge{}
		for _, edge := range report.Edges {
			require.Zero(t, edge.Forfeited)
			edges[strings.ToLower(edge.Address.Hex())] = edge
		}
		require.Zero(t, edges[drained].Balance)
		require.NotZero(t, edges[drained].Rent)
		return rig.Unless(!edges[added].Secured.IsZero(), "the new edge has no lease")
	})
}

func TestLinksGuide(t *testing.T) {
	t.Parallel()
	d, dir := startDev(t, "--no-sample", "--edges", "1", "--no-cooperate"), t.TempDir()
	require.NoError(t, os.Symlink(d.dir, filepath.Join(dir, "edgepact-data")))
	printed := follow(t, dir, commandsOf(t, "links.md", ""))
	require.Regexp(t, `Uploaded 90\d{4} bytes of changes to make the 30000\d\d bytes`, printed)
	require.Regexp(t, `(?s)serves +version 2.*serves +version 1`, printed)
}

func TestIntegrationGuide(t *testing.T) {
	t.Parallel()
	d, dir := startDev(t, "--no-sample", "--edges", "1", "--no-cooperate"), t.TempDir()
	require.NoError(t, os.Symlink(d.dir, filepath.Join(dir, "edgepact-data")))
	printed := follow(t, dir, commandsOf(t, "integration.md", ""))
	require.Contains(t, printed, "\ntrue\n")
	require.Equal(t, 4, strings.Count(printed, "1 (success)"))

	rig.Eventually(t, func() error {
		var listed struct{ Orders []publish.Order }
		run(t, &listed, "orders", "--data", d.dir)
		require.Len(t, listed.Orders, 1)
		order := listed.Orders[0]
		return rig.Unless(order.Status != "open" && coin.Times(2).Less(order.DeliveryBudget), "%+v", order)
	})
	var withdrawn struct{ Amount money.Amount }
	run(t, &withdrawn, "withdraw", "5", "--data", d.dir, "--key", d.dir+"/provider/wallet.json", "--password-file", d.dir+"/password")
	require.Equal(t, money.New(5), withdrawn.Amount)

	// The sample alerts use only metrics that an edge has.
	alerts, err := os.ReadFile(filepath.Join(rig.Root(), "packaging", "alerts.yaml"))
	require.NoError(t, err)
	_, metrics := fetch(t, http.MethodGet, d.Edges[0].URL+"/metrics", nil)
	for _, name := range regexp.MustCompile(`edgepact_\w+`).FindAllString(string(alerts), -1) {
		require.Contains(t, string(metrics), "\n"+name)
	}
}

// oldMarket is what the guide to moving starts from: the first release has deployed a market and filled
// the folders, and today's program has taken over. The guide's new market has short slots too.
const oldMarket = `
export EDGEPACT_SLOT=2s EDGEPACT_WINDOW=10s
prepare() {
  $old init $1 --data $1 --rpc $rpc --deployment deployment.json --listen 127.0.0.1:$2 --allow-network 127.0.0.0/8 \
    --ipfs-listen /ip4/127.0.0.1/tcp/$3 "${@:4}"
  cast rpc --rpc-url $rpc anvil_setBalance "$($old key show $1/key.json)" 0x56bc75e2d63100000
}
start() {
  $1 provider --data provider 2>> provider/log & provider=$!
  $1 edge --data edge 2>> edge/log & edge=$!
  for role in provider edge; do until $1 status --data $role 2> /dev/null | grep '  enrolled'; do sleep 0.2; done; done
}
trap 'tail -n 30 provider/log edge/log' ERR
prepare provider $ports1
$old deploy --config provider/config.yaml
prepare edge $ports2 --admin-listen 127.0.0.1:0 --gas-cost 0
for role in provider edge; do $old deposit 10e18 --data $role; done
start $old
cid=$($old publish site --data provider --wait | awk '$1 == "cid" { print $2 }')
kill $provider $edge && wait
start edgepact
mv site source
touch fetched
`

func TestMovingGuide(t *testing.T) {
	t.Parallel()
	anvil, dir := rig.Anvil(t), t.TempDir()
	require.NoError(t, os.Rename(twoFiles.Write(t), filepath.Join(dir, "site")))
	settings := fmt.Sprintf("old=%s rpc=%s ports1='%d %d' ports2='%d %d'", releases(t)[0].program(t), anvil.URL, rig.Port(), rig.Port(), rig.Port(), rig.Port())
	// Neither service may move while it runs or has work, and the blocks on disk must be the old ones in the end.
	printed := follow(t, dir, settings+oldMarket+`
$old deploy --config provider/config.yaml --deployment other.json
edgepact move other.json --data edge || true
kill $provider $edge && wait
edgepact move other.json --data edge || true
edgepact move other.json --data provider || true
start edgepact
`+commandsOf(t, "moving.md", "")+`
edgepact get $cid --data provider -o copy
echo "old blocks: $(find provider/ipfs/blocks edge/ipfs/blocks -size +500k ! -newer fetched | wc -l)."
echo "new blocks: $(find provider/ipfs/blocks edge/ipfs/blocks -size +500k -newer fetched | wc -l)."`)
	for _, want := range []string{"in use by another process", "it is still enrolled", "edges need it for the order", "old blocks: 12.", "new blocks: 0."} {
		require.Contains(t, printed, want)
	}
	require.Equal(t, listFolder(t, filepath.Join(dir, "source")), listFolder(t, filepath.Join(dir, "copy")))

	archived, err := filepath.Glob(filepath.Join(dir, "provider", "market-*", "deployment.json"))
	require.NoError(t, err)
	var old, moved audit.Report
	run(t, &old, "audit", "--data", filepath.Join(dir, "provider"), "--deployment", archived[0])
	require.Zero(t, old.Held, "money is left in the old market")
	rig.Eventually(t, func() error {
		run(t, &moved, "audit", "--data", filepath.Join(dir, "provider"))
		return rig.Unless(len(moved.Edges) == 1 && !moved.Edges[0].DeliveryFees.IsZero() && !moved.Edges[0].Rent.IsZero(), "%+v", moved)
	})
}
