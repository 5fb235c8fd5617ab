package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/edgepact/edgepact/internal/content/dag"
)

const (
	// maxArchiveEntries counts what will be left out too.
	maxArchiveEntries = 2 * dag.MaxEntries
	maxLinkSteps      = 40
	maxLinkSize       = 4096
)

// Keep takes the bytes of an archive's file as they pass, and returns their count and the way back to them. With
// Options.All no file is opened, so then it may store them at once, under the name that will be their Entry.Source.
type Keep func(name string, r io.Reader) (size int64, _ Opener, _ error)

// Archive is the names in an upload. They are gathered before any is chosen, since a link's target or
// an ignore file may come last.
type Archive struct {
	keep    Keep
	options Options
	root    *member
	members map[string]*member
}

type member struct {
	node
	children map[string]*member
	// target is a symbolic link's, as it was written.
	target string
}

// NewArchive returns an archive with nothing in it.
func NewArchive(options Options, keep Keep) *Archive {
	root := &member{node: node{kind: fs.ModeDir, source: "."}, children: map[string]*member{}}
	return &Archive{keep: keep, options: options, root: root, members: map[string]*member{".": root}}
}

// Choose returns what to publish of all that was added.
func (a *Archive) Choose() (Choice, error) { return choose(a, a.root.node, a.options) }

// AddFile adds a file, and the folders on the way to it.
func (a *Archive) AddFile(name string, r io.Reader) error {
	m, err := a.add(name, 0)
	if err == nil {
		m.size, m.open, err = a.keep(m.source, r)
	}
	return err
}

func (a *Archive) addHardLink(name, target string) error {
	original := a.members[trimName(target)]
	if original == nil || original.kind.IsDir() {
		return fmt.Errorf("%q is a hard link to %q, which is no file before it in the archive", name, target)
	}
	m, err := a.add(name, original.kind)
	if m != nil && original.kind.IsRegular() {
		m.size, m.open, m.source = original.size, original.open, original.source
	} else if m != nil {
		m.target = original.target
	}
	return err
}

func (a *Archive) addLink(name, target string) error {
	if len(target) > maxLinkSize {
		return fmt.Errorf("%q is a link, and its target has more than %d bytes", name, maxLinkSize)
	}
	m, err := a.add(name, fs.ModeSymlink)
	if err == nil {
		m.target = target
	}
	return err
}

func trimName(name string) string { return strings.TrimSuffix(strings.TrimPrefix(name, "./"), "/") }

func (a *Archive) add(name string, kind fs.FileMode) (*member, error) {
	if name = trimName(name); kind.IsDir() && (name == "" || name == ".") {
		return a.root, nil
	}
	if err := dag.CheckPath(name); err != nil {
		return nil, err
	}
	if strings.Contains(name, `\`) && !a.options.All {
		return nil, fmt.Errorf(`the name "%s" has a backslash, which Windows puts between folders where an archive must have "/": `+
			"make the archive with a program that does, or publish everything to keep the name as it is", name)
	}
	return a.place(name, kind)
}

func (a *Archive) place(name string, kind fs.FileMode) (*member, error) {
	if existing := a.members[name]; existing != nil {
		if !kind.IsDir() || !existing.kind.IsDir() {
			return nil, fmt.Errorf("%q is there twice", name)
		}
		return existing, nil
	}
	parent, err := a.place(path.Dir(name), fs.ModeDir)
	if err != nil {
		return nil, err
	}
	if len(a.members) > maxArchiveEntries {
		return nil, fmt.Errorf("it has more than %d files and folders", maxArchiveEntries)
	}
	m := &member{node: node{name: path.Base(name), kind: kind, source: name}}
	if kind.IsDir() {
		m.children = map[string]*member{}
	}
	a.members[name], parent.children[m.name] = m, m
	return m, nil
}

func (a *Archive) list(folder node) (nodes []node, _ error) {
	children := a.members[folder.source].children
	for _, name := range slices.Sorted(maps.Keys(children)) {
		nodes = append(nodes, children[name].node)
	}
	return nodes, nil
}

func (a *Archive) follow(link node) (node, string, error) {
	steps := 0
	m, err := a.resolve(a.members[link.source], &steps)
	if err != nil {
		return link, "", err
	}
	return m.node, m.source, nil
}

// resolve goes name by name, as a file system does, and never leaves the archive.
func (a *Archive) resolve(link *member, steps *int) (at *member, err error) {
	if link.kind != fs.ModeSymlink {
		return link, nil
	}
	if *steps++; *steps > maxLinkSteps {
		return nil, errors.New("it leads in a circle: exclude it")
	}
	outside := fmt.Errorf("it leads out of the archive, to %q: make the archive with links followed, as \"tar -h\" does, or exclude it", link.target)
	if path.IsAbs(link.target) {
		return nil, outside
	}
	at = a.members[path.Dir(link.source)]
	for name := range strings.SplitSeq(link.target, "/") {
		switch {
		case name == "" || name == ".":
		case name == ".." && at == a.root:
			return nil, outside
		case name == ".." && at.kind.IsDir():
			at = a.members[path.Dir(at.source)]
		case at.children[name] == nil:
			return nil, fmt.Errorf("its target %q is not in the archive: add that, or exclude the link", link.target)
		default:
			if at, err = a.resolve(at.children[name], steps); err != nil {
				return nil, err
			}
		}
	}
	return at, nil
}
