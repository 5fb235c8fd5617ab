package reports

import (
	"cmp"
	"context"
	"crypto/subtle"
	"errors"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

const (
	// historyPeers is how many other edges' reports an edge reads. A sample tells as much as all would.
	historyPeers = 32
	// maxPolled is how many edges it asks for their listings, to find so many that have reports.
	maxPolled = 4 * historyPeers
	// announceSlots is how often unchanged holdings are announced again.
	announceSlots = 2 * protocol.PeriodSlots
)

// Directory is what the edge has read of other edges' reports. Their demand goes to the planner, and it
// keeps who holds what, by the announcements that match signed holdings. It is safe for concurrent use.
type Directory struct {
	source
	wallet  common.Address
	orders  *orders.Followed
	planner *placement.Planner
	log     *slog.Logger

	mu        sync.Mutex
	read      map[protocol.Report]bool
	listers   map[common.Address]*lister
	announced map[common.Address]announcement
}

// NewDirectory returns a directory that has read nothing. Reports come through the store.
func NewDirectory(view *market.View, wallet common.Address, others *peers.Client, s *store.Store, followed *orders.Followed, planner *placement.Planner, log *slog.Logger) *Directory {
	return &Directory{source: source{view, others, s}, wallet: wallet, orders: followed, planner: planner, log: log,
		read: map[protocol.Report]bool{}, listers: map[common.Address]*lister{}, announced: map[common.Address]announcement{}}
}

type announcement struct {
	slot     protocol.Slot
	holdings history.Holdings
	listed   bool
}

// lister is what the edge knows of another's listing.
type lister struct {
	pace
	// listed has the reports that the last listing had, and seen the recent ones that any had.
	listed protocol.Reports
	seen   map[protocol.Report]bool
	// shunnedUntil is set once the edge has been found to tell the committee another story than its readers.
	shunnedUntil protocol.Slot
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

// ListedHolders returns the edges whose listed announcements have a holding of an order.
func (dir *Directory) ListedHolders(order common.Hash) (edges []common.Address) {
	dir.mu.Lock()
	defer dir.mu.Unlock()
	for edge, a := range dir.announced {
		if _, holds := a.holdings[order]; holds && a.listed {
			edges = append(edges, edge)
		}
	}
	return edges
}

// Schedule reads the reports of the edge's domain and of the edges whose addresses are
// nearest to its own, leaving out those with a bad name.
func (dir *Directory) Schedule(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	head, now := dir.market.Head(), dir.market.Slot()
	recorded := map[common.Address]protocol.Reports{}
	for _, r := range head.Reports {
		if r.Topic != protocol.Forecast && r.Slot+ledger.HistorySlots > now {
			recorded[r.Edge] = append(recorded[r.Edge], r)
		}
	}
	dir.mu.Lock()
	defer dir.mu.Unlock()
	maps.DeleteFunc(dir.read, func(r protocol.Report, _ bool) bool { return r.Slot+2*ledger.HistorySlots < now })
	maps.DeleteFunc(dir.listers, func(_ common.Address, l *lister) bool { return protocol.Slot(l.round)+ledger.HistorySlots < now })
	maps.DeleteFunc(dir.announced, func(_ common.Address, a announcement) bool {
		return dir.market.Online() && a.slot+2*announceSlots < now
	})

	// An edge with nothing unread counts too, so that the sample is stable.
	reporting := 0
	for rank, other := range dir.nearest(head) {
		l := cmp.Or(dir.listers[other], &lister{})
		if len(recorded[other])+len(l.listed) > 0 {
			if reporting++; reporting > historyPeers {
				break
			}
		}
		poll := dir.market.HasLeases() && rank < maxPolled && l.shunnedUntil <= now && l.due(uint64(now), dir.market.Now())
		unread := func(r protocol.Report) bool { return !dir.read[r] }
		if poll || slices.ContainsFunc(recorded[other], unread) || slices.ContainsFunc(l.listed, unread) {
			jobs.Start(ctx, other, func(ctx context.Context) (pollErr error) {
				if poll {
					pollErr = dir.poll(ctx, other)
				}
				return errors.Join(pollErr, dir.readReports(ctx, other, recorded[other]))
			})
		}
	}
	return nil
}

// nearest returns the other edges of good name: those of the edge's domain, and then by the distance of their addresses.
func (dir *Directory) nearest(head *ledger.State) (others []common.Address) {
	distances := map[common.Address]common.Address{}
	for other, party := range head.Edges {
		if other == dir.wallet || party.Resigned || head.Accounts[other].Reputation < 0 {
			continue
		}
		var apart common.Address
		if _, neighbours := head.SharedDomain(dir.wallet, other); !neighbours {
			subtle.XORBytes(apart[:], other[:], dir.wallet[:])
		}
		others, distances[other] = append(others, other), apart
	}
	slices.SortFunc(others, func(a, b common.Address) int { return cmp.Or(distances[a].Cmp(distances[b]), a.Cmp(b)) })
	return others
}

// poll gets another edge's listing. One that records its reports on chain has none.
func (dir *Directory) poll(ctx context.Context, other common.Address) error {
	// The state is read first, so that the listing is no older than any anchor in it.
	head, now := dir.market.Head(), dir.market.Slot()
	answer, err := dir.listing(ctx, other)
	dir.mu.Lock()
	defer dir.mu.Unlock()
	l := cmp.Or(dir.listers[other], &lister{seen: map[protocol.Report]bool{}})
	dir.listers[other], l.listed = l, nil
	recordsOnChain := problem.Status(err) == http.StatusNotFound
	l.note(dir.market, uint64(now), recordsOnChain || err == nil && answer.Message.Through >= now)
	if recordsOnChain {
		return nil
	} else if err != nil {
		return err
	}

	recent := slices.DeleteFunc(answer.Message.Reports, func(r protocol.Report) bool { return r.Slot+ledger.HistorySlots <= now })
	maps.DeleteFunc(l.seen, func(r protocol.Report, _ bool) bool { return r.Slot+ledger.HistorySlots <= now })
	for _, r := range recent {
		l.seen[r] = true
	}
	if !l.consistent(head, other, now) {
		dir.log.Info("an edge has listed reports that its anchor or its other listings do not have", "edge", other)
		l.shunnedUntil = now + ledger.HistorySlots
		delete(dir.announced, other)
		return nil
	}
	l.listed = unrecorded(head, recent)
	return nil
}

// consistent reports whether the edge has listed one report for a topic and slot, and has anchored just what it has listed.
func (l *lister) consistent(head *ledger.State, edge common.Address, now protocol.Slot) bool {
	seen, places := protocol.Reports(slices.Collect(maps.Keys(l.seen))), map[protocol.Report]bool{}
	for _, r := range seen {
		places[protocol.Report{Topic: r.Topic, Slot: r.Slot}] = true
	}
	// Older periods have lost reports to age.
	for age := range protocol.Period(ledger.HistorySlots/protocol.PeriodSlots - 1) {
		period := now.Period() - age
		if anchor, found := head.Anchor(edge, period); found && anchor.Digest != seen.Of(period).Digest() {
			return false
		}
	}
	return len(places) == len(seen)
}

// readReports reads those of an edge's recorded and listed reports that are new.
func (dir *Directory) readReports(ctx context.Context, other common.Address, recorded protocol.Reports) (postponed error) {
	dir.mu.Lock()
	reports := slices.DeleteFunc(slices.Concat(recorded, cmp.Or(dir.listers[other], &lister{}).listed), func(r protocol.Report) bool { return dir.read[r] })
	dir.mu.Unlock()
	if len(reports) == 0 {
		return nil
	}
	// The newest first, since they matter most and an old one may be gone.
	slices.SortFunc(reports, func(a, b protocol.Report) int { return cmp.Compare(b.Slot, a.Slot) })
	if err := dir.peers.ConnectIPFS(ctx, ledger.Edge, other); err != nil {
		return err
	}
	for _, r := range reports {
		block, err := dir.block(ctx, r)
		if err != nil {
			return err
		}
		if dir.awaitsManifest(r, block) {
			postponed = errors.New("a report names an order whose manifest has not arrived")
			continue
		}
		// Demand that is recorded on chain is left to the committee, since the state soon forgets its tasks.
		var falsehood error
		listed := !slices.Contains(recorded, r)
		if listed || r.Topic == protocol.Holdings {
			if falsehood, err = dir.judge(ctx, r, listed, block, dir.orders.CatalogueOf); err != nil {
				return err
			}
		}
		if falsehood == nil || errors.Is(falsehood, verdict.ErrUnsettled) {
			falsehood = dir.learn(r, listed, block)
		}
		if falsehood != nil {
			dir.log.Debug("ignoring a report", "edge", r.Edge, "slot", r.Slot, "error", falsehood)
		}
		dir.mu.Lock()
		dir.read[r] = true
		dir.mu.Unlock()
	}
	return postponed
}

// awaitsManifest reports whether to leave a demand report for later. It is read once, and counts only
// for the orders that are known by then, so a new edge gives their manifests a slot to arrive.
func (dir *Directory) awaitsManifest(r protocol.Report, block []byte) bool {
	if r.Topic != protocol.Demand || dir.market.Since(dir.market.Started) > dir.market.Length() {
		return false
	}
	head := dir.market.Head()
	demand, err := history.Decode[history.Demand](block)
	return err == nil && slices.ContainsFunc(demand, func(count history.Count) bool {
		order, known := head.Orders[count.Order]
		return known && dir.orders.LacksManifest(order)
	})
}

func (dir *Directory) learn(r protocol.Report, listed bool, block []byte) error {
	if r.Topic == protocol.Demand {
		demand, err := history.Decode[history.Demand](block)
		if err == nil {
			dir.observe(r, demand)
		}
		return err
	}
	holdings, err := history.Decode[history.Holdings](block)
	dir.mu.Lock()
	defer dir.mu.Unlock()
	if err == nil && r.Slot > dir.announced[r.Edge].slot {
		dir.announced[r.Edge] = announcement{r.Slot, holdings, listed}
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
