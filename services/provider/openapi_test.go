package provider

import (
	"encoding/json"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
)

func TestOpenAPIDescribesEveryRouteAndField(t *testing.T) {
	var document struct {
		Paths      map[string]map[string]any
		Components struct {
			Schemas map[string]struct{ Properties map[string]any }
		}
	}
	require.NoError(t, json.Unmarshal(openAPI, &document))

	var described, routed []string
	for path, operations := range document.Paths {
		for method := range operations {
			described = append(described, strings.ToUpper(method)+" "+path)
		}
	}
	for _, route := range (&provider{Party: &party.Party{}}).routes().Routes() {
		routed = append(routed, route.Method+" "+regexp.MustCompile(`[:*](\w+)`).ReplaceAllString(route.Path, "{$1}"))
	}
	require.ElementsMatch(t, routed, described)

	for name, value := range map[string]any{"Content": contentJSON{}, "Order": orderJSON{}, "OrderRequest": orderRequest{}, "Problem": problem.Problem{},
		"Health": party.Health{}, "GrantRequest": protocol.GrantRequest{}, "Ticket": protocol.Ticket{}, "Delivery": protocol.Delivery{},
		"Wallet": walletJSON{}, "Plan": planJSON{}, "Progress": chain.Progress{}, "Event": event{}, "Figures": figures{}, "Traffic": protocol.Traffic{}} {
		var fields []string
		for _, field := range reflect.VisibleFields(reflect.TypeOf(value)) {
			if tag, _, _ := strings.Cut(field.Tag.Get("json"), ","); tag != "" {
				fields = append(fields, tag)
			}
		}
		require.ElementsMatch(t, fields, slices.Collect(maps.Keys(document.Components.Schemas[name].Properties)), name)
	}
}
