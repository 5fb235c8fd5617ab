package trace

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/tidwall/gjson"

	"github.com/edgepact/edgepact/internal/simulator/table"
)

const (
	plainJSON = "JSON lines"
	// maxDepth is how deep in an object a field is looked for, and maxFields how many names are looked at.
	maxDepth  = 6
	maxFields = 4096
	// envelopeTime is the name under which a line has the time of its prefix.
	envelopeTime = "(the prefix's time)"
)

var (
	errNotJSON   = errors.New("not a JSON object")
	errJSONShape = errors.New("no line has one whole object in JSON")
)

func isJSON(line string) bool {
	line = strings.TrimSpace(line)
	return strings.HasPrefix(line, `{"`) || strings.HasPrefix(line, `{ `)
}

// object also takes a comma after the object, and after its last field.
func object(line string) (gjson.Result, bool) {
	line = strings.TrimSuffix(strings.TrimSpace(line), ",")
	if body, closed := strings.CutSuffix(line, "}"); closed && strings.HasSuffix(strings.TrimSpace(body), ",") {
		line = strings.TrimSuffix(strings.TrimSpace(body), ",") + "}"
	}
	return gjson.Parse(line), strings.HasPrefix(line, "{") && gjson.Valid(line)
}

// eachLeaf visits an object's values under their dotted names. An array, such as a header's values, stands for its first.
func eachLeaf(value gjson.Result, name []byte, depth int, visit func(name []byte, value gjson.Result)) {
	value.ForEach(func(key, child gjson.Result) bool {
		name := append(name, key.Str...)
		if child.IsArray() {
			child = child.Get("0")
		}
		if child.Type != gjson.JSON {
			visit(name, child)
		} else if child.IsObject() && depth < maxDepth {
			eachLeaf(child, append(name, '.'), depth+1, visit)
		}
		return true
	})
}

func sampleJSON(head []string) sample {
	var names []string
	var rows [][]string
	places := map[string]int{}
	for _, line := range head {
		value, ok := object(line)
		if !ok {
			continue
		}
		row := make([]string, len(names))
		eachLeaf(value, nil, 1, func(name []byte, value gjson.Result) {
			if at, known := places[string(name)]; known {
				row[at] = strings.TrimSpace(value.String())
			} else if len(names) < maxFields {
				places[string(name)], names, row = len(names), append(names, string(name)), append(row, strings.TrimSpace(value.String()))
			}
		})
		rows = append(rows, row)
	}
	return sampleOf(names, rows)
}

// dialect is a log in JSON whose fields' names are known. The comment on dialects explains it.
type dialect struct{ name, marks, fields string }

// binding is the role of a field. Of a line's fields for one role, the lowest rank that has a value counts.
type binding struct{ role, rank int }

// bind returns the roles of the dialect's fields by their names in lower case, or nil if a file with those names is not of it.
// It also binds fields that the file's first lines lack, since many logs leave out what is empty.
func (d dialect) bind(names []string) map[string]binding {
	marks := strings.Fields(strings.ToLower(d.marks))
	for _, name := range names {
		parent, found := strings.CutSuffix(name, marks[0])
		if !found || parent != "" && !strings.HasSuffix(parent, ".") || slices.ContainsFunc(marks, func(mark string) bool { return !slices.Contains(names, parent+mark) }) {
			continue
		}
		bindings := map[string]binding{}
		for entry := range strings.FieldsSeq(strings.ToLower(d.fields)) {
			role, fields, _ := strings.Cut(entry, "=")
			for rank, field := range strings.Split(fields, ",") {
				bindings[parent+field] = binding{slices.Index(roles[:], role), rank}
			}
		}
		return bindings
	}
	return nil
}

// jsonReader turns objects into records.
type jsonReader struct {
	lines *source
	// bindings has the roles by name in lower case, and met has them by name as it is written, with -1 for none.
	bindings, met map[string]binding
	// late has the roles that no field of the first lines has, and that a later one may take.
	late []table.Column
	name []byte
}

func jsonLines(lines *source, o Options) (format, error) {
	s := sampleJSON(lines.head)
	if len(s.names) == 0 {
		return format{}, errJSONShape
	}
	if lines.timed {
		s.names, s.values = append(s.names, envelopeTime), append(s.values, nil)
	}
	j := &jsonReader{lines: lines, met: map[string]binding{}}
	name, matches, err := j.locate(s, o)
	if err != nil {
		return format{}, fmt.Errorf("%w (the JSON fields are %.600q)", err, strings.Join(s.names, ", "))
	}
	f := named(name, matches)
	// JSON has one decimal mark.
	f.numbers, err = table.NewNumbers(".", "", nil)
	f.next = j.next
	return f, err
}

func (j *jsonReader) locate(s sample, o Options) (name string, matches []table.Match, err error) {
	wanted, given := columns(o), o.given()
	wanted[timeRole].Names = append(wanted[timeRole].Names, table.Fold(envelopeTime))
	lower := strings.Split(strings.ToLower(strings.Join(s.names, "\x00")), "\x00")
	for _, d := range dialects {
		j.bindings = d.bind(lower)
		if matches = j.matchDialect(s, wanted, given); matches != nil {
			return d.name, matches, nil
		}
	}
	if matches, err = s.locate(wanted, o); err != nil {
		return "", nil, err
	}
	j.bindings, j.late = map[string]binding{}, make([]table.Column, roleCount)
	for role, match := range matches {
		if match.Position != table.Missing {
			j.met[s.names[match.Position]] = binding{role, 0}
		} else if role == queryRole || role == statusRole || role == methodRole {
			j.late[role] = wanted[role]
		}
	}
	for _, name := range s.names {
		if _, bound := j.met[name]; !bound {
			j.met[name] = binding{role: -1}
		}
	}
	return plainJSON, matches, nil
}

// matchDialect puts the user's columns in the place of the dialect's. It returns nil if the file lacks what a trace needs.
func (j *jsonReader) matchDialect(s sample, wanted []table.Column, given [roleCount]string) []table.Match {
	if j.bindings == nil {
		return nil
	}
	const lastResort = 99
	j.bindings[envelopeTime] = binding{timeRole, lastResort}
	maps.DeleteFunc(j.bindings, func(_ string, b binding) bool { return given[b.role] != "" })
	matches := make([]table.Match, roleCount)
	for role, column := range wanted {
		matches[role].Position = table.Missing
		if column.Given != "" {
			found, err := table.Locate([]table.Column{column}, s.names)
			if err != nil {
				return nil
			}
			matches[role], j.bindings[strings.ToLower(s.names[found[0].Position])] = found[0], binding{role, 0}
			continue
		}
		best := lastResort + 1
		for at, name := range s.names {
			if b, bound := j.bindings[strings.ToLower(name)]; bound && b.role == role && b.rank < best {
				matches[role], best = table.Match{Position: at, Name: name}, b.rank
			}
		}
		if column.Required && matches[role].Position == table.Missing {
			return nil
		}
	}
	return matches
}

func (j *jsonReader) bindingOf(name []byte) binding {
	b, known := j.met[string(name)]
	if known {
		return b
	}
	if b, known = j.bindings[strings.ToLower(string(name))]; !known {
		b.role = slices.IndexFunc(j.late, func(c table.Column) bool { return c.Answers(string(name)) })
	}
	if len(j.met) < 2*maxFields {
		j.met[string(name)] = b
	}
	return b
}

func (j *jsonReader) next() (rec record, _ bool, _ error) {
	line, ok := j.lines.Next()
	if !ok {
		return rec, false, nil
	}
	value, ok := object(line)
	if !ok {
		return rec, true, errNotJSON
	}
	var ranks [roleCount]int
	visit := func(name []byte, value gjson.Result) {
		if b := j.bindingOf(name); b.role >= 0 {
			if text := strings.TrimSpace(value.String()); rec.value(b.role) == "" && text != "" || b.rank < ranks[b.role] && text != "" && text != "-" {
				rec[b.role], ranks[b.role] = text, b.rank
			}
		}
	}
	j.name = slices.Grow(j.name[:0], 256)
	if eachLeaf(value, j.name, 1, visit); j.lines.timed {
		visit([]byte(envelopeTime), gjson.Result{Type: gjson.String, Str: j.lines.time})
	}
	return rec, true, nil
}
