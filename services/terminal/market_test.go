package terminal_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/terminal"
)

var (
	providerURL, token, folderCID, scratch string

	film = rig.Noise(1, 3_000_000)
)

func TestMain(m *testing.M) {
	if err := withMarket(func() { m.Run() }); err != nil {
		log.Fatal(err)
	}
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
		os.WriteFile(filepath.Join(folder, "video", "film.bin"), film, 0o600)); err != nil {
		return fmt.Errorf("start a market: %w", err)
	}
	published, err := exec.Command(program, "publish", folder, "--data", data, "--wait", "--json").Output()
	if err := errors.Join(err, json.Unmarshal(published, &info)); err != nil {
		return fmt.Errorf("publish: %w", err)
	}
	providerURL, token, folderCID = info.Provider, info.Token, info.CID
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
