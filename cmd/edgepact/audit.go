package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
)

func auditCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "audit", Short: "Rebuild every account from the chain's events and compare with the contracts", Args: cobra.NoArgs}
	client.addChain(cmd.Flags())
	var checkpoint string
	checkpointFlag(cmd.Flags(), &checkpoint)
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		rpc, market, err := client.market(cmd.Context())
		if err != nil {
			return err
		}
		report, err := runAudit(cmd.Context(), rpc, market, checkpoint)
		if err != nil {
			return err
		}
		if err := emit(cmd, report, func(w io.Writer) error { return printAudit(w, report) }); err != nil || report.Balanced {
			return err
		}
		return errors.New("the events and the contracts do not agree")
	}
	return cmd
}

// runAudit prefers the whole history, since a service's config may still name a checkpoint that is long past.
func runAudit(ctx context.Context, rpc *chain.Client, market chain.Deployment, checkpointPath string) (*audit.Report, error) {
	report, err := audit.Run(ctx, rpc, market)
	if checkpointPath == "" || !errors.Is(err, chain.ErrPruned) {
		return report, err
	}
	checkpoint, err := market.LoadCheckpoint(checkpointPath)
	if err != nil {
		return nil, err
	}
	return audit.RunFrom(ctx, rpc, checkpoint)
}

func printAudit(w io.Writer, report *audit.Report) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "EDGE\tRENT\tDELIVERY FEES\tFORFEITED\tSALES\tPURCHASES\tREWARDS\tPENALTIES\tREPUTATION\tBALANCE")
	for _, edge := range report.Edges {
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\t%s\t%s\t%s\t%s\t%d\t%s\n", edge.Address, edge.Rent, edge.DeliveryFees, edge.Forfeited,
			edge.Sales, edge.Purchases, edge.Rewards, edge.Penalties, edge.Reputation, edge.Balance)
	}
	fmt.Fprintln(table, "\nPROVIDER\tIN BUDGETS\tBALANCE")
	for _, provider := range report.Providers {
		fmt.Fprintf(table, "%s\t%s\t%s\n", provider.Address, provider.Budgets, provider.Balance)
	}
	fmt.Fprintf(table, "\nAt block %d the vault holds %s: %s free, %s locked (%d open pacts), %s surplus.\n",
		report.Block, report.Held, report.Free, report.Locked, report.OpenPacts, report.Surplus)
	for _, mismatch := range report.Mismatches {
		fmt.Fprintln(table, "Mismatch:", mismatch)
	}
	if report.Balanced {
		fmt.Fprintln(table, "Balanced.")
	}
	return table.Flush()
}
