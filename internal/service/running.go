package service

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/edgepact/edgepact/internal/system/atomicfile"
)

const serviceVersion = 1

// Running is service.json: how commands reach the service that runs in a data folder.
type Running struct {
	Version int    `json:"version"`
	Role    string `json:"role"`
	// API takes the folder's token.
	API string `json:"api"`
}

func servicePath(dir string) string { return filepath.Join(dir, "service.json") }

// Advertise writes service.json, until the service is closed.
func (s *Service) Advertise(api string) error {
	path := servicePath(s.config.Dir)
	if err := atomicfile.WriteJSON(path, Running{serviceVersion, s.role.String(), api}); err != nil {
		return err
	}
	s.closers = append(s.closers, func() error { return os.RemoveAll(path) })
	return nil
}

// ReadRunning fails with fs.ErrNotExist if no service runs in dir. One that was killed leaves its file behind.
func ReadRunning(dir string) (running Running, _ error) {
	data, err := os.ReadFile(servicePath(dir))
	if err == nil {
		err = json.Unmarshal(data, &running)
	}
	if running.Version > serviceVersion {
		return running, fmt.Errorf("%s has format %d and this program reads format %d: use a newer edgepact", servicePath(dir), running.Version, serviceVersion)
	}
	return running, err
}
