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
}

// CheckPath refuses a path that is too long or too deep, or that could lead out of its folder.
func CheckPath(path string) error {
	if len(path) > maxPathSize || strings.Count(path, "/") >= MaxDepth {
		return fmt.Errorf("%w: the path %.80q… has more than %d bytes or %d levels", ErrMalformed, path, maxPathSize, MaxDepth)
	}
	for name := range strings.SplitSeq(path, "/") {
		if !validName(name) {
			return fmt.Errorf("%w: the path %q must be relative, in UTF-8, without \".\" or \"..\", and with names of 1 to %d bytes",
				ErrMalformed, path, maxNameSize)
		}
	}
	return nil
}

func validName(name string) bool {
	return name != "" && name != "." && name != ".." && len(name) <= maxNameSize &&
		!strings.ContainsAny(name, "/\x00") && utf8.ValidString(name)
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
		if !validName(link.Name) || seen[link.Name] || !Supported(link.Cid) {
			return fmt.Errorf("%w: the entry %.300q is repeated, or has an unsafe name, or a CID that is not raw or dag-pb with SHA-256", ErrMalformed, link.Name)
		}
		if len(entries) == MaxEntries {
			return fmt.Errorf("%w: a folder has more than %d entries", ErrMalformed, MaxEntries)
		}
		seen[link.Name] = true
		entries = append(entries, Entry{link.Name, link.Cid})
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
