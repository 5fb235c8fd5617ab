package reports

import (
	"cmp"
	"context"
	"crypto/subtle"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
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

// Directory is what the edge has read of other edges' reports. Their demand goes to the planner, and it
// keeps who holds what, by the announcements that match holdings on chain. It is safe for concurrent use.
type Directory struct {
	market  *market.View
	wallet  common.Address
	peers   *peers.Client
	store   *store.Store
	orders  *orders.Followed
	planner *placement.Planner
	log     *slog.Logger

	mu        sync.Mutex
	read      map[protocol.Report]bool
	announced map[common.Address]announcement
}

// NewDirectory returns a directory that has read nothing. Reports come through the store.
func NewDirectory(view *market.View, wallet common.Address, others *peers.Client, s *store.Store, followed *orders.Followed, planner *placement.Planner, log *slog.Logger) *Directory {
	return &Directory{market: view, wallet: wallet, peers: others, store: s, orders: followed, planner: planner, log: log,
		read: map[protocol.Report]bool{}, announced: map[common.Address]announcement{}}
}

type announcement struct {
	slot     protocol.Slot
	holdings history.Holdings
}

// Holders returns the edges that have announced an item of an order.
func (dir *Directory) Holders(of *orders.Order, item cid.Cid) (edges []common.Address) {
	dir.mu.Lock()
	defer dir.mu.Unlock()
	for edge, a := range dir.announced {
		if of.Catalogue.InSubset(a.holdings[of.ID], item) {
			edges = append(edges, edge)
		}
	}
	return edges
}

// Schedule reads the reports of the edge's domain and of the edges whose addresses are
// nearest to its own, leaving out those with a bad name.
func (dir *Directory) Schedule(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	head, now := dir.market.Head(), dir.market.Slot()
	if dir.market.Since(dir.market.Started) < manifestWait && slices.ContainsFunc(slices.Collect(maps.Values(head.Orders)), dir.orders.LacksManifest) {
		return nil
	}
	unread := map[common.Address][]protocol.Report{}
	dir.mu.Lock()
	maps.DeleteFunc(dir.read, func(r protocol.Report, _ bool) bool { return r.Slot+2*ledger.HistorySlots < now })
	maps.DeleteFunc(dir.announced, func(_ common.Address, a announcement) bool {
		return dir.market.Online() && a.slot+2*announceSlots < now
	})
	for _, r := range head.Reports {
		if r.Edge == dir.wallet || r.Topic == protocol.Forecast || head.Edges[r.Edge].Resigned || head.Accounts[r.Edge].Reputation < 0 || r.Slot+ledger.HistorySlots <= now {
			continue
		}
		// An edge with nothing unread stays among the candidates, so that the sample is stable.
		reports := unread[r.Edge]
		if !dir.read[r] {
			reports = append(reports, r)
		}
		unread[r.Edge] = reports
	}
	dir.mu.Unlock()

	distance := func(other common.Address) (apart common.Address) {
		if _, neighbours := head.SharedDomain(dir.wallet, other); !neighbours {
			subtle.XORBytes(apart[:], other[:], dir.wallet[:])
		}
		return apart
	}
	nearest := slices.SortedFunc(maps.Keys(unread), func(a, b common.Address) int { return cmp.Or(distance(a).Cmp(distance(b)), a.Cmp(b)) })
	for _, other := range nearest[:min(len(nearest), historyPeers)] {
		if reports := unread[other]; len(reports) > 0 {
			jobs.Start(ctx, other, func(ctx context.Context) error { return dir.readReports(ctx, reports) })
		}
	}
	return nil
}

func (dir *Directory) readReports(ctx context.Context, reports []protocol.Report) error {
	// The newest first, since they matter most and an old one may be gone.
	slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(b.Slot, a.Slot) })
	if err := dir.peers.ConnectIPFS(ctx, ledger.Edge, reports[0].Edge); err != nil {
		return err
	}
	for _, r := range reports {
		block, err := dir.store.Borrow(ctx, dag.RawCID(r.Digest), dag.MaxBlockSize)
		if err != nil {
			return err
		}
		if err := dir.learn(r, block); err != nil {
			dir.log.Debug("ignoring a report", "edge", r.Edge, "slot", r.Slot, "error", err)
		}
		dir.mu.Lock()
		dir.read[r] = true
		dir.mu.Unlock()
	}
	return nil
}

func (dir *Directory) learn(r protocol.Report, block []byte) error {
	if r.Topic == protocol.Demand {
		demand, err := history.Decode[history.Demand](block)
		if err == nil {
			dir.observe(r, demand)
		}
		return err
	}
	holdings, err := history.Decode[history.Holdings](block)
	if err == nil {
		err = verdict.CheckHoldings(dir.market.Head(), r, holdings, dir.orders.CatalogueOf)
	}
	dir.mu.Lock()
	defer dir.mu.Unlock()
	if err == nil && r.Slot > dir.announced[r.Edge].slot {
		dir.announced[r.Edge] = announcement{r.Slot, holdings}
	}
	return err
}

// observe gives the planner another edge's counts for the items that their orders really list.
func (dir *Directory) observe(report protocol.Report, demand history.Demand) {
	byKey := make(map[string]uint64, len(demand))
	for _, count := range demand {
		id, err := cid.Decode(count.Item)
		if c := dir.orders.CatalogueOf(count.Order); err == nil && c != nil {
			if _, listed := c.Find(id); listed {
				byKey[id.KeyString()] += count.Requests
			}
		}
	}
	dir.planner.Observe(int64(report.Slot), report.Edge.Hex(), byKey)
}
