// Package pacts is a provider's side of its agreements with edges. It gives out seats and signs
// offers, challenges holdings, checks claims, and goes to the contracts when an edge fails.
// record.go has the states of a pact and every transition between them.
package pacts

import (
	"cmp"
	"fmt"
	"log/slog"
	"maps"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

// Parts is all that the pacts can touch.
type Parts struct {
	Market  *market.View
	Signer  protocol.Signer
	Peers   *peers.Client
	Journal *journal.Journal
	Log     *slog.Logger
	Library *library.Library
	Orders  *orders.Index
	Feed    *feed.Feed
	// AllowEdges lists the only wallets whose offers are taken. Empty means any enrolled edge.
	AllowEdges []common.Address
}

// Pacts is a provider's unfinished pacts. It is safe for concurrent use.
type Pacts struct {
	market     *market.View
	signer     protocol.Signer
	peers      *peers.Client
	log        *slog.Logger
	library    *library.Library
	orders     *orders.Index
	allowEdges []common.Address
	store      *store
}

// Open loads the pacts from the journal.
func Open(parts Parts) (*Pacts, error) {
	s, err := openStore(parts.Market, parts.Journal, parts.Feed)
	if err != nil {
		return nil, fmt.Errorf("load the pacts: %w", err)
	}
	return &Pacts{market: parts.Market, signer: parts.Signer, peers: parts.Peers, log: parts.Log,
		library: parts.Library, orders: parts.Orders, allowEdges: parts.AllowEdges, store: s}, nil
}

// Count returns how many pacts are unfinished.
func (p *Pacts) Count() int { return len(p.store.all()) }

// OfOrder returns an order's pacts. The caller must change neither the slice nor the records.
func (p *Pacts) OfOrder(order common.Hash) []*Record { return p.store.ofOrder(order) }

// OfEdge returns a pact, if it is that edge's.
func (p *Pacts) OfEdge(edge common.Address, id common.Hash) (*Record, error) {
	r, found := p.store.get(id)
	if !found || r.Pact.Edge != edge {
		return nil, unknownPact(id)
	}
	return r, nil
}

// NoteGrant records that a task has a grant, before the first one leaves the provider.
func (p *Pacts) NoteGrant(task *Record) error {
	if task.Granted {
		return nil
	}
	_, err := p.store.edit(task.ID, Record.granted)
	return err
}

// Entitles reports whether an IPFS peer belongs to an edge that may fetch content.
func (p *Pacts) Entitles(id peer.ID) bool { return p.store.entitles(id) }

// Unfinished reports whether an order has pacts that may still have to be checked.
func (p *Pacts) Unfinished(order common.Hash) bool { return len(p.store.ofOrder(order)) > 0 }

// Edges returns what each edge does for an order in the present slot and the next.
func (p *Pacts) Edges(order common.Hash) []orders.EdgeJSON {
	now, head, edges := p.market.Slot(), p.market.Head(), map[common.Address]orders.EdgeJSON{}
	for _, r := range p.store.ofOrder(order) {
		if r.Pact.Slot < now || r.State() == Rejected {
			continue
		}
		edge := edges[r.Pact.Edge]
		edge.Address, edge.URL, edge.Declined = r.Pact.Edge, head.Edges[r.Pact.Edge].URL, cmp.Or(edge.Declined, r.Declined)
		if r.Committed() && r.Pact.Kind == protocol.Holding {
			edge.Holds = max(edge.Holds, r.Pact.Size)
		}
		edge.Fetching = edge.Fetching || r.State() == Offered && r.Pact.Kind == protocol.Holding
		edge.Delivers = edge.Delivers || r.Committed() && r.Pact.Kind == protocol.Task
		edges[r.Pact.Edge] = edge
	}
	list := slices.AppendSeq([]orders.EdgeJSON{}, maps.Values(edges))
	slices.SortFunc(list, func(a, b orders.EdgeJSON) int { return a.Address.Cmp(b.Address) })
	return list
}
