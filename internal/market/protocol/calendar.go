package protocol

import (
	"math"
	"time"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/units"
)

const monthSeconds = uint64(units.Month / time.Second)

// SlotRent returns a slot's part of a month's rent, rounded down. The rent must not be above money.MaxTerm.
func (s Schedule) SlotRent(monthly money.Amount) money.Amount {
	return monthly.Times(uint64(s.SlotSeconds)).Over(monthSeconds)
}

// MonthlyRent returns the least month's rent of which SlotRent gives perSlot or more.
func (s Schedule) MonthlyRent(perSlot money.Amount) money.Amount {
	return perSlot.Times(monthSeconds).Plus(money.New(uint64(s.SlotSeconds) - 1)).Over(uint64(s.SlotSeconds))
}

// SlotsIn returns how many slots it takes to cover a term.
func (s Schedule) SlotsIn(term time.Duration) uint32 {
	return uint32(min((term+s.Length()-1)/s.Length(), math.MaxUint32))
}
