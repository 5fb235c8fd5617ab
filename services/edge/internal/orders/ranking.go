package orders

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// maxManifestBytes bounds the memory that all orders together can take, since anybody can open one.
	maxManifestBytes = 8 * catalogue.MaxManifestSize
	// stakeRatio is how many times its own budgets an order may ask as a deposit.
	stakeRatio = 100
)

// TooCheap says why an order is not worth the edge's deposit, or returns nil. Subscribers' content must
// pay the least price for its bytes and requests together, and public content the least rent.
func (f *Followed) TooCheap(order ledger.Order) error {
	delivered, exact := min(order.Size, 1e9), f.market.Unit().Exact
	fee, least := order.Fee(protocol.Usage{Delivered: delivered, Requests: 1}), f.refusals.MinPrice.Times(delivered).Over(1e9)
	switch {
	case order.Public && order.RentPerGB.Less(f.refusals.MinRent):
		return fmt.Errorf("its rent of %s for a GB and a slot is below --min-rent, which is %s", exact(order.RentPerGB), exact(f.refusals.MinRent))
	case !order.Public && fee.Less(least):
		return fmt.Errorf("its price of %s for a GB is below --min-price, which is %s", exact(order.PricePerGB), exact(f.refusals.MinPrice))
	case order.Funded().Times(stakeRatio).Less(order.Deposit):
		return fmt.Errorf("its deposit of %s is more than %d times its own budgets", exact(order.Deposit), stakeRatio)
	}
	return nil
}

// candidates returns the open orders that the edge would follow if it had room for all.
func (f *Followed) candidates(head *ledger.State) (open []ledger.Order) {
	now := f.market.Slot()
	for _, order := range head.Orders {
		if o := f.Get(order.ID); order.LastSlot >= now && !order.Funded().IsZero() && (o == nil || o.Fault == "" && !f.Refuses(o)) &&
			!slices.Contains(f.refusals.Providers, order.Provider) && f.TooCheap(order) == nil {
			open = append(open, order)
		}
	}
	return open
}

// rank returns the orders to follow, best first. Places go in turn to the order that is worth most, and
// to the best order of the provider that has the fewest. So neither a rich provider's many orders nor many
// providers' cheap ones can take every place. Sizes has the manifests' that are known.
func rank(open []ledger.Order, sizes map[common.Hash]int, places int) (chosen []ledger.Order) {
	slices.SortFunc(open, func(a, b ledger.Order) int { return cmp.Or(b.Funded().Big().Cmp(a.Funded().Big()), a.ID.Cmp(b.ID)) })
	turn, seen := map[common.Hash]int{}, map[common.Address]int{}
	for _, order := range open {
		turn[order.ID] = seen[order.Provider]
		seen[order.Provider]++
	}
	byTurn := slices.SortedStableFunc(slices.Values(open), func(a, b ledger.Order) int { return cmp.Compare(turn[a.ID], turn[b.ID]) })

	// Half of the bytes are shared evenly among the providers, and set aside for the orders that fit in their shares.
	fits, used, bytes := map[common.Hash]bool{}, map[common.Address]int{}, 0
	for _, order := range open {
		if size := sizes[order.ID]; used[order.Provider]+size <= maxManifestBytes/2/len(seen) {
			fits[order.ID], used[order.Provider], bytes = true, used[order.Provider]+size, bytes+size
		}
	}
	taken := map[common.Hash]bool{}
	for i := range open {
		for _, order := range []ledger.Order{byTurn[i], open[i]} {
			more := sizes[order.ID]
			if fits[order.ID] {
				more = 0
			}
			if !taken[order.ID] && len(chosen) < places && bytes+more <= maxManifestBytes {
				taken[order.ID], bytes, chosen = true, bytes+more, append(chosen, order)
			}
		}
	}
	return chosen
}
