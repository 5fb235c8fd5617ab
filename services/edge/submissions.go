package edge

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
)

// submission is one of the edge's own reports, on its way to IPFS and the chain.
type submission struct {
	protocol.Signed[protocol.Report]
	Agent common.Address `json:"agent"`
	// Block is dropped once it is pinned.
	Block []byte `json:"block,omitempty"`
	// Needs lists the pacts that the committee would look for. The report waits for them to be on chain.
	Needs []common.Hash `json:"needs,omitempty"`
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

type submissions struct {
	table journal.Table[submission]
	mu    sync.Mutex
	byKey map[string]submission
}

func (s *submissions) all() []submission {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Collect(maps.Values(s.byKey))
}

func (e *edge) openSubmissions() error {
	e.submissions = &submissions{table: journal.NewTable[submission](e.Journal, "reports"), byKey: map[string]submission{}}
	stored, err := e.submissions.table.List(nil)
	for _, s := range stored {
		e.keepSubmission(s)
	}
	return err
}

// submit reports on a topic for a slot, unless the edge has done so already. It returns the digest that stands.
func submit[T any](e *edge, topic protocol.Topic, slot protocol.Slot, body T, needs []common.Hash) (common.Hash, error) {
	block, err := history.Encode(body)
	if err != nil {
		return common.Hash{}, err
	}
	report := protocol.Report{Edge: e.Signer.Wallet, Topic: topic, Slot: slot, Digest: sha256.Sum256(block)}
	s := submission{Signed: protocol.Signed[protocol.Report]{Message: report, Signature: e.Signer.Sign(report)}, Agent: e.Signer.Agent, Block: block, Needs: needs}
	if earlier, found, err := e.submissions.table.Get(s.key()); found || err != nil {
		return earlier.Message.Digest, err
	}
	return report.Digest, e.saveSubmission(s)
}

func (e *edge) saveSubmission(s submission) error {
	if err := e.Journal.Write(e.submissions.table.Put(s.key(), s)); err != nil {
		return err
	}
	e.keepSubmission(s)
	return nil
}

func (e *edge) keepSubmission(s submission) {
	e.reportBlocks.Store(string(dag.RawCID(s.Message.Digest).Hash()), true)
	e.submissions.mu.Lock()
	defer e.submissions.mu.Unlock()
	e.submissions.byKey[string(s.key())] = s
}

// publishSubmissions puts new reports in IPFS and takes old ones out.
func (e *edge) publishSubmissions(ctx context.Context) error {
	all, now := e.submissions.all(), e.Market.Slot()
	expired := func(s submission) bool { return s.Message.Slot+s.lifetime() < now }
	for _, s := range all {
		var err error
		if expired(s) {
			// Two slots may have the same report, and so one block.
			err = e.dropSubmission(ctx, s, slices.ContainsFunc(all, func(other submission) bool { return other.Message.Digest == s.Message.Digest && !expired(other) }))
		} else if s.Block != nil {
			err = e.pinSubmission(ctx, s)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (e *edge) pinSubmission(ctx context.Context, s submission) error {
	if err := e.IPFS.Put(ctx, [][]byte{s.Block}); err != nil {
		return err
	}
	if err := e.IPFS.Pin(ctx, dag.RawCID(s.Message.Digest)); err != nil {
		return err
	}
	s.Block = nil
	return e.saveSubmission(s)
}

func (e *edge) dropSubmission(ctx context.Context, s submission, keepBlock bool) error {
	if id := dag.RawCID(s.Message.Digest); !keepBlock {
		if err := e.store.Discard(ctx, id); err != nil {
			return err
		}
		e.reportBlocks.Delete(string(id.Hash()))
	}
	if err := e.Journal.Write(e.submissions.table.Delete(s.key())); err != nil {
		return err
	}
	e.submissions.mu.Lock()
	defer e.submissions.mu.Unlock()
	delete(e.submissions.byKey, string(s.key()))
	return nil
}

func (e *edge) submissionCalls(view *chain.Snapshot) (calls []chain.Call) {
	if self, enrolled := view.Head.Edges[e.Signer.Wallet]; !enrolled || self.Resigned {
		return nil
	}
	unregistered := func(id common.Hash) bool {
		_, registered := view.Final.Pacts[id]
		return !registered
	}
	for _, s := range e.submissions.all() {
		// The view forgets old reports, so the oldest must not be taken for unrecorded.
		recent := s.Message.Slot+s.lifetime()/2 >= e.Market.Slot()
		if _, recorded := view.Head.Report(e.Signer.Wallet, s.Message.Topic, s.Message.Slot); !recorded && s.Block == nil && recent && !slices.ContainsFunc(s.Needs, unregistered) {
			calls = append(calls, e.Market.Calls().Record(s.Agent, s.Signed))
		}
	}
	return calls
}
