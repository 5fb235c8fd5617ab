// Package feed keeps what happened to each order and what each slot bought, after the ledger and the
// pacts have forgotten it, and answers the routes that show it.
package feed

import (
	"encoding/binary"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// How much of each order's past is kept. Both are rings, so a new row replaces the oldest.
const (
	keptEvents = 10_000
	keptSlots  = 2_000
)

// Event is one step in an order's life.
type Event struct {
	Number uint64         `json:"number"`
	Time   time.Time      `json:"time"`
	Type   string         `json:"type"`
	Pact   common.Hash    `json:"pact,omitzero"`
	Kind   string         `json:"kind,omitempty"`
	Edge   common.Address `json:"edge,omitzero"`
	Slot   protocol.Slot  `json:"slot,omitempty"`
	Bytes  uint64         `json:"bytes,omitempty"`
	Amount money.Amount   `json:"amount"`
	// Forfeited is the deposit that a rollback gave to the provider.
	Forfeited money.Amount `json:"forfeited,omitzero"`
	// Reason is an edge's own text.
	Reason string      `json:"reason,omitempty"`
	Tx     common.Hash `json:"tx,omitzero"`
}

// Receipted adds up receipts that the provider has checked.
type Receipted struct {
	Requests uint64 `json:"requests"`
	Late     uint64 `json:"late"`
	Bytes    uint64 `json:"bytes"`
}

// Plus adds two sums.
func (r Receipted) Plus(s Receipted) Receipted {
	return Receipted{r.Requests + s.Requests, r.Late + s.Late, r.Bytes + s.Bytes}
}

// Figures is what an order bought in one slot, or in all.
type Figures struct {
	Slot      protocol.Slot    `json:"slot,omitempty"`
	Traffic   protocol.Traffic `json:"traffic"`
	Receipted Receipted        `json:"receipted"`
	Rent      money.Amount     `json:"rent"`
	Fees      money.Amount     `json:"fees"`
}

func (f Figures) plus(g Figures) Figures {
	return Figures{f.Slot, f.Traffic.Plus(g.Traffic), f.Receipted.Plus(g.Receipted), f.Rent.Plus(g.Rent), f.Fees.Plus(g.Fees)}
}

// summary is an order's count of events, and its figures since it opened.
type summary struct {
	Events uint64        `json:"events"`
	Last   protocol.Slot `json:"last"`
	Total  Figures       `json:"total"`
}

// trail joins a pact's events to its transactions, which come later.
type trail struct {
	Pact      protocol.Pact `json:"pact"`
	Tx        common.Hash   `json:"tx,omitzero"`
	ClosingTx common.Hash   `json:"closing_tx,omitzero"`
	LastEvent uint64        `json:"last_event"`
}

// Feed keeps the past of orders. No payment depends on it, so it is written in the background, by one goroutine.
type Feed struct {
	market *market.View
	wallet common.Address

	journal   *journal.Journal
	events    journal.Table[Event]
	slots     journal.Table[Figures]
	summaries journal.Table[summary]
	trails    journal.Table[trail]
	// cursor has the last block that was read.
	cursor journal.Table[uint64]
	read   uint64

	mu      sync.Mutex
	waiting []func(*update)
}

var cursorKey = []byte("block")

// Open returns the feed of a wallet's orders.
func Open(view *market.View, wallet common.Address, j *journal.Journal) (f *Feed, err error) {
	f = &Feed{market: view, wallet: wallet, journal: j, events: journal.NewTable[Event](j, "feed events"), slots: journal.NewTable[Figures](j, "feed slots"),
		summaries: journal.NewTable[summary](j, "feed summaries"), trails: journal.NewTable[trail](j, "feed trails"), cursor: journal.NewTable[uint64](j, "feed cursor")}
	f.read, _, err = f.cursor.Get(cursorKey)
	return f, err
}

func ringKey(order common.Hash, position, size uint64) []byte {
	return binary.BigEndian.AppendUint64(order[:], position%size)
}

func (f *Feed) enqueue(change func(*update)) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.waiting = append(f.waiting, change)
}

// write stores what is waiting, and then whatever more adds, all at once. If that fails, what was
// waiting still is. The queue stays short meanwhile, since a pact moves on only by a write of its own.
func (f *Feed) write(more func(*update)) error {
	f.mu.Lock()
	waiting := slices.Clip(f.waiting)
	f.mu.Unlock()

	u := &update{events: journal.Stage(f.events), slots: journal.Stage(f.slots), summaries: journal.Stage(f.summaries),
		trails: journal.Stage(f.trails), cursor: journal.Stage(f.cursor)}
	for _, change := range append(waiting, more) {
		change(u)
	}
	if err := errors.Join(u.events.Err(), u.slots.Err(), u.summaries.Err(), u.trails.Err()); err != nil {
		return err
	}
	if err := f.journal.Write(slices.Concat(u.events.Changes(), u.slots.Changes(), u.summaries.Changes(), u.trails.Changes(), u.cursor.Changes())...); err != nil {
		return err
	}
	f.mu.Lock()
	defer f.mu.Unlock()
	f.waiting = slices.Clone(f.waiting[len(waiting):])
	return nil
}

// update is the feed with changes that are not yet on disk.
type update struct {
	events    *journal.Staged[Event]
	slots     *journal.Staged[Figures]
	summaries *journal.Staged[summary]
	trails    *journal.Staged[trail]
	cursor    *journal.Staged[uint64]

	// These come from the chain event before the one that needs them.
	leaseEdge common.Address
	spared    money.Amount
}

// add appends an event to an order's and returns its number.
func (u *update) add(order common.Hash, e Event) uint64 {
	sum, _ := u.summaries.Get(order[:])
	sum.Events++
	e.Number = sum.Events
	key := ringKey(order, e.Number, keptEvents)
	// A trail goes with its last event, unless the chain has yet to close the pact.
	if old, found := u.events.Get(key); found {
		if t, found := u.trails.Get(old.Pact[:]); found && t.LastEvent == old.Number && (t.Tx == common.Hash{} || t.ClosingTx != common.Hash{}) {
			u.trails.Delete(old.Pact[:])
		}
	}
	u.events.Put(key, e)
	u.summaries.Put(order[:], sum)
	return e.Number
}

// addToPact appends an event of a pact.
func (u *update) addToPact(id common.Hash, pact protocol.Pact, e Event) {
	t, _ := u.trails.Get(id[:])
	switch e.Type {
	case "locked":
		t.Tx = e.Tx
	case "payment", "rollback":
		t.ClosingTx = e.Tx
	}
	e.Pact, e.Kind, e.Edge, e.Slot = id, pact.Kind.String(), pact.Edge, pact.Slot
	t.Pact, t.LastEvent = pact, u.add(pact.Order, e)
	u.trails.Put(id[:], t)
}

// count adds to the figures of a pact's slot.
func (u *update) count(pact protocol.Pact, more Figures) {
	sum, _ := u.summaries.Get(pact.Order[:])
	sum.Total, sum.Last = sum.Total.plus(more), max(sum.Last, pact.Slot)
	u.summaries.Put(pact.Order[:], sum)

	key := ringKey(pact.Order, uint64(pact.Slot), keptSlots)
	row, _ := u.slots.Get(key)
	if row.Slot < pact.Slot {
		row = Figures{Slot: pact.Slot}
	}
	if row.Slot == pact.Slot {
		u.slots.Put(key, row.plus(more))
	}
}

// latest returns up to limit events with numbers below before, newest first.
func (f *Feed) latest(order common.Hash, before uint64, limit int, wanted func(Event) bool) (events []Event, more bool, _ error) {
	sum, _, err := f.summaries.Get(order[:])
	events = []Event{}
	for number := min(before-1, sum.Events); err == nil && number > 0; number-- {
		var e Event
		if e, _, err = f.events.Get(ringKey(order, number, keptEvents)); e.Number != number {
			break
		}
		if !wanted(e) {
			continue
		}
		if len(events) == limit {
			return events, true, nil
		}
		if e.Tx == (common.Hash{}) {
			var t trail
			t, _, err = f.trails.Get(e.Pact[:])
			if e.Tx = t.ClosingTx; e.Type == "offer" || e.Type == "holding" {
				e.Tx = t.Tx
			}
		}
		events = append(events, e)
	}
	return events, false, err
}

// recent returns an order's total, and the figures of the count slots up to the last that has any.
// It leaves out those before the first that has any.
func (f *Feed) recent(order common.Hash, count int) (total Figures, slots []Figures, _ error) {
	sum, _, err := f.summaries.Get(order[:])
	slots = []Figures{}
	for slot := sum.Last + 1 - min(protocol.Slot(count), sum.Last); err == nil && slot <= sum.Last; slot++ {
		var row Figures
		if row, _, err = f.slots.Get(ringKey(order, uint64(slot), keptSlots)); row.Slot == slot {
			slots = append(slots, row)
		} else if len(slots) > 0 {
			slots = append(slots, Figures{Slot: slot})
		}
	}
	return sum.Total, slots, err
}
