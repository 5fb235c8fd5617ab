// Package verdict is the committee's rules: which submissions are sampled, and when one is false.
// They rest on the chain and the manifests alone, so every member reaches the same answer. Where
// evidence is missing they acquit. The package does no I/O.
package verdict

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Sample returns, for each edge and judged topic, the submission of the period before that the
// election's seed picks.
func Sample(state *ledger.State, period protocol.Period) (sampled []protocol.Report) {
	cases := map[protocol.Report][]protocol.Report{}
	for _, r := range state.Reports {
		if key := (protocol.Report{Edge: r.Edge, Topic: r.Topic}); r.Slot.Period()+1 == period && r.Topic != protocol.Forecast {
			cases[key] = append(cases[key], r)
		}
	}
	seed := state.Elections[period].Seed
	for key, reports := range cases {
		slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(a.Slot, b.Slot) })
		sampled = append(sampled, reports[proof.Draw(crypto.Keccak256Hash(seed[:], key.Edge[:]), uint64(key.Topic), uint64(len(reports)))])
	}
	return sampled
}

// Catalogues returns an order's catalogue, or nil if it is not known.
type Catalogues func(order common.Hash) *catalogue.Catalogue

// Judge returns why a submission is false, or nil.
func Judge(state *ledger.State, report protocol.Report, block []byte, catalogues Catalogues) (err error) {
	if report.Topic == protocol.Demand {
		var demand history.Demand
		if demand, err = history.Decode[history.Demand](block); err == nil {
			err = judgeDemand(state, report, demand)
		}
	} else {
		var holdings history.Holdings
		if holdings, err = history.Decode[history.Holdings](block); err == nil {
			err = CheckHoldings(state, report, holdings, catalogues)
		}
	}
	if errors.Is(err, history.ErrNewer) {
		return nil
	}
	return err
}

// RequestFloor is the least that one request for an order's content earns. It is zero where
// requests leave no trace in payments, and so cannot be checked.
func RequestFloor(terms protocol.Terms) money.Amount {
	if terms.Public {
		return money.Amount{}
	}
	return terms.PricePerRequest.Minus(terms.Penalty)
}

// Backs reports whether a task can have paid for requests in a slot.
func Backs(task protocol.Pact, slot protocol.Slot) bool {
	return task.Kind == protocol.Task && task.Slot+1 >= slot && task.Slot <= slot+1
}

// judgeDemand holds the requests for subscribers' content to what the edge's tasks have paid, or
// can still pay.
func judgeDemand(state *ledger.State, report protocol.Report, demand history.Demand) error {
	requests, backed := map[common.Hash]uint64{}, map[common.Hash]money.Amount{}
	for _, count := range demand {
		requests[count.Order] += count.Requests
	}
	for _, task := range state.Pacts {
		if task.Edge == report.Edge && Backs(task.Pact, report.Slot) {
			if task.Closed() && !task.Forfeited {
				task.Pay = task.Paid
			}
			backed[task.Order] = backed[task.Order].Plus(task.Pay)
		}
	}
	for order, count := range requests {
		if worth := RequestFloor(state.Orders[order].Terms).Times(count); backed[order].Less(worth) {
			return fmt.Errorf("it reports %d requests for order %s, worth at least %s, and its tasks back %s", count, order, worth, backed[order])
		}
	}
	return nil
}

// CheckHoldings holds each announced set of items to the root of a registered holding.
func CheckHoldings(state *ledger.State, report protocol.Report, holdings history.Holdings, catalogues Catalogues) error {
	roots := map[common.Hash]common.Hash{}
	for _, pact := range state.Pacts {
		if pact.Kind == protocol.Holding && pact.Edge == report.Edge && pact.Slot == report.Slot {
			roots[pact.Order] = pact.Root
		}
	}
	for order, subset := range holdings {
		root, registered := roots[order]
		if c := catalogues(order); !registered || c != nil && catalogue.Select(c.Pick(subset)).Root() != root {
			return fmt.Errorf("it announces items of order %s that are not its registered holding", order)
		}
	}
	return nil
}
