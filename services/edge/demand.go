package edge

import (
	"cmp"
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"encoding/binary"
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/dag"
	"github.com/edgepact/edgepact/internal/history"
	"github.com/edgepact/edgepact/internal/journal"
	"github.com/edgepact/edgepact/internal/ledger"
	"github.com/edgepact/edgepact/internal/party"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/protocol"
)

// historyPeers is how many other edges' reports an edge reads. A sample tells as much as all would.
const historyPeers = 32

var forecastKey = []byte("forecast")

// report is the edge's own request counts for one slot.
type report struct {
	protocol.Signed[protocol.Report]
	Agent  common.Address `json:"agent"`
	Block  []byte         `json:"block"`
	Pinned bool           `json:"pinned"`
}

func (r report) key() []byte { return binary.BigEndian.AppendUint64(nil, uint64(r.Message.Slot)) }

// demand counts requests, and keeps track of the shared history.
type demand struct {
	table journal.Table[report]

	counting sync.Mutex
	slot     protocol.Slot
	counts   map[cid.Cid]uint64

	mu      sync.Mutex
	reports map[protocol.Slot]report
	read    map[protocol.Report]bool
}

func (e *edge) openDemand() error {
	e.demand = &demand{table: journal.NewTable[report](e.Journal, "reports"), slot: e.Slot(), counts: map[cid.Cid]uint64{},
		reports: map[protocol.Slot]report{}, read: map[protocol.Report]bool{}}
	var loadErr error
	if err := e.Journal.Bytes("planner").View(forecastKey, func(saved []byte) {
		if saved != nil {
			loadErr = e.planner.Load(saved)
		}
	}); err != nil || loadErr != nil {
		return errors.Join(err, loadErr)
	}
	stored, err := e.demand.table.List(nil)
	for _, r := range stored {
		e.keepReport(r)
	}
	return err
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

// closeSlots gives the planner the counts of the slot that has ended, and makes its report.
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

	byKey, byName := make(map[string]uint64, len(counts)), make(history.Counts, len(counts))
	for id, count := range counts {
		byKey[keyOf(id)], byName[id.String()] = count, count
	}
	if e.planner.Observe(int64(slot), placement.Own, byKey); len(counts) == 0 {
		return nil
	}
	block, err := history.Encode(byName)
	if err != nil {
		return err
	}
	message := protocol.Report{Edge: e.Wallet, Slot: slot, Digest: sha256.Sum256(block)}
	return e.saveReport(report{Signed: protocol.Signed[protocol.Report]{Message: message, Signature: e.Sign(message)}, Agent: e.Agent, Block: block})
}

func (e *edge) saveReport(r report) error {
	if err := e.Journal.Write(e.demand.table.Put(r.key(), r)); err != nil {
		return err
	}
	e.keepReport(r)
	return nil
}

func (e *edge) keepReport(r report) {
	e.reportBlocks.Store(string(dag.RawCID(r.Message.Digest).Hash()), true)
	e.demand.mu.Lock()
	defer e.demand.mu.Unlock()
	e.demand.reports[r.Message.Slot] = r
}

func (d *demand) own() []report {
	d.mu.Lock()
	defer d.mu.Unlock()
	return slices.Collect(maps.Values(d.reports))
}

// publishDemand puts new reports in IPFS and takes old ones out.
func (e *edge) publishDemand(ctx context.Context) error {
	reports := e.demand.own()
	for _, r := range reports {
		id := dag.RawCID(r.Message.Digest)
		if r.Message.Slot+ledger.HistorySlots < e.Slot() {
			// Two slots may have the same counts, and so one block.
			if !slices.ContainsFunc(reports, func(other report) bool {
				return other.Message.Digest == r.Message.Digest && other.Message.Slot > r.Message.Slot
			}) {
				if err := e.IPFS.Unpin(ctx, id); err != nil {
					return err
				}
				e.reportBlocks.Delete(string(id.Hash()))
			}
			if err := e.Journal.Write(e.demand.table.Delete(r.key())); err != nil {
				return err
			}
			e.demand.mu.Lock()
			delete(e.demand.reports, r.Message.Slot)
			e.demand.mu.Unlock()
		} else if !r.Pinned {
			if err := e.IPFS.Put(ctx, [][]byte{r.Block}); err != nil {
				return err
			}
			if err := e.IPFS.Pin(ctx, id); err != nil {
				return err
			}
			r.Pinned, r.Block = true, nil
			if err := e.saveReport(r); err != nil {
				return err
			}
		}
	}
	return nil
}

func (e *edge) reportCalls(head *ledger.State) (calls []chain.Call) {
	self, enrolled := head.Edges[e.Wallet]
	for _, r := range e.demand.own() {
		// The view forgets old reports, so the oldest must not be taken for unrecorded.
		recent := r.Message.Slot+ledger.HistorySlots/2 >= e.Slot()
		if _, recorded := head.Report(e.Wallet, r.Message.Slot); !recorded && r.Pinned && recent && enrolled && !self.Resigned {
			calls = append(calls, e.Market.Record(r.Agent, r.Signed))
		}
	}
	return calls
}

// scheduleReports reads the shared history of the edges whose addresses are nearest to this one's.
func (e *edge) scheduleReports(ctx context.Context, jobs *party.Jobs[common.Address]) error {
	head, d := e.Head(), e.demand
	unread := map[common.Address][]protocol.Report{}
	d.mu.Lock()
	maps.DeleteFunc(d.read, func(r protocol.Report, _ bool) bool { return r.Slot+2*ledger.HistorySlots < e.Slot() })
	for _, r := range head.Reports {
		if r.Edge != e.Wallet && !head.Edges[r.Edge].Resigned && r.Slot+ledger.HistorySlots > e.Slot() {
			// An edge with nothing unread stays among the candidates, so that the sample is stable.
			reports := unread[r.Edge]
			if !d.read[r] {
				reports = append(reports, r)
			}
			unread[r.Edge] = reports
		}
	}
	d.mu.Unlock()

	distance := func(other common.Address) (apart common.Address) {
		subtle.XORBytes(apart[:], other[:], e.Wallet[:])
		return apart
	}
	peers := slices.SortedFunc(maps.Keys(unread), func(a, b common.Address) int { return distance(a).Cmp(distance(b)) })
	for _, other := range peers[:min(len(peers), historyPeers)] {
		if reports := unread[other]; len(reports) > 0 {
			jobs.Start(ctx, other, func(ctx context.Context) error { return e.readReports(ctx, other, reports) })
		}
	}
	return nil
}

func (e *edge) readReports(ctx context.Context, other common.Address, reports []protocol.Report) error {
	if err := e.ConnectIPFS(ctx, ledger.Edge, other); err != nil {
		return err
	}
	// The newest first, since they matter most and an old one may be gone.
	slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(b.Slot, a.Slot) })
	for _, r := range reports {
		block, err := e.store.Borrow(ctx, dag.RawCID(r.Digest), dag.MaxBlockSize)
		if err != nil {
			return err
		}
		counts, err := history.Decode(block)
		if err != nil {
			e.Log.Warn("ignoring a demand report", "edge", other, "slot", r.Slot, "error", err)
		}
		byKey := make(map[string]uint64, len(counts))
		for name, count := range counts {
			if id, err := cid.Decode(name); err == nil && dag.Supported(id) {
				byKey[keyOf(id)] = count
			}
		}
		e.planner.Observe(int64(r.Slot), other.Hex(), byKey)
		e.demand.mu.Lock()
		e.demand.read[r] = true
		e.demand.mu.Unlock()
	}
	return nil
}
