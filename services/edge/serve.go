package edge

import (
	"context"
	"errors"
	"io/fs"
	"net/http"
	"net/url"
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/catalogue"
	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// The values of Cache-Status, by RFC 9211.
const (
	statusHit  = "edgepact; hit"
	statusMiss = "edgepact; fwd=uri-miss"
)

func (e *edge) publicRoutes() http.Handler {
	mux := http.NewServeMux()
	mux.Handle("GET /ipfs/{ref...}", e.limited(e.getContent))
	mux.Handle("GET "+protocol.OutlineRoute+"/{ref...}", e.limited(e.getOutline))
	mux.Handle("POST "+protocol.ReceiptsRoute, e.limited(e.postReceipt))
	mux.Handle("POST "+protocol.ChallengesRoute, e.limited(e.postChallenge))
	for _, route := range []string{"/ipfs/", protocol.OutlineRoute + "/", protocol.ReceiptsRoute} {
		mux.HandleFunc("OPTIONS "+route, preflight)
	}
	e.addNeighbourRoutes(mux)
	e.addCommonRoutes(mux)
	return mux
}

func (e *edge) addCommonRoutes(mux *http.ServeMux) {
	mux.HandleFunc("GET /healthz", e.ServeHealth)
	mux.HandleFunc("GET /metrics", e.ServeMetrics)
	mux.HandleFunc("/", func(w http.ResponseWriter, r *http.Request) {
		problem.Write(w, problem.New(http.StatusNotFound, "unknown-route", "there is no route %.20s %.100q", r.Method, r.URL.Path))
	})
}

// limited applies the rate limit by address. Loopback is spared, since a proxy in front comes from there.
func (e *edge) limited(handle func(http.ResponseWriter, *http.Request) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		allowPages(w.Header())
		var err error
		if origin := web.Origin(r); !origin.IsLoopback() {
			err = e.addressLimits.Check(origin)
		}
		if err == nil {
			err = handle(w, r)
		}
		if err != nil {
			e.Fail(w, r, err)
		}
	})
}

func (e *edge) getContent(w http.ResponseWriter, r *http.Request) error {
	t, err := e.authorize(r, r.PathValue("ref"))
	if err != nil {
		return err
	}
	c := t.deal.catalogue
	number, found := c.Lookup(t.path)
	if found && number == catalogue.Folder {
		if !strings.HasSuffix(r.URL.Path, "/") {
			http.Redirect(w, r, (&url.URL{Path: r.URL.Path + "/"}).EscapedPath(), http.StatusMovedPermanently)
			return nil
		}
		t.path = path.Join(t.path, "index.html")
		number, found = c.Lookup(t.path)
	}
	if !found || number == catalogue.Folder {
		return problem.New(http.StatusNotFound, "unknown-path", "%s has no file %.200q", c.Content, t.path)
	}
	item := c.Items[number]
	if e.refusesCID(item.CID) {
		return problem.New(http.StatusGone, "content-refused", "this edge does not serve %s", item.CID)
	}

	reply := &reply{w: w, name: t.path, size: item.Size, etag: `"` + item.CID.String() + `"`, status: statusHit, asked: time.Now()}
	var elsewhere dag.Source
	if !e.store.Holds(item, t.deal.Provider) {
		elsewhere, reply.status = e.missSource(t.deal, item)
	}
	if t.tab != nil {
		reply.offset = strconv.FormatUint(c.Offset(number), 10)
	}
	if done, err := reply.negotiate(r); done || err != nil {
		return err
	}
	return e.deliver(r.Context(), t, item, elsewhere, reply)
}

func (e *edge) deliver(ctx context.Context, t target, item catalogue.Item, elsewhere dag.Source, reply *reply) error {
	var requests uint32
	if reply.start == 0 {
		requests = 1
	}
	if t.tab != nil {
		if err := e.book.charge(t.tab, reply.length, requests); err != nil {
			return err
		}
	}
	if requests == 1 {
		if e.demand.count(item.CID); elsewhere == nil {
			e.planner.Hit(keyOf(item.CID))
		} else if reply.status != statusNeighbour { // one copy among neighbours is enough
			e.noteMiss(t.deal, item)
		}
	}

	var err error
	if elsewhere == nil {
		if err = e.store.Copy(ctx, reply, item, reply.start, reply.length); err != nil && reply.failure == nil && ctx.Err() == nil {
			e.store.Suspect(item.CID)
			elsewhere, reply.status = e.missSource(t.deal, item)
		}
	}
	// If the store fails midway, the origin carries on from there.
	if elsewhere != nil {
		err = e.store.CopyFrom(ctx, reply, elsewhere, item, reply.start+reply.sent, reply.length-reply.sent)
	}
	e.metrics.served(reply.status, reply.sent)
	e.noteTraffic(t.deal, reply, requests)
	if err == nil {
		return nil
	}

	if reply.sent > 0 {
		requests = 0
	}
	if t.tab != nil {
		e.book.refund(t.tab, reply.length-reply.sent, requests)
	}
	if reply.begun {
		panic(http.ErrAbortHandler) // the only way left to tell the client that the body is not whole
	}
	return originFailed(err)
}

func originFailed(err error) error {
	detail := "the provider cannot be reached"
	if problem.Status(err) != 0 || errors.Is(err, dag.ErrCorrupt) || errors.Is(err, dag.ErrMalformed) {
		detail = err.Error()
	}
	return problem.New(http.StatusBadGateway, "origin-failed", "the edge does not hold this, and %s", detail)
}

// getOutline sends the blocks that lead from the root to a path and show what is there, without
// any file's bytes. For a path that does not exist they show that too.
func (e *edge) getOutline(w http.ResponseWriter, r *http.Request) error {
	t, err := e.authorize(r, r.PathValue("ref"))
	if err != nil {
		return err
	}
	c, blocks := t.deal.catalogue, dag.Blocks{}
	var item catalogue.Item
	if number, found := c.Lookup(t.path); found && number != catalogue.Folder {
		item = c.Items[number]
	}
	source := dag.Source(func(ctx context.Context, id cid.Cid) ([]byte, error) {
		block, err := c.Directories.Block(ctx, id)
		if err != nil && e.holdsPath(t.deal, t.path) {
			block, err = dag.Source(e.IPFS.Stored).Get(ctx, id)
		}
		if err != nil {
			elsewhere, _ := e.missSource(t.deal, item)
			return elsewhere(ctx, id)
		}
		return block, nil
	})
	if _, err := dag.ReadOutline(r.Context(), source.Recording(blocks), c.Content, t.path); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return originFailed(err)
	}
	w.Header().Set("Content-Type", "application/vnd.ipld.car; version=1")
	w.Header().Set("Cache-Control", "no-store")
	if err := blocks.WriteCAR(r.Context(), w, c.Content); err != nil {
		panic(http.ErrAbortHandler)
	}
	return nil
}
