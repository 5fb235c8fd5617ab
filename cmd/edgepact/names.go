package main

import (
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func namesCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "names", Short: "List a provider's names, which are lasting addresses for content that changes", Args: cobra.NoArgs}
	cmd.AddCommand(setNameCommand(), rollbackCommand(), removeNameCommand())
	return providerCall(cmd, func(provider web.Peer, market publish.Market, _ []string) error {
		names, err := publish.ListNames(cmd.Context(), provider)
		if err != nil {
			return err
		}
		return emit(cmd, map[string]any{"names": names}, func(w io.Writer) error { return printNames(w, market, names...) })
	})
}

func emitName(cmd *cobra.Command, market publish.Market, n publish.Name, err error) error {
	if err != nil {
		return err
	}
	return emit(cmd, n, func(w io.Writer) error { return printNames(w, market, n) })
}

func setNameCommand() *cobra.Command {
	var change publish.NameChange
	cmd := &cobra.Command{Use: "set NAME", Short: "Change a name's budgets or hosts, or point it at an open order", Args: cobra.ExactArgs(1)}
	flags := cmd.Flags()
	addNameSettings(flags, &change)
	flags.BoolVar(&change.DefaultDailyBudget, "default-daily-budget", false, "take back a --daily-budget")
	flags.Func("order", "`id` of the order to point at", func(text string) error { return change.Order.UnmarshalText([]byte(text)) })
	flags.StringVar(&change.Filename, "filename", "", "the `name` of that order's content, if it is a lone file")
	return providerCall(cmd, func(provider web.Peer, market publish.Market, args []string) error {
		n, err := publish.ChangeName(cmd.Context(), provider, args[0], change)
		return emitName(cmd, market, n, err)
	})
}

func rollbackCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "rollback NAME", Short: "Return a name to an earlier version at once", Args: cobra.ExactArgs(1),
		Long: "Rollback returns a name to an earlier version at once. If that version's order has ended, the provider opens another\n" +
			"on the same terms. Run by a person it then asks first, except in a dev market."}
	to := cmd.Flags().Int("to", 0, "`number` of the version (default: the one before)")
	yes := cmd.Flags().BoolP("yes", "y", false, "open an order without asking")
	return providerCall(cmd, func(provider web.Peer, market publish.Market, args []string) error {
		n, err := publish.ReadName(cmd.Context(), provider, args[0])
		if err != nil {
			return err
		}
		target := publish.Version{Number: *to, Open: true}
		for _, v := range append(n.Earlier, n.Current) {
			if v.Number == *to || *to == 0 && v.Number < n.Newest().Number && v.Number > target.Number {
				target = v
			}
		}
		if locked := target.RentBudget.Plus(target.DeliveryBudget); !target.Open && target.Slots > 0 && !*yes && !market.Dev && atTerminal(cmd) {
			if agreed, err := confirm(cmd, fmt.Sprintf("Lock %s in a new order for version %d?", market.Unit().Exact(locked), target.Number)); !agreed {
				return errors.Join(errors.New("the name is unchanged, and nothing is locked"), err)
			}
		}
		var changed publish.Name
		err = provider.Call(cmd.Context(), http.MethodPost, publish.NameRoute(args[0])+"/rollback", map[string]int{"version": target.Number}, &changed)
		return emitName(cmd, market, changed, err)
	})
}

func removeNameCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "remove NAME", Short: "Stop serving a name and close its orders; its content stays", Args: cobra.ExactArgs(1)}
	return providerCall(cmd, func(provider web.Peer, _ publish.Market, args []string) error {
		if err := provider.Call(cmd.Context(), http.MethodDelete, publish.NameRoute(args[0]), nil, nil); err != nil {
			return err
		}
		return emit(cmd, map[string]string{"removed": args[0]}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "The name %s is removed, and its orders end with the next slot.\n", args[0])
			return err
		})
	})
}

func linkCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "link NAME[/path]", Short: "Make a link to subscribers' content that any player can open until it expires", Args: cobra.ExactArgs(1),
		Long: "Link signs a URL for a file or a folder of a name. A link for a page or a playlist opens the files in its folder too."}
	client.addAPI(cmd.Flags())
	expires := cmd.Flags().String("expires", "1h", "how long the link lasts, as a `duration` such as 90m or 7d")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		provider, _, err := client.provider()
		if err != nil {
			return err
		}
		var link struct {
			URL       string    `json:"url"`
			Covers    string    `json:"covers"`
			ExpiresAt time.Time `json:"expires_at"`
		}
		if err := provider.Call(cmd.Context(), http.MethodPost, "/v1/links", map[string]string{"name": args[0], "expires": *expires}, &link); err != nil {
			return err
		}
		return emit(cmd, link, func(w io.Writer) error {
			_, err := fmt.Fprintln(w, link.URL)
			return err
		})
	}
	return cmd
}

func printNames(w io.Writer, market publish.Market, names ...publish.Name) error {
	if len(names) == 0 {
		_, err := fmt.Fprintln(w, `No names yet. "edgepact publish PATH --name NAME" makes one.`)
		return err
	}
	show, table := market.Unit().Format, tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	version := func(label string, v publish.Version) {
		fmt.Fprintf(table, "  %s\tversion %d: %s (%s, %s)\n", label, v.Number, v.CID, units.Size(v.Size).Rounded(), v.Access)
	}
	for i, n := range names {
		if i > 0 {
			fmt.Fprintln(table)
		}
		fmt.Fprintf(table, "name %s\n  url\t%s\n", n.Name, problem.Clean(strings.TrimSpace(n.URL+"  "+n.SiteURL)))
		version("serves", n.Current)
		fmt.Fprintf(table, "  order\t%s\n", n.Current.Order)
		if n.Next != nil {
			version("next", *n.Next)
		}
		for _, v := range n.Earlier {
			version("earlier", v)
		}
		fmt.Fprintf(table, "  renewals\tmay lock %s\n  links today\tcost at most %s\n", show(n.RenewBudget), show(n.LinksToday))
		if n.DailyBudget != nil {
			fmt.Fprintf(table, "  daily budget\t%s\n", show(*n.DailyBudget))
		}
		for _, warning := range n.Warnings {
			fmt.Fprintf(table, "  warning\t%s\n", problem.Clean(warning))
		}
	}
	return table.Flush()
}
