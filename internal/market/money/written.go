package money

import (
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strings"

	"github.com/holiman/uint256"
)

// ErrUnknownUnit means that an amount has a symbol, and that the asset's own is not known yet.
var ErrUnknownUnit = errors.New("the token's symbol and decimals are not known until the chain has answered once")

var withSymbol = regexp.MustCompile(`^((?:[0-9]{1,78}(?:\.[0-9]{1,78})?|\.[0-9]{1,78})(?:[eE][0-9]{1,2})?)[ \x{a0}]*([A-Za-z][A-Za-z0-9.]{0,11})$`)

// coinDecimals has the names under which any chain's coin is counted, beside its symbol.
var coinDecimals = map[string]uint8{"wei": 0, "gwei": 9}

// Written is an amount as somebody gave it: a bare number of the smallest unit, or a number with a
// symbol. What the second is worth is known only with the asset's Unit. The zero Written is nothing.
type Written struct {
	bare           Amount
	number, symbol string
}

// Bare returns an amount as a number of the smallest unit.
func Bare(a Amount) Written { return Written{bare: a} }

// ParseWritten reads what Parse reads, and also "0.5ETH", "500 gwei" and "20 USDT".
func ParseWritten(text string) (Written, error) {
	if bare, err := Parse(text); err == nil {
		return Bare(bare), nil
	}
	// A number with an exponent that Parse has refused would pass for one with a symbol such as "e78".
	if parts := withSymbol.FindStringSubmatch(text); parts != nil && !spelling.MatchString(text) {
		return Written{number: parts[1], symbol: parts[2]}, nil
	}
	return Written{}, fmt.Errorf(`%.80q is not an amount: give a number without commas and a symbol, such as 0.5ETH or "20 USDT", or a whole number of the smallest unit`, text)
}

// In returns the amount in the smallest unit of an asset. It rounds nothing. A symbol may be in any letter case.
func (w Written) In(unit Unit) (Amount, error) {
	if w.symbol == "" {
		return w.bare, nil
	}
	decimals, namesCoin := coinDecimals[strings.ToLower(w.symbol)]
	switch {
	case !unit.Known():
		return Amount{}, fmt.Errorf("%q cannot be read: %w", w, ErrUnknownUnit)
	case strings.EqualFold(w.symbol, unit.Symbol):
		decimals = unit.Decimals
	case !unit.isCoin:
		return Amount{}, fmt.Errorf("%q is not an amount of this market's token, which is counted in %s", w, unit.Symbol)
	case !namesCoin:
		return Amount{}, fmt.Errorf("%q is not an amount of the chain's coin, which is counted in %s, gwei or wei", w, unit.Symbol)
	}
	exact, _ := new(big.Rat).SetString(w.number) // it has matched withSymbol
	if !exact.Mul(exact, new(big.Rat).SetInt(powerOfTen(decimals))).IsInt() {
		return Amount{}, fmt.Errorf("%q has too many decimals: %s has %d", w, w.symbol, decimals)
	}
	n, overflow := uint256.FromBig(exact.Num())
	if overflow {
		return Amount{}, fmt.Errorf("%q is more than a chain can count", w)
	}
	return Amount{*n}, nil
}

// IsZero reports whether the amount is nothing, whatever its unit.
func (w Written) IsZero() bool {
	digits, _, _ := strings.Cut(strings.ToLower(w.number), "e")
	return w.bare.IsZero() && strings.Trim(digits, "0.") == ""
}

func (w Written) String() string {
	if w.symbol == "" {
		return w.bare.String()
	}
	return w.number + " " + w.symbol
}

// UnmarshalText reads what ParseWritten reads.
func (w *Written) UnmarshalText(text []byte) (err error) {
	*w, err = ParseWritten(string(text))
	return err
}
