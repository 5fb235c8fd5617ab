package trace

import (
	"bufio"
	"bytes"
	"io"
	"regexp"
)

// jsonShapes know JSON that does not have one object on each line, by how deep its records lie: indented objects,
// an array of them, and an array within an object, as Azure's Event Hubs and many APIs give it.
var jsonShapes = []*regexp.Regexp{
	regexp.MustCompile(`^\s*\{\s*\n`),
	regexp.MustCompile(`^\s*\[\s*\{`),
	regexp.MustCompile(`^\s*\{\s*"(?i:records|data|entries|logs|events|items|value)"\s*:\s*\[\s*\{`),
}

// objectsOnLines rewrites JSON of those shapes with one record on each line, and returns any other text as it is.
func objectsOnLines(text io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(text)
	head, err := peek(buffered, 1024)
	for depth := len(jsonShapes) - 1; depth >= 0; depth-- {
		if jsonShapes[depth].Match(head) {
			return &jsonRecords{source: buffered, recordDepth: depth}, err
		}
	}
	return buffered, err
}

// jsonRecords only counts brackets. Whether a record is valid is for the reader of lines to say.
type jsonRecords struct {
	source             *bufio.Reader
	recordDepth, depth int
	inString, escaped  bool
	out                bytes.Buffer
	err                error
}

func (j *jsonRecords) Read(p []byte) (int, error) {
	for j.out.Len() < len(p) && j.err == nil {
		var b byte
		if b, j.err = j.source.ReadByte(); j.err == nil {
			j.take(b)
		}
	}
	if j.out.Len() == 0 {
		return 0, j.err
	}
	return j.out.Read(p)
}

func (j *jsonRecords) take(b byte) {
	before := j.depth
	switch {
	case b == '\n':
		j.inString, j.escaped, b = false, false, ' '
	case j.escaped:
		j.escaped = false
	case j.inString:
		j.inString, j.escaped = b != '"', b == '\\'
	case b == '"':
		j.inString = true
	case b == '{' || b == '[':
		j.depth++
	case b == '}' || b == ']':
		j.depth--
	}
	if max(before, j.depth) > j.recordDepth {
		if j.out.WriteByte(b); j.depth == j.recordDepth {
			j.out.WriteByte('\n')
		}
	}
}
