package e2e

import (
	"io"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/creack/pty"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

// atTerminal runs a command as a person would, who types an answer.
func atTerminal(t *testing.T, answer string, args ...string) (shown string, exit error) {
	command := exec.Command(program, args...)
	screen, err := pty.StartWithSize(command, &pty.Winsize{Rows: 24, Cols: 80})
	require.NoError(t, err)
	_, err = io.WriteString(screen, answer)
	require.NoError(t, err)
	output, _ := io.ReadAll(screen) // it ends in an error when the program does
	exit = command.Wait()
	require.NoError(t, screen.Close())
	return string(output), exit
}

func TestPublishAsksFirstAndSaysWhyAnEdgeWillNotPrefetch(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "1h", "24h")
	provider, edge := m.addProvider(), m.newNode(ledger.Edge).fund()
	edge.weighsGas = true
	edge.launch()
	publishing := provider.client("publish", twoFiles.Write(t), "--wait")

	shown, err := atTerminal(t, "n\n", publishing...)
	require.Error(t, err)
	require.Regexp(t, `(?s)Lock [\d.]+ ETH and open the order\?.*nothing is locked`, shown)
	require.Empty(t, m.state().Orders)

	shown, err = atTerminal(t, "y\n", publishing...)
	require.NoError(t, err, shown)
	require.Regexp(t, `serves the order but will not prefetch it: .*gas.* --rent-per-gb-month "[\d.]+ ETH"`, shown)
	require.Len(t, m.state().Orders, 1)

	shown, err = atTerminal(t, "", "status", "--data", edge.dir)
	require.NoError(t, err, shown)
	require.Regexp(t, `0 ETH; less gas, -[\d.]+ \w+`, shown)
}

func TestProgressShowsOnATerminalOnly(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, _ := m.addProvider(), m.addEdge()
	for _, args := range [][]string{
		{"publish", twoFiles.Write(t), "--wait", "--yes"},
		{"get", twoFiles.Import(t, nil).Content.String() + "/a", "-o", filepath.Join(t.TempDir(), "a")},
	} {
		shown, err := atTerminal(t, "", provider.client(args...)...)
		require.NoError(t, err, shown)
		require.Contains(t, shown, "100.00%")

		piped, err := exec.Command(program, provider.client(args...)...).CombinedOutput()
		require.NoError(t, err)
		require.NotContains(t, string(piped), "%")
	}
}
