package edge

import (
	"context"
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// The values of Cache-Status, by RFC 9211.
const (
	statusHit       = "edgepact; hit"
	statusMiss      = "edgepact; fwd=uri-miss"
	statusNeighbour = "edgepact-neighbour; hit, edgepact; fwd=uri-miss; detail=neighbour"
	// statusPartial is for an item whose start is held.
	statusPartial = "edgepact; fwd=partial; detail=partial"
)

// getContent answers a plain request for a file itself, and leaves the rest to the general gateway.
func (e *edge) getContent(w http.ResponseWriter, r *http.Request) error {
	t, err := e.authorize(r, r.PathValue("ref"))
	paid, plain := first(r.Header, protocol.GrantHeader) != "", isPlain(r)
	switch {
	case paid && err == nil && asksForFormat(r):
		return problem.New(http.StatusNotAcceptable, "files-only", "under a grant the edge sends files and ranges of them, not blocks or archives")
	case !paid && (err != nil || !plain):
		return e.serveGeneral(w, r, t, err)
	case err != nil:
		return err
	}
	number, found := t.deal.catalogue.Lookup(t.path)
	if !found || number == catalogue.Folder {
		if !paid {
			return e.serveGeneral(w, r, t, nil)
		}
		return problem.New(http.StatusNotFound, "unknown-path", "%s has no file %.200q", t.root, t.path)
	}
	item := t.deal.catalogue.Items[number]
	if e.refusesCID(item.CID) {
		return errRefused(item.CID)
	}

	reply := &reply{w: w, size: item.Size, status: statusHit, asked: time.Now()}
	var elsewhere dag.Source
	if !e.store.Holds(item, t.deal.Provider) {
		elsewhere, reply.status = e.missSource(t.deal, item)
	}
	if reply.page, err = e.pageOf(r.Context(), t, item); err != nil {
		return originFailed(err)
	}
	if paid {
		reply.offset = strconv.FormatUint(t.deal.catalogue.Offset(number), 10)
	}
	if done, err := reply.negotiate(r); done || err != nil {
		return err
	}
	switch {
	case reply.contentType.Load() != nil || reply.ranges[0].start != 0:
	case elsewhere == nil:
		_, err = e.sniff(r.Context(), reply.page, e.itemBlocks(t.deal, item), item)
	case !paid: // a terminal takes no notice of the type, and must not have blocks fetched before it is charged
		elsewhere, err = e.sniff(r.Context(), reply.page, elsewhere, item)
	}
	if err != nil {
		return originFailed(err)
	}
	if r.Method == http.MethodHead || item.Size == 0 {
		reply.begin()
		return nil
	}
	if elsewhere != nil {
		return e.deliver(r.Context(), t, item, elsewhere, reply)
	}
	return web.Gather(w, r, func() error { return e.deliver(r.Context(), t, item, nil, reply) })
}

// deliver sends the reply's ranges, from the store unless it is given another source.
func (e *edge) deliver(ctx context.Context, t target, item catalogue.Item, elsewhere dag.Source, reply *reply) error {
	var requests uint32
	if reply.ranges[0].start == 0 {
		requests = 1
	}
	if t.tab != nil {
		if err := e.book.charge(t.tab, reply.length, requests); err != nil {
			return err
		}
	}
	if requests == 1 && e.countRequest(t.deal, item, reply.status) {
		elsewhere = e.store.Relaying(t.deal.Provider, elsewhere)
	}

	err := reply.send(func(start, length uint64) error {
		before := reply.sent
		if elsewhere == nil {
			err := e.store.Copy(ctx, reply, item, start, length)
			if err == nil || reply.failure != nil || ctx.Err() != nil {
				return err
			}
			// If the store fails midway, the origin carries on from there.
			e.store.Suspect(item.CID)
			elsewhere, reply.status = e.missSource(t.deal, item)
		}
		done := reply.sent - before
		return e.store.CopyFrom(ctx, reply, elsewhere, item, start+done, length-done)
	})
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

// countRequest reports whether the request is a miss that the planner admits. It does not offer the
// planner what a neighbour has: one copy is enough to spare the provider.
func (e *edge) countRequest(d *deal, item catalogue.Item, status string) (admitted bool) {
	switch e.demand.count(item.CID); status {
	case statusHit:
		e.planner.Hit(keyOf(item.CID))
	case statusMiss, statusPartial:
		return e.noteMiss(d, item)
	}
	return false
}

func originFailed(err error) error {
	detail := "the provider cannot be reached"
	if problem.Status(err) != 0 || errors.Is(err, dag.ErrCorrupt) || errors.Is(err, dag.ErrMalformed) {
		detail = err.Error()
	}
	return problem.New(http.StatusBadGateway, "origin-failed", "the edge does not hold this, and %s", detail)
}
