package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// publication is one run of publish.
type publication struct {
	cmd    *cobra.Command
	client clientFlags
	source sourceFlags
	terms  termsFlags
	name   nameFlags

	wait, dryRun, yes bool
	timeout           time.Duration
	key               *string

	provider web.Peer
	market   publish.Market
}

func publishCommand() *cobra.Command {
	cmd := &cobra.Command{Use: "publish PATH", Short: "Add a file or folder and order its caching and delivery", Args: cobra.ExactArgs(1),
		Long: "Publish uploads PATH to the provider, shows what an order for it costs, and opens that order. Prices that it is not given\n" +
			"are the provider's, or else the defaults below. Run by a person it asks first, except in a dev market.\n\n" +
			"With --name it prints a link that lasts. Publishing under that name again sends only what has changed."}
	p, flags := &publication{cmd: cmd}, cmd.Flags()
	p.client.addAPI(flags)
	flags.BoolVar(&p.wait, "wait", false, "return only once an edge serves the content, and its name gives it")
	flags.DurationVar(&p.timeout, "wait-timeout", 10*time.Minute, "how long --wait waits")
	flags.BoolVar(&p.dryRun, "dry-run", false, "upload the content and show the cost, but open no order")
	flags.BoolVarP(&p.yes, "yes", "y", false, "open the order without asking")
	p.source.add(cmd)
	p.key = idempotencyFlag(flags)
	p.terms.add(flags)
	p.name.add(flags)
	cmd.RunE = func(_ *cobra.Command, args []string) error { return p.run(args[0]) }
	return cmd
}

func (p *publication) run(path string) error {
	cmd, ctx := p.cmd, p.cmd.Context()
	request, err := p.prepare(path)
	if err != nil {
		return err
	}
	otherTerms := p.name.inherit(cmd.Flags(), &request)
	content, err := p.source.upload(cmd, p.provider, path, p.name.known != nil)
	if err != nil {
		return err
	}
	if content.Size == 0 {
		fmt.Fprintln(cmd.ErrOrStderr(), `warning: there is nothing in it to cache; "edgepact orders close" frees the order's budgets`)
	}
	request.CID = content.CID
	quote, err := publish.ReadQuote(ctx, p.provider, request)
	if err != nil {
		return err
	}
	unchanged := p.name.has(content) && !otherTerms
	if unchanged {
		fmt.Fprintf(cmd.ErrOrStderr(), "Nothing has changed, so %s keeps its order\n", p.name.name)
	} else if quote.DeliveryBudget.Less(quote.PricePerRequest) {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning: the delivery budget does not pay for one request; an amount without a symbol is in the smallest unit")
	}
	if p.dryRun {
		return p.preview(content, quote, unchanged)
	}

	var order publish.Order
	if unchanged {
		err = p.provider.Call(ctx, http.MethodGet, publish.OrdersRoute+"/"+p.name.known.Newest().Order.Hex(), nil, &order)
	} else if err = agree(cmd, quote, p.market, !p.yes && !p.market.Dev && atTerminal(cmd)); err == nil {
		order, err = publish.Change(ctx, p.provider, publish.OrdersRoute, request, *p.key)
	}
	if err != nil {
		return err
	}
	return p.finish(content, quote, order)
}

// prepare checks all that it can before the upload, and returns the terms that the flags ask for.
func (p *publication) prepare(path string) (request orderRequest, err error) {
	ctx, flags := p.cmd.Context(), p.cmd.Flags()
	if err := cmp.Or(p.terms.check(flags), p.name.check(flags), p.source.check(path)); err != nil {
		return request, err
	}
	if p.provider, _, err = p.client.provider(); err != nil {
		return request, err
	}
	if p.market, err = publish.ReadMarket(ctx, p.provider); err != nil {
		return request, err
	}
	if err := p.name.read(ctx, p.provider); err != nil {
		return request, err
	}
	return p.terms.request(flags, p.market)
}

// preview prints the result of a dry run. An unchanged name would lock nothing.
func (p *publication) preview(content publish.Content, quote publish.Quote, unchanged bool) error {
	result := struct {
		publish.Content
		Quote     publish.Quote `json:"quote"`
		Unchanged bool          `json:"unchanged,omitempty"`
	}{content, quote, unchanged}
	return emit(p.cmd, result, func(w io.Writer) error {
		if unchanged {
			return nil
		}
		return printQuote(w, quote, p.market)
	})
}

// finish names an open order, waits if it is to, and prints the result.
func (p *publication) finish(content publish.Content, quote publish.Quote, order publish.Order) error {
	named, err := p.name.point(p.cmd, p.provider, content, quote, order)
	if err == nil && p.wait {
		ctx, cancel := context.WithTimeout(p.cmd.Context(), p.timeout)
		defer cancel()
		if named != nil {
			*named, err = publish.AwaitName(ctx, p.provider, named.Name, order.ID)
		}
		if err == nil {
			order, err = awaitEdges(ctx, p.cmd.ErrOrStderr(), p.provider, order, p.market, named != nil)
		}
	}
	if err != nil {
		return err
	}
	result := struct {
		publish.Content
		Order    common.Hash       `json:"order"`
		Tx       common.Hash       `json:"tx"`
		Edges    []publish.Edge    `json:"edges"`
		Refusals []publish.Refusal `json:"refusals,omitempty"`
		Quote    publish.Quote     `json:"quote"`
		Name     string            `json:"name,omitempty"`
		URL      string            `json:"url,omitempty"`
		SiteURL  string            `json:"site_url,omitempty"`
	}{Content: content, Order: order.ID, Tx: order.Tx, Edges: order.Edges, Refusals: order.Refusals, Quote: quote}
	if named != nil {
		result.Name, result.URL, result.SiteURL = named.Name, named.URL, named.SiteURL
	}
	return emit(p.cmd, result, func(w io.Writer) error {
		err := printPublished(w, content, order)
		if named != nil {
			printLinks(w, named)
		}
		return err
	})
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
func awaitEdges(ctx context.Context, w io.Writer, provider web.Peer, opened publish.Order, market publish.Market, named bool) (publish.Order, error) {
	told := map[common.Address]bool{}
	fmt.Fprintf(w, "Waiting for an edge to serve the order of tx %s\n", opened.Tx)
	order, err := publish.Await(ctx, provider, opened.ID, named, func(refusal publish.Refusal) {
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
	if err == nil && len(order.Edges) == 0 {
		fmt.Fprintln(w, "warning: no edge works for the order yet, and until one does the provider serves it")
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
