package provider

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
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// publication is an uploaded file or folder. It is immutable.
type publication struct {
	Manifest cid.Cid `json:"manifest"`
	// Blocks is the manifest's own blocks, which any enrolled edge may fetch.
	Blocks []cid.Cid `json:"blocks"`
	// Name is what the uploader calls it.
	Name string `json:"name,omitempty"`
	// Withdrawn content takes no new work, and is removed when its pacts are over.
	Withdrawn bool `json:"withdrawn,omitempty"`

	catalogue *catalogue.Catalogue
}

// library is the content in the provider's IPFS node.
type library struct {
	*content.Reader
	party     *service.Service
	table     journal.Table[publication]
	manifests journal.Bytes
	// changing is shared by uploads, whose blocks are not pinned until the end, and is taken alone to collect garbage.
	changing sync.RWMutex
	// littered is set while there may be blocks and proof trees that no content has.
	littered atomic.Bool

	mu             sync.RWMutex
	byManifest     map[string]publication
	byContent      map[cid.Cid]publication
	manifestBlocks map[string]bool
}

func openLibrary(p *service.Service) (*library, error) {
	l := &library{Reader: content.NewReader(p.IPFS.Stored, p.Journal), party: p,
		table: journal.NewTable[publication](p.Journal, "contents"), manifests: p.Journal.Bytes("manifests"),
		byManifest: map[string]publication{}, byContent: map[cid.Cid]publication{}, manifestBlocks: map[string]bool{}}
	stored, err := l.table.List(nil)
	if err != nil {
		return nil, err
	}
	for _, pub := range stored {
		var parseErr error
		err := l.manifests.View(pub.Manifest.Bytes(), func(data []byte) { pub.catalogue, parseErr = catalogue.Parse(data) })
		if err = errors.Join(err, parseErr); err != nil {
			return nil, fmt.Errorf("load the manifest %s: %w", pub.Manifest, err)
		}
		l.index(pub)
	}
	return l, nil
}

func (l *library) index(pub publication) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.byManifest[pub.Manifest.String()], l.byContent[pub.catalogue.Content] = pub, pub
	for _, block := range pub.Blocks {
		l.manifestBlocks[string(block.Hash())] = true
	}
}

// add stores a manifest whose content is in the IPFS node, and pins both. The caller shares l.changing.
func (l *library) add(ctx context.Context, manifest []byte) (pub publication, err error) {
	if pub.catalogue, err = catalogue.Parse(manifest); err != nil {
		return pub, err
	}
	importer := dag.NewImporter(ctx, func(ctx context.Context, blocks [][]byte) error {
		for _, block := range blocks {
			pub.Blocks = append(pub.Blocks, dag.RawCID(sha256.Sum256(block)))
		}
		return l.party.IPFS.Put(ctx, blocks)
	})
	if pub.Manifest, err = importer.AddFile("", bytes.NewReader(manifest)); err != nil {
		return pub, err
	}
	if _, err := importer.Finish(); err != nil {
		return pub, err
	}
	if err := l.party.IPFS.Pin(ctx, pub.catalogue.Content, pub.Manifest); err != nil {
		return pub, err
	}
	return pub, l.save(pub, l.manifests.Put(pub.Manifest.Bytes(), manifest))
}

func (l *library) save(pub publication, with ...journal.Change) error {
	if err := l.party.Journal.Write(append(with, l.table.Put(pub.Manifest.Bytes(), pub))...); err != nil {
		return err
	}
	l.index(pub)
	return nil
}

// remove deletes content that is still withdrawn. It leaves that for later while an upload runs.
func (l *library) remove(ctx context.Context, pub publication) error {
	if !l.changing.TryLock() {
		return nil
	}
	defer l.changing.Unlock()
	if current, _ := l.find(pub.catalogue.Content); !current.Withdrawn {
		return nil
	}
	if err := l.party.IPFS.Unpin(ctx, pub.catalogue.Content, pub.Manifest); err != nil {
		return err
	}
	if err := l.party.Journal.Write(l.table.Delete(pub.Manifest.Bytes()), l.manifests.Delete(pub.Manifest.Bytes())); err != nil {
		return err
	}
	l.littered.Store(true)
	l.mu.Lock()
	defer l.mu.Unlock()
	delete(l.byManifest, pub.Manifest.String())
	delete(l.byContent, pub.catalogue.Content)
	return nil
}

// tidy frees the disk of removed content and failed uploads. It leaves that for later while an upload runs.
func (l *library) tidy(ctx context.Context) error {
	if !l.littered.Load() || !l.changing.TryLock() {
		return nil
	}
	defer l.changing.Unlock()
	if err := l.party.IPFS.Collect(ctx); err != nil {
		return err
	}
	all := l.all()
	stray, err := l.DropTreesBut(func(id cid.Cid) bool {
		return slices.ContainsFunc(all, func(pub publication) bool {
			_, listed := pub.catalogue.Find(id)
			return listed
		})
	})
	if err == nil {
		err = l.party.Journal.Write(stray...)
	}
	l.littered.Store(err != nil)
	return err
}

func (l *library) find(content cid.Cid) (publication, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	pub, found := l.byContent[content]
	return pub, found
}

func (l *library) describedBy(manifest string) (publication, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	pub, found := l.byManifest[manifest]
	return pub, found
}

func (l *library) all() []publication {
	l.mu.RLock()
	defer l.mu.RUnlock()
	return slices.Collect(maps.Values(l.byContent))
}

func (l *library) isManifestBlock(block cid.Cid) bool {
	l.mu.RLock()
	defer l.mu.RUnlock()
	return l.manifestBlocks[string(block.Hash())]
}
