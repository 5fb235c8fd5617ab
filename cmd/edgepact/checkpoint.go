package main

import (
	"context"
	"fmt"
	"io"
	"net/http"
	"os"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
)

func checkpointCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "checkpoint FILE", Short: "Write the market's state, for a party whose node has pruned old blocks", Args: cobra.ExactArgs(1),
		Long: "Checkpoint takes the state from the service that runs in --data. If none does, it reads the market's whole history from the chain.\n" +
			"The party gives the file to --checkpoint, which checks it against the contracts."}
	client.addChain(cmd.Flags())
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		rpc, market, err := client.market(cmd.Context())
		if err != nil {
			return err
		}
		defer rpc.Close()
		if _, err := os.Lstat(args[0]); err == nil {
			if _, err := market.LoadCheckpoint(args[0]); err != nil {
				return fmt.Errorf("%s exists already, and only a checkpoint of this market is replaced: %w", args[0], err)
			}
		}
		checkpoint, err := takeCheckpoint(cmd.Context(), client.data, rpc, market)
		if err != nil {
			return err
		}
		if err := atomicfile.WriteJSON(args[0], checkpoint); err != nil {
			return err
		}
		block := checkpoint.State.Block.Number
		return emit(cmd, map[string]any{"checkpoint": args[0], "block": block}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "Wrote the market at block %d to %s.\n", block, args[0])
			return err
		})
	}
	return cmd
}

func takeCheckpoint(ctx context.Context, dir string, rpc *chain.Client, market chain.Deployment) (chain.Checkpoint, error) {
	// A service that was killed leaves its address behind, so only an answer shows that one runs.
	if running, err := serviceIn(dir); err == nil {
		if response, err := running.Do(ctx, http.MethodGet, service.CheckpointRoute, nil, nil); err == nil {
			defer response.Body.Close()
			data, err := io.ReadAll(io.LimitReader(response.Body, chain.MaxCheckpointBytes))
			if err != nil {
				return chain.Checkpoint{}, err
			}
			return market.DecodeCheckpoint(data)
		}
	}
	follower, err := chain.ReadMarket(ctx, rpc, market, chain.FollowerConfig{Confirmations: market.Confirmations()})
	if err != nil {
		return chain.Checkpoint{}, err
	}
	return follower.Checkpoint()
}
