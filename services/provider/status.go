package provider

import (
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
)

// funds is a provider's money: Balance is free in the market, Budgets is in orders, and Paid has gone to edges.
type funds struct {
	Balance money.Amount `json:"balance"`
	Budgets money.Amount `json:"budgets"`
	Paid    money.Amount `json:"paid"`
}

type statusJSON struct {
	service.Status
	funds
	Contents   int `json:"contents"`
	OpenOrders int `json:"open_orders"`
}

func (p *provider) funds() funds {
	f := funds{Balance: p.Market.Head().Accounts[p.Signer.Wallet].Balance}
	for _, order := range p.orders() {
		f.Budgets = f.Budgets.Plus(order.Budgets[protocol.Holding]).Plus(order.Budgets[protocol.Task])
		f.Paid = f.Paid.Plus(order.Paid[protocol.Holding]).Plus(order.Paid[protocol.Task])
	}
	return f
}

func (p *provider) getStatus(*gin.Context) (any, error) {
	status := statusJSON{Status: p.Status(), funds: p.funds(), Contents: len(p.library.all())}
	for _, order := range p.orders() {
		if order.LastSlot >= status.Slot {
			status.OpenOrders++
		}
	}
	return status, nil
}

func (p *provider) addMetrics() {
	p.Metrics.Gauge("provider_pacts", "Pacts that were signed and are not finished.", func() float64 { return float64(len(p.book.all())) })
	p.Metrics.Gauge("provider_budgets", "What is left in the orders' budgets, in the smallest unit.", func() float64 { return p.funds().Budgets.Float() })
}
