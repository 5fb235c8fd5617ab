package edge

import (
	"bytes"
	"context"
	"fmt"
	"mime"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gabriel-vasile/mimetype"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
)

const (
	// keptPages is how many files' headers stay in memory.
	keptPages = 1 << 13
	// sniffSize is how much of a file boxo looks at to tell its type.
	sniffSize = 4096
)

// page is the headers that every answer for one file has, as boxo would write them. Responses
// share the values, which must not be changed.
type page struct {
	etag, uri, roots, length, modified []string
	// contentType is nil until the file's first bytes have been seen, if its name does not tell.
	contentType atomic.Pointer[[]string]
	named       bool
}

type pageKey struct {
	order common.Hash
	root  cid.Cid
	path  string
}

func (e *edge) pageOf(ctx context.Context, t target, item catalogue.Item) (*page, error) {
	key := pageKey{t.deal.ID, t.root, t.path}
	if p, found := e.gateway.pages.Get(key); found {
		return p, nil
	}
	file, err := e.store.File(ctx, e.itemBlocks(t.deal, item), item)
	if err != nil {
		return nil, err
	}

	roots := []string{t.root.String()}
	for end := range t.path {
		if t.path[end] == '/' {
			roots = append(roots, t.deal.catalogue.FolderAt(t.path[:end]).String())
		}
	}
	if t.path != "" {
		roots = append(roots, item.CID.String())
	}
	p := &page{etag: []string{`"` + roots[len(roots)-1] + `"`}, roots: []string{strings.Join(roots, ",")}, length: []string{strconv.FormatUint(item.Size, 10)}}
	p.uri = []string{ipfsURI(t.root, t.path)}
	if !file.Modified.IsZero() && file.Modified.Unix() != 0 {
		p.modified = []string{file.Modified.UTC().Format(http.TimeFormat)}
	}
	byName := mime.TypeByExtension(path.Ext(t.path))
	if p.named = byName != ""; p.named {
		p.setType(byName)
	}
	key.path = strings.Clone(key.path) // or the key would keep the whole request line
	e.gateway.pages.Add(key, p)
	return p, nil
}

// setType drops HTML's charset, so that the page's own declaration counts.
func (p *page) setType(contentType string) {
	if strings.HasPrefix(contentType, "text/html;") {
		contentType = "text/html"
	}
	p.contentType.Store(&[]string{contentType})
}

// sniff tells a file's type by its first bytes. It returns source with the blocks that it has read
// at hand, so that a miss fetches none twice.
func (e *edge) sniff(ctx context.Context, p *page, source dag.Source, item catalogue.Item) (dag.Source, error) {
	var head bytes.Buffer
	var read sync.Map
	err := e.store.CopyFrom(ctx, &head, func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := source(ctx, id)
		if err == nil {
			read.Store(id, block)
		}
		return block, err
	}, item, 0, min(item.Size, sniffSize))
	if err != nil {
		return nil, err
	}
	p.setType(mimetype.Detect(head.Bytes()).String())
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if block, found := read.LoadAndDelete(id); found {
			return block.([]byte), nil
		}
		return source(ctx, id)
	}, nil
}

// ipfsURI escapes all but the unreserved characters of RFC 3986.
func ipfsURI(root cid.Cid, name string) string {
	uri := []byte("ipfs://" + cid.NewCidV1(root.Type(), root.Hash()).String())
	if name != "" {
		uri = append(uri, '/')
	}
	for _, c := range []byte(name) {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || strings.IndexByte("-._~/", c) >= 0 {
			uri = append(uri, c)
		} else {
			uri = fmt.Appendf(uri, "%%%02X", c)
		}
	}
	return string(uri)
}
