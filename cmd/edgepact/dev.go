package main

import (
	"fmt"
	"io"
	"log/slog"
	"os"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/dev"
	"github.com/edgepact/edgepact/internal/system/units"
)

func devCommand() *cobra.Command {
	var cfg dev.Config
	var noSample bool
	capacity := units.GB
	cmd := &cobra.Command{Use: "dev", Short: "Run a whole market on this machine: a chain, a provider and edges", Args: cobra.NoArgs}
	flags := cmd.Flags()
	flags.StringVar(&cfg.Dir, "data", defaultData, "`folder` for all of the market's data")
	flags.StringVar(&cfg.Listen, "listen", "127.0.0.1:7700", "the provider's `address`; the chain and edges take ports above it, and port 0 picks free ones")
	flags.IntVar(&cfg.Edges, "edges", 3, "how many edges to run")
	flags.IntVar(&cfg.Operators, "operators", 1, "how many operators own the edges; edges of different operators pay each other")
	flags.BoolVar(&cfg.Separate, "no-cooperate", false, "run the edges without a domain, sharing or a committee")
	flags.StringVar(&cfg.Policy, "policy", "utility", "how the edges choose what to hold")
	flags.Var(&capacity, "capacity", "each edge's capacity")
	flags.DurationVar(&cfg.Slot, "slot", 0, "slot length, fixed at the first start (default 5s)")
	flags.DurationVar(&cfg.Window, "window", 0, "settlement window, fixed at the first start (default 10m, or 24 slots)")
	flags.StringVar(&cfg.RPC, "rpc", "", "`URL` of a running geth --dev or anvil to use in place of the embedded chain")
	flags.BoolVar(&noSample, "no-sample", false, "do not publish and fetch a sample")
	logger := logFlag(cmd, slog.LevelWarn)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		cfg.Capacity, cfg.Sample, cfg.Log, cfg.Progress = uint64(capacity), !noSample, logger(), cmd.ErrOrStderr()
		cfg.Ready = func(info dev.Info) error { return emit(cmd, info, func(io.Writer) error { return nil }) }
		cfg.Settled = func(info dev.Info, sample string) error {
			w := cmd.OutOrStdout()
			if asJSON, _ := cmd.Flags().GetBool("json"); asJSON {
				w = cmd.ErrOrStderr()
			}
			printMarket(w, cfg.Dir, info, sample)
			return nil
		}
		return dev.Run(cmd.Context(), cfg)
	}
	return cmd
}

func printMarket(w io.Writer, dir string, info dev.Info, sample string) {
	fmt.Fprintf(w, "\nThe market is running. Ctrl-C stops it.\n\n  console   %[1]s/console/\n  provider  %[1]s  (token in %[2]s/dev.json)\n", info.Provider, dir)
	if isLoopback(info.RPC) {
		fmt.Fprintf(w, "  chain     %s\n", info.RPC)
	}
	for i, edge := range info.Edges {
		fmt.Fprintf(w, "  edge %-4d %s  (console at %s/console/)\n", i+1, edge.URL, edge.Admin)
	}
	fmt.Fprint(w, "\nNext, in another shell:\n\n")
	data := ""
	if dir != defaultData {
		data = fmt.Sprintf(" --data %q", dir)
	}
	fmt.Fprintf(w, "  %[1]s publish PATH --name NAME --access public --wait%[2]s\n  %[1]s get CID -o COPY%[2]s\n  %[1]s audit%[2]s\n", os.Args[0], data)
	if sample != "" {
		fmt.Fprintf(w, "  curl -i %s/ipfs/%s/hello.txt\n", info.Edges[0].URL, sample)
		fmt.Fprintf(w, "\nThe sample's link, for any browser:\n\n  %s/cdn/%s/\n", info.Provider, dev.SampleName)
	}
}
