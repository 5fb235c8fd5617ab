package edge

import (
	"maps"
	"slices"
	"testing"

	"github.com/edgepact/edgepact/internal/forecast"
	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/pbft"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	e := &edge{Party: &party.Party{}}
	routes := slices.Concat([]string{"GET /console/{file}"}, slices.Collect(maps.Keys(e.publicRoutes())), slices.Collect(maps.Keys(e.adminRoutes())))
	rig.RequireDescribed(t, "edge", routes, map[string]any{
		"Status": statusJSON{}, "Forecast": forecast.Status{}, "Order": orderJSON{}, "Obligation": obligationJSON{}, "Decision": decisionJSON{},
		"File": fileJSON{}, "Neighbour": neighbourJSON{}, "Vote": protocol.Vote{}, "Message": pbft.Message{}, "Quote": protocol.Quote{},
	})
}
