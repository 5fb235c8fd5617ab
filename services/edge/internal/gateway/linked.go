package gateway

import (
	"errors"
	"fmt"
	"net/http"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/links"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/origin"
)

var errNotWorking = problem.New(http.StatusNotFound, "unknown-content", "this edge does not work for the link's order")

// linkIn returns the link in a request's query, or "".
func linkIn(r *http.Request) string {
	if r.URL.RawQuery == "" {
		return ""
	}
	return r.URL.Query().Get(protocol.LinkParameter)
}

// serveLinked answers a request under a link. If the edge cannot, it sends the viewer back to the provider.
func (g *Gateway) serveLinked(w http.ResponseWriter, r *http.Request, text string) error {
	link, err := g.links.Check(text)
	if err != nil {
		return err
	}
	_, path, err := dag.ParseRef(refOf(r))
	if err != nil {
		return problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	err = g.sendLinked(w, r, link, path)
	if code := problem.Code(err); err == nil || errors.Is(err, http.ErrAbortHandler) || code == "bad-link" || code == "bad-range" {
		return err
	}
	back, noWay := g.links.WayBack(link, path)
	if noWay != nil {
		return err
	}
	w.Header().Set("Location", back)
	w.Header().Set("Cache-Control", "no-store")
	w.WriteHeader(http.StatusFound)
	return nil
}

func (g *Gateway) sendLinked(w http.ResponseWriter, r *http.Request, link *links.Link, path string) error {
	o, asked := g.orders.Get(link.Order), g.market.Now()
	if !link.Trusted || o == nil || o.Catalogue == nil {
		return errNotWorking
	}
	if _, active := g.orders.Active(o, g.market.At(asked)); !active {
		return errNotWorking
	}
	t := access.Target{Order: o, Root: o.Catalogue.Content, Path: path, Linked: true}
	f := g.files.find(t, r)
	if f == nil || f.number != int(link.Item) {
		return problem.New(http.StatusForbidden, "bad-link", "the link is for another file")
	}
	item := f.item
	if g.orders.RefusesCID(item.CID) {
		return orders.Refused(item.CID)
	}
	counted, err := g.links.Admit(r.Context(), w, link, o.Terms)
	if err != nil {
		return err
	}

	location := g.cache.Find(o, item)
	out, err := g.prepare(counted, r, t, f, location)
	if out == nil {
		return err
	}
	if out.FromStart() {
		location.CountRequest()
		g.cache.Viewers.NoteLink(o.ID)
	}
	if err := g.useCopy(r.Context(), out, location, item.Size); err != nil {
		return origin.Failed(err)
	}
	err = out.Send(r.Context())
	if g.count(r, t, item, asked, out); err != nil && out.Begun() {
		return fmt.Errorf("%w: %w", http.ErrAbortHandler, err)
	}
	return err
}
