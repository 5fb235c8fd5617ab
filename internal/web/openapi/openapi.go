// Package openapi has the OpenAPI documents of the roles. Each is common.json with the role's own file laid over it.
package openapi

import (
	"embed"
	"encoding/json"
)

//go:embed *.json
var files embed.FS

// Document returns the document of "provider", "edge" or "coordinator".
func Document(role string) map[string]any { return merge(read("common"), read(role)) }

func read(name string) (part map[string]any) {
	data, err := files.ReadFile(name + ".json")
	if err == nil {
		err = json.Unmarshal(data, &part)
	}
	if err != nil {
		panic(err) // the files are embedded, and tested
	}
	return part
}

func merge(base, over map[string]any) map[string]any {
	for key, value := range over {
		inBase, baseIsObject := base[key].(map[string]any)
		if object, isObject := value.(map[string]any); isObject && baseIsObject {
			value = merge(inBase, object)
		}
		base[key] = value
	}
	return base
}
