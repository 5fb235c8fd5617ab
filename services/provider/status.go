package provider

import (
	"net/http"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
)

type statusJSON struct {
	service.Status
	orders.Funds
	orders.Earnings
	Contents   int `json:"contents"`
	OpenOrders int `json:"open_orders"`
}

func (p *provider) getStatus(*gin.Context) (any, error) {
	status := statusJSON{Status: p.service.Status(), Funds: p.index.Funds(), Earnings: p.orders.Earnings(), Contents: len(p.library.All())}
	for _, order := range p.index.All() {
		if order.LastSlot >= status.Slot {
			status.OpenOrders++
		}
	}
	return status, nil
}

func (p *provider) addMetrics() {
	p.service.Metrics.Gauge("provider_pacts", "Pacts that were signed and are not finished.", func() float64 { return float64(p.pacts.Count()) })
	p.service.Metrics.Gauge("provider_budgets", "What is left in the orders' budgets, in the smallest unit.", func() float64 { return p.index.Funds().Budgets.Float() })
	p.service.Metrics.Gauge("provider_earned", "What edges have earned of the orders, redeemed or not, in the smallest unit.", func() float64 { return p.orders.Earnings().Earned.Float() })
	p.service.Metrics.Gauge("provider_secured", "What leases hold of the orders' budgets in reserve for edges.", func() float64 { return p.orders.Earnings().Secured.Float() })
	p.service.Metrics.Gauge("provider_redeemed", "What the contracts have paid edges out of the orders.", func() float64 { return p.orders.Earnings().Redeemed.Float() })
}

func (p *provider) postFaucet(c *gin.Context) (any, error) {
	if p.dev == nil {
		return nil, problem.New(http.StatusNotFound, "no-faucet", `only a market that "edgepact dev" runs has test coins`)
	}
	if err := p.dev.Fund(c.Request.Context(), p.service.Signer.Wallet); err != nil {
		return nil, err
	}
	return p.wallet.GetWallet(c)
}
