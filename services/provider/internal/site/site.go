// Package site decides what a path of a published folder leads to, as a static host does: a file, a
// folder's index.html, a rule of _redirects, or 404.html. It does no I/O.
package site

import (
	"fmt"
	"net/http"
	"net/url"
	"path"
	"strings"

	redirects "github.com/ipfs/go-ipfs-redirects-file"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/system/textfile"
)

// RulesFile is at the top of a site, and has at most MaxRulesSize bytes.
const (
	RulesFile    = "_redirects"
	MaxRulesSize = redirects.MaxFileSizeInBytes
)

// mostFaults is how many lines ParseRules complains of.
const mostFaults = 10

// Rules is a parsed RulesFile.
type Rules []rule

type rule struct {
	redirects.Rule
	// forced makes the rule apply even where there is a file.
	forced bool
}

// ParseRules skips the lines that it cannot follow, and says why. Sites are built for hosts that know more kinds of rules.
func ParseRules(text string) (rules Rules, faults []string) {
	decoded, err := textfile.Decode([]byte(text))
	if err != nil {
		return nil, []string{fmt.Sprintf("%s is skipped: %s", RulesFile, err)}
	}
	for i, line := range strings.Split(string(decoded), "\n") {
		line, _, _ = strings.Cut(strings.ReplaceAll(line, "\t", " "), " #")
		line, forced := strings.CutSuffix(strings.TrimSpace(line), "!")
		parsed, err := redirects.ParseString(line)
		if len(parsed) == 1 && !isRedirect(parsed[0].Status) && parsed[0].IsProxy() {
			err = fmt.Errorf("only a redirect can lead to another host, and %d is none", parsed[0].Status)
		}
		if err != nil && len(faults) < mostFaults {
			faults = append(faults, fmt.Sprintf("line %d of %s is skipped: %.200s", i+1, RulesFile, err))
		} else if err == nil && len(parsed) == 1 {
			parsed[0].From = escapeFrom(parsed[0].From)
			rules = append(rules, rule{parsed[0], forced})
		}
	}
	return rules, faults
}

func isRedirect(status int) bool { return status/100 == 3 }

// Answer is what to do for a path.
type Answer struct {
	Status int
	// Path is the file to send, if Found is set, and Number is its item's.
	Found  bool
	Path   string
	Number int
	// Location is where a redirect leads: a URL, or an escaped path from the top of the site.
	Location string
}

// File returns the answer for the file at exactly that path, if there is one.
func File(c *catalogue.Catalogue, name string, status int) Answer {
	if number, found := c.Lookup(name); found && number != catalogue.Folder && name != RulesFile {
		return Answer{Status: status, Found: true, Path: name, Number: number}
	}
	return Answer{Status: status}
}

// page also tries a folder's index.html, and a page whose ending was left out.
func page(c *catalogue.Catalogue, name string, status int) Answer {
	bare := strings.TrimSuffix(name, "/")
	for _, candidate := range []string{name, path.Join(bare, "index.html"), bare + ".html"} {
		if a := File(c, candidate, status); a.Found {
			return a
		}
	}
	return Answer{Status: status}
}

// Direct answers for a path without a leading slash, if the site has it or a forced rule takes it.
func (rules Rules) Direct(c *catalogue.Catalogue, name string) (_ Answer, answered bool) {
	if a, applies := rules.apply(c, name, true); applies {
		return a, true
	}
	a := page(c, name, http.StatusOK)
	// A page's relative addresses start from its folder only if the browser sees the slash.
	if a.Found && name != "" && a.Path == name+"/index.html" {
		return Answer{Status: http.StatusFound, Location: escape("/" + name + "/")}, true
	}
	return a, a.Found
}

// Missing answers for a path that Direct has not: by the first rule that takes it, or with the nearest 404.html.
func (rules Rules) Missing(c *catalogue.Catalogue, name string) Answer {
	if a, applies := rules.apply(c, name, false); applies {
		return a
	}
	for folder := path.Dir(name); ; folder = path.Dir(folder) {
		if a := File(c, path.Join(folder, "404.html"), http.StatusNotFound); a.Found || folder == "." || folder == "/" {
			return a
		}
	}
}

func (rules Rules) apply(c *catalogue.Catalogue, name string, forced bool) (_ Answer, applies bool) {
	// What a placeholder takes from the path stays escaped, so it cannot add a query or a host. "/news/*" takes "/news" too.
	asked := escape("/" + name)
	bare := strings.TrimSuffix(asked, "/")
	for _, r := range rules {
		if r.forced != forced || !r.MatchAndExpandPlaceholders(asked) && !r.MatchAndExpandPlaceholders(bare) && !r.MatchAndExpandPlaceholders(bare+"/") {
			continue
		}
		if isRedirect(r.Status) {
			if strings.HasPrefix(r.To, "/") {
				r.To = "/" + strings.TrimLeft(r.To, "/")
			}
			return Answer{Status: r.Status, Location: r.To}, true
		}
		if target, err := url.Parse(r.To); err == nil {
			if a := page(c, strings.TrimPrefix(target.Path, "/"), r.Status); a.Found || r.Status != http.StatusOK {
				return a, true
			}
		}
	}
	return Answer{}, false
}

func escape(name string) string { return (&url.URL{Path: name}).EscapedPath() }

// escapeFrom spells a rule's path as a request's is spelt, whether or not its author escaped it.
func escapeFrom(from string) string {
	if plain, err := url.PathUnescape(from); err == nil {
		from = plain
	}
	before, hasSplat := strings.CutSuffix(from, "*")
	if hasSplat {
		return escape(before) + "*"
	}
	return escape(from)
}
