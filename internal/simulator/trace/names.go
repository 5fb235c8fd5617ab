package trace

import (
	"errors"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

func isDigits(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}

// reformatted matches an integer as spreadsheets and data frames rewrite it: 12.0, 1.2E+01, 1,200, 1.200
// or 1 200. Names that only resemble numbers, such as 12e4 or 10.100.200.100, do not match.
var reformatted = regexp.MustCompile(`^(\d+[.,]0+|\d([.,]\d+)?[eE]\+\d+|[1-9]\d{0,2}(([,\p{Zs}'’]\d{3})+|(\.\d{3}){1,2}))$`)

// identifier returns the one spelling of a user, a content or a status. It fails for one such as 1.000
// in a file that does not show its decimal mark.
func identifier(cell string, numbers table.Numbers) (string, error) {
	if cell == "" || isDigits(cell) {
		return cell, nil
	}
	name := table.Name(cell)
	if strings.Trim(name, "０１２３４５６７８９") == "" {
		return width.Narrow.String(name), nil
	}
	if !isDigits(name[:1]) || !reformatted.MatchString(name) {
		return name, nil
	}
	n, err := numbers.Whole(name)
	if errors.Is(err, table.ErrAmbiguous) {
		return "", err
	}
	if err == nil && n < 1<<53 {
		name = strconv.FormatFloat(n, 'f', -1, 64)
	}
	return name, nil
}
