package history

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
)

const (
	// maxItems keeps a report within one block.
	maxItems = 10_000
	// maxCount bounds what one report can do to a forecast.
	maxCount  = 1 << 32
	maxOrders = 1024
)

// Count is the requests for an item, named by its CID, under an order.
type Count struct {
	Order    common.Hash `json:"order"`
	Item     string      `json:"item"`
	Requests uint64      `json:"requests"`
}

// Demand is an edge's requests in one slot.
type Demand []Count

// Top returns the most requested items that a report has room for.
func (d Demand) Top() Demand {
	slices.SortFunc(d, func(a, b Count) int { return cmp.Or(cmp.Compare(b.Requests, a.Requests), cmp.Compare(a.Item, b.Item)) })
	for i := range d {
		d[i].Requests = min(d[i].Requests, maxCount)
	}
	return d[:min(len(d), maxItems)]
}

func (d Demand) check() error {
	if len(d) > maxItems || slices.ContainsFunc(d, func(c Count) bool { return c.Requests > maxCount }) {
		return fmt.Errorf("it has more than %d items, or a count above %d", maxItems, maxCount)
	}
	return nil
}

// Holdings announces which items are in each of an edge's holdings for a slot.
type Holdings map[common.Hash]catalogue.Subset

func (h Holdings) check() error {
	if len(h) > maxOrders {
		return fmt.Errorf("it has more than %d orders", maxOrders)
	}
	return nil
}
