package trace

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// maxLineFields bounds the work on one line.
const maxLineFields = 128

// layout is a log whose fields are known by their place. The comment on layouts explains its pattern.
type layout struct {
	name, separator, pattern, note string
	steps                          []step
}

// step is one word of a pattern.
type step struct {
	word string
	// role is -1 if the word is none, and opener is the field's quote or bracket, or 0 for any.
	role   int
	opener byte
	shape  *regexp.Regexp
}

func init() {
	for i := range layouts {
		for text := range strings.FieldsSeq(layouts[i].pattern) {
			var s step
			text, shape, hasShape := strings.Cut(text, "~")
			if hasShape {
				s.shape = regexp.MustCompile(shape)
			}
			if s.word = strings.Trim(text, `"[]`); s.word != text {
				s.opener = text[0]
			}
			s.role = slices.Index(roles[:], s.word)
			layouts[i].steps = append(layouts[i].steps, s)
		}
	}
}

// field is a part of a line, without the quote or bracket that opened it.
type field struct {
	text   string
	opener byte
}

func splitFields(fields []field, line, separator string) []field {
	if fields = fields[:0]; separator != "" {
		for text := range strings.SplitSeq(line, separator) {
			if fields = append(fields, field{text: strings.TrimSpace(text)}); len(fields) == maxLineFields {
				break
			}
		}
		return fields
	}
	for line = strings.TrimLeft(line, " \t"); line != "" && len(fields) < maxLineFields; line = strings.TrimLeft(line, " \t") {
		if end := closer(line); end > 0 {
			fields, line = append(fields, field{line[1:end], line[0]}), line[end+1:]
			continue
		}
		end := 0
		for end < len(line) && line[end] != ' ' && line[end] != '\t' {
			end++
		}
		fields, line = append(fields, field{text: line[:end]}), line[end:]
	}
	return fields
}

// closer returns where the quote or bracket that text begins with is closed before a space, or 0.
func closer(text string) int {
	at := strings.IndexByte(`"[{`, text[0])
	for i := 1; at >= 0 && i < len(text); i++ {
		switch {
		case text[i] == '\\':
			i++
		case text[i] == `"]}`[at] && (i+1 == len(text) || text[i+1] == ' ' || text[i+1] == '\t'):
			return i
		case text[i] == ']' && at == 1:
			return 0 // an IPv6 address with a port
		}
	}
	return 0
}

func (s step) fits(f field) bool {
	switch {
	case s.opener != 0 && s.opener != f.opener:
		return false
	case s.word == "#" && !isDigits(f.text),
		s.role == statusRole && statusOf(f.text) == "",
		s.role == methodRole && strings.ToUpper(f.text) != f.text,
		(s.role == sizeRole || s.role == objectSizeRole) && f.text != "-" && !isDigits(strings.TrimPrefix(f.text, "+")):
		return false
	}
	return s.shape == nil || s.shape.MatchString(f.text)
}

// fill reports whether the fields fit the steps, and if so has put them in the record.
func fill(rec *record, steps []step, fields []field) bool {
	if len(steps) == 0 {
		return true
	}
	s := steps[0]
	if s.word == "*" || s.word == "who" {
		for n := range fields {
			if (n > 0 || s.word == "*") && fill(rec, steps[1:], fields[n:]) {
				if s.word == "who" {
					fillWho(rec, fields[:n])
				}
				return true
			}
		}
		return false
	}
	if len(fields) == 0 || !s.fits(fields[0]) || !fill(rec, steps[1:], fields[1:]) {
		return false
	}
	switch text := fields[0].text; {
	case s.role >= 0:
		rec[s.role] = text
	case s.word == "request":
		rec[methodRole], rec[contentRole], _ = splitRequestLine(text)
	case s.word == "address:port":
		rec[addressRole] = text[:max(strings.LastIndexByte(text, ':'), 0)]
	}
	return true
}

// fillWho reads "client ident user", which may have the site before it, as Apache's vhost_combined does, or in the place of ident.
func fillWho(rec *record, who []field) {
	client := slices.IndexFunc(who, func(f field) bool { return isAddress(strings.TrimSuffix(f.text, ",")) })
	if client < 0 {
		// The client is a name. An ident is a dash in practice, so a second field that is not shows a site before it.
		if client = 0; len(who) >= 4 && who[1].text != "-" {
			client = 1
		}
	}
	rec[userRole] = strings.TrimSuffix(who[client].text, ",")
	switch {
	case rec[hostRole] != "":
	case client == 1 && len(who) >= 4:
		rec[hostRole] = who[0].text
	case client == 0 && len(who) > 1 && strings.Contains(who[1].text, ".") && !isAddress(strings.TrimSuffix(who[1].text, ",")):
		rec[hostRole] = who[1].text
	}
}

// lineParser reads lines by the layouts of one name.
type lineParser struct {
	family []layout
	fields []field
}

func newLineParser(name string) *lineParser {
	return &lineParser{family: slices.DeleteFunc(slices.Clone(layouts), func(l layout) bool { return l.name != name })}
}

func (p *lineParser) parse(line string) (rec record, ok bool) {
	p.fields = splitFields(p.fields, line, p.family[0].separator)
	ok = slices.ContainsFunc(p.family, func(l layout) bool { return fill(&rec, l.steps, p.fields) })
	return rec, ok
}

// likeliestLayout returns the name that fits the most lines, and their count.
func likeliestLayout(head []string) (name string, count int) {
	for _, l := range layouts {
		parser, fitting := newLineParser(l.name), 0
		for _, line := range head {
			if _, ok := parser.parse(line); ok {
				fitting++
			}
		}
		if fitting > count {
			name, count = l.name, fitting
		}
	}
	return name, count
}

// byLayout takes the user's columns as places in the line.
func byLayout(lines *source, name string, o Options) (format, error) {
	places := map[int]int{}
	for role, given := range o.given() {
		place, err := strconv.Atoi(given)
		switch {
		case given == "":
		case given == None:
			places[role] = maxLineFields
		case err != nil || place < 1:
			return format{}, fmt.Errorf("the fields of this %s have no names: give --%s-column a position from 1, or %s", name, roles[role], None)
		default:
			places[role] = place - 1
		}
	}
	parser, unfit := newLineParser(name), fmt.Errorf("not a line of the %s", name)
	if name == accessLog {
		unfit = errors.New("not a line of a common or combined log")
	}
	f := format{name: name, hasSizes: o.Size != None}
	if note := parser.family[0].note; note != "" && o.Query == "" {
		f.notes = []string{note}
	}
	f.next = func() (record, bool, error) {
		line, ok := lines.Next()
		if !ok {
			return record{}, false, nil
		}
		rec, ok := parser.parse(line)
		if !ok {
			return rec, true, unfit
		}
		for role, place := range places {
			if rec[role] = ""; place < len(parser.fields) {
				rec[role] = parser.fields[place].text
			}
		}
		return rec, true, nil
	}
	return f, nil
}
