package orders

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
)

const (
	// A provider's large manifests wait while its own leftovers have mostLeftOver bytes, or all have mostLeftOverInAll.
	mostLeftOver, mostLeftOverInAll = 2 * catalogue.MaxManifestSize, 2 * maxManifestBytes
	// smallManifest is so little for an order's gas that it is always read, so nobody can shut out all new orders.
	smallManifest = 1 << 20
)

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

func (l leftovers) areTooMany(provider common.Address) bool {
	return l.byProvider[provider] >= mostLeftOver || l.all >= mostLeftOverInAll
}

// largestManifest returns how large a manifest the edge now reads from a provider.
func (l leftovers) largestManifest(provider common.Address) uint64 {
	if l.areTooMany(provider) {
		return smallManifest
	}
	return catalogue.MaxManifestSize
}
