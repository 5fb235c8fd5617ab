package surface

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

var roles = []string{"provider", "edge", "coordinator"}

type object = map[string]any

// routes lists what the OpenAPI documents describe. Each role's tests hold its document to its handlers.
func routes(found facts, dir string) error {
	var folder string
	err := filepath.WalkDir(filepath.Join(dir, "internal"), func(path string, _ fs.DirEntry, err error) error {
		if filepath.Base(path) == "openapi" {
			folder = path
		}
		return err
	})
	if err != nil {
		return err
	}
	for _, role := range roles {
		api := apiWalk{facts: found, document: object{}}
		for _, name := range []string{"common", role} {
			var part object
			data, err := os.ReadFile(filepath.Join(folder, name+".json"))
			if err == nil {
				err = json.Unmarshal(data, &part)
			}
			if err != nil {
				return fmt.Errorf("the OpenAPI document %q: %w", name, err)
			}
			overlay(api.document, part)
		}
		for path, operations := range child(api.document, "paths") {
			for method := range operations.(object) {
				api.operation(role+" "+strings.ToUpper(method)+" "+path, child(operations, method))
			}
		}
	}
	return nil
}

func overlay(base, over object) {
	for key := range over {
		if child(base, key) != nil && child(over, key) != nil {
			overlay(child(base, key), child(over, key))
		} else {
			base[key] = over[key]
		}
	}
}

// child returns the object under a key, or nil.
func child(parent any, key string) object {
	members, _ := parent.(object)
	found, _ := members[key].(object)
	return found
}

func list(parent object, key string) []any {
	found, _ := parent[key].([]any)
	return found
}

// apiWalk follows references, so that the names of schemas are no part of the surface.
type apiWalk struct {
	facts
	document object
}

func (w apiWalk) resolve(value any) object {
	resolved, _ := value.(object)
	reference, refers := resolved["$ref"].(string)
	if !refers {
		return resolved
	}
	target := w.document
	for key := range strings.SplitSeq(strings.TrimPrefix(reference, "#/"), "/") {
		target = child(target, key)
	}
	return w.resolve(target)
}

func (w apiWalk) operation(route string, operation object) {
	w.add("%s", route)
	for _, entry := range list(operation, "parameters") {
		parameter := w.resolve(entry)
		path := fmt.Sprintf("%s %s %s", route, parameter["in"], parameter["name"])
		w.schema(path, parameter["schema"], true, nil)
		if parameter["required"] != true {
			w.add("%s is optional", path)
		}
	}
	w.body(route+" request", operation["requestBody"], true)
	for status, response := range child(operation, "responses") {
		w.add("%s %s", route, status)
		w.body(route+" "+status, response, false)
	}
}

func (w apiWalk) body(path string, value any, request bool) {
	body := w.resolve(value)
	for header := range child(body, "headers") {
		w.add("%s header %s", path, header)
	}
	for mediaType, content := range child(body, "content") {
		w.add("%s %s", path, mediaType)
		w.schema(path+" $", child(content, "schema"), request, nil)
	}
}

// schema lists a value's type and its fields. Open has the references that enclose it.
func (w apiWalk) schema(path string, value any, request bool, open []any) {
	if unresolved, _ := value.(object); unresolved["$ref"] != nil {
		if slices.Contains(open, unresolved["$ref"]) {
			return
		}
		open = append(open, unresolved["$ref"])
	}
	schema := w.resolve(value)
	if schema == nil {
		return
	}
	if schema["type"] != nil {
		w.add("%s %v", path, schema["type"])
	} else {
		w.add("%s", path)
	}
	for _, choice := range list(schema, "enum") {
		w.add("%s may be %v", path, choice)
	}
	for _, part := range slices.Concat(list(schema, "allOf"), list(schema, "oneOf"), list(schema, "anyOf")) {
		w.schema(path, part, request, open)
	}
	w.schema(path+"[]", schema["items"], request, open)
	w.schema(path+".*", schema["additionalProperties"], request, open)
	for name, property := range child(schema, "properties") {
		w.schema(path+"."+name, property, request, open)
		if request && !slices.Contains(list(schema, "required"), any(name)) {
			w.add("%s.%s is optional", path, name)
		}
	}
}
