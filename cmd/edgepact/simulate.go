package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/placement/forecast"
	"github.com/edgepact/edgepact/internal/simulator"
	"github.com/edgepact/edgepact/internal/simulator/trace"
)

// simulation holds the flags of simulate.
type simulation struct {
	paths            []string
	policies         []string
	objective, model string
	reading          trace.Options
	options          simulator.Options
	files            reportFiles
}

func simulateCommand() *cobra.Command {
	s := &simulation{reading: trace.DefaultOptions(), options: simulator.DefaultOptions()}
	cmd := &cobra.Command{
		Use:   "simulate --trace FILE...",
		Short: "Replay a request log and compare caching policies",
		Long: "Replays a trace from cold caches through the planner that an edge runs. It reads the logs of the\n" +
			"common web servers, proxies and CDNs, JSON, CSV and research traces, compressed or not.",
		Example: "  edgepact simulate --trace access.log.gz --edges 3 --capacity 20MB --slot 1h \\\n" +
			"    --policy utility,lru,s3fifo --objective hits --cooperate --html report.html",
		// A shell turns --trace *.log into the flag and arguments.
		Args: func(cmd *cobra.Command, args []string) error {
			if cmd.Flags().Changed("trace") {
				return nil
			}
			return cobra.NoArgs(cmd, args)
		},
		RunE: func(cmd *cobra.Command, more []string) error { return s.run(cmd, append(s.paths, more...)) },
	}
	flags, o := cmd.Flags(), &s.options
	flags.SortFlags = false
	flags.StringArrayVar(&s.paths, "trace", nil, "request log `file`, a pattern such as 'logs/*.gz', a folder, or - for standard input; give the flag again for more")
	flags.IntVar(&s.reading.Edges, "edges", s.reading.Edges, "number of edges; a numeric user goes to edge user mod N")
	flags.Var(&o.Capacity, "capacity", "size of each edge's store")
	flags.DurationVar(&o.Slot, "slot", o.Slot, "time between plans")
	flags.StringSliceVar(&s.policies, "policy", []string{string(placement.Utility), string(placement.LRU)},
		fmt.Sprintf("policies to compare, from %v, or all", placement.Policies()))
	flags.StringVar(&s.objective, "objective", string(o.Config.Objective), "what the utility policy maximises: utility, hits or bytes")
	flags.BoolVar(&o.Cooperate, "cooperate", false, "let the edges serve each other's misses and plan as one domain")
	flags.StringVar((*string)(&o.Domain.Rule), "rule", string(o.Domain.Rule), "how a domain plans: joint or threshold")
	flags.Float64Var(&o.Domain.Local, "local", o.Domain.Local, "part of each store in a domain, from 0 to 1, that is for its own terminals")
	flags.Float64Var(&o.Domain.Popularity, "threshold", o.Domain.Popularity, "requests in a slot that make an item popular under the threshold rule")
	flags.BoolVar(&o.Catalogue, "catalogue", false, "tell the edges from the start which items the trace has, as a manifest would")
	s.files.addFlags(flags)
	flags.StringVar(&s.model, "forecast", string(o.Config.Forecast), "forecast to plan with: auto, decayed or network")
	flags.Float64Var(&o.Config.Reserve, "reserve", o.Config.Reserve, "share of a store that is left unpromised, for misses")
	flags.Int64Var(&o.Config.Horizon, "horizon", o.Config.Horizon, "most slots over which a fetch may pay for itself")
	flags.Uint64Var(&o.Config.Seed, "seed", o.Config.Seed, "seed of the random choices and of drawn sizes")
	addReadingFlags(flags, &s.reading)
	addMarketFlags(flags, o)
	cobra.CheckErr(cmd.MarkFlagRequired("trace"))
	return cmd
}

func addReadingFlags(flags *pflag.FlagSet, o *trace.Options) {
	addColumnFlags(flags, &o.Decimal, o.Columns())
	flags.BoolVar(&o.SkipRanges, "skip-ranges", false, "leave out what was answered 206, in place of counting a viewer's run of ranges as one request")
	flags.StringVar(&o.TimeFormat, "time-format", "", "how to read times where the file does not show it: "+strings.Join(trace.TimeFormats, ", "))
	flags.Var(&o.MinSize, "min-size", "least size to draw where the trace has none")
	flags.Var(&o.MaxSize, "max-size", "greatest size to draw where the trace has none")
}

func addMarketFlags(flags *pflag.FlagSet, o *simulator.Options) {
	number := func(value *float64, name, usage string) { flags.Float64Var(value, name, *value, usage) }
	number(&o.RentPerGBDay, "rent", "rent for a promised GB and a day")
	number(&o.Order.PricePerGB, "price-per-gb", "fee for a GB served without the provider")
	number(&o.Order.PricePerRequest, "price-per-request", "fee for a request served without the provider")
	flags.DurationVar(&o.Order.Deadline, "deadline", o.Order.Deadline, "time within which a delivery is on time")
	number(&o.Order.Bonus, "bonus", "bonus for a delivery on time")
	number(&o.Order.Penalty, "penalty", "penalty for a late delivery")
	number(&o.StoragePerGBDay, "storage-cost", "cost of a stored GB and a day")
	number(&o.Site.BackhaulPerGB, "backhaul-cost", "cost of a GB from the provider")
	number(&o.Site.PeerPerGB, "peer-cost", "cost of a GB from a neighbour")
	number(&o.Site.GasPerHolding, "gas-cost", "cost of one edge's holding in one slot")
	number(&o.Site.DelayPerSecond, "delay-cost", "cost of a second that a terminal waits")
	link := func(l *placement.Link, name string) {
		number(&l.BytesPerSecond, name+"-rate", "bytes per second between an edge and the "+name)
		flags.DurationVar(&l.RoundTrip, name+"-rtt", l.RoundTrip, "round trip between an edge and the "+name)
	}
	link(&o.Site.Origin, "origin")
	link(&o.Site.Peer, "peer")
	link(&o.Terminal, "terminal")
}

func (s *simulation) parse() (err error) {
	o := &s.options
	o.Policies, s.reading.Seed = nil, o.Config.Seed
	if slices.ContainsFunc(s.policies, func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), "all") }) {
		o.Policies, s.policies = placement.Policies(), nil
	}
	for _, name := range s.policies {
		policy, err := placement.ParsePolicy(name)
		if err != nil {
			return err
		}
		if !slices.Contains(o.Policies, policy) {
			o.Policies = append(o.Policies, policy)
		}
	}
	if o.Config.Objective, err = placement.ParseObjective(s.objective); err != nil {
		return err
	}
	if o.Config.Forecast, err = forecast.ParseModel(s.model); err != nil {
		return err
	}
	return o.Check(s.reading.Edges)
}

func (s *simulation) run(cmd *cobra.Command, paths []string) error {
	if err := s.parse(); err != nil {
		return err
	}
	paths, err := findFiles(paths)
	if err != nil {
		return err
	}
	var files []trace.File
	for _, path := range paths {
		if err := s.files.check(path); err != nil {
			return err
		}
		files = append(files, trace.File{Name: path, Open: func() (io.ReadCloser, error) { return openTable(cmd, path) }})
	}
	defer simulator.SpareMemory()()
	tell := everyFewSeconds(cmd.ErrOrStderr())
	s.reading.Progress = func(lines int) { tell("reading: %d lines", lines) }
	t, err := trace.ReadFiles(cmd.Context(), files, s.reading)
	if err != nil {
		return err
	}
	s.options.Progress = func(policy placement.Policy, requests int) {
		tell("%s: %d of %d requests (%d%%)", policy, requests, len(t.Requests), 100*requests/len(t.Requests))
	}
	outcome, err := simulator.Run(cmd.Context(), t, s.options)
	if err != nil {
		return err
	}
	return s.files.emit(cmd, outcome, outcome.Page())
}

// everyFewSeconds returns a printer of progress lines that keeps a short run silent.
func everyFewSeconds(w io.Writer) func(format string, args ...any) {
	last := time.Now()
	return func(format string, args ...any) {
		if time.Since(last) >= 2*time.Second {
			last = time.Now()
			fmt.Fprintf(w, format+"\n", args...)
		}
	}
}
