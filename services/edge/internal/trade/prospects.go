package trade

import (
	"bytes"
	"context"
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

// A seller that has no quote for an item says whether it soon will. To a buyer of the first release these are just not found.
var (
	errArriving = problem.New(http.StatusNotFound, "arriving", "the edge is fetching this, and will sell it then")
	errPlanned  = problem.New(http.StatusNotFound, "planned", "the edge means to fetch this, and will sell it then")
)

// whyNotHeld is the answer for an order's item that the store lacks.
func (s *Seller) whyNotHeld(o *orders.Order, item catalogue.Item) error {
	if s.store.Arriving(item) {
		return errArriving
	}
	if decision, _ := s.planner.Explain(item.CID.KeyString()); slices.Contains(decision.Orders, o.ID.Hex()) {
		return errPlanned
	}
	return errNotHeld
}

// precedes is the order in which a domain's members fetch an order's content from its provider. All work it out alike.
func precedes(order common.Hash, a, b common.Address) int {
	return bytes.Compare(crypto.Keccak256(order[:], a[:]), crypto.Keccak256(order[:], b[:]))
}

// Neighbours returns the members of the edge's domain to ask before a prefetch, and whether the edge precedes them all.
func (b *Buyer) Neighbours(o *orders.Order) (neighbours []common.Address, leads bool) {
	head := b.market.Head()
	coordinator, joined := head.DomainOf[b.signer.Wallet]
	if !joined {
		return nil, true
	}
	neighbours = slices.DeleteFunc(head.Members(coordinator), func(other common.Address) bool {
		return other == b.signer.Wallet || !b.sellers.usable(other) ||
			b.limits.MaxPrice.Less(head.Domains[coordinator].PricePerGB) && head.Edges[other].Operator != head.Edges[b.signer.Wallet].Operator
	})
	slices.SortFunc(neighbours, func(x, y common.Address) int { return precedes(o.ID, x, y) })
	neighbours = neighbours[:min(len(neighbours), quotesPerMiss)]
	return neighbours, len(neighbours) == 0 || precedes(o.ID, b.signer.Wallet, neighbours[0]) < 0
}

// Prospect is what the neighbours can do for an item that the edge wants to prefetch.
type Prospect struct {
	// Seller is nil unless one of them has the item. Its blocks are checked.
	Seller dag.Source
	// Soon is set if none has it, and one is fetching it, or means to and precedes this edge.
	Soon bool
}

// Prospect asks neighbours about an item.
func (b *Buyer) Prospect(ctx context.Context, o *orders.Order, item catalogue.Item, neighbours []common.Address) (p Prospect) {
	ctx, cancel := context.WithTimeout(ctx, 3*quoteTimeout) // no viewer waits for this
	defer cancel()
	quotes, codes := make([]quoted, len(neighbours)), make([]string, len(neighbours))
	var asking sync.WaitGroup
	for i, wallet := range neighbours {
		asking.Go(func() { quotes[i], codes[i] = b.quote(ctx, o, item, wallet) })
	}
	asking.Wait()
	if quotes = slices.DeleteFunc(quotes, func(q quoted) bool { return q == quoted{} }); len(quotes) > 0 {
		return Prospect{Seller: b.blocksFrom(b.cheapest(quotes), o, item)}
	}
	for i, code := range codes {
		p.Soon = p.Soon || code == problem.Code(errArriving) || code == problem.Code(errPlanned) && precedes(o.ID, neighbours[i], b.signer.Wallet) < 0
	}
	return p
}
