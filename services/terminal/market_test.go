package terminal_test

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/terminal"
)

var (
	providerURL, token, folderCID, longCID, siteCID, scratch string

	film, long = rig.Noise(1, 3_000_000), rig.Noise(2, 24<<20)
)

func TestMain(m *testing.M) { leaks.Main(inMarket{m}) }

// inMarket runs the tests while a dev market is up.
type inMarket struct{ *testing.M }

func (m inMarket) Run() (code int) {
	if err := withMarket(func() { code = m.M.Run() }); err != nil {
		log.Fatal(err)
	}
	return code
}

func withMarket(use func()) (err error) {
	program, err := rig.Program()
	if err != nil {
		return err
	}
	if scratch, err = os.MkdirTemp("", "terminal"); err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	data, folder := filepath.Join(scratch, "data"), filepath.Join(scratch, "folder")
	market := exec.Command(program, "dev", "--data", data, "--listen", "127.0.0.1:0", "--edges", "1", "--no-cooperate", "--no-sample", "--json")
	ready, err := market.StdoutPipe()
	if err := errors.Join(err, market.Start()); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, market.Process.Signal(os.Interrupt), market.Wait()) }()
	var info struct{ Provider, Token, CID string }
	if err := errors.Join(json.NewDecoder(ready).Decode(&info), os.MkdirAll(filepath.Join(folder, "video"), 0o700),
		os.WriteFile(filepath.Join(folder, "hello.txt"), []byte("Hello from the edge.\n"), 0o600),
		os.WriteFile(filepath.Join(scratch, "long.bin"), long, 0o600),
		os.WriteFile(filepath.Join(folder, "video", "film.bin"), film, 0o600)); err != nil {
		return fmt.Errorf("start a market: %w", err)
	}
	publish := func(path string) (string, error) {
		published, err := exec.Command(program, "publish", path, "--data", data, "--wait", "--json").Output()
		err = errors.Join(err, json.Unmarshal(published, &info))
		return info.CID, err
	}
	if folderCID, err = publish(folder); err == nil {
		longCID, err = publish(filepath.Join(scratch, "long.bin"))
	}
	for name, data := range site() {
		path := filepath.Join(scratch, "site", name)
		err = errors.Join(err, os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600))
	}
	if err == nil {
		siteCID, err = publish(filepath.Join(scratch, "site"))
	}
	if err != nil {
		return fmt.Errorf("publish: %w", err)
	}
	providerURL, token = info.Provider, info.Token
	use()
	return nil
}

func TestBrokenDownloadResumesAfterItsLastGoodBlock(t *testing.T) {
	target := filepath.Join(t.TempDir(), "film")
	item := rig.Files{"film": film}.Import(t, nil).Item("film")
	broken := append(film[:2<<20:2<<20], "not what was published"...)
	require.NoError(t, os.WriteFile(filepath.Join(filepath.Dir(target), "."+item.CID.String()+".part"), broken, 0o600))

	var paid uint64
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(providerURL, token), AllowNetworks: loopback,
		Acknowledged: func(r terminal.Receipt) { paid = r.Bytes }})
	require.NoError(t, err)
	_, err = client.Save(t.Context(), folderCID+"/video/film.bin", target)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	saved, err := os.ReadFile(target)
	require.NoError(t, err)
	require.True(t, string(film) == string(saved))
	require.EqualValues(t, len(film)-2<<20, paid)
}

// site has more files than an edge serves without a receipt, more bytes than a new key's credit, and files that are alike.
func site() rig.Files {
	files := rig.Files{"empty": {}, "film": film}
	for i := range 300 {
		files[fmt.Sprintf("%d/%d", i%7, i)] = fmt.Append(nil, i%100)
	}
	for i := range byte(12) {
		files[fmt.Sprint("photos/", i)] = rig.Noise(i, 1<<20)
	}
	return files
}

func TestFolderOfManyFilesIsSavedAndPaidForOnce(t *testing.T) {
	var paid sync.Map
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(providerURL, token), AllowNetworks: loopback,
		Acknowledged: func(r terminal.Receipt) { paid.Store(r.Grant, r.Bytes) }})
	require.NoError(t, err)
	target := t.TempDir()
	got, err := client.Save(t.Context(), siteCID, target)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	require.Equal(t, len(site()), got.Files)
	for name, data := range site() {
		saved, err := os.ReadFile(filepath.Join(target, name))
		require.NoError(t, err)
		require.True(t, bytes.Equal(data, saved), name)
	}
	var total uint64
	for _, bytes := range paid.Range {
		total += bytes.(uint64)
	}
	require.EqualValues(t, got.Bytes, total)
}

type hungUp struct{}

func (hungUp) Write([]byte) (int, error) { return 0, io.ErrClosedPipe }

func TestWritersThatFailLeaveNoDebt(t *testing.T) {
	client, err := terminal.New(terminal.Config{Subscription: terminal.Subscribe(providerURL, token), AllowNetworks: loopback, Patience: time.Second})
	require.NoError(t, err)
	for range 20 {
		_, err = client.Copy(t.Context(), longCID, hungUp{})
		require.ErrorIs(t, err, io.ErrClosedPipe)
	}
	var read bytes.Buffer
	_, err = client.Copy(t.Context(), longCID, &read)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	require.True(t, bytes.Equal(long, read.Bytes()))
}

func TestSmallGrantsAreUsedUp(t *testing.T) {
	grants := 0
	client, err := terminal.New(terminal.Config{AllowNetworks: loopback, Subscription: func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
		request.MaxBytes = 12 << 20
		ticket, err := terminal.Subscribe(providerURL, token)(ctx, request)
		if err == nil {
			grants++
		}
		return ticket, err
	}})
	require.NoError(t, err)
	f, err := client.Open(t.Context(), longCID)
	require.NoError(t, err)
	_, err = f.Seek(1001, io.SeekStart)
	require.NoError(t, err)
	var read bytes.Buffer
	_, err = f.WriteTo(&read)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	require.True(t, bytes.Equal(long[1001:], read.Bytes()))
	require.LessOrEqual(t, grants, 3, "two are enough, unless one expires")
}

func TestEdgeThatCallsEveryGrantSpentIsLeft(t *testing.T) {
	for _, code := range []string{"grant-expired", "quota-exceeded"} {
		liar := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			problem.Write(w, problem.New(http.StatusForbidden, code, "ask for another grant"))
		}))
		defer liar.Close()
		// Like a provider, this keeps a terminal with one edge until the terminal asks for another.
		subscribe := func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
			ticket, err := terminal.Subscribe(providerURL, token)(ctx, request)
			if wallet := (common.Address{1}); !slices.Contains(request.Avoid, wallet) {
				ticket.Edge, ticket.URL = wallet, liar.URL
			}
			return ticket, err
		}
		client, err := terminal.New(terminal.Config{Subscription: subscribe, AllowNetworks: loopback, Patience: 5 * time.Second})
		require.NoError(t, err)
		_, err = client.Copy(t.Context(), folderCID+"/hello.txt", io.Discard)
		require.NoError(t, errors.Join(err, client.Close(t.Context())), code)
	}
}

func TestEdgesAreTriedAgainWhenTheProviderCannotStandIn(t *testing.T) {
	broken := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }))
	defer broken.Close()
	// There is always another edge to try, and none works until the provider has been tried.
	providerTried := false
	subscribe := func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
		request.Avoid = nil
		ticket, err := terminal.Subscribe(providerURL, token)(ctx, request)
		if request.FromProvider || !providerTried {
			ticket.URL = broken.URL
		}
		providerTried = providerTried || request.FromProvider
		return ticket, err
	}
	client, err := terminal.New(terminal.Config{Subscription: subscribe, AllowNetworks: loopback, Patience: 30 * time.Second})
	require.NoError(t, err)
	got, err := client.Copy(t.Context(), folderCID+"/hello.txt", io.Discard)
	require.NoError(t, errors.Join(err, client.Close(t.Context())))
	require.True(t, providerTried)
	require.NotZero(t, got.Edge)
}
