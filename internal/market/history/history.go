// Package history is the formats of what edges submit to the shared history. Each submission is
// one raw IPFS block of gzipped JSON, so its digest is all it takes to fetch one. None
// names a terminal.
package history

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/edgepact/edgepact/internal/content/dag"
)

const (
	version = 1
	// maxUnpacked bounds what a block may expand to.
	maxUnpacked = 32 << 20
)

// ErrNewer means that a block has a format that this program does not know. It may be sound.
var ErrNewer = errors.New("it has a newer format")

type wrapper[T any] struct {
	Version int `json:"version"`
	Body    T   `json:"body"`
}

// Encode writes a submission, or a coordinator's plan.
func Encode[T any](body T) ([]byte, error) {
	plain, err := json.Marshal(wrapper[T]{version, body})
	if err != nil {
		return nil, err
	}
	var block bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&block, gzip.BestSpeed) // only an unknown level fails
	if _, err := packer.Write(plain); err != nil {
		return nil, err
	}
	if err := packer.Close(); err != nil {
		return nil, err
	}
	if len(plain) > maxUnpacked || block.Len() > dag.MaxBlockSize {
		return nil, fmt.Errorf("it does not fit one block: %d bytes, and %d packed", len(plain), block.Len())
	}
	return block.Bytes(), nil
}

// Decode reads what another party encoded.
func Decode[T any](block []byte) (body T, _ error) {
	unpacker, err := gzip.NewReader(bytes.NewReader(block))
	if err != nil {
		return body, err
	}
	plain, err := io.ReadAll(io.LimitReader(unpacker, maxUnpacked))
	if err != nil {
		return body, err
	}
	var w wrapper[json.RawMessage]
	if err := json.Unmarshal(plain, &w); err != nil {
		return body, err
	}
	if w.Version > version {
		return body, fmt.Errorf("%w, version %d", ErrNewer, w.Version)
	}
	if err := json.Unmarshal(w.Body, &body); err != nil {
		return body, err
	}
	if checked, ok := any(body).(interface{ check() error }); ok {
		return body, checked.check()
	}
	return body, nil
}
