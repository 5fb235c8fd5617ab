package trace

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

func delimited(lines *table.Lines, o Options) (format, error) {
	name := "delimited text"
	switch {
	case o.given() != [roleCount]string{}:
	case isMovieLens(lines.Head()):
		name, o.User, o.Content, o.Time, o.Status = "MovieLens ratings", "1", "2", "4", None
	case isWebcachesim(lines.Head()):
		name, o.Time, o.Content, o.Size, o.Status = "webcachesim trace", "1", "2", "3", None
	}
	wanted := columns(o)
	reader, err := table.NewReader(lines, wanted, o.Decimal)
	if err != nil {
		return format{}, fmt.Errorf("this is no log of a known layout, and as a table: %w", err)
	}
	names, rows := reader.Sample()
	if names == nil && len(rows) > 0 {
		names = positionNames(len(slices.MaxFunc(rows, func(a, b []string) int { return len(a) - len(b) })))
	}
	checked, err := sampleOf(names, rows).locate(wanted, o)
	if err != nil {
		return format{}, err
	}
	for role, match := range checked {
		// The reader's own match may have a unit from the row below the header.
		if match.Position != reader.Matches[role].Position {
			reader.Matches[role] = match
		}
	}
	f := named(name, reader.Matches)
	f.numbers = reader.Numbers
	f.next = func() (record, bool, error) {
		cells, ok, err := reader.Next()
		if !ok || err != nil {
			return record{}, ok, err
		}
		return record(cells), true, nil
	}
	return f, nil
}

// isWebcachesim knows rows of whole numbers: time, item, size and perhaps more. Other tables look so too, so the times must
// not fall and an item must mostly keep its size. With more columns, some item must show that by coming again.
func isWebcachesim(head []string) bool {
	sizes, last, width, same, changed := map[string]string{}, uint64(0), 0, 0, 0
	for _, line := range head {
		cells := strings.Fields(line)
		if len(cells) == 0 {
			continue
		}
		time, err := strconv.ParseUint(cells[0], 10, 64)
		if err != nil || time < last || len(cells) < 3 || !isDigits(strings.Join(cells, "")) {
			return false
		}
		if size, seen := sizes[cells[1]]; seen && size == cells[2] {
			same++
		} else if seen {
			changed++
		}
		sizes[cells[1]], last, width = cells[2], time, max(width, len(cells))
	}
	return width > 0 && same >= 4*changed && (width == 3 || same > 0)
}

// isMovieLens knows the two layouts that have no header, u.data and ratings.dat: user, item, rating and
// time, separated by tabs or by double colons.
func isMovieLens(head []string) bool {
	for _, line := range head {
		for _, separator := range table.Separators {
			cells := slices.DeleteFunc(table.Split(line, separator), func(cell string) bool { return cell == "" })
			if _, err := table.Locate(columns(Options{}), cells); err == nil {
				return false
			}
			if len(cells) == 4 && isRating(cells) {
				return true
			}
		}
	}
	return false
}

func isRating(cells []string) bool {
	var figures [4]float64
	for i, cell := range cells {
		var err error
		if figures[i], err = (table.Numbers{}).Float(cell); err != nil && !errors.Is(err, table.ErrAmbiguous) {
			return false
		}
	}
	// A user is too small to be a time, and the first ratings are from 1995.
	return figures[0] < 1e8 && figures[2] >= 0 && figures[2] <= 5 && figures[3] >= 7e8
}
