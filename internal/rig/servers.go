package rig

import (
	"fmt"
	"net/http"
	"os/exec"
	"strconv"
	"testing"

	"github.com/ethereum/go-ethereum/rpc"
)

// Chain is a development node.
type Chain struct {
	*Process
	URL string
}

// Anvil starts anvil.
func Anvil(t testing.TB, args ...string) *Chain {
	port := strconv.Itoa(Port())
	return awaitChain(port, Start(t, "anvil", nil, Tool(t, "anvil"), append([]string{"--silent", "--port", port}, args...)...))
}

// Geth starts geth --dev.
func Geth(t testing.TB) *Chain {
	port := strconv.Itoa(Port())
	return awaitChain(port, Start(t, "geth", nil, Tool(t, "geth"), "--dev", "--http", "--http.port", port, "--ipcdisable", "--verbosity", "2"))
}

func awaitChain(port string, p *Process) *Chain {
	c := &Chain{p, "http://127.0.0.1:" + port}
	c.Await()
	return c
}

// Await returns once the node answers.
func (c *Chain) Await() { Eventually(c.t, func() error { return c.call(nil, "eth_chainId") }) }

// Call makes a JSON-RPC request that must succeed.
func (c *Chain) Call(result any, method string, args ...any) {
	c.t.Helper()
	if err := c.call(result, method, args...); err != nil {
		c.t.Fatalf("%s: %v", method, err)
	}
}

func (c *Chain) call(result any, method string, args ...any) error {
	client, err := rpc.Dial(c.URL)
	if err != nil {
		return err
	}
	defer client.Close()
	return client.Call(result, method, args...)
}

// Daemon is a Kubo daemon.
type Daemon struct {
	*Process
	URL  string
	Repo string
}

// Kubo starts a daemon that contacts nothing by itself.
func Kubo(t testing.TB) *Daemon {
	api, repo, tool := Port(), t.TempDir(), Tool(t, "ipfs")
	env := []string{"IPFS_PATH=" + repo, "IPFS_TELEMETRY=off"}
	for _, args := range [][]string{
		{"init", "--profile", "test", "--empty-repo"},
		{"config", "--json", "Addresses", fmt.Sprintf(`{"API": "/ip4/127.0.0.1/tcp/%d", "Swarm": ["/ip4/127.0.0.1/tcp/%d"]}`, api, Port())},
	} {
		cmd := exec.Command(tool, args...)
		cmd.Env = env
		if output, err := cmd.CombinedOutput(); err != nil {
			t.Fatalf("ipfs %v: %v\n%s", args, err, output)
		}
	}
	d := &Daemon{Start(t, "ipfs", env, tool, "daemon", "--routing", "none"), fmt.Sprintf("http://127.0.0.1:%d", api), repo}
	Eventually(t, func() error {
		response, err := http.Post(d.URL+"/api/v0/id", "", nil)
		if err != nil {
			return err
		}
		return response.Body.Close()
	})
	return d
}
