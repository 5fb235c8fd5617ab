package library

import (
	"cmp"
	"net/http"
	"slices"
	"strconv"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/folder"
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

// mostListed bounds the paths in the answer to an upload.
const mostListed = 1000

// UploadJSON is the answer to an upload.
type UploadJSON struct {
	ContentJSON
	LeftOut      []folder.Omission `json:"left_out,omitempty"`
	LeftOutCount int               `json:"left_out_count,omitempty"`
	// Sensitive has the secrets and version control in a graph that somebody else built, where leaving them out would change the CID.
	Sensitive []string `json:"sensitive,omitempty"`
}

func readSwitch(c *gin.Context, name string) (bool, error) {
	text, given := c.GetQuery(name)
	on, err := strconv.ParseBool(cmp.Or(text, "true"))
	if err != nil {
		return false, problem.New(http.StatusBadRequest, "malformed-request", "%q must be true or false", name)
	}
	return given && on, nil
}

func (l *Library) storeContent(c *gin.Context) (entry Entry, _ []folder.Omission, err error) {
	ctx, limit := c.Request.Context(), l.maxUpload
	id, existing := c.GetQuery("cid")
	request := uploadRequest{body: http.MaxBytesReader(c.Writer, c.Request.Body, limit), contentType: c.GetHeader("Content-Type"),
		options: folder.Options{Exclude: c.QueryArray("exclude")}}
	if request.options.All, err = readSwitch(c, "all"); err == nil {
		request.unpack, err = readSwitch(c, "unpack")
	}
	switch {
	case err != nil:
	case existing && c.Request.ContentLength != 0:
		err = problem.New(http.StatusBadRequest, "malformed-request", `give "cid" or a body, not both`)
	case keepsCIDs(c) && len(request.options.Exclude) > 0:
		err = problem.New(http.StatusBadRequest, "malformed-request", "nothing can be excluded from content that keeps its CID")
	case existing:
		entry, err = l.storeExisting(ctx, id, limit)
	case c.Request.ContentLength > limit:
		err = uploadTooLarge(limit)
	default:
		return l.storeUpload(ctx, request, limit)
	}
	return entry, nil, err
}

func keepsCIDs(c *gin.Context) bool {
	return c.Request.URL.Query().Has("cid") || c.ContentType() == carType
}

// PostContent takes an upload, or adopts content that the IPFS node has.
func (l *Library) PostContent(c *gin.Context) (any, error) {
	name, err := readName(c)
	if err != nil {
		return nil, err
	}
	entry, leftOut, err := l.storeContent(c)
	if err != nil {
		// A refused CID has stored nothing, and a daemon may have unpinned blocks that its owner is about to publish.
		if c.Request.ContentLength != 0 {
			l.hasGarbage.Store(true)
		}
		return nil, err
	}
	var sensitive []string
	if keepsCIDs(c) {
		sensitive = folder.Sensitive(entry.Catalogue.Files())
	}
	entry, err = l.rename(entry, name)
	return UploadJSON{entry.describe(), leftOut[:min(len(leftOut), mostListed)], len(leftOut), sensitive[:min(len(sensitive), mostListed)]}, err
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
