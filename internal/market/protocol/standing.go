package protocol

import (
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
)

var standingType = textHash("Standing(bytes32 trade,uint40 lastSlot,bytes32 validators)")

// A standing trade names no validators, or from LeastNamed to MostNamed.
const (
	LeastNamed = 4
	MostNamed  = 7
)

// Standing makes a trade go on from its own slot to LastSlot, for any order. Validators, in rising
// order, are the edges whose certificate has it paid before it is a settlement window old.
type Standing struct {
	LastSlot   Slot             `json:"last_slot"`
	Validators []common.Address `json:"validators,omitempty"`
}

// Of returns the message that a buyer signs for a standing trade.
func (s Standing) Of(trade Trade) StandingTrade {
	message := StandingTrade{Trade: trade, LastSlot: s.LastSlot}
	if len(s.Validators) > 0 {
		words := make([]common.Hash, len(s.Validators))
		for i, validator := range s.Validators {
			words[i] = address(validator)
		}
		message.Validators = hashWords(words...)
	}
	return message
}

func (s Standing) check(trade Trade) error {
	if named := len(s.Validators); named > MostNamed || named > 0 && named < LeastNamed {
		return fmt.Errorf("a standing trade names no validators, or %d to %d", LeastNamed, MostNamed)
	}
	for i := 1; i < len(s.Validators); i++ {
		if s.Validators[i].Cmp(s.Validators[i-1]) <= 0 {
			return errors.New("the validators are not in rising order")
		}
	}
	if s.LastSlot < trade.Slot {
		return errors.New("the trade ends before it begins")
	}
	return nil
}

// StandingTrade is a standing trade as the contracts take it. Validators is their hash, or zero for none.
type StandingTrade struct {
	Trade      Trade
	LastSlot   Slot
	Validators common.Hash
}

// Hash is the standing trade's id.
func (s StandingTrade) Hash() common.Hash {
	return hashWords(standingType, s.Trade.Hash(), number(s.LastSlot), s.Validators)
}

// Instance is that of the standing trade alone. Its id takes the place of the order.
func (s StandingTrade) Instance() Instance {
	return Instance{Order: s.Hash(), Slot: s.Trade.Slot, Seller: s.Trade.Seller}
}
