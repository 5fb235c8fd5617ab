// Package proxy lets plain HTTP clients on this machine read paid content through a terminal.
package proxy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/internal/web/ranges"
	"github.com/edgepact/edgepact/services/terminal"
)

// maxRequests is how many requests are served at once. Each holds a few pieces in memory.
const maxRequests = 64

type proxy struct {
	// lifetime governs fetching, in place of a request's context. Players hang up all the time, and a
	// piece that is cut off is never signed for, which would soon use up the edge's credit.
	lifetime context.Context
	client   *terminal.Client
	places   chan struct{}
}

// New returns the handler of GET /ipfs/CID[/path].
func New(lifetime context.Context, client *terminal.Client) http.Handler {
	return &proxy{lifetime, client, make(chan struct{}, maxRequests)}
}

func (p *proxy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	ref, isContent := strings.CutPrefix(r.URL.Path, "/ipfs/")
	var err error
	switch {
	// Every read spends the provider's money.
	case !web.IsLoopbackHost(r.Host) || web.FromOtherSite(r):
		err = problem.New(http.StatusForbidden, "cross-site", "the proxy serves programs on this machine, not web pages")
	case !isContent:
		err = problem.New(http.StatusNotFound, "unknown-route", "ask for /ipfs/CID or /ipfs/CID/path")
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD")
		err = problem.New(http.StatusMethodNotAllowed, "method-not-allowed", "the proxy takes GET and HEAD")
	default:
		select {
		case p.places <- struct{}{}:
			defer func() { <-p.places }()
			err = p.serve(w, r, ref)
		default:
			err = problem.New(http.StatusTooManyRequests, "rate-limited", "the proxy serves %d requests at once", maxRequests)
		}
	}
	if err != nil {
		problem.Write(w, err)
	}
}

func (p *proxy) serve(w http.ResponseWriter, r *http.Request, ref string) error {
	root, name, err := dag.ParseRef(ref)
	if err == nil && name != "" {
		err = dag.CheckPath(name)
	}
	if err != nil {
		return problem.New(http.StatusBadRequest, "malformed-request", "%s", err)
	}
	file, err := p.client.Open(p.lifetime, ref)
	if err != nil {
		return explain(err)
	}
	content := &watched{ReadSeeker: file}
	// Sniffing would pay for the first piece on every seek.
	contentType, size := cmp.Or(mediatype.ByName(cmp.Or(r.URL.Query().Get("filename"), name)), mediatype.Unknown), file.Size()
	if file.IsFolder() {
		var listing strings.Builder
		for _, entry := range file.Names() {
			listing.WriteString(problem.Clean(entry) + "\n")
		}
		content.ReadSeeker, contentType, size = strings.NewReader(listing.String()), "text/plain; charset=utf-8", int64(listing.Len())
	}
	header := w.Header()
	header.Set("Content-Type", contentType)
	header.Set("Content-Security-Policy", "sandbox")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Etag", `"`+root.String()+`"`)
	settleRange(r, uint64(size))

	reply := &deferred{ResponseWriter: w}
	http.ServeContent(reply, r, "", time.Time{}, content)
	switch {
	case content.err == nil:
		reply.begin()
		return nil
	case reply.begun:
		panic(http.ErrAbortHandler) // the only way left to tell the client that the body is not whole
	}
	clear(header)
	return explain(content.err)
}

// settleRange leaves ServeContent a range only in the forms that it answers by RFC 9110. It would read several
// in a goroutine that outlives it, and a server may ignore them.
func settleRange(r *http.Request, size uint64) {
	switch parts, err := ranges.Parse(http.Header{}, ranges.Asked(r), size); {
	case err != nil:
		r.Header.Set("Range", fmt.Sprintf("bytes=%d-", size))
	case len(parts) == 1:
		r.Header.Set("Range", fmt.Sprintf("bytes=%d-%d", parts[0].Start, parts[0].Start+parts[0].Length-1))
	default:
		r.Header.Del("Range")
	}
}

func explain(err error) error {
	switch code := problem.Code(err); {
	case errors.Is(err, fs.ErrNotExist):
		return problem.New(http.StatusNotFound, "unknown-path", "%s", err)
	case code == "unknown-content" || code == "no-order" || code == "content-withdrawn":
		return problem.New(problem.Status(err), code, "%s", err)
	}
	return problem.New(http.StatusBadGateway, "fetch-failed", "%s", err)
}

// watched remembers a read's failure, which ServeContent does not report.
type watched struct {
	io.ReadSeeker
	err error
}

func (w *watched) Read(p []byte) (int, error) {
	n, err := w.ReadSeeker.Read(p)
	if err != nil && err != io.EOF { //nolint:errorlint // a failed transfer may wrap io.EOF
		w.err = err
	}
	return n, err
}

// deferred holds the status back until the first byte, so that a failure before then can be told properly.
type deferred struct {
	http.ResponseWriter
	status int
	begun  bool
}

func (d *deferred) WriteHeader(status int) { d.status = status }

func (d *deferred) Write(p []byte) (int, error) {
	d.begin()
	return d.ResponseWriter.Write(p)
}

func (d *deferred) begin() {
	if !d.begun {
		d.begun = true
		d.ResponseWriter.WriteHeader(max(d.status, http.StatusOK))
	}
}
