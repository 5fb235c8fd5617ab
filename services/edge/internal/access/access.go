// Package access decides whether an edge may serve a request, and under which order: that of the
// request's grant, or else a public one.
package access

import (
	"net/http"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// keptGrants is how many checked grants are remembered, so that only a new one costs a signature check.
const keptGrants = 1 << 15

// Target is what a request names, and the order under which it may have it.
type Target struct {
	Order *orders.Order
	// Root is the content's CID in the version that the request has.
	Root cid.Cid
	Path string
	// Grant is nil for a public read.
	Grant *Grant
	// Linked is set for a read under a link.
	Linked bool
}

// Grant is a checked grant, with what is needed of its task.
type Grant struct {
	meter.Grant
	Order    common.Hash
	provider common.Address
	// until is when service ends. Whatever expiry the provider wrote, that is early enough for the
	// last receipts to be in the claim.
	until time.Time
}

// Checker is safe for concurrent use.
type Checker struct {
	market *market.View
	orders *orders.Followed
	book   *pacts.Book
	store  *store.Store

	// roots spares a hit the decoding of its CID.
	roots          *lru.Cache[string, cid.Cid]
	byHeader       *lru.Cache[string, *Grant]
	terminalLimits *web.Limiter[[2]common.Address]
}

// New returns a checker that allows each terminal so many requests a second.
func New(view *market.View, followed *orders.Followed, book *pacts.Book, s *store.Store, perSecond int) *Checker {
	byHeader, _ := lru.New[string, *Grant](keptGrants) // only a size below one fails
	roots, _ := lru.New[string, cid.Cid](keptRoots)
	return &Checker{roots: roots, market: view, orders: followed, book: book, store: s, byHeader: byHeader, terminalLimits: web.NewLimiter[[2]common.Address](perSecond)}
}

// Authorize decides on a request for "CID[/path]" with a grant header, which may be empty. If the only
// obstacle is that no public order has that CID as its content, the target still has its root and path.
func (c *Checker) Authorize(ref, header string) (Target, error) {
	root, path, err := c.parseRef(ref)
	switch {
	case err != nil:
		return Target{}, problem.New(http.StatusBadRequest, "malformed-cid", "%s", err)
	case c.orders.RefusesCID(root):
		return Target{}, orders.Refused(root)
	case header == "":
		return c.public(root, path)
	}
	grant, err := c.Grant(header)
	if err != nil {
		return Target{}, err
	}
	switch o := c.orders.Get(grant.Order); {
	case o == nil || !c.market.Now().Before(grant.until):
		return Target{}, meter.ErrGrantExpired
	case o.Catalogue.Content != root:
		return Target{}, problem.New(http.StatusForbidden, "bad-grant", "the grant is for other content")
	case o.Fault != "" || c.orders.Refuses(o):
		return Target{}, orders.Refused(root)
	default:
		return Target{Order: o, Root: root, Path: path, Grant: grant}, nil
	}
}

// keptRoots is how many decoded CIDs stay in memory.
const keptRoots = 1024

func (c *Checker) parseRef(ref string) (cid.Cid, string, error) {
	name, path, _ := strings.Cut(ref, "/")
	if root, known := c.roots.Get(name); known {
		return root, strings.Trim(path, "/"), nil
	}
	root, path, err := dag.ParseRef(ref)
	if err == nil && dag.Supported(root) && name == root.String() {
		c.roots.Add(strings.Clone(name), root)
	}
	return root, path, err
}

// Grant returns the grant in a header, and counts a request against its terminal's rate with that provider. The grant
// may have expired: receipts still come in after that.
func (c *Checker) Grant(header string) (*Grant, error) {
	grant, known := c.byHeader.Get(header)
	if !known {
		var err error
		if grant, err = c.check(header); err != nil {
			return nil, err
		}
		c.byHeader.Add(strings.Clone(header), grant)
	}
	return grant, c.terminalLimits.Check([2]common.Address{grant.provider, grant.Message.Terminal})
}

func (c *Checker) check(header string) (*Grant, error) {
	signed, err := protocol.DecodeHeader[protocol.Grant](header)
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-grant", "the %s header is malformed: %s", protocol.GrantHeader, err)
	}
	task, found := c.book.Get(signed.Message.Task)
	if !found || !task.Serving() {
		return nil, meter.ErrGrantExpired
	}
	if err := c.market.SigningDomain().CheckGrant(task.Pact, signed); err != nil {
		return nil, problem.New(http.StatusForbidden, "bad-grant", "%s", err)
	}
	until := c.market.GrantExpiry(task.Slot)
	if expiry := signed.Message.Expiry; expiry <= uint64(until.Unix()) {
		until = time.Unix(int64(expiry), 0)
	}
	return &Grant{Grant: meter.Grant{ID: signed.Message.Hash(), Signed: signed}, Order: task.Order, provider: task.Provider, until: until}, nil
}

// public chooses among the public orders for a content. One whose provider has sent the item is best, and then
// the oldest, since anybody can order a rival's content and send none of it.
func (c *Checker) public(root cid.Cid, path string) (Target, error) {
	t, ordered := Target{Root: root, Path: path}, false
	byContent, now := c.orders.Current().ByContent, c.market.Slot()
	consider := func(content cid.Cid) {
		for _, o := range byContent[content] {
			if _, active := c.orders.Active(o, now); active {
				if ordered = true; o.Public && (t.Order == nil || !c.holds(t.Order, path) && (o.Block < t.Order.Block || c.holds(o, path))) {
					t.Order = o
				}
			}
		}
	}
	if consider(root); t.Order == nil {
		consider(dag.Respell(root))
	}
	switch {
	case t.Order != nil:
		return t, nil
	case ordered:
		return t, problem.New(http.StatusPaymentRequired, "grant-required", "%s is for subscribers: send a grant in the %s header", root, protocol.GrantHeader)
	}
	return t, problem.New(http.StatusNotFound, "unknown-content", "this edge has no open order for %s", root)
}

func (c *Checker) holds(o *orders.Order, path string) bool {
	number, found := o.Catalogue.Lookup(path)
	return found && number != catalogue.Folder && c.store.Holds(o.Catalogue.Items[number], o.Provider)
}
