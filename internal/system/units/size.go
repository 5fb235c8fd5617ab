// Package units reads and writes the quantities that people type.
package units

import (
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
)

// Size is a number of bytes. A *Size works as a flag and as a field of a config file.
type Size int64

// The decimal units.
const (
	KB Size = 1000
	MB      = 1000 * KB
	GB      = 1000 * MB
	TB      = 1000 * GB
	PB      = 1000 * TB
)

// scales is in falling order, which String relies on.
var scales = []struct {
	name  string
	bytes Size
}{
	{"PiB", 1 << 50}, {"PB", PB}, {"TiB", 1 << 40}, {"TB", TB}, {"GiB", 1 << 30}, {"GB", GB},
	{"MiB", 1 << 20}, {"MB", MB}, {"KiB", 1 << 10}, {"kB", KB}, {"B", 1},
}

// The bounds on digits keep a hostile exponent from costing memory.
var sizePattern = regexp.MustCompile(`^(\d{1,30}(?:\.\d{0,30})?|\.\d{1,30})([eE]\+?\d{1,2})?[\s\p{Zs}]*([a-zA-Z]*)$`)

// ParseSize reads a size such as 5GB, 1.5GiB, "20 mb", 4k or 1024. Letter case does not matter.
// GB is 10^9 bytes and GiB 2^30. A fraction of a byte is dropped if the size has a unit.
func ParseSize(text string) (Size, error) {
	parts := sizePattern.FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		if strings.Contains(text, ",") {
			return 0, fmt.Errorf("size %q has a comma, which may group digits or start decimals: write it as 1500MB or 1.5GB", text)
		}
		return 0, fmt.Errorf("%q is not a size: write a number that is not negative and a unit, such as 5GB or 1.5GiB", text)
	}
	scale, ok := scaleOf(parts[3])
	if !ok {
		return 0, fmt.Errorf("size %q has the unknown unit %q: use B, kB, MB, GB, TB, PB or KiB, MiB, GiB, TiB, PiB", text, parts[3])
	}
	// The pattern admits only what SetString reads.
	exact, _ := new(big.Rat).SetString(parts[1] + parts[2])
	if scale == 1 && !exact.IsInt() {
		return 0, fmt.Errorf("size %q is not a whole number of bytes: add a unit, such as MB", text)
	}
	exact.Mul(exact, big.NewRat(int64(scale), 1))
	whole := new(big.Int).Quo(exact.Num(), exact.Denom())
	if !whole.IsInt64() {
		return 0, fmt.Errorf("size %q is too large: the most is 9223PB", text)
	}
	return Size(whole.Int64()), nil
}

func scaleOf(unit string) (Size, bool) {
	if strings.EqualFold(unit, "byte") || strings.EqualFold(unit, "bytes") {
		return 1, true
	}
	for _, scale := range scales {
		if strings.EqualFold(unit, scale.name) || strings.EqualFold(unit+"B", scale.name) {
			return scale.bytes, true
		}
	}
	return 0, false
}

// String writes the size exactly, in the largest unit that divides it, so ParseSize reads it back.
func (s Size) String() string {
	for _, scale := range scales {
		if s >= scale.bytes && s%scale.bytes == 0 {
			return strconv.FormatInt(int64(s/scale.bytes), 10) + scale.name
		}
	}
	return strconv.FormatInt(int64(s), 10) + "B"
}

// Rounded writes the size for people, in a decimal unit with at most one decimal: "1.2 GB".
func (s Size) Rounded() string {
	for _, scale := range scales {
		if s >= scale.bytes && scale.bytes%KB == 0 {
			return strings.TrimSuffix(fmt.Sprintf("%.1f", float64(s)/float64(scale.bytes)), ".0") + " " + scale.name
		}
	}
	return fmt.Sprintf("%d B", int64(s))
}

// Set implements pflag.Value.
func (s *Size) Set(text string) error {
	size, err := ParseSize(text)
	if err == nil {
		*s = size
	}
	return err
}

// Type implements pflag.Value.
func (Size) Type() string { return "size" }

// MarshalText implements encoding.TextMarshaler.
func (s Size) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (s *Size) UnmarshalText(text []byte) error { return s.Set(string(text)) }
