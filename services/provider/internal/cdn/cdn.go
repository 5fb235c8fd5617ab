// Package cdn answers viewers at a provider's names. It sends them to an edge under a link, and itself
// serves what an edge must not be able to alter, what is too small for the trip, and what no edge can,
// be it to a plain client or to a terminal.
package cdn

import (
	"errors"
	"net/http"
	"net/netip"
	"net/url"
	"path"
	"strings"

	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/metrics"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/grants"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/links"
	"github.com/edgepact/edgepact/services/provider/internal/names"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
	"github.com/edgepact/edgepact/services/provider/internal/site"
)

const (
	// viewerRate is how many requests a second one address may make.
	viewerRate = 2000
	keptRules  = 1024
	keptTypes  = 1 << 16
)

// Header values that all responses share, and that must not be changed.
var (
	anyOrigin = []string{"*"}
	exposed   = []string{"Accept-Ranges, Content-Length, Content-Range, Etag, " + protocol.OffsetHeader + ", " + protocol.AttributesHeader}
	noStore   = []string{"no-store"}
)

// Parts is all that a Handler can touch.
type Parts struct {
	Market  *market.View
	Library *library.Library
	Names   *names.Registry
	Links   *links.Issuer
	Grants  *grants.Issuer
	Router  *routing.Router
	Metrics *metrics.Registry
	// URL is the provider's.
	URL string
	// Fail answers a request with an error, and may log its path.
	Fail func(http.ResponseWriter, *http.Request, error)
}

// Handler is safe for concurrent use.
type Handler struct {
	Parts
	// base is the path of the provider's URL, which a proxy in front takes off.
	base    string
	limits  *web.Limiter[netip.Addr]
	rules   *lru.Cache[string, site.Rules]
	sniffed *lru.Cache[cid.Cid, string]
	copies  *compress.Copies

	redirects, linkedBytes, ownRequests, ownBytes, standInBytes prometheus.Counter
}

// New returns a handler, and adds its counters to the metrics.
func New(parts Parts) *Handler {
	own, _ := url.Parse(parts.URL)                     // the service has checked it
	rules, _ := lru.New[string, site.Rules](keptRules) // only a size below one fails
	sniffed, _ := lru.New[cid.Cid, string](keptTypes)
	requests := parts.Metrics.Counter("provider_name_requests_total", "Requests for the files of names, by who is to send them.", "server")
	bytes := parts.Metrics.Counter("provider_name_bytes_total", "Bytes that links to edges were for, and that the provider has sent itself.", "server")
	return &Handler{Parts: parts, base: own.EscapedPath(), limits: web.NewLimiter[netip.Addr](viewerRate), rules: rules, sniffed: sniffed,
		copies:    compress.NewCopies(parts.Library.Derived()),
		redirects: requests.WithLabelValues("edge"), ownRequests: requests.WithLabelValues("provider"),
		linkedBytes: bytes.WithLabelValues("edge"), ownBytes: bytes.WithLabelValues("provider"),
		standInBytes: parts.Metrics.Counter("provider_stand_in_bytes_total", "Bytes that the provider has sent to terminals that no edge served.", "server").WithLabelValues("provider")}
}

// request is a viewer's, with its address taken apart: /cdn/NAME[@TAG][~KEY]/PATH, or /PATH at a site's host.
type request struct {
	*http.Request
	viewer         routing.Viewer
	name, tag, key string
	// path has no slash at its start, and one at its end if it was asked for as a folder. Bare is set if the address ends at the name.
	path string
	bare bool
	// onSite is set at a site's host, and rooted if the name is at its top.
	onSite, rooted bool
}

// Before serves the names in front of the provider's other routes.
func (h *Handler) Before(others http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		q, isOurs := h.parse(r)
		if !isOurs {
			others.ServeHTTP(w, r)
			return
		}
		header := w.Header()
		header["Access-Control-Allow-Origin"], header["Access-Control-Expose-Headers"] = anyOrigin, exposed
		if err := h.serve(w, q); err != nil {
			// A subscriber's key must not reach the log.
			keyless := *r
			keyless.URL = &url.URL{Path: names.Prefix + q.name + "/" + q.path}
			h.Fail(w, &keyless, err)
		}
	})
}

func (h *Handler) parse(r *http.Request) (_ *request, isOurs bool) {
	siteName, onSite := h.Names.AtHost(r.Host)
	rest, prefixed := strings.CutPrefix(r.URL.Path, names.Prefix)
	if !prefixed && !onSite {
		return nil, false
	}
	q := &request{Request: r, onSite: onSite}
	label, rest, hasSlash := strings.Cut(rest, "/")
	label, q.key, _ = strings.Cut(label, "~")
	q.name, q.tag, _ = strings.Cut(label, "@")
	// A site may have a folder "cdn" of its own, and never shows another name's pages.
	if onSite && (!prefixed || q.name != siteName || q.tag == "" && q.key == "") {
		q.name, q.tag, q.key, q.rooted, rest, hasSlash = siteName, "", "", true, r.URL.Path, true
	}
	if q.path, q.bare = strings.TrimPrefix(path.Clean("/"+rest), "/"), !hasSlash; q.path != "" && strings.HasSuffix(rest, "/") {
		q.path += "/"
	}
	return q, true
}

func (h *Handler) serve(w http.ResponseWriter, q *request) error {
	switch dest := q.Header.Get("Sec-Fetch-Dest"); {
	case q.Method == http.MethodOptions:
		w.Header().Set("Access-Control-Allow-Methods", "GET, HEAD, OPTIONS")
		w.Header().Set("Access-Control-Allow-Headers", "Accept, Cache-Control, If-Match, If-None-Match, If-Range, Range, X-Requested-With, "+protocol.GrantHeader)
		w.Header().Set("Access-Control-Max-Age", "7200")
		w.WriteHeader(http.StatusNoContent)
		return nil
	case q.Method != http.MethodGet && q.Method != http.MethodHead:
		w.Header().Set("Allow", "GET, HEAD, OPTIONS")
		return problem.New(http.StatusMethodNotAllowed, "method-not-allowed", "a name takes GET and HEAD")
	// Only the console has this origin, since published pages here are sandboxed.
	case !q.onSite && q.Header.Get("Sec-Fetch-Site") == "same-origin" && (dest == "script" || strings.HasSuffix(dest, "worker")):
		return problem.New(http.StatusForbidden, "cross-site", "published scripts never run in the console's origin")
	}
	// Loopback is spared, since a proxy in front that is not listed as trusted comes from there.
	if q.viewer = h.Router.ViewerOf(q.Request); !q.viewer.Address.IsLoopback() {
		if err := h.limits.Check(web.OriginOf(q.viewer.Address)); err != nil {
			return err
		}
	}
	var err error
	switch {
	case !q.onSite && strings.HasPrefix(q.URL.Path, protocol.ReturnRoute):
		err = h.serveReturned(w, q)
	case !q.onSite && strings.HasPrefix(q.URL.Path, protocol.StandInRoute+"/"):
		err = h.standIn(w, q)
	default:
		err = h.serveName(w, q)
	}
	if errors.Is(err, http.ErrAbortHandler) || err == nil || problem.Status(err) != 0 {
		return err
	}
	return problem.New(http.StatusServiceUnavailable, "ipfs-unavailable", "the provider cannot read the file").Because(err)
}

// address returns the escaped path at which a request's name has its top, in one version if tag is not empty.
func (h *Handler) address(q *request, tag string) string {
	if q.rooted && tag == "" {
		return ""
	}
	address := names.Prefix + q.name
	if !q.onSite {
		address = h.base + address
	}
	if tag != "" {
		address += "@" + tag
	}
	if q.key != "" {
		address += "~" + url.PathEscape(q.key)
	}
	return address
}

func redirect(w http.ResponseWriter, status int, location string) error {
	header := w.Header()
	header["Location"], header["Cache-Control"] = []string{location}, noStore
	w.WriteHeader(status)
	return nil
}

// redirectWithin keeps the request's query, unless the new address has its own.
func redirectWithin(w http.ResponseWriter, q *request, status int, location string) error {
	if q.URL.RawQuery != "" && !strings.ContainsAny(location, "?#") {
		location += "?" + q.URL.RawQuery
	}
	return redirect(w, status, location)
}
