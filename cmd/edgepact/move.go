package main

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
)

func moveCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "move DEPLOYMENT", Short: "Give a stopped service's folder, with its content, to another market", Args: cobra.ExactArgs(1),
		Long: "Move checks that the service has finished in its old market, and puts its journal and deployment aside in the folder.\n" +
			"The key, the settings and the content stay. Money stays in the old market until the wallet withdraws it."}
	flags := cmd.Flags()
	flags.StringVar(&client.data, "data", defaultData, "the service's data `folder`")
	flags.StringVar(&client.deployment, "deployment", "", "`file` in which the service looks for its market. Move replaces it if it is in the folder")
	rpcFlags(flags, &client.rpc, &client.rpcHeader, defaultRPC, "")
	abandon := flags.Bool("abandon", false, "do not look at the old market, as when its chain is gone. Pay and deposits that are open there can be lost")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		to, err := chain.LoadDeployment(args[0])
		if err != nil {
			return err
		}
		var old *chain.Client
		if !*abandon {
			if old, err = chain.DialWithHeaders(client.rpc, client.rpcHeader); err != nil {
				return err
			}
			defer old.Close()
		}
		var done moved
		if done.Archive, err = service.Move(cmd.Context(), client.data, to, old); err != nil {
			return err
		}
		// A file outside the folder may be other services' too.
		if within, err := pathFrom(client.data, client.deployment); err == nil && client.deployment != "" && filepath.IsLocal(within) {
			if err := atomicfile.WriteJSON(client.deployment, to); err != nil {
				return err
			}
			done.Deployment = client.deployment
		}
		return emit(cmd, done, done.print)
	}
	return cmd
}

// moved is the result of move.
type moved struct {
	// Archive has the old market's journal and deployment, and Deployment is the file that was replaced.
	Archive    string `json:"archive,omitempty"`
	Deployment string `json:"deployment,omitempty"`
}

func (m moved) print(w io.Writer) error {
	text := "The folder now belongs to the new market.\n"
	if m.Archive != "" {
		text += fmt.Sprintf("The old market's journal and deployment.json are in %s.\n", m.Archive)
	}
	if m.Deployment == "" {
		text += "Set the service's \"deployment\" to the new file.\n"
	}
	_, err := fmt.Fprintln(w, text+"Next, deposit in the new market, and authorise the agent there if the service has one.")
	return err
}

func reclaimCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "reclaim", Short: "Free what is left in a wallet's ended orders, as a running provider does by itself", Args: cobra.NoArgs}
	return walletCommand(cmd, func(ctx context.Context, w wallet, _ []string) (receipt, error) {
		follower, err := chain.ReadMarket(ctx, w.client, w.market, chain.FollowerConfig{Confirmations: w.market.Confirmations(), Wallet: w.address})
		if err != nil {
			return receipt{}, err
		}
		var calls []chain.Call
		var amount money.Amount
		var later time.Time
		for id, order := range follower.Snapshot().Head.Orders {
			switch due := w.market.Deadline(order.LastSlot); {
			case order.Provider != w.address || order.Swept:
			case time.Now().After(due):
				calls, amount = append(calls, w.market.Calls().Sweep(id)), amount.Plus(order.Budgets.Sum())
			case later.IsZero() || due.Before(later):
				later = due
			}
		}
		if len(calls) == 0 && !later.IsZero() {
			return receipt{}, fmt.Errorf("edges may still claim from all of the wallet's orders. The first is free at %s", later.Format(time.RFC3339))
		}
		return w.send(ctx, amount, calls...)
	})
}
