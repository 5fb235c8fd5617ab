package dag

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	chunk "github.com/ipfs/boxo/chunker"
	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs/importer/balanced"
	"github.com/ipfs/boxo/ipld/unixfs/importer/helpers"
	uio "github.com/ipfs/boxo/ipld/unixfs/io"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
)

// A batch of blocks goes to the sink when it reaches either limit.
const (
	batchBytes  = 4 << 20
	batchBlocks = 128
)

// Sink stores blocks.
type Sink func(ctx context.Context, blocks [][]byte) error

// Importer turns streams into a UnixFS graph by the unixfs-v1-2025 profile, so a CID does not
// depend on how an IPFS node is configured. It holds one batch of file bytes at a time.
type Importer struct {
	store   *store
	root    folder
	entries int
	// sizes has the bytes in all the blocks of each file, which a link to it states.
	sizes map[cid.Cid]uint64
}

// folder maps a name to a folder or to a stub.
type folder map[string]any

// NewImporter returns an importer that stores its blocks in sink while ctx lasts.
func NewImporter(ctx context.Context, sink Sink) *Importer {
	inner := Blocks{}
	return &Importer{root: folder{}, sizes: map[cid.Cid]uint64{}, store: &store{nodes: nodes{inner.Block}, ctx: ctx, sink: sink, inner: inner}}
}

// AddFile imports a file, and puts it at path unless that is empty.
func (im *Importer) AddFile(path string, r io.Reader) (cid.Cid, error) {
	profile := uio.UnixFS_v1_2025
	params := helpers.DagBuilderParams{Dagserv: im.store, Maxlinks: profile.FileDAGWidth, RawLeaves: true, CidBuilder: profile.CidBuilder()}
	source := &endMarker{Reader: r}
	builder, err := params.New(chunk.NewSizeSplitter(source, profile.ChunkSize))
	if err != nil {
		return cid.Undef, err
	}
	node, err := balanced.Layout(builder)
	if source.err != nil {
		return cid.Undef, source.err
	}
	if err != nil {
		return cid.Undef, err
	}
	if im.sizes[node.Cid()], err = node.Size(); err != nil || path == "" {
		return node.Cid(), err
	}
	return node.Cid(), im.Place(path, node.Cid())
}

// Place puts a file that AddFile has imported at a path, or at one more.
func (im *Importer) Place(path string, file cid.Cid) error {
	return im.place(path, stub{id: file, size: im.sizes[file]})
}

// AddFolder makes sure that there is a folder at path.
func (im *Importer) AddFolder(path string) error { return im.place(path, folder{}) }

func (im *Importer) place(path string, entry any) error {
	if err := CheckPath(path); err != nil {
		return err
	}
	names := strings.Split(path, "/")
	parent := im.root
	for i, name := range names {
		var next any = folder{}
		if i == len(names)-1 {
			next = entry
		}
		existing, taken := parent[name]
		if !taken {
			if im.entries++; im.entries > MaxEntries {
				return fmt.Errorf("%w: more than %d files and folders", ErrMalformed, MaxEntries)
			}
			parent[name], existing = next, next
		}
		child, isFolder := existing.(folder)
		if _, wantsFolder := next.(folder); taken && (!isFolder || !wantsFolder) {
			return fmt.Errorf("%w: %q is there twice", ErrMalformed, strings.Join(names[:i+1], "/"))
		}
		parent = child
	}
	return nil
}

// Root builds the folder of all that was placed.
func (im *Importer) Root() (cid.Cid, error) {
	node, err := im.build(im.root)
	if err != nil {
		return cid.Undef, err
	}
	return node.Cid(), nil
}

// Finish stores the last batch and returns a source of the directories and inner nodes.
func (im *Importer) Finish() (Source, error) { return im.store.inner.Block, im.store.flush() }

func (im *Importer) build(entries folder) (ipld.Node, error) {
	ctx, profile := im.store.ctx, uio.UnixFS_v1_2025
	directory, err := uio.NewDirectory(im.store, uio.WithCidBuilder(profile.CidBuilder()), uio.WithSizeEstimationMode(profile.HAMTSizeEstimation))
	if err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(entries)) {
		child, isFile := entries[name].(ipld.Node)
		if !isFile {
			if child, err = im.build(entries[name].(folder)); err != nil {
				return nil, err
			}
		}
		if err := directory.AddChild(ctx, name, child); err != nil {
			return nil, err
		}
	}
	node, err := directory.GetNode()
	if err != nil {
		return nil, err
	}
	return node, im.store.Add(ctx, node)
}

// endMarker remembers a failed read. The chunker takes io.ErrUnexpectedEOF for a short last
// chunk, and would import a broken upload as a whole file.
type endMarker struct {
	io.Reader
	err error
}

func (e *endMarker) Read(p []byte) (int, error) {
	n, err := e.Reader.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		e.err = err
	}
	return n, err
}

// stub stands for a stored file in its directory, so that its bytes need not stay in memory.
type stub struct {
	*merkledag.RawNode
	id   cid.Cid
	size uint64
}

func (s stub) Cid() cid.Cid          { return s.id }
func (s stub) Size() (uint64, error) { return s.size, nil }

// store is the DAGService that boxo writes to. It keeps its own context because boxo passes none
// while it lays out a file.
type store struct {
	nodes
	ctx   context.Context
	sink  Sink
	inner Blocks
	batch [][]byte
	bytes int
}

func (s *store) Add(_ context.Context, node ipld.Node) error {
	if _, stored := node.(stub); stored {
		return nil
	}
	data := node.RawData()
	if node.Cid().Type() != cid.Raw {
		s.inner.Add(data)
	}
	return s.put(data)
}

func (s *store) put(data []byte) error {
	s.batch, s.bytes = append(s.batch, data), s.bytes+len(data)
	if s.bytes < batchBytes && len(s.batch) < batchBlocks {
		return nil
	}
	return s.flush()
}

func (s *store) flush() error {
	batch := s.batch
	if s.batch, s.bytes = nil, 0; len(batch) == 0 {
		return nil
	}
	return s.sink(s.ctx, batch)
}

func (s *store) AddMany(ctx context.Context, nodes []ipld.Node) error {
	for _, node := range nodes {
		if err := s.Add(ctx, node); err != nil {
			return err
		}
	}
	return nil
}

func (*store) Remove(context.Context, cid.Cid) error       { return errors.ErrUnsupported }
func (*store) RemoveMany(context.Context, []cid.Cid) error { return errors.ErrUnsupported }
