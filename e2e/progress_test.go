package e2e

import (
	"io"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/creack/pty"
	"github.com/stretchr/testify/require"
)

func TestProgressShowsOnATerminalOnly(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "1m")
	provider, _ := m.addProvider(), m.addEdge()
	for _, args := range [][]string{
		{"publish", twoFiles.Write(t), "--wait", "--yes"},
		{"get", twoFiles.Import(t, nil).Content.String() + "/a", "-o", filepath.Join(t.TempDir(), "a")},
	} {
		command := exec.Command(program, provider.client(args...)...)
		screen, err := pty.StartWithSize(command, &pty.Winsize{Rows: 24, Cols: 80})
		require.NoError(t, err)
		shown, _ := io.ReadAll(screen) // it ends in an error when the program does
		require.NoError(t, command.Wait(), "%s", shown)
		require.NoError(t, screen.Close())
		require.Contains(t, string(shown), "100.00%")

		piped, err := exec.Command(program, provider.client(args...)...).CombinedOutput()
		require.NoError(t, err)
		require.NotContains(t, string(piped), "%")
	}
}
