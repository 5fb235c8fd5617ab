package provider

import (
	"bytes"
	"cmp"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// postGrant lets a terminal fetch from one edge. Who deserves a grant is the caller's business.
func (p *provider) postGrant(c *gin.Context) (any, error) {
	var request protocol.GrantRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	pub, err := p.available(request.CID)
	if err != nil {
		return nil, err
	}
	if request.Terminal == (common.Address{}) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"terminal" must be the address of the terminal's key`)
	}
	task, err := p.chooseTask(pub, request)
	if err != nil {
		return nil, err
	}
	if !task.Granted {
		if _, err := p.book.edit(task.ID, func(r *record) { r.Granted = true }); err != nil {
			return nil, err
		}
	}

	grant := protocol.Grant{
		Task: task.ID, Terminal: request.Terminal, Nonce: randomHash(),
		MaxBytes:    cmp.Or(request.MaxBytes, 2*pub.catalogue.Size()+protocol.CreditWindow),
		MaxRequests: cmp.Or(request.MaxRequests, uint32(2*len(pub.catalogue.Items)+100)),
		Expiry:      uint64(p.Market.GrantExpiry(task.Pact.Slot).Unix()),
	}
	head := p.Market.Head()
	url, err := netguard.BaseURL(head.Edges[task.Pact.Edge].URL)
	return protocol.Ticket{
		Grant: protocol.EncodeHeader(protocol.Signed[protocol.Grant]{Message: grant, Signature: p.Signer.Sign(grant)}),
		Edge:  task.Pact.Edge, URL: url, DeadlineMs: head.Orders[task.Pact.Order].DeadlineMs, Domain: protocol.PlainDomain(p.Market.SigningDomain()),
	}, err
}

// chooseTask prefers an edge without a bad reputation, then one that holds some of the content,
// and keeps each terminal with one edge while the edges stay the same. Of that edge's tasks it
// takes the present slot's.
func (p *provider) chooseTask(pub publication, request protocol.GrantRequest) (record, error) {
	now, head := p.Market.Slot(), p.Market.Head()
	var tasks []record
	holds, ordered := map[common.Address]int{}, false
	for _, order := range p.ordersOf(pub) {
		ordered = ordered || order.LastSlot >= now
		for _, r := range p.book.ofOrder(order.ID) {
			edge := r.Pact.Edge
			if _, err := netguard.BaseURL(head.Edges[edge].URL); err != nil || !r.committed() || r.Verdict == rejected {
				continue
			}
			if r.Pact.Kind == protocol.Holding && r.Pact.Slot >= now {
				holds[edge] = 1
			}
			if r.Pact.Kind == protocol.Task && r.Verdict == unchecked && r.Pact.ProviderAgent == p.Signer.Agent &&
				p.Market.Until(p.Market.GrantExpiry(r.Pact.Slot)) > p.Market.Length()/4 &&
				!slices.Contains(request.Avoid, edge) && cmp.Or(request.Edge, edge) == edge {
				tasks = append(tasks, r)
			}
		}
	}
	if len(tasks) == 0 && !ordered {
		return record{}, problem.New(http.StatusNotFound, "no-order", "no open order pays for the delivery of %s", pub.catalogue.Content)
	}
	if len(tasks) == 0 {
		return record{}, problem.New(http.StatusServiceUnavailable, "no-edge", "no edge that may be used has a task for %s now", pub.catalogue.Content)
	}
	affinity := func(r record) []byte { return crypto.Keccak256(request.Terminal[:], r.Pact.Edge[:]) }
	distance := func(r record) protocol.Slot { return max(r.Pact.Slot, now) - min(r.Pact.Slot, now) }
	standing := func(r record) int { return min(head.Accounts[r.Pact.Edge].Reputation, 0) }
	return slices.MaxFunc(tasks, func(a, b record) int {
		return cmp.Or(cmp.Compare(standing(a), standing(b)), cmp.Compare(holds[a.Pact.Edge], holds[b.Pact.Edge]), bytes.Compare(affinity(a), affinity(b)),
			cmp.Compare(distance(b), distance(a)), a.Pact.Pay.Big().Cmp(b.Pact.Pay.Big()))
	}), nil
}
