package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/simulator/results"
)

// openTable opens a file, or standard input for "-".
func openTable(cmd *cobra.Command, path string) (io.ReadCloser, error) {
	if path == "-" {
		return io.NopCloser(cmd.InOrStdin()), nil
	}
	return os.Open(path)
}

// findFiles returns the files that paths, patterns and folders stand for, each once. A folder gives those directly in it, but for dot files.
func findFiles(paths []string) (files []string, _ error) {
	seen := map[string]bool{}
	for _, path := range paths {
		found, err := filesAt(path)
		if err != nil {
			return nil, err
		}
		for _, file := range found {
			same, _ := filepath.Abs(file)
			if resolved, err := filepath.EvalSymlinks(same); err == nil {
				same = resolved
			}
			if !seen[same] {
				seen[same], files = true, append(files, file)
			}
		}
	}
	return files, nil
}

func filesAt(path string) (files []string, _ error) {
	info, err := os.Stat(path)
	switch {
	case path == "-" || err == nil && !info.IsDir():
		return []string{path}, nil
	case err == nil:
		names, err := doublestar.Glob(os.DirFS(path), "[!.]*", doublestar.WithFilesOnly(), doublestar.WithFailOnIOErrors())
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		for _, name := range names {
			files = append(files, filepath.Join(path, name))
		}
	case !strings.ContainsAny(path, "*?[{"):
		return nil, err
	default:
		if files, err = doublestar.FilepathGlob(path, doublestar.WithFilesOnly(), doublestar.WithFailOnIOErrors()); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	if len(files) == 0 {
		return nil, fmt.Errorf("%s stands for no file", path)
	}
	return files, nil
}

func addColumnFlags(flags *pflag.FlagSet, decimal *string, columns map[string]*string) {
	for _, role := range slices.Sorted(maps.Keys(columns)) {
		flags.StringVar(columns[role], role+"-column", "", "`name`, or position from 1, of the column that gives the "+strings.ReplaceAll(role, "-", " "))
	}
	flags.StringVar(decimal, "decimal", "", "decimal `mark`, . or , where the file does not show it")
}

// reportFiles are where a command writes its result besides standard output.
type reportFiles struct{ csv, html string }

func (f *reportFiles) addFlags(flags *pflag.FlagSet) {
	flags.StringVar(&f.csv, "csv", "", "also write the table to this CSV `file`")
	flags.StringVar(&f.html, "html", "", "also write a self-contained report with charts to this `file`")
}

// check finds, before a long run, a report that has no folder to go to or would replace the input.
func (f *reportFiles) check(input string) error {
	read, _ := os.Stat(input)
	for _, path := range []string{f.csv, f.html} {
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
		if written, err := os.Stat(path); err == nil && os.SameFile(read, written) {
			return fmt.Errorf("the report would overwrite the input %s", input)
		}
	}
	return nil
}

func (f *reportFiles) emit(cmd *cobra.Command, value any, page results.Page) error {
	if err := errors.Join(writeReport(f.csv, page.CSV), writeReport(f.html, page.HTML)); err != nil {
		return err
	}
	return emit(cmd, value, page.Text)
}

// writeReport does nothing for an empty path.
func writeReport(path string, write func(w io.Writer) error) error {
	if path == "" {
		return nil
	}
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	buffered := bufio.NewWriter(file)
	return errors.Join(write(buffered), buffered.Flush(), file.Close())
}
