package grants

import (
	"cmp"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

// chooseTask finds the best task among the content's orders, and has the edges probed that the
// terminal no longer wants.
func (g *Issuer) chooseTask(head *ledger.State, entry library.Entry, request protocol.GrantRequest) (*pacts.Record, error) {
	now := g.market.Slot()
	var tasks []*pacts.Record
	holds, ordered := map[common.Address]bool{}, false
	for _, order := range g.orders.Of(entry) {
		ordered = ordered || order.LastSlot >= now
		for _, r := range g.pacts.OfOrder(order.ID) {
			switch edge := r.Pact.Edge; {
			case r.Pact.Slot+1 < now || !r.Committed() || r.State() == pacts.Rejected:
			case r.Pact.Kind == protocol.Holding:
				holds[edge] = holds[edge] || r.Pact.Slot >= now
			case !g.takesGrants(head, r):
			case slices.Contains(request.Avoid, edge):
				if r.Granted {
					g.suspect(r)
				}
			case cmp.Or(request.Edge, edge) == edge:
				tasks = append(tasks, r)
			}
		}
	}
	if len(tasks) == 0 && !ordered {
		return nil, problem.New(http.StatusNotFound, "no-order", "no open order pays for the delivery of %s", entry.Catalogue.Content)
	}
	if len(tasks) == 0 {
		return nil, problem.New(http.StatusServiceUnavailable, "no-edge", "no edge that may be used has a task for %s now", entry.Catalogue.Content)
	}

	candidates := make([]candidate, len(tasks))
	for i, r := range tasks {
		candidates[i] = candidate{task: r, fit: g.fit(r), reputation: min(head.Accounts[r.Pact.Edge].Reputation, 0), holds: holds[r.Pact.Edge],
			affinity: crypto.Keccak256Hash(request.Terminal[:], r.Pact.Edge[:]), slotsAway: max(r.Pact.Slot, now) - min(r.Pact.Slot, now)}
	}
	return slices.MaxFunc(candidates, candidate.compare).task, nil
}

// takesGrants reports whether a grant under a committed task would be of use to the terminal, and
// whether the contracts would pay the edge for it.
func (g *Issuer) takesGrants(head *ledger.State, task *pacts.Record) bool {
	pact := task.Pact
	if task.Judged() || g.market.Until(g.market.GrantExpiry(pact.Slot)) <= g.market.Length()/4 || head.Pacts[task.ID].Closed() {
		return false
	}
	_, hasKey := g.pacts.Signer(pact)
	_, allowed := head.Allowance(pact.Provider, pact.ProviderAgent, pact.Slot)
	_, err := netguard.BaseURL(head.Edges[pact.Edge].URL)
	return hasKey && allowed && err == nil
}

// fit reports whether a task's edge is not demoted, and its claim has room for another grant.
func (g *Issuer) fit(task *pacts.Record) bool {
	g.mu.Lock()
	defer g.mu.Unlock()
	return !g.market.Now().Before(g.health[serverOf(task)].demotedUntil) && g.issued[task.ID].grants < protocol.MaxGrantsPerTask
}

// candidate is a task with what it is ranked by, the weightiest first. An unfit one is still better than none.
type candidate struct {
	task *pacts.Record
	fit  bool
	// reputation is zero unless it is bad.
	reputation int
	holds      bool
	// affinity keeps each terminal with one edge while the edges stay the same.
	affinity  common.Hash
	slotsAway protocol.Slot
}

// compare is positive if a is the better.
func (a candidate) compare(b candidate) int {
	return cmp.Or(compareTruth(a.fit, b.fit), cmp.Compare(a.reputation, b.reputation), compareTruth(a.holds, b.holds),
		a.affinity.Cmp(b.affinity), cmp.Compare(b.slotsAway, a.slotsAway), compareTruth(b.task.Pact.Pay.Less(a.task.Pact.Pay), a.task.Pact.Pay.Less(b.task.Pact.Pay)))
}

func compareTruth(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}
