// Package reports is an edge's part in the shared history: it submits its own demand, holdings and
// forecasts, reads those of other edges, and judges them when it is on the committee.
package reports

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/ipfs"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// submission is one of the edge's own reports, on its way to IPFS, and to the listing or the chain.
type submission struct {
	protocol.Signed[protocol.Report]
	Agent common.Address `json:"agent"`
	// Block is dropped once it is pinned.
	Block []byte `json:"block,omitempty"`
	// Needs lists the pacts that the committee would look for. A report is recorded only once they are on chain.
	Needs []common.Hash `json:"needs,omitempty"`
	// Pacts has the same pacts with their signatures, for the readers of a listing.
	Pacts []protocol.SignedPact `json:"pacts,omitempty"`
}

func (s submission) key() []byte {
	return binary.BigEndian.AppendUint64([]byte{byte(s.Message.Topic)}, uint64(s.Message.Slot))
}

// lifetime is for how many slots after its own a report is of use.
func (s submission) lifetime() protocol.Slot {
	if s.Message.Topic == protocol.Forecast {
		return 1
	}
	return ledger.HistorySlots
}

// Own is the edge's own reports. It is safe for concurrent use.
type Own struct {
	market  *market.View
	signer  protocol.Signer
	journal *journal.Journal
	ipfs    *ipfs.Client
	store   *store.Store
	orders  *orders.Followed
	book    *pacts.Book
	peers   *peers.Client
	table   journal.Table[submission]
	// lists is whether reports pass to their readers directly, and not by the chain.
	lists bool

	// through is the last slot whose start has brought all its reports.
	through   atomic.Uint64
	forecasts forecasts
	// blocks has the reports' multihashes.
	blocks sync.Map
	mu     sync.Mutex
	byKey  map[string]submission
}

// OpenOwn loads the reports that are in the journal. With lists set, it keeps them off the chain.
func OpenOwn(view *market.View, signer protocol.Signer, j *journal.Journal, node *ipfs.Client, s *store.Store, followed *orders.Followed, book *pacts.Book,
	others *peers.Client, lists bool) (*Own, error) {
	own := &Own{market: view, signer: signer, journal: j, ipfs: node, store: s, orders: followed, book: book, peers: others, lists: lists,
		table: journal.NewTable[submission](j, "reports"), byKey: map[string]submission{}}
	stored, err := own.table.List(nil)
	for _, s := range stored {
		own.keep(s)
	}
	return own, err
}

// IsBlock reports whether a block is one of the reports. They are all that the edge's IPFS node gives to peers.
func (own *Own) IsBlock(id cid.Cid) bool {
	_, found := own.blocks.Load(string(id.Hash()))
	return found
}

func (own *Own) all() []submission {
	own.mu.Lock()
	defer own.mu.Unlock()
	return slices.Collect(maps.Values(own.byKey))
}

func (own *Own) get(topic protocol.Topic, slot protocol.Slot) (submission, bool) {
	var wanted submission
	wanted.Message = protocol.Report{Topic: topic, Slot: slot}
	own.mu.Lock()
	defer own.mu.Unlock()
	s, found := own.byKey[string(wanted.key())]
	return s, found
}

// submit reports on a topic for a slot, unless the edge has done so already. It returns the digest that stands.
func (own *Own) submit(topic protocol.Topic, slot protocol.Slot, body any, backing []pacts.Pact) (common.Hash, error) {
	if earlier, found := own.get(topic, slot); found {
		return earlier.Message.Digest, nil
	}
	block, err := history.Encode(body)
	if err != nil {
		return common.Hash{}, err
	}
	report := protocol.Report{Edge: own.signer.Wallet, Topic: topic, Slot: slot, Digest: sha256.Sum256(block)}
	s := submission{Signed: protocol.Sign(own.signer, report), Agent: own.signer.Agent, Block: block}
	for _, p := range backing {
		if s.Needs = append(s.Needs, p.ID); own.lists {
			s.Pacts = append(s.Pacts, signedPact(p))
		}
	}
	return report.Digest, own.save(s)
}

// signedPact leaves out the statement of a lowered claim, which would not back all the requests that were reported.
func signedPact(p pacts.Pact) protocol.SignedPact {
	signed := protocol.SignedPact{Pact: p.Pact, Registration: p.Registration, Commitment: p.Commitment}
	if p.Kind == protocol.Task && !p.Approval.IsZero() && !p.Lowered {
		signed.Total, signed.Statement = p.Claim.Message.Total, p.Approval
	}
	return signed
}

func (own *Own) save(s submission) error {
	if err := own.journal.Write(own.table.Put(s.key(), s)); err != nil {
		return err
	}
	own.keep(s)
	return nil
}

func (own *Own) keep(s submission) {
	own.blocks.Store(string(dag.RawCID(s.Message.Digest).Hash()), true)
	own.mu.Lock()
	defer own.mu.Unlock()
	own.byKey[string(s.key())] = s
}

// Publish puts new reports in IPFS and takes old ones out.
func (own *Own) Publish(ctx context.Context) error {
	all, now := own.all(), own.market.Slot()
	expired := func(s submission) bool { return s.Message.Slot+s.lifetime() < now }
	for _, s := range all {
		var err error
		if expired(s) {
			// Two slots may have the same report, and so one block.
			err = own.drop(ctx, s, slices.ContainsFunc(all, func(other submission) bool { return other.Message.Digest == s.Message.Digest && !expired(other) }))
		} else if s.Block != nil {
			err = own.pin(ctx, s)
		} else {
			err = own.addStatements(s)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (own *Own) pin(ctx context.Context, s submission) error {
	if err := own.ipfs.Put(ctx, [][]byte{s.Block}); err != nil {
		return err
	}
	if err := own.ipfs.Pin(ctx, dag.RawCID(s.Message.Digest)); err != nil {
		return err
	}
	s.Block = nil
	return own.save(s)
}

func (own *Own) drop(ctx context.Context, s submission, keepBlock bool) error {
	if id := dag.RawCID(s.Message.Digest); !keepBlock {
		if err := own.store.Discard(ctx, id); err != nil {
			return err
		}
		own.blocks.Delete(string(id.Hash()))
	}
	if err := own.journal.Write(own.table.Delete(s.key())); err != nil {
		return err
	}
	own.mu.Lock()
	defer own.mu.Unlock()
	delete(own.byKey, string(s.key()))
	return nil
}

// Calls returns the recording of the reports that are ready, and that their readers look for on chain.
func (own *Own) Calls(snapshot *chain.Snapshot) (calls []chain.Call) {
	if self, enrolled := snapshot.Head.Edges[own.signer.Wallet]; !enrolled || self.Resigned {
		return nil
	}
	unregistered := func(id common.Hash) bool {
		_, registered := snapshot.Final.Pacts[id]
		return !registered
	}
	for _, s := range own.all() {
		if _, wanted := own.forecasts.outcome(s.Message.Slot); own.lists && (s.Message.Topic != protocol.Forecast || !wanted) {
			continue
		}
		// The view forgets old reports, so the oldest must not be taken for unrecorded.
		recent := s.Message.Slot+s.lifetime()/2 >= own.market.Slot()
		if _, recorded := snapshot.Head.Report(own.signer.Wallet, s.Message.Topic, s.Message.Slot); !recorded && s.Block == nil && recent && !slices.ContainsFunc(s.Needs, unregistered) {
			calls = append(calls, own.market.Calls().Record(s.Agent, s.Signed))
		}
	}
	return calls
}
