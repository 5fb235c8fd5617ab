package trace

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

const (
	// maxDepth is how deep in an object a field is looked for, and maxFields how many are looked at.
	maxDepth  = 4
	maxFields = 1024
)

var (
	errNotJSON   = errors.New("not a JSON object")
	errJSONShape = errors.New("the JSON must have one whole object on each line: `jq -c '.[]'` rewrites an array so")
)

func isJSON(line string) bool {
	line = strings.TrimSpace(line)
	return line == "{" || strings.HasPrefix(line, `{"`) || strings.HasPrefix(line, `{ "`) || strings.HasPrefix(line, "[{")
}

// object also takes the lines of an array that has one object on each, and a comma after the last field.
func object(line string) (gjson.Result, bool) {
	line = strings.TrimSuffix(strings.TrimSpace(line), ",")
	if body, closed := strings.CutSuffix(line, "}"); closed && strings.HasSuffix(strings.TrimSpace(body), ",") {
		line = strings.TrimSuffix(strings.TrimSpace(body), ",") + "}"
	}
	return gjson.Parse(line), strings.HasPrefix(line, "{") && gjson.Valid(line)
}

// fields are the leaves of some objects: their dotted names, and the paths that fetch them.
type fields struct{ names, paths []string }

func (f *fields) collect(value gjson.Result, name, path string, depth int) {
	value.ForEach(func(key, child gjson.Result) bool {
		name, path := name+key.String(), path+gjson.Escape(key.String())
		if child.IsObject() {
			if depth < maxDepth {
				f.collect(child, name+".", path+".", depth+1)
			}
		} else if !child.IsArray() && !slices.Contains(f.paths, path) {
			f.names, f.paths = append(f.names, name), append(f.paths, path)
		}
		return len(f.names) < maxFields
	})
}

func jsonLines(lines *table.Lines, o Options) (format, error) {
	var found fields
	for _, line := range lines.Head() {
		if value, ok := object(line); ok {
			found.collect(value, "", "", 1)
		}
	}
	if len(found.names) == 0 {
		return format{}, errJSONShape
	}
	wanted := columns(o)
	matches, err := table.Locate(wanted, found.names)
	if err != nil {
		return format{}, fmt.Errorf("%w (the JSON fields are %s)", err, table.Quote(strings.Join(found.names, ", ")))
	}
	f := named("JSON lines", wanted, matches)
	// JSON has one decimal mark.
	if f.numbers, err = table.NewNumbers(".", "", nil); err != nil {
		return format{}, err
	}
	cells := make([]string, len(matches))
	f.next = func() (record, bool, error) {
		line, ok := lines.Next()
		if !ok {
			return record{}, false, nil
		}
		value, ok := object(line)
		if !ok {
			return record{}, true, errNotJSON
		}
		for role, match := range matches {
			if match.Position != table.Missing {
				cells[role] = strings.TrimSpace(value.Get(found.paths[match.Position]).String())
			}
		}
		return recordOf(cells), true, nil
	}
	return f, nil
}
