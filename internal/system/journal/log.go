package journal

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"path/filepath"

	bolt "go.etcd.io/bbolt"
)

const (
	logName = "journal.log"
	// The file has its full size from the start, so that a sync has no metadata to write.
	logSize = 1 << 20
	// Each record begins on a page of its own, so that a torn write cannot damage an earlier one.
	logPage = 4096
	// A record is checksum:4 length:4 number:8, then for each put its table, key and value, each after length:4.
	logHeader = 16
)

var (
	loggedKey  = []byte("logged")
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
)

type place struct{ table, key string }

type put struct {
	place
	value []byte
}

// log makes puts durable with one write, where a commit takes several and two syncs. The next
// commit takes them into the database, with the number of the last record.
type log struct {
	path    string
	file    *os.File // nil until the first put
	offset  int
	number  uint64
	pending map[place][]byte
	buffer  []byte
}

// recover reads the records after the given number. What follows the newest record is torn, blank,
// or left from before the log last started over.
func (l *log) recover(after uint64) error {
	l.number, l.pending = after, map[place][]byte{}
	data, err := os.ReadFile(l.path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil
	}
	for len(data) >= logHeader {
		size, number := int(binary.BigEndian.Uint32(data[4:])), binary.BigEndian.Uint64(data[8:])
		if size < logHeader || size > len(data) || crc32.Checksum(data[4:size], castagnoli) != binary.BigEndian.Uint32(data) {
			break
		}
		if number > l.number {
			l.number = number
			if !l.readPuts(data[logHeader:size]) {
				return fmt.Errorf("record %d of %s is malformed", number, l.path)
			}
		}
		data = data[min(wholePages(size), len(data)):]
	}
	return err
}

func (l *log) readPuts(data []byte) (wellFormed bool) {
	for len(data) > 0 {
		var fields [3][]byte
		for i := range fields {
			if len(data) < 4 || uint64(binary.BigEndian.Uint32(data)) > uint64(len(data)-4) {
				return false
			}
			end := 4 + binary.BigEndian.Uint32(data)
			fields[i], data = data[4:end], data[end:]
		}
		l.pending[place{string(fields[0]), string(fields[1])}] = fields[2]
	}
	return true
}

func wholePages(size int) int { return (size + logPage - 1) / logPage * logPage }

// append returns once the puts are on disk, or at once if there is no room for them.
func (l *log) append(puts []put) (fits bool, err error) {
	record := append(l.buffer[:0], make([]byte, logHeader)...)
	for _, p := range puts {
		record = append(binary.BigEndian.AppendUint32(record, uint32(len(p.table))), p.table...)
		record = append(binary.BigEndian.AppendUint32(record, uint32(len(p.key))), p.key...)
		record = append(binary.BigEndian.AppendUint32(record, uint32(len(p.value))), p.value...)
	}
	if l.offset+len(record) > logSize {
		return false, nil
	}
	if err := l.open(); err != nil {
		return true, err
	}
	l.number++
	binary.BigEndian.PutUint32(record[4:], uint32(len(record)))
	binary.BigEndian.PutUint64(record[8:], l.number)
	binary.BigEndian.PutUint32(record, crc32.Checksum(record[4:], castagnoli))
	l.buffer = append(record, make([]byte, wholePages(len(record))-len(record))...)
	if _, err := l.file.WriteAt(l.buffer, int64(l.offset)); err != nil {
		return true, err
	}
	if err := syncData(l.file); err != nil {
		return true, err
	}
	l.offset += len(l.buffer)
	for _, p := range puts {
		l.pending[p.place] = p.value
	}
	return true, nil
}

// open blanks the file, whose records the database has by now.
func (l *log) open() error {
	if l.file != nil {
		return nil
	}
	file, err := os.OpenFile(l.path, os.O_WRONLY|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	// Written in one piece, the file would be cached in large pieces, each to be gone through on every sync.
	for offset, blank := int64(0), make([]byte, logPage); offset < logSize && err == nil; offset += logPage {
		_, err = file.WriteAt(blank, offset)
	}
	if err := errors.Join(err, file.Sync(), syncFolder(filepath.Dir(l.path))); err != nil {
		return errors.Join(err, file.Close())
	}
	l.file = file
	return nil
}

func syncFolder(dir string) error {
	folder, err := os.Open(dir)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}

// apply is the first change of every commit. Once that has succeeded, the log starts over.
func (l *log) apply(tx *bolt.Tx) error {
	if len(l.pending) == 0 && l.file == nil {
		return nil
	}
	for at, value := range l.pending {
		if err := (Bytes{name: []byte(at.table)}).Put([]byte(at.key), value)(tx); err != nil {
			return err
		}
	}
	return Bytes{name: metaBucket}.Put(loggedKey, binary.BigEndian.AppendUint64(nil, l.number))(tx)
}

func (l *log) startOver() {
	clear(l.pending)
	l.offset = 0
}

func (l *log) close() error {
	if l.file == nil {
		return nil
	}
	return l.file.Close()
}
