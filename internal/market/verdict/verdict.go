// Package verdict is the committee's rules: which submissions are sampled, and when one is false.
// They rest on the chain, the manifests and signed pacts alone, so every member reaches the same
// answer. Where evidence is missing they acquit. The package does no I/O.
package verdict

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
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

// MostExamined is how many edges a committee looks at in one period. Its members pay gas for each, and a wallet is cheap.
const MostExamined = 32

// Examined returns the edges that the election's seed has picked for a period's committee to look at. One that has
// resigned is in the draw if it has a report or an anchor on chain.
func Examined(state *ledger.State, period protocol.Period) map[common.Address]bool {
	seed := state.Elections[period].Seed
	rank := func(edge common.Address) common.Hash { return crypto.Keccak256Hash(edge[:], seed[:]) }
	byRank := map[common.Hash]common.Address{}
	for edge, enrolled := range state.Edges {
		if _, anchored := state.Anchor(edge, period-1); anchored || !enrolled.Resigned {
			byRank[rank(edge)] = edge
		}
	}
	for _, r := range state.Reports {
		if r.Slot.Period()+1 == period && state.Edges[r.Edge].Resigned {
			byRank[rank(r.Edge)] = r.Edge
		}
	}
	examined := map[common.Address]bool{}
	for _, first := range slices.SortedFunc(maps.Keys(byRank), common.Hash.Cmp)[:min(len(byRank), MostExamined)] {
		examined[byRank[first]] = true
	}
	return examined
}

// Sample returns, for each examined edge and judged topic, the submission of the period before that the
// election's seed picks, from those recorded on chain and the anchored ones that are given.
func Sample(state *ledger.State, period protocol.Period, anchored ...protocol.Report) (sampled []protocol.Report) {
	cases := map[protocol.Report][]protocol.Report{}
	for _, r := range slices.AppendSeq(slices.Clip(anchored), maps.Values(state.Reports)) {
		if key := (protocol.Report{Edge: r.Edge, Topic: r.Topic}); r.Slot.Period()+1 == period && r.Topic != protocol.Forecast {
			cases[key] = append(cases[key], r)
		}
	}
	seed, examined := state.Elections[period].Seed, Examined(state, period)
	for key, reports := range cases {
		if !examined[key.Edge] {
			continue
		}
		slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(a.Slot, b.Slot) })
		sampled = append(sampled, reports[proof.Draw(crypto.Keccak256Hash(seed[:], key.Edge[:]), uint64(key.Topic), uint64(len(reports)))])
	}
	return sampled
}

// Catalogues returns an order's catalogue, or nil if it is not known.
type Catalogues func(order common.Hash) *catalogue.Catalogue

// ErrUnsettled means that a demand report holds only if tasks are worth what they could pay, for
// which the edge shows neither a statement nor an open registration. It is neither true nor false yet.
var ErrUnsettled = errors.New("it rests on tasks that are not settled")

// Judge returns why a submission is false, or ErrUnsettled, or nil. It goes by the edge's registered
// pacts and by those that are shown.
func Judge(state *ledger.State, report protocol.Report, block []byte, catalogues Catalogues, shown ...Support) (err error) {
	if report.Topic == protocol.Demand {
		var demand history.Demand
		if demand, err = history.Decode[history.Demand](block); err == nil {
			err = judgeDemand(state, report, demand, withRegistered(state, report, shown))
		}
	} else {
		var holdings history.Holdings
		if holdings, err = history.Decode[history.Holdings](block); err == nil {
			err = judgeHoldings(report, holdings, catalogues, withRegistered(state, report, shown))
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
func judgeDemand(state *ledger.State, report protocol.Report, demand history.Demand, support []Support) (unsettled error) {
	requests := map[common.Hash]uint64{}
	for _, count := range demand {
		requests[count.Order] += count.Requests
	}
	certain, possible := backing(report.Slot, support, false), backing(report.Slot, support, true)
	for order, count := range requests {
		worth := RequestFloor(state.Orders[order].Terms).Times(count)
		if possible[order].Less(worth) {
			return fmt.Errorf("it reports %d requests for order %s, worth at least %s, and its tasks back %s", count, order, worth, possible[order])
		}
		if certain[order].Less(worth) {
			unsettled = ErrUnsettled
		}
	}
	return unsettled
}

// backing adds up by order what tasks are worth. As on chain, an order has one task in a slot.
func backing(slot protocol.Slot, support []Support, provisional bool) map[common.Hash]money.Amount {
	tasks, sums := map[protocol.Offer]money.Amount{}, map[common.Hash]money.Amount{}
	for _, s := range support {
		if place := (protocol.Offer{Order: s.pact.Order, Slot: s.pact.Slot}); Backs(s.pact, slot) && (provisional || !s.provisional) && tasks[place].Less(s.worth) {
			tasks[place] = s.worth
		}
	}
	for place, worth := range tasks {
		sums[place.Order] = sums[place.Order].Plus(worth)
	}
	return sums
}

// judgeHoldings holds each announced set of items to the root of a holding.
func judgeHoldings(report protocol.Report, holdings history.Holdings, catalogues Catalogues, support []Support) error {
	roots := map[common.Hash][]common.Hash{}
	for _, s := range support {
		if s.pact.Kind == protocol.Holding && s.pact.Slot == report.Slot {
			roots[s.pact.Order] = append(roots[s.pact.Order], s.pact.Root)
		}
	}
	for order, subset := range holdings {
		if c := catalogues(order); len(roots[order]) == 0 || c != nil && !slices.Contains(roots[order], catalogue.Select(c.Pick(subset)).Root()) {
			return fmt.Errorf("it announces items of order %s that are not its holding", order)
		}
	}
	return nil
}
