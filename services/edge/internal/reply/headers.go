package reply

import (
	"encoding/hex"
	"fmt"
	"mime"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/gabriel-vasile/mimetype"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// SniffSize is how much of a file boxo looks at to tell its type.
const SniffSize = 4096

// Headers is what every answer for one file has, as boxo would write it. Responses share the
// values, which must not be changed.
type Headers struct {
	size                                           uint64
	etag, uri, roots, length, modified, attributes []string
	// contentType is nil until the file's first bytes have been seen, if its name does not tell.
	contentType atomic.Pointer[[]string]
	named       bool
}

// NewHeaders describes a file. Roots has the CID of each step of its path, from the content's to the file's own.
func NewHeaders(roots []cid.Cid, name string, file *dag.File) *Headers {
	size, modified := file.Size, file.Modified
	steps := make([]string, len(roots))
	for i, root := range roots {
		steps[i] = root.String()
	}
	h := &Headers{size: size, etag: []string{`"` + steps[len(steps)-1] + `"`}, uri: []string{ipfsURI(roots[0], name)},
		roots: []string{strings.Join(steps, ",")}, length: []string{strconv.FormatUint(size, 10)}}
	if !modified.IsZero() && modified.Unix() != 0 {
		h.modified = []string{modified.UTC().Format(http.TimeFormat)}
	}
	if len(file.Leaves) == 1 && file.Leaves[0].Attributes != "" {
		h.attributes = []string{hex.EncodeToString([]byte(file.Leaves[0].Attributes))}
	}
	byName := mime.TypeByExtension(path.Ext(name))
	if h.named = byName != ""; h.named {
		h.setType(byName)
	}
	return h
}

// HasType reports whether the file's type is known.
func (h *Headers) HasType() bool { return h.contentType.Load() != nil }

// Sniff tells the file's type by its first SniffSize bytes.
func (h *Headers) Sniff(start []byte) { h.setType(mimetype.Detect(start).String()) }

// setType drops HTML's charset, so that the page's own declaration counts.
func (h *Headers) setType(contentType string) {
	if strings.HasPrefix(contentType, "text/html;") {
		contentType = "text/html"
	}
	h.contentType.Store(&[]string{contentType})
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
