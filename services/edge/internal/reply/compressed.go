package reply

import (
	"context"
	"io"
	"slices"

	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

// writeSize is how much of a copy goes out under one deadline.
const writeSize = 1 << 20

// WantsCopy names the compressed copy that would suit the request and the file's type, or returns compress.Identity.
func (p *Reply) WantsCopy() (key string, _ compress.Coding) {
	if known := p.headers.fileType.Load(); known == nil || !known.compressible {
		return "", compress.Identity
	}
	return p.headers.copyKey, p.accepted
}

// UseCopy has the reply send that copy in place of the file, unless it is empty. Source is where its bytes came from.
func (p *Reply) UseCopy(data []byte, source meter.Source) {
	if len(data) > 0 {
		p.copied = &compressed{data, source}
		p.body, p.length, p.whole[0].Length = p.copied, uint64(len(data)), uint64(len(data))
	}
}

// compressed is a Body in memory.
type compressed struct {
	data   []byte
	source meter.Source
}

func (c *compressed) Source() meter.Source { return c.source }

func (c *compressed) Copy(_ context.Context, w io.Writer, start, length uint64) error {
	for piece := range slices.Chunk(c.data[start:start+length], writeSize) {
		if _, err := w.Write(piece); err != nil {
			return err
		}
	}
	return nil
}
