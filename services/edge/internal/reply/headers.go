package reply

import (
	"cmp"
	"encoding/hex"
	"fmt"
	"mime"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync/atomic"
	"unicode"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/quick"
)

// Address is how a request names a file.
type Address struct {
	// Roots has the CID of each step of Path, from the content's own on.
	Roots []cid.Cid
	// Path is within the content. If it is a folder's, the file is that folder's index.html.
	Path    string
	IsIndex bool
	// Filename and Download are from the query. They name the file for the browser.
	Filename string
	Download bool
}

// Headers is what every answer for one address has, as boxo would write it. Responses share the
// values, which must not be changed.
type Headers struct {
	size                                                              uint64
	etag, uri, path, roots, length, modified, attributes, disposition []string
	// linkDisposition is the provider's form, where disposition is Kubo's, which has curl save a space as "%20".
	linkDisposition []string
	// copyKey names the file's compressed copies, and copyTags has their entity tags.
	copyKey  string
	copyTags map[compress.Coding][]string
	// fileType is nil until the file's first bytes have been seen, if its name does not tell.
	fileType atomic.Pointer[fileType]
	named    bool
	// hit is nil until there has been a public hit.
	hit atomic.Pointer[quick.Fields]
}

type fileType struct {
	header       []string
	compressible bool
}

// NewHeaders describes a file. CopyKey must be the same only for the same bytes.
func NewHeaders(a Address, file *dag.File, copyKey string) *Headers {
	steps := make([]string, len(a.Roots))
	for i, root := range a.Roots {
		steps[i] = root.String()
	}
	below, name := strings.TrimSuffix("/"+a.Path, "/"), a.Path
	if a.IsIndex {
		below, name = below+"/", "index.html"
	}
	etag := `"` + steps[len(steps)-1] + `"`
	h := &Headers{size: file.Size, etag: []string{etag}, uri: []string{ipfsURI(a.Roots[0], below)}, roots: []string{strings.Join(steps, ",")},
		length: []string{strconv.FormatUint(file.Size, 10)}, copyKey: copyKey,
		copyTags: map[compress.Coding][]string{compress.Gzip: {compress.Gzip.ETag(etag)}, compress.Brotli: {compress.Brotli.ETag(etag)}}}
	// The specification has X-Ipfs-Path left out where a header could not carry the name as it is.
	if !strings.ContainsFunc(below, func(r rune) bool { return r != '\t' && (r < ' ' || r > '~') }) {
		h.path = []string{"/ipfs/" + steps[0] + below}
	}
	if !file.Modified.IsZero() && file.Modified.Unix() != 0 {
		h.modified = []string{file.Modified.UTC().Format(http.TimeFormat)}
	}
	if len(file.Leaves) == 1 && file.Leaves[0].Attributes != "" {
		h.attributes = []string{hex.EncodeToString([]byte(file.Leaves[0].Attributes))}
	}
	if a.Filename != "" {
		h.disposition = []string{disposition(a.Filename, a.Download)}
		if h.linkDisposition = h.disposition; !a.Download {
			h.linkDisposition = []string{mime.FormatMediaType("inline", map[string]string{"filename": a.Filename})}
		}
	}
	byName := mediatype.ByName(cmp.Or(a.Filename, name))
	if h.named = byName != ""; h.named {
		h.setType(byName)
	}
	return h
}

// HasType reports whether the file's type is known.
func (h *Headers) HasType() bool { return h.fileType.Load() != nil }

// Sniff tells the file's type by its first mediatype.SniffSize bytes.
func (h *Headers) Sniff(start []byte) { h.setType(mediatype.Sniff(start)) }

func (h *Headers) setType(contentType string) {
	h.fileType.Store(&fileType{[]string{contentType}, mediatype.Compressible(contentType)})
}

func disposition(filename string, download bool) string {
	kind := "inline"
	if download {
		kind = "attachment"
	}
	ascii := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return '_'
		}
		return r
	}, filename)
	return fmt.Sprintf(`%s; filename="%s"; filename*=UTF-8''%s`, kind, url.PathEscape(ascii), url.PathEscape(filename))
}

// ipfsURI escapes all but the unreserved characters of RFC 3986.
func ipfsURI(root cid.Cid, below string) string {
	uri := []byte("ipfs://" + cid.NewCidV1(root.Type(), root.Hash()).String())
	for _, c := range []byte(below) {
		if 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || '0' <= c && c <= '9' || strings.IndexByte("-._~/", c) >= 0 {
			uri = append(uri, c)
		} else {
			uri = fmt.Appendf(uri, "%%%02X", c)
		}
	}
	return string(uri)
}
