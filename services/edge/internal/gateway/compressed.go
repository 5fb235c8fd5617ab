package gateway

import (
	"context"
	"io"

	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// mostFetchedAhead is the largest file that an edge which does not hold it fetches whole, to compress it, before the first byte.
const mostFetchedAhead = 2 << 20

// useCopy has a reply send a compressed copy, if its request takes one and its file gains by it.
func (g *Gateway) useCopy(ctx context.Context, out *reply.Reply, location *cache.Location, size uint64) error {
	key, coding := out.WantsCopy()
	if coding == compress.Identity || !g.copies.Suits(size) {
		return nil
	}
	if data, found := g.copies.Kept(key, coding); found {
		out.UseCopy(data, meter.FromStore)
		return nil
	}
	// A slow source must not keep a turn to compress, so what is not held is fetched first.
	file := compress.File{Key: key, Size: size, Copy: func(ctx context.Context, w io.Writer) error { return location.Copy(ctx, w, 0, size) }}
	if location.Source() != meter.FromStore {
		if size > mostFetchedAhead {
			return nil
		}
		whole, err := location.Peek(ctx, size)
		if err != nil {
			return err
		}
		file.Copy = func(_ context.Context, w io.Writer) error {
			_, err := w.Write(whole)
			return err
		}
	}
	data, err := g.copies.Get(ctx, file, coding)
	out.UseCopy(data, location.Source())
	return err
}
