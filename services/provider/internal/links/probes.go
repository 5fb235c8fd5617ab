package links

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/andybalholm/brotli"
	"github.com/ethereum/go-ethereum/common"
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

const (
	// A probe follows one link in probeOneIn, and the first after quietTicks without one. It comes up to delayTicks later.
	probeOneIn, quietTicks, delayTicks = 20, 150, 3
	// probeBytes is the most that a probe reads.
	probeBytes = 1 << 20
	// hangUpSlack is more than sockets hold of a response that its client has left.
	hangUpSlack  = 32 << 20
	probeTimeout = 20 * time.Second
	keptProbes   = 1 << 16
	// longestCopied keeps a viewer from having an edge paused, by a header that the provider takes and the edge refuses.
	longestCopied = 512
)

// copiedHeaders are those that a probe takes from the viewer whom it imitates.
var copiedHeaders = []string{"User-Agent", "Accept", "Accept-Language", "Accept-Encoding", "Origin", "Referer", "Sec-Fetch-Site", "Sec-Fetch-Mode", "Sec-Fetch-Dest"}

var (
	errWrongBytes = errors.New("it sent wrong bytes under a link")
	errSentBack   = errors.New("it sent the probe back to the provider")
)

// prober knows which probes are due, and what edges may claim for those that were made.
type prober struct {
	clients []*http.Client
	tick    time.Duration

	mu       sync.Mutex
	due      map[common.Address]*probe
	probedAt map[common.Address]time.Time
	// claimable has, by a link's nonce, the most that its edge can have sent and has not claimed.
	claimable *simplelru.LRU[uint64, uint64]
}

// probe is a viewer's request, to be made again.
type probe struct {
	Request
	at     time.Time
	server edgeAtWork
	held   bool
}

func (p *prober) open(parts Parts) {
	p.tick, p.due, p.probedAt = parts.Market.Tick(), map[common.Address]*probe{}, map[common.Address]time.Time{}
	p.claimable, _ = simplelru.NewLRU[uint64, uint64](keptProbes, nil) // only a size below one fails
	for _, proxy := range parts.ProbeProxies {
		p.clients = append(p.clients, parts.Guard.ClientThrough(proxy))
	}
	if len(p.clients) == 0 {
		p.clients = append(p.clients, parts.Guard.Client())
	}
}

// consider may have a request that was just sent to an edge repeated as a probe.
func (p *prober) consider(request Request, s edgeAtWork, held bool, now time.Time) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if wallet := s.edge.Wallet; p.due[wallet] == nil && (rand.N(probeOneIn) == 0 || now.Sub(p.probedAt[wallet]) > quietTicks*p.tick) {
		next := &probe{Request: request, at: now.Add(rand.N(delayTicks * p.tick)), server: s, held: held}
		next.Header = http.Header{"User-Agent": {""}}
		for _, name := range copiedHeaders {
			if value := request.Header.Get(name); value != "" && len(value) <= longestCopied {
				next.Header.Set(name, value)
			}
		}
		if value := request.Header.Get("Connection"); strings.EqualFold(value, "keep-alive") || strings.EqualFold(value, "close") {
			next.Header.Set("Connection", value)
		}
		p.due[wallet] = next
	}
}

// checkClaims says how a report claims more for a probe than can have been sent, or returns "".
func (p *prober) checkClaims(uses []use) (lie string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, u := range uses {
		most, isProbe := p.claimable.Peek(u.link.Nonce)
		if isProbe && u.Bytes > most {
			return fmt.Sprintf("it claimed %d bytes for a probe that had taken at most %d", u.Bytes, most)
		} else if isProbe {
			p.claimable.Add(u.link.Nonce, most-u.Bytes)
		}
	}
	return ""
}

// ScheduleProbes starts those that are due, one at a time for each edge.
func (l *Issuer) ScheduleProbes(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	p, now := &l.prober, l.Market.Now()
	p.mu.Lock()
	defer p.mu.Unlock()
	for wallet, at := range p.probedAt {
		if now.Sub(at) > quietTicks*p.tick {
			delete(p.probedAt, wallet)
		}
	}
	for wallet, next := range p.due {
		if now.Before(next.at) {
			continue
		}
		jobs.Start(ctx, wallet, func(ctx context.Context) error {
			err := l.probe(ctx, next)
			p.mu.Lock()
			defer p.mu.Unlock()
			delete(p.due, wallet)
			p.probedAt[wallet] = l.Market.Now()
			return err
		})
	}
	return nil
}

// reading is what a probe asks for and reads.
type reading struct {
	// asked is the Range header, or "".
	asked         string
	start, length uint64
	// most is what an honest edge can send in answer.
	most uint64
}

// drawReading is a download or a seek, whose client leaves early if the rest is long, or a request for one
// range. Under a link for a part of a file it is a request for that part.
func (p *probe) drawReading(size uint64) reading {
	if p.Bytes < size {
		return reading{fmt.Sprintf("bytes=%d-%d", p.Start, p.Start+p.Bytes-1), p.Start, min(p.Bytes, probeBytes), min(p.Bytes, probeBytes+hangUpSlack)}
	}
	var r reading
	kind := rand.N(3)
	if kind > 0 {
		r.start = rand.N(size)
		r.asked = fmt.Sprintf("bytes=%d-", r.start)
	}
	r.length = min(size-r.start, probeBytes)
	if r.most = min(size-r.start, probeBytes+hangUpSlack); kind == 2 {
		r.length = 1 + rand.N(r.length)
		r.asked, r.most = fmt.Sprintf("%s%d", r.asked, r.start+r.length-1), r.length
	}
	return r
}

// probe fetches under a link like its viewer's, which so costs no more than that one. Wrong bytes drop the
// edge, and no bytes pause it.
func (l *Issuer) probe(ctx context.Context, p *probe) error {
	item, edge := p.Entry.Catalogue.Items[p.Number], p.server.edge
	read, nonce := p.drawReading(item.Size), rand.Uint64()
	var want bytes.Buffer
	if err := l.Library.Copy(ctx, &want, item, read.start, read.length); err != nil {
		return err
	}
	l.prober.mu.Lock()
	l.prober.claimable.Add(nonce, read.most)
	l.prober.mu.Unlock()
	l.mu.Lock()
	l.allow(server{p.Order, edge.Wallet}, read.most)
	l.mu.Unlock()

	// A subscriber's key may be about to expire, and an edge is right to refuse an expired link.
	now := l.Market.Now()
	until := slices.MaxFunc([]time.Time{p.expiry(now), now.Add(time.Minute)}, time.Time.Compare)
	wait, err := l.fetch(ctx, l.sign(p.File, &p.server, p.Bytes, nonce, until), p, read, want.Bytes())
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case errors.Is(err, errWrongBytes):
		return l.drop(ctx, edge, p.server.task, err.Error())
	// An honest edge does so when one order's share is used up, which says nothing of its other work.
	case errors.Is(err, errSentBack):
		l.Router.PassOver(edge, p.Order)
	case err != nil:
		l.Log.Info("an edge did not serve a probe under a link", "edge", edge.Wallet, "order", p.Order, "error", err)
		l.Router.Pause(edge)
	case p.held:
		edge.NotePassed(wait)
	default:
		edge.NotePassed(0)
	}
	return nil
}

// fetch returns how long the first byte took.
func (l *Issuer) fetch(ctx context.Context, location string, p *probe, read reading, want []byte) (time.Duration, error) {
	ctx, cancel := context.WithTimeout(ctx, probeTimeout)
	defer cancel()
	ctx, waited := web.TimeAnswer(ctx)
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, location, nil)
	if err != nil {
		return 0, err
	}
	if request.Header = p.Header.Clone(); read.asked != "" {
		request.Header.Set("Range", read.asked)
	}
	// A connection that is used again would tell the edge which requests belong together, and one that is
	// announced as closing would tell it a probe from a browser.
	transport := l.prober.clients[rand.N(len(l.prober.clients))].Transport.(*http.Transport).Clone()
	defer transport.CloseIdleConnections()
	// The transport's error has no link in it, as the client's would.
	response, err := transport.RoundTrip(request)
	if err != nil {
		return 0, err
	}
	defer response.Body.Close()
	size := p.Entry.Catalogue.Items[p.Number].Size
	switch status, coding := response.StatusCode, response.Header.Get("Content-Encoding"); {
	case status/100 == 3 && l.leadsBack(response.Header.Get("Location")):
		return 0, errSentBack
	case status/100 == 3:
		return 0, fmt.Errorf("%w: it redirects to somewhere else than the provider", errWrongBytes)
	case status != http.StatusOK && status != http.StatusPartialContent, (status == http.StatusOK) != (read.asked == ""):
		return 0, fmt.Errorf("it answered with status %d", status)
	case coding == "" && status == http.StatusOK && response.ContentLength >= 0 && uint64(response.ContentLength) != size:
		return 0, fmt.Errorf("%w: it gives the file %d bytes, not %d", errWrongBytes, response.ContentLength, size)
	}
	return waited(), compare(response, want, read.length == read.most)
}

// leadsBack reports whether a redirect is to the provider. An edge has that address from the chain, and so
// has the old one for a while after a move.
func (l *Issuer) leadsBack(location string) bool {
	view := l.Market.Snapshot()
	return slices.ContainsFunc([]string{l.URL, view.Head.Providers[l.Signer.Wallet].URL, view.Final.Providers[l.Signer.Wallet].URL}, func(url string) bool {
		base, err := netguard.BaseURL(url)
		return err == nil && strings.HasPrefix(location, base+protocol.ReturnRoute)
	})
}

// compare reads the start of a body, and if whole is set makes sure that it has no more.
func compare(response *http.Response, want []byte, whole bool) (err error) {
	var body io.Reader = response.Body
	switch response.Header.Get("Content-Encoding") {
	case "br":
		body = brotli.NewReader(body)
	case "gzip":
		if body, err = gzip.NewReader(body); err != nil {
			return err
		}
	case "":
	default:
		return errors.New("its answer is in an unknown coding")
	}
	limit := int64(len(want))
	if whole {
		limit++
	}
	got, err := io.ReadAll(io.LimitReader(body, limit))
	if !bytes.HasPrefix(want, got) {
		return errWrongBytes
	}
	if err == nil && len(got) < len(want) {
		return io.ErrUnexpectedEOF
	}
	return err
}

// drop ends the work with an edge that was caught, and frees its seat.
func (l *Issuer) drop(ctx context.Context, edge *routing.Edge, task *pacts.Record, reason string) error {
	return errors.Join(l.Router.Drop(edge, reason), l.Pacts.NoteUnserved(ctx, task))
}
