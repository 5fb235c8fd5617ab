package catalogue

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
)

// Folder is what Lookup gives in place of an item's number for a folder.
const Folder = -1

// Item is one file's bytes. Files with the same bytes are one item.
type Item struct {
	CID  cid.Cid     `json:"cid"`
	Size uint64      `json:"size"`
	Root common.Hash `json:"root"`
}

// Selection is items under one Merkle root: a whole catalogue, or a holding.
type Selection struct {
	*proof.Set
	Items []Item
}

// Select commits to the items in the given order.
func Select(items []Item) Selection {
	return Selection{proof.NewSet(len(items), func(i int) (common.Hash, uint64) { return items[i].Root, items[i].Size }), items}
}

// Catalogue is a checked manifest. It is immutable. Its sizes and roots are still only the
// provider's word until the bytes have been fetched.
type Catalogue struct {
	Selection
	Content     cid.Cid
	Directories dag.Blocks
	paths       map[string]int32
	folders     map[string]cid.Cid
	numbers     map[cid.Cid]int32
}

// Parse checks a manifest: its limits, and that its items are exactly the files under its content.
func Parse(data []byte) (*Catalogue, error) {
	if len(data) > MaxManifestSize {
		return nil, fmt.Errorf("the manifest exceeds %d bytes", MaxManifestSize)
	}
	var m manifest
	if err := json.Unmarshal(data, &m); err != nil {
		return nil, fmt.Errorf("read the manifest: %w", err)
	}
	if m.Version != version {
		return nil, fmt.Errorf("the manifest has version %d and this program reads version %d", m.Version, version)
	}
	if len(m.Items) > dag.MaxEntries {
		return nil, fmt.Errorf("the manifest has more than %d items", dag.MaxEntries)
	}
	content, err := cid.Decode(m.Content)
	if err != nil || !dag.Supported(content) {
		return nil, errors.New("the manifest's content is not a supported CID")
	}

	listed, used := dag.Blocks{}, dag.Blocks{}
	for _, block := range m.Directories {
		listed.Add(block)
	}
	source := dag.Source(listed.Block).Recording(used)
	items, numbers := make([]Item, len(m.Items)), make(map[cid.Cid]int32, len(m.Items))
	for i, item := range m.Items {
		id, err := cid.Decode(item.CID)
		if _, repeated := numbers[id]; err != nil || repeated || item.Size > dag.MaxFileSize || (item.Size == 0 && !isEmptyFile(source, id)) {
			return nil, fmt.Errorf("the manifest's item %d is repeated, or has no CID or an impossible size", i)
		}
		items[i], numbers[id] = Item{id, item.Size, item.Root}, int32(i)
	}

	c := &Catalogue{Selection: Select(items), Content: content, Directories: used, paths: map[string]int32{}, folders: map[string]cid.Cid{}, numbers: numbers}
	reached := make([]bool, len(items))
	err = walk(context.Background(), source, content, func(path string, id cid.Cid) bool {
		number, isFile := numbers[id]
		if c.paths[path] = Folder; isFile {
			c.paths[path], reached[number] = number, true
		} else {
			c.folders[path] = id
		}
		return isFile
	})
	if err != nil {
		return nil, fmt.Errorf("the manifest's folders: %w", err)
	}
	if i := slices.Index(reached, false); i >= 0 {
		return nil, fmt.Errorf("the manifest's item %d is not part of its content", i)
	}
	return c, nil
}

func isEmptyFile(source dag.Source, id cid.Cid) bool {
	if dag.CheckLeaf(id, nil) == nil {
		return true
	}
	file, err := dag.OpenFile(context.Background(), source, id)
	return err == nil && file.Size == 0
}

// Lookup returns the number of the item at a path, or Folder. The content itself is at "".
func (c *Catalogue) Lookup(path string) (number int, found bool) {
	n, found := c.paths[path]
	return int(n), found
}

// Files returns the paths of all files, in order.
func (c *Catalogue) Files() (paths []string) {
	for path, number := range c.paths {
		if number != Folder {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return paths
}

// FolderAt returns the CID of a path for which Lookup gives Folder.
func (c *Catalogue) FolderAt(path string) cid.Cid { return c.folders[path] }

// Find returns the item with that CID.
func (c *Catalogue) Find(id cid.Cid) (item Item, found bool) {
	number, found := c.numbers[id]
	if found {
		item = c.Items[number]
	}
	return item, found
}

// Subset names some of a catalogue's items: one bit for each, lowest bit first.
type Subset []byte

// NewSubset returns the subset that names the items. It leaves out those that the catalogue lacks.
func (c *Catalogue) NewSubset(items ...Item) Subset {
	subset := make(Subset, (len(c.Items)+7)/8)
	for _, item := range items {
		if i, found := c.numbers[item.CID]; found {
			subset[i/8] |= 1 << (i % 8)
		}
	}
	return subset
}

// InSubset reports whether a subset has the item with that CID.
func (c *Catalogue) InSubset(subset Subset, id cid.Cid) bool {
	number, found := c.numbers[id]
	return found && int(number/8) < len(subset) && subset[number/8]>>(number%8)&1 == 1
}

// Pick returns a subset's items. Bits that name no item are ignored.
func (c *Catalogue) Pick(subset Subset) (items []Item) {
	count := 0
	for _, eight := range subset {
		count += bits.OnesCount8(eight)
	}
	items = slices.Grow(items, min(count, len(c.Items)))
	for i, item := range c.Items[:min(len(c.Items), 8*len(subset))] {
		if subset[i/8]>>(i%8)&1 == 1 {
			items = append(items, item)
		}
	}
	return items
}
