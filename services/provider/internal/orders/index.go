// Package orders finds a provider's orders in the market, and opens, tops up and closes them.
package orders

import (
	"cmp"
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
)

// Index finds a wallet's orders among all those of the market. It is safe for concurrent use.
type Index struct {
	market  *market.View
	wallet  common.Address
	library *library.Library

	mu     sync.Mutex
	listed *listing
}

// listing is the wallet's orders in one state of the market, oldest first.
type listing struct {
	head       *ledger.State
	all        []ledger.Order
	byManifest map[string][]ledger.Order
}

// NewIndex returns the index of a wallet's orders, whose content is in a library.
func NewIndex(view *market.View, wallet common.Address, contents *library.Library) *Index {
	return &Index{market: view, wallet: wallet, library: contents}
}

// current goes through the market's orders once for each state, however many requests ask.
func (x *Index) current() *listing {
	x.mu.Lock()
	defer x.mu.Unlock()
	head := x.market.Head()
	if x.listed != nil && x.listed.head == head {
		return x.listed
	}
	l := &listing{head: head, byManifest: map[string][]ledger.Order{}}
	for _, order := range head.Orders {
		if order.Provider == x.wallet {
			l.all = append(l.all, order)
		}
	}
	slices.SortFunc(l.all, func(a, b ledger.Order) int { return cmp.Or(cmp.Compare(a.Block, b.Block), a.ID.Cmp(b.ID)) })
	for _, order := range l.all {
		l.byManifest[order.Manifest] = append(l.byManifest[order.Manifest], order)
	}
	x.listed = l
	return l
}

// All returns the orders, oldest first. The caller must not change the slice.
func (x *Index) All() []ledger.Order { return x.current().all }

// Of returns the orders for one content, oldest first. The caller must not change the slice.
func (x *Index) Of(entry library.Entry) []ledger.Order {
	return x.current().byManifest[entry.Manifest.String()]
}

// Named returns the order that a route's "id" names.
func (x *Index) Named(c *gin.Context) (ledger.Order, error) {
	var id common.Hash
	if id.UnmarshalText([]byte(c.Param("id"))) != nil {
		return ledger.Order{}, problem.New(http.StatusNotFound, "unknown-order", "%.100q is not an order's id, which is 0x and 64 hex digits", c.Param("id"))
	}
	return x.get(id)
}

func (x *Index) get(id common.Hash) (ledger.Order, error) {
	order, found := x.market.Head().Orders[id]
	if !found || order.Provider != x.wallet {
		return order, problem.New(http.StatusNotFound, "unknown-order", "this provider has no order %s", id)
	}
	return order, nil
}

// WithContent returns an order and its content. A wallet can open an order without the service, so
// the library may not have the content.
func (x *Index) WithContent(id common.Hash) (ledger.Order, library.Entry, error) {
	order, err := x.get(id)
	if err != nil {
		return order, library.Entry{}, err
	}
	entry, found := x.library.ByManifest(order.Manifest)
	if !found || entry.Catalogue.Root() != order.Root {
		return order, entry, problem.New(http.StatusNotFound, "unknown-content", "the provider does not have the content of order %s", id)
	}
	return order, entry, nil
}

// Funds is a provider's money: Balance is free in the market, Budgets is in orders, and Paid has gone to edges.
type Funds struct {
	Balance money.Amount `json:"balance"`
	Budgets money.Amount `json:"budgets"`
	Paid    money.Amount `json:"paid"`
}

// Funds adds up the wallet's money.
func (x *Index) Funds() Funds {
	f := Funds{Balance: x.market.Head().Accounts[x.wallet].Balance}
	for _, order := range x.All() {
		f.Budgets = f.Budgets.Plus(order.Funded())
		f.Paid = f.Paid.Plus(order.Paid[protocol.Holding]).Plus(order.Paid[protocol.Task])
	}
	return f
}
