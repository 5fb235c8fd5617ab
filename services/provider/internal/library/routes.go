package library

import (
	"net/http"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// ContentJSON is an entry as the API shows it.
type ContentJSON struct {
	CID       string `json:"cid"`
	Name      string `json:"name,omitempty"`
	Manifest  string `json:"manifest"`
	Size      uint64 `json:"size"`
	Items     int    `json:"items"`
	Withdrawn bool   `json:"withdrawn"`
}

func (entry Entry) describe() ContentJSON {
	return ContentJSON{entry.Catalogue.Content.String(), entry.Name, entry.Manifest.String(), entry.Catalogue.Size(), len(entry.Catalogue.Items), entry.Withdrawn}
}

func (l *Library) storeContent(c *gin.Context) (Entry, error) {
	ctx, limit := c.Request.Context(), l.maxUpload
	id, existing := c.GetQuery("cid")
	switch {
	case existing && c.Request.ContentLength != 0:
		return Entry{}, problem.New(http.StatusBadRequest, "malformed-request", `give "cid" or a body, not both`)
	case existing:
		return l.storeExisting(ctx, id, limit)
	case c.Request.ContentLength > limit:
		return Entry{}, uploadTooLarge(limit)
	}
	return l.storeUpload(ctx, c.GetHeader("Content-Type"), http.MaxBytesReader(c.Writer, c.Request.Body, limit), limit)
}

// PostContent takes an upload, or adopts content that the IPFS node has.
func (l *Library) PostContent(c *gin.Context) (any, error) {
	name, err := readName(c)
	if err != nil {
		return nil, err
	}
	entry, err := l.storeContent(c)
	if err != nil {
		// A refused CID has stored nothing, and a daemon may have unpinned blocks that its owner is about to publish.
		if c.Request.ContentLength != 0 {
			l.hasGarbage.Store(true)
		}
		return nil, err
	}
	entry, err = l.rename(entry, name)
	return entry.describe(), err
}

// ListContents answers with a page of the entries.
func (l *Library) ListContents(c *gin.Context) (any, error) {
	var contents []ContentJSON
	for _, entry := range l.All() {
		contents = append(contents, entry.describe())
	}
	slices.SortFunc(contents, func(a, b ContentJSON) int { return strings.Compare(a.CID, b.CID) })
	contents, next, err := web.Page(c.Request, contents, func(content ContentJSON) string { return content.CID })
	return struct {
		Contents []ContentJSON `json:"contents"`
		Next     string        `json:"next,omitempty"`
	}{contents, next}, err
}

// DeleteContent withdraws content at once, with or without the chain. Its orders are closed and its
// blocks removed later, in the background.
func (l *Library) DeleteContent(c *gin.Context) (any, error) {
	l.storing.RLock()
	defer l.storing.RUnlock()
	entry, err := l.named(c.Param("cid"))
	if err != nil {
		return nil, err
	}
	entry, err = l.update(entry, func(current *Entry) { current.Withdrawn = true })
	return entry.describe(), err
}

func (l *Library) named(name string) (Entry, error) {
	id, err := cid.Decode(name)
	if err != nil {
		return Entry{}, problem.New(http.StatusBadRequest, "malformed-cid", "the cid %.100q is not a CID", name)
	}
	entry, found := l.find(id)
	if !found {
		return entry, problem.New(http.StatusNotFound, "unknown-content", "unknown CID: %s has not been uploaded to this provider", id)
	}
	return entry, nil
}

// Available returns the content with that CID, unless it was withdrawn and so takes no new work.
func (l *Library) Available(name string) (Entry, error) {
	entry, err := l.named(name)
	if err == nil && entry.Withdrawn {
		err = problem.New(http.StatusGone, "content-withdrawn", "the content %s was withdrawn", entry.Catalogue.Content)
	}
	return entry, err
}
