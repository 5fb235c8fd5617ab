package coordinator

import (
	"maps"
	"slices"
	"testing"

	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	routes := (&coordinator{Party: &party.Party{}}).routes()
	rig.RequireDescribed(t, "coordinator", slices.Collect(maps.Keys(routes)), map[string]any{"Status": statusJSON{}, "PlanAnswer": protocol.PlanAnswer{}})
}
