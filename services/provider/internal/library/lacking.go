package library

import (
	"net/http"
	"slices"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// maxAsked is how many blocks one request may ask about.
const maxAsked = 2048

// PostLacking tells an uploader which of some blocks to send. A block that is part of stored content has
// all the blocks beneath it too, so a CAR file can leave those out.
func (l *Library) PostLacking(c *gin.Context) (any, error) {
	var request struct {
		CIDs []string `json:"cids"`
	}
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	if len(request.CIDs) > maxAsked {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", "ask about at most %d blocks at a time", maxAsked)
	}
	lacking := []int{}
	for i, text := range request.CIDs {
		id, err := cid.Decode(text)
		if err != nil {
			return nil, problem.New(http.StatusBadRequest, "malformed-cid", "%.100q is not a CID", text)
		}
		entries, err := l.Containing(id)
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(entries, func(entry Entry) bool { return !entry.Withdrawn }) {
			lacking = append(lacking, i)
		}
	}
	return gin.H{"lacking": lacking}, nil
}

// storedItem returns a file that other content has already, with its proof tree. The caller shares l.storing.
func (l *Library) storedItem(id cid.Cid) (item catalogue.Item, found bool, _ error) {
	entries, err := l.Containing(id)
	for _, entry := range entries {
		// An empty file's block goes into the manifest, so it is read anyway.
		if item, found = entry.Catalogue.Find(id); found && item.Size > 0 {
			return item, true, nil
		}
	}
	return item, false, err
}
