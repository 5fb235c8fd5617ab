package terminal

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// Download is what was fetched.
type Download struct {
	Files int
	Bytes int64
	// Edge sent the last bytes. It is zero if no edge sent any, since there were none to fetch or the provider stood in.
	Edge common.Address
}

// Copy writes the file at "CID[/path]" to w.
func (c *Client) Copy(ctx context.Context, ref string, w io.Writer) (Download, error) {
	f, err := c.Open(ctx, ref)
	if err != nil {
		return Download{}, err
	}
	written, err := f.WriteTo(w)
	return Download{Files: 1, Bytes: written, Edge: f.edge}, err
}

// Save writes the file or folder at "CID[/path]" to target, and nowhere outside it. A file gets
// its name only when it is whole. Until then it is ".CID.part" beside it, where a later call
// finds it, checks it and goes on.
func (c *Client) Save(ctx context.Context, ref, target string) (Download, error) {
	f, err := c.Open(ctx, ref)
	if err != nil {
		return Download{}, err
	}
	dir, name := filepath.Dir(target), filepath.Base(target)
	if f.IsFolder() {
		dir, name = target, "."
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return Download{}, err
		}
	} else if info, err := os.Stat(target); err == nil && info.IsDir() {
		return Download{}, fmt.Errorf("%s is a folder, and %s is a file", target, ref)
	}
	root, err := os.OpenRoot(dir)
	if err != nil {
		return Download{}, err
	}
	defer root.Close()
	s := saver{root: root}
	err = s.saveAll(f, name)
	return s.Download, err
}

// While it saves a folder, a client opens up to mostAhead entries at once, which fetches those of one block.
// Together they have about a piece, so that a slow link or a new key's credit is asked no more than for one file.
const mostAhead, bytesAhead = 30, pieceSize

type saver struct {
	Download
	root    *os.Root
	entries int
	// queue has the entries that are still to be saved. The first few are being opened, with that many bytes.
	queue   []*queued
	opening int
	bytes   uint64
}

// queued is an entry of a folder.
type queued struct {
	dag.Entry
	in *File
	// target is its name on disk.
	target string

	opened chan struct{}
	file   *File
	err    error
}

// weight is about how many bytes it takes to open the entry.
func (q *queued) weight() uint64 {
	if q.Size > dag.MaxBlockSize {
		return q.Size / 4096 // only the inner nodes
	}
	return q.Size
}

func (s *saver) saveAll(f *File, name string) error {
	err := s.save(f, name)
	for err == nil && len(s.queue) > 0 {
		s.openAhead()
		next := s.queue[0]
		<-next.opened
		s.queue[0], s.queue, s.opening, s.bytes = nil, s.queue[1:], s.opening-1, s.bytes-next.weight()
		if err = next.err; err == nil {
			err = s.save(next.file, next.target)
		}
	}
	// What the edge is sending gets its receipt.
	for _, abandoned := range s.queue[:s.opening] {
		<-abandoned.opened
	}
	return err
}

func (s *saver) openAhead() {
	for _, q := range s.queue[s.opening:min(len(s.queue), mostAhead)] {
		if s.opening > 0 && s.bytes+q.weight() > bytesAhead {
			return
		}
		q.opened, s.opening, s.bytes = make(chan struct{}), s.opening+1, s.bytes+q.weight()
		go func() {
			defer close(q.opened)
			q.file, q.err = q.in.openEntry(q.Entry)
		}()
	}
}

// save writes a file, or makes a folder and queues its entries.
func (s *saver) save(f *File, name string) error {
	if !f.IsFolder() {
		return s.saveFile(f, name)
	}
	if s.entries += len(f.outline.Entries); s.entries > dag.MaxEntries {
		return fmt.Errorf("%w: more than %d files and folders", dag.ErrMalformed, dag.MaxEntries)
	}
	for _, entry := range f.outline.Entries {
		s.queue = append(s.queue, &queued{Entry: entry, in: f, target: filepath.Join(name, entry.Name)})
	}
	return s.root.MkdirAll(name, 0o777)
}

func (s *saver) saveFile(f *File, name string) error {
	partial := filepath.Join(filepath.Dir(name), "."+f.outline.CID.String()+".part")
	out, err := s.root.OpenFile(partial, os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return err
	}
	if err = resume(f, out); err == nil {
		_, err = f.WriteTo(out)
	}
	if err := errors.Join(err, out.Close()); err != nil {
		return err
	}
	s.Files, s.Bytes, s.Edge = s.Files+1, s.Bytes+f.Size(), cmp.Or(f.edge, s.Edge)
	return s.root.Rename(partial, name)
}

// resume moves both files past the leaves that out has already.
func resume(f *File, out *os.File) error {
	info, err := out.Stat()
	if err != nil || info.Size() == 0 {
		return err
	}
	buffer := make([]byte, 0, dag.MaxBlockSize)
	for _, leaf := range f.outline.File.Leaves {
		if kept, _ := readLeaves(out, []dag.Leaf{leaf}, buffer); len(kept) == 0 {
			break
		}
		f.position += leaf.Size
	}
	if _, err := out.Seek(int64(f.position), io.SeekStart); err != nil {
		return err
	}
	return out.Truncate(int64(f.position))
}
