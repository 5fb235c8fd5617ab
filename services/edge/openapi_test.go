package edge

import (
	"maps"
	"slices"
	"testing"

	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	e := &edge{Service: &service.Service{}}
	routes := slices.Concat([]string{"GET /console/{file}"}, slices.Collect(maps.Keys(e.publicRoutes())), slices.Collect(maps.Keys(e.adminRoutes())))
	rig.RequireDescribed(t, "edge", routes, map[string]any{
		"Status": statusJSON{}, "Forecast": forecast.Status{}, "Order": orderJSON{}, "Obligation": obligationJSON{}, "Decision": decisionJSON{},
		"File": fileJSON{}, "Neighbour": neighbourJSON{}, "Vote": protocol.Vote{}, "Message": pbft.Message{}, "Quote": protocol.Quote{},
	})
}
