package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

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

func addColumnFlags(flags *pflag.FlagSet, decimal *string, columns map[string]*string) {
	for role, given := range columns {
		flags.StringVar(given, role+"-column", "", "`name`, or position from 1, of the column that gives the "+role)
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
