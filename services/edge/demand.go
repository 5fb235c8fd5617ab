package edge

import (
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/placement"
)

var forecastKey = []byte("forecast")

// demand counts the present slot's requests.
type demand struct {
	counting sync.Mutex
	slot     protocol.Slot
	counts   map[cid.Cid]uint64
}

func (e *edge) openDemand() error {
	e.demand = &demand{slot: e.Market.Slot(), counts: map[cid.Cid]uint64{}}
	var loadErr error
	err := e.Journal.Bytes("planner").View(forecastKey, func(saved []byte) {
		if saved != nil {
			loadErr = e.planner.Load(saved)
		}
	})
	return errors.Join(err, loadErr)
}

func (e *edge) saveForecast() error {
	saved, err := e.planner.Save()
	if err != nil {
		return err
	}
	return e.Journal.Write(e.Journal.Bytes("planner").Put(forecastKey, saved))
}

func (d *demand) count(id cid.Cid) {
	d.counting.Lock()
	defer d.counting.Unlock()
	d.counts[id]++
}

// closeSlots gives the planner the counts of the slot that has ended, and reports them.
func (e *edge) closeSlots(now protocol.Slot) error {
	d := e.demand
	d.counting.Lock()
	slot, counts := d.slot, d.counts
	if slot < now {
		d.slot, d.counts = now, map[cid.Cid]uint64{}
	}
	d.counting.Unlock()
	if slot >= now {
		return nil
	}

	byKey := make(map[string]uint64, len(counts))
	for id, count := range counts {
		byKey[keyOf(id)] = count
	}
	e.planner.Observe(int64(slot), placement.Own, byKey)
	report, needs := e.attribute(slot, counts)
	if len(report) == 0 {
		return nil
	}
	_, err := submit(e, protocol.Demand, slot, report.Top(), needs)
	return err
}

// attribute puts counts under orders. For subscribers' content it reports no more requests than
// receipts have paid for, since the committee would take the rest for lies. It also returns the
// tasks of those receipts.
func (e *edge) attribute(slot protocol.Slot, counts map[cid.Cid]uint64) (report history.Demand, needs []common.Hash) {
	deals, backed := e.deals.all(), map[common.Hash]money.Amount{}
	for _, en := range e.book.all() {
		if fees := e.book.acknowledged(en.ID); verdict.Backs(en.Pact, slot) && !fees.IsZero() && !verdict.RequestFloor(en.deal.Terms).IsZero() {
			backed[en.Pact.Order], needs = backed[en.Pact.Order].Plus(money.Min(fees, en.Pact.Pay)), append(needs, en.ID)
		}
	}
	orders := slices.SortedFunc(maps.Keys(deals), common.Hash.Cmp)
	for id, left := range counts {
		for _, order := range orders {
			d := deals[order]
			if d.catalogue == nil || left == 0 {
				continue
			}
			if _, listed := d.catalogue.Find(id); !listed {
				continue
			}
			requests := left
			if floor := verdict.RequestFloor(d.Terms); !floor.IsZero() {
				requests = backed[order].Count(floor, left)
				backed[order] = backed[order].Minus(floor.Times(requests))
			}
			if left -= requests; requests > 0 {
				report = append(report, history.Count{Order: order, Item: id.String(), Requests: requests})
			}
		}
	}
	return report, needs
}

// observe gives the planner another edge's counts for the items that their orders really list.
func (e *edge) observe(report protocol.Report, demand history.Demand) {
	byKey := make(map[string]uint64, len(demand))
	for _, count := range demand {
		id, err := cid.Decode(count.Item)
		if c := e.catalogueOf(count.Order); err == nil && c != nil {
			if _, listed := c.Find(id); listed {
				byKey[keyOf(id)] += count.Requests
			}
		}
	}
	e.planner.Observe(int64(report.Slot), report.Edge.Hex(), byKey)
}
