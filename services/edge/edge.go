// Package edge runs an edge node: it chooses what to hold, fetches and proves it, serves it, and
// settles in the background. No request waits for the chain.
package edge

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/netip"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"golang.org/x/sync/singleflight"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/envelope"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/console"
)

// Party is the settings that every role has.
type Party = service.Config

// Amount is money, in the smallest unit of the market's asset.
type Amount = money.Amount

// Config is an edge's settings.
type Config struct {
	Party
	// AdminListen is the address of the operator's API. Empty means a free port on loopback.
	AdminListen string
	// Capacity is the most bytes of content to keep.
	Capacity uint64
	// MemoryCache is how much of the capacity goes to copies of popular blocks in memory. Nil means
	// a tenth, up to 256 MiB.
	MemoryCache *uint64
	// OwnsProcess lets the edge tune the garbage collector.
	OwnsProcess bool
	// Operator groups the edges of one owner, which share for nothing. Zero means the wallet.
	Operator common.Address
	// Domain is the wallet of the coordinator whose domain to join. Zero means none.
	Domain common.Address
	// Stake has the edge post a bond and stand for the committee.
	Stake bool
	// SharePrice is what a GB costs an edge outside the domain, and MaxPeerPrice the most to pay
	// another edge for one. MaxTrade is the most to spend with one seller on an order in a slot.
	// With either limit at zero the edge takes only what is free.
	SharePrice, MaxPeerPrice, MaxTrade Amount

	// Policy and Objective say how to choose what to hold. Empty means "utility".
	Policy, Objective string
	// StorageCost is what a GB costs the edge for a slot, and BackhaulCost what it costs to fetch one.
	StorageCost, BackhaulCost Amount
	// GasCost is what settling one holding costs. Nil means today's gas price if the asset is the
	// native coin, and nothing otherwise.
	GasCost *Amount

	// MaxUnsettled caps what has been earned and not paid. Zero means 10^18.
	MaxUnsettled Amount
	// MaxDeposit is the largest deposit to stake on one pact. Zero means 10^17.
	MaxDeposit Amount
	// RateLimit is the requests a second allowed to each terminal and each address. Zero means 2,000.
	RateLimit int
	// RefuseCIDs lists content and single files, and RefuseProviders wallets, that the edge will neither hold nor serve.
	RefuseCIDs      []cid.Cid
	RefuseProviders []common.Address

	// Ready, if set, is called once the edge takes requests.
	Ready func(url, adminURL string)
}

type edge struct {
	*service.Service
	config  Config
	store   *store.Store
	planner *placement.Planner
	deals   *deals
	book    *book
	demand  *demand
	plans   plans
	metrics metrics
	traffic traffic
	gateway *gateway

	planning    placement.Config
	envelope    envelope.Key
	submissions *submissions
	directory   directory
	routes      routes
	prefixes    prefixes
	purchases   *purchases
	sales       *sales
	consensus   *consensus
	verdicts    verdicts
	// fetches lets concurrent misses share a block or a round of quotes.
	fetches singleflight.Group
	// soldFiles has the blocks of the items that were sold lately.
	soldFiles *lru.Cache[catalogue.Item, map[cid.Cid]bool]

	terminalLimits  *web.Limiter[common.Address]
	addressLimits   *web.Limiter[netip.Addr]
	challengeLimits *web.Limiter[common.Hash]
	// reportBlocks is the only blocks that the IPFS node gives to peers, by multihash.
	reportBlocks sync.Map
	committing   sync.Mutex
	draining     atomic.Bool
	// intact is false until every promised item has been found in the store.
	intact atomic.Bool
	// onlineSince is when the chain last came back, in Unix seconds, or zero while it is away.
	onlineSince atomic.Int64
}

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	if cfg.Capacity == 0 || cfg.Capacity > uint64(placement.MaxSize) || cfg.RateLimit < 0 {
		return fmt.Errorf("the capacity must be from 1 to %d bytes, and the rate limit positive", placement.MaxSize)
	}
	if err := cfg.setAsideMemory(); err != nil {
		return err
	}
	cfg.MaxUnsettled, cfg.MaxDeposit = cmp.Or(cfg.MaxUnsettled, money.New(1e18)), cmp.Or(cfg.MaxDeposit, money.New(1e17))
	cfg.RateLimit = cmp.Or(cfg.RateLimit, 2000)
	e := &edge{config: cfg,
		terminalLimits: web.NewLimiter[common.Address](cfg.RateLimit), addressLimits: web.NewLimiter[netip.Addr](cfg.RateLimit),
		challengeLimits: web.NewLimiter[common.Hash](2)}

	if cfg.MaxTrade.IsZero() || money.MaxTerm.Less(cfg.MaxTrade) {
		e.config.MaxPeerPrice = money.Amount{}
	}
	e.plans.awaited, e.plans.registered, e.plans.unavailable = map[common.Hash][]catalogue.Item{}, map[common.Hash]bool{}, map[cid.Cid]time.Time{}
	e.directory.read, e.directory.announced = map[protocol.Report]bool{}, map[common.Address]announcement{}
	e.routes.delays, e.routes.restUntil = map[common.Address]time.Duration{}, map[common.Address]time.Time{}
	e.verdicts.byCase = map[protocol.Verdict]protocol.Signed[protocol.Verdict]{}
	e.soldFiles, _ = lru.New[catalogue.Item, map[cid.Cid]bool](256) // only a size below one fails

	e.planning = placement.DefaultConfig()
	if e.planning.Policy, err = placement.ParsePolicy(cmp.Or(cfg.Policy, string(e.planning.Policy))); err != nil {
		return err
	}
	e.planning.Objective = cmp.Or(placement.Objective(cfg.Objective), e.planning.Objective)
	if e.planner, err = placement.NewPlanner(e.planning); err != nil {
		return err
	}
	if e.envelope, err = envelope.Derive(cfg.Key); err != nil {
		return err
	}
	e.Service, err = service.Open(ctx, cfg.Party, ledger.Edge, func(_ peer.ID, block cid.Cid) bool {
		_, isReport := e.reportBlocks.Load(string(block.Hash()))
		return isReport
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, e.Close()) }()
	if err := e.load(); err != nil {
		return err
	}
	admin, err := e.ListenAdmin(cmp.Or(cfg.AdminListen, "127.0.0.1:0"))
	if err == nil {
		err = e.Advertise(admin.URL)
	}
	if err != nil {
		return err
	}
	if cfg.Ready != nil {
		cfg.Ready(e.URL, admin.URL)
	}
	return e.Run(ctx, service.Duties{Profile: e.profile, Calls: e.calls, Loops: []loops.Loop{
		func(ctx context.Context) error { return e.Listener.Serve(ctx, e.publicRoutes().Handler()) },
		func(ctx context.Context) error {
			return admin.Serve(ctx, console.Before(e.adminRoutes().Handler(), e.Service, console.Config{Role: "edge"}))
		},
		loops.Schedule(e.Loops, "read a manifest", e.scheduleManifests),
		loops.Schedule(e.Loops, "read another edge's reports", e.scheduleReports),
		loops.Schedule(e.Loops, "make a pact", e.scheduleOffers),
		loops.Schedule(e.Loops, "fetch content", e.scheduleFetches),
		loops.Schedule(e.Loops, "reach a provider", e.scheduleSettlements),
		loops.Schedule(e.Loops, "pay a seller", e.schedulePayments),
		loops.Schedule(e.Loops, "reach a validator", e.scheduleBallots),
		loops.Schedule(e.Loops, "judge a submission", e.scheduleVerdicts),
		e.Loops.Repeat("publish reports", e.publishSubmissions),
		e.Loops.Repeat("join the domain", e.tendMembership),
		e.Loops.Repeat("keep the bond", e.tendBond),
		e.Loops.Repeat("plan", e.plan),
		e.Loops.Repeat("tend the store", e.tendStore),
		e.Loops.Repeat("keep the books", e.keepBooks),
		e.Loops.Repeat("read the gas price", e.readGasPrice),
		e.Loops.Repeat("tune the collector", e.tuneCollector),
	}})
}

func (e *edge) load() (err error) {
	if e.store, err = store.Open(e.Journal, e.IPFS, e.config.Capacity, min(max(e.Market.Length(), 5*time.Second), 30*time.Second), e.Market.Clock); err != nil {
		return err
	}
	e.store.KeepInMemory(int64(*e.config.MemoryCache))
	if err := e.openGateway(); err != nil {
		return err
	}
	if e.deals, err = openDeals(e.Journal); err != nil {
		return err
	}
	if e.book, err = openBook(e.Journal, e.deals, e.store, e.config.MaxUnsettled); err != nil {
		return err
	}
	e.book.review(e.Market.Head(), money.Amount{})
	e.addMetrics()
	return errors.Join(e.openDemand(), e.openSubmissions(), e.openPurchases(), e.openSales(), e.openConsensus(), e.loadDraining())
}

func (e *edge) profile() (ledger.Profile, bool) {
	return ledger.Profile{Operator: cmp.Or(e.config.Operator, e.Signer.Wallet), EncryptionKey: e.envelope.Public, Capacity: e.config.Capacity}, !e.drained()
}
