package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/simulator/experiments"
)

func experimentsCommand() *cobra.Command {
	var (
		folder  string
		options experiments.Options
	)
	cmd := &cobra.Command{
		Use:   "experiments",
		Short: "Rerun the papers' experiments and draw them",
		Long: "Reruns the four sweeps of the NUDPC paper, the operators' revenue against capacity and skew, and a\n" +
			"comparison of the forecasts. It writes a report, a CSV table and one SVG for each chart.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			options.Progress = func(sweep string) { fmt.Fprintln(cmd.ErrOrStderr(), "running", sweep) }
			outcome, err := experiments.Run(cmd.Context(), options)
			if err != nil {
				return err
			}
			if err := os.MkdirAll(folder, 0o755); err != nil {
				return err
			}
			page, index := outcome.Page(), filepath.Join(folder, "index.html")
			err = errors.Join(writeReport(index, page.HTML), writeReport(filepath.Join(folder, "results.csv"), page.CSV))
			for _, figure := range outcome.Figures() {
				err = errors.Join(err, writeReport(filepath.Join(folder, figure.Name+".svg"), figure.Chart.SVG))
			}
			if err != nil {
				return err
			}
			return emit(cmd, outcome, func(w io.Writer) error {
				_, err := fmt.Fprintf(w, "Drew %d charts of %d sweeps. Open %s; the figures are in results.csv beside it.\n", len(page.Charts), len(outcome.Sweeps), index)
				return err
			})
		},
	}
	cmd.Flags().StringVarP(&folder, "output", "o", "experiments", "`folder` for the report, the table and the charts")
	cmd.Flags().IntVar(&options.Runs, "runs", 20, "runs to average for each point")
	cmd.Flags().Uint64Var(&options.Seed, "seed", 1, "seed of the random draws")
	return cmd
}
