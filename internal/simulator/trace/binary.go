package trace

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

// libCacheSim's records are little-endian, and begin with a time of 4 bytes in seconds, an item of 8 and a size.
const (
	itemOffset, sizeOffset = 4, 12
	oracleRecordSize       = 24
	// An lcs file has a header, with a mark at both ends and the version after the first.
	lcsMark       = "\xf0\xde\xbc\x9a\x78\x56\x34\x12"
	lcsHeaderSize = 8192
	// lcsWideSizes is the first version whose sizes have 8 bytes.
	lcsWideSizes = 3
)

var lcsRecordSizes = map[uint64]int{1: 24, 2: 28, 3: 36, 4: 40, 5: 44, 6: 52, 7: 68, 8: 100}

// binaryTrace knows libCacheSim's oracleGeneral and lcs formats.
func binaryTrace(r *bufio.Reader) (_ format, isBinary bool, _ error) {
	head, err := peek(r, lcsHeaderSize)
	switch {
	case err != nil:
		return format{}, false, err
	case bytes.HasPrefix(head, []byte(lcsMark)):
		if len(head) < lcsHeaderSize || !bytes.HasSuffix(head, []byte(lcsMark)) {
			return format{}, true, fmt.Errorf("this lcs trace does not have a header of %d bytes: convert it to oracleGeneral", lcsHeaderSize)
		}
		version := binary.LittleEndian.Uint64(head[len(lcsMark):])
		if lcsRecordSizes[version] == 0 {
			return format{}, true, fmt.Errorf("this lcs trace has version %d, and versions 1 to %d can be read", version, len(lcsRecordSizes))
		}
		_, err := r.Discard(lcsHeaderSize)
		return (&records{source: r, record: make([]byte, lcsRecordSizes[version]), wide: version >= lcsWideSizes}).format("libCacheSim lcs trace"), true, err
	case isOracleGeneral(head):
		return (&records{source: r, record: make([]byte, oracleRecordSize)}).format("libCacheSim oracleGeneral trace"), true, nil
	}
	return format{}, false, nil
}

// isOracleGeneral goes by each record's last field, the number of the item's next request, since the format has no mark.
// Text in any encoding gives a larger number there.
func isOracleGeneral(head []byte) bool {
	if len(head) < oracleRecordSize || len(bytes.Trim(head[:oracleRecordSize], "\x00")) == 0 {
		return false
	}
	for record := range slices.Chunk(head[:len(head)-len(head)%oracleRecordSize], oracleRecordSize) {
		if next := int64(binary.LittleEndian.Uint64(record[oracleRecordSize-8:])); next != math.MaxInt64 && (next < -2 || next >= 1<<35) {
			return false
		}
	}
	return true
}

// records is a binary file, whose records count as its lines.
type records struct {
	table.Tally
	source io.Reader
	record []byte
	wide   bool
	number int
	err    error
}

func (r *records) Number() int        { return r.number }
func (r *records) Skip(reason string) { r.Count(reason, r.number) }
func (r *records) Err() error         { return r.err }

func (r *records) format(name string) format {
	return format{name: name, next: r.next, place: r, hasSizes: true, timeColumn: table.Match{Unit: "s"}}
}

func (r *records) next() (rec record, _ bool, _ error) {
	if _, err := io.ReadFull(r.source, r.record); err != nil {
		if !errors.Is(err, io.EOF) {
			r.err = fmt.Errorf("record %d is cut short or damaged: %w", r.number+1, err)
		}
		return rec, false, nil
	}
	r.number++
	size := uint64(binary.LittleEndian.Uint32(r.record[sizeOffset:]))
	if r.wide {
		size = binary.LittleEndian.Uint64(r.record[sizeOffset:])
	}
	rec[timeRole] = strconv.FormatUint(uint64(binary.LittleEndian.Uint32(r.record)), 10)
	rec[contentRole] = strconv.FormatUint(binary.LittleEndian.Uint64(r.record[itemOffset:]), 10)
	rec[sizeRole] = strconv.FormatUint(size, 10)
	return rec, true, nil
}
