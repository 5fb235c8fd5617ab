package provider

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

func (p *provider) listFiles(c *gin.Context) (any, error) {
	pub, err := p.published(c.Param("cid"))
	if err != nil {
		return nil, err
	}
	paths, next, err := web.Page(c.Request, pub.catalogue.Files(), func(path string) string { return path })
	files := make([]fileJSON, len(paths))
	for i, path := range paths {
		number, _ := pub.catalogue.Lookup(path)
		item := pub.catalogue.Items[number]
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

// rename leaves alone content that was withdrawn meanwhile.
func (l *library) rename(pub publication, name string) (publication, error) {
	l.changing.RLock()
	defer l.changing.RUnlock()
	current, found := l.find(pub.catalogue.Content)
	if !found || current.Withdrawn || name == "" {
		return pub, nil
	}
	current.Name = name
	return current, l.save(current)
}
