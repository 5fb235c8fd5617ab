package provider

import (
	"testing"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	routes := []string{"GET /console/{file}"}
	for _, route := range (&provider{Service: &service.Service{}}).routes().Routes() {
		routes = append(routes, route.Method+" "+route.Path)
	}
	rig.RequireDescribed(t, "provider", routes, map[string]any{
		"Content": contentJSON{}, "Order": orderJSON{}, "OrderRequest": orderRequest{}, "Problem": problem.Problem{}, "Status": statusJSON{},
		"Health": service.Health{}, "GrantRequest": protocol.GrantRequest{}, "Ticket": protocol.Ticket{}, "Delivery": protocol.Delivery{},
		"Wallet": walletJSON{}, "Plan": planJSON{}, "Progress": chain.Progress{}, "Event": event{}, "Figures": figures{}, "Traffic": protocol.Traffic{},
		"Deployment": chain.Deployment{},
	})
}
