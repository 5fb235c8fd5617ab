package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// nameFlags has the name that publish is to point at its content.
type nameFlags struct {
	name   string
	change publish.NameChange
	// known is the name as it stands, if there is one, and terms are those of its newest order.
	known *publish.Name
	terms protocol.Terms
}

func (n *nameFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&n.name, "name", "", "lasting `name` to point at the content; a new version keeps the terms that it is not given anew")
	addNameSettings(flags, &n.change)
}

// addNameSettings adds the flags that publish and "names set" share.
func addNameSettings(flags *pflag.FlagSet, change *publish.NameChange) {
	optionalAmountFlag(flags, &change.RenewBudget, "renew-budget", "what the name's renewals may lock from now on (default: the provider's --name-budget)")
	optionalAmountFlag(flags, &change.DailyBudget, "daily-budget", "the most that a day's links to edges may cost (default: a part of the delivery budget)")
	flags.Func("host", "`hosts` at whose top the name is a site, or none", func(text string) error {
		if change.Hosts == nil {
			change.Hosts = &[]string{}
		}
		for host := range strings.SplitSeq(text, ",") {
			if host = strings.TrimSpace(host); host != "none" {
				*change.Hosts = append(*change.Hosts, host)
			}
		}
		return nil
	})
}

func (n *nameFlags) check(flags *pflag.FlagSet) error {
	if flags.Changed("name") {
		return protocol.CheckName(n.name)
	}
	if flags.Changed("renew-budget") || flags.Changed("daily-budget") || flags.Changed("host") {
		return errors.New("--renew-budget, --daily-budget and --host are for a name: give --name")
	}
	return nil
}

// read asks the provider for the name, before anything is uploaded or locked.
func (n *nameFlags) read(ctx context.Context, provider web.Peer) error {
	if n.name == "" {
		return nil
	}
	known, err := publish.ReadName(ctx, provider, n.name)
	switch problem.Code(err) {
	case "unknown-name":
		return nil
	case "unknown-route":
		return errors.New("this provider is of a release that has no names")
	}
	if n.known = &known; err != nil || known.Newest().Slots == 0 {
		return err
	}
	// The service may not have opened a renewal's order yet.
	for _, order := range []publish.Version{known.Newest(), known.Current} {
		if err = provider.Call(ctx, http.MethodGet, publish.OrdersRoute+"/"+order.Order.Hex(), nil, &n.terms); problem.Code(err) != "unknown-order" {
			return err
		}
	}
	return nil
}

// inherit gives a request the terms of the name's last order, where its flags say nothing. It reports whether those ask for any others.
func (n *nameFlags) inherit(flags *pflag.FlagSet, request *orderRequest) (differs bool) {
	if n.known == nil {
		return true
	}
	last, t := n.known.Newest(), n.terms
	if !flags.Changed("access") {
		request.Access = last.Access
	}
	if t.MaxEdges == 0 {
		return true
	}
	if !flags.Changed("deadline") {
		request.DeadlineMs = int64(t.DeadlineMs)
	}
	if request.PricePerRequest == nil {
		request.Bonus, request.Penalty = cmp.Or(request.Bonus, &t.Bonus), cmp.Or(request.Penalty, &t.Penalty)
	}
	request.Slots, request.MaxEdges = cmp.Or(request.Slots, &last.Slots), cmp.Or(request.MaxEdges, &t.MaxEdges)
	request.Prices = request.Or(defaults.Prices{Deposit: &t.Deposit, RentPerGB: &t.RentPerGB, PricePerGB: &t.PricePerGB, PricePerRequest: &t.PricePerRequest,
		DeliveryBudget: &last.DeliveryBudget})
	return request.Access != last.Access || request.DeadlineMs != int64(t.DeadlineMs) || *request.MaxEdges != t.MaxEdges ||
		max(*request.Slots, last.Slots)-min(*request.Slots, last.Slots) > 1 || request.RentBudget != nil && *request.RentBudget != last.RentBudget ||
		*request.Deposit != t.Deposit || *request.RentPerGB != t.RentPerGB || *request.PricePerGB != t.PricePerGB || *request.PricePerRequest != t.PricePerRequest ||
		*cmp.Or(request.Bonus, &t.Bonus) != t.Bonus || *cmp.Or(request.Penalty, &t.Penalty) != t.Penalty || *request.DeliveryBudget != last.DeliveryBudget
}

// has reports whether the name has the content under an order that is still open.
func (n *nameFlags) has(content publish.Content) bool {
	return n.known != nil && n.known.Newest().CID == content.CID && n.known.Newest().Open
}

// point points the name at an order, or returns nil if there is no name.
func (n *nameFlags) point(cmd *cobra.Command, provider web.Peer, content publish.Content, quote publish.Quote, order publish.Order) (*publish.Name, error) {
	if n.name == "" {
		return nil, nil
	}
	n.change.Order, n.change.Filename, n.change.Slots = order.ID, content.Filename, uint32(quote.Slots)
	named, err := publish.ChangeName(cmd.Context(), provider, n.name, n.change)
	if err != nil {
		return nil, fmt.Errorf("%w\nThe order is open. To name it, run: edgepact names set %s --order %s", err, n.name, order.ID)
	}
	for _, warning := range named.Warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", problem.Clean(warning))
	}
	return &named, nil
}

func printLinks(w io.Writer, n *publish.Name) {
	fmt.Fprintf(w, "url    %s\n", problem.Clean(n.URL))
	switch newest := n.Newest(); {
	case newest.Access != "public":
		fmt.Fprintf(w, "       It is for subscribers: \"edgepact link %s\" makes a link that opens it.\n", n.Name)
	case newest.Filename != "":
		fmt.Fprintf(w, "file   %s\n", problem.Clean(n.URL+url.PathEscape(newest.Filename)))
	case n.SiteURL != "":
		fmt.Fprintf(w, "site   %s\n", problem.Clean(n.SiteURL))
	}
}
