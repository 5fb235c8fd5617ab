package config

import (
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/spf13/pflag"
)

var variableName = regexp.MustCompile(`^(\$\w+|\$\{\w+\}|%\w+%)$`)

// Path returns the file that text names. A relative path starts at dir. One that starts with ~, ~name
// or $HOME starts at a home folder, unless a file of that very name exists: version 1 made such
// folders, and kept keys and journals in them.
func Path(text, dir string) (string, error) {
	// A dash stands for standard input.
	if filepath.IsAbs(text) || text == "-" {
		return text, nil
	}
	literal := text
	if dir != "" {
		literal = filepath.Join(dir, text)
	}
	first, rest, _ := strings.Cut(filepath.ToSlash(text), "/")
	if !strings.HasPrefix(first, "~") && !variableName.MatchString(first) {
		return literal, nil
	}
	if _, err := os.Lstat(literal); err == nil {
		return literal, nil
	}
	home, err := homeFolder(first)
	if err != nil {
		return "", fmt.Errorf("the path %.200q: %w", text, err)
	}
	return filepath.Join(home, rest), nil
}

func homeFolder(name string) (string, error) {
	if name == "~" || name == "$HOME" || name == "${HOME}" {
		return os.UserHomeDir()
	}
	if !strings.HasPrefix(name, "~") {
		return "", fmt.Errorf("%s is not expanded here: write the path in full", name)
	}
	account, err := user.Lookup(name[1:])
	if err != nil {
		return "", err
	}
	return account.HomeDir, nil
}

// ExpandHome applies Path to a flag from the command line, where a shell leaves --data=~/edge as it is.
func ExpandHome(flag *pflag.Flag) error {
	if !TakesPath(flag) {
		return nil
	}
	if list, isSlice := flag.Value.(pflag.SliceValue); isSlice {
		paths := list.GetSlice()
		for i, text := range paths {
			var err error
			if paths[i], err = Path(text, ""); err != nil {
				return err
			}
		}
		return list.Replace(paths)
	}
	path, err := Path(flag.Value.String(), "")
	if err != nil || path == flag.Value.String() {
		return err
	}
	return flag.Value.Set(path)
}
