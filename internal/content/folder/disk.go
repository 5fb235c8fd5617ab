package folder

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// Choose returns what to publish of a folder on disk. It reads no file but ignore files and those named as keys.
func Choose(dir string, options Options) (Choice, error) {
	root, err := filepath.Abs(dir)
	if err == nil {
		root, err = filepath.EvalSymlinks(root)
	}
	if err != nil {
		return Choice{}, err
	}
	return choose(disk{root, options.FollowLinks}, node{kind: fs.ModeDir, source: root}, options)
}

type disk struct {
	root        string
	followLinks bool
}

func diskNode(path string, info fs.FileInfo) node {
	n := node{name: info.Name(), kind: info.Mode().Type(), source: path, size: info.Size()}
	if n.kind.IsRegular() {
		n.open = func() (io.ReadCloser, error) { return os.Open(path) }
	}
	return n
}

func (disk) list(folder node) (nodes []node, _ error) {
	entries, err := os.ReadDir(folder.source)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil {
			return nil, err
		}
		nodes = append(nodes, diskNode(filepath.Join(folder.source, entry.Name()), info))
	}
	return nodes, nil
}

func (d disk) follow(link node) (node, string, error) {
	path, err := filepath.EvalSymlinks(link.source)
	if errors.Is(err, fs.ErrNotExist) {
		written, _ := os.Readlink(link.source)
		return link, "", fmt.Errorf("its target %q does not exist: mend it or exclude it", written)
	}
	if err != nil {
		return link, "", fmt.Errorf("it cannot be followed: %w", err)
	}
	info, err := os.Stat(path)
	if err != nil {
		return link, "", fmt.Errorf("it cannot be followed: %w", err)
	}
	at, err := filepath.Rel(d.root, path)
	if isInside := err == nil && filepath.IsLocal(at); !isInside && !d.followLinks {
		return node{kind: info.Mode().Type()}, "", fmt.Errorf("it leads out of the folder, to %q: give --follow-links to publish what is there, or exclude it", path)
	} else if err != nil {
		at = path
	}
	return diskNode(path, info), filepath.ToSlash(at), nil
}
