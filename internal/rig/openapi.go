package rig

import (
	"encoding/json"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/web/openapi"
)

// RequireDescribed holds a role's OpenAPI document to its routes, and its schemas to the fields of Go types.
func RequireDescribed(t testing.TB, role string, routes []string, schemas map[string]any) {
	t.Helper()
	text, err := json.Marshal(openapi.Document(role))
	require.NoError(t, err)
	var document struct {
		Paths      map[string]map[string]any
		Components map[string]map[string]struct{ Properties map[string]any }
	}
	require.NoError(t, json.Unmarshal(text, &document))

	var described []string
	for path, operations := range document.Paths {
		for method := range operations {
			described = append(described, strings.ToUpper(method)+" "+path)
		}
	}
	// gin and the standard library each spell parameters their own way.
	parameter := regexp.MustCompile(`:(\w+)|\{(\w+)\.\.\.\}`)
	for i, route := range routes {
		routes[i] = parameter.ReplaceAllString(route, "{$1$2}")
	}
	require.ElementsMatch(t, slices.Compact(slices.Sorted(slices.Values(routes))), described)

	for _, reference := range regexp.MustCompile(`"#/components/(\w+)/(\w+)"`).FindAllStringSubmatch(string(text), -1) {
		require.Contains(t, document.Components[reference[1]], reference[2])
	}
	for name, value := range schemas {
		var fields []string
		for _, field := range reflect.VisibleFields(reflect.TypeOf(value)) {
			if tag, _, _ := strings.Cut(field.Tag.Get("json"), ","); tag != "" {
				fields = append(fields, tag)
			}
		}
		require.ElementsMatch(t, fields, slices.Collect(maps.Keys(document.Components["schemas"][name].Properties)), name)
	}
}
