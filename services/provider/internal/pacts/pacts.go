// Package pacts is a provider's side of its agreements with edges. It gives out seats and signs
// offers, challenges holdings, checks claims, and goes to the contracts when an edge fails.
// record.go has the states of a pact and every transition between them.
package pacts

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/leases"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

// Parts is all that the pacts can touch.
type Parts struct {
	Market *market.View
	Signer protocol.Signer
	// Previous is the agent before a change of key, or nil.
	Previous *protocol.Signer
	Peers    *peers.Client
	Chain    *chain.Client
	Journal  *journal.Journal
	Log      *slog.Logger
	Library  *library.Library
	Orders   *orders.Index
	Feed     *feed.Feed
	Leases   *leases.Store
	Router   *routing.Router
	// GasCost, unless nil, is what gas costs in the market's asset.
	GasCost *money.Amount
	// AllowEdges lists the only wallets whose offers are taken. Empty means any enrolled edge.
	AllowEdges []common.Address
}

// Pacts is a provider's unfinished pacts. It is safe for concurrent use.
type Pacts struct {
	market     *market.View
	signer     protocol.Signer
	peers      *peers.Client
	chain      *chain.Client
	log        *slog.Logger
	library    *library.Library
	orders     *orders.Index
	router     *routing.Router
	allowEdges []common.Address
	gasCost    *money.Amount
	// signers has the present key and the previous one, by address.
	signers map[common.Address]protocol.Signer

	store  *store
	leases *leases.Store
	// funding is held while a balance is given its reserves, and leaseTurns while a lease's balances change.
	funding    sync.Mutex
	leaseTurns lines[common.Hash]
	reserved   reservations
	waiting    waitingLists
	// offerChecks is by order, and claimChecks by edge.
	offerChecks lines[common.Hash]
	claimChecks lines[common.Address]
	// reviewedAt is the state in which Prune last reviewed the reservations.
	reviewedAt *ledger.State
	// cancelCost belongs to Calls.
	cancelCost cancelCost
}

// Open loads the pacts from the journal.
func Open(parts Parts) (*Pacts, error) {
	s, err := openStore(parts.Journal, parts.Feed)
	if err != nil {
		return nil, fmt.Errorf("load the pacts: %w", err)
	}
	p := &Pacts{market: parts.Market, signer: parts.Signer, peers: parts.Peers, chain: parts.Chain, log: parts.Log,
		library: parts.Library, orders: parts.Orders, router: parts.Router, allowEdges: parts.AllowEdges, gasCost: parts.GasCost,
		store: s, leases: parts.Leases,
		signers: map[common.Address]protocol.Signer{parts.Signer.Agent: parts.Signer}}
	if parts.Previous != nil {
		p.signers[parts.Previous.Agent] = *parts.Previous
	}
	p.reserved.byPact, p.waiting.lists = map[common.Hash]money.Amount{}, map[listKey][]waiter{}
	p.reviewReserved(p.market.Head())
	for r := range s.all() {
		if r.Pact.Slot+1 >= p.market.Slot() {
			p.router.Edge(r.Pact.Edge)
		}
	}
	return p, nil
}

// Count returns how many pacts are unfinished, not counting idle tasks that are over.
func (p *Pacts) Count() (count int) {
	now := p.market.Now()
	for r := range p.store.all() {
		if !p.idle(r, now) {
			count++
		}
	}
	return count
}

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

// TakesViewers reports whether a viewer who is sent to a committed task's edge would be served, and
// whether the contracts would pay the edge for it.
func (p *Pacts) TakesViewers(head *ledger.State, task *Record) bool {
	pact := task.Pact
	if task.Judged() || p.market.Until(p.market.GrantExpiry(pact.Slot)) <= p.market.Length()/4 || head.Pacts[task.ID].Closed() {
		return false
	}
	_, hasKey := p.Signer(pact)
	_, allowed := head.Allowance(pact.Provider, pact.ProviderAgent, pact.Slot)
	_, err := netguard.BaseURL(head.Edges[pact.Edge].URL)
	return hasKey && allowed && err == nil
}

// NoteGrant records that a task has a grant, before the first one leaves the provider.
func (p *Pacts) NoteGrant(ctx context.Context, task *Record) error {
	_, err := p.store.edit(ctx, task.ID, ourselves, Record.granted)
	return err
}

// NoteUnserved records that a task's edge does not serve, which costs it the hold on its seat.
func (p *Pacts) NoteUnserved(ctx context.Context, task *Record) error {
	_, err := p.store.edit(ctx, task.ID, ourselves, Record.unserved)
	return err
}

// Entitles reports whether an edge may fetch an order's content now.
func (p *Pacts) Entitles(edge common.Address, order common.Hash) bool {
	now, head := p.market.Now(), p.market.Head()
	for _, r := range slices.Backward(p.store.ofOrder(order)) {
		if r.Pact.Edge != edge || r.State() == Rejected {
			continue
		}
		// An edge may have to fetch a damaged block again for as long as it has to prove a holding.
		// One that has not committed has only the time that its work would take.
		until := p.market.WorkEnd(r.Pact.Slot)
		if _, registered := head.Pacts[r.ID]; r.Committed() || registered && r.State() != Declined {
			until = p.market.Deadline(r.Pact.Slot)
		} else if r.Pact.Kind == protocol.Holding {
			until = p.market.TransferDeadline(r.Pact.Slot)
		}
		if now.Before(until) {
			return true
		}
	}
	return false
}

// Unfinished reports whether an order has pacts that may still have to be checked against its content.
func (p *Pacts) Unfinished(order common.Hash) bool {
	now := p.market.Now()
	return slices.ContainsFunc(p.store.ofOrder(order), func(r *Record) bool { return !p.idle(r, now) })
}

// Owed returns what edges have earned of an order by signed balances, and have not redeemed.
func (p *Pacts) Owed(order common.Hash) protocol.ByKind { return p.leases.Owed(order) }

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
