package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"golang.org/x/term"

	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/system/units"
)

// orderRequest is the body that opens an order. What it leaves out is the provider's to choose.
type orderRequest struct {
	CID        string  `json:"cid"`
	Access     string  `json:"access"`
	Slots      *uint32 `json:"slots,omitempty"`
	MaxEdges   *uint16 `json:"max_edges,omitempty"`
	DeadlineMs int64   `json:"deadline_ms"`
	defaults.Prices
	Bonus      *money.Amount `json:"bonus,omitempty"`
	Penalty    *money.Amount `json:"penalty,omitempty"`
	RentBudget *money.Amount `json:"rent_budget,omitempty"`
}

// termsFlags has the terms that publish is given.
type termsFlags struct {
	given          orderRequest
	slots          uint32
	maxEdges       uint16
	term, deadline time.Duration
}

func (t *termsFlags) add(flags *pflag.FlagSet) {
	flags.StringVar(&t.given.Access, "access", "subscribers", "who may fetch: subscribers, with a grant, or the public")
	flags.Func("term", "`duration` of the order, such as 30d (default: a day, or 48 slots)", func(text string) (err error) {
		t.term, err = units.ParseTerm(text)
		return err
	})
	flags.Uint32Var(&t.slots, "slots", 0, "the order's term in slots, in place of --term")
	flags.Uint16Var(&t.maxEdges, "max-edges", 0, "the most edges to pay in a slot (default: the provider's)")
	flags.DurationVar(&t.deadline, "deadline", 2*time.Second, "a request whose first byte takes longer is late")
	priceFlags(flags, &t.given.Prices)
	optionalAmountFlag(flags, &t.given.Bonus, "bonus", "how much more a request on time earns (default: a fifth of its price)")
	optionalAmountFlag(flags, &t.given.Penalty, "penalty", "how much less a late request earns (default: half of its price)")
	optionalAmountFlag(flags, &t.given.RentBudget, "rent-budget", "what to lock for rent (default: enough for every seat and slot)")
}

// check refuses what is wrong in any market.
func (t *termsFlags) check(flags *pflag.FlagSet) error {
	if t.given.Access != "public" && t.given.Access != "subscribers" {
		return fmt.Errorf("--access must be public or subscribers, not %q", t.given.Access)
	}
	if t.term > 0 && flags.Changed("slots") {
		return errors.New("give --term or --slots, not both")
	}
	return nil
}

// request returns the terms in slots and in the smallest unit, which a provider of any release takes.
func (t *termsFlags) request(flags *pflag.FlagSet, market publish.Market) (request orderRequest, err error) {
	if err := resolveAmounts(flags, market.Deployment); err != nil {
		return request, err
	}
	request = t.given
	request.DeadlineMs = t.deadline.Milliseconds()
	if t.term > 0 {
		request.Slots = new(market.SlotsIn(t.term))
	} else if flags.Changed("slots") {
		request.Slots = &t.slots
	}
	if flags.Changed("max-edges") {
		request.MaxEdges = &t.maxEdges
	}
	request.Prices, err = request.PerSlot(market.Schedule, market.Unit())
	return request, err
}

func printQuote(w io.Writer, quote publish.Quote, market publish.Market) error {
	show, table := market.Unit().Format, tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	fmt.Fprintf(table, "The order is for %s, for %s (%d slots), on up to %d edge(s).\n",
		units.Size(quote.Size).Rounded(), units.FormatTerm(time.Duration(quote.Slots)*market.Length()), quote.Slots, quote.MaxEdges)
	fmt.Fprintf(table, "  rent\tup to %s, at %s for a GB and a month on each edge\n", show(quote.RentBudget), show(market.MonthlyRent(quote.RentPerGB)))
	fmt.Fprintf(table, "  delivery\tup to %s, at %s for a GB and %s for a request\n", show(quote.DeliveryBudget), show(quote.PricePerGB), show(quote.PricePerRequest))
	fmt.Fprintf(table, "  locks\t%s; what edges do not earn comes back after the order ends\n", market.Unit().Exact(quote.Total))
	return table.Flush()
}

// atTerminal reports whether a person can answer on the command's standard input.
func atTerminal(cmd *cobra.Command) bool {
	in, isFile := cmd.InOrStdin().(*os.File)
	return isFile && term.IsTerminal(int(in.Fd()))
}

// confirm asks a question, and takes anything but a yes as a no.
func confirm(cmd *cobra.Command, question string) (bool, error) {
	fmt.Fprintf(cmd.ErrOrStderr(), "%s [y/N] ", question)
	// A read from a terminal cannot be cancelled, and Ctrl-C only ends the context.
	answers := make(chan string, 1)
	go func() {
		line, _ := bufio.NewReader(cmd.InOrStdin()).ReadString('\n')
		answers <- strings.ToLower(strings.TrimSpace(line))
	}()
	select {
	case answer := <-answers:
		return answer == "y" || answer == "yes", nil
	case <-cmd.Context().Done():
		return false, context.Cause(cmd.Context())
	}
}
