package edge

import (
	"cmp"
	"fmt"
	"mime"
	"net/http"
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
)

// writeTimeout is how long a client may take over one block.
const writeTimeout = 2 * time.Minute

// reply is the HTTP answer for one file. Its header goes out with the first byte, so that a
// failure before then can still be told properly.
type reply struct {
	w          http.ResponseWriter
	name, etag string
	size       uint64
	status     string
	// offset is the value of protocol.OffsetHeader, and is empty for a public read.
	offset string

	start, length uint64
	partial       bool

	// waited is the time from asked to the first byte.
	asked  time.Time
	waited time.Duration

	begun   bool
	sent    uint64
	failure error
}

// negotiate works out the range to send. It answers a request that needs no body itself.
func (p *reply) negotiate(r *http.Request) (done bool, _ error) {
	if match := r.Header.Get("If-None-Match"); match == "*" || strings.Contains(match, p.etag) {
		p.setValidators()
		p.w.WriteHeader(http.StatusNotModified)
		return true, nil
	}
	p.length = p.size
	if condition := r.Header.Get("If-Range"); p.size > 0 && (condition == "" || condition == p.etag) {
		if err := p.setRange(r.Header.Get("Range")); err != nil {
			return false, err
		}
	}
	if r.Method == http.MethodHead || p.length == 0 {
		p.begin(nil)
		return true, nil
	}
	return false, nil
}

// setRange takes a single byte range. RFC 9110 lets a server ignore any other.
func (p *reply) setRange(header string) error {
	spec, isBytes := strings.CutPrefix(header, "bytes=")
	from, to, isRange := strings.Cut(strings.TrimSpace(spec), "-")
	first, firstErr := strconv.ParseUint(from, 10, 64)
	last, lastErr := strconv.ParseUint(to, 10, 64)
	switch {
	case !isBytes || !isRange:
		return nil
	case from == "" && lastErr == nil:
		first, last = p.size-min(last, p.size), p.size-1
	case to == "" && firstErr == nil:
		last = p.size - 1
	case firstErr != nil || lastErr != nil || last < first:
		return nil
	}
	if first >= p.size {
		p.w.Header().Set("Content-Range", fmt.Sprintf("bytes */%d", p.size))
		return problem.New(http.StatusRequestedRangeNotSatisfiable, "bad-range", "the file has %d bytes", p.size)
	}
	p.start, p.length, p.partial = first, min(last, p.size-1)-first+1, true
	return nil
}

func (p *reply) setValidators() {
	header := p.w.Header()
	header.Set("Etag", p.etag)
	header.Set("Cache-Status", p.status)
	if p.offset == "" {
		header.Set("Cache-Control", "public, max-age=29030400, immutable")
	} else {
		header.Set("Cache-Control", "no-store")
		header.Set(protocol.OffsetHeader, p.offset)
	}
}

func (p *reply) begin(first []byte) {
	p.begun, p.waited = true, time.Since(p.asked)
	p.setValidators()
	contentType := mime.TypeByExtension(path.Ext(p.name))
	if contentType == "" && p.start == 0 && len(first) > 0 {
		contentType = http.DetectContentType(first)
	}
	header := p.w.Header()
	header.Set("Content-Type", cmp.Or(contentType, "application/octet-stream"))
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Accept-Ranges", "bytes")
	header.Set("Content-Length", strconv.FormatUint(p.length, 10))
	if p.partial {
		header.Set("Content-Range", fmt.Sprintf("bytes %d-%d/%d", p.start, p.start+p.length-1, p.size))
		p.w.WriteHeader(http.StatusPartialContent)
	}
}

func (p *reply) Write(data []byte) (n int, _ error) {
	if !p.begun {
		p.begin(data)
	}
	_ = http.NewResponseController(p.w).SetWriteDeadline(time.Now().Add(writeTimeout)) // not every writer has deadlines
	n, p.failure = p.w.Write(data)
	p.sent += uint64(n)
	return n, p.failure
}
