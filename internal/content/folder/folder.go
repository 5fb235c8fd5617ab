// Package folder chooses which files of a folder or an archive to publish. It leaves out secrets,
// version control, system litter and what the user names, and puts what a link leads to in its place.
package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"slices"

	"github.com/edgepact/edgepact/internal/content/dag"
)

// Options changes what is chosen. The zero value is the default.
type Options struct {
	// All turns off the built-in rules and the ignore files.
	All bool
	// Exclude has patterns in the syntax of .gitignore, which outrank all other rules.
	Exclude []string
	// FollowLinks also follows links that lead out of a folder on disk.
	FollowLinks bool
}

// Opener returns a file's bytes. It may be called again and again.
type Opener func() (io.ReadCloser, error)

// Entry is a file or a folder to publish.
type Entry struct {
	// Path has slashes, and passes dag.CheckPath.
	Path     string
	IsFolder bool
	Size     int64
	Open     Opener
	// Source is where the bytes are. Links to one file have the same.
	Source string
}

// Omission is a file, or a whole folder, that was left out. A folder's path ends in a slash.
type Omission struct {
	Path   string `json:"path"`
	Reason Reason `json:"reason"`
}

// Choice lists entries by name, each folder before what is in it.
type Choice struct {
	Entries []Entry
	LeftOut []Omission
}

// node is a name in a tree.
type node struct {
	name string
	kind fs.FileMode
	// source tells the node from all others in its tree, and has no link in it.
	source string
	size   int64
	open   Opener
}

// tree is a folder on disk or in an archive.
type tree interface {
	// list returns what is in a folder, by name.
	list(folder node) ([]node, error)
	// follow returns what a link leads to in the end, and its path: from the root if it is within that.
	follow(link node) (target node, at string, _ error)
}

type chooser struct {
	Choice
	tree     tree
	all      bool
	excludes []rule
}

func choose(t tree, root node, options Options) (Choice, error) {
	c := &chooser{tree: t, all: options.All}
	if len(options.Exclude) > maxRules {
		return Choice{}, fmt.Errorf("there are more than %d patterns to exclude", maxRules)
	}
	for _, pattern := range options.Exclude {
		r, err := parseRule("", pattern, Excluded)
		if err != nil {
			return Choice{}, err
		}
		c.excludes = append(c.excludes, r)
	}
	if err := c.enter("", root, nil, nil); err != nil {
		return Choice{}, err
	}
	if len(c.LeftOut) > 0 && !slices.ContainsFunc(c.Entries, func(e Entry) bool { return !e.IsFolder }) {
		return Choice{}, fmt.Errorf("every file is left out, such as %q (%s)", c.LeftOut[0].Path, c.LeftOut[0].Reason)
	}
	return c.Choice, nil
}

// enter visits what is in a folder. Base is the folder's path with a slash, and above has the sources of those on the way to it.
func (c *chooser) enter(base string, folder node, rules []rule, above []string) error {
	if slices.Contains(above, folder.source) {
		return fmt.Errorf("%q is a link to a folder that it is in, and so has no end: exclude it", path.Clean(base))
	}
	nodes, err := c.tree.list(folder)
	if err != nil {
		return err
	}
	if i := slices.IndexFunc(nodes, func(n node) bool { return n.name == IgnoreFile }); i >= 0 && !c.all {
		more, err := c.readIgnoreFile(base, nodes[i])
		if err != nil {
			return fmt.Errorf("%s: %w", base+IgnoreFile, err)
		}
		if rules = slices.Concat(rules, more); len(rules) > maxRules {
			return fmt.Errorf("%s: more than %d patterns apply to its folder", base+IgnoreFile, maxRules)
		}
	}
	for _, n := range nodes {
		if err := c.visit(base+n.name, n, rules, append(above, folder.source)); err != nil {
			return err
		}
	}
	return nil
}

func (c *chooser) readIgnoreFile(base string, n node) (_ []rule, err error) {
	if n.kind == fs.ModeSymlink {
		if n, _, err = c.tree.follow(n); err != nil {
			return nil, err
		}
	}
	if !n.kind.IsRegular() {
		return nil, errors.New("it is not a file")
	}
	file, err := n.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return parseIgnoreFile(base, file)
}

func (c *chooser) visit(name string, n node, rules []rule, above []string) error {
	// A link that cannot be followed matters only if it is not left out.
	var leadsTo string
	var linkErr error
	if n.kind == fs.ModeSymlink {
		n, leadsTo, linkErr = c.tree.follow(n)
	}
	isFolder := n.kind.IsDir()
	reason, err := c.judge(name, leadsTo, n, rules)
	switch {
	case err != nil:
		return err
	case len(c.Entries) == dag.MaxEntries || len(c.LeftOut) == maxArchiveEntries:
		return fmt.Errorf("it has more than %d files and folders", dag.MaxEntries)
	case reason != "":
		if isFolder {
			name += "/"
		}
		c.LeftOut = append(c.LeftOut, Omission{name, reason})
		return nil
	case linkErr != nil:
		return fmt.Errorf("%q is a link, and %w", name, linkErr)
	case !isFolder && !n.kind.IsRegular():
		return fmt.Errorf("%q is a %s, which cannot be published: exclude it", name, kindName(n.kind))
	}
	if err := dag.CheckPath(name); err != nil {
		return err
	}
	if isFolder {
		c.Entries = append(c.Entries, Entry{Path: name, IsFolder: true})
		return c.enter(name+"/", n, rules, above)
	}
	c.Entries = append(c.Entries, Entry{Path: name, Size: n.size, Open: n.open, Source: n.source})
	return nil
}

// judge returns why to leave something out, or "". The user's patterns go by the name to be published alone, so
// that a snapshot can link into a folder that is excluded. The built-in ones also go by where a link leads.
func (c *chooser) judge(name, leadsTo string, n node, ignored []rule) (Reason, error) {
	for _, rules := range [][]rule{c.excludes, ignored} {
		if reason, matched := match(rules, name, n.kind.IsDir()); matched {
			return reason, nil
		}
	}
	if c.all {
		return "", nil
	}
	reason := wellKnown(name, n.kind.IsDir())
	if reason == "" && leadsTo != "" {
		reason = wellKnownTarget(leadsTo, n.kind.IsDir())
	}
	if reason != "" || n.open == nil {
		return reason, nil
	}
	if isKey, err := hasPrivateKey(name, n.open); !isKey {
		return "", err
	}
	return Secret, nil
}

// IsSecret reports whether the built-in rules take a file on its own for a secret.
func IsSecret(name string, open Opener) (bool, error) {
	if wellKnown(name, false) == Secret {
		return true, nil
	}
	return hasPrivateKey(name, open)
}

// Sensitive returns those of the paths that their names show to be secrets or version control.
func Sensitive(paths []string) []string {
	return slices.DeleteFunc(slices.Clone(paths), func(name string) bool {
		reason := wellKnownTarget(name, false)
		return reason != Secret && reason != VersionControl
	})
}

func kindName(kind fs.FileMode) string {
	switch {
	case kind&fs.ModeNamedPipe != 0:
		return "named pipe"
	case kind&fs.ModeSocket != 0:
		return "socket"
	case kind&fs.ModeDevice != 0:
		return "device"
	}
	return "special file"
}
