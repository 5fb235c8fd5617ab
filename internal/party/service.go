package party

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"

	"github.com/edgepact/edgepact/internal/atomicfile"
)

const serviceVersion = 1

// Service is service.json: how commands reach the service that runs in a data folder.
type Service struct {
	Version int    `json:"version"`
	Role    string `json:"role"`
	// API takes the folder's token.
	API string `json:"api"`
}

func servicePath(dir string) string { return filepath.Join(dir, "service.json") }

// Advertise writes service.json, until the party is closed.
func (p *Party) Advertise(api string) error {
	path := servicePath(p.config.Dir)
	if err := atomicfile.WriteJSON(path, Service{serviceVersion, p.role.String(), api}); err != nil {
		return err
	}
	p.closers = append(p.closers, func() error { return os.RemoveAll(path) })
	return nil
}

// ReadService fails with fs.ErrNotExist if no service runs in dir. One that was killed leaves its file behind.
func ReadService(dir string) (service Service, _ error) {
	data, err := os.ReadFile(servicePath(dir))
	if err == nil {
		err = json.Unmarshal(data, &service)
	}
	if service.Version > serviceVersion {
		return service, fmt.Errorf("%s has format %d and this program reads format %d: use a newer edgepact", servicePath(dir), service.Version, serviceVersion)
	}
	return service, err
}
