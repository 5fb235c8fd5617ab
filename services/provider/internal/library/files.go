package library

import (
	"net/http"
	"unicode/utf8"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const maxNameSize = 255

type fileJSON struct {
	Path string `json:"path"`
	CID  string `json:"cid"`
	Size uint64 `json:"size"`
}

// ListFiles answers with a page of one content's files.
func (l *Library) ListFiles(c *gin.Context) (any, error) {
	entry, err := l.named(c.Param("cid"))
	if err != nil {
		return nil, err
	}
	paths, next, err := web.Page(c.Request, entry.Catalogue.Files(), func(path string) string { return path })
	files := make([]fileJSON, len(paths))
	for i, path := range paths {
		number, _ := entry.Catalogue.Lookup(path)
		item := entry.Catalogue.Items[number]
		files[i] = fileJSON{path, item.CID.String(), item.Size}
	}
	return struct {
		Files []fileJSON `json:"files"`
		Next  string     `json:"next,omitempty"`
	}{files, next}, err
}

// readName returns what an upload is to be called. The name stays with the provider, and is no part of the CID.
func readName(c *gin.Context) (string, error) {
	name := c.Query("name")
	if len(name) > maxNameSize || !utf8.ValidString(name) {
		return "", problem.New(http.StatusBadRequest, "malformed-request", `"name" must be UTF-8 of at most %d bytes`, maxNameSize)
	}
	return name, nil
}

// rename gives content a name, unless that is empty.
func (l *Library) rename(entry Entry, name string) (Entry, error) {
	if name == "" {
		return entry, nil
	}
	l.storing.RLock()
	defer l.storing.RUnlock()
	return l.update(entry, func(current *Entry) { current.Name = name })
}
