// Package mediatype tells a file's type from its name, by a table that is the same on every machine, or from its first bytes.
// The browser terminal is built from the same types.json, where "runs" marks what a browser could execute.
package mediatype

import (
	_ "embed"
	"encoding/json"
	"path"
	"slices"
	"strings"

	"github.com/gabriel-vasile/mimetype"
)

// Unknown is the type of bytes that nothing is known about.
const Unknown = "application/octet-stream"

//go:embed types.json
var table []byte

var byEnding, compressible, runs = load()

func load() (byEnding map[string]string, compressible, runs map[string]bool) {
	var types map[string]struct {
		Endings        []string
		Compress, Runs bool
	}
	if err := json.Unmarshal(table, &types); err != nil {
		panic(err)
	}
	byEnding, compressible, runs = map[string]string{}, map[string]bool{}, map[string]bool{}
	for name, entry := range types {
		compressible[name], runs[name] = entry.Compress, entry.Runs
		for _, ending := range entry.Endings {
			byEnding["."+ending] = name
		}
	}
	return byEnding, compressible, runs
}

// ByName returns the Content-Type for a name or a path, or "" if its ending is not in the table.
// HTML has no charset, so that the page's own declaration counts.
func ByName(name string) string { return byEnding[strings.ToLower(path.Ext(name))] }

// SniffSize is how much of a file boxo looks at to tell its type.
const SniffSize = 4096

// Sniff returns the Content-Type for a file's first SniffSize bytes. As in ByName, HTML has no charset.
func Sniff(start []byte) string {
	contentType := mimetype.Detect(start).String()
	if strings.HasPrefix(contentType, "text/html;") {
		return "text/html"
	}
	return contentType
}

// Compressible reports whether files of a Content-Type are worth compressing.
func Compressible(contentType string) bool {
	return compressible[contentType] || strings.HasPrefix(contentType, "text/")
}

// Runs reports whether files of a type from ByName are pages, scripts or styles.
func Runs(contentType string) bool {
	return runs[contentType] || contentType == "application/wasm" || contentType == "application/manifest+json"
}

// IsPlaylist reports whether files of a type list the parts of a stream.
func IsPlaylist(contentType string) bool {
	return strings.HasSuffix(contentType, "mpegurl") || contentType == "application/dash+xml"
}

// NamesOthers reports whether files of a type are of no use without the files beside them.
func NamesOthers(contentType string) bool {
	return IsPlaylist(contentType) || contentType == "text/html" || contentType == "application/xhtml+xml"
}

// LoadsLater reports whether a page or a player that is open may ask for files of a type long after it began.
func LoadsLater(contentType string) bool {
	return !IsPlaylist(contentType) && hasPrefix(contentType, "video/", "audio/", "font/", "text/vtt", "text/css", "text/javascript", "application/wasm")
}

// Passive reports whether a browser shows files of a type without letting them act for their origin.
func Passive(contentType string) bool {
	return !Runs(contentType) && hasPrefix(contentType, "video/", "audio/", "image/", "application/pdf")
}

func hasPrefix(text string, prefixes ...string) bool {
	return slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(text, prefix) })
}
