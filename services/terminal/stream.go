package terminal

import (
	"cmp"
	"errors"
	"io"
	"slices"
	"sync/atomic"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// A request of WriteTo's is for what the link and the writer take in strideTime. The edge
	// charges for it at once, so it leaves half of the credit window for a receipt that is on its way.
	strideTime    = 250 * time.Millisecond
	longestStride = protocol.CreditWindow / 2
	// mostPieces is room for a stride, whose pieces may be half full, and for the end of the one before.
	mostPieces = 2*longestStride/pieceSize + 4
)

var noRoom = []string{"quota-exceeded", "share-exhausted", "unsettled-cap", "receipt-due"}

// piece is verified bytes on their way to the writer, which skips the first few.
type piece struct {
	data []byte
	skip uint64
}

// WriteTo implements io.WriterTo. It fetches ahead of a slow writer, by at most 36 MiB.
func (f *File) WriteTo(w io.Writer) (written int64, _ error) {
	write := func(data []byte) error {
		n, err := w.Write(data)
		f.position, written = f.position+uint64(n), written+int64(n)
		if tell := f.client.config.Progress; tell != nil && err == nil {
			tell(f.path, int64(f.position), f.Size())
		}
		return err
	}
	rest, err := f.atHand()
	if errors.Is(err, io.EOF) {
		return 0, nil
	}
	if rest != nil {
		err = write(rest)
	}
	if err != nil || f.position == f.outline.File.Size {
		return written, err
	}

	ahead, pieces, spares := *f, make(chan piece, mostPieces), make(chan []byte, mostPieces+2)
	var failed atomic.Bool
	var fetchErr error
	go func() {
		defer close(pieces)
		fetchErr = ahead.stream(pieces, spares, &failed)
	}()
	for p := range pieces {
		if err == nil {
			err = write(p.data[p.skip:])
			failed.Store(err != nil)
		}
		spares <- p.data
	}
	f.edge = ahead.edge
	return written, cmp.Or(err, fetchErr)
}

// stream sends the rest of the file to pieces, whose buffers come back in spares. It reads each
// answer to its end whatever the writer does, since bytes that wait in a socket earn the edge nothing.
func (f *File) stream(pieces chan<- piece, spares <-chan []byte, stop *atomic.Bool) error {
	var free [][]byte
	lent := 0
	// reclaim waits until no more than that many buffers are with the writer.
	reclaim := func(most int) {
		for ; lent > most || len(spares) > 0; lent-- {
			free = append(free, <-spares)
		}
	}
	spare := func() (buffer []byte) {
		if reclaim(mostPieces); len(free) > 0 {
			buffer, free = free[len(free)-1], free[:len(free)-1]
		}
		return buffer
	}
	for f.position < f.outline.File.Size && !stop.Load() {
		err := f.client.withEdge(f.ctx, f.root, func(s *session) error {
			leaves, began := take(f.outline.File.From(f.position), max(s.stride.Load(), pieceSize)), time.Now()
			at, buffer := leaves[0].Offset, spare()
			err := s.fetch(f.ctx, f.root, f.path, leaves, buffer, func(data []byte) []byte {
				pieces <- piece{data, f.position - at}
				at += uint64(len(data))
				f.position, lent = at, lent+1
				buffer = spare()
				return buffer
			})
			if buffer != nil {
				free = append(free, buffer)
			}
			reclaim(2)
			// A quota, a share, a cap or the credit may still have room for less.
			if at == leaves[0].Offset && len(take(leaves, pieceSize)) < len(leaves) && slices.Contains(noRoom, problem.Code(err)) {
				s.stride.Store(0)
				return nil
			}
			// A short answer says little of the link.
			if size := at - leaves[0].Offset; size >= pieceSize/2 {
				s.stride.Store(min(size*uint64(strideTime)/uint64(max(time.Since(began), 1)), longestStride))
			}
			return f.fetched(s, at > leaves[0].Offset, err)
		})
		if err != nil {
			return err
		}
	}
	return nil
}
