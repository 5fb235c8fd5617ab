package gateway

import (
	"context"
	"fmt"
	"hash/maphash"
	"net/http"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

const (
	// keptFiles is how many addresses are remembered with their items and headers.
	keptFiles = 1 << 13
	// maxFilename bounds what a client can add to the headers that are kept.
	maxFilename = 255
)

// address is all of a request that decides on its file and on the headers for it.
type address struct {
	order             common.Hash
	root              cid.Cid
	path, filename    string
	isIndex, download bool
}

// addressOf takes a plain client's path with a slash for a folder's index.html.
func addressOf(t access.Target, r *http.Request) address {
	a := address{order: t.Order.ID, root: t.Root, path: t.Path, isIndex: t.Grant == nil && !t.Linked && strings.HasSuffix(r.URL.Path, "/")}
	if r.URL.RawQuery != "" {
		query := r.URL.Query()
		a.filename, a.download = query.Get("filename"), query.Get("download") == "true"
	}
	return a
}

// file is what an address names. It does not change once it has headers.
type file struct {
	address
	// number is the item's in the order's catalogue.
	number  int
	item    catalogue.Item
	headers *reply.Headers
}

// files remembers the files that were asked for, so that a hit finds all it needs to know in one place. Sending a file
// pushes such tables out of the processor's cache, and each search then waits for memory. It is safe for concurrent use.
type files struct {
	seed maphash.Seed

	mu sync.RWMutex
	// byHash has one file for each hash of an address.
	byHash map[uint64]*file
}

func newFiles() *files { return &files{seed: maphash.MakeSeed(), byHash: map[uint64]*file{}} }

// find returns the file that a request names in its target's order, or nil.
func (s *files) find(t access.Target, r *http.Request) *file {
	a := addressOf(t, r)
	hash := maphash.Comparable(s.seed, a)
	s.mu.RLock()
	known := s.byHash[hash]
	s.mu.RUnlock()
	if known != nil && known.address == a {
		return known
	}
	name := a.path
	if a.isIndex {
		name = strings.TrimPrefix(name+"/index.html", "/")
	}
	number, found := t.Order.Catalogue.Lookup(name)
	if !found || number == catalogue.Folder {
		return nil
	}
	return &file{address: a, number: number, item: t.Order.Catalogue.Items[number]}
}

// describe gives a file that has no headers yet its headers, and remembers it.
func (s *files) describe(ctx context.Context, t access.Target, f *file, location *cache.Location) error {
	if f.headers != nil {
		return nil
	}
	opened, err := location.File(ctx)
	if err != nil {
		return err
	}
	roots := []cid.Cid{f.root}
	for end := range f.path {
		if f.path[end] == '/' {
			roots = append(roots, t.Order.Catalogue.FolderAt(f.path[:end]))
		}
	}
	if f.path != "" && f.isIndex {
		roots = append(roots, t.Order.Catalogue.FolderAt(f.path))
	} else if f.path != "" {
		roots = append(roots, f.item.CID)
	}
	// Naming a CID in a manifest must not be enough to get a copy that was made for another provider.
	f.headers = reply.NewHeaders(reply.Address{Roots: roots, Path: f.path, IsIndex: f.isIndex, Filename: f.filename, Download: f.download},
		opened, fmt.Sprint(t.Order.Provider, f.item.CID, f.item.Size))
	if len(f.filename) <= maxFilename {
		s.keep(f)
	}
	return nil
}

func (s *files) keep(f *file) {
	f.path, f.filename = strings.Clone(f.path), strings.Clone(f.filename) // or they would keep the whole request
	s.mu.Lock()
	defer s.mu.Unlock()
	if len(s.byHash) == keptFiles {
		// A file at random makes room. To keep the order of use would cost every hit more than it costs
		// to make a popular file's headers again now and then.
		for hash := range s.byHash {
			delete(s.byHash, hash)
			break
		}
	}
	s.byHash[maphash.Comparable(s.seed, f.address)] = f
}
