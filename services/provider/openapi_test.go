package provider

import (
	"testing"

	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	routes := []string{"GET /console/{file}"}
	for _, route := range (&provider{Party: &party.Party{}}).routes().Routes() {
		routes = append(routes, route.Method+" "+route.Path)
	}
	rig.RequireDescribed(t, "provider", routes, map[string]any{
		"Content": contentJSON{}, "Order": orderJSON{}, "OrderRequest": orderRequest{}, "Problem": problem.Problem{}, "Status": statusJSON{},
		"Health": party.Health{}, "GrantRequest": protocol.GrantRequest{}, "Ticket": protocol.Ticket{}, "Delivery": protocol.Delivery{},
		"Wallet": walletJSON{}, "Plan": planJSON{}, "Progress": chain.Progress{}, "Event": event{}, "Figures": figures{}, "Traffic": protocol.Traffic{},
		"Deployment": chain.Deployment{},
	})
}
