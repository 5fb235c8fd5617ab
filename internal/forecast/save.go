package forecast

import (
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"fmt"
	"hash/crc32"
)

// A saved forecast is the magic, the version, a checksum of the rest, and the state as a gob.
const (
	magic      = "edgepact forecast\n"
	version    = 1
	headerSize = len(magic) + 8
)

// Save returns the history, the network's weights and the scores as versioned bytes. It waits for a
// running Train.
func (f *Forecaster) Save() ([]byte, error) {
	f.training.Lock()
	defer f.training.Unlock()
	f.mu.Lock()
	defer f.mu.Unlock()
	buffer := bytes.NewBuffer(make([]byte, headerSize))
	if err := gob.NewEncoder(buffer).Encode(&f.state); err != nil {
		return nil, fmt.Errorf("save the forecast: %w", err)
	}
	data := buffer.Bytes()
	copy(data, magic)
	binary.BigEndian.PutUint32(data[len(magic):], version)
	binary.BigEndian.PutUint32(data[len(magic)+4:], crc32.ChecksumIEEE(data[headerSize:]))
	return data, nil
}

// Load replaces the state with what Save returned. After an error the state is as it was.
func (f *Forecaster) Load(data []byte) error {
	if len(data) < headerSize || !bytes.HasPrefix(data, []byte(magic)) {
		return errors.New("this is not a saved forecast")
	}
	if saved := binary.BigEndian.Uint32(data[len(magic):]); saved != version {
		return fmt.Errorf("the saved forecast has version %d and this program reads version %d", saved, version)
	}
	if binary.BigEndian.Uint32(data[len(magic)+4:]) != crc32.ChecksumIEEE(data[headerSize:]) {
		return errors.New("the saved forecast is damaged: its checksum does not match")
	}
	loaded := state{Window: window{}, Seen: map[origin]bool{}}
	if err := gob.NewDecoder(bytes.NewReader(data[headerSize:])).Decode(&loaded); err != nil {
		return fmt.Errorf("the saved forecast is damaged: %w", err)
	}
	loaded.Counts.reindex()
	f.training.Lock()
	defer f.training.Unlock()
	f.mu.Lock()
	defer f.mu.Unlock()
	f.state = loaded
	return nil
}
