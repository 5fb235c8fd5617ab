package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// serviceStatus is what commands use of any role's GET /v1/status.
type serviceStatus struct {
	service.Status
	ledger.Account

	Earned, Secured, Redeemed money.Amount

	Budgets    money.Amount
	Contents   int
	OpenOrders int `json:"open_orders"`

	Unsettled        money.Amount
	IncomeLessGas    string `json:"income_less_gas"`
	Stored, Capacity uint64
	Draining         bool
	Domain           common.Address
	Orders           []struct {
		ID       common.Hash
		Declined string
	}
	Obligations []struct{ Deadline time.Time }

	Members []common.Address
	Plans   int
}

// readStatus also returns the whole answer.
func readStatus(ctx context.Context, service web.Peer) (status serviceStatus, raw json.RawMessage, err error) {
	ctx, cancel := context.WithTimeout(ctx, 15*time.Second)
	defer cancel()
	if err = service.Call(ctx, http.MethodGet, "/v1/status", nil, &raw); err == nil {
		err = json.Unmarshal(raw, &status)
	}
	if err != nil {
		return status, nil, fmt.Errorf("ask the service at %s for its status: %w", service.URL, err)
	}
	return status, raw, nil
}

func statusCommand() *cobra.Command {
	var client clientFlags
	cmd := &cobra.Command{Use: "status", Short: "Show how a running service, or each one of a dev market, is doing", Args: cobra.NoArgs}
	client.addAPI(cmd.Flags())
	cmd.Flag("api").Usage = "`URL` of a provider, a coordinator or an edge's admin API, in place of --data"
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		services, err := client.services()
		if err != nil {
			return err
		}
		statuses, raw := make([]serviceStatus, len(services)), make([]json.RawMessage, len(services))
		for i, service := range services {
			if statuses[i], raw[i], err = readStatus(cmd.Context(), service.Peer); err != nil {
				return err
			}
		}
		return emit(cmd, map[string]any{"services": raw}, func(w io.Writer) error {
			table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
			for i, status := range statuses {
				if i > 0 {
					fmt.Fprintln(table)
				}
				status.print(table)
			}
			return table.Flush()
		})
	}
	return cmd
}

// income words what an edge has earned, less its gas where the two are in one unit.
func (s serviceStatus) income() string {
	income := s.Unit.Format(s.Earned.Plus(s.Rewards))
	digits, negative := strings.CutPrefix(s.IncomeLessGas, "-")
	net, err := money.Parse(digits)
	switch {
	case err != nil:
		return fmt.Sprintf("%s, and apart from it %s of gas; --gas-cost puts them in one unit", income, s.Coin.Format(s.GasPaid))
	case negative:
		return fmt.Sprintf("%s; less gas, -%s", income, s.Unit.Format(net))
	}
	return fmt.Sprintf("%s; less gas, %s", income, s.Unit.Format(net))
}

func (s serviceStatus) print(w io.Writer) {
	line := func(name, format string, args ...any) {
		fmt.Fprintf(w, "  %s\t%s\n", name, problem.Clean(fmt.Sprintf(format, args...)))
	}
	show := s.Unit.Format
	fmt.Fprintln(w, problem.Clean(fmt.Sprintf("%s %s at %s", s.Role, s.Wallet, s.URL)))
	standing := "enrolled"
	if !s.Enrolled {
		standing = "not enrolled"
	}
	if s.Draining {
		standing += ", draining"
	}
	line("state", "%s; block %d, slot %d", standing, s.Block, s.Slot)
	line("chain", "%s", s.Health.Chain)
	line("sending", "%s", cmp.Or(s.Health.Transactions, "ok"))
	line("IPFS", "%s", s.Health.IPFS)
	line("gas", "%s paid", s.Coin.Format(s.GasPaid))
	switch s.Role {
	case ledger.Provider.String():
		line("content", "%d published, %d order(s) open", s.Contents, s.OpenOrders)
		line("money", "%s free, %s in budgets", show(s.Balance), show(s.Budgets))
		line("edges have", "%s earned, %s secured, %s redeemed", show(s.Earned), show(s.Secured), show(s.Redeemed))
	case ledger.Coordinator.String():
		line("domain", "%d member(s), %d with a plan", len(s.Members), s.Plans)
	case ledger.Edge.String():
		line("store", "%s of %s, for %d order(s)", units.Size(s.Stored).Rounded(), units.Size(s.Capacity).Rounded(), len(s.Orders))
		line("money", "%s free, %s unsettled, %s forfeited", show(s.Balance), show(s.Unsettled), show(s.Forfeited))
		line("work", "%s earned, %s secured, %s redeemed", show(s.Earned), show(s.Secured), show(s.Redeemed))
		line("redeemed", "%s rent, %s delivery fees, %s sales", show(s.Rent), show(s.DeliveryFees), show(s.Sales))
		line("income", "%s", s.income())
		if len(s.Obligations) > 0 {
			nearest := time.Until(s.Obligations[0].Deadline)
			for _, obligation := range s.Obligations {
				nearest = min(nearest, time.Until(obligation.Deadline))
			}
			line("obligations", "%d, the nearest deadline in %s", len(s.Obligations), nearest.Round(time.Second))
		}
		if s.Domain != (common.Address{}) {
			line("domain", "%s", s.Domain)
		}
		for _, order := range s.Orders {
			if order.Declined != "" && !s.Draining {
				line("declines", "%s: %s", order.ID.TerminalString(), order.Declined)
			}
		}
	}
}
