// Package mediatype tells a file's type from its name, by a table that is the same on every machine.
// The browser terminal is built from the same types.json, where "runs" marks what a browser could execute.
package mediatype

import (
	_ "embed"
	"encoding/json"
	"path"
	"strings"
)

// Unknown is the type of bytes that nothing is known about.
const Unknown = "application/octet-stream"

//go:embed types.json
var table []byte

var byEnding, compressible = load()

func load() (byEnding map[string]string, compressible map[string]bool) {
	var types map[string]struct {
		Endings  []string
		Compress bool
	}
	if err := json.Unmarshal(table, &types); err != nil {
		panic(err)
	}
	byEnding, compressible = map[string]string{}, map[string]bool{}
	for name, entry := range types {
		compressible[name] = entry.Compress
		for _, ending := range entry.Endings {
			byEnding["."+ending] = name
		}
	}
	return byEnding, compressible
}

// ByName returns the Content-Type for a name or a path, or "" if its ending is not in the table.
// HTML has no charset, so that the page's own declaration counts.
func ByName(name string) string { return byEnding[strings.ToLower(path.Ext(name))] }

// Compressible reports whether files of a Content-Type are worth compressing.
func Compressible(contentType string) bool {
	return compressible[contentType] || strings.HasPrefix(contentType, "text/")
}
