package coordinator

import (
	"maps"
	"slices"
	"testing"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	routes := (&coordinator{Service: &service.Service{}}).routes()
	rig.RequireDescribed(t, "coordinator", slices.Collect(maps.Keys(routes)), map[string]any{"Status": statusJSON{}, "PlanAnswer": protocol.PlanAnswer{}})
}
