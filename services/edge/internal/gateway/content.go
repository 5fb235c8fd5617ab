package gateway

import (
	"fmt"
	"net/http"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/protocol"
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
	var number int
	if err == nil {
		number, err = g.fileAt(t, r)
	}
	if grant == "" && (err != nil || !isPlain(r)) {
		return g.serveGeneral(w, r, t, err)
	}
	if err != nil {
		return err
	}
	item := t.Order.Catalogue.Items[number]
	if g.orders.RefusesCID(item.CID) {
		return orders.Refused(item.CID)
	}
	if wantsOnlyHeld(r) && !g.cache.Holds(t.Order, item) {
		return errNotHeld
	}

	location := g.cache.Find(t.Order, item)
	out, err := g.prepare(w, r, t, number, location)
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

// fileAt returns the number of the item that a target names. For a plain client, a folder's path with a slash names its index.html.
func (g *Gateway) fileAt(t access.Target, r *http.Request) (int, error) {
	if t.Grant != nil && asksForFormat(r) {
		return 0, problem.New(http.StatusNotAcceptable, "files-only", "under a grant the edge sends files and ranges of them, not blocks or archives")
	}
	name := t.Path
	if wantsIndex(t, r) {
		name = strings.TrimPrefix(name+"/index.html", "/")
	}
	number, found := t.Order.Catalogue.Lookup(name)
	if !found || number == catalogue.Folder {
		return 0, problem.New(http.StatusNotFound, "unknown-path", "%s has no file %.200q", t.Root, t.Path)
	}
	return number, nil
}

func wantsIndex(t access.Target, r *http.Request) bool {
	return t.Grant == nil && !t.Linked && strings.HasSuffix(r.URL.Path, "/")
}

// prepare works out the headers and the ranges of a reply. If there is no body to send, it answers
// the request itself and returns no reply.
func (g *Gateway) prepare(w http.ResponseWriter, r *http.Request, t access.Target, number int, location *cache.Location) (*reply.Reply, error) {
	item, asked := t.Order.Catalogue.Items[number], time.Now()
	headers, err := g.headersOf(r, t, item, location)
	if err != nil {
		return nil, origin.Failed(err)
	}
	out := reply.New(w, headers, location, asked)
	if t.Grant != nil {
		out.UnderGrant(t.Order.Catalogue.Offset(number))
	} else if t.Linked {
		out.UnderLink()
	}
	if done, err := out.Negotiate(r); done || err != nil {
		return nil, err
	}
	// A terminal takes no notice of the type, and must not have blocks fetched before it is charged.
	if !headers.HasType() && out.FromStart() && (t.Grant == nil || location.Source() == meter.FromStore) {
		start, err := location.Peek(r.Context(), reply.SniffSize)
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

// maxFilename bounds what a client can add to the headers that are kept.
const maxFilename = 255

type headersKey struct {
	order             common.Hash
	root              cid.Cid
	path, filename    string
	isIndex, download bool
}

func (g *Gateway) headersOf(r *http.Request, t access.Target, item catalogue.Item, location *cache.Location) (*reply.Headers, error) {
	key := headersKey{order: t.Order.ID, root: t.Root, path: t.Path, isIndex: wantsIndex(t, r)}
	if r.URL.RawQuery != "" {
		query := r.URL.Query()
		key.filename, key.download = query.Get("filename"), query.Get("download") == "true"
	}
	// Keeping the order of use would cost every hit more than it costs to make a popular file's headers again now and then.
	if headers, found := g.headers.Peek(key); found {
		return headers, nil
	}
	file, err := location.File(r.Context())
	if err != nil {
		return nil, err
	}
	roots := []cid.Cid{t.Root}
	for end := range t.Path {
		if t.Path[end] == '/' {
			roots = append(roots, t.Order.Catalogue.FolderAt(t.Path[:end]))
		}
	}
	if t.Path != "" && key.isIndex {
		roots = append(roots, t.Order.Catalogue.FolderAt(t.Path))
	} else if t.Path != "" {
		roots = append(roots, item.CID)
	}
	address := reply.Address{Roots: roots, Path: t.Path, IsIndex: key.isIndex, Filename: key.filename, Download: key.download}
	// Naming a CID in a manifest must not be enough to get a copy that was made for another provider.
	headers := reply.NewHeaders(address, file, fmt.Sprint(t.Order.Provider, item.CID, item.Size))
	if len(key.filename) <= maxFilename {
		key.path, key.filename = strings.Clone(key.path), strings.Clone(key.filename) // or the key would keep the whole request line
		g.headers.Add(key, headers)
	}
	return headers, nil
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
