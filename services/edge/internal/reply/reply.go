// Package reply writes the HTTP answer for one file: its headers, its conditions and its ranges.
package reply

import (
	"context"
	"io"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/internal/web/quick"
	"github.com/edgepact/edgepact/internal/web/ranges"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

// Header values that all responses share, and that must not be changed.
var (
	immutable   = []string{"public, max-age=29030400, immutable"}
	private     = []string{"private, max-age=3600"}
	noStore     = []string{"no-store"}
	noSniff     = []string{"nosniff"}
	takesRanges = []string{"bytes"}
	unknownType = []string{mediatype.Unknown}
	codingNames = map[compress.Coding][]string{compress.Gzip: {string(compress.Gzip)}, compress.Brotli: {string(compress.Brotli)}}
)

// cacheStatuses has the values of Cache-Status, by RFC 9211.
var cacheStatuses = map[meter.Source][]string{
	meter.FromStore:     {"edgepact; hit"},
	meter.FromOrigin:    {"edgepact; fwd=uri-miss"},
	meter.FromNeighbour: {"edgepact-neighbour; hit, edgepact; fwd=uri-miss; detail=neighbour"},
	meter.FromPrefix:    {"edgepact; fwd=partial; detail=partial"},
}

// Body is a file's bytes.
type Body interface {
	Source() meter.Source
	Copy(ctx context.Context, w io.Writer, start, length uint64) error
}

// Reply is the answer to one request. Its header goes out with the first byte, so that a failure
// before then can still be told properly.
type Reply struct {
	headers *Headers
	body    Body
	w       http.ResponseWriter
	// offset is the value of protocol.OffsetHeader, and is empty for a public read.
	offset string
	linked bool

	// accepted is the coding that the request would take, and copied is set once the body is a copy in it.
	accepted compress.Coding
	copied   *compressed

	// ranges is the whole body unless the reply is partial. They have length bytes together.
	ranges  []ranges.Range
	whole   [1]ranges.Range
	length  uint64
	partial bool
	// parts frames a reply of several ranges, and next is a range whose frame is still to be written.
	parts *multipart.Writer
	next  *ranges.Range

	asked  time.Time
	waited time.Duration
	begun  bool
	sent   uint64
}

// New returns the reply to a request that came at asked, by the machine's clock.
func New(w http.ResponseWriter, headers *Headers, body Body, asked time.Time) *Reply {
	return &Reply{w: w, headers: headers, body: body, asked: asked}
}

// UnderGrant marks the reply as paid for, and gives the file's offset in its catalogue.
func (p *Reply) UnderGrant(offset uint64) { p.offset = strconv.FormatUint(offset, 10) }

// UnderLink marks the reply as one viewer's, which no shared cache may keep.
func (p *Reply) UnderLink() { p.linked = true }

// FromStart reports whether the reply begins with the file's first byte.
func (p *Reply) FromStart() bool { return p.ranges[0].Start == 0 }

// Length returns how many of the file's bytes the reply is to have.
func (p *Reply) Length() uint64 { return p.length }

// Source returns where the bytes come from.
func (p *Reply) Source() meter.Source { return p.body.Source() }

// Sent returns how many of them were sent.
func (p *Reply) Sent() uint64 { return p.sent }

// Begun reports whether the header has gone out.
func (p *Reply) Begun() bool { return p.begun }

// Waited returns the time from the request to the first byte.
func (p *Reply) Waited() time.Duration { return p.waited }

// Describe adds to the header of an answer that boxo has made what the edge's own answers have.
func Describe(header http.Header, code int, source meter.Source) {
	header["Cache-Status"] = cacheStatuses[source]
	if code < http.StatusMultipleChoices {
		if header["X-Content-Type-Options"] = noSniff; First(header, "Content-Type") == "" {
			header["Content-Type"] = unknownType
		}
	}
}

// Negotiate works out the ranges to send. It answers itself if the client has the file already.
func (p *Reply) Negotiate(r *http.Request) (done bool, err error) {
	// A terminal verifies the file's own bytes, and is charged for those.
	if p.offset == "" {
		p.accepted = compress.Negotiate(r.Header)
	}
	if match := First(r.Header, "If-None-Match"); match != "" {
		for _, etag := range [][]string{p.headers.copyTags[p.accepted], p.headers.etag} {
			if etag != nil && strings.Contains(match, etag[0]) || match == "*" && slices.Equal(etag, p.headers.etag) {
				p.setValidators(p.w.Header(), etag)
				p.w.WriteHeader(http.StatusNotModified)
				return true, nil
			}
		}
	}
	if asked := ranges.Asked(r); asked != "" {
		if condition := First(r.Header, "If-Range"); condition == "" || condition == p.headers.etag[0] || p.headers.modified != nil && condition == p.headers.modified[0] {
			p.ranges, err = ranges.Parse(p.w.Header(), asked, p.headers.size)
		}
	}
	if p.partial = len(p.ranges) > 0; !p.partial {
		p.whole[0].Length, p.ranges = p.headers.size, p.whole[:]
	}
	if len(p.ranges) > 1 {
		if p.offset != "" {
			return false, problem.New(http.StatusBadRequest, "bad-range", "under a grant a request may have one range, since a receipt answers for one")
		}
		p.parts = multipart.NewWriter(p.w)
	}
	for _, part := range p.ranges {
		p.length += part.Length
	}
	return false, err
}

// First is Header.Get for a name in canonical form, at a fraction of the cost.
func First(header http.Header, name string) string {
	if values := header[name]; len(values) > 0 {
		return values[0]
	}
	return ""
}

func (p *Reply) setValidators(header http.Header, etag []string) {
	header["Etag"], header["Cache-Control"], header["Cache-Status"], header["Ipfs-Uri"] = etag, immutable, cacheStatuses[p.body.Source()], p.headers.uri
	if p.headers.path != nil {
		header["X-Ipfs-Path"] = p.headers.path
	}
	if p.linked {
		header["Cache-Control"] = private
	}
	if p.offset != "" {
		header["Cache-Control"], header[protocol.OffsetHeader] = noStore, []string{p.offset}
		if p.headers.attributes != nil {
			header[protocol.AttributesHeader] = p.headers.attributes
		}
	}
}

// fileType is unknown for a range from within a file, as it is on the general path: finding out
// would cost a block that nobody asked for.
func (p *Reply) fileType() []string {
	if known := p.headers.fileType.Load(); known != nil && (p.headers.named || p.FromStart()) {
		return known.header
	}
	return unknownType
}

// describe sets all fields but those for the length, the ranges and the coding.
func (p *Reply) describe(header http.Header) {
	header["Content-Type"], header["X-Content-Type-Options"], header["X-Ipfs-Roots"] = p.fileType(), noSniff, p.headers.roots
	if p.headers.disposition != nil {
		if header["Content-Disposition"] = p.headers.disposition; p.linked {
			header["Content-Disposition"] = p.headers.linkDisposition
		}
	}
	if p.headers.modified != nil {
		header["Last-Modified"] = p.headers.modified
	}
	if p.copied != nil {
		p.setValidators(header, p.headers.copyTags[p.accepted])
		return
	}
	p.setValidators(header, p.headers.etag)
	header["Accept-Ranges"] = takesRanges
}

// beginAsHit is a quicker Begin for a public hit of a whole file, whose header is always the same. It reports whether it did the work.
func (p *Reply) beginAsHit() bool {
	if p.partial || p.offset != "" || p.linked || p.copied != nil || p.body.Source() != meter.FromStore || !p.headers.HasType() {
		return false
	}
	fields := p.headers.hit.Load()
	if fields == nil {
		header := http.Header{"Content-Length": p.headers.length}
		p.describe(header)
		fields = quick.NewFields(header)
		p.headers.hit.Store(fields)
	}
	return fields.Begin(p.w)
}

// Begin sends the header.
func (p *Reply) Begin() {
	if p.begun, p.waited = true, time.Since(p.asked); p.beginAsHit() {
		return
	}
	header := p.w.Header()
	p.describe(header)
	switch {
	case p.copied != nil:
		header["Content-Encoding"], header["Content-Length"] = codingNames[p.accepted], []string{strconv.FormatUint(p.length, 10)}
		return
	case !p.partial:
		header["Content-Length"] = p.headers.length
		return
	case p.parts != nil:
		header.Set("Content-Type", "multipart/byteranges; boundary="+p.parts.Boundary())
	default:
		header["Content-Length"], header["Content-Range"] = []string{strconv.FormatUint(p.length, 10)}, []string{p.ranges[0].ContentRange(p.headers.size)}
	}
	p.w.WriteHeader(http.StatusPartialContent)
}

// Send writes the ranges.
func (p *Reply) Send(ctx context.Context) error {
	for i, part := range p.ranges {
		if p.parts != nil {
			p.next = &p.ranges[i]
		}
		if err := p.body.Copy(ctx, p, part.Start, part.Length); err != nil {
			return err
		}
	}
	if p.parts != nil {
		return p.parts.Close()
	}
	return nil
}

func (p *Reply) Write(data []byte) (int, error) {
	if !p.begun {
		p.Begin()
	}
	if p.next != nil {
		// A part's writer only passes bytes on, so they can go to the response directly.
		if _, err := p.parts.CreatePart(textproto.MIMEHeader{"Content-Type": p.fileType(), "Content-Range": {p.next.ContentRange(p.headers.size)}}); err != nil {
			return 0, err
		}
		p.next = nil
	}
	n, err := p.w.Write(data)
	p.sent += uint64(n)
	return n, err
}
