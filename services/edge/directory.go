package edge

import (
	"cmp"
	"context"
	"crypto/sha256"
	"crypto/subtle"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/service/loops"
)

const (
	// historyPeers is how many other edges' reports an edge reads. A sample tells as much as all would.
	historyPeers = 32
	// announceSlots is how often unchanged holdings are announced again.
	announceSlots = 2 * protocol.PeriodSlots
	// manifestWait is how long a new edge gives manifests to arrive. A report is read once, and
	// counts only for the orders that are known by then.
	manifestWait = 90 * time.Second
)

// directory is what the edge has read of the shared history: who holds what, by announcements
// that match holdings on chain.
type directory struct {
	mu        sync.Mutex
	read      map[protocol.Report]bool
	announced map[common.Address]announcement
}

type announcement struct {
	slot     protocol.Slot
	holdings history.Holdings
}

// holders returns the edges that have announced an item of a deal.
func (d *directory) holders(of *deal, item cid.Cid) (edges []common.Address) {
	d.mu.Lock()
	defer d.mu.Unlock()
	for edge, a := range d.announced {
		if of.catalogue.InSubset(a.holdings[of.ID], item) {
			edges = append(edges, edge)
		}
	}
	return edges
}

// announce submits the slot's holdings, if they are not what the chain has from lately.
func (e *edge) announce(now protocol.Slot) error {
	holdings, head := history.Holdings{}, e.Market.Head()
	var needs []common.Hash
	for _, en := range e.book.all() {
		if en.Pact.Kind == protocol.Holding && en.Pact.Slot == now {
			holdings[en.Pact.Order], needs = en.Items, append(needs, en.ID)
		}
	}
	block, err := history.Encode(holdings)
	if err != nil || len(holdings) == 0 || len(head.Edges) < 2 {
		return err
	}
	for age := range protocol.Slot(announceSlots) {
		if last, recorded := head.Report(e.Signer.Wallet, protocol.Holdings, now-age); recorded {
			if last.Digest == sha256.Sum256(block) {
				return nil
			}
			break
		}
	}
	_, err = submit(e, protocol.Holdings, now, holdings, needs)
	return err
}

// scheduleReports reads the reports of the edge's domain and of the edges whose addresses are
// nearest to its own, leaving out those with a bad name.
func (e *edge) scheduleReports(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	head, now, d := e.Market.Head(), e.Market.Slot(), &e.directory
	if e.Market.Since(e.Market.Started) < manifestWait && slices.ContainsFunc(slices.Collect(maps.Values(head.Orders)), e.lacksManifest) {
		return nil
	}
	unread := map[common.Address][]protocol.Report{}
	d.mu.Lock()
	maps.DeleteFunc(d.read, func(r protocol.Report, _ bool) bool { return r.Slot+2*ledger.HistorySlots < now })
	maps.DeleteFunc(d.announced, func(_ common.Address, a announcement) bool { return e.Market.Online() && a.slot+2*announceSlots < now })
	for _, r := range head.Reports {
		if r.Edge == e.Signer.Wallet || r.Topic == protocol.Forecast || head.Edges[r.Edge].Resigned || head.Accounts[r.Edge].Reputation < 0 || r.Slot+ledger.HistorySlots <= now {
			continue
		}
		// An edge with nothing unread stays among the candidates, so that the sample is stable.
		reports := unread[r.Edge]
		if !d.read[r] {
			reports = append(reports, r)
		}
		unread[r.Edge] = reports
	}
	d.mu.Unlock()

	distance := func(other common.Address) (apart common.Address) {
		if _, neighbours := head.SharedDomain(e.Signer.Wallet, other); !neighbours {
			subtle.XORBytes(apart[:], other[:], e.Signer.Wallet[:])
		}
		return apart
	}
	peers := slices.SortedFunc(maps.Keys(unread), func(a, b common.Address) int { return cmp.Or(distance(a).Cmp(distance(b)), a.Cmp(b)) })
	for _, other := range peers[:min(len(peers), historyPeers)] {
		if reports := unread[other]; len(reports) > 0 {
			jobs.Start(ctx, other, func(ctx context.Context) error { return e.readReports(ctx, reports) })
		}
	}
	return nil
}

func (e *edge) readReports(ctx context.Context, reports []protocol.Report) error {
	// The newest first, since they matter most and an old one may be gone.
	slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(b.Slot, a.Slot) })
	if err := e.Peers.ConnectIPFS(ctx, ledger.Edge, reports[0].Edge); err != nil {
		return err
	}
	for _, r := range reports {
		block, err := e.store.Borrow(ctx, dag.RawCID(r.Digest), dag.MaxBlockSize)
		if err != nil {
			return err
		}
		if err := e.learn(r, block); err != nil {
			e.Log.Debug("ignoring a report", "edge", r.Edge, "slot", r.Slot, "error", err)
		}
		e.directory.mu.Lock()
		e.directory.read[r] = true
		e.directory.mu.Unlock()
	}
	return nil
}

func (e *edge) learn(r protocol.Report, block []byte) error {
	if r.Topic == protocol.Demand {
		demand, err := history.Decode[history.Demand](block)
		if err == nil {
			e.observe(r, demand)
		}
		return err
	}
	holdings, err := history.Decode[history.Holdings](block)
	if err == nil {
		err = verdict.CheckHoldings(e.Market.Head(), r, holdings, e.catalogueOf)
	}
	d := &e.directory
	d.mu.Lock()
	defer d.mu.Unlock()
	if err == nil && r.Slot > d.announced[r.Edge].slot {
		d.announced[r.Edge] = announcement{r.Slot, holdings}
	}
	return err
}

func (e *edge) catalogueOf(order common.Hash) *catalogue.Catalogue {
	if d := e.deals.all()[order]; d != nil {
		return d.catalogue
	}
	return nil
}
