package provider

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

type orderJSON struct {
	ID       common.Hash `json:"id"`
	CID      string      `json:"cid"`
	Name     string      `json:"name,omitempty"`
	Manifest string      `json:"manifest"`
	Access   string      `json:"access"`
	Status   string      `json:"status"`
	protocol.Terms
	EndsAt         time.Time    `json:"ends_at"`
	RefundAt       time.Time    `json:"refund_at"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
	RentPaid       money.Amount `json:"rent_paid"`
	DeliveryPaid   money.Amount `json:"delivery_paid"`
	Tx             common.Hash  `json:"tx"`
	Edges          []edgeJSON   `json:"edges"`
}

// edgeJSON is an edge's work in this slot and the next.
type edgeJSON struct {
	Address  common.Address `json:"address"`
	URL      string         `json:"url"`
	Holds    uint64         `json:"holds"`
	Fetching bool           `json:"fetching"`
	Delivers bool           `json:"delivers"`
	Declined string         `json:"declined,omitempty"`
}

func (p *provider) listOrders(c *gin.Context) (any, error) {
	orders, next, err := web.Page(c.Request, p.orders(), func(order ledger.Order) string { return order.ID.Hex() })
	described := make([]orderJSON, len(orders))
	for i, order := range orders {
		described[i] = p.describe(order)
	}
	return struct {
		Orders []orderJSON `json:"orders"`
		Next   string      `json:"next,omitempty"`
	}{described, next}, err
}

func (p *provider) getOrder(c *gin.Context) (any, error) {
	order, err := p.namedOrder(c)
	if err != nil {
		return nil, err
	}
	return p.describe(order), nil
}

func (p *provider) describe(order ledger.Order) orderJSON {
	described := orderJSON{
		ID: order.ID, Manifest: order.Manifest, Access: "subscribers", Status: "open", Terms: order.Terms, Tx: order.Tx,
		EndsAt: p.Market.Start(order.LastSlot + 1).UTC(), RefundAt: p.Market.Deadline(order.LastSlot).UTC(),
		RentBudget: order.Budgets[protocol.Holding], DeliveryBudget: order.Budgets[protocol.Task],
		RentPaid: order.Paid[protocol.Holding], DeliveryPaid: order.Paid[protocol.Task], Edges: p.edgesOf(order.ID),
	}
	if pub, found := p.library.describedBy(order.Manifest); found {
		described.CID, described.Name = pub.catalogue.Content.String(), pub.Name
	}
	if order.Public {
		described.Access = "public"
	}
	switch {
	case order.Swept:
		described.Status = "refunded"
	case order.LastSlot < p.Market.Slot():
		described.Status = "ended"
	case order.Closed:
		described.Status = "closing"
	}
	return described
}

func (p *provider) edgesOf(order common.Hash) []edgeJSON {
	now, head, edges := p.Market.Slot(), p.Market.Head(), map[common.Address]edgeJSON{}
	for _, r := range p.book.ofOrder(order) {
		if r.Pact.Slot < now || r.Verdict == rejected {
			continue
		}
		edge := edges[r.Pact.Edge]
		edge.Address, edge.URL, edge.Declined = r.Pact.Edge, head.Edges[r.Pact.Edge].URL, cmp.Or(edge.Declined, r.Declined)
		if r.committed() && r.Pact.Kind == protocol.Holding {
			edge.Holds = max(edge.Holds, r.Pact.Size)
		}
		edge.Fetching = edge.Fetching || !r.committed() && r.Declined == "" && r.Pact.Kind == protocol.Holding
		edge.Delivers = edge.Delivers || r.committed() && r.Pact.Kind == protocol.Task
		edges[r.Pact.Edge] = edge
	}
	list := slices.AppendSeq([]edgeJSON{}, maps.Values(edges))
	slices.SortFunc(list, func(a, b edgeJSON) int { return a.Address.Cmp(b.Address) })
	return list
}
