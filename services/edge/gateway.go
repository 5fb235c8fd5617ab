package edge

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/boxo/blockservice"
	ipfsgateway "github.com/ipfs/boxo/gateway"
	"github.com/ipfs/go-cid"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// maxGeneralRequests bounds memory, since boxo reads ten blocks ahead for each request.
const maxGeneralRequests = 128

// gateway is what the edge needs to follow the IPFS path and trustless gateway specifications.
// Plain requests for files take the fast path, in serve.go. All others go to boxo.
type gateway struct {
	general http.Handler
	pages   *lru.Cache[pageKey, *page]
	index   *blockIndex
}

func (e *edge) openGateway() error {
	backend, err := ipfsgateway.NewBlocksBackend(blockservice.New(visitedBlocks{}, nil))
	if err != nil {
		return err
	}
	pages, err := lru.New[pageKey, *page](keptPages)
	e.gateway = &gateway{pages: pages, index: newBlockIndex(e.config.Capacity), general: ipfsgateway.NewHandler(ipfsgateway.Config{
		DeserializedResponses: true, NoDNSLink: true, DisableHTMLErrors: true, MaxConcurrentRequests: maxGeneralRequests,
		// The edge counts for itself, and several edges may share a process.
		MetricsRegistry: prometheus.NewRegistry(),
	}, backend)}
	return err
}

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
	if r.URL.RawQuery != "" {
		if query := r.URL.Query(); query.Has("filename") || query.Has("uri") {
			return false
		}
	}
	header := r.Header
	return !asksForFormat(r) && !strings.HasSuffix(r.URL.Path, "/") && first(header, "Cache-Control") != "only-if-cached" &&
		header["If-Match"] == nil && header["If-Unmodified-Since"] == nil && header["Service-Worker"] == nil &&
		(header["If-Modified-Since"] == nil || header["If-None-Match"] != nil)
}

// serveGeneral takes what authorize returned. A CID that is no public order's content may still be part of one.
func (e *edge) serveGeneral(w http.ResponseWriter, r *http.Request, t target, denied error) error {
	if denied != nil {
		if !t.root.Defined() {
			return denied
		}
		// Clients ask for the empty identity block to learn whether this is a gateway at all.
		isProbe := t.root == ipfsgateway.EmptyIdentityCID && t.path == ""
		if t.deal = e.publicDealWith(r.Context(), t.root); t.deal == nil && !isProbe {
			return denied
		}
	}
	if t.deal != nil && r.Header["Range"] != nil {
		if err := e.settleRange(w, r, t); err != nil {
			return err
		}
	}
	asked := first(r.Header, "Range")
	v := &visit{edge: e, deal: t.deal, status: statusHit, counted: map[catalogue.Item]bool{},
		counts: r.Method == http.MethodGet && (asked == "" || strings.HasPrefix(asked, "bytes=0-"))}
	if t.deal != nil && (accepts(r, "application/vnd.ipld.car", "application/x-tar") || slices.Contains([]string{"car", "tar"}, r.URL.Query().Get("format"))) {
		v.status = e.archiveStatus(r.Context(), t)
	}
	out := &generalReply{ResponseWriter: w, visit: v, asked: time.Now()}
	e.gateway.general.ServeHTTP(out, r.WithContext(context.WithValue(r.Context(), visitKey{}, v)))
	return out.finish()
}

// settleRange leaves boxo at most one range, and only one that it will send. It seeks to the first
// range before it decides, and would send a whole file from there.
func (e *edge) settleRange(w http.ResponseWriter, r *http.Request, t target) error {
	id, item, isFile := e.resolve(r.Context(), t)
	asked, condition := first(r.Header, "Range"), first(r.Header, "If-Range")
	r.Header.Del("Range")
	if condition != "" && (condition != `"`+id.String()+`"` || asksForFormat(r)) {
		return nil
	}
	if !isFile || item.Size == 0 || asksForFormat(r) {
		only, _, _ := strings.Cut(asked, ",")
		r.Header.Set("Range", only)
		return nil
	}
	ranges, err := parseRanges(w, asked, item.Size)
	if len(ranges) > 0 {
		r.Header.Set("Range", fmt.Sprintf("bytes=%d-%d", ranges[0].start, ranges[0].start+ranges[0].length-1))
	}
	return err
}

// resolve follows a path as far as the manifest's folders go. The item is the one that the block
// is part of, and isFile is whether the block is its root.
func (e *edge) resolve(ctx context.Context, t target) (id cid.Cid, item catalogue.Item, isFile bool) {
	id, err := dag.Resolve(ctx, t.deal.catalogue.Directories.Block, t.root, t.path)
	if err == nil {
		item, isFile = e.gateway.index.itemOf(t.deal, id)
	}
	return id, item, isFile && (id == item.CID || id == dag.Respell(item.CID))
}

// archiveStatus looks ahead, because an archive's header goes out before its blocks are read. A
// folder's is a hit only if the store has the whole content.
func (e *edge) archiveStatus(ctx context.Context, t target) string {
	items := t.deal.catalogue.Items
	if _, item, _ := e.resolve(ctx, t); item.CID.Defined() {
		items = []catalogue.Item{item}
	}
	for _, item := range items {
		if !e.store.Holds(item, t.deal.Provider) {
			_, status := e.missSource(t.deal, item)
			return status
		}
	}
	return statusHit
}

// generalReply adds the edge's headers to what boxo answers, and holds back its errors, which are plain text.
type generalReply struct {
	http.ResponseWriter
	visit *visit

	asked   time.Time
	waited  time.Duration
	code    int
	message bytes.Buffer
	sent    uint64
}

func (g *generalReply) failed() bool { return g.code >= http.StatusBadRequest }

func (g *generalReply) WriteHeader(code int) {
	if g.code != 0 {
		return
	}
	if g.code, g.waited = code, time.Since(g.asked); g.failed() {
		return
	}
	status, _ := g.visit.outcome()
	header := g.Header()
	header.Set("Cache-Status", status)
	if code < http.StatusMultipleChoices {
		if header["X-Content-Type-Options"] = noSniff; first(header, "Content-Type") == "" {
			header["Content-Type"] = unknownType
		}
	}
	g.ResponseWriter.WriteHeader(code)
}

func (g *generalReply) Write(data []byte) (int, error) {
	if g.WriteHeader(http.StatusOK); g.failed() {
		return g.message.Write(data)
	}
	extendDeadline(g.ResponseWriter)
	n, err := g.ResponseWriter.Write(data)
	g.sent += uint64(n)
	return n, err
}

func (g *generalReply) finish() error {
	g.WriteHeader(http.StatusOK)
	status, failure := g.visit.outcome()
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
	if v := g.visit; g.sent > 0 && v.deal != nil {
		v.edge.metrics.served(status, g.sent)
		v.edge.noteTraffic(v.deal, &reply{status: status, sent: g.sent, asked: g.asked, waited: g.waited}, v.requests())
	}
	// An archive has no length, so one that broke off would pass for whole.
	if failure != nil && first(g.Header(), "Content-Length") == "" {
		panic(http.ErrAbortHandler)
	}
	return nil
}
