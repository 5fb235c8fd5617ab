package grants

import (
	"cmp"
	"encoding/binary"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

// candidate is an edge with its best task.
type candidate struct {
	edge *routing.Edge
	task *pacts.Record
}

func noOrder(entry library.Entry) error {
	return problem.New(http.StatusNotFound, "no-order", "no open order pays for the delivery of %s", entry.Catalogue.Content)
}

// choose returns the best edge among the content's orders, and after it the others that a terminal may
// prefer. An unfit edge is still better than none.
func (g *Issuer) choose(head *ledger.State, entry library.Entry, request protocol.GrantRequest, viewer routing.Viewer) ([]candidate, error) {
	byEdge, holds, ordered := g.tasksOf(head, entry, request)
	if len(byEdge) == 0 && !ordered {
		return nil, noOrder(entry)
	}
	var choices []routing.Choice
	for wallet, task := range byEdge {
		// The affinity keeps each terminal with one of several equal edges.
		if edge := g.router.Edge(wallet); g.router.Dropped(edge) == nil {
			choices = append(choices, routing.Choice{Edge: edge, Unfit: !g.fit(task), Reputation: head.Accounts[wallet].Reputation, Holds: holds[wallet],
				Affinity: binary.BigEndian.Uint64(crypto.Keccak256(request.Terminal[:], wallet[:]))})
		}
	}
	if len(choices) == 0 {
		return nil, problem.New(http.StatusServiceUnavailable, "no-edge", "no edge that may be used has a task for %s now", entry.Catalogue.Content)
	}
	g.router.Sort(viewer, choices)
	var candidates []candidate
	for i, choice := range choices[:min(len(choices), protocol.MaxCandidates)] {
		if i == 0 || !choice.Unfit {
			candidates = append(candidates, candidate{choice.Edge, byEdge[choice.Edge.Wallet]})
		}
	}
	return candidates, nil
}

// tasksOf returns each edge's best task, and which edges have a holding. It has the edges probed that the
// terminal no longer wants.
func (g *Issuer) tasksOf(head *ledger.State, entry library.Entry, request protocol.GrantRequest) (byEdge map[common.Address]*pacts.Record, holds map[common.Address]bool, ordered bool) {
	now := g.market.Slot()
	byEdge, holds = map[common.Address]*pacts.Record{}, map[common.Address]bool{}
	for _, order := range g.orders.Of(entry) {
		ordered = ordered || order.LastSlot >= now
		for _, r := range g.pacts.OfOrder(order.ID) {
			switch edge := r.Pact.Edge; {
			case r.Pact.Slot+1 < now || !r.Committed() || r.State() == pacts.Rejected:
			case r.Pact.Kind == protocol.Holding:
				holds[edge] = holds[edge] || r.Pact.Slot >= now
			case !g.pacts.TakesViewers(head, r):
			case slices.Contains(request.Avoid, edge):
				if r.Granted {
					g.suspect(r)
				}
			case cmp.Or(request.Edge, edge) == edge && (byEdge[edge] == nil || g.better(r, byEdge[edge], now)):
				byEdge[edge] = r
			}
		}
	}
	return byEdge, holds, ordered
}

// better compares two tasks of one edge: by whether they are fit, then by how near their slots are, then by their pay.
func (g *Issuer) better(a, b *pacts.Record, now protocol.Slot) bool {
	away := func(r *pacts.Record) protocol.Slot { return max(r.Pact.Slot, now) - min(r.Pact.Slot, now) }
	switch {
	case g.fit(a) != g.fit(b):
		return g.fit(a)
	case away(a) != away(b):
		return away(a) < away(b)
	}
	return b.Pact.Pay.Less(a.Pact.Pay)
}

// fit reports whether a task's edge is not demoted, and its claim has room for another grant beside that of its links.
func (g *Issuer) fit(task *pacts.Record) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return !g.market.Now().Before(g.health[serverOf(task)].demotedUntil) && g.issued[task.ID].grants+1 < protocol.MaxGrantsPerTask
}
