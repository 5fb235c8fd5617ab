package dev

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
)

const infoVersion = 1

// Info is dev.json: how to reach a running market. The file is there only while the market is.
type Info struct {
	Version     int             `json:"version"`
	Provider    string          `json:"provider"`
	Token       string          `json:"token"`
	Coordinator string          `json:"coordinator,omitempty"`
	RPC         string          `json:"rpc"`
	Edges       []Edge          `json:"edges"`
	Contracts   chain.Contracts `json:"contracts"`
}

// Edge is one of the market's edges. Token is for its admin API.
type Edge struct {
	URL     string         `json:"url"`
	Address common.Address `json:"address"`
	Admin   string         `json:"admin"`
	Token   string         `json:"token"`
}

func infoPath(dir string) string { return filepath.Join(dir, "dev.json") }

// DeploymentPath returns where a market keeps its deployment file.
func DeploymentPath(dir string) string { return filepath.Join(dir, "deployment.json") }

// ReadInfo reads the dev.json in dir. It fails with fs.ErrNotExist if no market runs there.
func ReadInfo(dir string) (info Info, _ error) {
	data, err := os.ReadFile(infoPath(dir))
	if err == nil {
		err = json.Unmarshal(data, &info)
	}
	if info.Version > infoVersion {
		return info, fmt.Errorf("%s has format %d and this program reads format %d: use a newer edgepact", infoPath(dir), info.Version, infoVersion)
	}
	if err != nil {
		return info, fmt.Errorf("read %s: %w", infoPath(dir), err)
	}
	return info, nil
}
