package config

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"sort"
	"strings"

	"go.yaml.in/yaml/v3"
)

func parseYAML(data []byte) (settings []Setting, _ error) {
	documents, err := yamlDocuments(data)
	if err != nil {
		return nil, locateYAML(data, err)
	}
	if len(documents) == 0 {
		return nil, nil
	}
	if len(documents) > 1 {
		return nil, fmt.Errorf(`line %d: a second document starts here: remove the "---" before it`, documents[1].Line)
	}
	top := documents[0]
	if top.Kind != yaml.MappingNode {
		return nil, fmt.Errorf(`line %d: a setting is written "key: value", with a space after the colon`, top.Line)
	}
	for i := 0; i < len(top.Content); i += 2 {
		key, value := top.Content[i], resolveAlias(top.Content[i+1])
		s := Setting{Key: key.Value, Line: key.Line, IsList: value.Kind == yaml.SequenceNode, bareTilde: isNull(value) && value.Value == "~"}
		entries := []*yaml.Node{value}
		if s.IsList {
			entries = value.Content
		}
		for _, entry := range entries {
			switch entry = resolveAlias(entry); {
			case entry.Kind != yaml.ScalarNode:
				return nil, nestedError(s.Line, s.Key)
			case !strings.HasPrefix(entry.ShortTag(), "!!"):
				return nil, fmt.Errorf(`line %d: YAML takes %.80q for a tag: put a value that starts with "!" in quotes`, entry.Line, entry.Tag)
			case !isNull(entry):
				s.Values = append(s.Values, entry.Value)
			}
		}
		settings = append(settings, s)
	}
	return settings, nil
}

func isNull(node *yaml.Node) bool { return node.ShortTag() == "!!null" }

func resolveAlias(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode {
		return node.Alias
	}
	return node
}

// yamlDocuments reads to the end, because the library ends a document without a word at a line that
// is indented less than the first. It leaves out empty documents.
func yamlDocuments(data []byte) (documents []*yaml.Node, _ error) {
	decoder := yaml.NewDecoder(bytes.NewReader(data))
	for {
		var document yaml.Node
		if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
			return documents, nil
		} else if err != nil {
			return nil, err
		}
		if len(document.Content) > 0 && !isNull(document.Content[0]) {
			documents = append(documents, document.Content[0])
		}
	}
}

var yamlErrorPrefix = regexp.MustCompile(`^yaml: (line \d+: )?`)

// locateYAML names the first line with which the file fails in this way. The library's own number is
// missing from some errors, and in others is the line where the enclosing block began.
func locateYAML(data []byte, failure error) error {
	problem := func(err error) string { return yamlErrorPrefix.ReplaceAllString(err.Error(), "") }
	cause := problem(failure)
	end := sort.Search(len(data), func(offset int) bool {
		rest, _, _ := bytes.Cut(data[offset:], []byte("\n"))
		_, err := yamlDocuments(data[:min(len(data), offset+len(rest)+1)])
		return err != nil && problem(err) == cause
	})
	switch {
	case strings.Contains(cause, "<document start>"):
		cause = "it is indented less than the first key: start every key at the left margin"
	case strings.Contains(cause, "anchor"), strings.Contains(cause, "alphabetic or numeric"):
		cause += `: put a value that starts with "*" or "&" in quotes`
	}
	return fmt.Errorf("line %d: %s", lineAt(data, end), cause)
}
