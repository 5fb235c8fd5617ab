package terminal

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// File is an open file or folder. It holds one piece of at most 2 MiB, and is not safe for concurrent use.
type File struct {
	ctx     context.Context
	client  *Client
	root    cid.Cid
	path    string
	outline dag.Outline

	position   uint64
	piece      []byte
	pieceStart uint64
	edge       common.Address
}

// Open opens "CID[/path]". The context also governs the file's reads. A path that the content
// does not have gives an error that is fs.ErrNotExist.
func (c *Client) Open(ctx context.Context, ref string) (*File, error) {
	root, path, err := dag.ParseRef(ref)
	if err != nil {
		return nil, err
	}
	return c.open(ctx, root, path)
}

func (c *Client) open(ctx context.Context, root cid.Cid, path string) (_ *File, err error) {
	f := &File{ctx: ctx, client: c, root: root, path: path}
	if err = f.readOutline(); errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s has no %q: %w", root, path, fs.ErrNotExist)
	}
	if err != nil || f.outline.IsDirectory || f.outline.File != nil {
		return f, err
	}
	return f.fetchOnlyBlock()
}

// openEntry opens what a folder lists.
func (f *File) openEntry(entry dag.Entry) (*File, error) {
	name := path.Join(f.path, entry.Name)
	if entry.CID.Type() != cid.Raw {
		return f.client.open(f.ctx, f.root, name)
	}
	return (&File{ctx: f.ctx, client: f.client, root: f.root, path: name, outline: dag.Outline{CID: entry.CID}}).fetchOnlyBlock()
}

// fetchOnlyBlock completes the outline of a file of one raw block. Only the block itself tells its size.
func (f *File) fetchOnlyBlock() (*File, error) {
	if empty := dag.Check(f.outline.CID, nil) == nil; !empty {
		if err := f.fetch([]dag.Leaf{{CID: f.outline.CID}}); err != nil {
			return nil, err
		}
	}
	f.outline.File = onlyLeaf(f.outline.CID, f.piece)
	return f, nil
}

// IsFolder reports whether the file is a folder, which has Names and no bytes.
func (f *File) IsFolder() bool { return f.outline.IsDirectory }

// Names lists a folder.
func (f *File) Names() []string {
	names := make([]string, len(f.outline.Entries))
	for i, entry := range f.outline.Entries {
		names[i] = entry.Name
	}
	return names
}

// Size returns the file's length in bytes.
func (f *File) Size() int64 {
	if f.IsFolder() {
		return 0
	}
	return int64(f.outline.File.Size)
}

// Read implements io.Reader.
func (f *File) Read(p []byte) (int, error) {
	rest, err := f.next()
	n := copy(p, rest)
	f.position += uint64(n)
	return n, err
}

// Seek implements io.Seeker. It fetches nothing.
func (f *File) Seek(offset int64, whence int) (int64, error) {
	switch whence {
	case io.SeekCurrent:
		offset += int64(f.position)
	case io.SeekEnd:
		offset += f.Size()
	}
	if offset < 0 {
		return 0, errors.New("terminal: seek before the start of the file")
	}
	f.position = uint64(offset)
	return offset, nil
}

// atHand returns the verified bytes that the file has from its position on, or why there can be none.
func (f *File) atHand() ([]byte, error) {
	switch {
	case f.IsFolder():
		return nil, fmt.Errorf("%s/%s is a folder", f.root, f.path)
	case f.position >= f.outline.File.Size:
		return nil, io.EOF
	case f.position < f.pieceStart || f.position >= f.pieceStart+uint64(len(f.piece)):
		return nil, nil
	}
	return f.piece[f.position-f.pieceStart:], nil
}

// next is atHand that fetches some bytes if there are none.
func (f *File) next() ([]byte, error) {
	if rest, err := f.atHand(); rest != nil || err != nil {
		return rest, err
	}
	if err := f.fetch(take(f.outline.File.From(f.position), pieceSize)); err != nil {
		return nil, err
	}
	return f.atHand()
}

// fetch replaces the piece with at least the first of the leaves.
func (f *File) fetch(leaves []dag.Leaf) error {
	f.piece, f.pieceStart = f.piece[:0], leaves[0].Offset
	return f.client.withEdge(f.ctx, f.root, func(s *session) error {
		err := s.fetch(f.ctx, f.root, f.path, leaves, f.piece, f.keep)
		return f.fetched(s, len(f.piece) > 0, err)
	})
}

func (f *File) keep(piece []byte) (spare []byte) {
	f.piece = piece
	return nil
}

// fetched takes a fetch that brought some bytes for a success, though it leaves an edge that then failed.
func (f *File) fetched(s *session, some bool, err error) error {
	if !some {
		return err
	}
	if f.edge = s.ticket.Edge; err != nil && f.ctx.Err() == nil {
		f.client.leave(f.root, s, err)
	}
	return nil
}
