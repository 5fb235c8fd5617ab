package orders

import (
	"maps"
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// refusalsPerOrder is how many edges' refusals of one order are kept. They are the first that came.
const refusalsPerOrder = 32

// RefusalJSON is an edge's own word on why it holds nothing of an order.
type RefusalJSON struct {
	Edge common.Address `json:"edge"`
	URL  string         `json:"url"`
	// Serves says that the edge delivers the content all the same, and only does not prefetch it.
	Serves bool   `json:"serves"`
	Reason string `json:"reason"`
	// The rent at which it would prefetch a new order, for a slot and for 30 days.
	RentPerGB      money.Amount `json:"rent_per_gb,omitzero"`
	RentPerGBMonth money.Amount `json:"rent_per_gb_month,omitzero"`
}

// heardRefusals is kept in memory only, since edges repeat themselves every slot.
type heardRefusals struct {
	mu      sync.Mutex
	byOrder map[common.Hash]map[common.Address]heardRefusal
}

type heardRefusal struct {
	protocol.Refusal
	slot protocol.Slot
}

func (r heardRefusal) stale(now protocol.Slot) bool { return r.slot+1 < now }

// PostRefusals replaces all that an edge has said of why it does not work for orders.
func (a *API) PostRefusals(c *gin.Context, pass protocol.Pass) (any, error) {
	var request protocol.Refusals
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	if len(request.Refusals) > protocol.MaxRefusals || slices.ContainsFunc(request.Refusals, func(r protocol.Refusal) bool { return money.MaxTerm.Less(r.RentPerGB) }) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "give at most %d refusals, each with a rent of at most %s", protocol.MaxRefusals, money.MaxTerm)
	}
	heard, head, now := &a.refusals, a.market.Head(), a.market.Slot()
	heard.mu.Lock()
	defer heard.mu.Unlock()
	for order, byEdge := range heard.byOrder {
		maps.DeleteFunc(byEdge, func(edge common.Address, r heardRefusal) bool { return edge == pass.Edge || r.stale(now) })
		if len(byEdge) == 0 {
			delete(heard.byOrder, order)
		}
	}
	for _, refusal := range request.Refusals {
		if order := head.Orders[refusal.Order]; order.Provider != a.orders.wallet || order.LastSlot < now || len(heard.byOrder[order.ID]) >= refusalsPerOrder {
			continue
		}
		if heard.byOrder[refusal.Order] == nil {
			heard.byOrder[refusal.Order] = map[common.Address]heardRefusal{}
		}
		refusal.Reason = problem.Clean(refusal.Reason)
		heard.byOrder[refusal.Order][pass.Edge] = heardRefusal{refusal, now}
	}
	return struct{}{}, nil
}

// refusalsOf leaves out what an edge's work has since overtaken.
func (a *API) refusalsOf(order ledger.Order, working []EdgeJSON) []RefusalJSON {
	head, now, list := a.market.Head(), a.market.Slot(), []RefusalJSON{}
	a.refusals.mu.Lock()
	defer a.refusals.mu.Unlock()
	for edge, r := range a.refusals.byOrder[order.ID] {
		overtaken := slices.ContainsFunc(working, func(e EdgeJSON) bool {
			return e.Address == edge && (e.Holds > 0 || e.Fetching || e.Delivers && !r.Serves)
		})
		if !overtaken && !r.stale(now) && order.LastSlot > now {
			list = append(list, RefusalJSON{edge, head.Edges[edge].URL, r.Serves, r.Reason, r.RentPerGB, a.market.MonthlyRent(r.RentPerGB)})
		}
	}
	slices.SortFunc(list, func(a, b RefusalJSON) int { return a.Edge.Cmp(b.Edge) })
	return list
}
