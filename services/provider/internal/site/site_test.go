package site_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"

	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/services/provider/internal/site"
)

const rulesText = `# comments and blank lines say nothing

/news/*        /blog/:splat
/u/:name       /users/:name?tab=1   302  # a remark
/moved.html    https://example.org/ 308!
/café          /about
/retired       /404.html            410
/api/*         https://api.example.org/:splat 200
/shop id=:id   /products/:id        301
/up/*          /:splat              302
/app/*         /app/index.html      200
`

func TestWhatAPathLeadsTo(t *testing.T) {
	files := rig.Files{site.RulesFile: []byte(rulesText)}
	for _, name := range []string{"index.html", "about.html", "moved.html", "404.html", "app/index.html", "app/main.js", "docs/index.html", "docs/404.html", "empty/file"} {
		files[name] = []byte(name)
	}
	c := files.Import(t, nil).Catalogue
	utf16, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(rulesText)
	require.NoError(t, err)
	for _, text := range []string{rulesText, utf16, "\ufeff" + strings.ReplaceAll(rulesText, "\n", "\r\n"), strings.ReplaceAll(rulesText, "  ", "\t")} {
		rules, faults := site.ParseRules(text)
		require.Len(t, faults, 2)
		require.Contains(t, faults[0], "line 8 of _redirects")
		require.Contains(t, faults[1], "line 9 of _redirects")
		for path, want := range map[string]string{
			"": "200 index.html", "about": "200 about.html", "about/": "200 about.html", "docs/": "200 docs/index.html", "docs": "302 /docs/",
			"app/main.js": "200 app/main.js", "app/a/b": "200 app/index.html", "news/2026/a b": "301 /blog/2026/a%20b", "news": "301 /blog/",
			"u/a?b/": "302 /users/a%3Fb?tab=1", "moved.html": "308 https://example.org/", "café": "301 /about", "retired": "410 404.html",
			`up/\example.org`: "302 /%5Cexample.org", "docs/a/b": "404 docs/404.html", "empty/": "404 404.html", "api/x": "404 404.html", site.RulesFile: "404 404.html",
		} {
			a, answered := rules.Direct(c, path)
			if !answered {
				a = rules.Missing(c, path)
			}
			require.Equal(t, want, fmt.Sprint(a.Status, " ", a.Path, a.Location), path)
		}
	}
}

func FuzzRules(f *testing.F) {
	c := rig.Files{"index.html": {1}}.Import(f, nil).Catalogue
	f.Add(rulesText, "up//example.org")
	f.Fuzz(func(t *testing.T, text, path string) {
		rules, _ := site.ParseRules(text)
		require.False(t, strings.HasPrefix(rules.Missing(c, path).Location, "//"), "a path must not turn into another host")
	})
}
