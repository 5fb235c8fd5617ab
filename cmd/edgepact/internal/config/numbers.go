package config

import (
	"fmt"
	"math/big"
	"regexp"
	"strings"

	"github.com/spf13/pflag"
)

var (
	// bareNumber is a number as YAML, TOML or JSON spell it. The bounds keep a huge one from costing time.
	bareNumber = regexp.MustCompile(`^[+-]?(\d[\d_]{0,120}(\.[\d_]{0,80})?([eE][+-]?\d{1,3})?|0[xob][\da-fA-F_]{1,80})$`)
	// groupedOrDecimal is a thousand times more to a reader in Germany than to one in England.
	groupedOrDecimal = regexp.MustCompile(`^[1-9]\d{0,2}\.\d{3}$`)
)

// wholeNumber writes a bare whole number in plain digits, exactly. A leading zero does not make it
// octal. Any other text, such as a number with a unit, is returned as it is.
func wholeNumber(text string) (string, error) {
	if groupedOrDecimal.MatchString(text) {
		return "", fmt.Errorf("%s is ambiguous, since the point may group digits or start decimals: write %s or %s",
			text, strings.ReplaceAll(text, ".", ""), strings.TrimSuffix(strings.TrimRight(text, "0"), "."))
	}
	if bareNumber.MatchString(text) {
		if exact, ok := new(big.Rat).SetString(strings.ReplaceAll(text, "_", "")); ok && exact.IsInt() {
			return exact.Num().String(), nil
		}
	}
	return text, nil
}

func isInteger(flag *pflag.Flag) bool {
	return strings.HasPrefix(strings.TrimPrefix(flag.Value.Type(), "u"), "int")
}

// UseDecimal keeps an integer flag from reading 0500 on the command line as octal, as pflag does.
func UseDecimal(flag *pflag.Flag) {
	if isInteger(flag) {
		flag.Value = decimal{flag.Value}
	}
}

type decimal struct{ pflag.Value }

func (d decimal) Set(text string) error {
	text, err := wholeNumber(text)
	if err != nil {
		return err
	}
	return d.Value.Set(text)
}
