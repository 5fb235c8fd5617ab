package edge

import (
	"net/http"

	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
)

// target is what a request names, and the order under which it may have it.
type target struct {
	deal *deal
	path string
	// tab is nil for a public read.
	tab *tab
}

// authorize decides whether a request for "CID[/path]" may be served.
func (e *edge) authorize(r *http.Request, ref string) (target, error) {
	root, path, err := dag.ParseRef(ref)
	if err != nil {
		return target{}, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	errRefused := func() error {
		return problem.New(http.StatusGone, "content-refused", "this edge does not serve %s", root)
	}
	if e.refusesCID(root) {
		return target{}, errRefused()
	}
	deals := e.deals.current.Load()

	if r.Header.Get(protocol.GrantHeader) != "" {
		t, err := e.tabOf(r)
		switch {
		case err != nil:
			return target{}, err
		case !e.serves(t):
			return target{}, errGrantExpired
		case t.task.deal.catalogue.Content != root:
			return target{}, problem.New(http.StatusForbidden, "bad-grant", "the grant is for other content")
		}
		if d := deals.byOrder[t.task.Pact.Order]; d != nil && d.Fault == "" && !e.refuses(d) {
			return target{deal: d, path: path, tab: t}, nil
		}
		return target{}, errRefused()
	}

	// Of several public orders for one content, one whose provider has sent the item is best.
	var chosen *deal
	ordered, now := false, e.Slot()
	for _, d := range deals.byContent[root] {
		if _, open := e.open(d, now); open {
			if ordered = true; d.Public && (chosen == nil || !e.holdsPath(chosen, path)) {
				chosen = d
			}
		}
	}
	switch {
	case chosen != nil:
		return target{deal: chosen, path: path}, nil
	case ordered:
		return target{}, problem.New(http.StatusPaymentRequired, "grant-required", "%s is for subscribers: send a grant in the %s header", root, protocol.GrantHeader)
	}
	return target{}, problem.New(http.StatusNotFound, "unknown-content", "this edge has no open order for %s", root)
}

func (e *edge) holdsPath(d *deal, path string) bool {
	number, found := d.catalogue.Lookup(path)
	return found && number != catalogue.Folder && e.store.Holds(d.catalogue.Items[number], d.Provider)
}
