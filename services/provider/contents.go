package provider

import (
	"context"
	"net/http"
	"slices"
	"strings"

	"github.com/gin-gonic/gin"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

type contentJSON struct {
	CID       string `json:"cid"`
	Name      string `json:"name,omitempty"`
	Manifest  string `json:"manifest"`
	Size      uint64 `json:"size"`
	Items     int    `json:"items"`
	Withdrawn bool   `json:"withdrawn"`
}

func (pub publication) json() contentJSON {
	return contentJSON{pub.catalogue.Content.String(), pub.Name, pub.Manifest.String(), pub.catalogue.Size(), len(pub.catalogue.Items), pub.Withdrawn}
}

func (p *provider) storeContent(c *gin.Context) (publication, error) {
	ctx, limit := c.Request.Context(), p.config.MaxUpload
	id, existing := c.GetQuery("cid")
	switch {
	case existing && c.Request.ContentLength != 0:
		return publication{}, problem.New(http.StatusBadRequest, "malformed-request", `give "cid" or a body, not both`)
	case existing:
		return p.library.storeExisting(ctx, id, limit)
	case c.Request.ContentLength > limit:
		return publication{}, uploadTooLarge(limit)
	}
	return p.library.storeUpload(ctx, c.GetHeader("Content-Type"), http.MaxBytesReader(c.Writer, c.Request.Body, limit), limit)
}

func (p *provider) postContent(c *gin.Context) (any, error) {
	name, err := readName(c)
	if err != nil {
		return nil, err
	}
	pub, err := p.storeContent(c)
	if err != nil {
		// A refused CID has stored nothing, and a daemon may have unpinned blocks that its owner is about to publish.
		if c.Request.ContentLength != 0 {
			p.library.littered.Store(true)
		}
		return nil, err
	}
	pub, err = p.library.rename(pub, name)
	return pub.json(), err
}

func (p *provider) listContents(c *gin.Context) (any, error) {
	var contents []contentJSON
	for _, pub := range p.library.all() {
		contents = append(contents, pub.json())
	}
	slices.SortFunc(contents, func(a, b contentJSON) int { return strings.Compare(a.CID, b.CID) })
	contents, next, err := web.Page(c.Request, contents, func(content contentJSON) string { return content.CID })
	return struct {
		Contents []contentJSON `json:"contents"`
		Next     string        `json:"next,omitempty"`
	}{contents, next}, err
}

// withdrawContent takes effect here at once, chain or no chain. removeWithdrawn does the rest.
func (p *provider) withdrawContent(c *gin.Context) (any, error) {
	p.library.changing.RLock()
	defer p.library.changing.RUnlock()
	pub, err := p.published(c.Param("cid"))
	if err != nil {
		return nil, err
	}
	pub.Withdrawn = true
	return pub.json(), p.library.save(pub)
}

func (p *provider) published(name string) (publication, error) {
	id, err := cid.Decode(name)
	if err != nil {
		return publication{}, problem.New(http.StatusBadRequest, "malformed-cid", "the cid %.100q is not a CID", name)
	}
	pub, found := p.library.find(id)
	if !found {
		return pub, problem.New(http.StatusNotFound, "unknown-content", "unknown CID: %s has not been uploaded to this provider", id)
	}
	return pub, nil
}

// available is published, for new work.
func (p *provider) available(name string) (publication, error) {
	pub, err := p.published(name)
	if err == nil && pub.Withdrawn {
		err = problem.New(http.StatusGone, "content-withdrawn", "the content %s was withdrawn", pub.catalogue.Content)
	}
	return pub, err
}

// removeWithdrawn closes the orders of withdrawn content, and deletes it once no claim is left to check against it.
func (p *provider) removeWithdrawn(ctx context.Context) error {
	for _, pub := range p.library.all() {
		if !pub.Withdrawn {
			continue
		}
		needed := false
		for _, order := range p.ordersOf(pub) {
			if order.LastSlot > p.Market.Slot()+1 {
				if err := p.Transact(ctx, p.Market.Calls().CloseOrder(order.ID)); err != nil {
					return err
				}
			}
			needed = needed || len(p.book.ofOrder(order.ID)) > 0
		}
		if !needed {
			if err := p.library.remove(ctx, pub); err != nil {
				return err
			}
		}
	}
	return nil
}

func (p *provider) ordersOf(pub publication) []ledger.Order {
	manifest := pub.Manifest.String()
	return slices.DeleteFunc(p.orders(), func(order ledger.Order) bool { return order.Manifest != manifest })
}
