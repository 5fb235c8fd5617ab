package edge

import (
	"mime/multipart"
	"net/http"
	"net/textproto"
	"strconv"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// writeTimeout is how long a client may take over one block.
const writeTimeout = 2 * time.Minute

// Header values that all responses share, and that must not be changed.
var (
	immutable   = []string{"public, max-age=29030400, immutable"}
	noStore     = []string{"no-store"}
	noSniff     = []string{"nosniff"}
	takesRanges = []string{"bytes"}
	unknownType = []string{"application/octet-stream"}
	hitStatus   = []string{statusHit}
)

// reply is the HTTP answer for one file. Its header goes out with the first byte, so that a
// failure before then can still be told properly.
type reply struct {
	*page
	w      http.ResponseWriter
	size   uint64
	status string
	// offset is the value of protocol.OffsetHeader, and is empty for a public read.
	offset string

	// ranges is the whole file unless the reply is partial. They have length bytes together.
	ranges  []byteRange
	length  uint64
	partial bool
	// parts frames a reply of several ranges, and next is a range whose frame is still to be written.
	parts *multipart.Writer
	next  *byteRange

	// waited is the time from asked to the first byte.
	asked  time.Time
	waited time.Duration

	begun   bool
	sent    uint64
	failure error
}

// negotiate works out the ranges to send. It answers itself if the client has the file already.
func (p *reply) negotiate(r *http.Request) (done bool, err error) {
	if match := first(r.Header, "If-None-Match"); match == "*" || strings.Contains(match, p.etag[0]) {
		p.setValidators()
		p.w.WriteHeader(http.StatusNotModified)
		return true, nil
	}
	asked, condition := first(r.Header, "Range"), first(r.Header, "If-Range")
	if asked != "" && p.size > 0 && (condition == "" || condition == p.etag[0] || p.modified != nil && condition == p.modified[0]) {
		p.ranges, err = parseRanges(p.w, asked, p.size)
	}
	if p.partial = len(p.ranges) > 0; !p.partial {
		p.ranges = []byteRange{{0, p.size}}
	}
	if len(p.ranges) > 1 {
		if p.offset != "" {
			return false, problem.New(http.StatusBadRequest, "bad-range", "under a grant a request may have one range, since a receipt answers for one")
		}
		p.parts = multipart.NewWriter(p.w)
	}
	for _, part := range p.ranges {
		p.length += part.length
	}
	return false, err
}

// first is Header.Get for a name in canonical form, at a fraction of the cost.
func first(header http.Header, name string) string {
	if values := header[name]; len(values) > 0 {
		return values[0]
	}
	return ""
}

func (p *reply) setValidators() {
	header := p.w.Header()
	header["Etag"], header["Cache-Control"], header["Cache-Status"], header["Ipfs-Uri"] = p.etag, immutable, hitStatus, p.uri
	if p.status != statusHit {
		header["Cache-Status"] = []string{p.status}
	}
	if p.offset != "" {
		header["Cache-Control"], header[protocol.OffsetHeader] = noStore, []string{p.offset}
	}
}

// fileType is unknown for a range from within a file, as it is on the general path: finding out
// would cost a block that nobody asked for.
func (p *reply) fileType() []string {
	if known := p.contentType.Load(); known != nil && (p.named || p.ranges[0].start == 0) {
		return *known
	}
	return unknownType
}

func (p *reply) begin() {
	p.begun, p.waited = true, time.Since(p.asked)
	p.setValidators()
	header := p.w.Header()
	header["Content-Type"], header["X-Content-Type-Options"], header["Accept-Ranges"], header["X-Ipfs-Roots"] = p.fileType(), noSniff, takesRanges, p.roots
	if p.modified != nil {
		header["Last-Modified"] = p.modified
	}
	switch {
	case !p.partial:
		header["Content-Length"] = p.page.length
		return
	case p.parts != nil:
		header.Set("Content-Type", "multipart/byteranges; boundary="+p.parts.Boundary())
	default:
		header["Content-Length"], header["Content-Range"] = []string{strconv.FormatUint(p.length, 10)}, []string{p.ranges[0].header(p.size)}
	}
	p.w.WriteHeader(http.StatusPartialContent)
}

// send has copyRange write each range to the reply.
func (p *reply) send(copyRange func(start, length uint64) error) error {
	for i, part := range p.ranges {
		if p.parts != nil {
			p.next = &p.ranges[i]
		}
		if err := copyRange(part.start, part.length); err != nil {
			return err
		}
	}
	if p.parts != nil {
		return p.parts.Close()
	}
	return nil
}

func (p *reply) Write(data []byte) (n int, _ error) {
	if !p.begun {
		p.begin()
	}
	extendDeadline(p.w)
	if p.next != nil {
		// A part's writer only passes bytes on, so they can go to the response directly.
		if _, p.failure = p.parts.CreatePart(textproto.MIMEHeader{"Content-Type": p.fileType(), "Content-Range": {p.next.header(p.size)}}); p.failure != nil {
			return 0, p.failure
		}
		p.next = nil
	}
	n, p.failure = p.w.Write(data)
	p.sent += uint64(n)
	return n, p.failure
}

func extendDeadline(w http.ResponseWriter) {
	_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout)) // not every writer has deadlines
}
