package library

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// blockBatch is how many keys of the block index go into one write.
const blockBatch = 4096

// blockKey is a key of the block index: the block's digest, then that of a manifest whose content has it.
func blockKey(block, manifest [sha256.Size]byte) []byte { return slices.Concat(block[:], manifest[:]) }

// indexBlocks notes which blocks a content has. It reads the files' inner nodes, not their bytes.
// The caller shares l.storing.
func (l *Library) indexBlocks(ctx context.Context, entry Entry) error {
	digests := slices.Collect(maps.Keys(entry.Catalogue.Directories))
	inner := func(ctx context.Context, id cid.Cid) ([]byte, error) {
		digests = append(digests, dag.Digest(id))
		return l.node.Stored(ctx, id)
	}
	for _, item := range entry.Catalogue.Items {
		file, err := content.OpenItem(ctx, inner, item)
		if err != nil {
			return fmt.Errorf("list the blocks of %s: %w", item.CID, err)
		}
		for _, leaf := range file.Leaves {
			digests = append(digests, dag.Digest(leaf.CID))
		}
	}
	// The journal takes keys in order much faster.
	slices.SortFunc(digests, func(a, b [sha256.Size]byte) int { return bytes.Compare(a[:], b[:]) })
	for batch := range slices.Chunk(slices.Compact(digests), blockBatch) {
		changes := make([]journal.Change, len(batch))
		for i, digest := range batch {
			changes[i] = l.blocks.Put(blockKey(digest, dag.Digest(entry.Manifest)), []byte{})
		}
		if err := l.journal.Write(changes...); err != nil {
			return err
		}
	}
	return nil
}

// IndexOldContent lists the blocks of content that was stored without that, as the first release did.
func (l *Library) IndexOldContent(ctx context.Context) (err error) {
	if l.allIndexed.Load() {
		return nil
	}
	l.storing.RLock()
	defer l.storing.RUnlock()
	for _, entry := range l.All() {
		if entry.Indexed {
			continue
		}
		failure := l.indexBlocks(ctx, entry)
		if failure == nil {
			_, failure = l.update(entry, func(current *Entry) { current.Indexed = true })
		}
		err = errors.Join(err, failure)
	}
	l.allIndexed.Store(err == nil)
	return err
}

// Containing returns the contents that have a block, of those that are Indexed.
func (l *Library) Containing(block cid.Cid) (entries []Entry, err error) {
	if !dag.Supported(block) {
		return nil, nil
	}
	digest := dag.Digest(block)
	err = l.blocks.Each(digest[:], func(key, _ []byte) error {
		if entry, found := l.ownerOf(key); found {
			entries = append(entries, entry)
		}
		return nil
	})
	return entries, err
}

func (l *Library) ownerOf(blockKey []byte) (Entry, bool) {
	l.mu.RLock()
	defer l.mu.RUnlock()
	entry, found := l.byManifestDigest[[sha256.Size]byte(blockKey[sha256.Size:])]
	return entry, found
}

// strayBlockKeys removes from the index what belongs to no content. The caller has l.storing alone.
func (l *Library) strayBlockKeys() (changes []journal.Change, err error) {
	err = l.blocks.Each(nil, func(key, _ []byte) error {
		if _, found := l.ownerOf(key); !found {
			changes = append(changes, l.blocks.Delete(bytes.Clone(key)))
		}
		return nil
	})
	return changes, err
}
