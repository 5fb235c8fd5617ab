package main

import (
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func publishCommand() *cobra.Command {
	var client clientFlags
	var source sourceFlags
	var wait bool
	var timeout time.Duration
	var access string
	terms := map[string]any{}
	cmd := &cobra.Command{Use: "publish PATH", Short: "Add a file or folder and order its caching and delivery", Args: cobra.ExactArgs(1)}
	flags := cmd.Flags()
	client.addAPI(flags)
	flags.StringVar(&access, "access", "subscribers", "who may fetch: subscribers, with a grant, or the public")
	flags.BoolVar(&wait, "wait", false, "return only once an edge serves the content")
	flags.DurationVar(&timeout, "wait-timeout", 10*time.Minute, "how long --wait waits")
	source.add(cmd)
	key := idempotencyFlag(flags)
	slots := flags.Uint32("slots", 0, "the order's term (default: a day, or 48 slots)")
	maxEdges := flags.Uint16("max-edges", 0, "the most edges to pay in a slot (default: the provider's)")
	deadline := flags.Duration("deadline", 2*time.Second, "a request whose first byte takes longer is late")
	for name, usage := range map[string]string{
		"deposit":           "`amount` that an edge stakes on each holding and task (default 1e15)",
		"rent-per-gb":       "`amount` for holding a GB for a slot (default 1e14)",
		"price-per-gb":      "`amount` for delivering a GB (default 1e15)",
		"price-per-request": "`amount` for each request (default 1e9)",
		"bonus":             "`amount` more for a request on time (default: a fifth of its price)",
		"penalty":           "`amount` less for a late request (default: half of its price)",
		"rent-budget":       "`amount` to lock for rent (default: enough for every seat and slot)",
		"delivery-budget":   "`amount` to lock for deliveries (default 1e18)",
	} {
		flags.Func(name, usage, func(text string) (err error) {
			terms[strings.ReplaceAll(name, "-", "_")], err = money.Parse(text)
			return err
		})
	}

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if access != "public" && access != "subscribers" {
			return fmt.Errorf("--access must be public or subscribers, not %q", access)
		}
		terms["access"], terms["deadline_ms"] = access, deadline.Milliseconds()
		if flags.Changed("slots") {
			terms["slots"] = *slots
		}
		if flags.Changed("max-edges") {
			terms["max_edges"] = *maxEdges
		}
		provider, _, err := client.provider()
		if err != nil {
			return err
		}
		content, err := source.upload(cmd, provider, args[0])
		if err != nil {
			return err
		}
		if content.Size == 0 {
			fmt.Fprintln(cmd.ErrOrStderr(), `warning: there is nothing in it to cache; "edgepact orders close" frees the order's budgets`)
		}
		terms["cid"] = content.CID
		order, err := publish.Change(cmd.Context(), provider, publish.OrdersRoute, terms, *key)
		if err != nil {
			return err
		}
		if wait {
			fmt.Fprintf(cmd.ErrOrStderr(), "Ordered in tx %s; waiting for an edge\n", order.Tx)
			ctx, cancel := context.WithTimeout(cmd.Context(), timeout)
			defer cancel()
			if order, err = publish.Await(ctx, provider, order.ID); err != nil {
				return err
			}
		}
		return emit(cmd, struct {
			publish.Content
			Order common.Hash    `json:"order"`
			Tx    common.Hash    `json:"tx"`
			Edges []publish.Edge `json:"edges"`
		}{content, order.ID, order.Tx, order.Edges}, func(w io.Writer) error {
			fmt.Fprintf(w, "cid    %s\norder  %s\n", content.CID, order.ID)
			if content.Address != "" {
				fmt.Fprintf(w, "path   %s\n", content.Address)
			}
			if content.Address != "" && access == "public" && len(order.Edges) > 0 {
				fmt.Fprintf(w, "open   %s%s\n", problem.Clean(order.Edges[0].URL), content.Address)
			}
			for _, edge := range order.Edges {
				fmt.Fprintf(w, "edge   %s holds %d bytes\n", problem.Clean(edge.URL), edge.Holds)
			}
			return nil
		})
	}
	return cmd
}
