package cache

import (
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

// secrets knows which providers have content for subscribers. It goes by the whole market, since
// the edge may fetch an order's blocks for a while after it has stopped following it.
type secrets struct {
	mu        sync.Mutex
	at        *ledger.State
	providers map[common.Address]bool
}

// beside reports whether another provider has any.
func (s *secrets) beside(provider common.Address, head *ledger.State) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.at != head {
		s.at, s.providers = head, map[common.Address]bool{}
		for _, order := range head.Orders {
			if !order.Public {
				s.providers[order.Provider] = true
			}
		}
	}
	return len(s.providers) > 1 || len(s.providers) == 1 && !s.providers[provider]
}
