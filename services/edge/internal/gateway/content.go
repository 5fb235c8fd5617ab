package gateway

import (
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// varies tells a cache in front that one URL may give a file, a block or an archive, in any coding. It must not be changed.
var varies = []string{"Accept, Accept-Encoding"}

// ContentPath is where the paths of requests for content begin.
const ContentPath = "/ipfs/"

// refOf returns the "CID[/path]" that a request for content names.
func refOf(r *http.Request) string { return strings.TrimPrefix(r.URL.Path, ContentPath) }

// GetContent answers a request for content.
func (g *Gateway) GetContent(w http.ResponseWriter, r *http.Request) error {
	w.Header()["Vary"] = varies
	if link := linkIn(r); link != "" {
		return g.serveLinked(w, r, link)
	}
	err := g.serve(w, r)
	if err != nil && problem.Status(err) == http.StatusNotFound && wantsOnlyHeld(r) {
		return errNotHeld
	}
	return err
}

// serve answers a request for a file in four steps: authorise, find, meter, send.
func (g *Gateway) serve(w http.ResponseWriter, r *http.Request) error {
	grant, asked := reply.First(r.Header, protocol.GrantHeader), g.market.Now()
	t, err := g.access.Authorize(refOf(r), grant)
	var f *file
	if err == nil {
		f, err = g.fileAt(t, r)
	}
	if grant == "" && (err != nil || !isPlain(r)) {
		return g.serveGeneral(w, r, t, err)
	}
	if err != nil {
		return err
	}
	item := f.item
	if g.orders.RefusesCID(item.CID) {
		return orders.Refused(item.CID)
	}
	if wantsOnlyHeld(r) && !g.cache.Holds(t.Order, item) {
		return errNotHeld
	}

	location := g.cache.Find(t.Order, item)
	out, err := g.prepare(w, r, t, f, location)
	if out == nil {
		return err
	}

	var requests uint32
	if out.FromStart() {
		requests = 1
	}
	if t.Grant != nil {
		err = g.meter.Charge(&t.Grant.Grant, out.Length(), requests)
	} else {
		err = g.unpaid.Take(t.Order.Provider, out.Length())
	}
	if err != nil {
		return err
	}
	if out.FromStart() {
		location.CountRequest()
	}

	if err := g.useCopy(r.Context(), out, location, item.Size); err != nil {
		return origin.Failed(err)
	}
	err = out.Send(r.Context())
	g.count(r, t, item, asked, out)
	return g.refund(t, out, requests, err)
}

// fileAt returns the file that a target names.
func (g *Gateway) fileAt(t access.Target, r *http.Request) (*file, error) {
	if t.Grant != nil && asksForFormat(r) {
		return nil, problem.New(http.StatusNotAcceptable, "files-only", "under a grant the edge sends files and ranges of them, not blocks or archives")
	}
	if f := g.files.find(t, r); f != nil {
		return f, nil
	}
	return nil, problem.New(http.StatusNotFound, "unknown-path", "%s has no file %.200q", t.Root, t.Path)
}

// prepare works out the headers and the ranges of a reply. If there is no body to send, it answers
// the request itself and returns no reply.
func (g *Gateway) prepare(w http.ResponseWriter, r *http.Request, t access.Target, f *file, location *cache.Location) (*reply.Reply, error) {
	asked := time.Now()
	if err := g.files.describe(r.Context(), t, f, location); err != nil {
		return nil, origin.Failed(err)
	}
	item, headers := f.item, f.headers
	out := reply.New(w, headers, location, asked)
	if t.Grant != nil {
		out.UnderGrant(t.Order.Catalogue.Offset(f.number))
	} else if t.Linked {
		out.UnderLink()
	}
	if done, err := out.Negotiate(r); done || err != nil {
		return nil, err
	}
	// A terminal takes no notice of the type, and must not have blocks fetched before it is charged.
	if !headers.HasType() && out.FromStart() && (t.Grant == nil || location.Source() == meter.FromStore) {
		start, err := location.Peek(r.Context(), mediatype.SniffSize)
		if err != nil {
			return nil, origin.Failed(err)
		}
		headers.Sniff(start)
	}
	if r.Method == http.MethodHead || item.Size == 0 {
		if err := g.useCopy(r.Context(), out, location, item.Size); err != nil {
			return nil, origin.Failed(err)
		}
		out.Begin()
		return nil, nil
	}
	return out, nil
}

// count notes what a reply sent, and to what kind of client.
func (g *Gateway) count(r *http.Request, t access.Target, item catalogue.Item, asked time.Time, out *reply.Reply) {
	g.traffic.Count(t.Order.ID, g.market.At(asked), meter.Response{Source: out.Source(), Bytes: out.Sent(), FromStart: out.FromStart(), Waited: out.Waited()})
	if out.FromStart() {
		g.cache.Viewers.Note(r, item.CID.KeyString(), out.Sent())
	}
}

// refund gives the terminal of a reply that failed back what was charged and not sent.
func (g *Gateway) refund(t access.Target, out *reply.Reply, requests uint32, failure error) error {
	if failure == nil {
		return nil
	}
	if out.Sent() > 0 {
		requests = 0
	}
	if t.Grant != nil {
		g.meter.Refund(&t.Grant.Grant, out.Length()-out.Sent(), requests)
	} else {
		g.unpaid.Correct(t.Order.Provider, out.Length(), out.Sent())
	}
	if out.Begun() {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, failure)
	}
	return origin.Failed(failure)
}
