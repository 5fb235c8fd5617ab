package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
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
		if err := emit(cmd, report, func(w io.Writer) error { return printAudit(w, report, market.Unit()) }); err != nil || report.Balanced {
			return err
		}
		return fmt.Errorf("the events and the contracts do not agree: %s", report.Mismatches[0])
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

func printAudit(w io.Writer, report *audit.Report, unit money.Unit) error {
	show, table := unit.Format, tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(address common.Address, amounts ...money.Amount) {
		fmt.Fprint(table, address)
		for _, amount := range amounts {
			fmt.Fprint(table, "\t", show(amount))
		}
	}
	fmt.Fprintln(table, "EDGE\tREDEEMED\tRENT\tDELIVERY FEES\tSECURED\tBONDED\tBALANCE")
	for _, edge := range report.Edges {
		row(edge.Address, edge.Redeemed, edge.Rent, edge.DeliveryFees, edge.Secured, edge.Bonded, edge.Balance)
		fmt.Fprintln(table)
	}
	fmt.Fprintln(table, "\nEDGE\tFORFEITED\tSALES\tPURCHASES\tREWARDS\tPENALTIES\tREPUTATION")
	for _, edge := range report.Edges {
		row(edge.Address, edge.Forfeited, edge.Sales, edge.Purchases, edge.Rewards, edge.Penalties)
		fmt.Fprintf(table, "\t%d\n", edge.Reputation)
	}
	fmt.Fprintln(table, "\nPROVIDER\tIN BUDGETS\tSECURED\tBALANCE")
	for _, provider := range report.Providers {
		row(provider.Address, provider.Budgets, provider.Reserved, provider.Balance)
		fmt.Fprintln(table)
	}
	if report.OpenLeases > 0 {
		fmt.Fprintln(table, "\nSecured is what leases hold in reserve. How much of it is earned is not on chain: \"edgepact status\" shows that.")
	}
	fmt.Fprintf(table, "\nAt block %d the vault holds %s: %s free, %s locked (%d open pacts, %d open leases), %s surplus.\n",
		report.Block, show(report.Held), show(report.Free), show(report.Locked), report.OpenPacts, report.OpenLeases, show(report.Surplus))
	for _, mismatch := range report.Mismatches {
		fmt.Fprintln(table, "Mismatch:", mismatch)
	}
	if report.Balanced {
		fmt.Fprintln(table, "Balanced.")
	}
	return table.Flush()
}
