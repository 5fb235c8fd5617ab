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
	"github.com/edgepact/edgepact/services/edge/internal/admin"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	e := &edge{service: &service.Service{}}
	routes := slices.Concat([]string{"GET /console/{file}"}, slices.Collect(maps.Keys(e.publicRoutes())), slices.Collect(maps.Keys(e.adminRoutes())))
	rig.RequireDescribed(t, "edge", routes, map[string]any{
		"Status": admin.Status{}, "Forecast": forecast.Status{}, "Order": admin.Order{}, "Obligation": funds.Obligation{}, "Decision": admin.Decision{},
		"File": admin.File{}, "Neighbour": admin.Neighbour{}, "Vote": protocol.Vote{}, "Message": pbft.Message{}, "Quote": protocol.Quote{},
	})
}
