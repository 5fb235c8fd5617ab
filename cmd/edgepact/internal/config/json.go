package config

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
)

func parseJSON(data []byte) (settings []Setting, _ error) {
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(data, new(json.RawMessage))); ok {
		return nil, fmt.Errorf("line %d: %w", lineAt(data, int(syntax.Offset)-1), syntax)
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if first, _ := decoder.Token(); first != json.Delim('{') {
		return nil, fmt.Errorf(`line %d: the settings go in one object, as {"key": "value"}`, lineAt(data, int(decoder.InputOffset())))
	}
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		s := Setting{Key: fmt.Sprint(key), Line: lineAt(data, int(decoder.InputOffset()))}
		var value any
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		var entries []any
		if entries, s.IsList = value.([]any); !s.IsList {
			entries = []any{value}
		}
		for _, entry := range entries {
			switch entry.(type) {
			case nil:
			case []any, map[string]any:
				return nil, nestedError(s.Line, s.Key)
			default:
				s.Values = append(s.Values, fmt.Sprint(entry))
			}
		}
		settings = append(settings, s)
	}
	return settings, nil
}
