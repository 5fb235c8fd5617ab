// Package library keeps a provider's content: it takes uploads into the IPFS node, computes their
// proof trees and manifests, and frees the disk of what was withdrawn.
package library

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/ipfs"
)

// Entry is an uploaded file or folder.
type Entry struct {
	Manifest cid.Cid `json:"manifest"`
	// Blocks is the manifest's own blocks, which any enrolled edge may fetch.
	Blocks []cid.Cid `json:"blocks"`
	// Name is what the uploader calls it.
	Name string `json:"name,omitempty"`
	// Withdrawn content takes no new work, and is removed when its pacts are over.
	Withdrawn bool `json:"withdrawn,omitempty"`
	// Indexed is set once the block index has all of the content's blocks.
	Indexed bool `json:"indexed,omitempty"`

	Catalogue *catalogue.Catalogue `json:"-"`
}

// Library is the content in the provider's IPFS node. It is safe for concurrent use.
type Library struct {
	*content.Reader
	node      *ipfs.Client
	journal   *journal.Journal
	maxUpload int64
	spoolDir  string
	table     journal.Table[Entry]
	manifests journal.Bytes
	// blocks is the block index, which tells whose content a block is.
	blocks     journal.Bytes
	allIndexed atomic.Bool
	// storing keeps garbage collection away from uploads, whose blocks are not pinned until the end.
	// Uploads share it, and whatever deletes blocks takes it alone.
	storing sync.RWMutex
	// hasGarbage is set while there may be blocks and proof trees that no content has.
	hasGarbage atomic.Bool
	// saving is held from reading an entry to storing it, so that no change undoes another.
	saving sync.Mutex

	mu               sync.RWMutex
	byManifest       map[string]Entry
	byManifestDigest map[[sha256.Size]byte]Entry
	byContent        map[cid.Cid]Entry
	manifestBlocks   map[string]bool
}

// Open loads the library from the journal. An upload may have at most maxUpload bytes, and an archive waits in spoolDir.
func Open(node *ipfs.Client, j *journal.Journal, maxUpload int64, spoolDir string) (*Library, error) {
	l := &Library{Reader: content.NewReader(node.Stored, j), node: node, journal: j, maxUpload: maxUpload, spoolDir: spoolDir,
		table: journal.NewTable[Entry](j, "contents"), manifests: j.Bytes("manifests"), blocks: j.Bytes("content blocks"),
		byManifestDigest: map[[sha256.Size]byte]Entry{},
		byManifest:       map[string]Entry{}, byContent: map[cid.Cid]Entry{}, manifestBlocks: map[string]bool{}}
	stored, err := l.table.List(nil)
	if err != nil {
		return nil, err
	}
	for _, entry := range stored {
		var parseErr error
		err := l.manifests.View(entry.Manifest.Bytes(), func(data []byte) { entry.Catalogue, parseErr = catalogue.Parse(data) })
		if err = errors.Join(err, parseErr); err != nil {
			return nil, fmt.Errorf("load the manifest %s: %w", entry.Manifest, err)
		}
		l.index(entry)
	}
	return l, nil
}

func (l *Library) index(entry Entry) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.byManifest[entry.Manifest.String()], l.byContent[entry.Catalogue.Content] = entry, entry
	l.byManifestDigest[dag.Digest(entry.Manifest)] = entry
	for _, block := range entry.Blocks {
		l.manifestBlocks[string(block.Hash())] = true
	}
}

// add stores a manifest whose content is in the IPFS node, and pins both. The caller shares l.storing.
func (l *Library) add(ctx context.Context, manifest []byte) (entry Entry, err error) {
	if entry.Catalogue, err = catalogue.Parse(manifest); err != nil {
		return entry, err
	}
	importer := dag.NewImporter(ctx, func(ctx context.Context, blocks [][]byte) error {
		for _, block := range blocks {
			entry.Blocks = append(entry.Blocks, dag.RawCID(sha256.Sum256(block)))
		}
		return l.node.Put(ctx, blocks)
	})
	if entry.Manifest, err = importer.AddFile("", bytes.NewReader(manifest)); err != nil {
		return entry, err
	}
	if _, err := importer.Finish(); err != nil {
		return entry, err
	}
	if err := l.node.Pin(ctx, entry.Catalogue.Content, entry.Manifest); err != nil {
		return entry, err
	}
	if err := l.indexBlocks(ctx, entry); err != nil {
		return entry, err
	}
	entry.Indexed = true
	l.saving.Lock()
	defer l.saving.Unlock()
	return entry, l.save(entry, l.manifests.Put(entry.Manifest.Bytes(), manifest))
}

// update changes an entry as it stands now, unless it was removed. The caller shares l.storing.
func (l *Library) update(entry Entry, change func(current *Entry)) (Entry, error) {
	l.saving.Lock()
	defer l.saving.Unlock()
	current, found := l.find(entry.Catalogue.Content)
	if !found {
		return entry, nil
	}
	change(&current)
	return current, l.save(current)
}

func (l *Library) save(entry Entry, with ...journal.Change) error {
	if err := l.journal.Write(append(with, l.table.Put(entry.Manifest.Bytes(), entry))...); err != nil {
		return err
	}
	l.index(entry)
	return nil
}

// Remove deletes content that is still withdrawn. It leaves that for later while an upload runs.
func (l *Library) Remove(ctx context.Context, entry Entry) error {
	if !l.storing.TryLock() {
		return nil
	}
	defer l.storing.Unlock()
	if current, _ := l.find(entry.Catalogue.Content); !current.Withdrawn {
		return nil
	}
	if err := l.node.Unpin(ctx, entry.Catalogue.Content, entry.Manifest); err != nil {
		return err
	}
	if err := l.journal.Write(l.table.Delete(entry.Manifest.Bytes()), l.manifests.Delete(entry.Manifest.Bytes())); err != nil {
		return err
	}
	l.hasGarbage.Store(true)
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.byManifest, entry.Manifest.String())
	delete(l.byManifestDigest, dag.Digest(entry.Manifest))
	delete(l.byContent, entry.Catalogue.Content)
	return nil
}

// CollectGarbage frees the disk of removed content and failed uploads. It leaves that for later while an upload runs.
func (l *Library) CollectGarbage(ctx context.Context) error {
	if !l.hasGarbage.Load() || !l.storing.TryLock() {
		return nil
	}
	defer l.storing.Unlock()
	if err := l.node.Collect(ctx); err != nil {
		return err
	}
	all := l.All()
	stray, err := l.DropTreesBut(func(id cid.Cid) bool {
		return slices.ContainsFunc(all, func(entry Entry) bool {
			_, listed := entry.Catalogue.Find(id)
			return listed
		})
	})
	strayKeys, keysErr := l.strayBlockKeys()
	if err = errors.Join(err, keysErr); err == nil {
		err = l.journal.Write(append(stray, strayKeys...)...)
	}
	l.hasGarbage.Store(err != nil)
	return err
}

func (l *Library) find(content cid.Cid) (Entry, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	entry, found := l.byContent[content]
	return entry, found
}

// ByManifest returns the entry whose manifest has that CID, which is how an order names its content.
func (l *Library) ByManifest(manifest string) (Entry, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	entry, found := l.byManifest[manifest]
	return entry, found
}

// All returns every entry, in no order.
func (l *Library) All() []Entry {
	l.mu.RLock()
	defer l.mu.RUnlock()
	return slices.Collect(maps.Values(l.byContent))
}

// IsManifestBlock reports whether a block is part of a manifest.
func (l *Library) IsManifestBlock(block cid.Cid) bool {
	l.mu.RLock()
	defer l.mu.RUnlock()
	return l.manifestBlocks[string(block.Hash())]
}
