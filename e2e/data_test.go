package e2e

import (
	"archive/zip"
	"bytes"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service/publish"
)

var writeRelease = flag.String("write-release", "", "name of a new data folder to add to testdata/releases")

func TestBackupRestoresUnsettledEarnings(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "2s", "5m")
	provider, edge := m.addProvider(), m.addEdge()
	content := provider.publish(twoFiles, "--wait", "--price-per-request", "0")
	get := func() {
		path := filepath.Join(t.TempDir(), "a")
		run(t, nil, "get", content.CID+"/a", "-o", path, "--data", provider.dir)
		got, err := os.ReadFile(path)
		require.True(t, err == nil && bytes.Equal(twoFiles["a"], got))
	}
	m.rpc.Cut()
	get()

	// The guide's commands, with the disk lost between the two halves. The edge's backup has no content.
	script := commandsOf(t, "operations.md", "Backup and restore")
	for _, n := range []*node{edge, provider} {
		require.Zero(t, n.Stop())
	}
	for _, n := range []*node{edge, provider} {
		var commands []string
		for line := range strings.Lines(script) {
			if strings.Contains(line, "edgepact-"+n.role.String()) {
				commands = append(commands, line)
			}
		}
		require.Len(t, commands, 2)
		dir := t.TempDir()
		folder := filepath.Join(dir, "edgepact-"+n.role.String())
		require.NoError(t, os.Rename(n.dir, folder))
		follow(t, dir, commands[0])
		require.NoError(t, os.RemoveAll(folder))
		follow(t, dir, commands[1])
		n.Args[slices.Index(n.Args, n.dir)], n.dir = folder, folder
	}
	require.NoDirExists(t, filepath.Join(edge.dir, "ipfs"))

	m.rpc.Restore()
	provider.Start()
	edge.Start()
	provider.awaitHealth("ok")
	get()
	account := m.settle().Accounts[edge.wallet.address]
	require.Equal(t, money.New(1e6).Times(uint64(2*len(twoFiles["a"]))), account.DeliveryFees)
	require.Zero(t, account.Forfeited)
}

var releasedFiles = rig.Files{"hello.txt": []byte("Hello from the edge.\n"), "Grüße/noise.bin": rig.Noise(7, 40_000)}

var releasedMarket = []string{"--no-sample", "--edges", "2", "--operators", "2", "--capacity", "60KB"}

// writeReleasedData stops a market in the middle of its work, so that its journals have open pacts and receipts.
func writeReleasedData(t *testing.T, path string) {
	d := startDev(t, append(releasedMarket, "--slot", "3s", "--window", "20s")...)
	var content published
	run(t, &content, "publish", releasedFiles.Write(t), "--data", d.dir, "--slots", "100000000", "--wait", "--idempotency-key", "released")
	rig.Eventually(t, func() error {
		var report audit.Report
		run(t, &report, "audit", "--data", d.dir)
		run(t, nil, "get", content.CID, "-o", t.TempDir(), "--data", d.dir)
		return rig.Unless(slices.ContainsFunc(report.Edges, func(e audit.Edge) bool { return !e.DeliveryFees.IsZero() && !e.Rent.IsZero() }), "nothing is paid")
	})
	require.Zero(t, d.Stop())

	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	require.NoError(t, err)
	defer file.Close()
	archive := zip.NewWriter(file)
	require.NoError(t, archive.AddFS(os.DirFS(d.dir)))
	require.NoError(t, archive.Close())
}

// The archives are whole dev markets, with the contracts of their release. They are never changed or removed.
func TestReleasedDataOpens(t *testing.T) {
	t.Parallel()
	if *writeRelease != "" {
		writeReleasedData(t, filepath.Join("testdata", "releases", *writeRelease+".zip"))
	}
	paths, err := filepath.Glob(filepath.Join("testdata", "releases", "*.zip"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := zip.OpenReader(path)
			require.NoError(t, err)
			defer archive.Close()
			dir := t.TempDir()
			require.NoError(t, os.CopyFS(dir, archive))
			d := startDevIn(t, dir, releasedMarket...)

			var listed struct{ Orders []publish.Order }
			run(t, &listed, "orders", "--data", dir)
			require.Len(t, listed.Orders, 1)
			old := listed.Orders[0]
			require.Equal(t, releasedFiles.Import(t, nil).Content.String(), old.CID)
			require.False(t, old.RentPaid.IsZero() || old.DeliveryPaid.IsZero())

			copied := t.TempDir()
			run(t, nil, "get", old.CID, "-o", copied, "--data", dir)
			require.Equal(t, listFolder(t, releasedFiles.Write(t)), listFolder(t, copied))
			rig.Eventually(t, func() error {
				run(t, &listed, "orders", "--data", dir)
				return rig.Unless(old.RentPaid.Less(listed.Orders[0].RentPaid) && old.DeliveryPaid.Less(listed.Orders[0].DeliveryPaid), "nothing more is paid")
			})
			run(t, nil, "audit", "--data", dir)
			require.Empty(t, diagnose(t, "--data", dir))
			require.Zero(t, d.Stop())
		})
	}
}
