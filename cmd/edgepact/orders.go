package main

import (
	"fmt"
	"io"
	"net/url"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func ordersCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "orders", Short: "List a provider's orders", Args: cobra.NoArgs}
	providerCall(cmd, func(provider web.Peer, market publish.Market, _ []string) error {
		orders, err := publish.List(cmd.Context(), provider)
		if err != nil {
			return err
		}
		return emit(cmd, map[string]any{"orders": orders}, func(w io.Writer) error { return printOrders(w, market, orders...) })
	})

	var more struct {
		Rent     money.Amount `json:"rent_budget"`
		Delivery money.Amount `json:"delivery_budget"`
	}
	topUp := changeOrderCommand("top-up", "Add to an order's budgets", &more)
	amountFlag(topUp.Flags(), &more.Rent, "rent-budget", money.Amount{}, "what to add for rent")
	amountFlag(topUp.Flags(), &more.Delivery, "delivery-budget", money.Amount{}, "what to add for deliveries")
	cmd.AddCommand(topUp, changeOrderCommand("close", "End an order with the next slot; what is left comes back after two windows", nil))
	return cmd
}

func changeOrderCommand(action, short string, body any) *cobra.Command {
	cmd := &cobra.Command{Use: action + " ORDER", Short: short, Args: cobra.ExactArgs(1)}
	key := idempotencyFlag(cmd.Flags())
	return providerCall(cmd, func(provider web.Peer, market publish.Market, args []string) error {
		order, err := publish.Change(cmd.Context(), provider, publish.OrdersRoute+"/"+url.PathEscape(args[0])+"/"+action, body, *key)
		if err != nil {
			return err
		}
		return emit(cmd, order, func(w io.Writer) error { return printOrders(w, market, order) })
	})
}

func printOrders(w io.Writer, market publish.Market, orders ...publish.Order) error {
	if len(orders) == 0 {
		_, err := fmt.Fprintln(w, `No orders yet. "edgepact publish" opens one.`)
		return err
	}
	show, table := market.Unit().Format, tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for i, order := range orders {
		if i > 0 {
			fmt.Fprintln(table)
		}
		fmt.Fprintf(table, "order %s\n  content\t%s (%s, %s)\n", order.ID, order.CID, units.Size(order.Size).Rounded(), order.Access)
		fmt.Fprintf(table, "  status\t%s, until %s, on %d edge(s)\n", order.Status, order.EndsAt.Format(time.RFC3339), len(order.Edges))
		fmt.Fprintf(table, "  rent\t%s paid, %s left\n", show(order.RentPaid), show(order.RentBudget))
		fmt.Fprintf(table, "  delivery\t%s paid, %s left\n", show(order.DeliveryPaid), show(order.DeliveryBudget))
		fmt.Fprintf(table, "  edges have\t%s earned, %s secured, %s redeemed\n", show(order.Earned), show(order.Secured), show(order.Redeemed))
		for _, warning := range order.Warnings {
			fmt.Fprintf(table, "  warning\t%s\n", problem.Clean(warning))
		}
		for _, refusal := range order.Refusals {
			fmt.Fprintf(table, "  note\t%s\n", describeRefusal(refusal, market))
		}
	}
	return table.Flush()
}
