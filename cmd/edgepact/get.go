package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/services/terminal"
)

func getCommand() *cobra.Command {
	var fetching terminalFlags
	var output string
	cmd := &cobra.Command{Use: "get CID[/path] -o FILE", Short: "Fetch a file or folder from an edge, verify it and sign receipts", Args: cobra.ExactArgs(1)}
	flags := cmd.Flags()
	fetching.add(flags)
	flags.StringVarP(&output, "output", "o", "", "`path` to write to, or - for standard output")

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if output == "" {
			return errors.New("give -o FILE, or -o - for standard output")
		}
		if asJSON, _ := flags.GetBool("json"); output == "-" && asJSON {
			return errors.New("--json and -o - cannot share standard output")
		}
		bar := newProgress(cmd)
		if output != "-" {
			fetching.progress = bar.showFile
		}
		fetcher, err := fetching.open(cmd)
		if err != nil {
			return err
		}
		got, err := fetch(cmd, fetcher, args[0], output)
		bar.finish()
		// What was received is signed for even if the user has lost patience.
		if err := fetcher.Close(context.WithoutCancel(cmd.Context())); err != nil {
			fmt.Fprintln(cmd.ErrOrStderr(), "warning:", err)
		}
		if err != nil || output == "-" {
			return err
		}
		return emit(cmd, struct {
			Bytes int64          `json:"bytes"`
			Files int            `json:"files"`
			Edge  common.Address `json:"edge"`
		}{got.Bytes, got.Files, got.Edge}, func(w io.Writer) error {
			from := "from edge " + got.Edge.String()
			if got.Edge == (common.Address{}) {
				from = "without an edge"
			}
			_, err := fmt.Fprintf(w, "Saved %d verified bytes in %d file(s) to %s, %s\n", got.Bytes, got.Files, output, from)
			return err
		})
	}
	return cmd
}

func fetch(cmd *cobra.Command, client *terminal.Client, ref, output string) (terminal.Download, error) {
	if output == "-" {
		return client.Copy(cmd.Context(), ref, cmd.OutOrStdout())
	}
	// A device or a pipe must be written to, not replaced.
	if info, err := os.Stat(output); err == nil && !info.IsDir() && !info.Mode().IsRegular() {
		device, err := os.OpenFile(output, os.O_WRONLY, 0)
		if err != nil {
			return terminal.Download{}, err
		}
		defer device.Close()
		return client.Copy(cmd.Context(), ref, device)
	}
	return client.Save(cmd.Context(), ref, output)
}
