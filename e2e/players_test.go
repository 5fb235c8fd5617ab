package e2e

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

const (
	frameRate     = 5
	segmentFrames = 2 * frameRate
	streamFrames  = 14 * segmentFrames
	// bytePrice makes a few segments worth the gas of redeeming.
	bytePrice = 100_000_000_000
)

// encode writes H.264 in one colour, with the noise that makes a segment of two seconds large enough to be routed.
func encode(t *testing.T, dir, colour string, frames int, output ...string) string {
	require.NoError(t, os.MkdirAll(dir, 0o700))
	runIn(t, dir, slices.Concat([]string{"ffmpeg", "-v", "error", "-f", "lavfi", "-i", fmt.Sprintf("color=%s:96x64:rate=%d,noise=c0s=40:c0f=t", colour, frameRate),
		"-frames:v", fmt.Sprint(frames), "-c:v", "libx264", "-preset", "ultrafast", "-qp", "18", "-g", fmt.Sprint(segmentFrames)}, output)...)
	return dir
}

func encodeHLS(t *testing.T, colour string, frames int) string {
	return encode(t, t.TempDir(), colour, frames, "-hls_time", "2", "-hls_playlist_type", "vod", "-hls_segment_filename", "%02d.ts", "index.m3u8")
}

// decoding is a command that prints a checksum for each frame.
func decoding(input string, options ...string) []string {
	return slices.Concat([]string{"ffmpeg", "-v", "error", "-threads", "1"}, options, []string{"-i", input, "-flush_packets", "1", "-f", "framecrc", "-"})
}

func writeSite(t *testing.T) string {
	dir := rig.Files{
		"index.html":      []byte(`<!doctype html><title>A site</title><link rel="stylesheet" href="/assets/site.css"><script type="module" src="/assets/main.js"></script><h1></h1>`),
		"assets/site.css": []byte("h1 { color: rgb(1, 2, 3) }"),
		"assets/main.js":  []byte("import { visit } from '/assets/visit.js'; document.querySelector('h1').append(`Visit ${visit()} at ${location.pathname}`);"),
		"assets/visit.js": []byte("export const visit = () => localStorage.visits = Number(localStorage.visits ?? 0) + 1;"),
		"_redirects":      []byte("/old /app/new 301\n/app/* /index.html 200\n"),
		"patch.bin":       rig.Noise(1, 4<<20),
	}.Write(t)
	encode(t, filepath.Join(dir, "dash"), "green", 3*segmentFrames, "-seg_duration", "2", "film.mpd")
	return encode(t, dir, "red", 300*frameRate, "-vf", "drawbox=color=blue@0.9:t=fill:enable='gte(t,200)'", "film.mp4")
}

// linkBytes returns what the provider's statements say that each edge has sent under links.
func (m *market) linkBytes() map[common.Address]uint64 {
	var traffic struct {
		Edges []struct {
			Address common.Address
			Bytes   uint64 `json:"link_bytes"`
		}
	}
	require.NoError(m.t, m.provider.api().Call(m.t.Context(), http.MethodGet, "/v1/traffic", nil, &traffic))
	sent := map[common.Address]uint64{}
	for _, edge := range traffic.Edges {
		sent[edge.Address] = edge.Bytes
	}
	return sent
}

// liveDecoder is ffmpeg playing in real time.
type liveDecoder struct {
	frames           atomic.Int64
	output, warnings bytes.Buffer
	ended            chan error
}

func startDecoder(t *testing.T, url string) *liveDecoder {
	d, cmd := &liveDecoder{ended: make(chan error, 1)}, exec.CommandContext(t.Context(), "ffmpeg", decoding(url, "-re")[1:]...)
	cmd.Stderr = &d.warnings
	stdout, err := cmd.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, cmd.Start())
	go func() {
		for lines := bufio.NewScanner(io.TeeReader(stdout, &d.output)); lines.Scan(); {
			if !strings.HasPrefix(lines.Text(), "#") {
				d.frames.Add(1)
			}
		}
		d.ended <- cmd.Wait()
	}()
	return d
}

func TestPlainClientsPlayFromLinks(t *testing.T) {
	t.Parallel()
	m := newMarket(t, "3s", "12s")
	provider := m.addProvider()
	m.addEdgeAt(10 * time.Millisecond)
	m.addEdgeAt(120 * time.Millisecond)
	name := func(dir, name string, args ...string) (p published) {
		run(t, &p, provider.client(append([]string{"publish", dir, "--name", name}, args...)...)...)
		return p
	}
	first, second, siteDir, private := encodeHLS(t, "red", streamFrames), encodeHLS(t, "blue", streamFrames), writeSite(t), encodeHLS(t, "white", 2*segmentFrames)
	show := name(first, "show", "--access", "public", "--price-per-gb", fmt.Sprint(bytePrice, "e9"), "--price-per-request", "0", "--delivery-budget", "50ETH")
	site := name(siteDir, "site", "--access", "public")
	name(private, "club")

	// The players' page is of another origin. It holds hls.js back until both players can begin.
	loaded, begin := make(chan struct{}), make(chan struct{})
	pages := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path == "/begin" {
			close(loaded)
			select {
			case <-begin:
			case <-t.Context().Done():
			}
		}
		fmt.Fprint(w, `<!doctype html><video muted autoplay crossorigin></video>`)
	}))
	t.Cleanup(pages.Close)
	s := m.scene()
	s.Site, s.Folder, s.Frames, s.CID = pages.URL, first, streamFrames, site.CID
	hls := make(chan error, 1)
	go func() { hls <- s.run(t.Context(), "hls") }()
	provider.awaitDeliverers(show, 2)
	select {
	case <-loaded:
	case err := <-hls:
		t.Fatal(err)
	}
	close(begin)
	decoder := startDecoder(t, provider.url+"/cdn/show/index.m3u8")

	// ffmpeg skips a segment that is on its way when an edge dies, so that happens between two.
	var killed *node
	rig.Eventually(t, func() error {
		sent := m.linkBytes()
		killed = slices.MaxFunc(m.edges, func(a, b *node) int { return int(sent[a.wallet.address]) - int(sent[b.wallet.address]) })
		frames := decoder.frames.Load()
		return rig.Unless(sent[killed.wallet.address] > 0 && frames > segmentFrames && frames%segmentFrames/2 == 1, "ffmpeg has %d frames, and the edges sent %v", frames, sent)
	})
	killed.Kill()
	name(second, "show", "--wait")
	require.Less(t, decoder.frames.Load(), int64(streamFrames-3*segmentFrames), "the new version came too late to matter")
	var stated map[common.Address]uint64
	rig.Eventually(t, func() error {
		stated = m.linkBytes()
		return rig.Unless(stated[m.edges[0].wallet.address] > 0 && stated[m.edges[1].wallet.address] > 0, "the other edge has not taken over: %v", stated)
	})
	_, served := fetch(t, http.MethodGet, provider.url+"/cdn/show/13.ts", nil)
	require.Equal(t, readFile(t, second, "13.ts"), served)
	killed.Start()

	t.Run("downloads", func(t *testing.T) { download(t, provider.url+"/cdn/site/patch.bin", readFile(t, siteDir, "patch.bin")) })
	t.Run("subscribers", func(t *testing.T) {
		var link struct{ URL string }
		run(t, &link, provider.client("link", "club/index.m3u8")...)
		require.Equal(t, runIn(t, private, decoding("index.m3u8")...), runIn(t, private, decoding(link.URL)...))
		response, body := fetch(t, http.MethodGet, provider.url+"/cdn/club/00.ts", nil)
		requireProblem(t, response, body, http.StatusForbidden, "link-required")
	})
	t.Run("site", func(t *testing.T) { require.NoError(t, s.run(t.Context(), "site")) })

	require.NoError(t, <-decoder.ended, &decoder.warnings)
	require.Equal(t, runIn(t, first, decoding("index.m3u8")...), strings.TrimSpace(decoder.output.String()), &decoder.warnings)
	require.EqualValues(t, streamFrames, decoder.frames.Load())
	require.NoError(t, <-hls)

	// The other names are at the default price, at which all of their bytes cost less than a segment.
	state := m.settle()
	for _, edge := range m.edges {
		fees, sent := state.Accounts[edge.wallet.address].DeliveryFees, stated[edge.wallet.address]
		require.False(t, fees.Less(money.New(bytePrice).Times(sent)), "%s for at least %d bytes", fees, sent)
	}
	// Probes, which come at random, add to the two players' bytes, and the killed edge loses what it had not yet reported.
	var size int
	for i := range streamFrames / segmentFrames {
		size += len(readFile(t, first, fmt.Sprintf("%02d.ts", i)))
	}
	paid := state.Orders[show.Order].Paid[protocol.Task].Over(bytePrice).Big().Int64()
	share := float64(paid) / float64(2*size)
	t.Logf("the players fetched %d bytes, and the edges were paid for %d", 2*size, paid)
	require.True(t, share > 0.8 && share < 1.4, "they were paid for %.2f of the bytes", share)
}

func readFile(t *testing.T, dir, name string) []byte {
	data, err := os.ReadFile(filepath.Join(dir, name))
	require.NoError(t, err)
	return data
}

// download has each program fetch a file, and then resume it. What it resumes from is zeros, which a new start would overwrite.
func download(t *testing.T, url string, want []byte) {
	const kept = 1 << 20
	for _, command := range [][]string{
		{"curl", "-fsSL", "-C", "-", "-O"},
		{"wget", "-q", "-c"},
		{"aria2c", "-q", "-c", "--no-conf", "--max-connection-per-server=4", "--split=4", "--min-split-size=1M"},
	} {
		for _, start := range []int{0, kept} {
			dir := t.TempDir()
			if start > 0 {
				require.NoError(t, os.WriteFile(filepath.Join(dir, "patch.bin"), make([]byte, start), 0o600))
			}
			runIn(t, dir, append(command, url)...)
			require.True(t, bytes.Equal(append(make([]byte, start), want[start:]...), readFile(t, dir, "patch.bin")), "%s from byte %d", command[0], start)
		}
	}
	response, _ := fetch(t, http.MethodGet, url, nil)
	require.Contains(t, response.Request.URL.Path, "/ipfs/", "no edge serves the file")
}
