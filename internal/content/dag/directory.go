package dag

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode/utf8"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/boxo/ipld/unixfs/hamt"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
)

// The limits of a folder.
const (
	MaxEntries  = 250_000
	MaxDepth    = 64
	maxNameSize = 255
	maxPathSize = 1024
)

// ErrNotDirectory means that a CID names a file.
var ErrNotDirectory = errors.New("not a folder")

// Entry is a name in a directory.
type Entry struct {
	Name string
	CID  cid.Cid
	// Size is what the link states for all the blocks beneath it. Nothing checks that.
	Size uint64
}

// CheckPath refuses a path that is too long or too deep, or that could lead out of its folder.
func CheckPath(path string) error {
	switch {
	case len(path) > maxPathSize:
		return fmt.Errorf("%w: the path %.80q… has more than %d bytes", ErrMalformed, path, maxPathSize)
	case strings.Count(path, "/") >= MaxDepth:
		return fmt.Errorf("%w: the path %.80q… has more than %d levels", ErrMalformed, path, MaxDepth)
	case strings.HasPrefix(path, "/"):
		return fmt.Errorf("%w: the path %q must be relative", ErrMalformed, path)
	}
	for name := range strings.SplitSeq(path, "/") {
		if fault := nameFault(name); fault != "" {
			return fmt.Errorf("%w: the path %q %s", ErrMalformed, path, fault)
		}
	}
	return nil
}

// nameFault says what is wrong with a name, or returns "".
func nameFault(name string) string {
	switch {
	case name == "":
		return "has an empty name"
	case name == "." || name == "..":
		return fmt.Sprintf("has %q for a name", name)
	case len(name) > maxNameSize:
		return fmt.Sprintf("has a name of more than %d bytes", maxNameSize)
	case strings.Contains(name, "/"):
		return "has a slash within a name"
	case strings.Contains(name, "\x00"):
		return "has a zero byte"
	case !utf8.ValidString(name):
		return "is not in UTF-8"
	}
	return ""
}

// ReadDirectory lists a plain or sharded directory.
func ReadDirectory(ctx context.Context, source Source, id cid.Cid) (entries []Entry, err error) {
	// A few shards that all link to the next can describe an endless directory of nothing.
	reads := 0
	directory, err := openDirectory(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if reads++; reads > len(entries)+MaxDepth {
			return nil, fmt.Errorf("%w: a folder has more shards than entries", ErrMalformed)
		}
		return source(ctx, id)
	}, id)
	if err != nil {
		return nil, err
	}
	seen := map[string]bool{}
	err = directory.each(ctx, func(link *ipld.Link) error {
		if fault := nameFault(link.Name); fault != "" {
			return fmt.Errorf("%w: an unsafe name: %.300q %s", ErrMalformed, link.Name, fault)
		}
		if seen[link.Name] {
			return fmt.Errorf("%w: the entry %q is repeated", ErrMalformed, link.Name)
		}
		if err := CheckSupported(link.Cid); err != nil {
			return fmt.Errorf("the entry %q: %w", link.Name, err)
		}
		if len(entries) == MaxEntries {
			return fmt.Errorf("%w: a folder has more than %d entries", ErrMalformed, MaxEntries)
		}
		seen[link.Name] = true
		entries = append(entries, Entry{link.Name, link.Cid, link.Size})
		return nil
	})
	return entries, err
}

// Resolve follows a path from root. It returns fs.ErrNotExist if the graph shows that there is none.
func Resolve(ctx context.Context, source Source, root cid.Cid, path string) (cid.Cid, error) {
	if path == "" {
		return root, nil
	}
	if err := CheckPath(path); err != nil {
		return cid.Undef, err
	}
	for name := range strings.SplitSeq(path, "/") {
		directory, err := openDirectory(ctx, source, root)
		if errors.Is(err, ErrNotDirectory) {
			return cid.Undef, fs.ErrNotExist
		}
		if err != nil {
			return cid.Undef, err
		}
		if root, err = directory.find(ctx, name); err != nil {
			return cid.Undef, err
		}
	}
	return root, nil
}

func (d *directory) find(ctx context.Context, name string) (cid.Cid, error) {
	if d.shard != nil {
		link, err := d.shard.Find(ctx, name)
		if err != nil {
			return cid.Undef, err
		}
		return link.Cid, nil
	}
	link, err := d.node.GetNodeLink(name)
	if err != nil {
		return cid.Undef, fs.ErrNotExist
	}
	return link.Cid, nil
}

// directory is a plain directory's node, or a sharded one's root. Unlike boxo's Directory, it looks
// up a name without reading the block that the name leads to.
type directory struct {
	node  *merkledag.ProtoNode
	shard *hamt.Shard
}

func (d *directory) each(ctx context.Context, visit func(*ipld.Link) error) error {
	if d.shard != nil {
		return d.shard.ForEachLink(ctx, visit)
	}
	for _, link := range d.node.Links() {
		if err := visit(link); err != nil {
			return err
		}
	}
	return nil
}

func openDirectory(ctx context.Context, source Source, id cid.Cid) (*directory, error) {
	if id.Type() == cid.Raw {
		return nil, ErrNotDirectory
	}
	node, err := nodes{source}.proto(ctx, id)
	if err != nil {
		return nil, err
	}
	info, err := unixfs.FSNodeFromBytes(node.Data())
	if err != nil {
		return nil, fmt.Errorf("%w: %s is not UnixFS", ErrMalformed, id)
	}
	switch info.Type() {
	case unixfs.TDirectory:
		return &directory{node: node}, nil
	case unixfs.THAMTShard:
		shard, err := hamt.NewHamtFromDag(merkledag.NewReadOnlyDagService(nodes{source}), node)
		if err != nil {
			return nil, fmt.Errorf("%w: %s: %w", ErrMalformed, id, err)
		}
		return &directory{shard: shard}, nil
	}
	return nil, ErrNotDirectory
}
