// Package leases gets an edge paid for many slots at once. After each slot it agrees on a balance with
// each provider, which takes the place of that slot's pacts, and it redeems the newest balance seldom.
package leases

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// Parts is all that the leases can touch.
type Parts struct {
	Market    *market.View
	Keys      pacts.Keys
	Journal   *journal.Journal
	Peers     *peers.Client
	Chain     *chain.Client
	Transact  market.Transact
	Orders    *orders.Followed
	Book      *pacts.Book
	Providers *Providers
	Gas       *funds.Gas
	Unsettled *funds.Unsettled
}

// Leases is safe for concurrent use.
type Leases struct {
	market    *market.View
	keys      pacts.Keys
	journal   *journal.Journal
	peers     *peers.Client
	chain     *chain.Client
	transact  market.Transact
	orders    *orders.Followed
	book      *pacts.Book
	providers *Providers
	gas       *funds.Gas
	unsettled *funds.Unsettled
	table     journal.Table[agreement]

	// writing orders the changes to the table. A balance and the end of its pacts are one write.
	writing sync.Mutex
	mu      sync.Mutex
	// agreed has the newest balance of each lease that both sides have signed.
	agreed map[common.Hash]agreement
	// asked has the slot in which the edge last asked for a reserve, by lease and order.
	asked map[[2]common.Hash]protocol.Slot
	// unearnedGas has, by provider, what opening and closing its leases costs beyond what they have earned since the edge started.
	unearnedGas map[common.Address]money.Amount
	// strays counts each provider's stray lines since then. See newLines.
	strays map[common.Address]int

	// closingSince has, by lease, when the edge began to want it closed. Only Tend uses it.
	closingSince map[common.Hash]time.Time
}

// agreement is a lease's newest balance.
type agreement struct {
	protocol.Agreement
	// Lowered has, by order, the serial of the last balance that lowered the limit of what the edge can earn.
	Lowered map[common.Hash]uint32 `json:"lowered,omitempty"`
}

// Open loads the balances that are in the journal.
func Open(parts Parts) (*Leases, error) {
	l := &Leases{market: parts.Market, keys: parts.Keys, journal: parts.Journal, peers: parts.Peers, chain: parts.Chain, transact: parts.Transact,
		orders: parts.Orders, book: parts.Book, providers: parts.Providers, gas: parts.Gas, unsettled: parts.Unsettled,
		table: journal.NewTable[agreement](parts.Journal, "leases"), agreed: map[common.Hash]agreement{},
		asked: map[[2]common.Hash]protocol.Slot{}, unearnedGas: map[common.Address]money.Amount{}, strays: map[common.Address]int{},
		closingSince: map[common.Hash]time.Time{}}
	stored, err := l.table.List(nil)
	for _, a := range stored {
		l.agreed[a.Lease] = a
		l.providers.note(a.Sides.Provider, true)
	}
	l.countOwed()
	return l, err
}

// lease is one lease at one moment: what the chain has, what both sides have signed, and the pacts since.
type lease struct {
	id    common.Hash
	sides protocol.Sides
	// onChain has no status before the lease is opened, and agreed no serial before the first balance.
	onChain ledger.Lease
	agreed  protocol.Agreement
	lowered map[common.Hash]uint32
	pacts   []pacts.Pact
}

// all returns the leases that exist, and those that the edge's pacts could fall under.
func (l *Leases) all(head *ledger.State) []*lease {
	bySides := map[protocol.Sides]*lease{}
	of := func(sides protocol.Sides) *lease {
		if bySides[sides] == nil {
			bySides[sides] = &lease{id: sides.ID(), sides: sides, onChain: head.Leases[sides.ID()]}
		}
		return bySides[sides]
	}
	for _, id := range head.LeaseIDs {
		if onChain := head.Leases[id]; onChain.Edge == l.keys.Current.Wallet {
			of(onChain.Sides)
		}
	}
	// A balance drops its pacts as it is stored, so the two are read together.
	l.writing.Lock()
	defer l.writing.Unlock()
	for _, p := range l.book.Select(func(p *pacts.Pact) bool { return p.Leasable() || p.EdgeAgent != l.keys.Current.Agent }) {
		// A pact that was registered before the lease opened is no part of it.
		if onChain, registered := head.Pacts[p.ID]; !registered || onChain.Leased {
			of(p.Sides()).pacts = append(of(p.Sides()).pacts, p)
		}
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	for id, a := range l.agreed {
		if a.Number == head.Leases[id].Number {
			of(a.Sides).agreed, of(a.Sides).lowered = a.Agreement, a.Lowered
		}
	}
	return slices.Collect(maps.Values(bySides))
}

// keep stores a balance that both sides have signed, and drops the pacts that it covers.
func (l *Leases) keep(s *lease, next protocol.Agreement) error {
	a := agreement{next, map[common.Hash]uint32{}}
	for order, serial := range s.lowered {
		if serial >= s.onChain.Serial {
			a.Lowered[order] = serial
		}
	}
	for _, last := range s.agreed.Lines {
		if line, _ := next.Line(last.Order); !line.Limit().Covers(last.Limit()) {
			a.Lowered[last.Order] = next.Serial
		}
	}
	l.writing.Lock()
	defer l.writing.Unlock()
	if err := l.book.Cover(a.Sides, a.Slot, l.table.Put(a.Lease[:], a)); err != nil {
		return err
	}
	l.mu.Lock()
	l.agreed[a.Lease] = a
	l.mu.Unlock()
	l.countOwed()
	return nil
}

// countOwed tells the cap what each lease's newest balance would pay.
func (l *Leases) countOwed() {
	head := l.market.Head()
	l.mu.Lock()
	defer l.mu.Unlock()
	for id, a := range l.agreed {
		var owed money.Amount
		if head.Leases[id].Takes(a.Balance) {
			owed = head.Leases[id].OwedInAll(a.Balance)
		}
		l.unsettled.Set(a.Sides.Provider, id, owed)
	}
}

// Tend forgets the leases that are gone. It ends alone one whose provider will not sign a closing balance, and
// one that is no longer wanted although the work goes on.
func (l *Leases) Tend(ctx context.Context) error {
	l.countOwed()
	if err := l.forgetFinished(); err != nil {
		return err
	}
	head, now := l.market.Head(), l.market.Now()
	closingSince := map[common.Hash]time.Time{}
	var overdue []protocol.Sides
	for _, s := range l.all(head) {
		if s.onChain.Status != ledger.LeaseOpen || s.agreed.Closing || !l.finished(s) && l.providers.MayLease(s.sides.Provider) {
			continue
		}
		closingSince[s.id] = cmp.Or(l.closingSince[s.id], now)
		if now.Sub(closingSince[s.id]) > l.market.Patience() && s.onChain.LastSlot > l.market.Slot()+1 {
			overdue = append(overdue, s.sides)
		}
	}
	if l.closingSince = closingSince; len(overdue) == 0 || !l.market.Online() {
		return nil
	}
	return l.transact(ctx, l.market.Leases().End(overdue[0]))
}

func (l *Leases) forgetFinished() error {
	snapshot, now := l.market.Snapshot(), l.market.Slot()
	l.writing.Lock()
	defer l.writing.Unlock()
	l.mu.Lock()
	maps.DeleteFunc(l.asked, func(_ [2]common.Hash, slot protocol.Slot) bool { return slot < now })
	agreed := maps.Clone(l.agreed)
	l.mu.Unlock()
	for id, a := range agreed {
		neverOpened := snapshot.Head.Leases[id].Status == ledger.NoLease && snapshot.Final.Block.Reached(l.market.RegistrationDeadline(a.LastSlot))
		if snapshot.Final.Leases[id].Number <= a.Number && !neverOpened {
			continue
		}
		if err := l.journal.Write(l.table.Delete(id[:])); err != nil {
			return err
		}
		l.mu.Lock()
		delete(l.agreed, id)
		l.unsettled.Set(a.Sides.Provider, id, money.Amount{})
		l.mu.Unlock()
	}
	return nil
}

// finished reports whether the edge has no more use for a lease: no pact needs it, and none is likely to come.
func (l *Leases) finished(s *lease) bool {
	if slices.ContainsFunc(s.pacts, func(p pacts.Pact) bool { return p.Pending() }) {
		return false
	}
	now := l.market.Slot()
	wanted := slices.ContainsFunc(l.orders.Current().Sorted, func(o *orders.Order) bool {
		_, active := l.orders.Active(o, now)
		return active && o.Provider == s.sides.Provider
	})
	idleSince := l.market.WorkEnd(max(s.agreed.Slot, s.onChain.Covered))
	return l.orders.Draining() || !wanted || !l.providers.MayLease(s.sides.Provider) || s.sides.EdgeAgent != l.keys.Current.Agent ||
		len(s.pacts) == 0 && l.market.Since(idleSince) > l.market.Window()/2
}

// Obligations lists the leases that are open on chain.
func (l *Leases) Obligations() (obligations []funds.Obligation) {
	for _, s := range l.all(l.market.Head()) {
		if s.onChain.Status != ledger.NoLease {
			obligations = append(obligations, funds.Obligation{ID: s.id, Kind: "lease", Slot: s.agreed.Slot, Worth: s.owed(), Deposit: s.onChain.Bond,
				Registered: true, Deadline: l.market.RegistrationDeadline(s.onChain.LastSlot).UTC()})
		}
	}
	slices.SortFunc(obligations, func(a, b funds.Obligation) int { return a.ID.Cmp(b.ID) })
	return obligations
}
