package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/web"
)

func drainCommand() *cobra.Command {
	var client clientFlags
	var key keyFlags
	var sending chain.SenderConfig
	cmd := &cobra.Command{Use: "drain", Short: "Have a running edge finish its obligations and leave, then withdraw its balance", Args: cobra.NoArgs}
	flags := cmd.Flags()
	flags.StringVar(&client.data, "data", defaultsOf[ledger.Edge].data, "the edge's data `folder`")
	admin := flags.String("admin-url", "", "`URL` of the edge's admin API (default: the one that it listens on)")
	cancel := flags.Bool("cancel", false, "take work again")
	flags.StringVar(&client.deployment, "deployment", "deployment.json", "`file` that \"edgepact deploy\" wrote")
	rpcFlags(flags, &client.rpc, &client.rpcHeader, defaultRPC, "")
	key.add(flags, "the edge; it withdraws if it is the wallet")
	walletKey := flags.String("wallet-key", "", "keystore `file` of the wallet, if the edge runs with an agent key")
	walletPassword := flags.String("wallet-password-file", "", "`file` with the password of --wallet-key (default: $EDGEPACT_PASSWORD, or a prompt)")
	maxFeeFlag(flags, &sending.MaxFee)

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		running, err := serviceIn(client.data)
		if err != nil {
			return err
		}
		edge := running.Peer
		edge.URL = cmp.Or(*admin, edge.URL)
		if *cancel {
			if err := edge.Call(cmd.Context(), http.MethodDelete, "/v1/drain", nil, nil); err != nil {
				return err
			}
			return emit(cmd, map[string]bool{"draining": false}, func(w io.Writer) error {
				_, err := fmt.Fprintln(w, "The edge takes work again.")
				return err
			})
		}

		status, _, err := readStatus(cmd.Context(), edge)
		if err != nil {
			return err
		}
		// The key is checked first, so that a wrong password does not show only after hours.
		var owner *wallet
		if *walletKey != "" {
			key = keyFlags{*walletKey, *walletPassword}
		}
		if *walletKey != "" || key.path != "" && status.Wallet == status.Agent {
			opened, err := openWallet(cmd, &client, &key, &sending)
			if err != nil {
				return err
			}
			if owner = &opened; owner.address != status.Wallet {
				return fmt.Errorf("%s is not the key of the edge's wallet %s", key.path, status.Wallet)
			}
		}
		if err := edge.Call(cmd.Context(), http.MethodPut, "/v1/drain", nil, nil); err != nil {
			return err
		}
		done, err := drain(cmd.Context(), cmd.ErrOrStderr(), edge, owner)
		if err != nil {
			return err
		}
		return emit(cmd, done, func(w io.Writer) error {
			if owner == nil {
				_, err := fmt.Fprintf(w, "The edge has left. Before you stop it, take the %s out with \"edgepact withdraw\" and the key of wallet %s.\n", status.Unit.Format(done.Balance), done.Wallet)
				return err
			}
			_, err := fmt.Fprintf(w, "The edge has left and can be stopped. Withdrew %s to %s.\n", owner.market.Unit().Format(done.Amount), done.Wallet)
			return err
		})
	}
	return cmd
}

// drain ends only when the balance is gone too. Until then a provider could still register a task
// that had nothing to claim, and lock a deposit with it.
func drain(ctx context.Context, progress io.Writer, edge web.Peer, owner *wallet) (done receipt, _ error) {
	for left := -1; ; {
		status, _, err := readStatus(ctx, edge)
		if err != nil {
			return done, err
		}
		if !status.Draining {
			return done, errors.New("the drain was cancelled")
		}
		if len(status.Obligations) != left {
			left = len(status.Obligations)
			fmt.Fprintf(progress, "Obligations left: %d\n", left)
		}
		if done.Wallet, done.Balance = status.Wallet, status.Balance; left == 0 && !status.Enrolled {
			if owner == nil || status.Balance.IsZero() {
				return done, nil
			}
			withdrawn, err := owner.withdrawAll(ctx, owner.address)
			if err != nil {
				return done, err
			}
			done.Amount, done.Tx = done.Amount.Plus(withdrawn.Amount), cmp.Or(withdrawn.Tx, done.Tx)
		}
		select {
		case <-ctx.Done():
			return done, fmt.Errorf("stopped waiting; the edge goes on draining: %w", ctx.Err())
		case <-time.After(250 * time.Millisecond):
		}
	}
}
