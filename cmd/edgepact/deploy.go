package main

import (
	"fmt"
	"io"
	"os"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/atomicfile"
	"github.com/edgepact/edgepact/internal/chain"
)

func deployCommand() *cobra.Command {
	var key keyFlags
	var asset common.Address
	var sending chain.SenderConfig
	cmd := &cobra.Command{Use: "deploy", Short: "Deploy a market's contracts and write the file that its parties need", Args: cobra.NoArgs}
	flags := cmd.Flags()
	key.add(flags, "the account that pays the gas; it has no rights afterwards")
	rpc := flags.String("rpc", defaultRPC, "the chain's HTTP `URL`")
	path := flags.String("deployment", "deployment.json", "`file` to write")
	slot := flags.Duration("slot", time.Hour, "slot length")
	window := flags.Duration("window", 24*time.Hour, "settlement window: the longest outage that costs nobody anything")
	addressFlag(flags, &asset, "asset", "`address` of the ERC-20 to pay in (default: the native coin)")
	maxFeeFlag(flags, &sending.MaxFee)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		schedule, err := chain.NewSchedule(*slot, *window)
		if err != nil {
			return err
		}
		if _, err := os.Lstat(*path); err == nil {
			return fmt.Errorf("%s exists already, and its market may hold money: choose another --deployment", *path)
		}
		private, err := key.load(cmd)
		if err != nil {
			return err
		}
		client, err := chain.Dial(*rpc)
		if err != nil {
			return err
		}
		chainID, err := client.ChainID(cmd.Context())
		if err != nil {
			return err
		}
		sender, err := chain.NewSender(client, private, chainID.Uint64(), sending)
		if err != nil {
			return err
		}
		deployment, err := chain.Deploy(cmd.Context(), sender, schedule, asset)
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
