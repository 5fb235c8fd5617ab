package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
)

func deployCommand() *cobra.Command {
	var key keyFlags
	var charter chain.Charter
	var sending chain.SenderConfig
	cmd := &cobra.Command{Use: "deploy", Short: "Deploy a market's contracts and write the file that its parties need", Args: cobra.NoArgs}
	flags := cmd.Flags()
	key.add(flags, "the account that pays the gas; it has no rights afterwards")
	var rpc, rpcHeader string
	rpcFlags(flags, &rpc, &rpcHeader, defaultRPC, "")
	path := flags.String("deployment", "deployment.json", "`file` to write")
	slot := flags.Duration("slot", time.Hour, "slot length")
	window := flags.Duration("window", 24*time.Hour, "settlement window: the longest outage that costs nobody anything")
	amountFlag(flags, &charter.Stake, "stake-amount", defaults.Stake, "the bond of an edge that stands for the committee")
	addressFlag(flags, &charter.Admitter, "admitter", "`address` that keeps an admission list, for a consortium (default: open to all)")
	addressFlag(flags, &charter.Asset, "asset", "`address` of the ERC-20 to pay in (default: the native coin)")
	maxFeeFlag(flags, &sending.MaxFee)

	cmd.RunE = func(cmd *cobra.Command, _ []string) (err error) {
		if charter.Schedule, err = chain.NewSchedule(*slot, *window); err != nil {
			return err
		}
		if _, err := os.Lstat(*path); err == nil {
			return fmt.Errorf("%s exists already, and its market may hold money: choose another --deployment", *path)
		}
		private, err := key.load(cmd)
		if err != nil {
			return err
		}
		client, err := chain.DialWithHeaders(rpc, rpcHeader)
		if err != nil {
			return err
		}
		chainID, err := client.ChainID(cmd.Context())
		if err != nil {
			return err
		}
		planned := chain.Deployment{ChainID: chainID.Uint64(), Charter: charter}
		if planned.Token, err = planned.ReadUnit(cmd.Context(), client); err != nil {
			return err
		}
		if err := resolveAmounts(flags, planned); err != nil {
			return err
		}
		sender, err := chain.NewSender(client, private, chainID.Uint64(), sending)
		if err != nil {
			return err
		}
		deployment, err := chain.Deploy(cmd.Context(), sender, charter)
		if err != nil {
			return err
		}
		if err := atomicfile.WriteJSON(*path, deployment); err != nil {
			return fmt.Errorf("the market is deployed as %+v, but: %w", deployment, err)
		}
		return emit(cmd, deployment, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "Deployed on chain %d from block %d. Give %s to every provider and edge.\n", deployment.ChainID, deployment.Block, *path)
			return err
		})
	}
	return cmd
}
