package grants

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/url"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

const (
	// probeTicks is the least time between two probes of one edge for one order: a minute with hourly slots.
	probeTicks = 30
	// probeEvery is after how many grants under a task its edge is probed without a complaint.
	probeEvery = 100
	probeBytes = 1024
)

// Server is an edge in its work for one order.
type Server struct {
	Edge  common.Address
	Order common.Hash
}

func serverOf(task *pacts.Record) Server { return Server{task.Pact.Edge, task.Pact.Order} }

// health is what probes have shown of a server.
type health struct {
	// suspect is the task under which to probe next, or nil.
	suspect  *pacts.Record
	probedAt time.Time
	// failures counts the probes that failed in a row.
	failures     int
	demotedUntil time.Time
}

// suspect asks for a probe. A terminal's complaint does no more than that, since a terminal may lie.
func (g *Issuer) suspect(task *pacts.Record) {
	g.mu.Lock()
	defer g.mu.Unlock()
	if h := g.health[serverOf(task)]; g.market.Since(h.probedAt) >= probeTicks*g.market.Tick() {
		h.suspect = task
		g.health[serverOf(task)] = h
	}
}

// ScheduleProbes starts the probes that are due, and forgets the counts and failures that are old.
func (g *Issuer) ScheduleProbes(ctx context.Context, jobs *loops.Jobs[Server]) error {
	now := g.market.Now()
	g.mu.Lock()
	defer g.mu.Unlock()
	maps.DeleteFunc(g.issued, func(_ common.Hash, t tally) bool { return now.After(g.market.GrantExpiry(t.slot)) })
	for server, h := range g.health {
		if h.suspect != nil {
			jobs.Start(ctx, server, func(ctx context.Context) error { return g.probe(ctx, h.suspect) })
		} else if now.Sub(h.probedAt) > 2*g.market.Window() {
			delete(g.health, server)
		}
	}
	return nil
}

// probe fetches a little from an edge as a new terminal would, and demotes the edge if the bytes do
// not come or are wrong. Each further failure makes the demotion four times as long.
func (g *Issuer) probe(ctx context.Context, task *pacts.Record) error {
	sample, err := g.drawSample(ctx, task)
	var failure error
	if err == nil {
		failure = g.fetch(ctx, task, sample)
	}
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}

	now := g.market.Now()
	g.mu.Lock()
	h := g.health[serverOf(task)]
	switch h.suspect, h.probedAt = nil, now; {
	case err != nil: // the fault is the provider's
	case failure == nil:
		h.failures, h.demotedUntil = 0, time.Time{}
	default:
		h.demotedUntil = now.Add(min(probeTicks*g.market.Tick()<<min(2*h.failures, 20), g.market.Window()))
		h.failures++
	}
	g.health[serverOf(task)] = h
	g.mu.Unlock()

	switch {
	case err != nil:
		g.log.Warn("cannot probe an edge", "edge", task.Pact.Edge, "order", task.Pact.Order, "error", err)
		return nil
	case failure == nil:
		g.log.Debug("an edge passed its probe", "edge", task.Pact.Edge, "order", task.Pact.Order)
		return nil
	case h.failures > 1:
		err = g.pacts.NoteUnserved(ctx, task)
	}
	g.log.Warn("an edge failed its probe", "edge", task.Pact.Edge, "order", task.Pact.Order, "error", failure)
	return err
}

// sample is a part of a file, with a grant to fetch it.
type sample struct {
	path  string
	start uint64
	data  []byte
	grant string
}

func (g *Issuer) drawSample(ctx context.Context, task *pacts.Record) (s sample, _ error) {
	_, entry, err := g.orders.WithContent(task.Pact.Order)
	if err != nil {
		return s, err
	}
	contents := entry.Catalogue
	if contents.Size() == 0 || g.market.Until(g.market.GrantExpiry(task.Pact.Slot)) < g.market.Length()/8 {
		return s, errors.New("the content is empty, or the task is about to end")
	}
	number, start := contents.Locate(rand.Uint64N(contents.Size()))
	for _, path := range contents.Files() {
		if found, _ := contents.Lookup(path); found == number {
			s.path = (&url.URL{Path: strings.TrimSuffix("/ipfs/"+contents.Content.String()+"/"+path, "/")}).EscapedPath()
			break
		}
	}
	var data bytes.Buffer
	item := contents.Items[number]
	err = g.library.Copy(ctx, &data, item, start, min(probeBytes, item.Size-start))
	terminal := common.BytesToAddress(protocol.RandomHash().Bytes())
	s.start, s.data, s.grant = start, data.Bytes(), g.sign(task, entry, protocol.GrantRequest{Terminal: terminal})
	return s, err
}

func (g *Issuer) fetch(ctx context.Context, task *pacts.Record, want sample) error {
	edge, err := g.peers.API(ledger.Edge, task.Pact.Edge)
	if err != nil {
		return err
	}
	// The grant takes the place of the provider's pass, which would tell the edge who asks.
	edge.Header = http.Header{protocol.GrantHeader: {want.grant}, "Range": {fmt.Sprintf("bytes=%d-%d", want.start, want.start+uint64(len(want.data))-1)}}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
	defer cancel()
	response, err := edge.Do(ctx, http.MethodGet, want.path, nil, nil)
	if err != nil {
		return err
	}
	defer response.Body.Close()
	got, err := io.ReadAll(io.LimitReader(response.Body, probeBytes+1))
	if err == nil && !bytes.Equal(got, want.data) {
		err = errors.New("it sent wrong bytes")
	}
	return err
}
