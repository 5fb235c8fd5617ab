package table

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Missing is the position of a column that a file does not have.
const Missing = -1

// Column is one that a reader looks for.
type Column struct {
	Role string
	// Names are what files call it, the likeliest first, in lower case without punctuation.
	Names []string
	// Parents, if not nil, are the only objects, in lower case, within which a field answers to one of Names.
	Parents []string
	// Units may follow a name, as in size_mb.
	Units []string
	// Given is the user's choice: a name, or a position from 1.
	Given    string
	Required bool
	// Numeric columns are looked at to tell the decimal mark.
	Numeric bool
}

// Match is where a column was found, under what name, and with which of its Units.
type Match struct {
	Position int
	Name     string
	Unit     string
}

// Fold returns a name as Column.Names has it.
func Fold(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, name)
}

// Locate finds each column among a file's names. Letter case, spaces and punctuation do not matter, and
// a name such as request.uri also answers to its last part.
func Locate(columns []Column, names []string) ([]Match, error) {
	matches := make([]Match, len(columns))
	// The user's choices go first, so that no other role takes their columns.
	names = slices.Clone(names)
	for _, given := range []bool{true, false} {
		for i, column := range columns {
			if given != (column.Given != "") {
				continue
			}
			match, err := column.locate(names)
			if err != nil {
				return nil, err
			}
			if matches[i] = match; match.Position != Missing {
				names[match.Position] = ""
			} else if given || column.Required {
				return nil, &missingError{column}
			}
		}
	}
	return matches, nil
}

type missingError struct{ column Column }

func (e *missingError) Error() string {
	if e.column.Given != "" {
		return fmt.Sprintf("there is no column %q for the %s", e.column.Given, e.column.Role)
	}
	return fmt.Sprintf("no column gives the %[1]s: call one %[1]q or name it with --%[1]s-column", e.column.Role)
}

func (c Column) position() (int, bool) {
	n, err := strconv.Atoi(c.Given)
	return n - 1, err == nil && n > 0
}

func (c Column) locate(names []string) (Match, error) {
	if at, ok := c.position(); ok && at < len(names) {
		return Match{Position: at, Name: "column " + c.Given}, nil
	}
	wanted := c.Names
	if c.Given != "" {
		wanted = []string{Fold(c.Given)}
	}
	for _, want := range wanted {
		for _, whole := range []bool{true, false} {
			found := Match{Position: Missing}
			for at, name := range names {
				part := name
				if !whole && c.mayLieIn(name) {
					part = name[strings.LastIndexByte(name, '.')+1:]
				}
				unit, ok := strings.CutPrefix(Fold(part), want)
				if name == "" || !ok || unit != "" && !slices.Contains(c.Units, unit) {
					continue
				}
				if found.Position != Missing {
					return found, fmt.Errorf("the %s is ambiguous, since columns %d (%q) and %d (%q) could both give it: choose with --%[1]s-column",
						c.Role, found.Position+1, found.Name, at+1, name)
				}
				found = Match{at, name, cmp.Or(unit, c.unitOf(name))}
			}
			if found.Position != Missing {
				return found, nil
			}
		}
	}
	return Match{Position: Missing}, nil
}

func (c Column) mayLieIn(name string) bool {
	parents := strings.Split(strings.ToLower(name), ".")
	return c.Parents == nil || c.Given != "" || !slices.ContainsFunc(parents[:len(parents)-1], func(parent string) bool { return !slices.Contains(c.Parents, parent) })
}

// Answers reports whether a field of that name would give the column.
func (c Column) Answers(name string) bool {
	match, _ := c.locate([]string{name})
	return match.Position != Missing
}

// unitOf finds the unit in a name that the user gave in full.
func (c Column) unitOf(name string) string {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) > 1 && slices.Contains(c.Units, words[len(words)-1]) {
		return words[len(words)-1]
	}
	return ""
}
