package money

import (
	"math/big"
	"strings"
)

// significantDigits is how many digits of a fraction Format keeps, not counting the zeros before them.
const significantDigits = 6

// Unit says how people write amounts of an asset. The zero Unit is one that is not known yet.
type Unit struct {
	Symbol   string `json:"symbol"`
	Decimals uint8  `json:"decimals"`
	// isCoin is set for a chain's own coin, which is also counted in wei and gwei.
	isCoin bool
}

// SmallestUnit is the unit of a token that names none.
var SmallestUnit = Unit{Symbol: "units"}

// Gwei is the unit of gas prices.
var Gwei = Unit{Symbol: "gwei", Decimals: 9}

// Coin returns the unit of a chain's own coin.
func Coin(symbol string) Unit { return Unit{Symbol: symbol, Decimals: 18, isCoin: true} }

// Known reports whether the unit has a symbol.
func (u Unit) Known() bool { return u.Symbol != "" }

// Format writes an amount for people, as in "1,250.5 USDT". It cuts a long fraction short, so it never
// shows more than there is, nor zero for something.
func (u Unit) Format(a Amount) string {
	if u.isCoin && !a.IsZero() && a.Less(New(1e9)) {
		return a.Grouped() + " wei"
	}
	whole, fraction := u.split(a)
	kept := significantDigits
	if whole.IsZero() {
		kept += len(fraction) - len(strings.TrimLeft(fraction, "0"))
	}
	return u.join(whole.Grouped(), fraction[:min(kept, len(fraction))])
}

// Exact writes every digit of an amount, in a form that ParseWritten reads.
func (u Unit) Exact(a Amount) string {
	whole, fraction := u.split(a)
	return u.join(whole.String(), fraction)
}

func (u Unit) split(a Amount) (whole Amount, fraction string) {
	digits := strings.Repeat("0", int(u.Decimals)) + a.String()
	return FromBig(new(big.Int).Quo(a.Big(), powerOfTen(u.Decimals))), digits[len(digits)-int(u.Decimals):]
}

func (u Unit) join(whole, fraction string) string {
	return strings.TrimSpace(strings.TrimSuffix(whole+"."+strings.TrimRight(fraction, "0"), ".") + " " + u.Symbol)
}

// Scale takes an amount of an asset with 18 decimals, and returns the same number of whole coins or
// tokens in this unit. It rounds up, so that something never becomes nothing, and stops at MaxTerm.
// A token that does not tell its decimals is taken to have 18.
func (u Unit) Scale(a Amount) Amount {
	if !u.Known() || u == SmallestUnit {
		return a
	}
	scaled, divisor := new(big.Int).Mul(a.Big(), powerOfTen(u.Decimals)), powerOfTen(18)
	scaled.Add(scaled, divisor).Sub(scaled, big.NewInt(1)).Quo(scaled, divisor)
	if scaled.Cmp(MaxTerm.Big()) > 0 {
		return MaxTerm
	}
	return FromBig(scaled)
}

func powerOfTen(n uint8) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }
