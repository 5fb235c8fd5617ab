package cache

import (
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/placement"
)

// changingMarkets reports whether orders for what the edge holds may soon come from another market:
// while it drains, and for a settlement window after its folder has moved.
func (c *Cache) changingMarkets() bool {
	return c.orders.Draining() || c.market.Since(c.moved) < c.market.Window()
}

// spare takes items off the list of the unwanted, as far as a plan leaves room for them.
func (c *Cache) spare(unwanted map[cid.Cid]bool, plan *placement.Plan) {
	free := int64(c.store.Capacity())
	for _, decision := range plan.Decisions {
		if decision.Held {
			free -= decision.Bytes
		}
	}
	c.store.Each(func(item catalogue.Item, room uint64, _ bool) {
		if unwanted[item.CID] && int64(room) <= free && !c.orders.RefusesCID(item.CID) {
			free -= int64(room)
			delete(unwanted, item.CID)
		}
	})
}
