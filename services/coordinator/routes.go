package coordinator

import (
	"fmt"
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

type statusJSON struct {
	service.Status
	Members []common.Address `json:"members"`
	// Plans is how many members got one in PlannedSlot.
	PlannedSlot protocol.Slot `json:"planned_slot"`
	Plans       int           `json:"plans"`
}

func (c *coordinator) routes() service.Routes {
	return c.CommonRoutes(service.Routes{
		"GET /v1/status":                         c.ForOperator(c.getStatus),
		"GET " + protocol.PlansRoute + "/{slot}": c.getPlan,
		"POST " + protocol.ForecastsRoute:        c.postForecast,
	})
}

func (c *coordinator) getStatus(*http.Request) (any, error) {
	latest := c.latest.Load()
	return statusJSON{c.Status(), append([]common.Address{}, c.Market.Head().Members(c.Signer.Wallet)...), latest.slot, len(latest.plans)}, nil
}

func (c *coordinator) getPlan(w http.ResponseWriter, r *http.Request) {
	pass, err := c.Peers.CheckPass(r)
	if err != nil {
		c.Fail(w, r, err)
		return
	}
	latest := c.latest.Load()
	answer, planned := latest.plans[pass.Edge]
	if !planned || r.PathValue("slot") != fmt.Sprint(latest.slot) {
		problem.Write(w, problem.New(http.StatusNotFound, "no-plan", "there is no plan for this edge and slot"))
		return
	}
	web.WriteJSON(w, http.StatusOK, answer)
}
