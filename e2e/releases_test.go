package e2e

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/surface"
)

var addRelease = flag.String("add-release", "", "NAME=COMMIT of a release whose surface to add to testdata/releases")

// release is a folder in testdata/releases, which has the release's commit and its surface.
type release struct{ name, dir, commit string }

func releases(t *testing.T) (all []release) {
	paths, err := filepath.Glob(filepath.Join("testdata", "releases", "*", "commit"))
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		commit, err := os.ReadFile(path)
		require.NoError(t, err)
		all = append(all, release{filepath.Base(filepath.Dir(path)), filepath.Dir(path), strings.TrimSpace(string(commit))})
	}
	return all
}

func runIn(t *testing.T, dir string, command ...string) string {
	t.Helper()
	var stderr bytes.Buffer
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Stderr = dir, &stderr
	output, err := cmd.Output()
	require.NoError(t, err, "%v\n%s", command, &stderr)
	return strings.TrimSpace(string(output))
}

// source puts the release's files in a new folder.
func (r release) source(t *testing.T) string {
	if err := exec.Command("git", "-C", rig.Root(), "cat-file", "-e", r.commit+"^{commit}").Run(); err != nil {
		t.Fatalf(`the release %q is built from the commit %s, which this checkout lacks (%v). If the clone is shallow, run "git fetch --unshallow"`, r.name, r.commit, err)
	}
	dir, archive := t.TempDir(), filepath.Join(t.TempDir(), "source.tar")
	runIn(t, rig.Root(), "git", "archive", "-o", archive, r.commit)
	runIn(t, dir, "tar", "-xf", archive)
	return dir
}

var buildingRelease sync.Mutex

// program builds the release, unless an earlier run has left it under .tools.
func (r release) program(t *testing.T) string {
	buildingRelease.Lock()
	defer buildingRelease.Unlock()
	path := filepath.Join(rig.Root(), ".tools", "releases", r.commit, "edgepact")
	if _, err := os.Stat(path); err != nil {
		runIn(t, r.source(t), "go", "build", "-buildvcs=false", "-ldflags=-w", "-o", path+".new", "./cmd/edgepact")
		require.NoError(t, os.Rename(path+".new", path))
	}
	return path
}

func recordRelease(t *testing.T, name, revision string) {
	require.True(t, name != "" && revision != "", "give a release as NAME=COMMIT")
	r := release{name, filepath.Join("testdata", "releases", name), runIn(t, rig.Root(), "git", "rev-parse", "--verify", revision+"^{commit}")}
	require.NoDirExists(t, r.dir, "a release's surface is never rewritten")
	described, err := surface.Describe(r.source(t), r.program(t))
	require.NoError(t, err)
	require.NoError(t, os.Mkdir(r.dir, 0o755))
	require.NoError(t, described.Write(r.dir))
	require.NoError(t, os.WriteFile(filepath.Join(r.dir, "commit"), []byte(r.commit+"\n"), 0o644))
}

func TestReleasedSurfaceStands(t *testing.T) {
	t.Parallel()
	if *addRelease != "" {
		name, revision, _ := strings.Cut(*addRelease, "=")
		recordRelease(t, name, revision)
	}
	today, err := surface.Describe(rig.Root(), program)
	require.NoError(t, err)
	for _, r := range releases(t) {
		released, err := surface.Read(r.dir)
		require.NoError(t, err)
		if lost := surface.Lost(released, today); len(lost) > 0 {
			t.Errorf("the release %q promised what is now removed or changed:\n%s", r.name, strings.Join(lost, "\n"))
		}
	}
}

// programs says which program plays each part in a market.
type programs struct{ deployer, provider, edge, client string }

// Each part of a release runs against today's other parts, on the release's contracts and on today's.
func TestReleasesWorkBesideToday(t *testing.T) {
	t.Parallel()
	for _, r := range releases(t) {
		released := r.program(t)
		for contracts, deployer := range map[string]string{r.name: released, "today": program} {
			for part, mix := range map[string]programs{
				"provider": {deployer, released, program, program},
				"edge":     {deployer, program, released, program},
				"client":   {deployer, program, program, released},
			} {
				t.Run(fmt.Sprintf("%s %s on contracts of %s", r.name, part, contracts), func(t *testing.T) {
					t.Parallel()
					mix.paidCycle(t)
				})
			}
		}
	}
}

func (p programs) paidCycle(t *testing.T) {
	runWith := func(program string, out any, args ...string) {
		t.Helper()
		_, err := tryWith(program, out, args...)
		require.NoError(t, err)
	}
	m := newChain(t)
	runWith(p.deployer, &m.Deployment, m.as(m.account(), "deploy", "--slot", "3s", "--window", "5m")...)
	provider, edge := m.newNode(ledger.Provider), m.newNode(ledger.Edge)
	provider.program, edge.program = p.provider, p.edge
	provider.fund().launch()
	if edge.fund(); p.edge == program {
		// It has to find out by itself whether the market and the provider have leases.
		edge.launch("--no-leases=false")
	} else {
		edge.launch()
	}

	files := rig.Files{"small.txt": []byte("Hello from the edge.\n"), "folder/blocks.bin": rig.Noise(3, 2_500_000)}
	source, copied := files.Write(t), filepath.Join(t.TempDir(), "copy")
	var content published
	var got struct{ Bytes uint64 }
	runWith(p.client, &content, provider.client("publish", source, "--wait", "--price-per-request", "0")...)
	runWith(p.client, &got, provider.client("get", content.CID, "-o", copied)...)
	require.Equal(t, listFolder(t, source), listFolder(t, copied))
	require.EqualValues(t, len(files["small.txt"])+len(files["folder/blocks.bin"]), got.Bytes)

	// At the default price a byte costs 10^6, so the fees show that exactly these bytes were paid for.
	account := m.settle().Accounts[edge.wallet.address]
	require.Equal(t, money.New(1e6).Times(got.Bytes), account.DeliveryFees)
	require.NotZero(t, account.Rent)
	require.Zero(t, account.Forfeited)
}
