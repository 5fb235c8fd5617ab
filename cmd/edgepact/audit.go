package main

import (
	"errors"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/audit"
)

func auditCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "audit", Short: "Rebuild every account from the chain's events and compare with the contracts", Args: cobra.NoArgs}
	client.addChain(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		rpc, market, err := client.market(cmd.Context())
		if err != nil {
			return err
		}
		report, err := audit.Run(cmd.Context(), rpc, market)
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
