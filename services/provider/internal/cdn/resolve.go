package cdn

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/internal/web/ranges"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/links"
	"github.com/edgepact/edgepact/services/provider/internal/names"
	"github.com/edgepact/edgepact/services/provider/internal/site"
)

const (
	// leastRouted is about what a new connection carries in its first round trip. Less is not worth a second.
	leastRouted = 16 << 10
	// A player that asks for fewer than leastRange bytes only looks at a file, and goes on under the same link.
	leastRange = 1 << 10
	// partsLinger is how long the scripts, styles and segments that a new version lacks stay at their old paths.
	partsLinger = 4 * time.Hour
)

// found is what a request has led to.
type found struct {
	site.Answer
	version names.Version
	entry   library.Entry
}

func (f found) item() catalogue.Item { return f.entry.Catalogue.Items[f.Number] }

func (f found) mediaType() string { return mediatype.ByName(cmp.Or(f.Path, f.version.Filename)) }

func (h *Handler) contentOf(v names.Version) (library.Entry, error) {
	entry, stored := h.Library.ByManifest(v.Manifest)
	if !stored || entry.Withdrawn {
		return entry, problem.New(http.StatusGone, "content-withdrawn", "the content was withdrawn")
	}
	return entry, nil
}

func (h *Handler) serveName(w http.ResponseWriter, q *request) (err error) {
	n, now := h.Names.Get(q.name), h.Market.Now()
	if n == nil {
		return names.Unknown(q.name)
	}
	version, served := n.Current, true
	if q.tag != "" {
		version, served = n.Tagged(q.tag, now)
	}
	var scope names.Scope
	if !n.Current.Terms.Public || served && !version.Terms.Public {
		if scope, err = n.Unlock(q.key, q.path, now); err != nil {
			return err
		}
	}
	here := (&url.URL{Path: "/" + q.path}).EscapedPath()
	if !served {
		// Somebody has kept the address that a playlist led to.
		if mediatype.IsPlaylist(mediatype.ByName(q.path)) {
			return redirectWithin(w, q, http.StatusFound, h.address(q, "")+here)
		}
		return problem.New(http.StatusGone, "version-replaced", "this version of %s was replaced", n.Name)
	}

	f, err := h.find(q, n, version)
	switch {
	case err != nil:
		return err
	case q.bare && f.Path != "":
		return redirectWithin(w, q, http.StatusFound, h.address(q, q.tag)+"/")
	case strings.HasPrefix(f.Location, "/"):
		return redirectWithin(w, q, f.Status, h.address(q, q.tag)+f.Location)
	case f.Location != "":
		return redirectWithin(w, q, f.Status, f.Location)
	case !f.Found && (q.path == "" || strings.HasSuffix(q.path, "/")):
		return problem.New(max(f.Status, http.StatusNotFound), "unknown-path", "%s has no file %.200q, and folders are not listed", n.Name, q.path+"index.html")
	case !f.Found || f.Path != "" && !scope.Covers(f.Path):
		return problem.New(max(f.Status, http.StatusNotFound), "unknown-path", "%s has no file %.200q", n.Name, q.path)
	// A player looks for a playlist's files beside it. So with the version in its address, a stream keeps to one version.
	case q.tag == "" && f.Status == http.StatusOK && f.Path == q.path && mediatype.IsPlaylist(f.mediaType()):
		return redirectWithin(w, q, http.StatusFound, h.address(q, f.version.Tag)+here)
	}
	if match := q.Header.Get("If-Match"); match != "" && f.Status == http.StatusOK && matchingTag(match, etagOf(f)) == "" {
		return problem.New(http.StatusPreconditionFailed, "file-changed", "the file is not the one that If-Match names")
	}
	if location := h.route(q, n, f, scope.Until); location != "" {
		return redirect(w, http.StatusFound, location)
	}
	return h.send(w, q, f, !scope.Until.IsZero())
}

// find looks a path up in a version.
func (h *Handler) find(q *request, n *names.Name, version names.Version) (f found, err error) {
	if f.entry, err = h.contentOf(version); err != nil {
		return f, err
	}
	f.version = version
	if lone := site.File(f.entry.Catalogue, "", http.StatusOK); lone.Found {
		if q.path == "" || q.path == version.Filename {
			f.Answer = lone
		} else if older, lingers := h.findLingering(q, n); lingers {
			return older, nil
		}
		return f, nil
	}
	rules, known := h.rules.Get(version.Manifest)
	if !known {
		if rules, _, err = h.Names.ReadRules(q.Context(), f.entry); err != nil {
			return f, err
		}
		h.rules.Add(version.Manifest, rules)
	}
	var answered bool
	if f.Answer, answered = rules.Direct(f.entry.Catalogue, q.path); answered {
		return f, nil
	}
	if older, lingers := h.findLingering(q, n); lingers {
		return older, nil
	}
	f.Answer = rules.Missing(f.entry.Catalogue, q.path)
	return f, nil
}

// findLingering serves a page or a player that has an old version loaded, and asks for a part of it that is gone.
func (h *Handler) findLingering(q *request, n *names.Name) (f found, lingers bool) {
	if q.tag != "" || !mediatype.LoadsLater(mediatype.ByName(q.path)) {
		return f, false
	}
	now := h.Market.Now()
	for _, v := range n.Earlier {
		entry, err := h.contentOf(v)
		if err != nil || now.Sub(v.Replaced) > partsLinger || v.Terms.Public != n.Current.Terms.Public {
			continue
		}
		a := site.File(entry.Catalogue, q.path, http.StatusOK)
		if !a.Found && q.path == v.Filename {
			a = site.File(entry.Catalogue, "", http.StatusOK)
		}
		if a.Found {
			return found{a, v, entry}, true
		}
	}
	return f, false
}

// route returns the link for a file, or "" if the provider is to send it.
func (h *Handler) route(q *request, n *names.Name, f found, until time.Time) string {
	size, mediaType := f.item().Size, f.mediaType()
	if size < leastRouted || f.Status != http.StatusOK || q.Method != http.MethodGet || mediatype.Runs(mediaType) || mediatype.IsPlaylist(mediaType) ||
		copyTag(q.Request, etagOf(f)) != "" || h.isUnnamedPage(q.Context(), f) {
		return ""
	}
	// A browser follows no redirect to another origin for these. It names the mode only to hosts that it counts as secure.
	if strings.HasPrefix(mediaType, "text/vtt") || q.Header.Get("Sec-Fetch-Mode") == "same-origin" {
		return ""
	}
	request := links.Request{Viewer: q.viewer, Header: q.Header, Bytes: size, Until: until, Name: n.Name, DailyBudget: n.DailyBudget,
		File: links.File{Order: f.version.Order, Entry: f.entry, Path: f.Path, Filename: f.version.Filename, Number: f.Number}}
	// A stream in one file asks for each of its ranges here, and a link for all of the file each time would overstate it.
	asked := ranges.Asked(q.Request)
	parts, err := ranges.Parse(http.Header{}, asked, size)
	if err != nil {
		return ""
	}
	if len(parts) == 1 && parts[0].Length >= leastRange && !strings.HasSuffix(asked, "-") && q.Header["If-Range"] == nil {
		request.Start, request.Bytes = parts[0].Start, parts[0].Length
	}
	// What an old version has in common with the current one is under the current order.
	if f.version.Order != n.Current.Order {
		if current, err := h.contentOf(n.Current); err == nil {
			if same := site.File(current.Catalogue, f.Path, http.StatusOK); same.Found && current.Catalogue.Items[same.Number] == f.item() {
				request.Order, request.Entry, request.Number = n.Current.Order, current, same.Number
			}
		}
	}
	location, edge := h.Links.Issue(request)
	if edge != nil {
		h.redirects.Inc()
		h.linkedBytes.Add(float64(request.Bytes))
		h.Router.Count(q.viewer, request.Order, edge, request.Bytes)
	}
	return location
}

// isUnnamedPage reports whether a file whose name does not tell its type is one that a browser runs, as an edge would find by its first bytes.
func (h *Handler) isUnnamedPage(ctx context.Context, f found) bool {
	if f.mediaType() != "" {
		return false
	}
	mediaType, err := h.typeOf(ctx, f)
	return err != nil || mediatype.Runs(mediaType) || strings.HasPrefix(mediaType, "text/xml")
}

// serveReturned serves a viewer whom an edge has sent back. The link stands for the subscriber's key, while it lasts.
func (h *Handler) serveReturned(w http.ResponseWriter, q *request) error {
	link, valid := h.Links.Read(q.URL.Query().Get(protocol.LinkParameter))
	if !valid {
		return problem.New(http.StatusForbidden, "bad-link", "the link is not this provider's")
	}
	n, version, served := h.Names.Serving(link.Order)
	if !served {
		return problem.New(http.StatusGone, "version-replaced", "no name has the link's content any more")
	}
	private := !h.Market.Head().Orders[link.Order].Public || !version.Terms.Public || !n.Current.Terms.Public
	if private && uint64(h.Market.Now().Unix()) >= link.Expiry {
		return problem.New(http.StatusForbidden, "link-expired", "the link has expired")
	}
	entry, err := h.contentOf(version)
	if err != nil {
		return err
	}
	f := found{site.File(entry.Catalogue, q.path, http.StatusOK), version, entry}
	if !f.Found || f.Number != int(link.Item) {
		return problem.New(http.StatusForbidden, "bad-link", "the link is for another file")
	}
	return h.send(w, q, f, private)
}
