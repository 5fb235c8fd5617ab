// Package links sends plain clients to edges, and pays for that. It signs links within the daily limits,
// signs running statements for what edges report, and probes edges under links of its own.
package links

import (
	"cmp"
	"context"
	"fmt"
	"hash/maphash"
	"log/slog"
	"math/rand/v2"
	"net/http"
	"net/netip"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

// lifetime lets a player seek in a long film under the link that it began with.
const lifetime = 6 * time.Hour

// Parts is all that an Issuer can touch.
type Parts struct {
	Market  *market.View
	Signer  protocol.Signer
	Journal *journal.Journal
	Log     *slog.Logger
	Library *library.Library
	Orders  *orders.Index
	Pacts   *pacts.Pacts
	Router  *routing.Router

	// URL is the provider's. If that is HTTPS, no viewer is sent to an edge that is not.
	URL string
	// AddressLimit is how many bytes' worth of links one address gets in a day.
	AddressLimit uint64
	// Guard says which addresses probes may go to, and ProbeProxies by which ways.
	Guard        netguard.Guard
	ProbeProxies []*url.URL
}

// Issuer is safe for concurrent use.
type Issuer struct {
	Parts
	accountTable journal.Table[account]
	dayTable     journal.Table[day]
	seed         maphash.Seed
	prober       prober
	// servers has a *servers for each order, and openings an opened for each.
	servers, openings sync.Map
	// saving is held from reading what has changed until that is on disk.
	saving sync.Mutex

	mu        sync.Mutex // never held during I/O
	accounts  map[server]*account
	days      map[string]*day
	addresses *simplelru.LRU[netip.Addr, *addressDay]
	// used has what edges have been paid for under the links that they reported last.
	used *simplelru.LRU[common.Hash, uint64]
	// activeAt has when each order last had a link issued or reported.
	activeAt map[common.Hash]time.Time
}

// Open loads what edges may still claim, and what names have spent today.
func Open(parts Parts) (*Issuer, error) {
	l := &Issuer{Parts: parts, accountTable: journal.NewTable[account](parts.Journal, "link accounts"), dayTable: journal.NewTable[day](parts.Journal, "link days"),
		seed: maphash.MakeSeed(), accounts: map[server]*account{}, days: map[string]*day{}, activeAt: map[common.Hash]time.Time{}}
	// Only a size below one fails.
	l.addresses, _ = simplelru.NewLRU[netip.Addr, *addressDay](keptAddresses, nil)
	l.used, _ = simplelru.NewLRU[common.Hash, uint64](keptUses, nil)
	l.prober.open(parts)
	if err := l.load(); err != nil {
		return nil, fmt.Errorf("load the accounts of links: %w", err)
	}
	return l, nil
}

// File is what a link is for.
type File struct {
	Order common.Hash
	Entry library.Entry
	// Path is within the content, and leads to the item with that Number. Filename is for a lone file.
	Path, Filename string
	Number         int
}

// Request is a viewer's wish for a file.
type Request struct {
	File
	Viewer routing.Viewer
	Header http.Header
	// Bytes is how much of the file the link is to pay for, which the viewer wants from Start. It ends by Until, unless that is zero.
	Start, Bytes uint64
	Until        time.Time
	// Name has the daily limit that the link counts against, and DailyBudget is that limit, unless it is the default.
	Name        string
	DailyBudget *money.Amount
}

// Issue returns the URL of a file at the best edge. It returns no edge if none is fit, or a limit has been reached.
func (l *Issuer) Issue(request Request) (location string, _ *routing.Edge) {
	now, head := l.Market.Now(), l.Market.Head()
	order, all := head.Orders[request.Order], l.serversOf(head, request.Order, now)
	choices := make([]routing.Choice, 0, len(all))
	item := request.Entry.Catalogue.Items[request.Number]
	for i := range all {
		if s := &all[i]; s.edge.TakesLinks(request.Order, now) {
			// One file keeps to one of several equal edges, which then has it at hand.
			choices = append(choices, routing.Choice{Edge: s.edge, Number: i, Reputation: s.reputation, Holds: s.holds(request.Number),
				Affinity: maphash.Comparable(l.seed, [2]common.Hash{item.Root, common.BytesToHash(s.edge.Wallet[:])})})
		}
	}
	if len(choices) == 0 {
		return "", nil
	}
	best := l.Router.Best(request.Viewer, choices)
	s := &all[best.Number]
	if !l.spend(request, order, s.edge.Wallet, now) {
		return "", nil
	}
	l.prober.consider(request, *s, best.Holds, now)
	return l.sign(request.File, s, request.Bytes, rand.Uint64(), request.expiry(now)), s.edge
}

// expiry is that of a link which is signed now.
func (r *Request) expiry(now time.Time) time.Time {
	if until := now.Add(lifetime); r.Until.IsZero() || until.Before(r.Until) {
		return until
	}
	return r.Until
}

// spend counts a link against the limits, and lets its edge claim for it.
func (l *Issuer) spend(request Request, order ledger.Order, edge common.Address, now time.Time) bool {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !l.withinLimits(request, order, now) {
		return false
	}
	l.allow(server{order.ID, edge}, request.Bytes)
	l.activeAt[order.ID] = now
	return true
}

func (l *Issuer) sign(file File, s *edgeAtWork, bytes, nonce uint64, until time.Time) string {
	link := protocol.Link{Order: file.Order, Edge: s.edge.Wallet, Agent: l.Signer.Agent, Item: uint32(file.Number), Bytes: bytes, Nonce: nonce, Expiry: uint64(until.Unix())}
	path := url.URL{Path: strings.TrimSuffix("/ipfs/"+file.Entry.Catalogue.Content.String()+"/"+file.Path, "/")}
	location := s.url + path.EscapedPath() + "?" + protocol.LinkParameter + "=" + protocol.EncodeHeader(protocol.Sign(l.Signer, link))
	if file.Filename != "" {
		location += "&filename=" + url.QueryEscape(file.Filename)
	}
	return location
}

// Read returns a link that the provider has signed, though it may have expired.
func (l *Issuer) Read(text string) (link protocol.Link, valid bool) {
	link, err := l.Market.SigningDomain().ReadLink(text)
	_, isOurs := l.Pacts.Signer(protocol.Pact{ProviderAgent: link.Agent})
	return link, err == nil && isOurs
}

// ActiveAt returns when an order's links were last in use, or when the provider started.
func (l *Issuer) ActiveAt(order common.Hash) time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	return cmp.Or(l.activeAt[order], l.Market.Started)
}

// Save writes what links have changed since it was last called, and forgets what is over. A link costs no write of its own.
func (l *Issuer) Save(context.Context) error {
	l.saving.Lock()
	defer l.saving.Unlock()
	head, now := l.Market.Head(), l.Market.Now()
	over := func(order common.Hash) bool { return now.After(l.Market.WorkEnd(head.Orders[order].LastSlot + 1)) }
	for _, cached := range []*sync.Map{&l.servers, &l.openings} {
		for order := range cached.Range {
			if over(order.(common.Hash)) {
				cached.Delete(order)
			}
		}
	}

	l.mu.Lock()
	for order := range l.activeAt {
		if over(order) {
			delete(l.activeAt, order)
		}
	}
	var changes []journal.Change
	var saved []*bool
	for at, a := range l.accounts {
		if over(at.Order) {
			delete(l.accounts, at)
			changes = append(changes, l.accountTable.Delete(at.key()))
		} else if a.changed {
			a.changed, changes, saved = false, append(changes, l.accountTable.Put(at.key(), a.copy())), append(saved, &a.changed)
		}
	}
	for name, d := range l.days {
		if d.over(now) {
			delete(l.days, name)
			changes = append(changes, l.dayTable.Delete(dayKey(name)))
		} else if d.changed {
			d.changed, changes, saved = false, append(changes, l.dayTable.Put(dayKey(name), *d)), append(saved, &d.changed)
		}
	}
	l.mu.Unlock()

	err := l.Journal.Write(changes...)
	if err != nil {
		l.mu.Lock()
		defer l.mu.Unlock()
		for _, changed := range saved {
			*changed = true
		}
	}
	return err
}

func (l *Issuer) load() error {
	accounts, err := l.accountTable.List(nil)
	if err != nil {
		return err
	}
	for _, a := range accounts {
		l.accounts[a.server] = &a
	}
	days, err := l.dayTable.List(nil)
	for _, d := range days {
		l.days[d.Name] = &d
	}
	return err
}
