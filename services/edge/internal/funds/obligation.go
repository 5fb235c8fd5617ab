package funds

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Obligation is a pact, a trade or a bond that could still earn or lose money.
type Obligation struct {
	ID         common.Hash   `json:"id"`
	Kind       string        `json:"kind"`
	Order      common.Hash   `json:"order"`
	Slot       protocol.Slot `json:"slot"`
	Worth      money.Amount  `json:"worth"`
	Deposit    money.Amount  `json:"deposit"`
	Registered bool          `json:"registered"`
	Deadline   time.Time     `json:"deadline"`
}
