// Package surface lists what programs can rely on in a version of Edgepact, so that a test can
// hold today's code to each release. Every fact is one line of text. A change to a fact removes
// its line, so a version keeps a release's promise if it still has all of that release's lines.
package surface

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Surface maps the name of a part, such as "routes", to its facts.
type Surface map[string][]string

// facts is a set of lines.
type facts map[string]bool

func (f facts) add(format string, args ...any) { f[fmt.Sprintf(format, args...)] = true }

func (f facts) sorted() []string { return slices.Sorted(maps.Keys(f)) }

// Describe reads the surface of the source in dir and of the program that was built from it.
func Describe(dir, program string) (Surface, error) {
	source, err := load(dir)
	if err != nil {
		return nil, err
	}
	surface := Surface{}
	for part, list := range map[string]func(facts) error{
		"go":       source.exports,
		"output":   source.output,
		"abi":      source.contracts,
		"signed":   source.signedTypes,
		"commands": func(f facts) error { return commands(f, program) },
		"config":   func(f facts) error { return configKeys(f, dir) },
		"routes":   func(f facts) error { return routes(f, dir) },
	} {
		found := facts{}
		if err := list(found); err != nil {
			return nil, fmt.Errorf("list the part %q: %w", part, err)
		}
		if len(found) == 0 {
			return nil, fmt.Errorf("found nothing for the part %q in %s", part, dir)
		}
		surface[part] = found.sorted()
	}
	return surface, nil
}

// Lost returns the facts of a release that today's surface lacks, each after the name of its part.
func Lost(released, today Surface) (lost []string) {
	for _, part := range slices.Sorted(maps.Keys(released)) {
		kept := facts{}
		for _, fact := range today[part] {
			kept[fact] = true
		}
		for _, fact := range released[part] {
			if !kept[fact] {
				lost = append(lost, part+": "+fact)
			}
		}
	}
	return lost
}

// Write puts each part in a text file of its own in dir.
func (s Surface) Write(dir string) error {
	for part, lines := range s {
		if err := os.WriteFile(filepath.Join(dir, part+".txt"), []byte(strings.Join(lines, "\n")+"\n"), 0o644); err != nil {
			return err
		}
	}
	return nil
}

// Read returns the surface that Write put in dir.
func Read(dir string) (Surface, error) {
	names, err := fs.Glob(os.DirFS(dir), "*.txt")
	if err != nil || len(names) == 0 {
		return nil, fmt.Errorf("%s has no surface: %w", dir, fs.ErrNotExist)
	}
	surface := Surface{}
	for _, name := range names {
		text, err := os.ReadFile(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		surface[strings.TrimSuffix(name, ".txt")] = strings.Split(strings.TrimSpace(string(text)), "\n")
	}
	return surface, nil
}
