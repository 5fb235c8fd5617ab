package provider

import (
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// verdict is what the provider found when it checked an edge's work.
type verdict string

const (
	unchecked verdict = ""
	approved  verdict = "approved" // the holding was proved, or the claim was backed
	rejected  verdict = "rejected"
)

// record is a pact that the provider has signed.
type record struct {
	ID           common.Hash        `json:"id"`
	Pact         protocol.Pact      `json:"pact"`
	Registration protocol.Signature `json:"registration"`
	Commitment   protocol.Signature `json:"commitment,omitzero"`
	Declined     string             `json:"declined,omitempty"`
	Verdict      verdict            `json:"verdict,omitempty"`

	// A holding is challenged once, at a secret time and with a secret seed. Trying again after a
	// network failure uses the same seed, so an edge gains nothing by hanging up.
	Seed        common.Hash `json:"seed,omitzero"`
	ChallengeAt time.Time   `json:"challenge_at,omitzero"`

	Granted bool                            `json:"granted,omitempty"`
	Claim   protocol.Signed[protocol.Claim] `json:"claim,omitzero"`
	// Receipted and Traffic came with the claim, and are for the feed.
	Receipted receipted        `json:"receipted,omitzero"`
	Traffic   protocol.Traffic `json:"traffic,omitzero"`
}

func (r record) committed() bool { return !r.Commitment.IsZero() }

// book is the provider's unfinished pacts. A change is on disk before anybody can see it.
type book struct {
	party *service.Service
	table journal.Table[record]
	// changed is told of each change, in order.
	changed func(before, after record)

	writing sync.Mutex // orders changes, each of which depends on those before it
	mu      sync.RWMutex
	records map[common.Hash]record
	byOrder map[common.Hash]map[common.Hash]bool
	// entitled has the time until which each IPFS peer may fetch content.
	entitled map[peer.ID]time.Time
}

func openBook(p *service.Service, changed func(before, after record)) (*book, error) {
	b := &book{party: p, changed: changed, table: journal.NewTable[record](p.Journal, "pacts"), records: map[common.Hash]record{},
		byOrder: map[common.Hash]map[common.Hash]bool{}, entitled: map[peer.ID]time.Time{}}
	stored, err := b.table.List(nil)
	for _, r := range stored {
		b.index(r)
	}
	return b, err
}

func (b *book) index(r record) {
	id := peers.ID(b.party.Market.Head(), ledger.Edge, r.Pact.Edge)
	b.mu.Lock()
	defer b.mu.Unlock()
	b.records[r.ID] = r
	if b.byOrder[r.Pact.Order] == nil {
		b.byOrder[r.Pact.Order] = map[common.Hash]bool{}
	}
	b.byOrder[r.Pact.Order][r.ID] = true
	// An edge may have to fetch a damaged block again for as long as it has to prove the holding.
	if until := b.party.Market.Deadline(r.Pact.Slot); id != "" && until.After(b.entitled[id]) {
		b.entitled[id] = until
	}
}

// change stores the record that decide returns. No other change comes between the two.
func (b *book) change(decide func() (record, error)) (record, error) {
	b.writing.Lock()
	defer b.writing.Unlock()
	r, err := decide()
	stored, _ := b.get(r.ID)
	if err != nil || r == stored {
		return r, err
	}
	if err := b.party.Journal.Write(b.table.Put(r.ID[:], r)); err != nil {
		return r, err
	}
	b.index(r)
	b.changed(stored, r)
	return r, nil
}

// edit changes one record.
func (b *book) edit(id common.Hash, apply func(*record)) (record, error) {
	return b.change(func() (record, error) {
		r, found := b.get(id)
		if !found {
			return r, unknownPact(id)
		}
		apply(&r)
		return r, nil
	})
}

// drop forgets the records that are finished.
func (b *book) drop(finished func(record) bool) error {
	b.writing.Lock()
	defer b.writing.Unlock()
	gone := slices.DeleteFunc(b.all(), func(r record) bool { return !finished(r) })
	changes := make([]journal.Change, len(gone))
	for i, r := range gone {
		changes[i] = b.table.Delete(r.ID[:])
	}
	if err := b.party.Journal.Write(changes...); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, r := range gone {
		delete(b.records, r.ID)
		if delete(b.byOrder[r.Pact.Order], r.ID); len(b.byOrder[r.Pact.Order]) == 0 {
			delete(b.byOrder, r.Pact.Order)
		}
	}
	maps.DeleteFunc(b.entitled, func(_ peer.ID, until time.Time) bool { return b.party.Market.Now().After(until) })
	return nil
}

func (b *book) get(id common.Hash) (record, bool) {
	b.mu.RLock()
	defer b.mu.RUnlock()
	r, found := b.records[id]
	return r, found
}

func (b *book) all() []record {
	b.mu.RLock()
	defer b.mu.RUnlock()
	return slices.Collect(maps.Values(b.records))
}

func (b *book) ofOrder(order common.Hash) (records []record) {
	b.mu.RLock()
	defer b.mu.RUnlock()
	for id := range b.byOrder[order] {
		records = append(records, b.records[id])
	}
	return records
}

func (b *book) entitles(id peer.ID) bool {
	b.mu.RLock()
	defer b.mu.RUnlock()
	return b.party.Market.Now().Before(b.entitled[id])
}
