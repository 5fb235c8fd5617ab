package gateway

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"mime"
	"net/http"
	"path"
	"slices"
	"strings"
	"time"

	ipfsgateway "github.com/ipfs/boxo/gateway"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/internal/web/ranges"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// asksForFormat reports whether a request wants blocks, an archive or a codec in place of a file.
func asksForFormat(r *http.Request) bool {
	return r.URL.RawQuery != "" && r.URL.Query().Get("format") != "" || accepts(r, "application/vnd.ipld", "application/vnd.ipfs", "application/x-tar")
}

func accepts(r *http.Request, types ...string) bool {
	return slices.ContainsFunc(r.Header["Accept"], func(accepted string) bool {
		return slices.ContainsFunc(types, func(mediaType string) bool { return strings.Contains(accepted, mediaType) })
	})
}

// isPlain reports whether the fast path knows all that a request asks of a file.
func isPlain(r *http.Request) bool {
	if r.URL.RawQuery != "" && r.URL.Query().Has("uri") {
		return false
	}
	header := r.Header
	return !asksForFormat(r) &&
		header["If-Match"] == nil && header["If-Unmodified-Since"] == nil && header["Service-Worker"] == nil &&
		(header["If-Modified-Since"] == nil || header["If-None-Match"] != nil)
}

var errNotHeld = problem.New(http.StatusPreconditionFailed, "precondition-failed", "the edge does not hold this, and the request says only-if-cached")

// wantsOnlyHeld reports whether a request forbids the edge to ask anybody else.
func wantsOnlyHeld(r *http.Request) bool {
	for _, line := range r.Header["Cache-Control"] {
		for directive := range strings.SplitSeq(line, ",") {
			if strings.EqualFold(strings.TrimSpace(directive), "only-if-cached") {
				return true
			}
		}
	}
	return false
}

// serveGeneral takes a target, and why it is not a file of a public order, if it is not. A CID that is no public order's content may still be part of one.
func (g *Gateway) serveGeneral(w http.ResponseWriter, r *http.Request, t access.Target, denied error) error {
	if t.Order == nil {
		if !t.Root.Defined() {
			return denied
		}
		// Clients ask for the empty identity block to learn whether this is a gateway at all.
		isProbe := t.Root == ipfsgateway.EmptyIdentityCID && t.Path == ""
		if t.Order = g.index.publicOrderWith(r.Context(), t.Root); t.Order == nil && !isProbe {
			return denied
		}
	}
	if t.Order != nil {
		if err := g.unpaid.Take(t.Order.Provider, 0); err != nil {
			return err
		}
	}
	specs := ranges.Asked(r)
	if r.Header.Del("Range"); t.Order != nil && specs != "" {
		if err := g.settleRange(w, r, t, specs); err != nil {
			return err
		}
	}
	asked := reply.First(r.Header, "Range")
	s := &scope{gateway: g, order: t.Order, source: meter.FromStore, locations: map[catalogue.Item]func() *cache.Location{}, counted: map[catalogue.Item]bool{},
		onlyHeld: wantsOnlyHeld(r), counts: r.Method == http.MethodGet && (asked == "" || strings.HasPrefix(asked, "bytes=0-"))}
	if t.Order != nil && (accepts(r, "application/vnd.ipld.car", "application/x-tar") || slices.Contains([]string{"car", "tar"}, r.URL.Query().Get("format"))) {
		s.source = g.archiveSource(r.Context(), t, s)
	}
	if s.onlyHeld && s.source != meter.FromStore {
		return errNotHeld
	}
	out := &generalReply{ResponseWriter: w, scope: s, slot: g.market.Slot(), asked: time.Now()}
	if t.Order != nil && !asksForFormat(r) {
		out.fileType = func() string { return g.typeOf(r, t, s) }
	}
	// The scope sees to only-if-cached for every block, where boxo would look at the first alone.
	r = r.Clone(context.WithValue(r.Context(), scopeKey{}, s))
	r.Header.Del("Cache-Control")
	g.general.ServeHTTP(out, r)
	return out.finish()
}

// settleRange leaves boxo at most one range, and only one that it will send. It seeks to the first
// range before it decides, and would send a whole file from there.
func (g *Gateway) settleRange(w http.ResponseWriter, r *http.Request, t access.Target, specs string) error {
	id, item, isFile := g.resolve(r.Context(), t)
	if condition := reply.First(r.Header, "If-Range"); condition != "" && (condition != `"`+id.String()+`"` || asksForFormat(r)) {
		return nil
	}
	if !isFile || asksForFormat(r) {
		only, _, _ := strings.Cut(specs, ",")
		r.Header.Set("Range", "bytes="+only)
		return nil
	}
	parts, err := ranges.Parse(w.Header(), specs, item.Size)
	if len(parts) > 0 {
		r.Header.Set("Range", fmt.Sprintf("bytes=%d-%d", parts[0].Start, parts[0].Start+parts[0].Length-1))
	}
	return err
}

// typeOf returns the type to send in place of boxo's, which looks a name up in the host's table. It returns "" if boxo has not.
func (g *Gateway) typeOf(r *http.Request, t access.Target, s *scope) string {
	_, item, isFile := g.resolve(r.Context(), t)
	name := cmp.Or(r.URL.Query().Get("filename"), t.Path)
	if !isFile {
		return ""
	}
	if known := mediatype.ByName(name); known != "" || mime.TypeByExtension(path.Ext(name)) == "" {
		return known
	}
	if asked := reply.First(r.Header, "Range"); asked == "" || strings.HasPrefix(asked, "bytes=0-") {
		if start, err := s.locate(item).Peek(r.Context(), mediatype.SniffSize); err == nil {
			return mediatype.Sniff(start)
		}
	}
	return mediatype.Unknown
}

// resolve follows a path as far as the manifest's folders go. The item is the one that the block
// is part of, and isFile is whether the block is its root.
func (g *Gateway) resolve(ctx context.Context, t access.Target) (id cid.Cid, item catalogue.Item, isFile bool) {
	id, err := dag.Resolve(ctx, t.Order.Catalogue.Directories.Block, t.Root, t.Path)
	if err == nil {
		item, isFile = g.index.itemOf(t.Order, id)
	}
	return id, item, isFile && (id == item.CID || id == dag.Respell(item.CID))
}

// archiveSource looks ahead, because an archive's header goes out before its blocks are read. A
// folder's is a hit only if the store has the whole content.
func (g *Gateway) archiveSource(ctx context.Context, t access.Target, s *scope) meter.Source {
	items := t.Order.Catalogue.Items
	if _, item, _ := g.resolve(ctx, t); item.CID.Defined() {
		items = []catalogue.Item{item}
	}
	for _, item := range items {
		if !g.cache.Holds(t.Order, item) {
			return s.locate(item).Source()
		}
	}
	return meter.FromStore
}

// generalReply adds the edge's headers to what boxo answers, and holds back its errors, which are plain text.
type generalReply struct {
	http.ResponseWriter
	scope *scope
	slot  protocol.Slot
	// fileType is nil unless the answer may be a file's bytes.
	fileType func() string

	asked   time.Time
	waited  time.Duration
	code    int
	message bytes.Buffer
	sent    uint64
	// cut is set once the limit on unpaid bytes has ended the body.
	cut error
}

func (g *generalReply) failed() bool { return g.code >= http.StatusBadRequest }

func (g *generalReply) WriteHeader(code int) {
	if g.code != 0 {
		return
	}
	if g.code, g.waited = code, time.Since(g.asked); g.failed() {
		return
	}
	if g.fileType != nil && code < http.StatusMultipleChoices {
		if contentType := g.fileType(); contentType != "" {
			g.Header().Set("Content-Type", contentType)
		}
	}
	source, _ := g.scope.outcome()
	reply.Describe(g.Header(), code, source)
	g.ResponseWriter.WriteHeader(code)
}

func (g *generalReply) Write(data []byte) (int, error) {
	if g.WriteHeader(http.StatusOK); g.failed() {
		return g.message.Write(data)
	}
	// An archive's size is not known before it is sent, so each piece is counted as it goes.
	if s := g.scope; s.order != nil && g.cut == nil {
		g.cut = s.gateway.unpaid.Take(s.order.Provider, uint64(len(data)))
	}
	if g.cut != nil {
		return 0, g.cut
	}
	n, err := g.ResponseWriter.Write(data)
	g.sent += uint64(n)
	return n, err
}

func (g *generalReply) finish() error {
	g.WriteHeader(http.StatusOK)
	source, failure := g.scope.outcome()
	if g.failed() {
		for _, name := range []string{"Content-Length", "Content-Disposition", "Content-Location", "Etag"} {
			g.Header().Del(name)
		}
		if failure != nil {
			return failure
		}
		detail := cmp.Or(strings.TrimSpace(g.message.String()), http.StatusText(g.code))
		code, named := map[int]string{http.StatusNotFound: "unknown-path", http.StatusRequestedRangeNotSatisfiable: "bad-range"}[g.code]
		if !named {
			code = strings.ReplaceAll(strings.ToLower(http.StatusText(g.code)), " ", "-")
		}
		return problem.New(g.code, cmp.Or(code, "gateway-failed"), "%s", problem.Clean(detail))
	}
	if s := g.scope; g.sent > 0 && s.order != nil {
		s.gateway.traffic.Count(s.order.ID, g.slot, meter.Response{Source: source, Bytes: g.sent, FromStart: s.isDemand(), Waited: g.waited})
	}
	// An archive has no length, so one that broke off would pass for whole.
	if failure = cmp.Or(failure, g.cut); failure != nil && reply.First(g.Header(), "Content-Length") == "" {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, failure)
	}
	return nil
}
