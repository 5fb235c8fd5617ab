// Package money counts the market's asset in whole numbers of its smallest unit.
package money

import (
	"fmt"
	"math/big"
	"regexp"

	"github.com/holiman/uint256"
)

// Amount is an immutable, comparable, non-negative sum. In JSON it is a decimal string.
type Amount struct{ n uint256.Int }

// MaxTerm is the largest price, deposit, budget or cap that the contracts take: 2^96 - 1.
var MaxTerm = Amount{uint256.Int{^uint64(0), 1<<32 - 1}}

// New returns n units.
func New(n uint64) Amount { return Amount{uint256.Int{n}} }

// FromBig converts a value that a contract returned.
func FromBig(n *big.Int) Amount { return Amount{*uint256.MustFromBig(n)} }

var spelling = regexp.MustCompile(`^[0-9]{1,78}((\.[0-9]{1,78})?[eE][0-9]{1,2})?$`)

// Parse reads a whole number, which may have an exponent: "1500", "1.5e18".
func Parse(text string) (Amount, error) {
	if spelling.MatchString(text) {
		if exact, ok := new(big.Rat).SetString(text); ok && exact.IsInt() {
			if n, overflow := uint256.FromBig(exact.Num()); !overflow {
				return Amount{*n}, nil
			}
		}
	}
	return Amount{}, fmt.Errorf("%.80q is not an amount: give a whole number of the smallest unit, such as 1500 or 1.5e18", text)
}

// Big returns the amount for a contract call.
func (a Amount) Big() *big.Int { return a.n.ToBig() }

// Word returns the amount as an ABI word.
func (a Amount) Word() [32]byte { return a.n.Bytes32() }

// Float returns the nearest float, for planning and metrics only.
func (a Amount) Float() float64 { return a.n.Float64() }

// IsZero reports whether the amount is nothing.
func (a Amount) IsZero() bool { return a.n.IsZero() }

// Less reports whether a is below b.
func (a Amount) Less(b Amount) bool { return a.n.Lt(&b.n) }

// Plus returns a + b.
func (a Amount) Plus(b Amount) Amount { return Amount{*a.n.Add(&a.n, &b.n)} }

// Minus returns a - b, or zero if b is the larger.
func (a Amount) Minus(b Amount) Amount {
	if a.Less(b) {
		return Amount{}
	}
	return Amount{*a.n.Sub(&a.n, &b.n)}
}

// Times returns a × n.
func (a Amount) Times(n uint64) Amount { return Amount{*a.n.Mul(&a.n, &uint256.Int{n})} }

// Over returns a ÷ n, rounded down.
func (a Amount) Over(n uint64) Amount { return Amount{*a.n.Div(&a.n, &uint256.Int{n})} }

// Count returns how many of unit, which must not be zero, the amount pays for, up to most.
func (a Amount) Count(unit Amount, most uint64) uint64 {
	if quotient := a.n.Div(&a.n, &unit.n); quotient.LtUint64(most) {
		return quotient.Uint64()
	}
	return most
}

// Min returns the smaller amount.
func Min(a, b Amount) Amount {
	if a.Less(b) {
		return a
	}
	return b
}

func (a Amount) String() string { return a.n.Dec() }

// Grouped writes the amount for people, with commas between thousands.
func (a Amount) Grouped() string { return a.n.PrettyDec(',') }

// MarshalText writes the amount in decimal.
func (a Amount) MarshalText() ([]byte, error) { return []byte(a.String()), nil }

// UnmarshalText reads what Parse reads.
func (a *Amount) UnmarshalText(text []byte) error { return a.Set(string(text)) }

// Set makes an Amount a command-line flag.
func (a *Amount) Set(text string) (err error) {
	*a, err = Parse(text)
	return err
}

// Type names the flag's value in help.
func (*Amount) Type() string { return "amount" }
