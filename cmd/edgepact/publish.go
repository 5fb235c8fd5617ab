package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func publishCommand() *cobra.Command {
	var client clientFlags
	var source sourceFlags
	var terms termsFlags
	cmd := &cobra.Command{Use: "publish PATH", Short: "Add a file or folder and order its caching and delivery", Args: cobra.ExactArgs(1),
		Long: "Publish uploads PATH to the provider, shows what an order for it costs, and opens that order. Prices that it is not given\n" +
			"are the provider's, or else the defaults below. At a terminal it asks first, except in a dev market."}
	flags := cmd.Flags()
	client.addAPI(flags)
	wait := flags.Bool("wait", false, "return only once an edge serves the content")
	timeout := flags.Duration("wait-timeout", 10*time.Minute, "how long --wait waits")
	dryRun := flags.Bool("dry-run", false, "upload the content and show the cost, but open no order")
	yes := flags.BoolP("yes", "y", false, "open the order without asking")
	source.add(cmd)
	key := idempotencyFlag(flags)
	terms.add(flags)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := cmp.Or(terms.check(flags), source.check(args[0])); err != nil {
			return err
		}
		provider, _, err := client.provider()
		if err != nil {
			return err
		}
		market, err := publish.ReadMarket(cmd.Context(), provider)
		if err != nil {
			return err
		}
		request, err := terms.request(flags, market)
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
		request.CID = content.CID
		quote, err := publish.ReadQuote(cmd.Context(), provider, request)
		if err != nil {
			return err
		}
		if *dryRun {
			return emit(cmd, struct {
				publish.Content
				Quote publish.Quote `json:"quote"`
			}{content, quote}, func(w io.Writer) error { return printQuote(w, quote, market) })
		}
		if err := agree(cmd, quote, market, !*yes && !market.Dev && atTerminal(cmd)); err != nil {
			return err
		}
		order, err := publish.Change(cmd.Context(), provider, publish.OrdersRoute, request, *key)
		if err == nil && *wait {
			order, err = awaitEdges(cmd, provider, order, market, *timeout)
		}
		if err != nil {
			return err
		}
		return emit(cmd, struct {
			publish.Content
			Order    common.Hash       `json:"order"`
			Tx       common.Hash       `json:"tx"`
			Edges    []publish.Edge    `json:"edges"`
			Refusals []publish.Refusal `json:"refusals,omitempty"`
			Quote    publish.Quote     `json:"quote"`
		}{content, order.ID, order.Tx, order.Edges, order.Refusals, quote}, func(w io.Writer) error { return printPublished(w, content, order) })
	}
	return cmd
}

// agree shows the cost, and fails if it was to ask and the answer is no.
func agree(cmd *cobra.Command, quote publish.Quote, market publish.Market, ask bool) error {
	if err := printQuote(cmd.ErrOrStderr(), quote, market); err != nil || !ask {
		return err
	}
	agreed, err := confirm(cmd, fmt.Sprintf("Lock %s and open the order?", market.Unit().Exact(quote.Total)))
	if err == nil && !agreed {
		return errors.New("no order was opened, and nothing is locked")
	}
	return err
}

// awaitEdges says at once when an edge declines the order, since the wait may then be in vain. Which
// edges will not prefetch it is told at the end, when they have made up their minds.
func awaitEdges(cmd *cobra.Command, provider web.Peer, opened publish.Order, market publish.Market, timeout time.Duration) (publish.Order, error) {
	w, told := cmd.ErrOrStderr(), map[common.Address]bool{}
	fmt.Fprintf(w, "Ordered in tx %s; waiting for an edge\n", opened.Tx)
	ctx, cancel := context.WithTimeout(cmd.Context(), timeout)
	defer cancel()
	order, err := publish.Await(ctx, provider, opened.ID, func(refusal publish.Refusal) {
		if !refusal.Serves && !told[refusal.Edge] {
			told[refusal.Edge] = true
			fmt.Fprintln(w, "warning:", describeRefusal(refusal, market))
		}
	})
	for _, refusal := range order.Refusals {
		if refusal.Serves {
			fmt.Fprintln(w, "warning:", describeRefusal(refusal, market))
		}
	}
	return order, err
}

func describeRefusal(refusal publish.Refusal, market publish.Market) string {
	url, reason := problem.Clean(refusal.URL), problem.Clean(refusal.Reason)
	if !refusal.Serves {
		return fmt.Sprintf("the edge %s declines the order: %s", url, reason)
	}
	text := fmt.Sprintf("the edge %s serves the order but will not prefetch it: %s", url, reason)
	if !refusal.RentPerGBMonth.IsZero() {
		text += fmt.Sprintf(". It would for a new order with --rent-per-gb-month %q", market.Unit().Exact(refusal.RentPerGBMonth))
	}
	return text
}

func printPublished(w io.Writer, content publish.Content, order publish.Order) error {
	_, err := fmt.Fprintf(w, "cid    %s\norder  %s\n", content.CID, order.ID)
	if content.Address != "" {
		fmt.Fprintf(w, "path   %s\n", content.Address)
	}
	if content.Address != "" && order.Access == "public" && len(order.Edges) > 0 {
		fmt.Fprintf(w, "open   %s%s\n", problem.Clean(order.Edges[0].URL), content.Address)
	}
	for _, edge := range order.Edges {
		fmt.Fprintf(w, "edge   %s holds %d bytes\n", problem.Clean(edge.URL), edge.Holds)
	}
	return err
}
