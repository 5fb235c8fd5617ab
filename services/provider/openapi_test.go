package provider

import (
	"testing"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/names"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
	"github.com/edgepact/edgepact/services/provider/internal/wallet"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	routes := []string{"GET /console/{file}", "GET /cdn/{name}/{path}"}
	for _, route := range (&provider{service: &service.Service{}}).routes().Routes() {
		routes = append(routes, route.Method+" "+route.Path)
	}
	rig.RequireDescribed(t, "provider", routes, map[string]any{
		"Content": library.UploadJSON{}, "Order": orders.OrderJSON{}, "OrderRequest": orders.Request{}, "Problem": problem.Problem{}, "Status": statusJSON{},
		"Health": service.Health{}, "GrantRequest": protocol.GrantRequest{}, "Ticket": protocol.Ticket{}, "Delivery": protocol.Delivery{},
		"Sides": protocol.Sides{}, "Line": protocol.Line{}, "Agreement": protocol.Agreement{}, "BalanceRequest": protocol.BalanceRequest{},
		"Wallet": wallet.JSON{}, "Plan": wallet.StepsJSON{}, "Progress": chain.Progress{}, "Event": feed.Event{}, "Figures": feed.Figures{}, "Traffic": protocol.Traffic{},
		"Deployment": chain.Deployment{}, "Name": names.JSON{}, "Version": names.VersionJSON{}, "NameRequest": names.Request{}, "LinkRequest": names.LinkRequest{},
		"Link": names.LinkJSON{}, "EdgeTraffic": routing.EdgeJSON{}, "NetworkTraffic": routing.NetworkJSON{},
	})
}
