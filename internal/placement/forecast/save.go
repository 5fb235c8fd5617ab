package forecast

import (
	"bytes"
	"encoding/binary"
	"encoding/gob"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"
)

// A saved forecast is the magic, the version, a checksum of the rest, and a gob stream: the state
// without its items, then those in parts. In one part, gob would take several times their size.
const (
	magic      = "edgepact forecast\n"
	version    = 1
	headerSize = len(magic) + 8
	partItems  = 1024
	// savedItem is about what an item takes.
	savedItem = 160
)

// Save returns the history, the network's weights and the scores as versioned bytes. It waits for a
// running Train.
func (f *Forecaster) Save() ([]byte, error) {
	f.training.Lock()
	defer f.training.Unlock()
	f.mu.Lock()
	defer f.mu.Unlock()
	buffer := bytes.NewBuffer(make([]byte, headerSize, headerSize+savedItem*len(f.Counts.Items)))
	encoder, rest := gob.NewEncoder(buffer), f.state
	rest.Counts.Items = nil
	err := encoder.Encode(&rest)
	for part := range slices.Chunk(f.Counts.Items, partItems) {
		err = errors.Join(err, encoder.Encode(part))
	}
	if err != nil {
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
	stream := bytes.NewReader(data[headerSize:])
	decoder := gob.NewDecoder(stream)
	err := decoder.Decode(&loaded)
	for err == nil && stream.Len() > 0 {
		var part []item
		err = decoder.Decode(&part)
		loaded.Counts.Items = append(loaded.Counts.Items, part...)
	}
	if err != nil {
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
