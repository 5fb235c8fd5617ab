package edge

import (
	"net/http"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// target is what a request names, and the order under which it may have it.
type target struct {
	deal *deal
	// root is the content's CID in the version that the request has.
	root cid.Cid
	path string
	// tab is nil for a public read.
	tab *tab
}

// authorize decides whether a request for "CID[/path]" may be served. If the only obstacle is that
// no public order has that CID as its content, the target still has its root and path.
func (e *edge) authorize(r *http.Request, ref string) (target, error) {
	root, path, err := dag.ParseRef(ref)
	if err != nil {
		return target{}, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	}
	if e.refusesCID(root) {
		return target{}, errRefused(root)
	}
	deals := e.deals.current.Load()

	if first(r.Header, protocol.GrantHeader) != "" {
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
			return target{deal: d, root: root, path: path, tab: t}, nil
		}
		return target{}, errRefused(root)
	}

	// Of several public orders for one content, one whose provider has sent the item is best.
	var chosen *deal
	ordered, now := false, e.Market.Slot()
	consider := func(content cid.Cid) {
		for _, d := range deals.byContent[content] {
			if _, open := e.open(d, now); open {
				if ordered = true; d.Public && (chosen == nil || !e.holdsPath(chosen, path)) {
					chosen = d
				}
			}
		}
	}
	if consider(root); chosen == nil {
		consider(dag.Respell(root))
	}
	switch {
	case chosen != nil:
		return target{deal: chosen, root: root, path: path}, nil
	case ordered:
		return target{root: root, path: path}, problem.New(http.StatusPaymentRequired, "grant-required", "%s is for subscribers: send a grant in the %s header", root, protocol.GrantHeader)
	}
	return target{root: root, path: path}, problem.New(http.StatusNotFound, "unknown-content", "this edge has no open order for %s", root)
}

func errRefused(id cid.Cid) error {
	return problem.New(http.StatusGone, "content-refused", "this edge does not serve %s", id)
}

func (e *edge) holdsPath(d *deal, path string) bool {
	number, found := d.catalogue.Lookup(path)
	return found && number != catalogue.Folder && e.store.Holds(d.catalogue.Items[number], d.Provider)
}
