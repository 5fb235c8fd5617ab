package protocol

import (
	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
)

const gigabyte = 1_000_000_000

// MaxEdges is the most seats that an order can have.
const MaxEdges = 256

// Terms is what an order asks for and pays. Root and Size commit to its catalogue.
type Terms struct {
	Root            common.Hash  `json:"root"`
	Size            uint64       `json:"size"`
	LastSlot        Slot         `json:"last_slot"`
	MaxEdges        uint16       `json:"max_edges"`
	DeadlineMs      uint32       `json:"deadline_ms"`
	Public          bool         `json:"public"`
	Deposit         money.Amount `json:"deposit"`
	RentPerGB       money.Amount `json:"rent_per_gb"`
	PricePerGB      money.Amount `json:"price_per_gb"`
	PricePerRequest money.Amount `json:"price_per_request"`
	Bonus           money.Amount `json:"bonus"`
	Penalty         money.Amount `json:"penalty"`
}

// Rent returns what holding size bytes earns in one slot.
func (t Terms) Rent(size uint64) money.Amount { return t.RentPerGB.Times(size).Over(gigabyte) }

// Fee returns what a receipt with these totals earns.
func (t Terms) Fee(u Usage) money.Amount {
	return t.PricePerGB.Times(u.Delivered).Over(gigabyte).
		Plus(t.PricePerRequest.Times(uint64(u.Requests))).
		Plus(t.Bonus.Times(uint64(u.Requests - u.Late))).
		Minus(t.Penalty.Times(uint64(u.Late)))
}

// OrderID returns the id that the order book gives an order.
func OrderID(provider common.Address, salt common.Hash, manifest string, t Terms) common.Hash {
	return hashWords(address(provider), salt, textHash(manifest),
		t.Root, number(t.Size), number(t.LastSlot), number(t.MaxEdges), number(t.DeadlineMs), truth(t.Public),
		t.Deposit.Word(), t.RentPerGB.Word(), t.PricePerGB.Word(), t.PricePerRequest.Word(), t.Bonus.Word(), t.Penalty.Word())
}

// Seed returns the seed of a challenge that the prefetch escrow drew from a block.
func Seed(block, holding common.Hash) common.Hash { return hashWords(block, holding) }
