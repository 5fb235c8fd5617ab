// Package names keeps a provider's names. A name points at one order at a time: it switches to a new
// version when edges can serve that, ends the old order, and renews its own within a budget.
package names

import (
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/links"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

// Prefix is where the provider's own address has the names.
const Prefix = "/cdn/"

const maxNames = 100_000

// Parts is all that a Registry can touch.
type Parts struct {
	Market   *market.View
	Signer   protocol.Signer
	Transact market.Transact
	Journal  *journal.Journal
	Library  *library.Library
	Orders   *orders.Index
	Pacts    *pacts.Pacts
	Links    *links.Issuer

	// URL is the provider's.
	URL string
	// SitesDomain gives each name the host NAME.SitesDomain. Empty means "localhost" on loopback, and else none.
	SitesDomain string
	// RenewBudget is that of a new name which sets none.
	RenewBudget money.Amount
}

// Registry is safe for concurrent use.
type Registry struct {
	Parts
	own   *url.URL
	table journal.Table[*Name]
	// hostTable has every host that a name has ever had, and with a dot in front every sites' domain.
	hostTable journal.Table[string]
	// domains has the latter.
	domains []string
	// troubles has, by name, why its last call to the chain failed.
	troubles sync.Map
	// changing is held from reading a name until its change is on disk and in memory.
	changing sync.Mutex

	mu     sync.RWMutex // never held during I/O
	byName map[string]*Name
	// byHost has "" for a host that no name has any more.
	byHost map[string]string
	// byManifest has the names that have, or have had, a content.
	byManifest map[string]map[*Name]bool
}

// Open loads the names from the journal.
func Open(parts Parts) (_ *Registry, err error) {
	r := &Registry{Parts: parts, table: journal.NewTable[*Name](parts.Journal, "names"), byName: map[string]*Name{}, byHost: map[string]string{},
		hostTable: journal.NewTable[string](parts.Journal, "site hosts"), byManifest: map[string]map[*Name]bool{}}
	if r.own, err = url.Parse(parts.URL); err != nil {
		return nil, err
	}
	if r.SitesDomain == "" && web.IsLoopbackHost(r.own.Host) {
		r.SitesDomain = "localhost"
	} else if r.SitesDomain = foldHost(r.SitesDomain); r.SitesDomain != "" && !isDNSName(r.SitesDomain) {
		return nil, fmt.Errorf("--sites-domain %.100q is not a DNS name", parts.SitesDomain)
	}
	if err := r.loadHosts(); err != nil {
		return nil, err
	}
	stored, err := r.table.List(nil)
	if err != nil {
		return nil, fmt.Errorf("load the names: %w", err)
	}
	for _, n := range stored {
		if vault := parts.Market.Contracts.Vault; n.Market != vault {
			n.leaveMarket(vault)
		}
		r.index(n.Name, n)
	}
	return r, nil
}

// index replaces a name in memory, or with nil forgets it.
func (r *Registry) index(name string, n *Name) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if old := r.byName[name]; old != nil {
		for _, host := range old.Hosts {
			r.byHost[host] = ""
		}
		for _, manifest := range old.manifests() {
			if delete(r.byManifest[manifest], old); len(r.byManifest[manifest]) == 0 {
				delete(r.byManifest, manifest)
			}
		}
	}
	if delete(r.byName, name); n == nil {
		return
	}
	r.byName[name] = n
	for _, host := range n.Hosts {
		r.byHost[host] = name
	}
	for _, manifest := range n.manifests() {
		if r.byManifest[manifest] == nil {
			r.byManifest[manifest] = map[*Name]bool{}
		}
		r.byManifest[manifest][n] = true
	}
}

// Get returns a name, or nil.
func (r *Registry) Get(name string) *Name {
	r.mu.RLock()
	defer r.mu.RUnlock()
	if n := r.byName[name]; n != nil && !n.Removed {
		return n
	}
	return nil
}

// Serving returns a name that serves an order's content, and the version that has it. A public one is best.
func (r *Registry) Serving(order common.Hash) (name *Name, version Version, served bool) {
	now, manifest := r.Market.Now(), r.Market.Head().Orders[order].Manifest
	r.mu.RLock()
	defer r.mu.RUnlock()
	for n := range r.byManifest[manifest] {
		// A renewal gives a version another order.
		if v, found := n.served(now, func(v *Version) bool { return v.Manifest == manifest }); found && !n.Removed {
			if name, version, served = n, v, true; v.Terms.Public && n.Current.Terms.Public {
				break
			}
		}
	}
	return name, version, served
}

// all includes the names that were removed and are still ending their orders.
func (r *Registry) all() []*Name {
	r.mu.RLock()
	defer r.mu.RUnlock()
	return slices.Collect(maps.Values(r.byName))
}

// All returns the names in order.
func (r *Registry) All() []*Name {
	all := slices.DeleteFunc(r.all(), func(n *Name) bool { return n.Removed })
	slices.SortFunc(all, func(a, b *Name) int { return strings.Compare(a.Name, b.Name) })
	return all
}

// change stores what edit makes of a clone of a name. One that does not exist comes as Removed.
func (r *Registry) change(name string, edit func(*Name) error) (*Name, error) {
	r.changing.Lock()
	defer r.changing.Unlock()
	r.mu.RLock()
	old, count := r.byName[name], len(r.byName)
	r.mu.RUnlock()
	if old == nil {
		old = &Name{Name: name, Removed: true}
	}
	n := old.clone()
	if err := edit(n); err != nil || reflect.DeepEqual(n, old) {
		return old, err
	}
	if old.Removed && !n.Removed && count >= maxNames {
		return nil, problem.New(http.StatusConflict, "too-many-names", "a provider has at most %d names", maxNames)
	}
	// The key ends in a character that no name has, since the journal deletes by prefix.
	key := []byte(name + "/")
	change, kept := r.table.Put(key, n), n
	if n.Removed && len(n.Ending) == 0 {
		change, kept = r.table.Delete(key), nil
	}
	changes := []journal.Change{change}
	for _, host := range n.Hosts {
		changes = append(changes, r.hostTable.Put([]byte(host), host))
	}
	if err := r.Journal.Write(changes...); err != nil {
		return nil, err
	}
	r.index(name, kept)
	return n, nil
}

// Unknown is the answer to a request for a name that the provider does not have.
func Unknown(name string) error {
	return problem.New(http.StatusNotFound, "unknown-name", "this provider has no name %.100q", name)
}
