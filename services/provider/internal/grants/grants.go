// Package grants chooses an edge for a terminal, and signs the grant that lets it fetch there.
package grants

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
)

// Issuer signs grants. It is safe for concurrent use.
type Issuer struct {
	market  *market.View
	signer  protocol.Signer
	library *library.Library
	orders  *orders.Index
	pacts   *pacts.Pacts
}

// New returns an issuer of grants under the tasks in signed.
func New(view *market.View, signer protocol.Signer, contents *library.Library, index *orders.Index, signed *pacts.Pacts) *Issuer {
	return &Issuer{view, signer, contents, index, signed}
}

// PostGrant lets a terminal fetch from one edge. Who deserves a grant is the caller's business.
func (g *Issuer) PostGrant(c *gin.Context) (any, error) {
	var request protocol.GrantRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	entry, err := g.library.Available(request.CID)
	if err != nil {
		return nil, err
	}
	if request.Terminal == (common.Address{}) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"terminal" must be the address of the terminal's key`)
	}
	task, err := g.chooseTask(entry, request)
	if err != nil {
		return nil, err
	}
	if err := g.pacts.NoteGrant(task); err != nil {
		return nil, err
	}

	grant := protocol.Grant{
		Task: task.ID, Terminal: request.Terminal, Nonce: protocol.RandomHash(),
		MaxBytes:    cmp.Or(request.MaxBytes, 2*entry.Catalogue.Size()+protocol.CreditWindow),
		MaxRequests: cmp.Or(request.MaxRequests, uint32(2*len(entry.Catalogue.Items)+100)),
		Expiry:      uint64(g.market.GrantExpiry(task.Pact.Slot).Unix()),
	}
	head := g.market.Head()
	url, err := netguard.BaseURL(head.Edges[task.Pact.Edge].URL)
	return protocol.Ticket{
		Grant: protocol.EncodeHeader(protocol.Signed[protocol.Grant]{Message: grant, Signature: g.signer.Sign(grant)}),
		Edge:  task.Pact.Edge, URL: url, DeadlineMs: head.Orders[task.Pact.Order].DeadlineMs, Domain: protocol.PlainDomain(g.market.SigningDomain()),
	}, err
}

// chooseTask prefers an edge without a bad reputation, then one that holds some of the content,
// and keeps each terminal with one edge while the edges stay the same. Of that edge's tasks it
// takes the present slot's.
func (g *Issuer) chooseTask(entry library.Entry, request protocol.GrantRequest) (*pacts.Record, error) {
	now, head := g.market.Slot(), g.market.Head()
	var tasks []*pacts.Record
	holds, ordered := map[common.Address]int{}, false
	for _, order := range g.orders.Of(entry) {
		ordered = ordered || order.LastSlot >= now
		for _, r := range g.pacts.OfOrder(order.ID) {
			edge := r.Pact.Edge
			if _, err := netguard.BaseURL(head.Edges[edge].URL); err != nil || !r.Committed() || r.State() == pacts.Rejected {
				continue
			}
			if r.Pact.Kind == protocol.Holding && r.Pact.Slot >= now {
				holds[edge] = 1
			}
			if r.Pact.Kind == protocol.Task && !r.Judged() && r.Pact.ProviderAgent == g.signer.Agent &&
				g.market.Until(g.market.GrantExpiry(r.Pact.Slot)) > g.market.Length()/4 &&
				!slices.Contains(request.Avoid, edge) && cmp.Or(request.Edge, edge) == edge {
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
	affinity := func(r *pacts.Record) []byte { return crypto.Keccak256(request.Terminal[:], r.Pact.Edge[:]) }
	distance := func(r *pacts.Record) protocol.Slot { return max(r.Pact.Slot, now) - min(r.Pact.Slot, now) }
	standing := func(r *pacts.Record) int { return min(head.Accounts[r.Pact.Edge].Reputation, 0) }
	return slices.MaxFunc(tasks, func(a, b *pacts.Record) int {
		return cmp.Or(cmp.Compare(standing(a), standing(b)), cmp.Compare(holds[a.Pact.Edge], holds[b.Pact.Edge]), bytes.Compare(affinity(a), affinity(b)),
			cmp.Compare(distance(b), distance(a)), a.Pact.Pay.Big().Cmp(b.Pact.Pay.Big()))
	}), nil
}
