package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestMistakesGetAdvice(t *testing.T) {
	t.Chdir(t.TempDir())
	for command, want := range map[string]string{
		"dev --edgs 2":           "did you mean --edges?",
		"init egde":              `did you mean "edge"?`,
		"key shwo":               `did you mean "show"?`,
		"publish":                "Usage: edgepact publish PATH",
		"simulate access.log":    "takes only flags",
		"edge --data nowhere":    "nowhere has no config.yaml",
		"dev --policy lur":       `"lur"`,
		"init edge --policy lur": `"lur"`,
		"init edge --deployment https://example.org/deployment.json": "is a URL",
	} {
		_, err := execute(strings.Fields(command)...)
		require.ErrorContains(t, err, want, command)
	}
	require.NoDirExists(t, defaultData)
	require.NoDirExists(t, "edgepact-edge")
}
