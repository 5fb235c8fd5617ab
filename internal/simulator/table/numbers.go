package table

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/edgepact/edgepact/internal/system/units"
)

// ErrAmbiguous marks a value that can be read in two ways. It must stop the reading: to skip such rows
// would give a wrong result that looks right.
var ErrAmbiguous = errors.New("ambiguous")

// SizeUnits may follow the name of a column of sizes.
var SizeUnits = []string{"b", "bytes", "inbytes", "kb", "mb", "gb", "tb", "kib", "mib", "gib", "tib"}

var (
	// numeral splits a cell into its sign, its digits with their marks, and an exponent or a unit.
	numeral = regexp.MustCompile(`^([+-]?)([\d.,]*\d\.?)[\s\p{Zs}]*((?:[eE][+-]?\d+)?[a-zA-Z]*)$`)
	// spacedGroup is three digits that a space or an apostrophe sets off from those before.
	spacedGroup = regexp.MustCompile(`\b[\p{Zs}'’](\d{3})`)
	// eitherWay is a number such as 1,234, whose mark may group digits or start decimals.
	eitherWay = regexp.MustCompile(`^[1-9]\d{0,2}[.,]\d{3}$`)
	// spellings has the digits that are valid under each decimal mark. Groups of two are India's.
	spellings = map[string]*regexp.Regexp{
		".": regexp.MustCompile(`^(\d*|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?$`),
		",": regexp.MustCompile(`^(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$`),
	}
)

// Numbers reads one file's numbers, whichever marks it uses for decimals and for groups of digits.
type Numbers struct {
	// decimal is empty while nothing has shown it.
	decimal   string
	separator string
}

// NewNumbers takes the decimal mark as given, or else from the first sample that shows it.
func NewNumbers(decimal, separator string, sample []string) (Numbers, error) {
	if decimal != "" && spellings[decimal] == nil {
		return Numbers{}, fmt.Errorf("the decimal mark must be . or , and not %q", decimal)
	}
	for _, cell := range sample {
		if parts := splitNumeral(cell); decimal == "" && parts != nil {
			decimal = onlyMark(parts[2])
		}
	}
	return Numbers{decimal, separator}, nil
}

func splitNumeral(cell string) []string {
	cell = strings.ReplaceAll(width.Narrow.String(cell), "−", "-")
	return numeral.FindStringSubmatch(spacedGroup.ReplaceAllString(cell, "$1"))
}

// onlyMark returns the decimal mark under which digits are valid, unless that is both or neither.
func onlyMark(digits string) string {
	switch point, comma := spellings["."].MatchString(digits), spellings[","].MatchString(digits); {
	case point && !comma:
		return "."
	case comma && !point:
		return ","
	}
	return ""
}

// plain rewrites a cell with a point for decimals and no groups. If whole, a fraction is unlikely.
func (n Numbers) plain(cell string, whole bool) (string, error) {
	if cell == "" {
		return "", errors.New("a cell that needs a number is empty")
	}
	if strings.Trim(cell, "0123456789") == "" {
		return cell, nil
	}
	parts := splitNumeral(cell)
	if parts == nil {
		return "", fmt.Errorf("%s is not a number", Quote(cell))
	}
	digits, decimal := parts[2], onlyMark(parts[2])
	if eitherWay.MatchString(digits) {
		whole = whole && parts[3] == ""
		switch point := strings.Contains(digits, "."); {
		case n.decimal != "":
			decimal = n.decimal
		case point && !whole && n.separator != ";", !point && whole:
			decimal = "."
		default:
			return "", fmt.Errorf("%s is %w, since its mark may group digits or start decimals: give the decimal mark with --decimal", Quote(cell), ErrAmbiguous)
		}
	}
	switch decimal {
	case ".":
		digits = strings.ReplaceAll(digits, ",", "")
	case ",":
		digits = strings.ReplaceAll(strings.ReplaceAll(digits, ".", ""), ",", ".")
	}
	return parts[1] + digits + parts[3], nil
}

// Float reads a finite number.
func (n Numbers) Float(cell string) (float64, error) { return n.float(cell, false) }

// Whole is Float for a cell that is unlikely to have a fraction, so that 1,234 needs no decimal mark.
func (n Numbers) Whole(cell string) (float64, error) { return n.float(cell, true) }

func (n Numbers) float(cell string, whole bool) (float64, error) {
	text, err := n.plain(cell, whole)
	if err != nil {
		return 0, err
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsInf(value, 0) {
		return 0, fmt.Errorf("%s is not a finite number", Quote(cell))
	}
	return value, nil
}

// Size reads a number of bytes, up to 1 PB. A cell with no unit of its own has the given one.
func (n Numbers) Size(cell, unit string) (int64, error) {
	if unit == "b" || strings.HasSuffix(unit, "bytes") {
		unit = ""
	}
	text, err := n.plain(cell, unit == "")
	if err != nil {
		return 0, err
	}
	if !unicode.IsLetter(rune(text[len(text)-1])) {
		text += unit
	}
	// Plain bytes are nearly all that a long file has, and they need no pattern.
	size, err := strconv.ParseInt(text, 10, 64)
	if err != nil || size < 0 {
		parsed, err := units.ParseSize(text)
		if err != nil {
			return 0, err
		}
		size = int64(parsed)
	}
	if size > int64(units.PB) {
		return 0, fmt.Errorf("size %s is more than %s", Quote(cell), units.PB)
	}
	return size, nil
}
