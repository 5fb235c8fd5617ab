// Package config reads config files, and gives flags their values from them. A value stays the text
// that was written until it reaches its flag, so no format's idea of a number can change it.
package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/edgepact/edgepact/internal/system/textfile"
)

const maxSize = 1 << 20

// Setting is one key of a file.
type Setting struct {
	// Key is spelled as a flag's name is: in lower case, with hyphens.
	Key  string
	Line int
	// Values is empty for a key without a value, and has several only if IsList.
	Values []string
	IsList bool
	// bareTilde marks YAML's "~", which means no value there and the home folder to most people.
	bareTilde bool
}

var parsers = map[string]func([]byte) ([]Setting, error){".yaml": parseYAML, ".yml": parseYAML, ".toml": parseTOML, ".json": parseJSON}

// Read returns the settings of a YAML, TOML or JSON file, in order.
func Read(path string) ([]Setting, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > maxSize {
		return nil, fmt.Errorf("it has more than %d bytes", maxSize)
	}
	if data, err = textfile.Decode(data); err != nil {
		return nil, err
	}
	parse := parsers[strings.ToLower(filepath.Ext(path))]
	if parse == nil {
		return nil, errors.New("its name must end in .yaml, .toml or .json")
	}
	settings, err := parse(data)
	if err != nil {
		return nil, err
	}
	return settings, spellKeys(settings)
}

func spellKeys(settings []Setting) error {
	seen := map[string]Setting{}
	for i, s := range settings {
		name := strings.ReplaceAll(strings.ToLower(strings.TrimSpace(s.Key)), "_", "-")
		if earlier, again := seen[name]; again {
			how := "twice"
			if earlier.Key != s.Key {
				how = "in two spellings"
			}
			return fmt.Errorf("line %d: the key %.80q is there %s: see line %d", s.Line, name, how, earlier.Line)
		}
		seen[name], settings[i].Key = s, name
	}
	return nil
}

func nestedError(line int, key string) error {
	return fmt.Errorf("line %d: %.80q has keys or lists within it, and a config has no sections: give each key at the top level", line, key)
}

// lineAt returns the line, from 1, that a byte is in.
func lineAt(data []byte, offset int) int {
	return 1 + bytes.Count(data[:max(0, min(offset, len(data)))], []byte("\n"))
}
