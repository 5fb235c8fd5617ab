package config

import (
	"bytes"
	"errors"
	"fmt"

	"github.com/pelletier/go-toml/v2/unstable"
)

// maxBrackets bounds the recursion of the TOML parser, which has no limit of its own.
const maxBrackets = 10_000

// parseTOML uses the library's parser and not its decoder, which keeps a number only to 64 bits.
func parseTOML(data []byte) (settings []Setting, _ error) {
	if bytes.Count(data, []byte("["))+bytes.Count(data, []byte("{")) > maxBrackets {
		return nil, fmt.Errorf("it has more than %d opening brackets", maxBrackets)
	}
	var parser unstable.Parser
	parser.Reset(data)
	for parser.NextExpression() {
		expression := parser.Expression()
		key := expression.Key()
		key.Next()
		s := Setting{Key: string(key.Node().Data), Line: lineAt(data, int(key.Node().Raw.Offset))}
		if expression.Kind != unstable.KeyValue || !key.IsLast() {
			return nil, nestedError(s.Line, s.Key)
		}
		entries := []*unstable.Node{expression.Value()}
		if s.IsList = entries[0].Kind == unstable.Array; s.IsList {
			entries = nil
			for children := expression.Value().Children(); children.Next(); {
				entries = append(entries, children.Node())
			}
		}
		for _, entry := range entries {
			if entry.Kind == unstable.Array || entry.Kind == unstable.InlineTable {
				return nil, nestedError(s.Line, s.Key)
			}
			s.Values = append(s.Values, string(entry.Data))
		}
		settings = append(settings, s)
	}
	if failure, ok := errors.AsType[*unstable.ParserError](parser.Error()); ok {
		// The highlight is a part of data, so their capacities differ by its offset.
		line := lineAt(data, min(cap(data)-cap(failure.Highlight), len(data)-1))
		return nil, fmt.Errorf(`line %d: %w; a setting is written key = "value", with quotes around all but a number, true and false`, line, failure)
	}
	return settings, parser.Error()
}
