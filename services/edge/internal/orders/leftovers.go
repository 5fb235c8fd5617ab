package orders

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
)

// A provider's new manifests wait while its own leftovers have mostLeftOver bytes, or all have mostLeftOverInAll.
const mostLeftOver, mostLeftOverInAll = 2 * catalogue.MaxManifestSize, 2 * maxManifestBytes

// leftovers is the bytes of the manifests that the edge keeps for orders without a place, since their pacts need them.
// A provider can make any number, by having its own orders end, displaced or rejected.
type leftovers struct {
	byProvider map[common.Address]int
	all        int
}

func leftoversOf(set *Set, ranked []ledger.Order) leftovers {
	l, placed := leftovers{byProvider: map[common.Address]int{}}, map[common.Hash]bool{}
	for _, order := range ranked {
		placed[order.ID] = true
	}
	for id, o := range set.ByID {
		if !placed[id] {
			l.byProvider[o.Provider], l.all = l.byProvider[o.Provider]+o.manifestSize, l.all+o.manifestSize
		}
	}
	return l
}

// check says why a provider's next manifest has to wait, if it does.
func (l leftovers) check(provider common.Address) error {
	if own := l.byProvider[provider]; own >= mostLeftOver || l.all >= mostLeftOverInAll {
		return fmt.Errorf("the edge still keeps %d bytes of manifests of orders that it no longer works for, of which %d are this provider's", l.all, own)
	}
	return nil
}
