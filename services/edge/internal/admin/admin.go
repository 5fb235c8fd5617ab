// Package admin answers an edge's operator: its status, its metrics, why it holds what it does, and draining.
package admin

import (
	"maps"
	"math/big"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/metrics"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/leases"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// Obliged is a component that has money at stake.
type Obliged interface{ Obligations() []funds.Obligation }

// API has no state of its own.
type API struct {
	market    *market.View
	wallet    common.Address
	status    func() service.Status
	orders    *orders.Followed
	store     *store.Store
	planner   *placement.Planner
	cache     *cache.Cache
	risk      *pacts.Risk
	balance   *funds.Wallet
	unsettled *funds.Unsettled
	gas       *funds.Gas
	leases    *leases.Leases
	obliged   []Obliged
}

// New returns the API over an edge's components.
func New(view *market.View, wallet common.Address, status func() service.Status, followed *orders.Followed, s *store.Store, planner *placement.Planner,
	c *cache.Cache, risk *pacts.Risk, balance *funds.Wallet, unsettled *funds.Unsettled, gas *funds.Gas, l *leases.Leases, obliged ...Obliged) *API {
	return &API{market: view, wallet: wallet, status: status, orders: followed, store: s, planner: planner, cache: c, risk: risk,
		balance: balance, unsettled: unsettled, gas: gas, leases: l, obliged: append(obliged, l)}
}

// Status is the answer to GET /v1/status.
type Status struct {
	service.Status
	ledger.Account
	Unsettled money.Amount `json:"unsettled"`
	// Earned is Redeemed, which has reached the balance, plus Unsettled. Secured is the part of Unsettled
	// that is locked for the edge on chain.
	Earned   money.Amount `json:"earned"`
	Secured  money.Amount `json:"secured"`
	Redeemed money.Amount `json:"redeemed"`
	// IncomeLessGas is Earned and the committee's rewards, less what gas has cost in the asset. It is a whole
	// number that may be negative, and is left out in a token market unless the operator has stated what gas costs.
	IncomeLessGas string `json:"income_less_gas,omitempty"`
	Stored        uint64 `json:"stored"`
	Capacity      uint64 `json:"capacity"`
	Draining      bool   `json:"draining"`
	// Domain is the coordinator of the edge's domain. PlannedSlot is the last slot with a plan, which is the coordinator's if Coordinated.
	Domain      common.Address     `json:"domain,omitzero"`
	PlannedSlot protocol.Slot      `json:"planned_slot"`
	Coordinated bool               `json:"coordinated"`
	Forecast    forecast.Status    `json:"forecast"`
	Orders      []Order            `json:"orders"`
	Obligations []funds.Obligation `json:"obligations"`
}

// Order is an order that the edge follows or would follow.
type Order struct {
	ID       common.Hash    `json:"id"`
	Provider common.Address `json:"provider"`
	CID      string         `json:"cid,omitempty"`
	// Declined says why the edge takes no work from the order.
	Declined string `json:"declined,omitempty"`
}

// GetStatus returns the edge's Status.
func (a *API) GetStatus(*http.Request) (any, error) {
	head := a.market.Head()
	status := Status{
		Status: a.status(), Account: head.Accounts[a.wallet], Unsettled: a.unsettled.Total(),
		Stored: a.store.Used(), Capacity: a.store.Capacity(), Draining: a.orders.Draining(), Domain: head.DomainOf[a.wallet],
		Forecast: a.planner.Forecast(), Orders: []Order{}, Obligations: a.obligations(),
	}
	status.Secured, status.Redeemed = a.leases.Secured(), a.redeemed()
	status.Earned = status.Redeemed.Plus(status.Unsettled)
	if gas, known := a.gas.InAsset(chain.Spent{Gas: status.GasUsed, Fees: status.GasPaid}); known {
		status.IncomeLessGas = new(big.Int).Sub(status.Earned.Plus(status.Rewards).Big(), gas.Big()).String()
	}
	status.PlannedSlot, status.Coordinated = a.cache.Planned()
	for _, o := range a.orders.Current().Sorted {
		status.Orders = append(status.Orders, a.describe(o))
	}
	for _, id := range slices.SortedFunc(maps.Keys(head.Orders), common.Hash.Cmp) {
		order := head.Orders[id]
		if err := a.orders.Passed(order); err != nil && a.orders.Get(id) == nil && order.LastSlot >= status.Slot {
			status.Orders = append(status.Orders, Order{ID: id, Provider: order.Provider, Declined: err.Error()})
		}
	}
	return status, nil
}

func (a *API) redeemed() money.Amount {
	account := a.market.Head().Accounts[a.wallet]
	return account.Rent.Plus(account.DeliveryFees).Plus(account.Sales)
}

func (a *API) describe(o *orders.Order) Order {
	order := Order{ID: o.ID, Provider: o.Provider, Declined: o.Fault}
	if o.Catalogue != nil {
		order.CID = o.Catalogue.Content.String()
	}
	switch {
	case a.orders.Refuses(o):
		order.Declined = "the operator refuses it"
	case o.Fault == "":
		if err := a.risk.Check(o, protocol.Offer{Kind: protocol.Task, Slot: a.market.Slot()}); err != nil {
			order.Declined = err.Error()
		}
	}
	return order
}

func (a *API) obligations() []funds.Obligation {
	all := []funds.Obligation{}
	for _, component := range a.obliged {
		all = append(all, component.Obligations()...)
	}
	return all
}

// SetDraining starts to drain on a PUT, and else stops. Once it has returned, the edge signs no new pact.
func (a *API) SetDraining(r *http.Request) (any, error) {
	if err := a.balance.Exclusively(func() error { return a.orders.SetDraining(r.Method == http.MethodPut) }); err != nil {
		return nil, err
	}
	return a.GetStatus(r)
}

// Drained reports whether the edge is draining and has nothing left at stake.
func (a *API) Drained() bool { return a.orders.Draining() && len(a.obligations()) == 0 }

// AddMetrics adds the gauges of the store and of the money.
func (a *API) AddMetrics(registry *metrics.Registry) {
	registry.Gauge("edge_stored_bytes", "Bytes that count against the store's capacity.", func() float64 { return float64(a.store.Used()) })
	registry.Gauge("edge_memory_cache_bytes", "Bytes in the memory cache.", func() float64 { return float64(a.store.InMemory()) })
	registry.Gauge("edge_capacity_bytes", "The configured capacity, less the memory cache's part.", func() float64 { return float64(a.store.Capacity()) })
	registry.Gauge("edge_unsettled", "Value earned and not yet paid, in the smallest unit.", func() float64 { return a.unsettled.Total().Float() })
	registry.Gauge("edge_earned", "All that the edge has earned, redeemed or not, in the smallest unit.", func() float64 { return a.redeemed().Plus(a.unsettled.Total()).Float() })
	registry.Gauge("edge_secured", "The part of the unsettled value that is locked for the edge on chain.", func() float64 { return a.leases.Secured().Float() })
	registry.Gauge("edge_redeemed", "The rent, fees and sales that have reached the edge's balance.", func() float64 { return a.redeemed().Float() })
	registry.Gauge("edge_unsettled_cap", "The cap on what one provider or buyer may leave unsettled.", a.unsettled.Limit().Float)
	registry.Gauge("edge_deadline_seconds", "Time to the nearest deadline of an unsettled pact, or two settlement windows if there is none.", func() float64 {
		nearest := 2 * a.market.Window()
		for _, o := range a.obligations() {
			nearest = min(nearest, a.market.Until(o.Deadline))
		}
		return nearest.Seconds()
	})
}
